/** Finds translators that leave our sight, as arguments, props and results do. */

import type { Translator } from "../../../libraries/calls.ts";
import { isCall, isMember, lastNameOf, unwrap, wrappedBy } from "./expressions.ts";
import { isWrapper, LIKELY_EXPORTS } from "./known-calls.ts";
import type { Node } from "./nodes.ts";
import { findBinding, nameOf, propertyNameOf, type Scope, type Visit } from "./scopes.ts";
import { resolve, type Surroundings, translatorMadeBy } from "./values.ts";

const HOOKS_WITH_DEPENDENCIES = ["useEffect", "useLayoutEffect", "useMemo", "useCallback"];

export function escapingAt(visit: Visit, around: Surroundings): Translator | undefined {
  const { node, scope } = visit;
  if (node.type !== "Identifier" && !isCall(node) && !isMember(node)) return undefined;
  if (isFollowed(visit)) return undefined;
  const value = resolve(node, scope, around);
  return value && "translator" in value ? value.translator : undefined;
}

/** Whether what happens to a value here is something that `resolve` follows, or that cannot call it. */
function isFollowed(visit: Visit): boolean {
  let outer = visit;
  while (outer.parent && wrappedBy(outer.parent.node)) outer = outer.parent;
  const { node, parent } = outer;
  const above = parent?.parent;
  switch (parent?.node.type) {
    case "CallExpression":
    case "OptionalCallExpression":
      return parent.node.callee === node;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return !["call", "apply", "bind"].includes(propertyNameOf(parent.node) ?? "call");
    case "ObjectProperty":
      return parent.node.key === node;
    case "VariableDeclarator":
      return (
        isPlainDeclaration(parent.node.id, parent.scope) &&
        above?.parent?.node.type !== "ExportNamedDeclaration"
      );
    case "ArrayExpression":
      return isCall(above?.node) && HOOKS_WITH_DEPENDENCIES.includes(lastNameOf(above.node.callee) ?? "");
    case "JSXAttribute":
      return (
        above?.node.type === "JSXOpeningElement" &&
        LIKELY_EXPORTS.get(nameOf(above.node.name) ?? "")?.kind === "key-element"
      );
    case "ImportSpecifier":
    case "TSTypeQuery":
      return true;
    default:
      return false;
  }
}

function isPlainDeclaration(pattern: Node | null, scope: Scope): boolean {
  if (pattern?.type === "Identifier") return findBinding(pattern.name, scope)?.kind !== "other";
  if (pattern?.type === "ArrayPattern")
    return pattern.elements.every((element) => isPlainDeclaration(element, scope));
  if (pattern?.type === "ObjectPattern")
    return pattern.properties.every(
      (property) => "value" in property && isPlainDeclaration(property.value, scope),
    );
  return pattern === null;
}

/** Notes the components that a wrapper gives a `t`, and gives the translators whose component is not found. */
export function findWrapped(visits: Visit[], around: Surroundings): Translator[] {
  const components = new Map<string, Node>();
  for (const { node, scope } of visits) {
    if (scope.owner) continue;
    if ((node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") && node.id)
      components.set(node.id.name, node);
    if (node.type === "VariableDeclarator" && node.init?.type === "ArrowFunctionExpression")
      components.set(nameOf(node.id) ?? "", node.init);
  }
  return visits.flatMap(({ node, parent, scope }) => {
    const callee = isCall(node) ? resolve(node.callee, scope, around) : undefined;
    if (!isCall(node) || callee?.kind !== "export" || !isWrapper(callee.role)) return [];
    const translator = translatorMadeBy(callee.role, callee.isKnown, node, scope, around);
    const [given] = isCall(parent?.node) && parent.node.callee === node ? parent.node.arguments : [];
    const component = given && components.get(nameOf(unwrap(given)) ?? "");
    if (!component || around.wrapped.has(component)) return translator;
    around.wrapped.set(component, translator);
    return [];
  });
}
