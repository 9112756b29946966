/** `Trans` looks for tags in the formatted text. So a tag cannot be quoted, and a pair may span branches. */

import type { Markup, Pattern, PatternElement, Range, Text } from "../../ast/nodes.ts";
import { append, textNode } from "../../ast/pattern.ts";
import { take } from "../icu/scanner.ts";

const TAG = /<(?:\/\w(?:[\w.-]*\w)?|\w(?:[\w.-]*\w)?\/?)>/y;

export function nearestTag(name: string): string {
  return name.replace(/[^\w.-]|^[.-]|[.-]$/g, "_") || "_";
}

export const isMarkup = (node: PatternElement): node is Markup =>
  node.type !== "text" && node.type !== "expression";

/** `_0` is MF2's spelling of the tag `0`. */
export function hasPunctuatedTag(pattern: Pattern): boolean {
  return pattern.some((node) => "name" in node && /[_.-]/.test(node.name) && !/^_\d+$/.test(node.name));
}

/** Text that has the shape of a tag. */
interface Candidate {
  markup: Markup;
  node: Text;
  index: number;
  text: string;
  /** Where the next closing tag of its name is among the candidates. */
  nextEnd: number | undefined;
}

/** Turns into markup the tags that `Trans` would find in a pattern's text. The others stay text. */
export function readTags(pattern: Pattern, source = ""): Pattern {
  const candidates = candidatesIn(pattern);
  if (candidates.length === 0) return pattern;
  const tags = withoutUnpaired(candidates);
  const result: Pattern = [];
  let next = 0;
  for (const node of pattern) {
    if (node.type !== "text") {
      result.push(node);
      continue;
    }
    const locate = node.range && createLocator(node.range, source);
    let at = 0;
    for (let tag = tags[next]; tag?.node === node; tag = tags[++next]) {
      const before = node.value.slice(at, tag.index);
      const ranges = locate?.(before, tag.text);
      append(result, textNode(before, ranges?.before));
      result.push(ranges ? { ...tag.markup, range: ranges.tag } : tag.markup);
      at = tag.index + tag.text.length;
    }
    append(result, textNode(node.value.slice(at), locate?.(node.value.slice(at))?.before));
  }
  return result;
}

function candidatesIn(pattern: Pattern): Candidate[] {
  const candidates: Candidate[] = [];
  for (const node of pattern) {
    if (node.type !== "text") continue;
    for (let index = node.value.indexOf("<"); index >= 0; index = node.value.indexOf("<", index + 1)) {
      const text = take({ source: node.value, at: index }, TAG);
      if (text) candidates.push({ markup: markupOf(text), node, index, text, nextEnd: undefined });
    }
  }
  return candidates;
}

function markupOf(tag: string): Markup {
  if (tag[1] === "/") return { type: "markup-end", name: tag.slice(2, -1) };
  if (tag[tag.length - 2] === "/") return { type: "markup-standalone", name: tag.slice(1, -2) };
  return { type: "markup-start", name: tag.slice(1, -1) };
}

/** An opening tag pairs with the next closing tag of its name, if that is inside the pair around it. */
function withoutUnpaired(candidates: Candidate[]): Candidate[] {
  const nextEnds = new Map<string, number>();
  for (let index = candidates.length - 1; index >= 0; index--) {
    const candidate = candidates[index] as Candidate;
    const { type, name } = candidate.markup;
    if (type === "markup-end") nextEnds.set(name, index);
    else candidate.nextEnd = nextEnds.get(name);
  }
  const ends: number[] = [];
  return candidates.filter(({ markup, nextEnd }, index) => {
    const limit = ends.at(-1) ?? Number.POSITIVE_INFINITY;
    if (markup.type === "markup-standalone") return true;
    if (markup.type === "markup-end") {
      if (index === limit) ends.pop();
      return index === limit;
    }
    const partner = nextEnd ?? limit;
    if (partner < limit) ends.push(partner);
    return partner < limit;
  });
}

type Locator = (before: string, tag?: string) => { before: Range; tag: Range };

/** Finds each next tag of a text in the source. One that is spelled with an escape gets an empty range. */
function createLocator([offset, end]: Range, source: string): Locator {
  const written = source.slice(offset, end);
  let at = 0;
  let isLost = false;
  return (before, tag) => {
    const from = at;
    // Quotes and escapes only make the source longer than its text.
    const found = tag === undefined || isLost ? -1 : written.indexOf(tag, from + before.length);
    isLost = found < 0;
    const start = isLost ? written.length : found;
    at = Math.min(start + (tag?.length ?? 0), written.length);
    return { before: [offset + from, offset + start], tag: [offset + start, offset + at] };
  };
}
