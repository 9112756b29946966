/** A translation that its file holds back for review, as PO does a fuzzy one, is no message. Yet it is someone's work. */
import { idOf } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import { asReviewed } from "../as-reviewed.ts";
import { contextOf, type Document, indexById, openDocument } from "../document.ts";
import { messageOf } from "../entry.ts";
import { applyEdits } from "./apply.ts";
import { type Outcome, overwrite } from "./approach.ts";
import { isUnchanged } from "./edits.ts";
import { withText } from "./splice.ts";
import type { PlannedFile, Problem, Save, Writing } from "./types.ts";

/** Makes a file hold the catalog's messages and, where it can hold them back, those texts too. */
export function overwriteWithUnreviewed(start: Document, save: Save, writing: Writing): Outcome {
  const { format, text } = start.file;
  const context = contextOf({ ...start, reading: writing.reading });
  const holdsBack = format.markForReview && !format.showsUnreviewed?.(text, context);
  const wanted = new Map(writing.target.wanted);
  const ids = new Set<string>();
  for (const [id, stored] of holdsBack ? indexById(save.findOriginals(writing.target)) : []) {
    const place = wanted.get(id);
    const message = place && !place.message && messageOf(asReviewed(stored));
    if (!message) continue;
    wanted.set(id, { ...place, message });
    ids.add(id);
  }

  const target = { ...writing.target, wanted };
  const approach = overwrite(start, target, save);
  // Such a text often suits an older source. That is for its reviewer, and stops no save.
  const report = (problem: Problem): void =>
    writing.report(
      ids.has(problem.id ?? "") && !problem.isLeftOut ? { ...problem, isNotice: true } : problem,
    );
  return { approach, file: applyEdits(approach, { ...writing, target, report }), target };
}

function markedIn({ file, warnings = [] }: Document): string[] {
  return warnings.flatMap(({ rule, leaf }) =>
    rule === "needs-review" ? idOf(file.namespace, leaf.path) : [],
  );
}

/** Writing a translation takes it for finished. One that is only converted still awaits its review. */
export function withReviewMarks(outcome: Outcome, save: Save, writing: Writing): Outcome {
  const { file } = outcome;
  if (!file?.format.markForReview || (save.isInPlace && !save.changesSyntax)) return outcome;
  const originals = save.findOriginals(writing.target);
  const marked = new Set(originals.flatMap(markedIn));
  if (marked.size === 0) return outcome;

  const stored = indexById(originals);
  const wasEdited = (id: string): boolean => {
    const [message, before] = [writing.target.wanted.get(id)?.message, stored.get(id)];
    if (!message || !before) return false;
    return asReviewed(before) !== undefined || (!save.changesSyntax && !isUnchanged(message, before));
  };
  const written = openDocument(file, writing.reading);
  for (const id of markedIn(written)) marked.delete(id);
  const due = written.items.filter(
    ({ id, entries }) => marked.has(id) && entries.some(({ value }) => value) && !wasEdited(id),
  );
  const text = file.format.markForReview(
    file.text,
    due.map(({ entries }) => entries[0]),
  );
  return { ...outcome, file: withText(written, text, writing) };
}

/** The texts that are in no new file. */
export function findLostUnreviewed(
  { originals, catalog, isInPlace, changesSyntax }: Save,
  files: PlannedFile[],
): Problem[] {
  if (isInPlace && !changesSyntax) return [];
  const carried = new Set(files.map(({ original }) => original));
  const known = new Set(catalog.bundles.map(({ id }) => id));
  return originals.flatMap((document) => {
    const { file, locale, items } = document;
    const held = carried.has(document)
      ? []
      : items.filter((item) => asReviewed({ item, document }) && known.has(item.id));
    if (held.length === 0) return [];
    const own = files.filter((planned) => planned.file.locale === locale);
    const written = new Set(own.flatMap(({ ids }) => ids));
    const sentence =
      "The text of its fuzzy translation is left out, since the new files have no state for one that awaits review.";
    return held
      .filter(({ id }) => !written.has(id))
      .map(
        ({ id }): Problem => ({
          error: new MessageError("unrepresentable", sentence),
          file: file.path,
          id,
          locale,
          isNotice: true,
        }),
      );
  });
}
