/** Finds what is text to a message, and yet must come back from a machine as it went. */
import type { Tag } from "./pieces.ts";

export const HTML_TAG =
  /<\/?[A-Za-z\d][\w:.-]*(?:\s+(?:[\w:.@-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+)))*\s*\/?>/u;
export const ENTITY = /&(?:[A-Za-z][A-Za-z\d]{1,30}|#\d{1,7}|#[xX][\da-fA-F]{1,6});/u;
export const BRACED_NAME = /[$%#]?\{\{[^{}]{1,100}\}\}|[$%#]?\{[^\s{}]{1,100}\}/u;
export const FORBIDDEN_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** A placeholder may cut a tag in two, as in `<a href="{$url}">`. */
const TAG_START = /<[A-Za-z][\w:.-]*\s+[\w:.@-]+\s*=[^<>]*$/u;
const TAG_END = /^[^<>]*>/;

const CODE = [
  HTML_TAG,
  TAG_START,
  ENTITY,
  BRACED_NAME,
  FORBIDDEN_IN_XML,
  // Addresses, less the punctuation after them
  /\b(?:[a-z]{2,12}:\/\/|www\.|mailto:)[!#-&(-;=?-~]*[\w/#=&%+-]/u,
  /\b[\w.+-]{1,64}@[A-Za-z\d-]{1,63}(?:\.[A-Za-z\d-]{1,63})+/u,
  // Other libraries' placeholders
  /(?<!\d)%(?:\d+\$|\(\w+\))?[-0]?\d?(?:\.\d+)?[A-Za-z@](?![A-Za-z])/u,
  /%[A-Za-z_]\w{2,50}%|[$%]\{ [\w.]{1,100} \}/u,
  /\$t\([^()]{1,100}\)|\$\w{1,50}\$|\b__\w{1,50}__\b|@:[\w.]*\w/u,
  /`[^`\n]{1,200}`/u,
];

/** These scripts put no space between words, so a term may stand right beside a letter of theirs. */
const WORD_CHARACTER =
  "(?![\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}ー])[\\p{L}\\p{M}\\p{N}]";

const NO_TERMS: readonly string[] = [];
const patterns = new WeakMap<readonly string[], RegExp>();

function patternFor(terms: readonly string[]): RegExp {
  const known = patterns.get(terms);
  if (known) return known;
  const words = terms
    .filter((term) => term.trim())
    .sort((a, b) => b.length - a.length)
    .map((term) => term.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  const edge = `(?:(?<!${WORD_CHARACTER})|(?!${WORD_CHARACTER}))`;
  const sources = CODE.map(({ source }) => source);
  if (words.length > 0) sources.push(`${edge}(?:${words.join("|")})${edge}`);
  const pattern = new RegExp(sources.join("|"), "gu");
  patterns.set(terms, pattern);
  return pattern;
}

interface Run {
  text: string;
  isProtected: boolean;
  /** Set for a whole HTML tag that opens or closes. */
  tag?: Tag;
  /** Set for a part of an HTML tag that goes on after the next placeholder. */
  isCut?: boolean;
}

/** @param isInTag Whether the text before the last placeholder ended within a tag. */
export function findProtected(text: string, isInTag: boolean, terms = NO_TERMS): Run[] {
  const runs: Run[] = [];
  let rest = text;
  if (isInTag) {
    const end = TAG_END.exec(text)?.[0];
    runs.push({ text: end ?? text, isProtected: true, isCut: end === undefined });
    rest = text.slice((end ?? text).length);
  }
  let position = 0;
  for (const { 0: found, index } of rest.matchAll(patternFor(terms))) {
    runs.push({ text: rest.slice(position, index), isProtected: false });
    const isCut = TAG_START.exec(found)?.index === 0;
    runs.push({ text: found, isProtected: true, tag: tagIn(found), isCut });
    position = index + found.length;
  }
  runs.push({ text: rest.slice(position), isProtected: false });
  return runs.filter((run) => run.text !== "");
}

function tagIn(text: string): Tag | undefined {
  const [, slash, name] = /^<(\/?)([\w:.-]+)/.exec(text) ?? [];
  if (name === undefined || text.endsWith("/>")) return undefined;
  // No markup has such a name, so text never pairs with markup.
  return { name: `<${name.toLowerCase()}`, isOpening: slash === "" };
}
