import type { FileFormat } from "./types.ts";

export interface FormatEntry {
  extensions: string[];
  /** Whether its files hold nothing but messages. */
  isForMessages?: boolean;
  /** Whether each translation has the source text too. */
  isBilingual?: boolean;
  /** That of a file with the source text alone, where it is not a translation's. */
  templateExtension?: string;
  /** Whether its own tools take a file with nothing in it for one with no messages. */
  mayBeBlank?: boolean;
  /** Whether its tools refuse `pt_BR` unless there is a file for `pt` too. */
  needsBaseLocale?: boolean;
  /** A format's code, with its library, loads when a file first needs it. */
  load(): Promise<FileFormat>;
}

export const FORMATS: FormatEntry[] = [
  {
    extensions: [".json", ".jsonc", ".json5"],
    load: async () => (await import("./json/index.ts")).json,
  },
  { extensions: [".yaml", ".yml"], load: async () => (await import("./yaml/index.ts")).yaml },
  {
    extensions: [".ftl"],
    isForMessages: true,
    mayBeBlank: true,
    load: async () => (await import("./fluent/index.ts")).fluent,
  },
  {
    extensions: [".po", ".pot"],
    isForMessages: true,
    isBilingual: true,
    templateExtension: ".pot",
    mayBeBlank: true,
    load: async () => withCharsets((await import("./po/index.ts")).po),
  },
  {
    extensions: [".mf2"],
    isForMessages: true,
    mayBeBlank: true,
    load: async () => (await import("./resource/index.ts")).resource,
  },
  {
    extensions: [".xlf", ".xliff"],
    isForMessages: true,
    isBilingual: true,
    load: async () => withCharsets((await import("./xliff/index.ts")).xliff),
  },
  { extensions: [".js"], load: async () => (await import("./module/index.ts")).js },
  { extensions: [".mjs"], load: async () => (await import("./module/index.ts")).mjs },
  { extensions: [".cjs"], load: async () => (await import("./module/index.ts")).cjs },
  { extensions: [".ts"], load: async () => (await import("./module/index.ts")).ts },
  {
    extensions: [".arb"],
    isForMessages: true,
    needsBaseLocale: true,
    load: async () => (await import("./arb/index.ts")).arb,
  },
];

/** For a format whose files can declare a legacy charset. It stays the same object, since it is a key of maps. */
async function withCharsets(format: FileFormat): Promise<FileFormat> {
  const { charsetByName } = await import("./charset.ts");
  return Object.assign(format, { charsetByName });
}

const AS_XLIFF = "Export them as XLIFF, and open that.";

/** Files of translations that are not read. */
const FOREIGN_FORMATS = [
  {
    name: "PHP's language files",
    path: /\.php$/i,
    advice: "Export them as JSON or PO, and open that.",
  },
  {
    name: "Android's string resources",
    path: /(strings|plurals|arrays|(^|\/)values[^/]*\/[^/]*)\.xml$/i,
    advice: AS_XLIFF,
  },
  { name: "Apple's string files", path: /\.(strings|stringsdict|xcstrings)$/i, advice: AS_XLIFF },
];

export function foreignFormatOf(path: string): { name: string; advice: string } | undefined {
  return FOREIGN_FORMATS.find((format) => format.path.test(path));
}

/** These often have no locale in their path, so they are refused before that is asked for. */
export function refuseForeignFiles(pathPattern: string): void {
  const foreign = foreignFormatOf(pathPattern);
  if (!foreign) return;
  throw new TypeError(
    `The path pattern "${pathPattern}" names ${foreign.name}, which mf2kit does not read or write. ${foreign.advice}`,
  );
}

export function formatOf(pathPattern: string): FormatEntry {
  const lowerCase = pathPattern.toLowerCase();
  const entry = FORMATS.find(({ extensions }) => extensions.some((ending) => lowerCase.endsWith(ending)));
  if (entry) return entry;
  const endings = FORMATS.flatMap(({ extensions }) => extensions);
  throw new TypeError(
    `The path pattern "${pathPattern}" must end in ${endings.slice(0, -1).join(", ")} or ${endings.at(-1)}.`,
  );
}
