import * as disk from "node:fs/promises";
import { transact } from "../project/disk/transact.ts";
import { compilePattern } from "../project/path-pattern.ts";
import type { Settings } from "../project/settings/settings.ts";
import { withSignalsDeferred } from "./signals.ts";

/** A killed save may have left old and new files, which a save with nothing to write repairs. */
export function repairKilledSave({ pathPattern }: Pick<Settings, "pathPattern">): Promise<void> {
  return withSignalsDeferred((signal) => transact(disk, compilePattern(pathPattern), async () => [], signal));
}
