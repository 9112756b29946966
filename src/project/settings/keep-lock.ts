/** Keeps the lock in step with the catalog's files. */
import * as disk from "node:fs/promises";
import { canonicalLocale } from "../../files/locale-names.ts";
import type { CatalogIndex } from "../catalog-index.ts";
import { transact } from "../disk/transact.ts";
import type { Project } from "../index.ts";
import type { Lock } from "../lock/index.ts";
import { type Refresh, type Refreshed, refreshLock } from "../lock/refresh.ts";
import { compilePattern } from "../path-pattern.ts";
import { lockCompanion } from "./lock-file.ts";
import { lockPathOf, type Settings } from "./settings.ts";

type Keeping = Omit<Refresh, "isWhole">;

/**
 * Brings the lock up to date with the files as they are now. Gives nothing, and does nothing, where the lock belongs
 * to a configuration that is not in use.
 */
export async function keepLock(project: Project, keeping: Keeping = {}): Promise<Refreshed | undefined> {
  const { settings } = project;
  const path = lockPathOf(settings);
  if (path === undefined) return undefined;
  let result: Refreshed | undefined;
  const refresh = async (lock: Lock): Promise<void> => {
    // Only now can no other command save, so what one has just saved and recorded does not look gone.
    await project.reload();
    result = refreshLockFor(settings, lock, project.catalog, keeping);
    project.lock = lock;
  };
  const pattern = compilePattern(settings.pathPattern, settings.localeNames);
  await transact(disk, pattern, async () => [], undefined, [lockCompanion(path, refresh, project.lock)]);
  return result;
}

/** The settings tell a locale that is gone from one that was not read. The default is all locales. */
export function refreshLockFor(
  settings: Settings,
  lock: Lock,
  catalog: CatalogIndex,
  { locales, accepts }: Keeping,
): Refreshed {
  const isWhole = settings.configFile !== undefined;
  const gone = isWhole && !settings.locales ? lock.keys() : [];
  const wanted = new Set(locales?.map(canonicalLocale) ?? [...catalog.locales, ...gone]);
  const read = [...wanted].filter((locale) => !settings.locales || catalog.locales.includes(locale));
  return refreshLock(lock, catalog, { locales: read, isWhole, accepts });
}
