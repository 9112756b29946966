import { baselinePathOf } from "../project/settings/settings.ts";
import { printable } from "../tools/check/code-frame.ts";
import { createFilter } from "../tools/check/filter.ts";
import type { Found } from "../tools/check/finding.ts";
import { createJudge, isError, isWrongSyntax, type Verdict } from "../tools/check/verdict.ts";
import { updateBaseline } from "./baseline.ts";
import { countErrors, REPORTERS } from "./check-report.ts";
import { checkSources } from "./check-sources.ts";
import { detectedSettings } from "./detection.ts";
import { requireNamedLock } from "./lock-file.ts";
import { openWithNotes } from "./options.ts";
import { isSaveUnfinished, repairKilledSave } from "./repair.ts";
import { scopeOf } from "./scope.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { count, note, progress, stderr, stdout } from "./terminal.ts";

interface CheckFlags extends SettingFlags {
  strict?: boolean;
  quiet?: boolean;
  json?: boolean;
  reporter?: keyof typeof REPORTERS;
  updateBaseline?: boolean;
  fix?: boolean;
  dryRun?: boolean;
}

export async function check(operands: string[], flags: CheckFlags): Promise<void> {
  if (flags.dryRun && (!flags.fix || flags.updateBaseline))
    throw new Error("--dry-run goes with --fix, and not with --update-baseline.");
  // A command that writes does not guess at its catalog.
  const settings = await resolveSettings(operands, flags, flags.fix ? undefined : detectedSettings);
  if (!flags.dryRun && (await isSaveUnfinished(settings))) {
    await repairKilledSave(settings);
    if (!(await isSaveUnfinished(settings)))
      note("A save was unfinished. Its files are now all old or all new.");
  }
  const project = await openWithNotes(settings, { reportsFiles: true });
  if (flags.baseline !== undefined && !flags.updateBaseline && !project.baseline)
    throw new Error(`There is no baseline ${flags.baseline}. --update-baseline writes one.`);
  requireNamedLock(project);
  const { strict: isStrict = false, quiet: isQuiet = false } = flags;
  const reporter = flags.json ? "json" : (flags.reporter ?? "text");
  const onlyErrors = isQuiet && !isStrict && !flags.updateBaseline;
  const { locales, isChecked } = scopeOf(project, flags);

  progress("Checking…");
  const usage = await checkSources(project);
  const judge = createJudge(project);
  const judgeAll = (): Verdict => judge({ locales, onlyErrors, more: usage?.findings });
  // A dry run reports on the files as they stay.
  const unfixed = flags.dryRun ? judgeAll() : undefined;
  if (flags.fix) {
    const { applyFixes } = await import("./check-fix.ts");
    const output = reporter === "json" ? stderr : stdout;
    await applyFixes(project, () => judge({ locales, onlyErrors }), { dryRun: flags.dryRun, output });
  }
  const verdict = unfixed ?? judgeAll();
  const wanted = verdict.findings.filter(
    (found) => found.excuse !== "ignored" && (!onlyErrors || isError(found)),
  );
  const report = (findings: Found[], known: number): void => {
    const outcome = {
      context: verdict.context,
      locales: locales ?? project.catalog.locales,
      findings,
      known,
      isStrict,
      isQuiet,
      sourceTexts: usage?.texts,
    };
    process.exitCode = countErrors(outcome) > 0 ? 1 : 0;
    REPORTERS[reporter](outcome);
  };

  if (wanted.some(isWrongSyntax)) {
    report(wanted.filter(isWrongSyntax), 0);
    return note("Nothing else is reported until the syntax fits. If it does, add --rule wrong-syntax=off.");
  }
  if (flags.updateBaseline) {
    const result = await updateBaseline(project, verdict, isChecked);
    if (reporter !== "json") return stdout.print(printable(result));
    note(result);
    return report([], wanted.length);
  }

  const fresh = wanted.filter(({ excuse }) => !excuse);
  report(fresh, wanted.length - fresh.length);
  const isWanted = createFilter(settings.check?.rules, settings.check?.ignore);
  const fixed = isQuiet ? 0 : verdict.unmatched.filter((entry) => isWanted(entry) && isChecked(entry)).length;
  if (fixed > 0)
    note(
      `${count(fixed, "finding")} in ${baselinePathOf(settings)} ${fixed === 1 ? "is" : "are"} fixed. --update-baseline removes what is fixed.`,
    );
}
