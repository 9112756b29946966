/** What `convert` does for the lock file, so that it holds for the new files as for the old. */
import { existsSync } from "node:fs";
import { LOCK_NAME, updateLock } from "../config/lock-file.ts";
import { lockPathOf, type Settings } from "../config/settings.ts";
import { readCatalog } from "../project/read.ts";
import type { Plan } from "../project/save/types.ts";
import type { Catalog, PathPatternEntry } from "../project/types.ts";
import { carryOver, renamedIds } from "../tools/check/lock/carry-over.ts";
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
  await updateLock(path, (lock) => carryOver(lock, catalog, converted, renamedIds(plan)));
}

export function noteForeignLock(settings: Settings): void {
  if (lockPathOf(settings) === undefined && existsSync(LOCK_NAME))
    note(
      `${LOCK_NAME} does not know of the messages that had to change. If it is for this catalog, add --lock ${LOCK_NAME}.`,
    );
}
