/** A segment as machines see it: `<x id="1"/>` for what must not change, and `<g id="2">…</g>` for a pair of tags. */
import type { Pattern } from "../../../ast/nodes.ts";
import { append, mergeText, textNode } from "../../../ast/pattern.ts";
import { quoted } from "./checks.ts";
import { pairUp, type Tag, tagOf } from "./pieces.ts";
import { placeholderOf } from "./placeholders.ts";
import { findProtected } from "./protect.ts";
import type { Segment, XmlOptions } from "./types.ts";

/** What an `x`, or one end of a `g`, stands for. */
export interface Code {
  nodes: Pattern;
  /** For a reason. */
  name: string;
  tag?: Tag;
  sample?: number;
}

export type Token =
  { type: "text"; value: string } | { type: "x" | "open" | "close"; id: string; code: Code };

/** Machines lose the space at a text's edges, so they are not given it. */
interface Tokens {
  before: string;
  tokens: Token[];
  after: string;
}

export function toXml(segment: Segment, options: XmlOptions = {}): string {
  return tokensOf(segment, options).tokens.map(writeToken).join("");
}

/** The translation of a segment that has no words, such as `{$a} / {$b}`. No machine need see it. */
export function copyOf(segment: Segment, options: XmlOptions = {}): Pattern | undefined {
  const { before, tokens, after } = tokensOf(segment, options);
  if (tokens.some((token) => token.type === "text" && /\p{L}/u.test(token.value))) return undefined;
  return patternOf({ before, tokens, after });
}

export function patternOf({ before, tokens, after }: Tokens): Pattern {
  const nodes = tokens.flatMap((token) => (token.type === "text" ? textNode(token.value) : token.code.nodes));
  return mergeText([textNode(before), ...nodes, textNode(after)]);
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;" };

function writeToken(token: Token): string {
  switch (token.type) {
    case "text":
      return token.value.replace(/[&<>\r]/g, (character) => ESCAPES[character] as string);
    case "open":
      return `<g id="${token.id}">`;
    case "close":
      return "</g>";
    case "x":
      return `<x id="${token.id}"${token.code.sample === undefined ? "/>" : `>${token.code.sample}</x>`}`;
  }
}

export function tokensOf(segment: Segment, options: XmlOptions): Tokens {
  const parts = partsOf(segment, options);
  const ends = pairUp(parts.map((part) => (typeof part === "string" ? undefined : part.tag)));
  const closingIds = new Map<number, string>();
  let count = 0;
  const tokens = parts.map((part, index): Token => {
    if (typeof part === "string") return { type: "text", value: part };
    const closed = closingIds.get(index);
    if (closed) return { type: "close", id: closed, code: part };
    const id = `${++count}`;
    const end = ends.get(index);
    if (end !== undefined) closingIds.set(end, id);
    return { type: end === undefined ? "x" : "open", id, code: part };
  });
  return trimTokens(tokens);
}

export function trimTokens(untrimmed: readonly Token[]): Tokens {
  const tokens = [...untrimmed];
  const trim = (index: number, how: "trimStart" | "trimEnd"): string => {
    const token = tokens[index];
    if (token?.type !== "text") return "";
    const value = token.value[how]();
    tokens.splice(index, 1, ...(value ? [textNode(value)] : []));
    return how === "trimEnd"
      ? token.value.slice(value.length)
      : token.value.slice(0, -value.length || undefined);
  };
  const before = trim(0, "trimStart");
  return { before, tokens, after: trim(tokens.length - 1, "trimEnd") };
}

function partsOf(
  { source, placeholders, samples }: Segment,
  { excludedTerms }: XmlOptions,
): (string | Code)[] {
  const parts: (string | Code)[] = [];
  // An HTML tag with placeholders in it is one code.
  let cutTag: Code | undefined;
  for (const original of mergeText(source)) {
    if (original.type !== "text") {
      const { node, spelling, shows } = placeholderOf(original, placeholders);
      const value = shows && samples.get(shows.arg);
      const sample = shows && value !== undefined ? value - shows.offset : undefined;
      if (cutTag) cutTag.nodes.push(node);
      else parts.push({ nodes: [node], name: spelling, tag: tagOf(node), sample });
      continue;
    }
    for (const { text, isProtected, tag, isCut } of findProtected(original.value, !!cutTag, excludedTerms)) {
      const code = cutTag ?? { nodes: [], name: quoted(text), tag };
      append(code.nodes, textNode(text));
      if (!cutTag) parts.push(isProtected ? code : text);
      cutTag = isCut ? code : undefined;
    }
  }
  return parts;
}
