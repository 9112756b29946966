/** Keeps a lock true where `convert` had to change a message or an id. The old records stay, for the old files. */

import type { CatalogIndex } from "../../project/catalog-index.ts";
import { addRecord, compareWithLock, type Lock } from "../../project/lock/index.ts";
import type { Plan } from "../../project/save/types.ts";
import { IdRenaming } from "../../serialize/unrepresentable.ts";

/** @param newIds The ids that were renamed. */
export function carryOver(
  lock: Lock,
  from: CatalogIndex,
  to: CatalogIndex,
  newIds: ReadonlyMap<string, string>,
): void {
  const before = compareWithLock(from, lock);
  const after = compareWithLock(to, lock);
  for (const locale of from.locales) {
    for (const id of from.entriesIn(locale).keys()) {
      const newId = newIds.get(id) ?? id;
      const { isOutdated, isMachine, records } = before.statusOf(id, locale);
      const now = records[0] && after.present(newId, locale);
      if (!now) continue;
      const status = after.statusOf(newId, locale);
      if (status.records.length > 0 && status.isOutdated === isOutdated) continue;
      for (const { source } of isOutdated ? records : [now])
        addRecord(lock, newId, locale, { source, translation: now.translation, isMachine });
    }
  }
}

export function renamedIds({ problems }: Plan): Map<string, string> {
  const ids = new Map<string, string>();
  for (const { error } of problems) if (error instanceof IdRenaming) ids.set(error.from, error.to);
  return ids;
}
