import type { Node, PatternElement } from "./nodes.ts";
import { mergeText } from "./pattern.ts";
import { CHILD_FIELDS, isNode, isObject, type Tree } from "./walk.ts";

/**
 * Returns a new tree that shares no node with the old one. `replace` gets a copy of each node, children
 * first, and returns a replacement, several (in a list), `null` to remove it, or nothing to keep it.
 * Text that becomes adjacent is merged.
 *
 * @example
 * transform(pattern, (node) => (node.type === "text" ? text(node.value.toUpperCase()) : node));
 */
export function transform<T extends Tree>(
  tree: T,
  // biome-ignore lint/suspicious/noConfusingVoidType: a visitor may edit its copy and return nothing.
  replace: (node: Node) => Node | Node[] | null | undefined | void,
): T {
  const rebuild = (value: unknown): unknown => {
    if (Array.isArray(value)) {
      const items = value.flatMap((item) => rebuild(item) ?? []);
      const hasText = items.some((item) => isObject(item) && item.type === "text");
      // A list that has grown keeps room for 16 more, which is most of a small tree's memory. Its copy has none.
      return (hasText ? mergeText(items as PatternElement[]) : items).slice();
    }
    if (!isObject(value)) return value;
    const copy = { ...value };
    if (Array.isArray(copy.range)) copy.range = [...copy.range];
    for (const field of CHILD_FIELDS) {
      if (!isObject(value[field])) continue;
      copy[field] = rebuild(value[field]);
      if (isAbsent(copy, field)) delete copy[field];
    }
    // An option, an attribute or a local goes with its value.
    if ("value" in value && !("value" in copy)) return null;
    if (copy.type === "expression" && !copy.arg && !copy.annotation) return null;
    if (!isNode(copy)) return copy;
    const replacement = replace(copy);
    return replacement === undefined ? copy : replacement;
  };
  return rebuild(tree) as T;
}

function isAbsent(node: Record<string, unknown>, field: string): boolean {
  const value = node[field];
  const optional = field === "attributes" || (field === "options" && node.type !== "function-reference");
  return value === null || (optional && Array.isArray(value) && value.length === 0);
}

/** A deep copy with merged text and no empty optional fields. */
export function clone<T extends Tree>(tree: T): T {
  return transform(tree, () => undefined);
}
