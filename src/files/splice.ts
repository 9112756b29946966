/** Edits to a text, and what they need to know of its lines. */

/** Puts `text` in the place of a range. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });

export const removal = (start: number, end: number): Splice => ({ start, end, text: "" });

/** Splices at one offset keep their order. One that begins inside another keeps only what it adds. */
export function applySplices(original: string, splices: Splice[]): string {
  let result = "";
  let at = 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start)) {
    result += original.slice(at, Math.max(at, start)) + text;
    at = Math.max(at, end);
  }
  return result + original.slice(at);
}

/** The line break of the first text that has one. */
export function lineEnding(...texts: (string | undefined)[]): string {
  return texts.map((text) => /\r\n?|\n/.exec(text ?? "")?.[0]).find(Boolean) ?? "\n";
}

const isLineBreak = (char: string | undefined): boolean => char === "\n" || char === "\r";

/** The white space before an offset, if nothing else stands before it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || isLineBreak(text[start - 1]) ? text.slice(start, offset) : undefined;
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text[start - 1])) start--;
  return start;
}

const REST_OF_LINE = /[^\r\n]*/y;

export function lineEnd(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : text.length;
}

/** Removes whole lines with the line break before them, so that a file with no last newline stays so. */
export function removeLines(text: string, start: number, end: number): Splice {
  const from = start - (indentAt(text, start)?.length ?? 0);
  const breakLength = text.endsWith("\r\n", from) ? 2 : Math.min(from, 1);
  return removal(from - breakLength, lineEnd(text, end));
}

/** Removing a file's first line leaves its line break. */
export function withoutNewFirstLine(before: string, after: string): string {
  return isLineBreak(before[0]) ? after : after.replace(/^(\r\n?|\n)/, "");
}
