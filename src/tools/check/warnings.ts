/** Passes on what the files' readers warn of. */
import { idOf } from "../../ast/entries.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { createImportFinder } from "../../project/import-paths.ts";
import { isMessageLeaf } from "../../project/items.ts";
import { documentsIn } from "../../project/origin.ts";
import type { CatalogContext } from "./context.ts";
import type { CatalogFinding } from "./finding.ts";
import { placeInFile } from "./places.ts";

export function* fileWarnings(
  { warningsIn }: CatalogContext,
  locales: readonly string[],
): Generator<CatalogFinding> {
  for (const locale of locales) for (const findings of warningsIn(locale).values()) yield* findings;
}

/** By id. */
export function findWarnings(
  locale: string,
  { origin, once }: CatalogContext,
): Map<string, CatalogFinding[]> {
  const byId = new Map<string, CatalogFinding[]>();
  const documents = origin?.open(locale).documents ?? [];
  const findImport = createImportFinder(documents.map(({ file }) => file.path));
  for (const { file, warnings = [] } of documents) {
    for (const { rule, message, leaf, start, end, confirmedBy, imported, remedy } of warnings) {
      if (imported && findImport(imported.from, file.path)) continue;
      const id = idOf(file.namespace, leaf.path);
      if (confirmedBy && !once(indexTexts).get(id)?.some(confirmedBy)) continue;
      byId.set(id, [
        ...(byId.get(id) ?? []),
        { rule, message, id, locale, place: placeInFile(file, start, end), remedy },
      ]);
    }
  }
  return byId;
}

/** All locales' texts, by id. A value that is itself in doubt is no evidence. */
function indexTexts({ origin }: CatalogContext): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  for (const { file, leaves, warnings = [] } of origin ? documentsIn(origin) : []) {
    const doubted = new Set(warnings.map(({ leaf }) => leaf));
    for (const leaf of leaves) {
      if (!isMessageLeaf(leaf) || leaf.value === "" || doubted.has(leaf)) continue;
      const id = idOf(file.namespace, leaf.path);
      getOrCreate(texts, id, () => []).push(leaf.value);
    }
  }
  return texts;
}
