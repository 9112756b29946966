import type { Leaf } from "./types.ts";

export type Locator = (offset: number) => { line: number; column: number };

/** Finds lines and columns in a text. Its lines are counted at the first question. */
export function createLocator(text: string): Locator {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    const line = countAtMost(starts, offset);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  };
}

/** How many numbers of a sorted list are at most `limit`. */
export function countAtMost(sorted: readonly number[], limit: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U[\da-fA-F]{6,8}|\r?\n[ \t]*|[^\n])/y;

/**
 * The offset in the file of a character in a string's value. It walks both together, past quotes, escapes and
 * the indentation of continued lines, which works alike for every file format.
 */
export function offsetInFile(text: string, { value, start, end, escapes }: Leaf, index: number): number {
  const wanted = `${value}`;
  let at = start;
  if (escapes !== "resource" && /["']/.test(text[at] ?? "")) at++;
  else if (escapes === undefined && /[|>]/.test(text[at] ?? "")) at = text.indexOf("\n", at) + 1;
  for (let done = 0; at < end; ) {
    ESCAPE.lastIndex = at;
    const passesThrough = escapes === "resource" && wanted[done] === "\\" && text[at + 1] !== "x";
    const sequence = escapes && !passesThrough ? ESCAPE.exec(text)?.[0] : undefined;
    const fits = sequence
      ? !/\n/.test(sequence)
      : text[at] === wanted[done] || (text[at] === "\n" && wanted[done] === " ");
    if (fits && done >= index) return at;
    if (fits) done += sequence?.[1] === "U" && (wanted.codePointAt(done) ?? 0) > 0xffff ? 2 : 1;
    else if (done >= wanted.length) return at;
    at += sequence?.length ?? 1;
    if (escapes === "resource" && text[at - 1] === "\n") while (text[at] === " " || text[at] === "\t") at++;
  }
  return end;
}
