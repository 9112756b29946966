/** Which lock file a command uses, and how one that writes translations keeps it. */
import { Option } from "commander";
import { CONFIG_NAME } from "../config/find.ts";
import { LOCK_NAME, readLock, updateLock } from "../config/lock-file.ts";
import { currentCatalog, lockPathOf, type Settings } from "../config/settings.ts";
import { canonicalLocale } from "../files/locale-names.ts";
import type { Catalog } from "../project/types.ts";
import type { Lock } from "../tools/check/lock/index.ts";
import { type Refresh, type Refreshed, refreshLock } from "../tools/check/lock/refresh.ts";
import { repairKilledSave } from "./repair.ts";

export const LOCK_NOT_OURS = `${LOCK_NAME} belongs to ${CONFIG_NAME}. Leave out the pattern, or name a lock file with --lock.`;

export function lockOption(): Option {
  return new Option("--lock <file>", `the record of what was translated from what (default: ${LOCK_NAME})`);
}

/** Gives nothing where there is none. It throws for a damaged one, so call it before anything is written. */
export async function openLock(settings: Settings, { mustExist = false } = {}): Promise<Lock | undefined> {
  const path = lockPathOf(settings);
  const lock = path === undefined ? undefined : await readLock(path);
  if (!lock && mustExist) throw new Error(`There is no lock file ${path}. mf2kit lock writes one.`);
  return lock;
}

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
  // Otherwise a machine's text could arrive after its record was dropped.
  await repairKilledSave(settings);
  return updateLock(path, async (lock) => {
    // Read only now, so that what another command has just saved and recorded does not look gone.
    const catalog = await currentCatalog(settings, known);
    const isWhole = settings.configFile !== undefined;
    const gone = isWhole && !settings.locales ? lock.keys() : [];
    const wanted = new Set(locales?.map(canonicalLocale) ?? [...catalog.locales, ...gone]);
    // A locale that a configured list leaves out was not read, and is not gone.
    const read = [...wanted].filter((locale) => !settings.locales || catalog.locales.includes(locale));
    return refreshLock(lock, catalog, { locales: read, isWhole, accepts });
  });
}
