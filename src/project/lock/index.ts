/**
 * Holds a catalog against its lock, which remembers the source that each translation was made from, and whether a
 * machine made it. A translation that the lock does not know as it is now is a person's, and is outdated
 * only if its file says so.
 */

import { getInputs } from "../../ast/inputs.ts";
import type { Message } from "../../ast/nodes.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { memoize } from "../../meaning/memoize.ts";
import type { CatalogIndex } from "../catalog-index.ts";
import { formerIdOf, plainTextOf } from "../entry.ts";
import { indexSources } from "../sources.ts";
import {
  fingerprintOf,
  fingerprintOfText,
  isSame,
  selectOnOtherNames,
  shapeOf,
  sourceFingerprintOf,
} from "./fingerprint.ts";
import { formerReadingOf } from "./former-reading.ts";

/** The fingerprints of a translation and of its source. */
export interface LockRecord {
  source: string;
  translation: string;
  isMachine: boolean;
}

/**
 * By locale, then by id. A translation has several records where it has several forms: before and after `convert`,
 * before and after a save that may be cut off, or from the two sides of a merge.
 */
export type Lock = Map<string, Map<string, LockRecord[]>>;

interface Status {
  /** Its source has changed, and it has not. */
  isOutdated: boolean;
  /** A machine wrote it, and nobody has edited it since. */
  isMachine: boolean;
  /** The records that know the translation as it is now. */
  records: LockRecord[];
}

export interface LockedCatalog {
  statusOf(id: string, locale: string): Status;
  /** These two say what `statusOf` says. Most records answer them with no look at the translation. */
  isOutdated(id: string, locale: string): boolean;
  isMachine(id: string, locale: string): boolean;
  /** The fingerprints as they are now. Gives nothing without a translation and a source. */
  present(id: string, locale: string): Omit<LockRecord, "isMachine"> | undefined;
  sourceOf(id: string): string | undefined;
}

const UNRECORDED: Status = { isOutdated: false, isMachine: false, records: [] };

export function compareWithLock(catalog: CatalogIndex, lock: Lock): LockedCatalog {
  return compareAsRead(
    catalog,
    lock,
    formerReadingOf(catalog, (former) => compareAsRead(former, lock)),
  );
}

function compareAsRead(catalog: CatalogIndex, lock: Lock, former?: () => LockedCatalog): LockedCatalog {
  const { sourceLocale } = catalog;
  const sources = indexSources(catalog);
  const renamedIn = memoize((locale) => indexOrphans(lock.get(locale), catalog, locale));

  const ofPlainText = (id: string, locale: string): string | undefined => {
    const entry = catalog.entriesIn(locale).get(id);
    const text = entry && plainTextOf(entry);
    return text ? fingerprintOfText(text) : undefined;
  };
  const ofSourceTree = (id: string): string | undefined => {
    const [source] = sources.of(id);
    return source && sourceFingerprintOf(source, sourceLocale);
  };
  const ofTree = (id: string, locale: string): string | undefined => {
    const message = catalog.messageOf(id, locale);
    return message && fingerprintOf(message, locale);
  };
  const sourceOf = memoize((id) => ofPlainText(id, sourceLocale) ?? ofSourceTree(id));
  const present: LockedCatalog["present"] = (id, locale) => {
    const translation = locale !== sourceLocale && (ofPlainText(id, locale) ?? ofTree(id, locale));
    const source = translation && sourceOf(id);
    return translation && source ? { source, translation } : undefined;
  };

  const statusOf = (id: string, locale: string): Status => {
    const status = recordedStatusOf(id, locale);
    const mayBeOlder = (status === UNRECORDED || status.isOutdated) && lock.get(locale)?.has(id);
    const older = mayBeOlder ? former?.().statusOf(id, locale) : undefined;
    if (older?.records.length) return older;
    return status === UNRECORDED && catalog.storedOf(id, locale)?.item.entries[0].isOutdated
      ? { ...status, isOutdated: true }
      : status;
  };
  const recordedStatusOf = (id: string, locale: string): Status => {
    const own =
      lock.get(locale)?.get(id) ?? lock.get(locale)?.get(formerIdOf(catalog.storedOf(id, locale)) ?? id);
    const now = own || renamedIn(locale).size > 0 ? present(id, locale) : undefined;
    if (!now) return UNRECORDED;
    const candidates = own ?? renamedIn(locale).get(orphanKey(id, now.translation)) ?? [];
    const records = candidates.filter(({ translation }) => isSame(translation, now.translation));
    if (records.length === 0) return UNRECORDED;
    // A rename that the translation shares, as after a conversion, leaves nothing to do.
    const missedRename = (source: string): boolean =>
      selectOnOtherNames(source, now.source) && hasOwnArgument(catalog.messageOf(id, locale), sources.of(id));
    return {
      isOutdated: !records.some(({ source }) => isSame(source, now.source) && !missedRename(source)),
      isMachine: records.every(({ isMachine }) => isMachine),
      records,
    };
  };
  const holdsForAll = (id: string, locale: string, test: (record: LockRecord) => boolean): boolean =>
    lock.get(locale)?.get(id)?.every(test) ?? false;
  return {
    statusOf,
    isOutdated: (id, locale) =>
      !holdsForAll(id, locale, ({ source }) => source === sourceOf(id)) && statusOf(id, locale).isOutdated,
    isMachine: (id, locale) =>
      !holdsForAll(id, locale, ({ isMachine }) => !isMachine) && statusOf(id, locale).isMachine,
    present,
    sourceOf,
  };
}

function hasOwnArgument(translation: Message | undefined, sources: Message[]): boolean {
  const known = new Set(sources.flatMap((source) => getInputs(source)).map(({ name }) => name));
  return translation !== undefined && getInputs(translation).some(({ name }) => !known.has(name));
}

/** The records of ids that the catalog lacks. `convert` may have respelled such an id, as `nav.home` to `nav_home`. */
function indexOrphans(
  records: ReadonlyMap<string, LockRecord[]> | undefined,
  { entriesIn, sourceLocale }: CatalogIndex,
  locale: string,
): Map<string, LockRecord[]> {
  const orphans = new Map<string, LockRecord[]>();
  for (const [id, list] of records ?? []) {
    for (const record of entriesIn(sourceLocale).has(id) || entriesIn(locale).has(id) ? [] : list) {
      getOrCreate(orphans, orphanKey(id, record.translation), () => []).push(record);
    }
  }
  return orphans;
}

function orphanKey(id: string, translation: string): string {
  return shapeOf(translation) + id.replace(/[^A-Za-z0-9]/g, "");
}

export function setRecords(lock: Lock, id: string, locale: string, records: LockRecord[]): void {
  if (!lock.has(locale)) lock.set(locale, new Map());
  lock.get(locale)?.set(id, records);
}

export function addRecord(lock: Lock, id: string, locale: string, record: LockRecord): void {
  const records = lock.get(locale)?.get(id);
  if (records) records.push(record);
  else setRecords(lock, id, locale, [record]);
}
