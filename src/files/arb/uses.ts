/** How a message uses each of its arguments. */
import type { Expression, Message } from "../../ast/nodes.ts";
import type { Styled } from "../../libraries/icu/styles.ts";
import { collapse, followQuietly, selectionOf } from "../../meaning/declarations.ts";
import { getOrCreate } from "../../meaning/maps.ts";

/** A placeholder, with the one function that its declarations and its own add up to. */
export interface Shown extends Styled {
  node: Expression;
}

export interface Uses {
  /** The Dart type that selecting on it calls for. */
  selectsAs?: "num" | "String";
  formatted: Shown[];
  /** Whether it also shows as it is passed. */
  isRaw: boolean;
}

export function findUses(message: Message): Map<string, Uses> {
  // The syntax reports what is lost in following them.
  const follow = followQuietly(message);
  const byName = new Map<string, Uses>();
  const usesOf = (name: string): Uses => getOrCreate(byName, name, () => ({ formatted: [], isRaw: false }));
  for (const selector of message.selectors) {
    const { arg, kind } = selectionOf(selector, follow);
    usesOf(arg).selectsAs ??= kind === "string" ? "String" : "num";
  }
  for (const node of message.variants.flatMap(({ pattern }) => pattern)) {
    if (node.type !== "expression") continue;
    const { arg, steps } = follow(node);
    if (arg?.type !== "variable-reference") continue;
    const uses = usesOf(arg.name);
    const collapsed = collapse(steps);
    if (collapsed?.offset !== 0) continue;
    const { annotation } = collapsed;
    if (!annotation || annotation.name === "string") uses.isRaw = true;
    else uses.formatted.push({ node, annotation, attributes: node.attributes });
  }
  return byName;
}
