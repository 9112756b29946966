/**
 * Tokens come from the parsers themselves, so they cannot disagree with a tree. A parser reports the stretches that it
 * knows to `onToken`. What it leaves out is taken from its tree's ranges, and all else is text.
 */
import { MAX_SOURCE_LENGTH } from "../ast/limits.ts";
import type { Message, Pattern, Range } from "../ast/nodes.ts";
import type { ParseContext, StringContext, SyntaxOptions } from "../ast/syntax.ts";
import type { Token } from "../ast/token.ts";
import { markMf2 } from "./mf2-tokens.ts";
import { checkSource, isMf2, readMessage } from "./parse.ts";
import { placeParts } from "./place-parts.ts";
import { balanceBraces } from "./recovery.ts";

/** Options of `tokenize`. */
export type TokenizeOptions = SyntaxOptions & StringContext;

/**
 * Cuts any string into tokens, in order. They do not overlap, and only white space lies between them.
 *
 * @example
 * tokenize("Hi {$name}").map(({ type }) => type); // ["text", "punctuation", "variable", "punctuation"]
 */
export function tokenize(source: string, options: TokenizeOptions = {}): Token[] {
  checkSource(source, options);
  if (source.length > MAX_SOURCE_LENGTH) return [{ type: "text", range: [0, source.length] }];
  if (!isMf2(options)) return flatten(source, readPastFaults(source, options));
  const stretches: Token[] = [];
  markMf2(source, (type, range) => stretches.push({ type, range }));
  return flatten(source, stretches);
}

/** Each fault costs up to two more parses. */
const MAX_RETRIES = 10;

/** What a parser has said of a source. */
interface Reading {
  stretches: Token[];
  faults: Range[];
}

/** Some parsers keep a whole string as text for one fault. They get it again, with its braces closed or the fault blanked out. */
function readPastFaults(source: string, options: TokenizeOptions): Token[] {
  const passed: Range[] = [];
  let rest = source;
  let reading = read(rest, options);
  while (hasGivenUp(reading) && passed.length < MAX_RETRIES) {
    const partners = balanceBraces(rest);
    const unclosed = Array.from(rest.matchAll(/\{/g), ({ index }) => index).filter((at) => !partners[at]);
    const closed = unclosed.length > 0 ? read(rest + "}".repeat(unclosed.length), options) : reading;
    if (!hasGivenUp(closed)) {
      reading = { ...closed, faults: unclosed.map((at) => [at, at + 1]) };
      break;
    }
    const blank = chooseBlank(rest, reading.faults[0] as Range, partners);
    if (!blank) break;
    passed.push(blank);
    rest = rest.slice(0, blank[0]) + BLANK.repeat(blank[1] - blank[0]) + rest.slice(blank[1]);
    reading = read(rest, options);
  }
  // A name with a blank in it was never written.
  const isWritten = ({ type, range }: Token): boolean =>
    type === "text" || type === "punctuation" || source.slice(...range) === rest.slice(...range);
  const errors = [...passed, ...reading.faults].map(([start, end]): Token => {
    const from = Math.max(Math.min(start, source.length - 1), 0);
    return { type: "error", range: [from, Math.max(end, from + 1)] };
  });
  return [...reading.stretches.filter(isWritten), ...errors];
}

const hasGivenUp = ({ stretches, faults }: Reading): boolean => stretches.length === 0 && faults.length === 1;

/** It means nothing in any syntax. */
const BLANK = "\u00d7";

/** The fault itself. If it begins at a brace, or blanking it would change nothing, the braces around it. */
function chooseBlank(source: string, [start, end]: Range, partners: Int32Array): Range | undefined {
  const isNew = start < end && !source.slice(start, end).includes(BLANK);
  if (isNew && !partners[start] && source[start] !== "}") return [start, end];
  const open = partners.findLastIndex((close, index) => index <= start && close > start);
  if (open >= 0) return [open, partners[open] as number];
  if (isNew) return [start, end];
  const unclosed = source.lastIndexOf("{", start);
  return unclosed >= 0 && !partners[unclosed] ? [unclosed, unclosed + 1] : undefined;
}

function read(source: string, options: TokenizeOptions): Reading {
  const stretches: Token[] = [];
  const faults: Range[] = [];
  const context: ParseContext = {
    locale: options.locale,
    namespace: options.namespace,
    ranges: true,
    onToken: (type, range) => stretches.push({ type, range }),
    onError: ({ type, range }) => type === "syntax-error" && faults.push(range ?? [0, source.length]),
  };
  const message = readMessage(source, options, context);
  const isSilent = stretches.length === 0;
  const placed = placeParts(isSilent ? withGuessedRanges(message, source) : message, source, stretches);
  if (isSilent) markMatcher(placed, stretches);
  return { stretches, faults };
}

/** For a parser that gives only ranges. */
function markMatcher({ selectors, variants }: Message, stretches: Token[]): void {
  for (const { range } of selectors) if (range) stretches.push({ type: "variable", range });
  for (const { range } of variants.flatMap(({ matches }) => matches))
    if (range) stretches.push({ type: "key", range });
}

/** For a parser that gives no ranges: a placeholder is what lies between two texts, around its name. */
function withGuessedRanges(message: Message, source: string): Message {
  let at = 0;
  const guess = (pattern: Pattern): Pattern =>
    pattern.map((node, index) => {
      const [start, word, next] = [at, wordOf(node), pattern[index + 1]];
      if (node.range) return node;
      const isLast = !next && message.variants.length === 1;
      const endFrom = (from: number): number =>
        next?.type === "text" ? source.indexOf(next.value, from) : isLast ? source.length : -1;
      const found = source.indexOf(word, start);
      const afterWord = found < 0 ? start : found + word.length;
      if (node.type === "text") {
        at = afterWord;
        return node;
      }
      // The next text may also stand in the name, and a name that is not spelled may stand in a later text.
      const end = endFrom(start + 1);
      at = end < 0 ? afterWord : Math.max(end, found <= end ? endFrom(afterWord) : -1);
      return at > start ? { ...node, range: [start, at] } : node;
    });
  const variants = message.variants.map((variant) => ({ ...variant, pattern: guess(variant.pattern) }));
  return { ...message, variants };
}

function wordOf(node: Pattern[number]): string {
  if (node.type !== "expression") return node.type === "text" ? node.value : node.name;
  return node.arg?.type === "literal" ? node.arg.value : ((node.arg ?? node.annotation)?.name ?? "");
}

/** From stretches that nest to a row of tokens. Each character is of the shortest stretch that has it, or of an error. */
function flatten(source: string, stretches: Token[]): Token[] {
  const rankOf = ({ type, range }: Token): number => (type === "error" ? 0 : range[1] - range[0]);
  const sorted = stretches.toSorted((a, b) => rankOf(b) - rankOf(a));
  const owners = new Int32Array(source.length).fill(-1);
  for (const [index, { range }] of sorted.entries()) owners.fill(index, ...range);

  const tokens: Token[] = [];
  for (let start = 0, end = 1; start < source.length; start = end++) {
    const owner = owners[start] as number;
    while (owners[end] === owner) end++;
    const type = owner < 0 ? "text" : (sorted[owner] as Token).type;
    const last = tokens.at(-1);
    if (type === "punctuation") {
      for (const { 0: word, index } of source.slice(start, end).matchAll(/\S+/g))
        tokens.push({ type, range: [start + index, start + index + word.length] });
    } else if (type === "text" && last?.type === type && last.range[1] === start) last.range[1] = end;
    else tokens.push({ type, range: [start, end] });
  }
  return tokens;
}
