import * as disk from "node:fs/promises";
import { transact } from "../project/disk/transact.ts";
import { compilePattern } from "../project/path-pattern.ts";
import { baselinePathOf, lockPathOf, type Settings } from "../project/settings/settings.ts";
import { withSignalsDeferred } from "./signals.ts";

/** A killed save may have left old and new files, which a save with nothing to write repairs. */
export function repairKilledSave(settings: Settings): Promise<void> {
  const paths = [lockPathOf(settings), baselinePathOf(settings)].filter((path) => path !== undefined);
  const companions = paths.map((path) => ({ path, revise: async () => undefined }));
  const pattern = compilePattern(settings.pathPattern, settings.localeNames);
  return withSignalsDeferred((signal) => transact(disk, pattern, async () => [], signal, companions));
}
