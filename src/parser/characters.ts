/** The ABNF's productions below the level of tokens. Each `skip` function gives the offset after a match. */
import { isUnquotedLiteral } from "../ast/names.ts";

export function isWhitespace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x3000;
}

export function isBidi(code: number): boolean {
  return (
    code >= 0x61c &&
    (code === 0x61c || code === 0x200e || code === 0x200f || (code >= 0x2066 && code <= 0x2069))
  );
}

/** `o` */
export function skipOptionalWhitespace(source: string, start: number): number {
  let at = start;
  while (at < source.length && (isWhitespace(source.charCodeAt(at)) || isBidi(source.charCodeAt(at)))) at++;
  return at;
}

const ASCII_NAME_CHARS = Uint8Array.from(
  { length: 128 },
  (_, code) => +/[\w+.-]/.test(String.fromCharCode(code)),
);

/** `*name-char` */
export function skipNameChars(source: string, start: number): number {
  let at = start;
  while (at < source.length) {
    const code = source.charCodeAt(at);
    if (code < 128) {
      if (!ASCII_NAME_CHARS[code]) break;
      at++;
    } else {
      const char = String.fromCodePoint(source.codePointAt(at) as number);
      if (!isUnquotedLiteral(char)) break;
      at += char.length;
    }
  }
  return at;
}

/** `[bidi]` */
export function skipBidi(source: string, at: number): number {
  return at < source.length && isBidi(source.charCodeAt(at)) ? at + 1 : at;
}

/** `name-start *name-char`. Gives `start` where there is none. */
export function skipName(source: string, start: number): number {
  const code = source.charCodeAt(start);
  const cannotStart = code === 0x2d || code === 0x2e || (code >= 0x30 && code <= 0x39);
  return cannotStart ? start : skipNameChars(source, start);
}

/** Whether a backslash before this character is an `escaped-char`. */
export function isEscapable(char: string | undefined): boolean {
  return char === "\\" || char === "{" || char === "|" || char === "}";
}
