import type { Leaf } from "./types.ts";

/** A stretch of a file that stands for some characters of a value, or for none. */
export interface Escape {
  length: number;
  /** In UTF-16 units. */
  yields: number;
}

/**
 * The offset in a file of a character in a string's value. It walks both together. What the file has and the value
 * lacks, such as the indentation of a continued line, is passed over.
 *
 * @param from Where the value's characters begin, after any quote.
 * @param escapeAt Gives the escape at an offset, if one begins there.
 */
export function alignOffset(
  text: string,
  leaf: Leaf,
  index: number,
  from: number,
  escapeAt: (offset: number) => Escape | undefined,
): number {
  const value = String(leaf.value);
  let done = 0;
  for (let at = from; at < leaf.end; ) {
    const isFoldedBreak = text[at] === "\n" && value[done] === " ";
    const { length, yields } = escapeAt(at) ?? {
      length: 1,
      yields: text[at] === value[done] || isFoldedBreak ? 1 : 0,
    };
    if (yields > 0 ? done + yields > index : done >= value.length) return at;
    done += yields;
    at += length;
  }
  return leaf.end;
}

const BACKSLASH_ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U([\da-fA-F]{6,8})|(\r?\n)[ \t]*|[^\n])/y;

/** The escapes that JSON, YAML and message resources share. */
export function backslashEscapeAt(text: string, offset: number): Escape | undefined {
  BACKSLASH_ESCAPE.lastIndex = offset;
  const [sequence, codePoint = "0", lineBreak] = BACKSLASH_ESCAPE.exec(text) ?? [];
  if (!sequence) return undefined;
  if (lineBreak) return { length: sequence.length, yields: 0 };
  return { length: sequence.length, yields: Number.parseInt(codePoint, 16) > 0xffff ? 2 : 1 };
}
