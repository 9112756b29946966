import type { Markup, Pattern } from "../ast/nodes.ts";

/** The opening and closing markup that is properly nested. What lies unclosed inside a pair is left out. */
export function pairMarkup(pattern: Pattern): Set<Markup> {
  const paired = new Set<Markup>();
  const open: Markup[] = [];
  const counts = new Map<string, number>();
  const count = (name: string, change: number): void =>
    void counts.set(name, (counts.get(name) ?? 0) + change);
  for (const node of pattern) {
    if (node.type === "markup-start") {
      open.push(node);
      count(node.name, 1);
    } else if (node.type === "markup-end" && counts.get(node.name)) {
      let start: Markup;
      do {
        start = open.pop() as Markup;
        count(start.name, -1);
      } while (start.name !== node.name);
      paired.add(start).add(node);
    }
  }
  return paired;
}

/**
 * For a library that reads HTML: the tags that stand alone or have a partner. A `<br>` needs none, and is made to
 * stand alone.
 */
export function settleHtmlTags(pattern: Pattern): Set<Markup> {
  const tags = pairMarkup(pattern);
  for (const node of pattern) {
    if (node.type === "markup-start" && node.name === "br" && !tags.has(node))
      Object.assign(node, { type: "markup-standalone" });
    if (node.type === "markup-standalone") tags.add(node);
  }
  return tags;
}
