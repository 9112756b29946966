/**
 * Reads into the elements of FormatJS, which are then flattened as ICU's are. A placeholder is `{$NAME}`, and in a
 * branch `{NAME}`. There is only `plural` and `select`. Apostrophes and `#` are text.
 */

import {
  type Location,
  type MessageFormatElement,
  type PluralOrSelectOption,
  TYPE,
} from "@formatjs/icu-messageformat-parser";
import { MAX_NESTING } from "../../ast/limits.ts";
import type { Match, Message } from "../../ast/nodes.ts";
import { patternMessage, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { call } from "../../meaning/annotations.ts";
import { WHOLE_COUNT } from "../../meaning/declarations.ts";
import { tooDeep } from "../../meaning/flatten.ts";
import { syntaxError } from "../../parser/diagnostics.ts";
import { toMessageError } from "../icu/errors.ts";
import { readStyle } from "../icu/styles.ts";
import { toMessage } from "../icu/to-message.ts";
import { withMarkup } from "./markup.ts";
import { DOUBLE_BRACES, readBranchText, TAG_START } from "./text.ts";

const TEXT = new RegExp(`[^{]+|${DOUBLE_BRACES}`, "y");
const BRANCH_TEXT = /[^{}]+/y;
const PLACEHOLDER = /\{\$([^{}]+)\}/y;
const BRANCH_PLACEHOLDER = /\{(?!\$)([^{},\s]+)\}/y;
const SELECTION_START = /\{\s*([^{},\s]+)\s*,\s*([^{},\s]+)\s*,/y;
const BRANCH_START = /([^{}]+)\{[\t-\x20\u00a0]*/y;
const BRANCH_END = /\}/y;
const SELECTION_END = /\s*\}/y;

export function parseAngular(source: string, { onError, ranges }: ParseContext): Message {
  try {
    if (source.includes("{")) {
      const message = toMessage(readElements(source), source, ranges, { readStyle });
      for (const variant of message.variants) variant.pattern = withMarkup(variant.pattern);
      cutFractions(message);
      return message;
    }
  } catch (thrown) {
    onError?.(toMessageError(thrown, source));
  }
  return patternMessage(textPattern(source, ranges));
}

/** Angular compares a number with the exact keys as it is, and cuts off its fraction to find its category. */
function cutFractions({ declarations, variants }: Message): void {
  const matches = variants.flatMap((variant) => variant.matches);
  const isCategory = (match: Match): boolean => match.type === "literal-match" && /^[a-z]/.test(match.value);
  const names = new Set(matches.filter(isCategory).map(({ key }) => key));
  // The options would also cut a number that is shown. A template gives that one a name of its own.
  for (const node of variants.flatMap(({ pattern }) => pattern))
    if (node.type === "expression" && node.arg?.type === "variable-reference") names.delete(node.arg.name);
  for (const declaration of declarations) {
    if (declaration.type !== "input-variable" || declaration.annotation?.name !== "number") continue;
    if (names.has(declaration.name)) declaration.annotation = call("number", WHOLE_COUNT);
  }
}

function readElements(source: string): MessageFormatElement[] {
  let at = 0;
  const take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  };
  const since = (start: number): Location => ({
    start: { offset: start, line: 1, column: start + 1 },
    end: { offset: at, line: 1, column: at + 1 },
  });

  const element = (depth: number): MessageFormatElement => {
    const start = at;
    const text = take(depth > 0 ? BRANCH_TEXT : TEXT)?.[0];
    const tag = text && depth > 0 ? text.search(TAG_START) : -1;
    if (tag >= 0) throw syntaxError(TAG_AS_TEXT, [start + tag, start + tag + 1]);
    if (text)
      return { type: TYPE.literal, value: depth > 0 ? readBranchText(text) : text, location: since(start) };
    const name = take(depth > 0 ? BRANCH_PLACEHOLDER : PLACEHOLDER)?.[1];
    return name ? { type: TYPE.argument, value: name, location: since(start) } : selection(depth + 1);
  };

  const selection = (depth: number): MessageFormatElement => {
    if (depth > MAX_NESTING) throw tooDeep();
    const start = at;
    const [, value, type] = take(SELECTION_START) ?? [];
    if (!value) throw syntaxError('This "{" begins no placeholder, plural or select.', [start, start + 1]);
    if (type !== "plural" && type !== "select")
      throw syntaxError("Angular has only plural and select, in lower-case English.", [start, at]);

    const options: Record<string, PluralOrSelectOption> = Object.create(null);
    while (!take(SELECTION_END)) {
      const keyStart = at;
      const written = take(BRANCH_START)?.[1]?.trim();
      if (!written)
        throw syntaxError(`This ${type} needs a key and its text in braces, or a closing brace.`, [
          start,
          at,
        ]);
      const key = type === "plural" ? pluralKey(written) : selectKey(written);
      if (!key) throw syntaxError(KEY_RULES[type], [keyStart, at]);
      const option = branch(depth);
      // Of a key that stands twice, Angular takes the first.
      options[key] ??= option;
    }
    // Where no key fits, Angular shows nothing.
    options.other ??= { value: [], location: since(at) };
    const location = since(start);
    if (type === "select") return { type: TYPE.select, value, options, location };
    return { type: TYPE.plural, value, options, location, offset: 0, pluralType: "cardinal" };
  };

  const branch = (depth: number): PluralOrSelectOption => {
    const start = at;
    const value: MessageFormatElement[] = [];
    while (!take(BRANCH_END)) {
      if (at === source.length) throw syntaxError('This branch is never closed. Add the "}".', [start, at]);
      value.push(element(depth));
    }
    return { value, location: since(start) };
  };

  const elements: MessageFormatElement[] = [];
  while (at < source.length) elements.push(element(0));
  return elements;
}

const TAG_AS_TEXT =
  'In a branch, Angular takes this "<" for the start of an HTML tag. Use the tag\'s placeholder, or write "&lt;" for the character.';

const KEY_RULES = {
  plural: "A plural's key is a number, as in =1, or a category, such as one. Angular has no offset.",
  select: 'A select\'s key cannot begin with "=".',
};

/** Angular takes the `=` off a key and compares the rest as a string, so `1` is `=1`, and only `-1` is negative. */
function pluralKey(written: string): string | undefined {
  const key = written.replace(/^=(?=\w)/, "");
  if (/^-?\d+(\.\d+)?$/.test(key)) return `=${key}`;
  return /^[a-z]\w*$/i.test(key) ? key : undefined;
}

function selectKey(written: string): string | undefined {
  return written.startsWith("=") ? undefined : written;
}
