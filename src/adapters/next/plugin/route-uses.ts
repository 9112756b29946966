/**
 * Finds the uses of messages that are sure to be in the route's locale, since their calls take it from `useLocale`.
 * Only those can do with the texts that a route sends. Any other keeps its whole function, with every locale.
 */
import type { Node, NodeOf } from "../../../tools/check/usage/nodes.ts";
import { findBinding, nameOf, type Scope, type Visit } from "../../../tools/check/usage/scopes.ts";
import type { Source } from "./source.ts";

export const ENTRY = "mf2kit/next";

/** The names that a key can be. A template's start narrows them, and any other computed key has the prefix "". */
export type Names = { name: string } | { prefix: string };

export interface RouteUse {
  /** The imported name, where it is read. */
  reference: Visit;
  /** Absent where the whole module is imported. */
  imported?: string;
  names: Names[];
}

export interface ImportUses {
  uses: RouteUse[];
  /** Whether nothing else needs the import. */
  areAll: boolean;
}

/** Nodes whose value is that of a child, or holds it. */
const CARRIERS = [
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "ArrayExpression",
  "ObjectExpression",
  "LogicalExpression",
  "ConditionalExpression",
];

/** @param declaration An import of the generated functions. */
export function findRouteUses(source: Source, declaration: NodeOf<"ImportDeclaration">): ImportUses {
  const found: ImportUses = { uses: [], areAll: true };
  for (const specifier of declaration.specifiers) {
    const imported = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : undefined;
    for (const reference of referencesTo(specifier.local.name, declaration, source)) {
      const names = imported === undefined ? membersRead(reference) : [{ name: imported }];
      if (staysInRouteLocale(reference, source, new Set())) found.uses.push({ reference, imported, names });
      else found.areAll = false;
    }
  }
  return found;
}

function referencesTo(name: string, origin: Node | undefined, { visits }: Source): Visit[] {
  return visits.filter((visit) => {
    const { node, scope } = visit;
    if ((node.type !== "Identifier" && node.type !== "JSXIdentifier") || node.name !== name) return false;
    return !isNoRead(visit) && findBinding(name, scope)?.origin === origin;
  });
}

/** As in `object.m`, `{ m: 1 }`, `import { m as other }` and the type `typeof m`. */
function isNoRead({ node, parent }: Visit): boolean {
  const holder = parent?.node;
  if (!holder || ("computed" in holder && holder.computed)) return false;
  if (["ImportSpecifier", "TSTypeQuery", "TSQualifiedName", "JSXAttribute"].includes(holder.type))
    return true;
  return ("property" in holder && holder.property === node) || ("key" in holder && holder.key === node);
}

/** Follows a value through tables and constants of the module, and tells whether it ends only in calls with the route's locale. */
function staysInRouteLocale({ node, parent }: Visit, source: Source, followed: Set<Node>): boolean {
  if (!parent) return false;
  const holder = parent.node;
  const holderStays = (): boolean => staysInRouteLocale(parent, source, followed);
  switch (holder.type) {
    case "CallExpression":
    case "OptionalCallExpression":
      if (holder.callee === node) return isRouteLocale(holder.arguments[0], parent.scope);
      return isMember(holder.callee) && nameOf(holder.callee.property) === "hasOwn";
    case "MemberExpression":
    case "OptionalMemberExpression":
      return holder.object === node && holderStays();
    case "ObjectProperty":
      return holder.value === node && holderStays();
    case "VariableDeclarator": {
      if (holder.id.type !== "Identifier" || parent.parent?.parent?.node.type === "ExportNamedDeclaration")
        return false;
      if (followed.has(holder)) return true;
      followed.add(holder);
      if (findBinding(holder.id.name, parent.scope)?.kind !== "constant") return false;
      return referencesTo(holder.id.name, node, source).every((read) =>
        staysInRouteLocale(read, source, followed),
      );
    }
    // These only test it, as in `id in m`.
    case "BinaryExpression":
    case "UnaryExpression":
    case "IfStatement":
      return true;
    default:
      return ("test" in holder && holder.test === node) || (CARRIERS.includes(holder.type) && holderStays());
  }
}

const isMember = (node: Node): node is NodeOf<"MemberExpression" | "OptionalMemberExpression"> =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

function withoutTypes(node: Node): Node {
  const isTyped =
    node.type === "TSAsExpression" ||
    node.type === "TSSatisfiesExpression" ||
    node.type === "TSNonNullExpression";
  return isTyped ? withoutTypes(node.expression) : node;
}

/** `useLocale()`, or a constant that is set to it. */
function isRouteLocale(argument: Node | undefined, scope: Scope): boolean {
  const node = argument && withoutTypes(argument);
  if (node?.type !== "Identifier") return callsUseLocale(node, scope);
  const binding = findBinding(node.name, scope);
  if (binding?.kind !== "constant" || binding.path.length > 0) return false;
  return callsUseLocale(binding.origin && withoutTypes(binding.origin), binding.scope);
}

function callsUseLocale(node: Node | undefined, scope: Scope): boolean {
  if (node?.type !== "CallExpression" || node.callee.type !== "Identifier") return false;
  const { origin, path } = findBinding(node.callee.name, scope) ?? {};
  return origin?.type === "ImportDeclaration" && origin.source.value === ENTRY && path?.[0] === "useLocale";
}

function membersRead({ node, parent }: Visit): Names[] {
  if (parent && withoutTypes(parent.node) === withoutTypes(node)) return membersRead(parent);
  if (!parent || !isMember(parent.node)) return [{ prefix: "" }];
  const { property, computed } = parent.node;
  return computed ? namesOfComputed(property) : [{ name: nameOf(property) ?? "" }];
}

function namesOfComputed(expression: Node): Names[] {
  const key = withoutTypes(expression);
  if (key.type === "StringLiteral") return [{ name: key.value }];
  if (key.type === "ConditionalExpression") return [key.consequent, key.alternate].flatMap(namesOfComputed);
  return [{ prefix: (key.type === "TemplateLiteral" && key.quasis[0]?.value.cooked) || "" }];
}
