/** The first step of a save: what was read, what is at the destination, and how the two relate. */

import { MessageError } from "../../ast/errors.ts";
import type { SyntaxOptions } from "../../ast/syntax.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import type { FileFormat } from "../../files/types.ts";
import { preloadRules } from "../../libraries/by-name.ts";
import { otherSyntaxes } from "../defaults.ts";
import { type CatalogFile, loadFiles, withKnownFiles } from "../file.ts";
import { findFiles } from "../find-files.ts";
import { createOrigin, documentsIn, type Origin, originOf } from "../origin.ts";
import { namesLocale, type PathPattern } from "../path-pattern.ts";
import type { Location, PatternEntry } from "../pattern-entry.ts";
import { settle } from "../settle.ts";
import { chooseSyntax } from "./default-syntax.ts";
import { createDocumentFinder } from "./find-originals.ts";
import { type Counterparts, findSameEntries, isSamePlace, pairEntries } from "./same-place.ts";
import { isSameSyntax } from "./same-syntax.ts";
import type { Destination, Save, Writable } from "./types.ts";

export async function survey(catalog: Writable, given: Destination): Promise<Save> {
  const origin = originOf(catalog);
  const isInPlace = origin !== undefined && (await isSamePlace(origin, given));
  const hasSamePaths = isInPlace && spellingOf(origin.pattern) === spellingOf(given.pattern);
  const destination = hasSamePaths ? { ...given, pattern: origin.pattern } : given;
  const { pattern, fs } = destination;
  if (isInPlace) refuseOlderSyntax(origin);
  const locales = localesOf(catalog);
  const sourceLocale = locales[0] ?? "en";

  const closedFolders: string[] = [];
  const locations = given.files ?? (await findFiles(pattern, fs, ({ path }) => closedFolders.push(path)));
  const ours = <Found extends Location>(all: readonly Found[]): Found[] =>
    locales.flatMap((locale) => all.filter((location) => location.locale === locale));
  const files = given.files ? ours(given.files) : await loadFiles(fs, ours(locations));
  const formats = new Map<PatternEntry, FileFormat>();
  for (const entry of pattern.entries) formats.set(entry, await entry.format.load());
  const formatOf = (entry: PatternEntry): FileFormat => formats.get(entry) as FileFormat;

  const { givenSyntax, syntaxByFormat } = await chooseSyntaxes(
    destination,
    [...formats.values()],
    origin,
    files,
  );
  const keepsSyntax =
    origin !== undefined && isSyntaxOf(origin, givenSyntax) && !(destination.syntax && origin.syntaxByFormat);
  const syntax = settleDestination(givenSyntax, { files, sourceLocale }, origin, keepsSyntax);
  const hasDefaultSyntax = keepsSyntax && origin.hasDefaultSyntax;
  const rulesOf = await preloadRules({ syntax, syntaxByFormat });
  const setup = { syntax, syntaxByFormat, sourceLocale, givenSyntax, hasDefaultSyntax, rulesOf, pattern, fs };
  const originals = origin ? documentsIn(origin, locales) : [];
  const disk =
    hasSamePaths && keepsSyntax && sourceLocale === origin.sourceLocale
      ? createOrigin(setup, withKnownFiles(files, origin.files), origin.opened)
      : createOrigin(setup, files);
  const counterparts = await findCounterparts(origin, destination, isInPlace);

  return {
    catalog,
    locales,
    pattern,
    formatOf,
    counterparts,
    locations: locations.filter((location) => locales.includes(location.locale) || namesLocale(location)),
    closedFolders,
    givenSyntax,
    reading: { ...disk.open(sourceLocale).reading, syntax, syntaxByFormat },
    disk,
    onDisk: documentsIn(disk, locales),
    originals,
    findOriginals: createDocumentFinder(originals, counterparts),
    isInPlace,
    changesSyntax: origin !== undefined && !keepsSyntax,
    origin,
  };
}

function spellingOf({ entries, localeNames }: PathPattern): string {
  return JSON.stringify([entries.map(({ source, fixed }) => [source, fixed]), localeNames]);
}

/** Its edits would put a second syntax into the files. */
function refuseOlderSyntax({ copies, syntax, pattern }: Origin): void {
  if (!copies.syntax || isSameSyntax(copies.syntax, syntax)) return;
  const sentence =
    "Another copy of this catalog converted the files. Save that copy, or read the catalog again.";
  throw new MessageError("file-error", `${pattern.source}: ${sentence}`);
}

/** A given syntax holds for all files. Without one, each file format is asked by itself. */
async function chooseSyntaxes(
  { syntax }: Destination,
  formats: FileFormat[],
  read: Origin | undefined,
  files: CatalogFile[],
): Promise<Pick<Origin, "givenSyntax" | "syntaxByFormat">> {
  if (syntax) return { givenSyntax: syntax };
  const syntaxOf = (format: FileFormat): Promise<SyntaxOptions> => chooseSyntax(read, format, files);
  // The format that gave the catalog its syntax leads here too, whatever the order of the entries.
  const leads = (format: FileFormat): boolean =>
    read?.files.some((file) => file.format === format) === true && !read.syntaxByFormat?.has(format);
  const first = formats.find(leads) ?? (formats[0] as FileFormat);
  const givenSyntax = await syntaxOf(first);
  return { givenSyntax, syntaxByFormat: await otherSyntaxes([first, ...formats], givenSyntax, syntaxOf) };
}

async function findCounterparts(
  origin: Origin | undefined,
  destination: Destination,
  isInPlace: boolean,
): Promise<Counterparts> {
  const own = destination.pattern.entries.map((entry) => [entry, entry] as const);
  if (!origin) return new Map(own);
  const entries = new Set(origin.files.map(({ entry }) => entry));
  const pairs = isInPlace
    ? await findSameEntries(entries, origin.fs, destination)
    : pairEntries(entries, origin.pattern, destination.pattern);
  return new Map([...pairs, ...own]);
}

/** What was settled at reading holds. Other settings go by the destination's files, or else by those that were read. */
function settleDestination(
  given: SyntaxOptions,
  { files, sourceLocale }: Pick<Origin, "files" | "sourceLocale">,
  origin: Origin | undefined,
  keepsSyntax: boolean,
): SyntaxOptions {
  if (!given.syntax?.settle || given.syntax.name !== origin?.syntax.syntax?.name)
    return settle(given, files, sourceLocale);
  return keepsSyntax ? origin.syntax : settle(given, files.length > 0 ? files : origin.files, sourceLocale);
}

/** Whether a syntax reads the origin's files as they were read. It may spell out a setting that they implied. */
function isSyntaxOf({ givenSyntax, syntax, files, sourceLocale }: Origin, other: SyntaxOptions): boolean {
  return (
    [givenSyntax, syntax].some((own) => isSameSyntax(own, other)) ||
    (other.syntax?.name === syntax.syntax?.name && isSameSyntax(syntax, settle(other, files, sourceLocale)))
  );
}

function localesOf({ sourceLocale, locales = [], bundles }: Writable): string[] {
  const names = new Set(sourceLocale === undefined ? locales : [sourceLocale, ...locales]);
  for (const { messages } of bundles) for (const { locale } of messages) names.add(locale);
  return [...new Set(Array.from(names, canonicalLocale))];
}
