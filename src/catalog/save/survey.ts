/** The first step of a save: what was read, what is at the destination, and how the two relate. */

import type { SyntaxOptions } from "../../ast/syntax.ts";
import { canonicalLocale } from "../../files/locale-names.ts";
import { createDocumentFinder, type Document, documentsOf, startReading } from "../document.ts";
import { type CatalogFile, loadFiles } from "../file.ts";
import { type Origin, originOf } from "../origin.ts";
import { findFiles } from "../path-pattern.ts";
import { settle } from "../settle.ts";
import { chooseSyntax } from "./default-syntax.ts";
import { isSamePlace } from "./same-place.ts";
import { isSameSyntax } from "./same-syntax.ts";
import type { Destination, Save, Writable } from "./types.ts";

/** @param filesAtCall The origin's files when the save was called. */
export async function survey(
  catalog: Writable,
  destination: Destination,
  filesAtCall?: readonly CatalogFile[],
): Promise<Save> {
  const { pattern, fs } = destination;
  const locales = localesOf(catalog);
  const sourceLocale = locales[0] ?? "en";

  const locations = await findFiles(pattern, fs);
  const ours = locales.flatMap((locale) =>
    locations.filter(({ localeName }) => canonicalLocale(localeName) === locale),
  );
  const files = await loadFiles(fs, pattern, ours);

  const read = originOf(catalog);
  const isInPlace = read !== undefined && (await isSamePlace(read, destination));
  // After a conversion in place, its result is what the disk is compared with.
  const origin = isInPlace ? (read.converted ?? read) : read;
  const format = await pattern.format.load();
  const givenSyntax = destination.syntax ?? (await chooseSyntax(read, format, files));
  const keepsSyntax = origin !== undefined && isSyntaxOf(origin, givenSyntax);
  const syntax = settleDestination(givenSyntax, { files, sourceLocale }, origin, keepsSyntax);
  const settings = { syntax, sourceLocale };
  const onDisk = [...documentsOf(files, settings)];
  const open = (files: readonly CatalogFile[]): Document[] =>
    origin ? [...documentsOf(files, origin)].filter(({ locale }) => locales.includes(locale)) : [];
  const originals = open(origin?.files ?? []);
  // A save that ends replaces the list of files.
  const wasOvertaken = filesAtCall !== undefined && origin === read && filesAtCall !== read?.files;

  return {
    catalog,
    locales,
    pattern,
    format,
    givenSyntax,
    reading: onDisk[0]?.reading ?? startReading(settings),
    onDisk,
    originals,
    findOriginals: createDocumentFinder(originals),
    findOriginalsAtCall: wasOvertaken ? createDocumentFinder(open(filesAtCall)) : undefined,
    isInPlace,
    changesSyntax: origin !== undefined && !keepsSyntax,
    origin,
  };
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
