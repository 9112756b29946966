import type { Companion } from "../project/disk/types.ts";
import type { Project } from "../project/index.ts";
import type { TextChange } from "../project/text-change.ts";
import { printable } from "../tools/check/code-frame.ts";
import { withSignalsDeferred } from "./signals.ts";
import { count, stdout } from "./terminal.ts";

/** Writes a plan as one save, and says how many files that was. A dry run names them instead. */
export async function saveChanges(
  { catalog: { origin } }: Project,
  changes: readonly TextChange[],
  { dryRun, output = stdout }: { dryRun?: boolean; output?: typeof stdout },
  companions?: readonly Companion[],
): Promise<void> {
  const files = count(changes.length, "file");
  if (changes.length === 0 || !origin) return output.print("No file needs a change.");
  if (dryRun) {
    output.print(`Would change ${files}. Nothing was written.`);
    for (const { path } of changes) output.print(`  ${printable(path)}`);
    return;
  }
  const { saveTexts } = await import("../project/save/texts.ts");
  await withSignalsDeferred((signal) => saveTexts(origin, changes, signal, companions));
  output.print(`Changed ${files}.`);
}
