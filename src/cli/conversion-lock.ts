/** What `convert` does for the lock file, so that it holds for the new files as for the old. */

import { existsSync } from "node:fs";
import { indexCatalog } from "../project/catalog-index.ts";
import { carryOver, renamedIds } from "../project/lock/carry-over.ts";
import { readCatalog } from "../project/read.ts";
import type { Plan } from "../project/save/types.ts";
import { LOCK_NAME, updateLock } from "../project/settings/lock-file.ts";
import { lockPathOf, type Settings } from "../project/settings/settings.ts";
import type { Catalog, PathPatternEntry } from "../project/types.ts";
import { note } from "./terminal.ts";

export async function carryLockOver(
  settings: Settings,
  catalog: Catalog,
  plan: Plan,
  pathPattern: PathPatternEntry[],
): Promise<void> {
  const path = lockPathOf(settings);
  if (path === undefined) return;
  const { sourceLocale, locales } = catalog;
  const { localeNames } = settings;
  const converted = await readCatalog({ pathPattern, sourceLocale, locales, localeNames, ...plan.syntax });
  await updateLock(path, (lock) =>
    carryOver(lock, indexCatalog(catalog), indexCatalog(converted), renamedIds(plan)),
  );
}

export function noteForeignLock(settings: Settings): void {
  if (lockPathOf(settings) === undefined && existsSync(LOCK_NAME))
    note(
      `${LOCK_NAME} does not know of the messages that had to change. If it is for this catalog, add --lock ${LOCK_NAME}.`,
    );
}
