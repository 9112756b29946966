/** What can be told of an expression without running it. */

import type { Shape } from "../../../libraries/calls.ts";
import type { Node, NodeOf } from "./nodes.ts";
import { findBinding, propertyNameOf, type Scope } from "./scopes.ts";
import { ANYTHING, concatenate } from "./shapes.ts";

/** These bound the work for one expression, however its constants build on each other. */
const MAX_STEPS = 200;
const MAX_ALTERNATIVES = 16;
const MAX_CONSTANT_LENGTH = 2000;

/** What a node only wraps, such as parentheses, a type or `await` do. */
export function wrappedBy(node: Node): Node | undefined {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
    case "TSNonNullExpression":
    case "TypeCastExpression":
    case "JSXExpressionContainer":
      return node.expression;
    case "AwaitExpression":
      return node.argument;
    default:
      return undefined;
  }
}

export function unwrap(node: Node): Node {
  let inner = node;
  for (let next = wrappedBy(inner); next; next = wrappedBy(inner)) inner = next;
  return inner;
}

export type Call = NodeOf<"CallExpression" | "OptionalCallExpression">;
type Member = NodeOf<"MemberExpression" | "OptionalMemberExpression">;

export function isCall(node: Node | undefined): node is Call {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression";
}

export function isMember(node: Node | undefined): node is Member {
  return node?.type === "MemberExpression" || node?.type === "OptionalMemberExpression";
}

/** The last name of `a.b.c`, or a plain one. */
export function lastNameOf(node: Node): string | undefined {
  return node.type === "Identifier" || node.type === "JSXIdentifier" ? node.name : propertyNameOf(node);
}

/** The options of a call, or the attributes of an element. */
export interface Options {
  values: Map<string, Node>;
  /** Whether it may have others, as from a spread or a variable. */
  isOpen: boolean;
}

export function optionsOf(given: Node | undefined): Options {
  const node = given && unwrap(given);
  const options: Options = { values: new Map(), isOpen: false };
  if (node?.type !== "ObjectExpression" && node?.type !== "JSXOpeningElement")
    return { ...options, isOpen: node !== undefined && !node.type.endsWith("Literal") };
  for (const property of node.type === "ObjectExpression" ? node.properties : node.attributes) {
    const name = propertyNameOf(property);
    if (name === undefined) options.isOpen = true;
    else options.values.set(name, unwrap(("value" in property && property.value) || property));
  }
  return options;
}

/** The expressions of which a conditional one gives one. */
export function branchesOf(root: Node): Node[] {
  const branches: Node[] = [];
  const pending = [root];
  for (const next of pending) {
    const node = unwrap(next);
    if (node.type === "ConditionalExpression") pending.push(node.consequent, node.alternate);
    else if (node.type !== "LogicalExpression") branches.push(node);
    else pending.push(...(node.operator === "&&" ? [node.right] : [node.left, node.right]));
  }
  return branches;
}

/** What a template literal, a `+`, a `concat` or a `join` puts together. */
export function piecesOf(node: Node): (Node | string)[] | undefined {
  if (node.type === "TemplateLiteral")
    return node.quasis.flatMap(({ value }, index) => [
      value.cooked ?? value.raw,
      node.expressions[index] ?? "",
    ]);
  if (node.type === "BinaryExpression" && node.operator === "+") {
    const pieces: Node[] = [];
    let rest: Node = node;
    for (; rest.type === "BinaryExpression" && rest.operator === "+"; rest = rest.left)
      pieces.push(rest.right);
    return [rest, ...pieces.reverse()];
  }
  if (!isCall(node) || !isMember(node.callee)) return undefined;
  const { object } = node.callee;
  const method = propertyNameOf(node.callee);
  const [separator] = node.arguments;
  if (method === "concat") return [object, ...node.arguments];
  if (method !== "join" || object.type !== "ArrayExpression" || !separator) return undefined;
  return object.elements.flatMap((element) => [separator, element ?? ""]).slice(1);
}

/** The strings that an expression may give. */
export function shapesOf(root: Node, rootScope: Scope): Shape[] {
  let steps = 0;
  const evaluate = (given: Node | string, scope: Scope, isConstant: boolean): Shape[] => {
    if (typeof given === "string")
      return [isConstant && given.length > MAX_CONSTANT_LENGTH ? ANYTHING : [given]];
    const node = unwrap(given);
    if (node.type === "StringLiteral") return evaluate(node.value, scope, isConstant);
    if (++steps > MAX_STEPS) return [ANYTHING];
    if (node.type === "Identifier") {
      const binding = findBinding(node.name, scope);
      const value = binding?.kind === "constant" && binding.path.length === 0 ? binding.origin : undefined;
      return binding && value ? evaluate(value, binding.scope, true) : [ANYTHING];
    }
    const pieces = piecesOf(node);
    const parts = pieces ?? branchesOf(node);
    if (parts[0] === node || parts.length > MAX_STEPS) return [ANYTHING];
    const evaluated = parts.map((part) => evaluate(part, scope, isConstant));
    if (pieces) return combine(evaluated);
    return evaluated.flat().length > MAX_ALTERNATIVES ? [ANYTHING] : evaluated.flat();
  };
  return evaluate(root, rootScope, false);
}

function combine(pieces: Shape[][]): Shape[] {
  let combinations: Shape[] = [[""]];
  for (const alternatives of pieces) {
    const next = combinations.length * alternatives.length > MAX_ALTERNATIVES ? [ANYTHING] : alternatives;
    combinations = combinations.flatMap((start) => next.map((shape) => concatenate([start, shape])));
  }
  return combinations;
}
