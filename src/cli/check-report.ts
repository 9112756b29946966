/** What `check` prints, in the form that each reporter gives it. */

import type { Diagnostic } from "../project/types.ts";
import type { CatalogContext } from "../tools/check/context.ts";
import { type Coverage, coverageOf } from "../tools/check/coverage.ts";
import { diagnosticOf } from "../tools/check/diagnostics.ts";
import type { Found } from "../tools/check/finding.ts";
import { withFixes } from "../tools/check/fixes/index.ts";
import { hasEvidentFix } from "../tools/check/fixes/mendings.ts";
import { isError } from "../tools/check/verdict.ts";
import { annotationsOf } from "./github-report.ts";
import { printDiagnostics } from "./report.ts";
import { count, note, stdout } from "./terminal.ts";

interface Outcome {
  context: CatalogContext;
  /** Those that were checked. */
  locales: readonly string[];
  /** The findings to report. Under `isStrict` their warnings count as errors. */
  findings: Found[];
  /** How many more the baseline excuses. */
  known: number;
  isStrict: boolean;
  isQuiet: boolean;
  /** The code that findings stand in, by path. */
  sourceTexts?: ReadonlyMap<string, string>;
}

export const REPORTERS = {
  text(outcome: Outcome): void {
    printDiagnostics(outcome.findings, outcome.context.origin, stdout, {
      locate: (found) => diagnosticOf(found, outcome.context),
      isStrict: outcome.isStrict,
      sourceTexts: outcome.sourceTexts,
    });
    if (!outcome.isQuiet) {
      printCoverage(coveragesOf(outcome));
      stdout.print();
    }
    printSummary(outcome, " --json lists them all.");
  },
  json(outcome: Outcome): void {
    stdout.print(
      JSON.stringify({ diagnostics: withListedFixes(outcome), coverage: coveragesOf(outcome) }, null, 2),
    );
  },
  github(outcome: Outcome): void {
    for (const line of annotationsOf(diagnosticsOf(outcome))) stdout.print(line);
    printSummary(outcome);
  },
};

/** In characters of the files that are read back. */
const MAX_FIX_WORK = 20_000_000;

const BAR_WIDTH = 24;

const coveragesOf = ({ context, locales }: Outcome): Coverage[] =>
  locales.map((locale) => coverageOf(context, locale));

function diagnosticsOf({ context, findings, isStrict }: Outcome): Diagnostic[] {
  return findings.map((found) => diagnosticOf(isStrict ? { ...found, severity: "error" } : found, context));
}

/** Each fix reads its file back, so a rule with very many of them lists only the first. */
function withListedFixes(outcome: Outcome): Diagnostic[] {
  const { context, findings } = outcome;
  const workByRule = new Map<string, number>();
  const diagnostics = diagnosticsOf(outcome).map((diagnostic, index) => {
    const found = findings[index] as Found;
    if (!hasEvidentFix(found.remedy)) return diagnostic;
    const size = context.catalog.storedOf(found.id ?? "", found.locale ?? "")?.document.file.text.length ?? 0;
    const work = (workByRule.get(found.rule) ?? 0) + size;
    workByRule.set(found.rule, work);
    return work > MAX_FIX_WORK ? diagnostic : withFixes(diagnostic, found, context);
  });
  for (const [rule, work] of workByRule)
    if (work > MAX_FIX_WORK) note(`Only the first fixes of ${rule} are listed. --locales narrows the run.`);
  return diagnostics;
}

export function countErrors({ findings, isStrict }: Outcome): number {
  return (isStrict ? findings : findings.filter(isError)).length;
}

function printSummary(outcome: Outcome, advice = ""): void {
  const { findings, known, isQuiet } = outcome;
  const errors = countErrors(outcome);
  const warnings = isQuiet ? "" : `, ${count(findings.length - errors, "warning")}`;
  const summary =
    findings.length === 0
      ? `No ${known > 0 ? "new " : ""}${isQuiet ? "errors" : "problems"}.`
      : `${count(errors, "error")}${warnings}.${advice}`;
  const excused = known > 0 ? stdout.paint("dim", ` The baseline has ${count(known, "known finding")}.`) : "";
  stdout.print(
    stdout.paint(errors > 0 ? "red" : findings.length > 0 ? "yellow" : "green", summary) + excused,
  );
}

function printCoverage(coverage: Coverage[]): void {
  const nameWidth = Math.max(...coverage.map(({ locale }) => locale.length));
  const numberWidth = Math.max(...coverage.map(({ total }) => `${total}`.length));
  for (const { locale, translated, total, machine = 0 } of coverage) {
    // Rounded down, so that only a whole translation shows as one.
    const share = (of: number): number => (total === 0 ? 0 : Math.floor((translated * of) / total));
    const byMachine = machine === 0 ? 0 : Math.ceil((machine * share(BAR_WIDTH)) / translated);
    const filled = "█".repeat(share(BAR_WIDTH) - byMachine) + "▒".repeat(byMachine);
    const remark = machine === 0 ? "" : `  ${machine} by machine`;
    const bar =
      stdout.paint(translated === total ? "green" : "yellow", filled) +
      stdout.paint("dim", "░".repeat(BAR_WIDTH - share(BAR_WIDTH)));
    stdout.print(
      `${locale.padEnd(nameWidth)}  ${bar} ${`${share(100)}`.padStart(3)}%  ${`${translated}`.padStart(numberWidth)}/${total}${remark}`,
    );
  }
}
