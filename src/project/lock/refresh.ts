/** Brings a lock up to date with its catalog. */

import { marksUnread } from "../../files/fault.ts";
import { inlineBundles } from "../../meaning/references/bundles.ts";
import { type CatalogIndex, indexCatalog } from "../catalog-index.ts";
import { referencesIn } from "../entry.ts";
import { compareWithLock, type Lock, type LockedCatalog, setRecords } from "./index.ts";

export interface Refresh {
  /** The records of other locales stay as they are. By default, those of the catalog. */
  locales?: readonly string[];
  /** Whether the catalog is all that the lock is for. Otherwise an id that it lacks may only not have been read. */
  isWhole: boolean;
  /** Whether a translation is to count as made from its present source, though it is outdated. */
  accepts?(id: string, locale: string): boolean;
}

export interface Refreshed {
  recorded: number;
  accepted: number;
}

/** A new or edited translation is recorded as a person's, an outdated one stays so, and what is gone is dropped. */
export function refreshLock(lock: Lock, catalog: CatalogIndex, refresh: Refresh): Refreshed {
  const { locales = catalog.locales, accepts } = refresh;
  const locked = compareWithLock(catalog, lock);
  const inlined = withReferencesInlined(catalog, locales);
  const result = { recorded: 0, accepted: 0 };
  for (const locale of locales) {
    const present = new Set<string>();
    for (const id of catalog.entriesIn(locale).keys()) {
      const now = locked.present(id, locale);
      if (!now) continue;
      const { isOutdated, isMachine, records } = locked.statusOf(id, locale);
      const staysOutdated = isOutdated && !accepts?.(id, locale);
      // Its file says that it is outdated, and a record would say otherwise.
      if (staysOutdated && records.length === 0) continue;
      const other = inlined?.present(id, locale);
      const forms = other ? [now, other] : [now];
      const fresh = forms.map(({ source, translation }) => ({ source, translation, isMachine }));
      setRecords(lock, id, locale, staysOutdated ? records : fresh);
      present.add(id);
      result.recorded++;
      if (isOutdated && !staysOutdated) result.accepted++;
    }
    dropGone(lock, locale, present, catalog, refresh);
  }
  return result;
}

/**
 * `convert` puts a message in the place of a reference that the new syntax cannot write, so that form is recorded too.
 * It is not the only form, since a change to the referenced message is none to those that refer to it.
 */
function withReferencesInlined(catalog: CatalogIndex, locales: readonly string[]): LockedCatalog | undefined {
  const { sourceLocale } = catalog;
  const referring = new Set<string>();
  for (const locale of [sourceLocale, ...locales])
    for (const [id, entry] of catalog.entriesIn(locale))
      if (referencesIn(entry).length > 0) referring.add(id);
  if (referring.size === 0) return undefined;
  const inlined = inlineBundles(catalog.view().bundles, { sourceLocale, locales: [], isExport: true });
  const bundles = inlined.filter(({ id }) => referring.has(id));
  return compareWithLock(indexCatalog({ ...catalog.view(), bundles }), new Map());
}

function dropGone(
  lock: Lock,
  locale: string,
  present: ReadonlySet<string>,
  { ids, diagnostics, sourceLocale }: CatalogIndex,
  { isWhole }: Refresh,
): void {
  const isHidden = diagnostics([sourceLocale, locale]).some(
    (diagnostic) => marksUnread(diagnostic) && [locale, sourceLocale].includes(diagnostic.locale ?? locale),
  );
  if (isHidden) return;
  const records = lock.get(locale);
  for (const id of records?.keys() ?? [])
    if (!present.has(id) && (isWhole || ids().has(id))) records?.delete(id);
}
