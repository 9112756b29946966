/** Lays a catalog out in rows: one for each variant that some locale needs. */
import { memoize } from "../../../meaning/memoize.ts";
import type { Judged } from "../../check/verdict.ts";
import { type Draft, type Segment, sourceCell, translationCell } from "../segments/index.ts";
import type { Present, Review } from "./present.ts";
import { writeStamp } from "./stamp.ts";
import type { OutgoingCell, OutgoingRow } from "./types.ts";

interface RowOptions {
  locales: readonly string[];
  /** Only the messages on which some locale has work to do. */
  onlyMissing: boolean;
  /** Those of `check`. */
  findings: readonly Judged[];
  /** For a message that cannot be translated. */
  onLeftOut(id: string, reason: string): void;
}

/** A translation with one of these findings lacks a form. */
const GAP_RULES = ["empty-translation", "missing-plural-category", "missing-variant", "missing-context"];

/** An empty cell or a note on review says as much, in words for a translator. */
const RULES_SHOWN_OTHERWISE = ["empty-translation", "needs-review", "outdated-translation"];
const isNoteworthy = ({ rule }: Judged): boolean => !RULES_SHOWN_OTHERWISE.includes(rule);

const REVIEW_NOTES: Record<Review, string> = {
  fuzzy: "This translation is marked fuzzy, so it is not in use.",
  marked: "This translation is marked for review.",
  outdated: "The source has changed since this was translated.",
};

export function* rowsOf(present: Present, options: RowOptions): Generator<OutgoingRow> {
  const { locales, onlyMissing, onLeftOut } = options;
  const findingsOf = indexFindings(options.findings);
  const hasWork = (id: string, locale: string): boolean =>
    present.stateOf(id, locale) !== "translated" ||
    present.reviewOf(id, locale) !== undefined ||
    findingsOf(id, locale).some(({ rule, isFault }) => isFault || GAP_RULES.includes(rule));
  const notesOn = (id: string, locale: string): string[] =>
    findingsOf(id, locale)
      .filter(isNoteworthy)
      .map(({ message }) => message);

  const needed = locales.map(present.neededIds);
  for (const id of interleave(needed)) {
    const needing = locales.filter((_, index) => needed[index]?.has(id));
    if (onlyMissing && !needing.some((locale) => hasWork(id, locale))) continue;
    const source = present.bareCellOf(id, present.sourceLocale);
    const messages = needing.map((locale) => {
      const message = bareMessageOf(id, locale, source, present) ?? draftedMessageOf(id, locale, present);
      annotate(message, notesOn(id, locale), present.reviewOf(id, locale));
      return message;
    });
    const problem = messages.find((message) => message.problem)?.problem;
    if (problem) onLeftOut(id, problem);

    const isOneRow = messages.every(({ labels }) => labels === NO_VARIANTS);
    for (const variant of isOneRow ? NO_VARIANTS : interleave(messages.map(({ labels }) => labels))) {
      const cells = new Map<string, OutgoingCell>();
      for (const message of messages) {
        const cell = message.cells[message.labels.lastIndexOf(variant)];
        if (cell) cells.set(message.locale, cell);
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
      yield { id, variant, description: messages[0]?.description, source, cells, stamp };
    }
  }
}

function indexFindings(findings: readonly Judged[]): (id: string, locale: string) => Judged[] {
  const inLocale = memoize(() => new Map<string, Judged[]>());
  for (const finding of findings) {
    const { id, locale, rule, excuse } = finding;
    if (id === undefined || locale === undefined || rule === "missing-translation" || excuse === "ignored")
      continue;
    inLocale(locale).set(id, [...(inLocale(locale).get(id) ?? []), finding]);
  }
  return (id, locale) => inLocale(locale).get(id) ?? [];
}

/** One message in one locale. */
interface OutgoingMessage extends Pick<Draft, "locale" | "description" | "problem"> {
  /** One for each cell. */
  labels: readonly string[];
  cells: OutgoingCell[];
}

const NO_VARIANTS = [""];

/** The fast path beside `draftedMessageOf`. */
function bareMessageOf(
  id: string,
  locale: string,
  source: string | undefined,
  present: Present,
): OutgoingMessage | undefined {
  const text = source && present.bareCellOf(id, locale);
  if (!source || text === undefined) return undefined;
  const segment = (): Segment => present.draftOf(id, locale).segments[0] as Segment;
  const cell = { segment, sample: undefined, isOptional: false, source, text, isInReview: false, notes: [] };
  return { locale, description: present.descriptionOf(id), labels: NO_VARIANTS, cells: [cell] };
}

function draftedMessageOf(id: string, locale: string, present: Present): OutgoingMessage {
  const { segments, translationError, description, problem } = present.draftOf(id, locale);
  const cells = segments.map(
    (segment): OutgoingCell => ({
      segment: () => segment,
      sample: segment.sample,
      isOptional: segment.isOptional,
      source: sourceCell(segment),
      text: translationCell(segment),
      isInReview: false,
      notes: [],
    }),
  );
  if (translationError) {
    const strings = present.storedIn(id, locale)?.item.entries.map(({ value }) => value);
    const written = strings?.join(" | ");
    cells[0]?.notes.push(
      `The translation is broken, so write it anew.${written ? ` It is: ${written}` : ""}`,
    );
  }
  return { locale, description, problem, labels: segments.map(({ label }) => label), cells };
}

/** What is said of the whole message stands with its first cell. */
function annotate({ cells }: OutgoingMessage, notes: string[], review: Review | undefined): void {
  cells[0]?.notes.unshift(...notes);
  for (const cell of cells) {
    if (review === undefined || cell.text === "") continue;
    cell.isInReview = true;
    cell.notes.push(REVIEW_NOTES[review]);
  }
}

/**
 * A row has one source cell, and the first locale decides it. Another may have to translate another text there:
 * Russian's `one` holds 21, so it cannot follow "One file". That locale gets a note.
 */
function chooseSource(cells: ReadonlyMap<string, OutgoingCell>): string {
  let chosen: string | undefined;
  for (const { source, notes } of cells.values()) {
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
