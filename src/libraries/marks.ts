/** Ways to write placeholders that several libraries share. */
import type { Path } from "../ast/entries.ts";

export interface Mark {
  /** Of several marks in one string, that with the highest weight counts. */
  weight: number;
  /** Set where it is in a string's path. Any other is looked for only in a text with one of `{$%@`. */
  isInPath?: boolean;
  /** The text is the start of a string. */
  isIn(text: string, path: Path): boolean;
}

export function markFor(weight: number, pattern: RegExp): Mark {
  return { weight, isIn: (text) => pattern.test(text) };
}

export const TYPED_ARGUMENT = markFor(
  80,
  /(?<!\{)\{\s*\w+\s*,\s*(plural|select|selectordinal|number|date|time)\s*[,}]/,
);
export const DOLLAR_VARIABLE = markFor(60, /\{\s*\$[\p{L}_]/u);
export const DOUBLE_BRACES = markFor(50, /\{\{-?\s*[\p{L}\p{N}_.]+\s*(,|\}\})|\$t\(/u);
export const PERCENT_BRACES = markFor(40, /%\{\w+\}/);
export const BRACED_NAME = /\{\s*([\p{L}_][\p{L}\p{N}_.-]*|\d+)\s*\}/u;
export const SINGLE_BRACES = markFor(20, BRACED_NAME);
