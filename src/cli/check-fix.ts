import type { Project } from "../project/index.ts";
import type { Lock } from "../project/lock/index.ts";
import { planRecords } from "../project/settings/plan-records.ts";
import { printable } from "../tools/check/code-frame.ts";
import { fixAll } from "../tools/check/fixes/fix-all.ts";
import type { Verdict } from "../tools/check/verdict.ts";
import { moveRecords } from "../tools/refactor/carry-lock.ts";
import { saveChanges } from "./save-changes.ts";
import type { stdout } from "./terminal.ts";

/** Lists the fixes and saves them. The project then has the new texts, also in a dry run. */
export async function applyFixes(
  project: Project,
  judge: () => Verdict,
  flags: { dryRun?: boolean; output: typeof stdout },
): Promise<void> {
  const before = { ...project };
  const { changes, fixed } = await fixAll(project, judge);
  for (const { file, line, column, message } of fixed)
    flags.output.print(printable(`${file}:${line}:${column}  ${message}`));
  // A fix is no new translation and no new source text, so the lock follows it.
  const ids = new Map(fixed.map(({ id = "" }) => [id, id]));
  const follow = (lock: Lock): boolean => moveRecords(lock, before.catalog, project.catalog, ids);
  const records = changes.length > 0 ? await planRecords(project, { lock: follow }) : [];
  await saveChanges(before, [...changes, ...records], flags);
  if (project.lock) follow(project.lock);
  flags.output.print();
}
