/** Fluent itself has no markup. Its bindings for the DOM and React read HTML tags in the formatted text. */
import { isIdentifier } from "../../ast/names.ts";
import type { Markup, Pattern, PatternElement, Range, Text } from "../../ast/nodes.ts";
import { textNode } from "../../ast/pattern.ts";
import { settleHtmlTags } from "../../meaning/tags.ts";

const TAG = /<(\/?)(\w[\w.-]*)((?:\s+[A-Za-z_][\w:.-]*="[^"<>\n]*")*)\s*(\/?)>/g;
const ATTRIBUTE = /\s([^\s=]+)="([^"]*)"/g;

interface Tag {
  markup: Markup;
  /** As it is written. */
  text: string;
  index: number;
}

/**
 * Finds the tags that stand alone or have a partner. The others are text.
 *
 * @param isPlain Whether tags count in a text. In a string literal they do not.
 */
export function findTags(nodes: Pattern, isPlain: (text: Text) => boolean): Map<PatternElement, Tag[]> {
  const found = new Map<PatternElement, Tag[]>();
  for (const node of nodes)
    if (node.type === "text" && node.value.includes("<") && isPlain(node))
      found.set(node, tagsIn(node.value));
  if (found.size === 0) return found;
  const settled = settleHtmlTags(
    nodes.flatMap((node) => found.get(node)?.map(({ markup }) => markup) ?? { ...node }),
  );
  const counts = ({ markup }: Tag): boolean => settled.has(markup);
  return new Map([...found].map(([node, tags]) => [node, tags.filter(counts)]));
}

function tagsIn(source: string): Tag[] {
  return Array.from(source.matchAll(TAG)).flatMap((match): Tag[] => {
    const { 0: text, 1: closes, 2: name = "", 3: list = "", 4: standsAlone, index } = match;
    const options = Array.from(list.matchAll(ATTRIBUTE), ([, name = "", value = ""]) => ({
      name,
      value: { type: "literal" as const, value },
    }));
    const names = new Set(options.map(({ name }) => name).filter(isIdentifier));
    if (names.size < options.length || (closes && (standsAlone || list))) return [];
    const type = closes ? "markup-end" : standsAlone ? "markup-standalone" : "markup-start";
    return [{ markup: { type, name, ...(options.length > 0 && { options }) }, text, index }];
  });
}

/** @param source The string that the text's range is in. There the text may be indented. */
export function splitAtTags({ value, range }: Text, tags: Tag[], source: string): Pattern {
  const nodes: Pattern = [];
  const [start, end] = range ?? [0, 0];
  const written = source.slice(start, end);
  const rangeOf = (from: number, to: number): Range | undefined => range && [start + from, start + to];
  let inValue = 0;
  let inSource = 0;
  for (const { markup, text, index } of tags) {
    const [firstLine = ""] = text.split("\n", 1);
    const from = Math.max(inSource, written.indexOf(firstLine, inSource));
    const to = Math.max(from, written.indexOf(">", from) + 1);
    nodes.push(textNode(value.slice(inValue, index), rangeOf(inSource, from)));
    nodes.push(range ? { ...markup, range: rangeOf(from, to) } : markup);
    inValue = index + text.length;
    inSource = to;
  }
  return [...nodes, textNode(value.slice(inValue), rangeOf(inSource, written.length))];
}
