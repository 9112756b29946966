/** What `rename`, `add` and `prune` share: opening the project, and saving a plan or saying why there is none. */
import type { Project } from "../project/index.ts";
import { planRecords } from "../project/settings/plan-records.ts";
import { baselinePathOf, type Settings } from "../project/settings/settings.ts";
import { printable } from "../tools/check/code-frame.ts";
import { createContext } from "../tools/check/index.ts";
import { createEvidence } from "../tools/check/usage/evidence.ts";
import type { Code } from "../tools/check/usage/index.ts";
import { type LooseEnd, type Refactoring, Refusal } from "../tools/refactor/plan.ts";
import { requireNamedLock } from "./lock-file.ts";
import { openWithNotes } from "./options.ts";
import { repairKilledSave } from "./repair.ts";
import { saveChanges } from "./save-changes.ts";
import type { SettingFlags } from "./settings.ts";
import { count, note, progress, stderr, stdout } from "./terminal.ts";
import { stopsAtUnreadFiles } from "./unread-files.ts";
import { stopsAtWrongSyntax } from "./wrong-syntax.ts";

export interface RefactorFlags extends SettingFlags {
  dryRun?: boolean;
}

/** Of the places that may stand for any message at all, this many are shown. */
const MOST_VAGUE = 20;

/** @param plan Gives the plan, and the lines that tell of it. */
export async function refactor(
  settings: Settings,
  flags: RefactorFlags,
  plan: (project: Project) => Promise<Refactoring & { lines: string[] }>,
  { needsTranslations = true } = {},
): Promise<void> {
  if (!flags.dryRun) await repairKilledSave(settings);
  const project = await openWithNotes(settings);
  requireNamedLock(project);
  const { catalog } = project;
  if (
    stopsAtUnreadFiles(catalog, needsTranslations ? undefined : []) ||
    stopsAtWrongSyntax(catalog, settings)
  )
    return;
  try {
    const { changes, records, looseEnds, lines } = await plan(project);
    const all = [...changes, ...(changes.length > 0 ? await planRecords(project, records) : [])];
    if (lines.length > 0) stdout.print(lines.map(printable).join("\n"));
    await saveChanges(project, all, flags);
    printLooseEnds(looseEnds);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    stderr.print(`${printable(error.message)}\nNothing was written.`);
    process.exitCode = 1;
  }
}

/** The JavaScript parser is loaded only for a run that has sources. */
export async function readCode({ catalog, settings }: Project): Promise<Code | undefined> {
  const { check, compile } = settings;
  if (!check?.sources?.length) return undefined;
  progress("Reading the sources…");
  const { readSources } = await import("../tools/check/usage/index.ts");
  const options = { sources: check.sources, out: compile?.out, baseline: baselinePathOf(settings) };
  return readSources(createContext(catalog), options, { ...createEvidence(), sites: [] });
}

function printLooseEnds(looseEnds: LooseEnd[]): void {
  const vague = looseEnds.filter(({ isVague }) => isVague);
  const shown = [...looseEnds.filter(({ isVague }) => !isVague), ...vague.slice(0, MOST_VAGUE)];
  for (const { file, line, column, message } of shown) {
    const place = [file, line, column].filter((part) => part !== undefined).join(":");
    note(place ? `${place} ${message}` : message);
  }
  if (vague.length > MOST_VAGUE)
    note(`… and ${count(vague.length - MOST_VAGUE, "more place")} that may stand for any message.`);
}
