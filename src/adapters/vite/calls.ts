/** Finds where a module calls the functions that it imports. */
import { type Span, spanOf, stringOf } from "../../files/module/parse.ts";
import type { Node } from "../../tools/check/usage/nodes.ts";
import { findBinding, propertyNameOf, type Visit } from "../../tools/check/usage/scopes.ts";

/** The `m.hi` of `m.hi(locale)` or of `m.hi.parts(locale)`. */
export interface Callee extends Span {
  /** That of the export. */
  name: string;
  /** Whether the call may have a third argument. */
  mayGetOptions: boolean;
}

export interface Calls {
  callees: Callee[];
  /** Whether a function is called, or handed to a call, outside every function of the module. */
  runsWhileLoading: boolean;
}

/**
 * @param local The name under which `request` imports.
 * @param imported The export's name. It is absent for the whole namespace.
 */
export function findCalls(visits: Visit[], request: Node, local: string, imported?: string): Calls {
  const references = visits.filter(
    ({ node, scope }) =>
      node.type === "Identifier" && node.name === local && findBinding(local, scope)?.origin === request,
  );
  const callees = references.flatMap((reference): Callee | [] => {
    const visit = imported === undefined ? memberOf(reference) : reference;
    const name = imported ?? (visit && keyOf(visit.node));
    const given = visit && argumentsOf(visit);
    if (!visit || !given || name === undefined) return [];
    const mayGetOptions = given.length > 2 || given.some(({ type }) => type === "SpreadElement");
    return { ...spanOf(visit.node), name, mayGetOptions };
  });
  return { callees, runsWhileLoading: references.some(isInTopLevelCall) };
}

const memberOf = ({ node, parent }: Visit): Visit | undefined =>
  parent?.node.type === "MemberExpression" && parent.node.object === node ? parent : undefined;

function keyOf(member: Node): string | undefined {
  if (member.type === "MemberExpression" && member.property.type === "TemplateLiteral")
    return stringOf(member.property);
  return propertyNameOf(member);
}

/** Gives nothing unless it is called. */
function argumentsOf(visit: Visit): Node[] | undefined {
  const member = memberOf(visit);
  const { node, parent } = member && keyOf(member.node) === "parts" ? member : visit;
  return parent?.node.type === "CallExpression" && parent.node.callee === node
    ? parent.node.arguments
    : undefined;
}

function isInTopLevelCall(reference: Visit): boolean {
  let isInCall = false;
  for (let visit: Visit | undefined = reference; visit; visit = visit.parent) {
    if (visit.scope.isFunction && visit.scope.parent) return false;
    isInCall ||= visit.node.type.endsWith("CallExpression");
  }
  return isInCall;
}
