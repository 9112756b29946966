/** Finds what people did in the returned rows, and leaves the untouched cells behind. */
import { getOrCreate } from "../../../meaning/maps.ts";
import { identifyRows, type KnownRow } from "./identify.ts";
import { type Edit, isUntouched } from "./judge-cell.ts";
import { judgeSource } from "./judge-source.ts";
import { filledLocales, findMovedCells } from "./moved-cells.ts";
import type { Present } from "./present.ts";
import type { Place, Problem, ReturnedRow } from "./types.ts";

/** What the rows of one message say of one locale. */
export interface Work {
  id: string;
  locale: string;
  rows: KnownRow[];
  edits: Edit[];
  approval?: { place: Place; sourceFault: string | undefined };
}

/** The problems are those of whole rows. */
export function findWork(
  returned: Iterable<ReturnedRow>,
  present: Present,
  updateStamp = (row: KnownRow): KnownRow => row,
): { work: Work[]; problems: Problem[] } {
  const work: Work[] = [];
  const problems: Problem[] = [];
  const rowsById = identifyRows(returned, present);
  for (const [id, rows] of rowsById) {
    if (present.hasId(id)) work.push(...workInMessage(id, rows.map(updateStamp), present, problems));
    else for (const row of rows.filter(isWorthReporting)) problems.push(unknownId(row));
  }
  if (work.length === 0) return { work, problems };
  const moved = findMovedCells([...rowsById.values()].flat(), filledLocales(returned), present);
  for (const { edits } of work) for (const edit of edits) edit.moveFault = moved.get(edit.cell);
  return { work, problems };
}

/** The untouched row of a message that has been removed is no mistake, and neither is a heading among the rows. */
function isWorthReporting(row: KnownRow): boolean {
  return row.stampFault === "foreign" || row.cells.some((cell) => !isUntouched(cell, row));
}

function unknownId({ id, place, stamp }: KnownRow): Problem {
  const reason = stamp
    ? "The message has been removed or renamed since the export. Delete the row, or export again."
    : `${id === "" ? "The row has no id" : "The catalog has no message with this id"}. Correct the id, or delete the row.`;
  return { place, id, reason };
}

function workInMessage(id: string, rows: KnownRow[], present: Present, problems: Problem[]): Work[] {
  const workByLocale = new Map<string, Work>();
  const workOn = (locale: string): Work =>
    getOrCreate(workByLocale, locale, () => ({ id, locale, rows, edits: [] }));
  for (const row of rows) {
    const { ofCell, ofRow: sourceFault } = judgeSource(row, present);
    if (ofCell && row.source) problems.push({ place: row.source.place, id, reason: ofCell });
    for (const cell of row.cells)
      if (!isUntouched(cell, row)) workOn(cell.locale).edits.push({ cell, row, sourceFault });
    if (!row.approval) continue;
    const { place, locales } = row.approval;
    for (const locale of locales ?? []) workOn(locale).approval = { place, sourceFault };
    const waiting = locales ? undefined : row.cells.find(({ locale }) => present.reviewOf(id, locale));
    if (waiting)
      problems.push({ place, id, reason: `Say which locale is right, as in "ok ${waiting.locale}".` });
  }
  return [...workByLocale.values()];
}
