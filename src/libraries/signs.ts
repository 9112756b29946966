/** How `init` knows a library. A project's own settings are searched as text, and never run. */
import type { Entry } from "../ast/entries.ts";

/** One of a catalog's files. */
export interface SampledFile {
  path: string;
  locale: string;
  /** Where the file embeds the source text, this is that text. */
  entries: Entry[];
  /** What the file, or its format, says for itself. */
  syntax?: string;
}

/** A `package.json`, a module that sets translations up, or a library's `settingsFile`. */
export interface ProjectFile {
  path: string;
  text: string;
  kind: "package" | "setup" | "settings";
}

interface Told {
  isInUse?: boolean;
  /** The locale that a tool is told to translate from. */
  sourceLocale?: string;
  /** The path that a tool is told to read, from the file's folder. */
  catalogPath?: string;
}

export interface Signs {
  /** Those that bring it into a `package.json`. */
  packages?: string[];
  /** Finds the path of its own settings. */
  settingsFile?: RegExp;
  readSettingsFile?(text: string): Told;
  /** Part of the `$schema` of its catalogs' files. */
  schema?: string;
  /** The name of the folder into which it generates code. */
  outputFolder?: string;
  /** Whether a catalog is its own, whatever the strings look like. The nearest of the project's files comes first. */
  claims?(samples: SampledFile[], files: ProjectFile[]): boolean;
  /** The settings of its syntax for a catalog. */
  settingsFor?(samples: SampledFile[], files: ProjectFile[]): Promise<object | undefined>;
}

/** The string that a key has in JSON or JavaScript. `key` is a regular expression. */
export function stringAt(key: string, text: string): string | undefined {
  return new RegExp(`\\b(?:${key})["']?\\s*:\\s*["'\`]([^"'\`\\n]{1,200})["'\`]`).exec(text)?.[1];
}

/** The range that a `package.json` asks for. */
export function versionOf(packageName: string, text: string): string | undefined {
  return new RegExp(`"${packageName}"\\s*:\\s*"([^"]*)"`).exec(text)?.[1];
}
