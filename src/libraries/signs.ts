/** How `init` knows a library. A project's own settings are read, and never run. */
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

/** A `package.json`, or a library's `settingsFile`. */
export interface ProjectFile {
  path: string;
  text: string;
  kind: "package" | "settings";
}

/** What arithmetic works with. An object is a map. */
export type Computed =
  | string
  | number
  | boolean
  | undefined
  | Computed[]
  | Map<string, Computed>
  | ((...args: Computed[]) => Computed);

/** A value in the app's code. A name stands for what it was declared with, also in another module. */
export interface Written {
  /** Of a literal. What only running the code would tell has none. */
  value?: string | number | boolean | null;
  /** As it is written, such as a function's text. */
  code: string;
  /** The file that has it. */
  path: string;
  /** An object's properties, with those of its spreads, or a list's items. */
  members(): Map<string, Written>;
  /** What a function gives, if it is mere arithmetic, so that its text tells. */
  resultFor(...args: Computed[]): { value: Computed } | undefined;
}

/** How to find the options that an app gives to a library. */
export interface Setup {
  /** Only code with a match is parsed. */
  mentions: RegExp;
  /** The functions, methods and classes that take the options as an argument. */
  calls?: string[];
  /** Keys by which any other object is known for the options, as one in a configuration module is. */
  keys?: string[];
  /** The options that name the locale which the app falls back on, the most telling first. */
  localeKeys?: string[];
  /** The option that names the locale to translate from. */
  sourceKey?: string;
}

/** What a library can learn of the app that a catalog belongs to. That may be a sibling package. */
export interface App {
  /** The nearest first. */
  files: ProjectFile[];
  /** Of a package that the app declares: the locked version, or else the lowest that it allows. */
  versionOf(packageName: string): { major: number; minor: number; isExact?: boolean } | undefined;
  /** Each object of options that the library's `setup` finds, the nearest first. */
  setups(): Written[];
  /** From the first of those that has it, as in `option("interpolation", "prefix")`. */
  option(...keys: string[]): Written | undefined;
  /** Tells the user what could not be learned, what is taken for now, and what to set otherwise. */
  ask(question: string): void;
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
  setup?: Setup;
  /** Finds the path of its own settings. */
  settingsFile?: RegExp;
  readSettingsFile?(text: string): Told;
  /** Part of the `$schema` of its catalogs' files. */
  schema?: string;
  /** The name of the folder into which it generates code. */
  outputFolder?: string;
  /** Whether files are what its tools compile a catalog to. */
  isCompiled?(samples: SampledFile[]): boolean;
  /** Whether a catalog is its own, whatever the strings look like. */
  claims?(samples: SampledFile[], app: App): boolean;
  /** Whether it keeps the source locale's own file up to date, so that a template beside that may be an old one. */
  needsNoTemplate?: boolean;
  /** Whether it merges a locale's files under these settings, so that their names are no namespaces. */
  mergesFiles?(settings: object | undefined): boolean;
  /** What goes before the ids of a folder or a file, where that is not just its name. */
  namespaceOf?(name: string, app: App): string;
  /** The syntax of another library that the app has told it to format with. */
  handsOverTo?(app: App): string | undefined;
  /** The settings of its syntax for a catalog. `names` says how the paths spell each locale. */
  settingsFor?(
    samples: SampledFile[],
    app: App,
    names: ReadonlyMap<string, string>,
  ): Promise<object | undefined>;
}

/** The string that a key has in JSON or JavaScript. `key` is a regular expression. */
export function stringAt(key: string, text: string): string | undefined {
  return new RegExp(`\\b(?:${key})["']?\\s*:\\s*["'\`]([^"'\`\\n]{1,200})["'\`]`).exec(text)?.[1];
}

/** Whether some string has a text. */
export function hasText(samples: SampledFile[], text: string | undefined): boolean {
  return (
    text !== undefined && samples.some(({ entries }) => entries.some(({ value }) => value.includes(text)))
  );
}

/** Whether the catalog's own app asks for one of these packages, in whatever version. */
export function dependsOn({ files }: App, packages: readonly string[]): boolean {
  return files.some(
    ({ kind, text }) => kind === "package" && packages.some((name) => text.includes(`"${name}":`)),
  );
}

/** The same for a library that loads only plain files, and none whose format has a syntax of its own. */
export function mayBeFor(samples: SampledFile[], app: App, packages: readonly string[]): boolean {
  return samples.every(({ syntax }) => syntax === undefined) && dependsOn(app, packages);
}
