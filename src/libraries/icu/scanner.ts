import type { Location } from "@formatjs/icu-messageformat-parser";
import type { MessageError } from "../../ast/errors.ts";
import { syntaxError } from "../../parser/diagnostics.ts";

const SPACE = /\s*/y;

/** A place in a source, for the dialects that FormatJS's parser cannot read. */
export interface Scanner {
  readonly source: string;
  at: number;
}

/** Moves past a match of a sticky pattern, and gives its text. */
export function take(scanner: Scanner, token: RegExp): string | undefined {
  token.lastIndex = scanner.at;
  const text = token.exec(scanner.source)?.[0];
  scanner.at += text?.length ?? 0;
  return text;
}

/** Like `take`, after any white space. It stays where it was if nothing matches. */
export function takeAfterSpace(scanner: Scanner, token: RegExp): string | undefined {
  const start = scanner.at;
  take(scanner, SPACE);
  const text = take(scanner, token);
  if (text === undefined) scanner.at = start;
  return text;
}

/** Only offsets are ever read from a location. */
export function locationOf(start: number, end: number): Location {
  return { start: { offset: start, line: 0, column: 0 }, end: { offset: end, line: 0, column: 0 } };
}

/** An error from `start` up to and with the character at which the scanner stands. */
export function errorFrom(start: number, { source, at }: Scanner, sentence: string): MessageError {
  return syntaxError(sentence, [start, Math.min(at + 1, source.length)]);
}
