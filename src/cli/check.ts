import { type Command, InvalidArgumentError, Option } from "commander";
import { RULE_LEVELS, RULE_NAMES } from "../libraries/rule-names.ts";
import { baselinePathOf } from "../project/settings/settings.ts";
import { explainUnknown } from "../project/settings/shapes.ts";
import { createFilter, type RuleLevels } from "../tools/check/filter.ts";
import type { Found } from "../tools/check/finding.ts";
import { createJudge, isError, isWrongSyntax } from "../tools/check/verdict.ts";
import { updateBaseline } from "./baseline.ts";
import { countErrors, REPORTERS } from "./check-report.ts";
import { checkSources } from "./check-sources.ts";
import { detectedSettings } from "./detection.ts";
import { lockOption, requireNamedLock } from "./lock-file.ts";
import { addCommand, openWithNotes } from "./options.ts";
import { collectNames, PATTERN_HELP } from "./patterns.ts";
import { scopeOf } from "./scope.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { count, note, printable, progress, stdout } from "./terminal.ts";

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
  const project = await openWithNotes(settings, { reportsFiles: true });
  if (flags.baseline !== undefined && !flags.updateBaseline && !project.baseline)
    throw new Error(`There is no baseline ${flags.baseline}. --update-baseline writes one.`);
  requireNamedLock(project);
  const { strict: isStrict = false, quiet: isQuiet = false } = flags;
  const onlyErrors = isQuiet && !isStrict && !flags.updateBaseline;
  const { locales, isChecked } = scopeOf(project, flags);

  progress("Checking…");
  const usage = await checkSources(project);
  const verdict = createJudge(project)({ locales, onlyErrors, more: usage?.findings });
  const wanted = verdict.findings.filter(
    (found) => found.excuse !== "ignored" && (!onlyErrors || isError(found)),
  );
  const reporter = flags.json ? "json" : (flags.reporter ?? "text");
  const report = (findings: Found[], known: number): void => {
    const outcome = {
      context: verdict.context,
      locales,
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
