import * as disk from "node:fs/promises";
import { hasUnfinishedSave } from "../project/disk/unfinished.ts";
import { compilePattern } from "../project/path-pattern.ts";
import { baselinePathOf, lockPathOf, type Settings } from "../project/settings/settings.ts";
import { withSignalsDeferred } from "./signals.ts";

export function isSaveUnfinished({ pathPattern }: Settings): Promise<boolean> {
  return hasUnfinishedSave(disk, compilePattern(pathPattern));
}

/** A killed save may have left old and new files, which a save with nothing to write repairs. */
export async function repairKilledSave(settings: Settings): Promise<void> {
  // Most commands never need the code that writes.
  const { transact } = await import("../project/disk/transact.ts");
  const paths = [lockPathOf(settings), baselinePathOf(settings)].filter((path) => path !== undefined);
  const companions = paths.map((path) => ({ path, revise: async () => undefined }));
  const pattern = compilePattern(settings.pathPattern, settings.localeNames);
  return withSignalsDeferred((signal) => transact(disk, pattern, async () => [], signal, companions));
}
