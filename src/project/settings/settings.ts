/** What a command or a plugin works from, and the catalog and the baseline that it names. */
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { checkSyntaxOptions, type Delimiters, type SyntaxOptions } from "../../ast/syntax.ts";
import { importSyntax } from "../../libraries/by-name.ts";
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

type SyntaxSettings = Pick<Config, "syntax" | "syntaxOptions" | "delimiters">;

export async function syntaxOf({
  syntax,
  syntaxOptions,
  delimiters,
}: SyntaxSettings): Promise<SyntaxOptions> {
  if (delimiters?.includes("") || (delimiters?.length ?? 0) > 2)
    throw new Error("--delimiters takes one or two values that are not empty.");
  if (syntaxOptions && syntax === undefined)
    throw new Error("Settings need a syntax. Name the one that they are for.");
  const options = {
    syntax: syntax === undefined ? undefined : await importSyntax(syntax, syntaxOptions),
    variableReferencePattern: delimiters as Delimiters | undefined,
  };
  checkSyntaxOptions(options);
  return options;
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
