/**
 * Apps keep keys in tables and props, as in `{ label: "nav.home" }` for `t(item.label)`. A string and a computed key
 * are tied by the name that holds the one and that the other reads. `name[]` stands for any member of a table.
 */
import { branchesOf, isCall, isMember, lastNameOf, wrappedBy } from "./expressions.ts";
import type { Node } from "./nodes.ts";
import { findBinding, nameOf, propertyNameOf, type Scope, type Visit } from "./scopes.ts";

/** Names that are declared with one another are followed this far. */
const MAX_DEPTH = 4;

/** What hands on a value that stands in it, or the type of one. */
const CARRIERS = [
  ...["ArrayExpression", "ConditionalExpression", "LogicalExpression"],
  ...["TSLiteralType", "TSUnionType", "TSTupleType", "TSArrayType"],
  ...["TSTypeOperator", "TSParenthesizedType", "TSTypeAnnotation"],
];

type VisitFinder = (node: Node) => Visit | undefined;

/** The names under which a value is kept, or with which it is compared. */
export function holdersOf(value: Visit, visitOf: VisitFinder): string[] {
  let inner = value;
  while (inner.parent && (wrappedBy(inner.parent.node) || CARRIERS.includes(inner.parent.node.type)))
    inner = inner.parent;
  const { node, parent } = inner;
  const named = (name: string | undefined): string[] => (name === undefined ? [] : [name, `${name}[]`]);
  switch (parent?.node.type) {
    case "VariableDeclarator":
      return named(nameOf(parent.node.id));
    case "JSXAttribute":
    case "ClassProperty":
    case "TSPropertySignature":
      return named(propertyNameOf(parent.node));
    case "ObjectProperty": {
      const tables = parent.parent
        ? holdersOf(parent.parent, visitOf).filter((name) => name.endsWith("[]"))
        : [];
      return parent.node.value === node ? [...named(propertyNameOf(parent.node)), ...tables] : [];
    }
    case "BinaryExpression": {
      const { operator, left, right } = parent.node;
      return /^[=!]==?$/.test(operator)
        ? namesReadBy(left === node ? right : left, parent.scope, visitOf)
        : [];
    }
    case "SwitchCase": {
      const statement = parent.parent?.node;
      return statement?.type === "SwitchStatement"
        ? namesReadBy(statement.discriminant, parent.scope, visitOf)
        : [];
    }
    case "ReturnStatement":
    case "ArrowFunctionExpression": {
      let outer: Visit | undefined = parent;
      while (outer && !("params" in outer.node)) outer = outer.parent;
      if (outer?.node.type === "FunctionDeclaration") return named(outer.node.id?.name);
      return outer ? holdersOf(outer, visitOf) : [];
    }
    default:
      return [];
  }
}

/** The names that an expression takes its value from. */
export function namesReadBy(root: Node, scope: Scope, visitOf: VisitFinder, depth = 0): string[] {
  const follow = (node: Node, from = scope): string[] => namesReadBy(node, from, visitOf, depth + 1);
  const membersOf = (table: Node, from = scope): string[] =>
    follow(table, from).map((name) => (name.endsWith("[]") ? name : `${name}[]`));
  if (depth > MAX_DEPTH) return [];
  return branchesOf(root).flatMap((node) => {
    if (isCall(node)) return lastNameOf(node.callee) ?? [];
    if (isMember(node)) return propertyNameOf(node) ?? membersOf(node.object);
    if (node.type !== "Identifier") return [];
    const binding = findBinding(node.name, scope);
    const { origin, path = [], kind } = binding ?? {};
    if (!origin || path.length > 0 || kind === "import") return path.at(-1) ?? node.name;
    if (kind !== "props") return [node.name, ...follow(origin, binding?.scope)];
    // The first parameter of a callback, as of `map`, is an item of the list.
    const call = visitOf(origin)?.parent?.node;
    return isCall(call) && isMember(call.callee) ? membersOf(call.callee.object, binding?.scope) : [];
  });
}
