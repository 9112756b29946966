/** Passes on what the files' readers warn of. */

import { idOf } from "../../ast/entries.ts";
import type { FileWarning } from "../../files/types.ts";
import type { Document } from "../../project/document.ts";
import { isMessageLeaf } from "../../project/items.ts";
import type { CatalogContext } from "./context.ts";
import type { CatalogFinding } from "./finding.ts";
import { placeInFile } from "./places.ts";

export function* fileWarnings({ warnings }: CatalogContext): Generator<CatalogFinding> {
  for (const byId of warnings.values()) for (const findings of byId.values()) yield* findings;
}

export function indexWarnings(documents: readonly Document[]): CatalogContext["warnings"] {
  const byLocale = new Map<string, Map<string, CatalogFinding[]>>();
  let texts: Map<string, string[]> | undefined;
  const isConfirmed = ({ confirmedBy }: FileWarning, id: string): boolean => {
    if (!confirmedBy) return true;
    texts ??= indexTexts(documents);
    return texts.get(id)?.some(confirmedBy) ?? false;
  };

  for (const { file, locale, warnings = [] } of documents) {
    const byId = byLocale.get(locale) ?? new Map<string, CatalogFinding[]>();
    byLocale.set(locale, byId);
    for (const warning of warnings) {
      const { rule, message, leaf, start, end } = warning;
      const id = idOf(file.namespace, leaf.path);
      if (!isConfirmed(warning, id)) continue;
      byId.set(id, [
        ...(byId.get(id) ?? []),
        { rule, message, id, locale, place: placeInFile(file, start, end) },
      ]);
    }
  }
  return byLocale;
}

/** All locales' texts, by id. A value that is itself in doubt is no evidence. */
function indexTexts(documents: readonly Document[]): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  for (const { file, leaves, warnings = [] } of documents) {
    const doubted = new Set(warnings.map(({ leaf }) => leaf));
    for (const leaf of leaves) {
      if (!isMessageLeaf(leaf) || leaf.value === "" || doubted.has(leaf)) continue;
      const id = idOf(file.namespace, leaf.path);
      if (!texts.has(id)) texts.set(id, []);
      texts.get(id)?.push(leaf.value);
    }
  }
  return texts;
}
