/**
 * Reads into the elements of FormatJS, which are then flattened as ICU's are. A placeholder is `{$NAME}`, and in a
 * branch `{NAME}`. There is only `plural` and `select`. Apostrophes and `#` are text.
 */
import type { MessageFormatElement, PluralOrSelectOption } from "@formatjs/icu-messageformat-parser";
import { MAX_NESTING } from "../../ast/limits.ts";
import { tooDeep } from "../../meaning/flatten.ts";
import { syntaxError } from "../../parser/diagnostics.ts";
import { TYPE } from "../icu/element-types.ts";
import type { Selection } from "../icu/flatten.ts";
import { locationOf, type Scanner, take, takeCharacter } from "../icu/scanner.ts";
import { DOUBLE_BRACES, LITERAL_BRACE } from "./literal-brace.ts";
import { readBranchText, TAG_START } from "./text.ts";

const TEXT = new RegExp(`[^{]+|${DOUBLE_BRACES}`, "y");
const BRANCH_TEXT = /[^{}]+/y;
const PLACEHOLDER = /\{\$[^{}]+\}/y;
const BRANCH_PLACEHOLDER = /\{(?!\$)[^{},\s]+\}/y;
const SELECTION_START = /\{\s*[^{},\s]+\s*,\s*[^{},\s]+\s*,/y;
const BRANCH_START = /[^{}]+\{[\t-\x20\u00a0]*/y;

const TAG_AS_TEXT =
  'In a branch, Angular takes this "<" for the start of an HTML tag. Use the tag\'s placeholder, or write "&lt;" for the character.';

const KEY_RULES = {
  plural: "A plural's key is a number, as in =1, or a category, such as one. Angular has no offset.",
  select: 'A select\'s key cannot begin with "=".',
};

/** Throws a `MessageError` for a source that Angular refuses. */
export function parseElements(source: string): MessageFormatElement[] {
  const scanner = { source, at: 0 };
  const elements: MessageFormatElement[] = [];
  while (scanner.at < source.length) elements.push(parseElement(scanner, 0));
  return elements;
}

function parseElement(scanner: Scanner, depth: number): MessageFormatElement {
  const start = scanner.at;
  const inBranch = depth > 0;
  if (!inBranch && scanner.source.startsWith(LITERAL_BRACE, start)) {
    scanner.at += LITERAL_BRACE.length;
    return { type: TYPE.literal, value: "{", location: locationOf(start, scanner.at) };
  }
  const text = take(scanner, inBranch ? BRANCH_TEXT : TEXT);
  if (text) {
    const tag = inBranch ? text.search(TAG_START) : -1;
    if (tag >= 0) throw syntaxError(TAG_AS_TEXT, [start + tag, start + tag + 1]);
    const value = inBranch ? readBranchText(text) : text;
    return { type: TYPE.literal, value, location: locationOf(start, scanner.at) };
  }
  const value = inBranch
    ? take(scanner, BRANCH_PLACEHOLDER)?.slice(1, -1)
    : take(scanner, PLACEHOLDER)?.slice(2, -1);
  if (!value) return parseSelection(scanner, depth + 1);
  return { type: TYPE.argument, value, location: locationOf(start, scanner.at) };
}

function parseSelection(scanner: Scanner, depth: number): Selection {
  if (depth > MAX_NESTING) throw tooDeep();
  const start = scanner.at;
  const [value, type] = take(scanner, SELECTION_START)?.match(/[^{,\s]+/g) ?? [];
  if (!value)
    throw syntaxError(
      'This "{" begins no placeholder, plural or select. In XLIFF, write &#123; for the character.',
      [start, start + 1],
    );
  if (type !== "plural" && type !== "select")
    throw syntaxError("Angular has only plural and select, in lower-case English.", [start, scanner.at]);

  const options: Record<string, PluralOrSelectOption> = Object.create(null);
  const branches: PluralOrSelectOption[] = [];
  while (!takeCharacter(scanner, "}")) {
    const keyStart = scanner.at;
    const written = take(scanner, BRANCH_START)?.split("{")[0]?.trim();
    if (!written) {
      const sentence = `This ${type} needs a key and its text in braces, or a closing brace.`;
      throw syntaxError(sentence, [start, scanner.at]);
    }
    const key = type === "plural" ? pluralKey(written) : selectKey(written);
    if (!key) throw syntaxError(KEY_RULES[type], [keyStart, scanner.at]);
    const option = parseBranch(scanner, depth);
    branches.push(option);
    // Of a key that stands twice, Angular takes the first.
    options[key] ??= option;
  }
  // Where no key fits, Angular shows nothing.
  options.other ??= { value: [], location: locationOf(scanner.at, scanner.at) };
  const location = locationOf(start, scanner.at);
  if (type === "select") return { type: TYPE.select, value, options, written: branches, location };
  return {
    type: TYPE.plural,
    value,
    options,
    written: branches,
    location,
    offset: 0,
    pluralType: "cardinal",
  };
}

function parseBranch(scanner: Scanner, depth: number): PluralOrSelectOption {
  const { source, at: start } = scanner;
  const value: MessageFormatElement[] = [];
  while (source[scanner.at] !== "}") {
    if (scanner.at === source.length)
      throw syntaxError('This branch is never closed. Add the "}".', [start, scanner.at]);
    value.push(parseElement(scanner, depth));
  }
  return { value, location: locationOf(source.lastIndexOf("{", start - 1), ++scanner.at) };
}

/** Angular takes the `=` off a key and compares the rest as a string, so `1` is `=1`, and only `-1` is negative. */
function pluralKey(written: string): string | undefined {
  const key = written.replace(/^=(?=\w)/, "");
  if (/^-?\d+(\.\d+)?$/.test(key)) return `=${key}`;
  return /^[a-z]\w*$/i.test(key) ? key : undefined;
}

function selectKey(written: string): string | undefined {
  return written.startsWith("=") ? undefined : written;
}
