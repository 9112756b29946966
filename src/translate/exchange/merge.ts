/** Turns returned rows into translations to save, and problems to report. Sheets and XLIFF come here alike. */
import type { Pattern } from "../../ast/nodes.ts";
import type { Translation } from "../save.ts";
import { assemble, type Draft, findSegment, type Segment, translationCell } from "../segments/index.ts";
import { identifyRows, type KnownRow } from "./identify.ts";
import { isUntouched, judgeCell } from "./judge-cell.ts";
import { judgeSource } from "./judge-source.ts";
import { nameOf } from "./place.ts";
import type { Present, Review } from "./present.ts";
import { digestOf } from "./stamp.ts";
import type { Place, Problem, ReturnedCell, ReturnedRow } from "./types.ts";

export interface Merge {
  changes: Change[];
  approvals: Approval[];
  problems: Problem[];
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
  place: Place;
}

/** A cell that someone has changed, or that has no stamp to tell. */
interface Edit {
  cell: ReturnedCell;
  row: KnownRow;
  sourceFault: string | undefined;
}

/** What the edits of one message in one locale come to. */
interface Outcome {
  patterns: Map<Segment, Pattern>;
  places: Place[];
  refused: Set<Segment | undefined>;
}

export function merge(returned: readonly ReturnedRow[], present: Present): Merge {
  const result: Merge = { changes: [], approvals: [], problems: [] };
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
  const editsByLocale = new Map<string, Edit[]>();
  const approvals = new Map<string, { place: Place; sourceFault: string | undefined }>();
  for (const row of rows) {
    const { ofCell, ofRow: sourceFault } = judgeSource(row, present);
    if (ofCell && row.source) result.problems.push({ ...pick(row.source), id, reason: ofCell });
    for (const cell of row.cells) {
      if (isUntouched(cell, row)) continue;
      if (!editsByLocale.has(cell.locale)) editsByLocale.set(cell.locale, []);
      editsByLocale.get(cell.locale)?.push({ cell, row, sourceFault });
    }
    if (!row.approval) continue;
    const { place, locales } = row.approval;
    for (const locale of locales ?? []) approvals.set(locale, { place, sourceFault });
    const waiting = locales ? undefined : row.cells.find(({ locale }) => present.reviewOf(id, locale));
    if (waiting)
      result.problems.push({ place, id, reason: `Say which locale is right, as in "ok ${waiting.locale}".` });
  }

  for (const locale of new Set([...editsByLocale.keys(), ...approvals.keys()])) {
    const report = (place: Place, reason: string): void =>
      void result.problems.push({ place, id, locale, reason });
    const edits = editsByLocale.get(locale) ?? [];
    if (!present.needsOf(locale).has(id)) {
      for (const { cell } of edits)
        report(cell.place, `${locale} does not need this message. Empty the cell.`);
      continue;
    }
    const draft = present.draftOf(id, locale);
    const outcome = judgeEdits(edits, draft, report);
    const review = present.reviewOf(id, locale);
    const approval = review && approvals.get(locale);
    if (outcome.patterns.size > 0) {
      const change = changeOf(draft, outcome, rows, report);
      if (change) result.changes.push(change);
    } else if (approval && outcome.refused.size === 0 && draft.existing) {
      const fault = approval.sourceFault ?? explainUnseen(draft, rows);
      if (fault) report(approval.place, fault);
      else if (review === "fuzzy")
        result.changes.push({
          id,
          locale,
          message: draft.existing,
          places: [approval.place],
          isBlind: false,
        });
      else result.approvals.push({ id, locale, review, place: approval.place });
    }
  }
}

const pick = ({ place, locale }: ReturnedCell): Pick<Problem, "place" | "locale"> => ({ place, locale });

type Report = (place: Place, reason: string) => void;

function judgeEdits(edits: Edit[], draft: Draft, report: Report): Outcome {
  const outcome: Outcome = { patterns: new Map(), places: [], refused: new Set() };
  const claims = new Map<Segment, { place: Place; text: string; pattern?: Pattern }[]>();
  for (const { cell, row, sourceFault } of edits) {
    const verdict = judgeCell(cell, row, draft, sourceFault);
    if (verdict.is === "untouched") continue;
    if (verdict.is === "refused") {
      report(cell.place, verdict.reason);
      outcome.refused.add(verdict.segment);
      continue;
    }
    if (!claims.has(verdict.segment)) claims.set(verdict.segment, []);
    claims.get(verdict.segment)?.push({ ...verdict, place: cell.place });
  }

  for (const [segment, [first, ...others]] of claims) {
    const rival = others.find(({ text }) => text !== first?.text);
    if (first && rival) {
      for (const { place, text } of [first, ...others]) {
        const other = nameOf((text === first.text ? rival : first).place);
        report(place, `${other} has another translation of the same text. Keep one of them.`);
      }
      outcome.refused.add(segment);
    } else if (first?.pattern && !outcome.refused.has(segment)) {
      outcome.patterns.set(segment, first.pattern);
      outcome.places.push(first.place);
    }
  }
  return outcome;
}

function changeOf(draft: Draft, outcome: Outcome, rows: KnownRow[], report: Report): Change | undefined {
  const { id, locale } = draft;
  const { patterns, places } = outcome;
  const { message, reason } = assemble(draft, patterns);
  if (!message) {
    for (const place of places) report(place, `${reason} A message is saved once it is whole.`);
    return undefined;
  }
  const replaces = [...patterns.keys()].some(({ translation }) => translation);
  const isBlind = replaces && !rows.some(({ stamp }) => stamp?.digests.has(locale));
  return { id, locale, message, places, isBlind };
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
