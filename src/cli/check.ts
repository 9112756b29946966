import { type Command, InvalidArgumentError, Option } from "commander";
import { explainUnknown } from "../config/shapes.ts";
import { compareWithBaseline } from "../tools/check/baseline.ts";
import { createFilter, type RuleLevels, withLevels } from "../tools/check/filter.ts";
import { checkLockedCatalog } from "../tools/check/index.ts";
import { compareWithLock } from "../tools/check/lock/index.ts";
import { RULE_LEVELS, RULE_NAMES } from "../tools/check/severities.ts";
import { coverageOf } from "../tools/check/sources.ts";
import { openBaseline, updateBaseline } from "./baseline.ts";
import { countErrors, type Outcome, REPORTERS } from "./check-report.ts";
import { checkSources } from "./check-sources.ts";
import { detectedSettings } from "./detection.ts";
import { lockOption, openLock } from "./lock-file.ts";
import { addCommand, openCatalog } from "./options.ts";
import { collectNames, PATTERN_HELP } from "./patterns.ts";
import { scopeOf } from "./scope.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { count, note, printable, progress, stdout } from "./terminal.ts";
import { isWrongSyntax } from "./wrong-syntax.ts";

interface CheckFlags extends SettingFlags {
  strict?: boolean;
  quiet?: boolean;
  json?: boolean;
  reporter?: keyof typeof REPORTERS;
  updateBaseline?: boolean;
}

export function addCheck(program: Command): void {
  addCommand(
    program,
    "check",
    "Find mistakes and gaps in a catalog.",
    "mf2kit check 'messages/{locale}.json' --syntax icu --strict",
  )
    .argument("[pathPattern...]", PATTERN_HELP)
    .option("--strict", "make warnings errors")
    .option("--quiet", "report errors only")
    .option("--rule <name=level>", "set a rule to off, warning or error; repeat it for several", collectRule)
    .option("--locales <locales>", "report on these and the source locale, separated by commas", collectNames)
    .option("--functions <names>", "the app's own functions, separated by commas", collectNames)
    .option("--sources <folder...>", "also read this code, to find unknown ids and unused messages")
    .option("--update-baseline", "record today's findings, so that only new ones fail")
    .option("--baseline <file>", "the file of known findings (default: mf2kit.baseline.json)")
    .addOption(lockOption())
    .option("--json", "print { diagnostics, coverage }, with every diagnostic")
    .addOption(
      new Option("--reporter <name>", "github annotates a pull request")
        .choices(Object.keys(REPORTERS))
        .conflicts("json"),
    )
    .action(check);
}

function collectRule(setting: string, earlier: RuleLevels = {}): RuleLevels {
  const [name = "", ...rest] = setting.split("=");
  const level = RULE_LEVELS.find((known) => known === rest.join("="));
  if (!RULE_NAMES.some((known) => known === name))
    throw new InvalidArgumentError(explainUnknown("rule", name, RULE_NAMES));
  if (!level) throw new InvalidArgumentError(`Write ${name}=off, ${name}=warning or ${name}=error.`);
  return { ...earlier, [name]: level };
}

async function check(operands: string[], flags: CheckFlags): Promise<void> {
  const settings = await resolveSettings(operands, flags, detectedSettings);
  const { rules, ignore } = settings.check ?? {};
  const mustExist = flags.baseline !== undefined && !flags.updateBaseline;
  const baseline = await openBaseline(settings, { mustExist });
  const lock = await openLock(settings, { mustExist: flags.lock !== undefined });
  const catalog = await openCatalog(settings, { reportsFiles: true });
  const scope = scopeOf(catalog, settings, flags, lock !== undefined);

  progress(`Checking ${count(catalog.bundles.length, "message")}…`);
  const locked = lock && compareWithLock(catalog, lock);
  const found = checkLockedCatalog(catalog, locked, settings.functions);
  const usage = await checkSources(catalog, settings, baseline.path);
  const isWanted = createFilter(rules, ignore);
  const wanted = [...found, ...(usage?.diagnostics ?? [])].filter(
    (diagnostic) => isWanted(diagnostic) && scope.hasLocale(diagnostic.locale),
  );

  const reporter = flags.json ? "json" : (flags.reporter ?? "text");
  const { strict: isStrict = false, quiet: isQuiet = false } = flags;
  const coverage = coverageOf(catalog, locked?.isMachine).filter(({ locale }) => scope.hasLocale(locale));
  const outcome: Outcome = {
    catalog,
    findings: [],
    coverage,
    known: wanted.length,
    isStrict,
    isQuiet,
    sourceTexts: usage?.texts,
  };
  // No baseline records or excuses it, since the other findings mean nothing then.
  const wrongSyntax = withLevels(wanted, rules).filter(isWrongSyntax);
  if (wrongSyntax.length > 0) {
    process.exitCode = 1;
    REPORTERS[reporter]({ ...outcome, findings: wrongSyntax, known: 0 });
    return note("Nothing else is reported until the syntax fits. If it does, add --rule wrong-syntax=off.");
  }
  if (flags.updateBaseline) {
    const result = await updateBaseline(baseline, wanted, scope.isChecked);
    if (reporter !== "json") return stdout.print(printable(result));
    note(result);
    return REPORTERS.json(outcome);
  }

  const { fresh, unmatched } = compareWithBaseline(wanted, baseline.entries);
  const showsWarnings = isStrict || !isQuiet;
  outcome.findings = withLevels(fresh, rules).filter(({ severity }) => severity === "error" || showsWarnings);
  outcome.known -= fresh.length;
  process.exitCode = countErrors(outcome) > 0 ? 1 : 0;
  REPORTERS[reporter](outcome);

  const fixed = unmatched.filter((entry) => isWanted(entry) && scope.isChecked(entry)).length;
  if (fixed > 0 && !isQuiet)
    note(
      `${count(fixed, "finding")} in ${baseline.path} ${fixed === 1 ? "is" : "are"} fixed. --update-baseline removes what is fixed.`,
    );
}
