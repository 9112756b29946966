/** Keeps the lock in step with the catalog's files. */
import * as disk from "node:fs/promises";
import { canonicalLocale } from "../../files/locale-names.ts";
import { currentCatalog } from "../as-on-disk.ts";
import { indexCatalog } from "../catalog-index.ts";
import { transact } from "../disk/transact.ts";
import { type Refresh, type Refreshed, refreshLock } from "../lock/refresh.ts";
import { compilePattern } from "../path-pattern.ts";
import type { Catalog } from "../types.ts";
import { updateLock } from "./lock-file.ts";
import { lockPathOf, type Settings } from "./settings.ts";

/**
 * Brings the lock up to date with the files as they are now. A command calls it once it has saved.
 * Gives nothing, and does nothing, where the lock belongs to a configuration that is not in use.
 *
 * @param options `known` is the catalog as the command has it. It saves reading files that have not changed since.
 */
export async function keepLock(
  settings: Settings,
  { locales, accepts, known }: Omit<Refresh, "isWhole"> & { known?: Catalog } = {},
): Promise<Refreshed | undefined> {
  const path = lockPathOf(settings);
  if (path === undefined) return undefined;
  // A save of nothing repairs a killed one. Otherwise a machine's text could arrive after its record was dropped.
  await transact(disk, compilePattern(settings.pathPattern), async () => []);
  return updateLock(path, async (lock) => {
    // Read only now, so that what another command has just saved and recorded does not look gone.
    const catalog = await currentCatalog(settings, known);
    const isWhole = settings.configFile !== undefined;
    const gone = isWhole && !settings.locales ? lock.keys() : [];
    const wanted = new Set(locales?.map(canonicalLocale) ?? [...catalog.locales, ...gone]);
    // A locale that a configured list leaves out was not read, and is not gone.
    const read = [...wanted].filter((locale) => !settings.locales || catalog.locales.includes(locale));
    return refreshLock(lock, indexCatalog(catalog), { locales: read, isWhole, accepts });
  });
}
