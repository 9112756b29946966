/** Edits to a text, and what they need to know of its lines. */

export type Splice = [start: number, end: number, text: string];

/** Splices at one offset keep their order. One that begins inside another keeps only what it adds. */
export function applySplices(text: string, splices: Splice[]): string {
  let result = "";
  let at = 0;
  for (const [start, end, insert] of splices.toSorted((a, b) => a[0] - b[0])) {
    result += text.slice(at, Math.max(at, start)) + insert;
    at = Math.max(at, end);
  }
  return result + text.slice(at);
}

export function lineEnding(...texts: (string | undefined)[]): string {
  return texts.map((text) => /\r\n?|\n/.exec(text ?? "")?.[0]).find(Boolean) ?? "\n";
}

/** The white space before an offset, if nothing else stands before it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || /[\r\n]/.test(text[start - 1] as string) ? text.slice(start, offset) : undefined;
}

const REST_OF_LINE = /[^\r\n]*/y;

export function lineEnd(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : text.length;
}

/** Removes whole lines with the line break before them, so that a file with no last newline stays so. */
export function removeLines(text: string, start: number, end: number): Splice {
  const from = start - (indentAt(text, start)?.length ?? 0);
  return [from - (text.endsWith("\r\n", from) ? 2 : Math.min(from, 1)), lineEnd(text, end), ""];
}

/** Removing a file's first line leaves its line break. */
export function withoutNewFirstLine(before: string, after: string): string {
  return /^[\r\n]/.test(before) ? after : after.replace(/^(\r\n?|\n)/, "");
}
