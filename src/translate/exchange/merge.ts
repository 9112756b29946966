/** Turns returned rows into translations to save, and problems to report. Sheets and XLIFF come here alike. */
import type { Translation } from "../save.ts";
import { assemble, type Draft, findSegment, translationCell } from "../segments/index.ts";
import { identifyRows, type KnownRow } from "./identify.ts";
import { isUntouched } from "./judge-cell.ts";
import { type Edit, judgeEdits } from "./judge-edits.ts";
import { judgeSource } from "./judge-source.ts";
import type { Present, Review } from "./present.ts";
import { digestOf } from "./stamp.ts";
import type { Place, Problem, ReturnedRow } from "./types.ts";

export interface Merge {
  changes: Change[];
  approvals: Approval[];
  problems: Problem[];
  notices: string[];
}

export interface Change extends Translation {
  /** The cells that changed. */
  places: Place[];
  /** Whether it replaces a translation that no stamp vouches for, and that may so be newer. */
  isBlind: boolean;
}

/** A translation that needed review, and is right as it is. */
export interface Approval {
  id: string;
  locale: string;
  review: Review;
}

/** What the rows of one message say of one locale. */
interface Work {
  id: string;
  locale: string;
  rows: KnownRow[];
  edits: Edit[];
  approval?: { place: Place; sourceFault: string | undefined };
}

export function merge(returned: readonly ReturnedRow[], present: Present): Merge {
  const result: Merge = { changes: [], approvals: [], problems: [], notices: [] };
  for (const [id, rows] of identifyRows(returned, present)) {
    if (present.hasId(id)) mergeMessage(id, rows, present, result);
    else for (const row of rows.filter(isWorthReporting)) result.problems.push(unknownId(row));
  }
  return result;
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

function mergeMessage(id: string, rows: KnownRow[], present: Present, result: Merge): void {
  const workByLocale = new Map<string, Work>();
  const workOn = (locale: string): Work => {
    const work = workByLocale.get(locale) ?? { id, locale, rows, edits: [] };
    workByLocale.set(locale, work);
    return work;
  };
  for (const row of rows) {
    const { ofCell, ofRow: sourceFault } = judgeSource(row, present);
    if (ofCell && row.source) result.problems.push({ place: row.source.place, id, reason: ofCell });
    for (const cell of row.cells)
      if (!isUntouched(cell, row)) workOn(cell.locale).edits.push({ cell, row, sourceFault });
    if (!row.approval) continue;
    const { place, locales } = row.approval;
    for (const locale of locales ?? []) workOn(locale).approval = { place, sourceFault };
    const waiting = locales ? undefined : row.cells.find(({ locale }) => present.reviewOf(id, locale));
    if (waiting)
      result.problems.push({ place, id, reason: `Say which locale is right, as in "ok ${waiting.locale}".` });
  }
  for (const work of workByLocale.values()) mergeTranslation(work, present, result);
}

function mergeTranslation(
  { id, locale, rows, edits, approval }: Work,
  present: Present,
  result: Merge,
): void {
  const refuse = (place: Place, reason: string): void =>
    void result.problems.push({ place, id, locale, reason });
  if (!present.needsOf(locale).has(id)) {
    for (const { cell } of edits) refuse(cell.place, `${locale} does not need this message. Empty the cell.`);
    return;
  }
  const draft = present.draftOf(id, locale);
  const { patterns, places, hasRefusal } = judgeEdits(edits, draft, refuse, result.notices);
  if (patterns.size > 0) {
    const { message, reason } = assemble(draft, patterns);
    const isStamped = rows.some(({ stamp }) => stamp?.digests.has(locale));
    const isBlind = !isStamped && [...patterns.keys()].some(({ translation }) => translation);
    if (message) result.changes.push({ id, locale, message, places, isBlind });
    else for (const place of places) refuse(place, `${reason} A message is saved once it is whole.`);
    return;
  }

  const review = approval && present.reviewOf(id, locale);
  if (!approval || !review || !draft.existing || hasRefusal) return;
  const { place, sourceFault } = approval;
  const fault = sourceFault ?? explainUnseen(draft, rows);
  if (fault) refuse(place, fault);
  // A fuzzy text is no part of the catalog until it is saved.
  else if (review === "fuzzy")
    result.changes.push({ id, locale, message: draft.existing, places: [place], isBlind: false });
  else result.approvals.push({ id, locale, review });
}

/** An approval is for the text that its writer saw. */
function explainUnseen(draft: Draft, rows: KnownRow[]): string | undefined {
  const isStale = ({ stamp, variant, cells }: KnownRow): boolean => {
    const segment = findSegment(draft, variant);
    const shown = cells.find(({ locale }) => locale === draft.locale);
    const seen = shown ? digestOf(shown.text) : stamp?.digests.get(draft.locale);
    return Boolean(seen) && seen !== digestOf(segment ? translationCell(segment) : "");
  };
  return rows.some(isStale)
    ? "The translation has changed in the catalog since the export. Export again, and review the new one."
    : undefined;
}
