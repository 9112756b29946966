import { type Document, isEmbedded, isMadeOfKeys } from "../document.ts";
import { fileKey } from "../file.ts";
import type { PatternEntry } from "../pattern-entry.ts";
import type { Counterparts } from "./same-place.ts";

/** Finds the documents that a target's messages were read from. There are several only where files embed the source text. */
export type DocumentFinder = (target: {
  locale: string;
  namespace: string | undefined;
  entry: PatternEntry;
}) => Document[];

export function createDocumentFinder(
  documents: readonly Document[],
  counterparts: Counterparts,
): DocumentFinder {
  const own = new Map<string, Document[]>();
  const embedded = new Map<string, Document[]>();
  for (const document of documents) {
    const entry = counterparts.get(document.file.entry);
    if (!entry || isMadeOfKeys(document)) continue;
    const groups = isEmbedded(document) ? embedded : own;
    const key = fileKey(
      document.locale,
      document.file.namespace,
      isEmbedded(document) ? entry.family : entry.key,
    );
    groups.set(key, [...(groups.get(key) ?? []), document]);
  }
  return ({ locale, namespace, entry }) =>
    own.get(fileKey(locale, namespace, entry.key)) ??
    embedded.get(fileKey(locale, namespace, entry.family)) ??
    [];
}
