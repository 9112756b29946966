/**
 * A project's translation files as bundles. A file format yields strings with their paths, and a syntax makes
 * messages of them, so this folder names neither. A fault in a file is a diagnostic, and never an exception.
 */
import { checkSyntaxOptions, type SyntaxOptions } from "../ast/syntax.ts";
import { canonicalLocale, guessSourceLocale, isLocale } from "../files/locale-names.ts";
import { createCollector } from "./collect.ts";
import { declaredSourceLocale, defaultSyntaxName, isGiven, loadSyntax } from "./defaults.ts";
import { defaultFileSystem } from "./disk/file-system.ts";
import { documentsOf } from "./document.ts";
import { addExcerpts } from "./excerpts.ts";
import { loadFiles } from "./file.ts";
import { ORIGIN, type Origin } from "./origin.ts";
import { compilePattern, findFiles, type Location } from "./path-pattern.ts";
import { settle } from "./settle.ts";
import type { Catalog, Diagnostic, FileSystem } from "./types.ts";

/** Options of `readCatalog`. */
export interface ReadCatalogOptions extends SyntaxOptions {
  /** Holds `{locale}` (or `{languageTag}`), and perhaps `{namespace}`, which may span folders. */
  pathPattern: string;
  /** The default is the one that the files declare, else English if there is one, and otherwise the first locale. */
  sourceLocale?: string;
  /** The locales to read. The default is all that are found. */
  locales?: readonly string[];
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
  const { syntax, variableReferencePattern, fs = defaultFileSystem() } = options;
  checkSyntaxOptions(options);
  const pattern = compilePattern(options.pathPattern);
  const diagnostics: Diagnostic[] = [];
  const named = options.sourceLocale === undefined ? undefined : canonicalLocale(options.sourceLocale);
  const listed = options.locales && [...new Set([named ?? [], options.locales].flat().map(canonicalLocale))];

  const byLocale = groupByLocale(await findFiles(pattern, fs), listed, named, diagnostics);
  const found = listed ?? [...byLocale.keys()];
  const format = await pattern.format.load();
  const loaded = await loadFiles(fs, pattern, [...byLocale.values()].flat());
  // Where translations embed their source text, the first of them is no likely source.
  const sourceLocale =
    named ?? declaredSourceLocale(loaded) ?? guessSourceLocale(found, format.embedsSource ? "en" : found[0]);
  const locales = [...new Set([sourceLocale, ...found])];

  const files = locales.flatMap((locale) => loaded.filter((file) => file.locale === locale));
  const defaultName = isGiven(options) ? undefined : defaultSyntaxName(format, files);
  const hasDefaultSyntax = defaultName !== undefined;
  const givenSyntax = hasDefaultSyntax ? await loadSyntax(defaultName) : { syntax, variableReferencePattern };
  const settings = { syntax: settle(givenSyntax, files, sourceLocale), sourceLocale };
  const collector = createCollector(diagnostics);
  let hasSource = false;
  for (const document of documentsOf(files, settings)) {
    hasSource ||= document.locale === sourceLocale;
    collector.add(document);
  }
  if (!hasSource) {
    const message =
      byLocale.size > 0
        ? `There is no file for the source locale ${sourceLocale}.`
        : `No file fits ${pattern.source}.`;
    diagnostics.unshift({ rule: "missing-file", severity: "error", message, locale: sourceLocale });
  }
  const bundles = collector.bundles();
  const excerpts = addExcerpts(bundles, files, settings);
  const origin: Origin = {
    ...settings,
    givenSyntax,
    hasDefaultSyntax,
    pattern,
    fs,
    files,
    excerpts,
    saved: new Map(),
  };
  const catalog = { sourceLocale, locales, bundles, diagnostics, [ORIGIN]: origin };
  return catalog;
}

/**
 * Leaves out a file whose name is no locale, and a second file for one locale, such as `pt_BR` beside `pt-BR`.
 *
 * @param listed The locales to read, if the caller chose them.
 * @param named The source locale, if the caller chose it. Any name will do for these.
 */
function groupByLocale(
  locations: Location[],
  listed: string[] | undefined,
  named: string | undefined,
  diagnostics: Diagnostic[],
): Map<string, Location[]> {
  const byLocale = new Map<string, Location[]>();
  const seen = new Map<string, string>();
  for (const location of locations) {
    const { path: file, localeName, namespace } = location;
    const locale = canonicalLocale(localeName);
    const twin = seen.get(`${locale}/${namespace}`);
    if (listed && !listed.includes(locale)) continue;
    if (!listed && locale !== named && !byLocale.has(locale) && !isLocale(localeName)) {
      const message = `"${localeName}" is no locale, so the file is left alone.`;
      diagnostics.push({ rule: "unknown-locale", severity: "warning", message, file, line: 1, column: 1 });
    } else if (twin) {
      const message = `${twin} holds ${locale} already, so this file is left alone. Join the two.`;
      diagnostics.push({
        rule: "duplicate-file",
        severity: "error",
        message,
        locale,
        file,
        line: 1,
        column: 1,
      });
    } else {
      seen.set(`${locale}/${namespace}`, file);
      if (!byLocale.has(locale)) byLocale.set(locale, []);
      byLocale.get(locale)?.push(location);
    }
  }
  return byLocale;
}
