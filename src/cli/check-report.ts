/** What `check` prints, in the form that each reporter gives it. */
import type { Catalog, Diagnostic } from "../project/types.ts";
import type { Coverage } from "../tools/check/sources.ts";
import { annotationsOf } from "./github-report.ts";
import { printDiagnostics } from "./report.ts";
import { count, stdout } from "./terminal.ts";

export interface Outcome {
  catalog: Catalog;
  /** The findings to report. Under `isStrict` their warnings count as errors. */
  findings: Diagnostic[];
  coverage: Coverage[];
  /** How many more the baseline excuses. */
  known: number;
  isStrict: boolean;
  isQuiet: boolean;
  /** The code that findings stand in, by path. */
  sourceTexts?: ReadonlyMap<string, string>;
}

export const REPORTERS = {
  text(outcome: Outcome): void {
    printDiagnostics(outcome.findings, outcome.catalog, stdout, {
      isStrict: outcome.isStrict,
      sourceTexts: outcome.sourceTexts,
    });
    if (!outcome.isQuiet) {
      printCoverage(outcome.coverage);
      stdout.print();
    }
    printSummary(outcome, " --json lists them all.");
  },
  json(outcome: Outcome): void {
    stdout.print(
      JSON.stringify({ diagnostics: diagnosticsOf(outcome), coverage: outcome.coverage }, null, 2),
    );
  },
  github(outcome: Outcome): void {
    for (const line of annotationsOf(diagnosticsOf(outcome))) stdout.print(line);
    printSummary(outcome);
  },
};

const BAR_WIDTH = 24;

function diagnosticsOf({ findings, isStrict }: Outcome): Diagnostic[] {
  return isStrict ? findings.map((diagnostic) => ({ ...diagnostic, severity: "error" })) : findings;
}

export function countErrors(outcome: Outcome): number {
  return diagnosticsOf(outcome).filter(({ severity }) => severity === "error").length;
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
