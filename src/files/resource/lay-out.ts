/** One layout for a resource's lines. Comments and metadata keep their text, and a value its meaning. */
import { lineEnding } from "../splice.ts";
import type { FileFormat, Leaf } from "../types.ts";
import { readValue, writeId, writeValue } from "./escapes.ts";
import { parseResource } from "./parse.ts";
import { scanLines } from "./scanner.ts";

const INDENT = "  ";
const HEX_ESCAPE_OR_PAIR = /\\(?:x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{6}|.)/gis;
const WRAPPED_LINE = /(?<!\\)(?:\\\\)*\\\r?\n/;

export const layOutResource: NonNullable<FileFormat["layOut"]> = (text, layOutMessage) => {
  const newline = lineEnding(text);
  const { sections } = parseResource(text);
  /** Each by where its line ends. */
  const rewritten = new Map<number, string>();
  const apart = new Set<number>();
  for (const { path, start, end, entries } of sections) {
    if (path.length > 0) rewritten.set(end, `[${writeId(path)}]`);
    if (path.length > 0) apart.add(start);
    else if (end > 0 && entries[0]) apart.add(entries[0].start);
    for (const { leaf } of entries) {
      const value = layOutMessage(leaf);
      const written =
        value === undefined
          ? text.slice(leaf.keyStart, leaf.end)
          : `${writeId(leaf.path.slice(path.length))} =${respell(text, leaf, value, newline)}`;
      rewritten.set(leaf.end, written);
    }
  }
  const lines = Array.from(scanLines(text), ({ start, end, isApart }, index) => {
    const gap = index > 0 && (isApart || apart.has(start)) ? newline : "";
    return gap + (rewritten.get(end) ?? trimmed(text.slice(start, end))) + newline;
  });
  return lines.join("");
};

/** White space at the end of metadata is part of its value. */
const trimmed = (line: string): string => (line.startsWith("@") ? line : line.trimEnd());

/** What follows the `=`. Where its author wrapped a line or spelled a character as an escape, that stays. */
function respell(text: string, leaf: Leaf, value: string, newline: string): string {
  const raw = text.slice(leaf.start, leaf.end);
  if (WRAPPED_LINE.test(raw) || (value === leaf.value && !value.includes("\n")))
    return indented(raw, newline);
  const escapes = new Map((raw.match(HEX_ESCAPE_OR_PAIR) ?? []).map((found) => [readValue(found), found]));
  return writeValue(value, INDENT, newline).replace(/[^\0-\x7f]/gu, (char) => escapes.get(char) ?? char);
}

function indented(raw: string, newline: string): string {
  const lines = raw.split(/\r?\n[ \t]*/);
  return lines.length > 1 ? lines.map((line) => newline + INDENT + line).join("") : raw && ` ${raw}`;
}
