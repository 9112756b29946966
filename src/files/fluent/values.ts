/** A value is a pattern as it is written, without the indentation that only holds it in its entry. */
import type * as Ftl from "@fluent/syntax";
import { beginsSyntax, parseResource } from "../../libraries/fluent/resource.ts";
import type { Leaf } from "../types.ts";

/** How a value stands in its file. */
interface Manner {
  /** Whether it begins on the line after its `=`. */
  isBlock: boolean;
  /** That of its further lines. */
  indent: string;
}

export interface Value extends Manner {
  value: string;
  start: number;
  end: number;
}

interface Line {
  text: string;
  spaces: number;
  /** A first line that follows its `=` has no indentation, and that of a line in a placeable is no text. */
  place: "after-equals" | "text" | "placeable";
}

export function readValue(text: string, pattern: Ftl.Pattern): Value {
  let { start, end } = pattern.span as Ftl.Span;
  while (end > start && " \r\n".includes(text[end - 1] as string)) end--;
  const isBlock = text[start - 1] === "\n";
  const written = text.slice(start, end);
  if (!isBlock && !written.includes("\n")) return { value: written, start, end, isBlock, indent: "" };

  const lines = linesOf(written, start, isBlock, pattern);
  const ofText = leastIndent(lines, "text");
  const ofAll = Math.min(ofText, leastIndent(lines, "placeable"));
  const cuts = { "after-equals": 0, text: ofText, placeable: ofAll };
  const value = lines.map(({ text, spaces, place }) =>
    spaces === text.length ? "" : text.slice(cuts[place]),
  );
  if (isBlock) start += ofText;
  return {
    value: value.join("\n"),
    start,
    end,
    isBlock,
    indent: " ".repeat(Number.isFinite(ofAll) ? ofAll : 0),
  };
}

function linesOf(written: string, start: number, isBlock: boolean, { elements }: Ftl.Pattern): Line[] {
  const placeables = elements.flatMap(({ type, span }) => (type === "Placeable" && span) || []);
  let next = 0;
  let offset = start;
  return written.split("\n").map((line, index): Line => {
    while ((placeables[next]?.end ?? Number.POSITIVE_INFINITY) <= offset) next++;
    const isInside = (placeables[next]?.start ?? offset) < offset;
    offset += line.length + 1;
    const text = line.endsWith("\r") ? line.slice(0, -1) : line;
    const place = index === 0 && !isBlock ? "after-equals" : isInside ? "placeable" : "text";
    return { text, spaces: text.search(/[^ ]|$/), place };
  });
}

function leastIndent(lines: Line[], place: Line["place"]): number {
  const counted = lines.filter((line) => line.place === place && line.spaces < line.text.length);
  return counted.reduce((least, { spaces }) => Math.min(least, spaces), Number.POSITIVE_INFINITY);
}

/** Each line of a value is the end of a line in the file. */
export function offsetInValue(text: string, { value, start, end }: Leaf, index: number): number {
  const written = text.slice(start, end).split("\n");
  let offset = start;
  let rest = index;
  for (const [number, line] of String(value).split("\n").entries()) {
    const whole = written[number] ?? "";
    if (rest <= line.length) return offset + whole.replace(/\r$/, "").length - line.length + rest;
    rest -= line.length + 1;
    offset += whole.length + 1;
  }
  return end;
}

function layOut(value: string, { isBlock, indent }: Manner): string {
  return (isBlock ? `\n${value}` : ` ${value}`).replace(/\n(?!\n)/g, `\n${indent}`);
}

/** The value of an entry that has this after its `=`, if that is all one pattern. */
function readBack(written: string): string | undefined {
  const text = `m =${written}`;
  const [entry, ...others] = parseResource(text).body;
  const isWhole = entry?.type === "Message" && entry.attributes.length === 0 && others.length === 0;
  return isWhole && entry.value ? readValue(text, entry.value).value : undefined;
}

const usualManner = (value: string, indent: string): Manner => ({
  isBlock: value.includes("\n") && !beginsSyntax(value),
  indent,
});

/** A string as it would be read from a file, which has the same meaning. Gives nothing if it is not Fluent. */
export function normalizeValue(value: string): string | undefined {
  const isPlainText = !/[{}\r\n]|^ | $/.test(value);
  return isPlainText ? value : readBack(layOut(value, usualManner(value, " ")));
}

/**
 * Gives what follows the `=`.
 *
 * @param before The value that it replaces, whose manner is kept if it suits.
 */
export function writeValue(value: string, indent: string, before?: Value): string {
  const gainsLines = value.includes("\n") && !before?.isBlock && !before?.value.includes("\n");
  const kept = before && !gainsLines ? layOut(value, before) : undefined;
  return kept !== undefined && readBack(kept) === value ? kept : layOut(value, usualManner(value, indent));
}
