/** Shows a place in a file, on a terminal or in a page's overlay. */
import { createRequire } from "node:module";

const EXCERPT_WIDTH = 100;

/** A line, cut to the part around a range, with that range marked below it. */
export function markLine(
  line: string,
  column: number,
  length: number,
  paint = (marks: string): string => marks,
): [string, string] {
  const start = column - 1;
  const from = start + Math.min(length, 40) < EXCERPT_WIDTH ? 0 : start - 40;
  const to = from + EXCERPT_WIDTH;
  const before = printable((from > 0 ? "…" : "") + line.slice(from, start));
  const marked = printable(line.slice(start, Math.min(start + length, to)));
  const after = printable(line.slice(Math.min(start + length, to), to) + (to < line.length ? "…" : ""));
  return [
    before + marked + after,
    " ".repeat(widthOf(before)) + paint("^".repeat(Math.max(widthOf(marked), 1))),
  ];
}

/** Text from a catalog, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** How many columns a terminal gives a text. The library takes a while to load, and most texts do not need it. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const library: typeof import("string-width") = createRequire(import.meta.url)("string-width");
  return library.default(text);
}
