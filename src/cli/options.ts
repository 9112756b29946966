import * as disk from "node:fs/promises";
import type { SyntaxOptions } from "../ast/syntax.ts";
import type { LocaleNames } from "../files/locale-names.ts";
import { openProject, type Project } from "../project/index.ts";
import type { Origin } from "../project/origin.ts";
import type { Settings } from "../project/settings/settings.ts";
import { syntaxOf } from "../project/settings/settings.ts";
import { marksLostLanguage } from "../project/strays.ts";
import type { FileSystem } from "../project/types.ts";
import { createFilter } from "../tools/check/filter.ts";
import { isSaveUnfinished } from "./repair.ts";
import { count, note, progress } from "./terminal.ts";

export interface CommonFlags {
  syntax?: string;
  syntaxOptions?: object;
  delimiters?: string[];
  sourceLocale?: string;
  localeNames?: LocaleNames;
}

/** The syntax that `convert` is told to write. With no `--to`, `--to-options` adds to the settings of the one that is read. */
export async function targetSyntaxOf(
  from: CommonFlags,
  { to, toOptions }: { to?: string; toOptions?: object },
): Promise<SyntaxOptions | undefined> {
  if (to !== undefined) return syntaxOf({ syntax: to, syntaxOptions: toOptions });
  return toOptions && syntaxOf({ ...from, syntaxOptions: { ...from.syntaxOptions, ...toOptions } });
}

/**
 * A pattern that fits no file is a wrong call.
 *
 * @param options `reportsFiles` is for a command whose own report names the files that are left out.
 */
export async function openWithNotes(settings: Settings, { reportsFiles = false } = {}): Promise<Project> {
  if (await isSaveUnfinished(settings))
    note(
      "A save in this folder is unfinished, so some files may be old and others new. mf2kit check repairs it, if it may write there.",
    );
  const project = await openProject(settings, diskWithProgress());
  const { origin, diagnostics } = project.catalog;
  progress("");
  for (const text of explainEmptyEntries(origin)) note(text);
  for (const { rule, file, message } of reportsFiles ? [] : diagnostics([]).filter(marksLostLanguage))
    if (createFilter(settings.check?.rules)({ rule })) note(`${file}: ${message}`);
  return project;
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
