import type { CatalogIndex } from "../../project/catalog-index.ts";
import { isSame } from "../../project/lock/fingerprint.ts";
import { compareWithLock, type Lock } from "../../project/lock/index.ts";

/**
 * Keeps each translation as outdated, and as much a machine's, as it was. Says whether the lock has changed.
 *
 * @param newIds By its old id, the id of each message whose id, references or variables have changed.
 */
export function moveRecords(
  lock: Lock,
  before: CatalogIndex,
  after: CatalogIndex,
  newIds: ReadonlyMap<string, string>,
): boolean {
  const [was, is] = [compareWithLock(before, lock), compareWithLock(after, lock)];
  let isChanged = false;
  for (const [locale, byId] of lock) {
    for (const [id, newId] of newIds) {
      const status = was.statusOf(id, locale);
      const records = byId.get(id) ?? status.records;
      if (records.length === 0) continue;
      const [old, now] = [was.present(id, locale), is.present(newId, locale)];
      const carried = (part: "source" | "translation", recorded: string): string =>
        old && now && old[part] !== now[part] && isSame(recorded, old[part]) ? now[part] : recorded;
      const moved = records.map(({ source, translation, isMachine }) => ({
        source: status.isOutdated ? source : carried("source", source),
        translation: carried("translation", translation),
        isMachine,
      }));
      isChanged ||= id !== newId || JSON.stringify(moved) !== JSON.stringify(records);
      byId.delete(id);
      byId.set(newId, moved);
    }
  }
  return isChanged;
}
