/** A syntax may take keys for the forms of one message, so a string can be in its file and yet lose its id. */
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
  const sentence = `Its key is not read back as this id, as when it looks like a form of another message. Rename the key.`;
  return planned
    .filter(({ isChanged, edits }) => isChanged && edits.some(({ type }) => type === "write"))
    .flatMap(({ file, ids }) => {
      const { locale, path } = file;
      const { stored } = result.open(locale);
      // A form that a reference names has a bundle of its own, so its id does come back.
      const missing = ids.filter((id) => !stored.has(id) && !result.excerpts().has(id));
      return withoutReported(missing, file, reported).map(
        (id): Problem => ({
          error: new MessageError("unrepresentable", sentence),
          file: path,
          id,
          locale,
          isLeftOut: true,
        }),
      );
    });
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
