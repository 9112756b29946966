/** Makes the result of a save in place the base of the next one. */
import { type CatalogFile, fileKey } from "../file.ts";
import { openLocales } from "../open-locale.ts";
import { createOrigin, type Origin } from "../origin.ts";
import { meaningOf } from "./edits.ts";
import type { Plan, Save } from "./types.ts";

const keyOf = ({ locale, namespace, entry }: CatalogFile): string => fileKey(locale, namespace, entry.key);

/** A conversion is kept beside the origin, whose files and syntax still serve `checkCatalog` and saves elsewhere. */
export function remember(origin: Origin, save: Save, plan: Plan): void {
  const current = origin.converted ?? origin;
  const { pattern, counterparts } = save;
  // The save's own pattern may spell and order the entries in another way.
  const before = current.files.map((file) => ({
    ...file,
    entry: counterparts.get(file.entry) ?? file.entry,
  }));
  const known = new Map(before.map((file) => [keyOf(file), file]));
  for (const { file, knownText } of plan.files) {
    if (knownText !== undefined) known.set(keyOf(file), { ...file, text: knownText });
  }
  const files = [...known.values()];
  if (save.changesSyntax) {
    const { syntax, syntaxByFormat } = save.reading;
    const converted = createOrigin(
      { ...origin, pattern, syntax, syntaxByFormat, givenSyntax: save.givenSyntax },
      files,
    );
    origin.converted = { ...converted, excerpts: () => new Map() };
  } else {
    Object.assign(current, { files, pattern }, openLocales(files, current));
    rememberEdits(current, plan);
  }
}

/** In a file with a problem, any edit may have been left out, and must be tried again. */
function rememberEdits({ saved }: Origin, { files, problems }: Plan): void {
  const troubled = new Set(problems.flatMap(({ file, isNotice }) => (isNotice ? [] : [file])));
  for (const { file, edits } of files) {
    const meanings = saved.get(keyOf(file)) ?? new Map<string, string>();
    saved.set(keyOf(file), meanings);
    for (const edit of edits.filter(({ type }) => type !== "describe")) {
      const meaning = edit.type === "write" && !troubled.has(file.path) && meaningOf(edit.wanted.message);
      if (meaning) meanings.set(edit.id, meaning);
      else meanings.delete(edit.id);
    }
  }
}
