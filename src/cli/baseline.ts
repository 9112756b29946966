/** How `check` brings the baseline up to date. */

import type { Fault } from "../project/baseline.ts";
import type { Project } from "../project/index.ts";
import { BASELINE_NAME, writeBaseline } from "../project/settings/baseline-file.ts";
import { CONFIG_NAME } from "../project/settings/find.ts";
import { baselinePathOf } from "../project/settings/settings.ts";
import { faultsOf } from "../tools/check/baseline.ts";
import type { Verdict } from "../tools/check/verdict.ts";
import { count } from "./terminal.ts";

/**
 * Records the findings, and says what has changed.
 *
 * @param isChecked Whether this run would have found a fault. The entries of the others stay.
 */
export async function updateBaseline(
  { settings, baseline = [] }: Project,
  { findings, unmatched }: Verdict,
  isChecked: (fault: Fault) => boolean,
): Promise<string> {
  const path = baselinePathOf(settings);
  if (path === undefined)
    throw new Error(
      `${BASELINE_NAME} belongs to ${CONFIG_NAME}. Leave out the pattern, or name another file with --baseline.`,
    );
  const wanted = findings.filter(({ excuse }) => excuse !== "ignored");
  const kept = unmatched.filter((entry) => !isChecked(entry));
  await writeBaseline(path, [...wanted.flatMap(faultsOf), ...kept]);
  const [fresh, fixed] = [wanted.filter(({ excuse }) => !excuse).length, unmatched.length - kept.length];
  const changes =
    baseline.length > 0 ? ` (${fresh.toLocaleString("en")} new, ${fixed.toLocaleString("en")} removed)` : "";
  return `Recorded ${count(wanted.length, "finding")} in ${path}${changes}. From now on, only new ones fail.`;
}
