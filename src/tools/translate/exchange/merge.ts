/** Turns people's work into translations to save, and problems to report. Sheets and XLIFF come here alike. */
import type { Translation } from "../save.ts";
import { assemble, type Draft, findSegment, translationCell } from "../segments/index.ts";
import type { KnownRow } from "./identify.ts";
import { judgeEdits } from "./judge-edits.ts";
import type { Present, Review } from "./present.ts";
import { digestOf } from "./stamp.ts";
import type { Place, Problem } from "./types.ts";
import type { Work } from "./work.ts";

export interface Merge {
  changes: Change[];
  approvals: Approval[];
  problems: Problem[];
  notices: string[];
}

interface Change extends Translation {
  /** The cells that changed. */
  places: Place[];
  /** Whether it replaces a translation that no stamp vouches for, and that may so be newer. */
  isBlind: boolean;
}

/** A translation that needed review, and is right as it is. */
interface Approval {
  id: string;
  locale: string;
  review: Review;
}

export function merge(work: readonly Work[], present: Present): Merge {
  const result: Merge = { changes: [], approvals: [], problems: [], notices: [] };
  for (const one of work) mergeTranslation(one, present, result);
  return result;
}

function mergeTranslation(
  { id, locale, rows, edits, approval }: Work,
  present: Present,
  result: Merge,
): void {
  const refuse = (place: Place, reason: string): void =>
    void result.problems.push({ place, id, locale, reason });
  if (!present.stateOf(id, locale)) {
    for (const { cell } of edits) refuse(cell.place, `${locale} does not need this message. Empty the cell.`);
    return;
  }
  const draft = present.draftOf(id, locale);
  const { patterns, places, hasRefusal } = judgeEdits(edits, draft, present, refuse, result.notices);
  if (patterns.size > 0) {
    const { message, reason } = assemble(draft, patterns);
    const isStamped = rows.some(({ stamp }) => stamp?.digests.has(locale));
    const isBlind = !isStamped && [...patterns.keys()].some(({ translation }) => translation);
    if (message) result.changes.push({ id, locale, message, places: places.slice(), isBlind });
    else for (const place of places) refuse(place, `${reason} A message is saved once it is whole.`);
    return;
  }

  if (edits.length > 0 && !approval && !hasRefusal && present.reviewOf(id, locale) === "fuzzy")
    result.notices.push(
      `"${id}" (${locale}) has this text already, but is fuzzy and so not in use. To confirm it, write "ok ${locale}" under "notes".`,
    );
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
