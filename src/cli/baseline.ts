/** Which baseline a command uses, and how `check` brings it up to date. */

import { BASELINE_NAME, readBaseline, writeBaseline } from "../config/baseline-file.ts";
import { CONFIG_NAME } from "../config/find.ts";
import { baselinePathOf, type Settings } from "../config/settings.ts";
import type { Diagnostic } from "../project/types.ts";
import { compareWithBaseline } from "../tools/check/baseline.ts";
import { type Fault, faultsOf } from "../tools/check/identity.ts";
import { count } from "./terminal.ts";

export interface Baseline {
  /** Absent where none is named, and the default one belongs to a configuration that is not in use. */
  path: string | undefined;
  entries: Fault[];
}

export async function openBaseline(settings: Settings, { mustExist = false } = {}): Promise<Baseline> {
  const path = baselinePathOf(settings);
  const entries = path === undefined ? undefined : await readBaseline(path);
  if (!entries && mustExist) throw new Error(`There is no baseline ${path}. --update-baseline writes one.`);
  return { path, entries: entries ?? [] };
}

/**
 * Records the findings, and says what has changed.
 *
 * @param isChecked Whether this run would have found a fault. The entries of the others stay.
 */
export async function updateBaseline(
  { path, entries }: Baseline,
  findings: Diagnostic[],
  isChecked: (fault: Fault) => boolean,
): Promise<string> {
  if (path === undefined)
    throw new Error(
      `${BASELINE_NAME} belongs to ${CONFIG_NAME}. Leave out the pattern, or name another file with --baseline.`,
    );
  const { fresh, unmatched } = compareWithBaseline(findings, entries);
  const kept = unmatched.filter((entry) => !isChecked(entry));
  await writeBaseline(path, [...findings.flatMap(faultsOf), ...kept]);
  const fixed = unmatched.length - kept.length;
  const changes =
    entries.length > 0
      ? ` (${fresh.length.toLocaleString("en")} new, ${fixed.toLocaleString("en")} removed)`
      : "";
  return `Recorded ${count(findings.length, "finding")} in ${path}${changes}. From now on, only new ones fail.`;
}
