/** Code that sets a key after the literal has, so that the app never shows the literal's text. */
import type { Path } from "../../ast/entries.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import { isWithin } from "../paths.ts";
import type { Leaf, Override } from "../types.ts";
import { dottedName, resolveObject, type Scope } from "./exports.ts";
import { type Expression, keyOf, type Span, spanOf, stringOf, unwrap } from "./parse.ts";

/** As `de.menu.open = …`, which has the root `de`. The path ends before the first key that is computed. */
interface Assignment extends Span {
  root: Expression;
  path: Path;
}

export function markOverridden(leaves: Leaf[], paths: Path[], override: Override): void {
  for (const leaf of leaves)
    if (paths.some((path) => isWithin(leaf.path, path)))
      leaf.overriddenBy = [...(leaf.overriddenBy ?? []), override];
}

/** The paths that a spread sets. An empty one stands for all, where the text does not tell. */
export function pathsSetBy(expression: Expression, scope: Scope, seen = new Set<Expression>()): Path[] {
  const node = unwrap(expression);
  if (seen.has(node)) return [];
  if (seen.add(node).size > MAX_NESTING) return [[]];
  const follow = (inner: Expression): Path[] => pathsSetBy(inner, scope, seen);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(follow);
  if (node.type === "LogicalExpression" && node.operator === "&&") return follow(node.right);
  const { properties } = resolveObject(node, scope)?.object ?? {};
  if (!properties) return [[]];
  return properties.flatMap((property) => {
    if (property.type === "SpreadElement") return follow(property.argument);
    const key = keyOf(property);
    return key === undefined ? [] : [[key]];
  });
}

/** Those by `=`, `delete` and `Object.assign`, at any depth of some statements. */
export function* assignmentsIn(statements: object[], scope: Scope): Generator<Assignment> {
  const pending: unknown[] = [...statements];
  for (const value of pending) {
    if (typeof value !== "object" || value === null) continue;
    for (const inner of Object.values(value)) pending.push(inner);
    const node = value as Expression;
    if (node.type === "CallExpression" && dottedName(node.callee as Expression) === "Object.assign") {
      const [target, ...sources] = node.arguments as Expression[];
      if (!target) continue;
      const { root, path } = targetOf(target);
      for (const below of sources.flatMap((source) => pathsSetBy(source, scope)))
        yield { root, path: [...path, ...below], ...spanOf(node) };
    }
    const isDeletion = node.type === "UnaryExpression" && node.operator === "delete";
    const target = node.type === "AssignmentExpression" ? node.left : isDeletion && node.argument;
    if (target && target.type === "MemberExpression" && dottedName(target) !== "module.exports")
      yield { ...targetOf(target), ...spanOf(node) };
  }
}

function targetOf(expression: Expression): Pick<Assignment, "root" | "path"> {
  let path: Path = [];
  let root = unwrap(expression);
  while (root.type === "MemberExpression" && dottedName(root) !== "module.exports") {
    const property = root.property as Expression;
    const key = property.type === "Identifier" && !root.computed ? property.name : stringOf(property);
    path = key === undefined ? [] : [key, ...path];
    root = unwrap(root.object as Expression);
  }
  return { root, path };
}
