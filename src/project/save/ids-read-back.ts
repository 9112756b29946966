/** A syntax may take keys for the forms of one message, so a string can be in its file and yet lose its id. */
import { idOf } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import type { CatalogFile } from "../file.ts";
import type { Origin } from "../origin.ts";
import type { PlannedFile, Problem } from "./types.ts";

/**
 * Reports each id that is not among the messages of the new files.
 *
 * @param reported What the plan has found so far. An id that it left out is not named again.
 */
export function findLostIds(result: Origin, planned: PlannedFile[], reported: Problem[]): Problem[] {
  return planned.flatMap((one) =>
    withoutReported(missingIn(one, result), one.file, reported).map((id) => lostId(id, one.file)),
  );
}

/** The messages not to write, since another message takes their strings for its forms, or they take another's. */
export function findClashes(result: Origin, planned: PlannedFile[]): Problem[] {
  return planned.flatMap((one) => {
    const { file, edits } = one;
    const missing = new Set(missingIn(one, result));
    if (missing.size === 0) return [];
    const written = new Set(edits.map(({ id }) => id));
    const { items = [] } =
      result.open(file.locale).documents.find((document) => document.file === file) ?? {};
    const clashing = items.flatMap(({ id, entries }) => {
      const swallowed = entries
        .map(({ path }) => idOf(file.namespace, path))
        .filter((key) => missing.has(key));
      const isNewcomer = written.has(id) && swallowed.some((key) => !written.has(key));
      return isNewcomer ? [...swallowed, id] : swallowed;
    });
    return Array.from(new Set(clashing), (id) => lostId(id, file));
  });
}

function missingIn({ file, ids, isChanged, edits }: PlannedFile, result: Origin): string[] {
  if (!isChanged || !edits.some(({ type }) => type === "write")) return [];
  const { stored } = result.open(file.locale);
  // A form that a reference names has a bundle of its own, so its id does come back.
  return ids.filter((id) => !stored.has(id) && !result.excerpts().has(id));
}

function lostId(id: string, { path, locale }: CatalogFile): Problem {
  const sentence = `Its key is not read back as this id, as when it looks like a form of another message. Rename the key.`;
  return { error: new MessageError("unrepresentable", sentence), file: path, id, locale, isLeftOut: true };
}

/** A file format names the keys that it refuses, and not their ids, so those are counted. */
function withoutReported(missing: string[], { path }: CatalogFile, reported: Problem[]): string[] {
  if (missing.length === 0) return missing;
  const refusals = reported.filter(
    ({ file, isLeftOut, error }) => file === path && (isLeftOut || error.type === "file-error"),
  );
  const named = new Set(refusals.map(({ id }) => id));
  const others = missing.filter((id) => !named.has(id));
  return others.length > refusals.filter(({ id }) => id === undefined).length ? others : [];
}
