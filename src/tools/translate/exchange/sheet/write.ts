/** The table that translators get. */
import { directionOf } from "../../../../registry/locale.ts";
import type { Column, Table, TableCell } from "../../sheet-files/index.ts";
import type { Outgoing, OutgoingCell, OutgoingRow } from "../types.ts";
import { headingFor } from "./locale-headings.ts";
import { writeSeal } from "./seal.ts";

export function tableOf({ sourceLocale, locales, rows }: Outgoing): Table {
  const columnFor = (locale: string): Column => ({
    title: headingFor(locale),
    kind: locale === sourceLocale ? "source" : "translation",
    isRightToLeft: directionOf(locale) === "rtl",
  });
  return {
    columns: [
      { title: "id", kind: "id" },
      { title: "variant", kind: "variant" },
      { title: "description", kind: "note" },
      ...[sourceLocale, ...locales].map(columnFor),
      { title: "notes", kind: "note" },
      { title: "stamp", kind: "stamp" },
    ],
    rows: Array.from(rows, (row) => {
      const { description = "" } = row;
      const notes = notesOf(row);
      return [
        { text: row.id },
        { text: variantWithSamples(row) },
        { text: description },
        { text: row.source },
        ...locales.map((locale) => cellOf(row.cells.get(locale))),
        { text: notes },
        { text: row.stamp + writeSeal(description, notes, locales) },
      ];
    }),
  };
}

function cellOf(cell: OutgoingCell | undefined): TableCell {
  if (!cell) return { text: "", mark: "unneeded" };
  const isMissing = cell.text === "" && !cell.isOptional;
  return isMissing ? { text: "", mark: "missing" } : { text: cell.text };
}

/** `few (2)`, or where the locales differ, `few (pl ru: 2; ar: 3)`. */
function variantWithSamples({ variant, cells }: OutgoingRow): string {
  const localesBySample = new Map<number, string[]>();
  for (const [locale, { sample }] of cells) {
    if (sample === undefined || `${sample}` === variant) continue;
    localesBySample.set(sample, [...(localesBySample.get(sample) ?? []), locale]);
  }
  const samples = Array.from(localesBySample, ([sample, locales]) =>
    localesBySample.size === 1 ? `${sample}` : `${locales.join(" ")}: ${sample}`,
  );
  return samples.length === 0 ? variant : `${variant} (${samples.join("; ")})`;
}

function notesOf({ cells }: OutgoingRow): string {
  const lines: string[] = [];
  for (const [locale, { notes, isInReview }] of cells) {
    for (const note of notes) lines.push(`${locale}: ${note}`);
    if (isInReview)
      lines.push(`${locale}: If it is right as it is, write "ok ${locale}" on a new line here.`);
  }
  return lines.join("\n");
}
