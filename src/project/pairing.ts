/** What follows from holding a file's embedded source text against the source locale's own. */
import { idOf } from "../ast/entries.ts";
import type { Leaf } from "../files/types.ts";
import { type Document, documentsOf } from "./document.ts";
import type { CatalogFile } from "./file.ts";
import { originOf } from "./origin.ts";
import type { Catalog } from "./types.ts";

/** What a file says of a message. Locks and sheets need it, and bundles do not hold it. */
export interface Pairing {
  /** The id under which a lock, a baseline or a sheet may know it. */
  formerId: string | undefined;
  isOutdated: boolean;
}

/** By locale, then by id. Most messages have none. */
type Pairings = ReadonlyMap<string, ReadonlyMap<string, Pairing>>;

const known = new WeakMap<readonly CatalogFile[], Pairings>();

export function pairingsOf(catalog: Catalog): Pairings {
  const origin = originOf(catalog);
  if (!origin) return new Map();
  if (!known.has(origin.files)) {
    const files = origin.files.filter(
      ({ format, text }) => format.pairsWithSource || format.hasFormerKeys?.(text),
    );
    known.set(origin.files, findPairings(documentsOf(files, origin)));
  }
  return known.get(origin.files) as Pairings;
}

function findPairings(documents: Iterable<Document>): Pairings {
  const byLocale = new Map<string, Map<string, Pairing>>();
  for (const document of documents) {
    const byId = byLocale.get(document.locale) ?? new Map<string, Pairing>();
    byLocale.set(document.locale, byId);
    for (const { id, entries } of document.items) {
      const { formerKey, isOutdated = false } = entries[0];
      if (formerKey !== undefined || isOutdated)
        byId.set(id, { formerId: formerIdOf(entries[0], document), isOutdated });
    }
  }
  return byLocale;
}

export function formerIdOf({ formerKey }: Leaf, { file }: Document): string | undefined {
  return formerKey === undefined ? undefined : idOf(file.namespace, [formerKey]);
}
