/** A label names a case with a word for each argument, in the source's order. */
import type { Column, Key } from "../../../meaning/matcher.ts";
import type { Draft, Segment } from "./types.ts";

/**
 * The catch-all is `other`, or `*` where `other` is a key too. Several selectors on one argument share a word.
 *
 * @param rows The keys of every segment of the message.
 */
export function labelsOf(
  rows: Key[][],
  columns: readonly Column[],
  sourceColumns: readonly Column[],
): string[] {
  const args = [...new Set([...sourceColumns, ...columns].map(({ arg }) => arg))];
  const groups = args
    .map((arg) => columns.flatMap((column, index) => (column.arg === arg ? index : [])))
    .filter((indexes) => indexes.length > 0);
  const catchAlls = groups.map((indexes) =>
    rows.some((keys) => indexes.some((index) => keys[index] === "other")) ? "*" : "other",
  );
  const labelOf = (keys: Key[], isFull: boolean): string =>
    groups
      .map((indexes, at) => {
        const words = indexes.map((index) => keys[index]).filter((key) => isFull || key !== undefined);
        return words.map(spell).join("/") || catchAlls[at];
      })
      .join(" ");

  const labels = rows.map((keys) => labelOf(keys, false));
  const isShared = (label: string): boolean => labels.indexOf(label) !== labels.lastIndexOf(label);
  return labels.map((label, at) => (isShared(label) ? labelOf(rows[at] as Key[], true) : label));
}

function spell(key: Key): string {
  if (key === undefined) return "*";
  return /^[\p{L}\p{M}\p{N}_.+-]+$/u.test(key) ? key : JSON.stringify(key);
}

/** A label without what a person or a sheet adds: capitals, commas, `=` before a number, a sample in brackets. */
export function normalLabel(label: string): string {
  return withoutSample(label)
    .toLowerCase()
    .split(/[\s,;]+/)
    .map((word) => word.replace(/^'?=/, ""))
    .filter(Boolean)
    .join(" ");
}

function withoutSample(label: string): string {
  return label
    .normalize()
    .replace(/\([^()"]*\)(?=[^"()]*$)/, "")
    .trim();
}

/** The segment that a label names, as it was written or as someone typed it. */
export function findSegment({ segments }: Pick<Draft, "segments">, label: string): Segment | undefined {
  const readings = [
    (text: string) => text,
    withoutSample,
    normalLabel,
    (text: string) => normalLabel(text).replaceAll("*", "other"),
  ];
  for (const read of readings) {
    const wanted = read(label);
    const found = segments.filter((segment) => read(segment.label) === wanted);
    if (found.length === 1) return found[0];
  }
  // Japanese has one text for a plural, which a file may hold as a plain message.
  const isGeneral = (text: string): boolean => /^(other|\*)?$/.test(normalLabel(text));
  const [only, ...others] = segments;
  return only && others.length === 0 && isGeneral(only.label) && isGeneral(label) ? only : undefined;
}
