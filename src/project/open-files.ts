/**
 * Finds and loads a catalog's files. A file format yields strings with their paths, and a syntax makes messages of
 * them, so this folder names neither. A fault in a file is a diagnostic, and never an exception.
 */

import { checkSyntaxOptions, type SyntaxOptions } from "../ast/syntax.ts";
import { canonicalLocale, type LocaleNames, localeOfName } from "../files/locale-names.ts";
import type { FileFormat } from "../files/types.ts";
import { preloadRules } from "../libraries/by-name.ts";
import { once } from "../meaning/memoize.ts";
import { type CatalogIndex, indexFiles } from "./catalog-index.ts";
import { type Chosen, chooseLocations, chooseSourceLocale, explainClosed } from "./choose-locales.ts";
import { defaultSyntaxName, isGiven, loadSyntax, otherSyntaxes, syntaxNameOf } from "./defaults.ts";
import { defaultFileSystem } from "./disk/file-system.ts";
import { BLANK_FILE, type CatalogFile, isBlank, loadFiles, withKnownFiles } from "./file.ts";
import { findFiles, findFilesAmong } from "./find-files.ts";
import { createOrigin, type Origin, type Setup } from "./origin.ts";
import { compilePattern, type PathPattern } from "./path-pattern.ts";
import type { Location } from "./pattern-entry.ts";
import { settle } from "./settle.ts";
import { explainStrays } from "./strays.ts";
import type { Diagnostic, FileSystem, PathPatternEntry } from "./types.ts";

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

export type Content = string | Uint8Array;

export interface CatalogFiles {
  catalog: CatalogIndex & { origin: Origin };
  /** Whether it shares nothing with the one that it came from, since its locales or its syntax are others. */
  isAfresh: boolean;
  /** The same with one file replaced, added or removed. What that does not touch is not read again. */
  replace(path: string, content: Content | undefined): Promise<CatalogFiles>;
  /** The same as the disk has it now. A file whose text has not changed is not parsed again, nor is one that a save has read back. */
  reload(saved?: Origin): Promise<CatalogFiles>;
}

/** What stays the same while files change. */
interface Request {
  given: SyntaxOptions;
  chosen: Chosen;
  pattern: PathPattern;
  fs: FileSystem;
}

/** The files that fit the pattern, whether or not they are read. */
interface Listing {
  locations: Location[];
  closedFolders: Diagnostic[];
  loaded: ReadonlyMap<string, CatalogFile>;
  /** What counts in the place of the disk's, for files that are not loaded. */
  contents: ReadonlyMap<string, Content>;
}

export async function openCatalogFiles(options: ReadCatalogOptions): Promise<CatalogFiles> {
  const { fs = defaultFileSystem(), syntax, variableReferencePattern } = options;
  checkSyntaxOptions(options);
  const pattern = compilePattern(options.pathPattern, options.localeNames);
  const request = {
    given: { syntax, variableReferencePattern },
    chosen: chosenLocales(options),
    pattern,
    fs,
  };
  return openListing(request, await listDisk(request));
}

async function listDisk({ chosen, pattern, fs }: Request): Promise<Listing> {
  const closedFolders: Diagnostic[] = [];
  const locations = await findFiles(pattern, fs, (folder) =>
    closedFolders.push(...explainClosed(folder, chosen, pattern.localeNames)),
  );
  return { locations, closedFolders, loaded: new Map(), contents: new Map() };
}

async function openListing(
  request: Request,
  listing: Listing,
  earlier?: CatalogFiles["catalog"],
): Promise<CatalogFiles> {
  const { chosen, pattern, fs } = request;
  const refusals = [...listing.closedFolders];
  const { taken, strays } = chooseLocations(listing.locations, chosen, refusals);
  const loaded = await loadMissing([...taken, ...strays], listing, fs);
  const filesAt = (locations: Location[]): CatalogFile[] =>
    locations.flatMap(({ path }) => loaded.get(path) ?? []);

  const { setup, locales, files } = await chooseSetup(filesAt(taken), request);
  const isAfresh = !earlier || basisOf(earlier.origin, earlier.locales) !== basisOf(setup, locales);
  const origin = createOrigin(setup, files, isAfresh ? undefined : earlier.origin.opened);
  const ofCatalog = once(() => [
    ...(strays.length > 0 ? explainStrays(filesAt(strays), catalog.ids(), setup) : []),
    ...explainMissingSource(origin, strays),
    ...refusals,
  ]);
  const diagnostics = (wanted: readonly string[] = locales): Diagnostic[] => [
    ...ofCatalog(),
    ...wanted.flatMap((locale) => origin.open(locale).diagnostics),
    ...(locales.some((locale) => origin.open(locale).stored.size > 0) ? [] : explainBlankFiles(files)),
  ];
  const catalog: CatalogFiles["catalog"] = { ...indexFiles(origin, locales, diagnostics), origin };

  const replace: CatalogFiles["replace"] = async (path, content) => {
    const paths = listing.locations.map((location) => location.path);
    const others = paths.filter((other) => other !== path);
    const isSameList = content !== undefined && others.length < paths.length;
    const locations = isSameList
      ? listing.locations
      : await findFilesAmong(pattern, content === undefined ? others : [...others, path]);
    const contents = new Map([...listing.contents].filter(([other]) => other !== path && !loaded.has(other)));
    if (content !== undefined) contents.set(path, content);
    const unchanged = new Map([...loaded].filter(([other]) => other !== path));
    return openListing(request, { ...listing, locations, loaded: unchanged, contents }, catalog);
  };
  const reload: CatalogFiles["reload"] = async (saved = origin) => {
    const now = await listDisk(request);
    const known = [...loaded.values(), ...saved.files];
    const paths = new Set(known.map(({ path }) => path));
    const wanted = now.locations.filter(({ path }) => paths.has(path));
    const current = withKnownFiles(await loadFiles(fs, wanted), known);
    return openListing(request, { ...now, loaded: byPath(current) }, { ...catalog, origin: saved });
  };
  return { catalog, isAfresh, replace, reload };
}

async function loadMissing(
  locations: Location[],
  { loaded, contents }: Listing,
  fs: FileSystem,
): Promise<Listing["loaded"]> {
  const readFile = async (path: string): Promise<Content> => contents.get(path) ?? fs.readFile(path);
  const files = await loadFiles(
    { readFile },
    locations.filter(({ path }) => !loaded.has(path)),
  );
  return byPath([...loaded.values(), ...files]);
}

const byPath = (files: CatalogFile[]): Listing["loaded"] => new Map(files.map((file) => [file.path, file]));

/** What the files say for themselves. They come back in the order of the locales. */
async function chooseSetup(
  loaded: CatalogFile[],
  { given, chosen, pattern, fs }: Request,
): Promise<{ setup: Setup; locales: string[]; files: CatalogFile[] }> {
  const firstFormat = loaded[0]?.format ?? (await pattern.entries[0].format.load());
  const found = chosen.locales ?? [...new Set(loaded.map(({ locale }) => locale))];
  const sourceLocale =
    chosen.sourceLocale ?? chooseSourceLocale(loaded, found, firstFormat.embedsSource === true);
  const locales = [...new Set([sourceLocale, ...found])];
  const ranks = new Map(locales.map((locale, rank) => [locale, rank]));
  const files = loaded.toSorted((a, b) => Number(ranks.get(a.locale)) - Number(ranks.get(b.locale)));
  const syntaxes = await chooseSyntaxes(given, firstFormat, files, sourceLocale);
  const rulesOf = await preloadRules(syntaxes);
  return { setup: { ...syntaxes, rulesOf, sourceLocale, pattern, fs }, locales, files };
}

/** What every message depends on. */
function basisOf({ syntax, syntaxByFormat }: Setup, locales: readonly string[]): string {
  const syntaxes = [syntax, ...(syntaxByFormat?.values() ?? [])];
  return JSON.stringify([locales, syntaxes.map((one) => [syntaxNameOf(one), one.syntax?.settings])]);
}

function explainMissingSource(
  { sourceLocale, files, pattern, open }: Origin,
  strays: Location[],
): Diagnostic[] {
  if (open(sourceLocale).documents.length > 0) return [];
  const absence =
    files.length + strays.length > 0
      ? `There is no file for the source locale ${sourceLocale}.`
      : `No file fits ${pattern.source}.`;
  const message = strays[0] ? `${absence} If it is ${strays[0].path}, say so in localeNames.` : absence;
  return [{ rule: "missing-file", severity: "error", message, locale: sourceLocale }];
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
