/** A call's arguments, as a library is shown them. */
import type { Argument, Shape } from "../../../libraries/calls.ts";
import { branchesOf, isCall, lastNameOf, optionsOf, shapesOf, unwrap } from "./expressions.ts";
import type { Node } from "./nodes.ts";
import { findBinding, type Scope } from "./scopes.ts";
import { ANYTHING } from "./shapes.ts";

const MAX_PREFIXES = 24;

const TYPES: Partial<Record<Node["type"], Argument["type"]>> = {
  StringLiteral: "string",
  ObjectExpression: "object",
};

/** @param prefixNodes Takes the expressions that are read as a namespace or a prefix. */
export function argumentOf(given: Node | undefined, scope: Scope, prefixNodes?: Set<Node>): Argument {
  const node = given && unwrap(given);
  const { values, isOpen } = optionsOf(node);
  const inner = (node: Node | undefined): Argument => argumentOf(node, scope, prefixNodes);
  return {
    type: node ? (TYPES[node.type] ?? "other") : "absent",
    text: node?.type === "StringLiteral" ? node.value : undefined,
    isOpen,
    has: (name) => values.has(name),
    option: (name) =>
      isOpen && !values.has(name)
        ? { ...inner(undefined), prefixes: () => [[""], ANYTHING] }
        : inner(values.get(name)),
    followed: () => inner(node?.type === "Identifier" ? findBinding(node.name, scope)?.origin : node),
    isInline: () =>
      node?.type === "ArrayExpression" ||
      node?.type === "ObjectExpression" ||
      (isCall(node) && optionsOf(node.arguments[0]).values.size > 0),
    prefixes: () => readPrefixes(node, scope, prefixNodes),
  };
}

/** The expression that each prefix was read from. A library hands a prefix on as it got it. */
export const PREFIX_NODES = new WeakMap<Shape, Node>();

/** A namespace or a prefix, or a list of them. */
export function readPrefixes(node: Node | undefined, scope: Scope, prefixNodes?: Set<Node>): Shape[] {
  const nodes = node?.type === "ArrayExpression" ? node.elements.slice(0, MAX_PREFIXES) : [node];
  return nodes.flatMap((element) => {
    if (!element || element.type === "NullLiteral" || lastNameOf(element) === "undefined") return [];
    prefixNodes?.add(element);
    return branchesOf(element).flatMap((branch) => {
      const shapes = shapesOf(branch, scope).map((shape) => [...shape]);
      for (const shape of shapes) PREFIX_NODES.set(shape, branch);
      return shapes;
    });
  });
}
