/** Lays a catalog out in rows: one for each variant that some locale needs. */
import type { Diagnostic } from "../../../project/types.ts";
import { type Draft, sourceCell, translationCell } from "../segments/index.ts";
import type { Present, Review } from "./present.ts";
import { writeStamp } from "./stamp.ts";
import type { OutgoingCell, OutgoingRow } from "./types.ts";

export interface RowOptions {
  locales: readonly string[];
  /** Only the messages on which some locale has work to do. */
  onlyMissing: boolean;
  /** Those of `check`. */
  findings: readonly Diagnostic[];
  /** For a message that cannot be translated. */
  onLeftOut(id: string, reason: string): void;
}

/** A translation with one of these findings lacks a form. */
const GAP_RULES = ["empty-translation", "missing-plural-category", "missing-variant"];

/** An empty cell or a note on review says as much, in words for a translator. */
const RULES_SHOWN_OTHERWISE = ["empty-translation", "needs-review", "outdated-translation"];
const isNoteworthy = ({ rule }: Diagnostic): boolean => !RULES_SHOWN_OTHERWISE.includes(rule);

const REVIEW_NOTES: Record<Review, string> = {
  fuzzy: "This translation is marked fuzzy, so it is not in use.",
  marked: "This translation is marked for review.",
  outdated: "The source has changed since this was translated.",
};

export function* rowsOf(present: Present, options: RowOptions): Generator<OutgoingRow> {
  const { locales, onlyMissing, onLeftOut } = options;
  const findingsOf = indexFindings(options.findings);
  const hasWork = (id: string, locale: string): boolean =>
    present.needsOf(locale).get(id) !== "translated" ||
    present.reviewOf(id, locale) !== undefined ||
    findingsOf(id, locale).some(({ rule, severity }) => severity === "error" || GAP_RULES.includes(rule));

  for (const id of interleave(locales.map((locale) => present.needsOf(locale).keys()))) {
    const needing = locales.filter((locale) => present.needsOf(locale).has(id));
    if (onlyMissing && !needing.some((locale) => hasWork(id, locale))) continue;
    const drafts = needing.map((locale) => present.draftOf(id, locale));
    const problem = drafts.find((draft) => draft.problem)?.problem;
    if (problem) onLeftOut(id, problem);

    const cellsByLocale = drafts.map((draft) => cellsOf(draft, present, findingsOf(id, draft.locale)));
    for (const variant of interleave(cellsByLocale.map((cells) => cells.keys()))) {
      const cells = new Map<string, OutgoingCell>();
      for (const [index, locale] of needing.entries()) {
        const cell = cellsByLocale[index]?.get(variant);
        if (cell) cells.set(locale, cell);
      }
      const source = chooseSource(cells);
      const stamp = writeStamp({ id, variant }, present.sourceDigestOf(id) ?? "", [
        { locale: present.sourceLocale, text: source },
        ...locales.map((locale) => ({
          locale,
          text: cells.get(locale)?.text ?? "",
          isInReview: cells.get(locale)?.isInReview,
        })),
      ]);
      yield { id, variant, description: drafts[0]?.description, source, cells, stamp };
    }
  }
}

function indexFindings(findings: readonly Diagnostic[]): (id: string, locale: string) => Diagnostic[] {
  const index = new Map<string, Diagnostic[]>();
  for (const finding of findings) {
    if (finding.id === undefined || finding.rule === "missing-translation") continue;
    const key = `${finding.locale} ${finding.id}`;
    index.set(key, [...(index.get(key) ?? []), finding]);
  }
  return (id, locale) => index.get(`${locale} ${id}`) ?? [];
}

/** By label. What is said of the whole message stands with its first segment. */
function cellsOf(draft: Draft, present: Present, findings: Diagnostic[]): Map<string, OutgoingCell> {
  const { id, locale, segments, translationError } = draft;
  const review = present.reviewOf(id, locale);
  const cells = new Map<string, OutgoingCell>();
  for (const segment of segments) {
    const text = translationCell(segment);
    const isInReview = review !== undefined && text !== "";
    const notes = cells.size === 0 ? findings.filter(isNoteworthy).map(({ message }) => message) : [];
    if (translationError && cells.size === 0) {
      const written = present
        .storedIn(id, locale)
        ?.item.entries.map(({ value }) => value)
        .join(" | ");
      notes.push(`The translation is broken, so write it anew.${written ? ` It is: ${written}` : ""}`);
    }
    if (isInReview) notes.push(REVIEW_NOTES[review]);
    cells.set(segment.label, { segment, text, isInReview, notes });
  }
  return cells;
}

/**
 * A row has one source cell, and the first locale decides it. Another may have to translate another text there:
 * Russian's `one` holds 21, so it cannot follow "One file". That locale gets a note.
 */
function chooseSource(cells: ReadonlyMap<string, OutgoingCell>): string {
  let chosen: string | undefined;
  for (const { segment, notes } of cells.values()) {
    const source = sourceCell(segment);
    chosen ??= source;
    if (source !== chosen) notes.unshift(`Here the source is: ${source}`);
  }
  return chosen ?? "";
}

/** Joins lists, each in its own order. An item that earlier lists lack goes before the next one that they have. */
function interleave(lists: Iterable<string>[]): string[] {
  let joined: string[] = [];
  for (const list of lists) {
    const known = new Set(joined);
    const before = new Map<string, string[]>();
    let waiting: string[] = [];
    for (const item of list) {
      if (!known.has(item)) waiting.push(item);
      else if (waiting.length > 0) {
        before.set(item, waiting);
        waiting = [];
      }
    }
    if (before.size > 0) joined = joined.flatMap((item) => [...(before.get(item) ?? []), item]);
    joined = joined.concat(waiting);
  }
  return joined;
}
