/** Makes the result of a save in place the state of the catalog that was saved. Its copies keep theirs. */
import { type CatalogFile, fileKey } from "../file.ts";
import { createOrigin, ORIGIN, type Origin } from "../origin.ts";
import { meaningOf } from "./edits.ts";
import { partOf } from "./merge.ts";
import { isSameSyntax } from "./same-syntax.ts";
import type { Edit, Plan, Save, Writable } from "./types.ts";

const keyOf = ({ locale, namespace, entry }: CatalogFile): string => fileKey(locale, namespace, entry.key);

export function remember(catalog: Writable, save: Save, plan: Plan): void {
  const { origin, pattern, counterparts, changesSyntax, givenSyntax, reading } = save;
  if (!origin) return;
  // The save's own pattern may spell and order the entries in another way.
  const before = origin.files.map((file) => {
    const entry = counterparts.get(file.entry) ?? file.entry;
    return entry === file.entry ? file : { ...file, entry };
  });
  const written = plan.files.flatMap(({ known }) => known ?? []);
  const files = [...new Map([...before, ...written].map((file) => [keyOf(file), file])).values()];

  const { syntax, syntaxByFormat } = reading;
  const { rulesOf } = save.disk;
  const setup = {
    ...origin,
    pattern,
    ...(changesSyntax && { syntax, syntaxByFormat, givenSyntax, rulesOf }),
  };
  const { result } = plan;
  const readsAlike = result.sourceLocale === setup.sourceLocale && isSameSyntax(result.syntax, setup.syntax);
  const next = {
    ...createOrigin(setup, files, readsAlike ? result.opened : undefined),
    copies: origin.copies,
  };
  if (changesSyntax) origin.copies.syntax = syntax;
  const rest = changesSyntax
    ? { excerpts: () => new Map() }
    : { excerpts: origin.excerpts, saved: noteEdits(origin, plan) };
  // A frozen catalog keeps the state that it was read in.
  Reflect.set(catalog, ORIGIN, { ...next, ...rest });
}

/** Tells the catalog's copies what was written, and gives the new `saved`. */
function noteEdits({ copies, sourceLocale }: Origin, { files, problems, saved }: Plan): Origin["saved"] {
  const note = (edit: Edit, locale: string): string | undefined => {
    const meaning = edit.type === "write" ? meaningOf(edit.wanted.message) : undefined;
    copies.written.set(partOf(edit, locale), edit.type === "describe" ? edit.description : meaning);
    return meaning;
  };
  // In a file with a problem, any edit may have been left out, and must be tried again.
  const troubled = new Set(problems.flatMap(({ file, isNotice }) => (isNotice ? [] : [file])));
  const now = new Map(saved);
  for (const { file, edits, sourceEdits } of files) {
    for (const edit of sourceEdits) note(edit, sourceLocale);
    if (edits.length === 0) continue;
    const meanings = new Map(saved?.get(keyOf(file)));
    now.set(keyOf(file), meanings);
    for (const edit of edits) {
      const meaning = note(edit, file.locale);
      if (meaning && !troubled.has(file.path)) meanings.set(edit.id, meaning);
      else if (edit.type !== "describe") meanings.delete(edit.id);
    }
  }
  return now;
}
