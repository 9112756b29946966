import type { Command } from "commander";
import { checkCatalog } from "../check/index.ts";
import { type Coverage, coverageOf } from "../check/sources.ts";
import { addCommand, openCatalog } from "./options.ts";
import { collectNames, PATTERN_HELP } from "./patterns.ts";
import { printDiagnostics } from "./report.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { count, progress, stdout } from "./terminal.ts";

interface CheckFlags extends SettingFlags {
  strict?: boolean;
  json?: boolean;
}

const BAR_WIDTH = 24;

export function addCheck(program: Command): void {
  addCommand(
    program,
    "check",
    "Find mistakes and gaps in a catalog.",
    "mf2kit check 'messages/{locale}.json' --syntax icu --strict",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--strict", "make warnings errors")
    .option("--json", "print { diagnostics, coverage }, with every diagnostic")
    .option("--functions <names>", "the app's own functions, separated by commas", collectNames)
    .action(async (operands: string[], flags: CheckFlags) => {
      const settings = await resolveSettings(operands, flags);
      const catalog = await openCatalog(settings);
      progress(`Checking ${count(catalog.bundles.length, "message")}…`);
      const found = checkCatalog(catalog, { functions: settings.functions });
      const diagnostics = flags.strict
        ? found.map((diagnostic) => ({ ...diagnostic, severity: "error" as const }))
        : found;
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      const coverage = coverageOf(catalog);
      process.exitCode = errors > 0 ? 1 : 0;
      if (flags.json) return stdout.print(JSON.stringify({ diagnostics, coverage }, null, 2));

      printDiagnostics(found, catalog, stdout, { isStrict: flags.strict });
      printCoverage(coverage);
      const summary =
        found.length === 0
          ? "No problems."
          : `${count(errors, "error")}, ${count(found.length - errors, "warning")}. --json lists them all.`;
      stdout.print(`\n${stdout.paint(errors > 0 ? "red" : found.length > 0 ? "yellow" : "green", summary)}`);
    });
}

function printCoverage(coverage: Coverage[]): void {
  const nameWidth = Math.max(...coverage.map(({ locale }) => locale.length));
  const numberWidth = Math.max(...coverage.map(({ total }) => `${total}`.length));
  for (const { locale, translated, total } of coverage) {
    // Rounded down, so that only a whole translation shows as one.
    const share = (of: number): number => (total === 0 ? of : Math.floor((translated * of) / total));
    const bar =
      stdout.paint(translated === total ? "green" : "yellow", "█".repeat(share(BAR_WIDTH))) +
      stdout.paint("dim", "░".repeat(BAR_WIDTH - share(BAR_WIDTH)));
    stdout.print(
      `${locale.padEnd(nameWidth)}  ${bar} ${`${share(100)}`.padStart(3)}%  ${`${translated}`.padStart(numberWidth)}/${total}`,
    );
  }
}
