/**
 * A project's translation files as bundles. A file format yields strings with their paths, and a syntax makes
 * messages of them, so this folder names neither. A fault in a file is a diagnostic, and never an exception.
 */
import { checkSyntaxOptions, type SyntaxOptions } from "../ast/syntax.ts";
import { canonicalLocale, type LocaleNames, localeOfName } from "../files/locale-names.ts";
import type { FileFormat } from "../files/types.ts";
import { type Chosen, chooseLocations, chooseSourceLocale, explainClosed } from "./choose-locales.ts";
import { createCollector } from "./collect.ts";
import { defaultSyntaxName, isGiven, loadSyntax, otherSyntaxes } from "./defaults.ts";
import { defaultFileSystem } from "./disk/file-system.ts";
import { documentsOf } from "./document.ts";
import { addExcerpts } from "./excerpts.ts";
import { BLANK_FILE, type CatalogFile, isBlank, loadFiles } from "./file.ts";
import { findFiles } from "./find-files.ts";
import { ORIGIN, type Origin } from "./origin.ts";
import { compilePattern } from "./path-pattern.ts";
import { settle } from "./settle.ts";
import { explainStrays } from "./strays.ts";
import type { Catalog, Diagnostic, FileSystem, PathPatternEntry } from "./types.ts";

/** Options of `readCatalog`. */
export interface ReadCatalogOptions extends SyntaxOptions {
  /** Holds `{locale}` (or `{languageTag}`), and perhaps `{namespace}`, which may span folders. A list is read as one catalog. */
  pathPattern: string | readonly PathPatternEntry[];
  /** The default is the one that the files declare, else English if there is one, and otherwise the first locale. */
  sourceLocale?: string;
  /** The locales to read. The default is all that are found. */
  locales?: readonly string[];
  /** The locale that a name in a path stands for, as in `{ jp: "ja" }`. A save writes to the same names. */
  localeNames?: LocaleNames;
  /** The default is Node's. */
  fs?: FileSystem;
}

/**
 * Reads a project's translation files. A fault in one is a diagnostic, and the others still load.
 *
 * @example
 * const { bundles } = await readCatalog({ pathPattern: "messages/{locale}.json", syntax: icu });
 */
export async function readCatalog(options: ReadCatalogOptions): Promise<Catalog> {
  const { fs = defaultFileSystem() } = options;
  checkSyntaxOptions(options);
  const pattern = compilePattern(options.pathPattern, options.localeNames);
  const chosen = chosenLocales(options);
  const diagnostics: Diagnostic[] = [];
  const locations = await findFiles(pattern, fs, (folder) =>
    diagnostics.push(...explainClosed(folder, chosen, pattern.localeNames)),
  );
  const { taken, strays } = chooseLocations(locations, chosen, diagnostics);
  const loaded = await loadFiles(fs, taken);

  const firstFormat = loaded[0]?.format ?? (await pattern.entries[0].format.load());
  const found = chosen.locales ?? [...new Set(loaded.map(({ locale }) => locale))];
  const sourceLocale =
    chosen.sourceLocale ?? chooseSourceLocale(loaded, found, firstFormat.embedsSource === true);
  const locales = [...new Set([sourceLocale, ...found])];
  const files = locales.flatMap((locale) => loaded.filter((file) => file.locale === locale));

  const syntaxes = await chooseSyntaxes(options, firstFormat, files, sourceLocale);
  const settings = { ...syntaxes, sourceLocale };
  const collector = createCollector(diagnostics);
  let hasSource = false;
  for (const document of documentsOf(files, settings)) {
    hasSource ||= document.locale === sourceLocale;
    collector.add(document);
  }
  if (!hasSource) {
    const absence =
      files.length + strays.length > 0
        ? `There is no file for the source locale ${sourceLocale}.`
        : `No file fits ${pattern.source}.`;
    const message = strays[0] ? `${absence} If it is ${strays[0].path}, say so in localeNames.` : absence;
    diagnostics.unshift({ rule: "missing-file", severity: "error", message, locale: sourceLocale });
  }
  const bundles = collector.bundles();
  if (bundles.length === 0) diagnostics.push(...explainBlankFiles(files));
  diagnostics.unshift(...explainStrays(await loadFiles(fs, strays), bundles, settings));
  const excerpts = addExcerpts(bundles, files, settings);
  const origin: Origin = { ...settings, pattern, fs, files, excerpts, saved: new Map() };
  const catalog = { sourceLocale, locales, bundles, diagnostics, [ORIGIN]: origin };
  return catalog;
}

/** A format may allow a file with nothing in it, but a whole catalog of those is a mishap. */
function explainBlankFiles(files: CatalogFile[]): Diagnostic[] {
  const found = { rule: "malformed-file", severity: "error", message: BLANK_FILE } as const;
  return files
    .filter((file) => !file.fault && isBlank(file))
    .map(({ locale, path }) => ({ ...found, locale, file: path, line: 1, column: 1 }));
}

function chosenLocales({ sourceLocale, locales, localeNames = {} }: ReadCatalogOptions): Chosen {
  // A name in a locale's place would match no file, and so leave its language out.
  const meant = Object.keys(localeNames).map((name) => localeOfName(name, localeNames));
  for (const name of [sourceLocale ?? [], locales ?? []].flat()) {
    const locale = localeOfName(name, localeNames);
    if (locale !== canonicalLocale(name) && !meant.includes(canonicalLocale(name)))
      throw new TypeError(`In localeNames, "${name}" stands for ${locale}. Outside paths, write ${locale}.`);
  }
  const named = sourceLocale === undefined ? undefined : canonicalLocale(sourceLocale);
  return {
    sourceLocale: named,
    locales: locales && [...new Set([named ?? [], locales].flat().map(canonicalLocale))],
  };
}

/** A given syntax holds for all files. Without one, each file format has its default. */
async function chooseSyntaxes(
  { syntax, variableReferencePattern }: SyntaxOptions,
  firstFormat: FileFormat,
  files: CatalogFile[],
  sourceLocale: string,
): Promise<Pick<Origin, "syntax" | "syntaxByFormat" | "givenSyntax" | "hasDefaultSyntax">> {
  const given = { syntax, variableReferencePattern };
  if (isGiven(given))
    return { givenSyntax: given, syntax: settle(given, files, sourceLocale), hasDefaultSyntax: false };

  const defaultOf = (format: FileFormat): Promise<SyntaxOptions> =>
    loadSyntax(defaultSyntaxName(format, files));
  const givenSyntax = await defaultOf(firstFormat);
  const formats = [firstFormat, ...files.map(({ format }) => format)];
  return {
    givenSyntax,
    syntax: settle(givenSyntax, files, sourceLocale),
    syntaxByFormat: await otherSyntaxes(formats, givenSyntax, defaultOf),
    hasDefaultSyntax: isGiven(givenSyntax),
  };
}
