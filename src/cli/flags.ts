/** The flags that several commands share, and how their values are read. */
import { type Command, InvalidArgumentError, Option } from "commander";
import type { LocaleNames } from "../files/locale-names.ts";
import { SYNTAX_NAMES } from "../libraries/by-name.ts";
import { RULE_LEVELS, RULE_NAMES } from "../libraries/rule-names.ts";
import { explainUnknown } from "../meaning/wording.ts";
import type { RuleLevels } from "../tools/check/filter.ts";
import { collect } from "./patterns.ts";

export function syntaxOption(flag: string, description: string): Option {
  return new Option(`${flag} <name>`, description).choices(SYNTAX_NAMES);
}

export function settingsOption(flag: string, description: string): Option {
  return new Option(`${flag} <json>`, description).argParser((json: string): object => {
    try {
      const settings = JSON.parse(json);
      if (typeof settings === "object" && settings && !Array.isArray(settings)) return settings;
    } catch {
      // The same advice helps.
    }
    throw new InvalidArgumentError(`It must be a JSON object, such as '{"version": 3}'.`);
  });
}

function collectLocaleNames(list: string, earlier: LocaleNames = {}): LocaleNames {
  const pairs = list.split(",").map((pair) => pair.trim().split("="));
  if (pairs.some(({ length }) => length !== 2))
    throw new InvalidArgumentError("Write name=locale, as in jp=ja.");
  return { ...earlier, ...Object.fromEntries(pairs) };
}

export function addCommand(program: Command, name: string, description: string, example: string): Command {
  return program
    .command(name)
    .description(description)
    .addOption(syntaxOption("--syntax", "how the messages are written (default: the file format's, or mf2)"))
    .addOption(settingsOption("--syntax-options", "the syntax's settings").conflicts("delimiters"))
    .addOption(
      new Option("--delimiters <open> [close]", "plain delimiters, in place of a syntax")
        .argParser(collect)
        .conflicts("syntax"),
    )
    .option(
      "--source-locale <locale>",
      "the locale that is translated from (default: English, if there is one)",
    )
    .option(
      "--locale-names <name=locale>",
      "the locales that names in paths stand for, as in jp=ja,cn=zh-CN",
      collectLocaleNames,
    )
    .addHelpText("after", `\nExample:\n  ${example}`);
}

/**
 * Commander has no option with one or two values, so the two become two options. The word after the first is the
 * second if it has no letter or digit, or if the command's operand has come already.
 */
export function joinDelimiters(args: string[]): string[] {
  const index = args.indexOf("--delimiters");
  const [open, next] = index < 0 || args.slice(0, index).includes("--") ? [] : args.slice(index + 1);
  if (open === undefined) return args;
  const hasOperand = args[1] !== undefined && index > 1 && !/^--/.test(args[1]);
  const isClose =
    next !== undefined &&
    !/^(--\w.*|--?)$/.test(next) &&
    (!/[\p{L}\p{N}]/u.test(next) || (hasOperand && !/=|\{locale\}/.test(next)));
  return args.toSpliced(
    index,
    isClose ? 3 : 2,
    ...[open, ...(isClose ? [next] : [])].map((value) => `--delimiters=${value}`),
  );
}

export function lockOption(): Option {
  return new Option(
    "--lock <file>",
    "the record of what was translated from what (default: mf2kit.lock.json)",
  );
}

export function baselineOption(): Option {
  return new Option("--baseline <file>", "the file of known findings (default: mf2kit.baseline.json)");
}

export function trustOption(): Option {
  return new Option("--trust-syntax", "go on though the messages look like another syntax");
}

export function readNewName(pair: string): { from: string; to: string } {
  const [, from, to] = /^\$?([^\s=]+)=\$?([^\s=]+)$/.exec(pair) ?? [];
  if (!from || !to) throw new InvalidArgumentError("Write the old name and the new one, as in name=who.");
  return { from, to };
}

export function collectRule(setting: string, earlier: RuleLevels = {}): RuleLevels {
  const [name = "", ...rest] = setting.split("=");
  const level = RULE_LEVELS.find((known) => known === rest.join("="));
  if (!RULE_NAMES.some((known) => known === name))
    throw new InvalidArgumentError(explainUnknown("rule", name, RULE_NAMES));
  if (!level) throw new InvalidArgumentError(`Write ${name}=off, ${name}=warning or ${name}=error.`);
  return { ...earlier, [name]: level };
}
