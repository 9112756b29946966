import type { Location } from "@formatjs/icu-messageformat-parser";
import type { MessageError } from "../../ast/errors.ts";
import { syntaxError } from "../../parser/diagnostics.ts";

const SPACE = /\s*/y;
const BLANK = 0x20;
const LAST_ASCII = 0x7f;

/** A place in a source, for the dialects that FormatJS's parser cannot read. */
export interface Scanner {
  readonly source: string;
  at: number;
}

/** Moves past a match of a sticky pattern, and gives its text. */
export function take(scanner: Scanner, token: RegExp): string | undefined {
  const { source, at } = scanner;
  token.lastIndex = at;
  if (!token.test(source)) return undefined;
  scanner.at = token.lastIndex;
  return source.slice(at, scanner.at);
}

/** Like `take`, after any white space. It stays where it was if nothing matches. */
export function takeAfterSpace(scanner: Scanner, token: RegExp): string | undefined {
  const start = scanner.at;
  skipSpace(scanner);
  const text = take(scanner, token);
  if (text === undefined) scanner.at = start;
  return text;
}

/** The same for one character. Gives whether it was there. */
export function takeCharacter(scanner: Scanner, character: string): boolean {
  const start = scanner.at;
  skipSpace(scanner);
  const isThere = scanner.source[scanner.at] === character;
  scanner.at = isThere ? scanner.at + 1 : start;
  return isThere;
}

function skipSpace(scanner: Scanner): void {
  let code = scanner.source.charCodeAt(scanner.at);
  while (code === BLANK) code = scanner.source.charCodeAt(++scanner.at);
  // The rest of ASCII is no space, and spares us the pattern.
  if (code < BLANK || code > LAST_ASCII) take(scanner, SPACE);
}

/** Only offsets are ever read from a location. */
export function locationOf(start: number, end: number): Location {
  return { start: { offset: start, line: 0, column: 0 }, end: { offset: end, line: 0, column: 0 } };
}

/** An error from `start` up to and with the character at which the scanner stands. */
export function errorFrom(start: number, { source, at }: Scanner, sentence: string): MessageError {
  return syntaxError(sentence, [start, Math.min(at + 1, source.length)]);
}
