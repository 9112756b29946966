import * as disk from "node:fs/promises";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { SyntaxOptions } from "../ast/syntax.ts";
import type { LocaleNames } from "../files/locale-names.ts";
import { SYNTAX_NAMES } from "../libraries/by-name.ts";
import { openProject, type Project } from "../project/index.ts";
import type { Origin } from "../project/origin.ts";
import type { Settings } from "../project/settings/settings.ts";
import { syntaxOf } from "../project/settings/settings.ts";
import { marksLostLanguage } from "../project/strays.ts";
import type { Catalog, FileSystem } from "../project/types.ts";
import { createFilter } from "../tools/check/filter.ts";
import { collect } from "./patterns.ts";
import { count, note, progress } from "./terminal.ts";

export interface CommonFlags {
  syntax?: string;
  syntaxOptions?: object;
  delimiters?: string[];
  sourceLocale?: string;
  localeNames?: LocaleNames;
}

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

/** The syntax that `convert` is told to write. With no `--to`, `--to-options` adds to the settings of the one that is read. */
export function targetSyntaxOf(
  from: CommonFlags,
  { to, toOptions }: { to?: string; toOptions?: object },
): SyntaxOptions | undefined {
  if (to !== undefined) return syntaxOf({ syntax: to, syntaxOptions: toOptions });
  return toOptions && syntaxOf({ ...from, syntaxOptions: { ...from.syntaxOptions, ...toOptions } });
}

/**
 * A pattern that fits no file is a wrong call.
 *
 * @param options `reportsFiles` is for a command whose own report names the files that are left out.
 */
export async function openWithNotes(settings: Settings, { reportsFiles = false } = {}): Promise<Project> {
  const project = await openProject(settings, diskWithProgress());
  const { origin, diagnostics } = project.catalog;
  progress("");
  for (const text of explainEmptyEntries(origin)) note(text);
  for (const { rule, file, message } of reportsFiles ? [] : diagnostics([]).filter(marksLostLanguage))
    if (createFilter(settings.check?.rules)({ rule })) note(`${file}: ${message}`);
  return project;
}

export async function openCatalog(settings: Settings, options?: { reportsFiles: boolean }): Promise<Catalog> {
  return (await openWithNotes(settings, options)).catalog.view();
}

export function diskWithProgress(): FileSystem {
  let files = 0;
  const readFile = (path: string): Promise<Uint8Array> => {
    if (++files % 20 === 0) progress(`Reading… ${count(files, "file")}`);
    return disk.readFile(path);
  };
  return { ...disk, readFile };
}

/** In a list, a slip in one entry would otherwise only make the catalog smaller. */
export function explainEmptyEntries(origin: Origin | undefined): string[] {
  const used = new Set(origin?.files.map(({ entry }) => entry));
  const empty = origin?.pattern.entries.filter((entry) => !used.has(entry)) ?? [];
  return empty.map(({ source }) => `No file is read for ${source}.`);
}
