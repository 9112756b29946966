/** How a file breaks its long strings, and strings written that way. */
import type { Field, PoEntry } from "./scan.ts";
import { quote } from "./strings.ts";

/** That of gettext's tools. */
export const USUAL_WIDTH = 79;
export const NO_WRAPPING = Number.POSITIVE_INFINITY;
/** In the place of a width: not even a line break in a string begins a new line. */
export const SINGLE_LINE = 0;
/** A line may end this much short of the width, for want of room for the next word. */
const SLACK = 10;

/** The width that most long strings show. Gives nothing for a file that has none. */
export function widthOf(text: string, entries: PoEntry[]): number | undefined {
  const lastColumns: number[] = [];
  let unwrapped = 0;
  for (const { msgid, msgstr } of entries) {
    for (const field of [msgid, ...msgstr]) {
      const lines = linesOf(text, field);
      const wrapped = lines.slice(0, -1).filter((line) => line.endsWith(' "'));
      if (wrapped.length > 0)
        lastColumns.push(wrapped.reduce((most, line) => Math.max(most, line.length), 0));
      else if (lines.some((line) => line.length > USUAL_WIDTH + 1 && line.includes(" ", line.indexOf('"'))))
        unwrapped++;
    }
  }
  if (unwrapped > lastColumns.length) return NO_WRAPPING;
  const widest = lastColumns.sort((a, b) => a - b)[Math.floor(lastColumns.length * 0.95)];
  return widest !== undefined && widest > USUAL_WIDTH - SLACK && widest <= USUAL_WIDTH ? USUAL_WIDTH : widest;
}

function linesOf(text: string, { keywordStart, end }: Field): string[] {
  return text.slice(keywordStart, end).split(/\r\n?|\n/);
}

/** As gettext's tools do it: on one line if it fits, and else from the next line on, with a break after each `\n`. */
export function fieldLines(keyword: string, value: string, width: number): string[] {
  const paragraphs = value.split(/(?<=\n)/);
  const line = `${keyword} ${quote(value)}`;
  if (width === SINGLE_LINE || (paragraphs.length <= 1 && line.length <= width)) return [line];
  const lines = paragraphs.flatMap((paragraph) => wrap(paragraph, width));
  return [`${keyword} ""`, ...lines];
}

export function wrap(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of paragraph.split(/(?<= )(?! )/).map((one) => quote(one).slice(1, -1))) {
    if (line !== "" && line.length + word.length + 2 > width) {
      lines.push(`"${line}"`);
      line = "";
    }
    line += word;
  }
  return [...lines, `"${line}"`];
}
