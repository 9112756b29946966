import type { Message, MessageBundle, Node, Pattern, Variant } from "./nodes.ts";

/** What `walk` and `transform` take. */
export type Tree = MessageBundle<unknown> | Message | Variant | Pattern | Node;

/** The fields that hold nodes, in source order. Options and attributes hold theirs in `value`. */
export const CHILD_FIELDS: readonly string[] = [
  "messages",
  "declarations",
  "selectors",
  "variants",
  "matches",
  "pattern",
  "arg",
  "annotation",
  "options",
  "attributes",
  "value",
];

/**
 * Visits each node that has a `type`, in source order, parents first. Return `"skip"` to skip a node's
 * children.
 *
 * @example
 * walk(parsePattern("Hi {$name}"), (node) => console.log(node.type));
 * // text, expression, variable-reference
 */
export function walk(tree: Tree, visit: (node: Node, parent: Node | undefined) => unknown): void {
  const descend = (value: unknown, parent?: Node): void => {
    if (Array.isArray(value)) for (const item of value) descend(item, parent);
    else if (isObject(value)) {
      const node = isNode(value) ? value : undefined;
      if (node && visit(node, parent) === "skip") return;
      for (const field of CHILD_FIELDS) descend(value[field], node ?? parent);
    }
  };
  descend(tree);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function isNode(value: object): value is Node {
  return "type" in value;
}
