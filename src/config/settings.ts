/** What a command or a plugin works from, and the catalog and the baseline that it names. */
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { checkSyntaxOptions, type Delimiters, type SyntaxOptions } from "../ast/syntax.ts";
import { syntaxByName } from "../libraries/by-name.ts";
import { isAsOnDisk } from "../project/as-on-disk.ts";
import { readCatalog } from "../project/read.ts";
import type { Catalog, FileSystem } from "../project/types.ts";
import { BASELINE_NAME } from "./baseline-file.ts";
import { CONFIG_NAME } from "./find.ts";
import type { Config } from "./keys.ts";
import { LOCK_NAME } from "./lock-file.ts";

/** Paths are absolute, or lead from the working folder. */
export interface Settings extends Config {
  /** Set where a configuration is in use. */
  configFile?: string;
  /** The lock file, where a flag names one. */
  lock?: string;
}

export type SyntaxSettings = Pick<Config, "syntax" | "syntaxOptions" | "delimiters">;

export function syntaxOf({ syntax, syntaxOptions, delimiters }: SyntaxSettings): SyntaxOptions {
  if (delimiters?.includes("") || (delimiters?.length ?? 0) > 2)
    throw new Error("--delimiters takes one or two values that are not empty.");
  if (syntaxOptions && syntax === undefined)
    throw new Error("Settings need a syntax. Name the one that they are for.");
  const options = {
    syntax: syntax === undefined ? undefined : syntaxByName(syntax, syntaxOptions),
    variableReferencePattern: delimiters as Delimiters | undefined,
  };
  checkSyntaxOptions(options);
  return options;
}

/** Throws if the source locale has no file, since the settings are then at fault. */
export async function readProjectCatalog(settings: Config, fs?: FileSystem): Promise<Catalog> {
  const { pathPattern, sourceLocale, locales, localeNames } = settings;
  const catalog = await readCatalog({
    pathPattern,
    sourceLocale,
    locales,
    localeNames,
    ...syntaxOf(settings),
    fs,
  });
  const missing = catalog.diagnostics.find(({ rule }) => rule === "missing-file");
  if (!missing) return catalog;
  const cause = catalog.diagnostics.find(({ file, locale }) => file && locale === missing.locale);
  throw new Error(cause ? `${cause.file}: ${cause.message}` : missing.message);
}

/** Reads the catalog again only if its files have changed. */
export async function currentCatalog(settings: Config, known: Catalog | undefined): Promise<Catalog> {
  const isCurrent = known && (await isAsOnDisk(known, settings.locales !== undefined));
  return isCurrent ? known : readProjectCatalog(settings);
}

export function baselinePathOf({ check, configFile }: Settings): string | undefined {
  return check?.baseline ?? defaultPath(BASELINE_NAME, configFile);
}

export function lockPathOf({ lock, configFile }: Settings): string | undefined {
  return lock ?? defaultPath(LOCK_NAME, configFile);
}

/** Gives nothing where the file of that name belongs to a configuration that is not in use. */
function defaultPath(name: string, configFile: string | undefined): string | undefined {
  if (configFile !== undefined) return posix.join(posix.dirname(configFile), name);
  return existsSync(CONFIG_NAME) ? undefined : name;
}
