/**
 * Finds cells that a sort or a shift of one column has taken out of their rows. Such a cell has a text that has
 * gone from another cell. A text that is merely used again has not gone, so it does not count.
 */
import { getOrCreate } from "../../../meaning/maps.ts";
import { findSegment, translationCell } from "../segments/index.ts";
import type { KnownRow } from "./identify.ts";
import type { Present } from "./present.ts";
import { digestOf } from "./stamp.ts";
import type { ReturnedCell, ReturnedRow } from "./types.ts";

/** A cell that is not as it was, with the digests of both texts. One that was emptied has no `cell`. */
interface Difference {
  row: KnownRow;
  locale: string;
  cell: ReturnedCell | undefined;
  before: string;
  after: string;
}

const REMEDY =
  "Undo that, and sort only whole rows. To swap two texts on purpose, change one, import it, and export again.";

/** By worksheet, the locales whose column is not empty. */
type Filled = ReadonlyMap<string | undefined, ReadonlySet<string>>;

export function filledLocales(rows: Iterable<ReturnedRow>): Filled {
  const bySheet = new Map<string | undefined, Set<string>>();
  for (const { place, cells } of rows) {
    const locales = getOrCreate(bySheet, place.sheet, () => new Set());
    for (const { locale } of cells) locales.add(locale);
  }
  return bySheet;
}

/** Says of each such cell why it is not saved. */
export function findMovedCells(
  rows: readonly KnownRow[],
  filled: Filled,
  present: Present,
): Map<ReturnedCell, string> {
  const moves = [...filled].flatMap(([sheet, locales]) => {
    // XLIFF has no columns to sort.
    const own = rows.filter(({ place }) => place.sheet === sheet && place.column !== undefined);
    return [...explainMoves(differencesIn(own, locales, present))];
  });
  return new Map(moves);
}

function differencesIn(
  rows: readonly KnownRow[],
  locales: ReadonlySet<string>,
  present: Present,
): Difference[] {
  const differences: Difference[] = [];
  for (const row of rows) {
    for (const locale of locales) {
      const cell = row.cells.find((one) => one.locale === locale);
      const after = digestOf(cell?.text ?? "");
      // With no stamp, the catalog stands for the export, and an empty cell says nothing.
      const before = row.stamp?.digests.get(locale) ?? (cell ? digestInCatalog(row, locale, present) : "");
      if (before !== after) differences.push({ row, locale, cell, before, after });
    }
  }
  return differences;
}

function digestInCatalog({ id, variant }: KnownRow, locale: string, present: Present): string {
  if ((present.stateOf(id, locale) ?? "missing") === "missing") return "";
  const segment = findSegment(present.draftOf(id, locale), variant);
  return segment ? digestOf(translationCell(segment)) : "";
}

function* explainMoves(differences: readonly Difference[]): Generator<[ReturnedCell, string]> {
  const gone = new Map(differences.filter(({ before }) => before).map((one) => [one.before, one]));
  const origins = new Map<Difference, Difference>();
  for (const one of differences) {
    const origin = gone.get(one.after);
    if (origin && !hasSameSource(one, origin)) origins.set(one, origin);
  }
  // One word may pass to another message, while its own gets a new one. A move leaves a gap, or another moved text.
  const isCertain = (origin: Difference): boolean => origin.after === "" || origins.has(origin);

  for (const locale of new Set(Array.from(origins.keys(), (one) => one.locale))) {
    const column = differences.filter((one) => one.locale === locale);
    const moves = column.flatMap((one) => origins.get(one) ?? []);
    const movedTexts = new Set(moves.map(({ before }) => before)).size;
    const goneTexts = new Set(column.flatMap(({ before }) => before || [])).size;
    // Then what was newly typed has moved as well, and nothing shows from where.
    const isWholeColumn = 2 * movedTexts >= goneTexts && (movedTexts > 1 || moves.some(isCertain));
    for (const one of column) {
      const origin = origins.get(one);
      if (!one.cell) continue;
      if (origin && (isWholeColumn || isCertain(origin))) {
        const from = origin.row.place.line;
        const what = `This is the ${origin.locale} text of row ${from}, so cells were sorted or shifted without their rows.`;
        yield [one.cell, `${what} ${REMEDY}`];
      } else if (isWholeColumn)
        yield [one.cell, `Other cells of this column were sorted or shifted without their rows. ${REMEDY}`];
    }
  }
}

/** Two messages with one source may well share a translation. */
function hasSameSource({ row, locale }: Difference, other: Difference): boolean {
  const isSameForm = locale === other.locale && row.variant === other.row.variant;
  return isSameForm && row.stamp !== undefined && row.stamp.source === other.row.stamp?.source;
}
