import type { Attribute, Message, Node, Option, Pattern, Variant } from "./nodes.ts";
import { mergeText } from "./pattern.ts";

/**
 * A string that two trees share exactly when they are equal. It leaves out ranges, the order of fields,
 * foreign fields such as ids, and how text is cut into nodes.
 */
export function fingerprint(tree: Message | Variant | Pattern | Node): string {
  return JSON.stringify(essence(tree));
}

function essence(tree: Message | Variant | Pattern | Node | undefined): unknown {
  if (!tree) return null;
  if (Array.isArray(tree)) return mergeText(tree).map(essence);
  if (!("type" in tree)) {
    if ("pattern" in tree) return [tree.matches.map(essence), essence(tree.pattern)];
    return [tree.declarations.map(essence), tree.selectors.map(essence), tree.variants.map(essence)];
  }
  switch (tree.type) {
    case "text":
      return tree.value;
    case "literal":
      return [tree.type, tree.value];
    case "variable-reference":
      return [tree.type, tree.name];
    case "function-reference":
      return [tree.type, tree.name, pairs(tree.options)];
    case "expression":
      return [tree.type, essence(tree.arg), essence(tree.annotation), pairs(tree.attributes)];
    case "markup-start":
    case "markup-end":
    case "markup-standalone":
      return [tree.type, tree.name, pairs(tree.options), pairs(tree.attributes)];
    case "input-variable":
      return [tree.type, tree.name, essence(tree.annotation), pairs(tree.attributes)];
    case "local-variable":
      return [tree.type, tree.name, essence(tree.value)];
    case "literal-match":
      return [tree.type, tree.key, tree.value];
    case "catchall-match":
      return [tree.type, tree.key];
  }
}

function pairs(list: readonly (Option | Attribute)[] = []): unknown {
  return list.map(({ name, value }) => [name, value === true || essence(value)]);
}
