/** A syntax may take keys for the forms of one message, so a string can be in its file and yet lose its id. */
import { MessageError } from "../../ast/errors.ts";
import { documentsOf, isEmbedded } from "../document.ts";
import { type Excerpts, findExcerpts } from "../excerpts.ts";
import type { CatalogFile } from "../file.ts";
import type { Settings } from "../items.ts";
import { openLocales } from "../open-locale.ts";
import { settle } from "../settle.ts";
import type { PlannedFile, Problem, Save } from "./types.ts";

/**
 * Reads the new files as the next reader would, and reports each id that is not among their messages.
 *
 * @param reported What the plan has found so far. An id that it left out is not named again.
 */
export function findLostIds(save: Save, planned: PlannedFile[], reported: Problem[]): Problem[] {
  const written = planned.filter(
    ({ isChanged, edits }) => isChanged && edits.some(({ type }) => type === "write"),
  );
  if (written.length === 0) return [];
  const { sourceLocale } = save.reading;
  const byFile = new Map(written.map((one) => [one.file, one]));
  // The source locale's files decide how the others are read.
  const files = planned
    .map(({ file }) => file)
    .filter((file) => byFile.has(file) || file.locale === sourceLocale);
  const settings = { ...save.reading, syntax: settle(save.givenSyntax, files, sourceLocale) };

  const lost: Problem[] = [];
  for (const document of documentsOf(files, settings)) {
    const { file, locale, items } = document;
    const expected = isEmbedded(document) ? undefined : byFile.get(file)?.ids;
    if (!expected) continue;
    const found = new Set(items.map(({ id }) => id));
    const missing = expected.filter((id) => !found.has(id));
    for (const id of withoutReported(missing, file, reported)) {
      const sentence = `Its key is not read back as this id, as when it looks like a form of another message. Rename the key.`;
      lost.push({
        error: new MessageError("unrepresentable", sentence),
        file: file.path,
        id,
        locale,
        isLeftOut: true,
      });
    }
  }
  if (lost.length === 0) return lost;
  const excerpts = excerptsOf(
    planned.map(({ file }) => file),
    settings,
  );
  return lost.filter(({ id = "" }) => !excerpts.has(id));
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

/** A form that a reference names has a bundle of its own, so its id does come back. */
function excerptsOf(files: CatalogFile[], settings: Settings): Excerpts {
  const locales = new Set([settings.sourceLocale, ...files.map(({ locale }) => locale)]);
  return settings.syntax.syntax?.groups
    ? findExcerpts([...locales].map(openLocales(files, settings).open))
    : new Map();
}
