/** Which lock file a command uses. */

import * as disk from "node:fs/promises";
import { refuseReadOnly } from "../project/disk/write-file.ts";
import type { Project } from "../project/index.ts";
import { CONFIG_NAME } from "../project/settings/find.ts";
import { LOCK_NAME } from "../project/settings/lock-file.ts";
import { lockPathOf, type Settings } from "../project/settings/settings.ts";

export const LOCK_NOT_OURS = `${LOCK_NAME} belongs to ${CONFIG_NAME}. Leave out the pattern, or name a lock file with --lock.`;

/** A save would find it out too, but only once the work is done. */
export async function refuseReadOnlyLock(settings: Settings): Promise<void> {
  const path = lockPathOf(settings);
  if (path !== undefined) await refuseReadOnly(disk, path);
}

export function requireNamedLock({ settings, lock }: Project): void {
  if (settings.lock !== undefined && !lock)
    throw new Error(`There is no lock file ${settings.lock}. mf2kit lock writes one.`);
}
