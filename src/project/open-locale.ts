/** A locale's files are opened when the locale is first asked for, and stay open for as long as they are the same. */

import { FileFault, harmless } from "../files/fault.ts";
import { pathKey } from "../files/paths.ts";
import { createLocator, type Locator } from "../files/position.ts";
import { getOrCreate, groupBy } from "../meaning/maps.ts";
import {
  type Document,
  filesWithSource,
  isEmbeddedAgain,
  openSources,
  openTranslation,
  type Stored,
  startReading,
} from "./document.ts";
import { outlineOf } from "./entry.ts";
import type { CatalogFile } from "./file.ts";
import {
  groupsOf,
  haveSameStrings,
  type Item,
  type Reading,
  type Settings,
  type StringLeaf,
} from "./items.ts";
import type { Diagnostic } from "./types.ts";

export interface OpenLocale {
  documents: readonly Document[];
  /** By id, in the files' order. Of an id that stands twice, the last counts. */
  stored: ReadonlyMap<string, Stored>;
  /** What is wrong with the files. */
  diagnostics: readonly Diagnostic[];
  /** What the source locale's files say about reading the others. */
  reading: Reading;
}

export interface OpenLocales {
  open(locale: string): OpenLocale;
  /** Those that were asked for so far. */
  opened: ReadonlyMap<string, OpenLocale>;
}

/** @param earlier Locales that were opened with the same settings. Those whose files are still the same are kept. */
export function openLocales(
  files: readonly CatalogFile[],
  settings: Settings,
  earlier?: OpenLocales["opened"],
): OpenLocales {
  const { sourceLocale, syntax, syntaxByFormat } = settings;
  const byLocale = groupBy(files, (file) => file.locale);
  byLocale.set(sourceLocale, filesWithSource(files, settings));

  const isCurrent = (locale: string): boolean => {
    const [was, is = []] = [earlier?.get(locale)?.documents, byLocale.get(locale)];
    return was?.length === is.length && was.every(({ file }, index) => file === is[index]);
  };
  const hasSameSource = isCurrent(sourceLocale);
  const holdsWhere = (locale: string, test: (document: Document) => boolean): boolean =>
    isCurrent(locale) && earlier?.get(locale)?.documents.every(test) === true;
  const opened = new Map(
    [...(earlier ?? [])].filter(([locale]) =>
      holdsWhere(locale, (one) => hasSameSource || ignoresSource(one)),
    ),
  );

  const openNow = (locale: string): OpenLocale => {
    const own = byLocale.get(locale) ?? [];
    if (locale === sourceLocale) {
      const reading = startReading(settings);
      return { ...indexDocuments(openSources(own, reading, earlier?.get(locale)?.documents)), reading };
    }
    const source = open(sourceLocale);
    const reading = Object.assign(startReading(settings), source.reading, { syntax, syntaxByFormat });
    return {
      ...indexDocuments(
        own.map((file) => openTranslation(file, reading)),
        source.stored,
      ),
      reading,
    };
  };
  const open = (locale: string): OpenLocale => getOrCreate(opened, locale, () => openNow(locale));

  // Most edits of the source change only a text that no translation's reading goes by.
  const mayHold = [...(earlier ?? [])].filter(
    ([locale]) => locale !== sourceLocale && !opened.has(locale) && holdsWhere(locale, ignoresSourceTexts),
  );
  if (mayHold.length > 0 && basisIn(earlier?.get(sourceLocale)) === basisIn(open(sourceLocale)))
    for (const [locale, held] of mayHold) opened.set(locale, held);
  return { open, opened };
}

/** Whether a document reads the same whatever the source locale's files say. */
function ignoresSource(document: Document): boolean {
  return ignoresSourceTexts(document) && !groupsOf(document) && !document.reading.syntax.syntax?.settle;
}

const ignoresSourceTexts = ({ file: { format } }: Document): boolean =>
  !format.inheritsFromSource && !format.pairsWithSource;

/** All that reading a translation may go by: the source's keys and, in some syntaxes, its strings or their outlines. */
function basisIn(source: OpenLocale | undefined): string | undefined {
  const basisOf = (stored: Stored): unknown => {
    const { id, entries, isGroup } = stored.item;
    const { settle, settlesByKeys } = stored.document.reading.syntax.syntax ?? {};
    const texts = settle && !settlesByKeys && (outlineOf(stored) ?? entries.map(({ value }) => value));
    return [id, isGroup, entries.map(({ path }) => path), texts];
  };
  return JSON.stringify(
    source?.documents.map((document) => [
      document.file.path,
      document.items.map((item) => basisOf({ item, document })),
    ]),
  );
}

/** @param documents Those of one locale. */
function indexDocuments(
  documents: readonly Document[],
  source?: OpenLocale["stored"],
): Omit<OpenLocale, "reading"> {
  const stored = new Map<string, Stored>();
  const diagnostics: Diagnostic[] = [];
  for (const document of documents) {
    const { file, locale, side } = document;
    const locate = createLocator(file.text);
    const report = ({ rule, message, offset, isHarmless }: FileFault, id?: string): void => {
      // The file is opened once more for its translations, and reports its faults then.
      if (side === "embedded-source") return;
      const place = { locale, file: file.path, ...locate(offset) };
      const severity = isHarmless ? "warning" : "error";
      diagnostics.push({ rule, severity, message, ...(id !== undefined && { id }), ...place });
    };

    for (const fault of document.faults) report(fault);
    for (const item of document.items) {
      // A map finds the very string that it holds much sooner than an equal one.
      item.id = source?.get(item.id)?.item.id ?? item.id;
      const { id } = item;
      const earlier = stored.get(id);
      if (earlier && isEmbeddedAgain(document, earlier.document.file)) continue;
      if (earlier && !repeatsTemplate(file, earlier.document.file)) {
        const where = whereIs(earlier, file, locate);
        report(duplicateId(id, where, item.entries[0].keyStart, haveSameStrings(earlier.item, item)), id);
      }
      if (item.isGroup) for (const fault of repeatedKeys(item, locate)) report(fault, id);
      stored.set(id, { item, document });
    }
    if (file.fault) report(file.fault);
  }
  return { documents, stored, diagnostics };
}

function whereIs({ item, document }: Stored, seenFrom: CatalogFile, locate: Locator): string {
  return document.file === seenFrom
    ? `on line ${locate(item.entries[0].keyStart).line}`
    : `in ${document.file.path}`;
}

/** The source locale may have a file like any translation's, beside the template that all of them repeat. */
function repeatsTemplate({ entry, format }: CatalogFile, earlier: CatalogFile): boolean {
  const isTemplate = earlier.entry.fixed.locale !== undefined && entry.fixed.locale === undefined;
  return isTemplate && format.embedsSource === true && earlier.entry.family === entry.family;
}

function* repeatedKeys({ id, entries }: Item, locate: Locator): Generator<FileFault> {
  const seen = new Map<string, StringLeaf>();
  for (const leaf of entries) {
    const earlier = seen.get(pathKey(leaf.path));
    if (earlier) {
      const where = `by the same key on line ${locate(earlier.keyStart).line}`;
      yield duplicateId(id, where, leaf.keyStart, earlier.value === leaf.value);
    }
    seen.set(pathKey(leaf.path), leaf);
  }
}

/** @param agrees Whether both have the same text. */
function duplicateId(id: string, where: string, offset: number, agrees: boolean): FileFault {
  const advice = agrees
    ? ", with the same text. Remove one of them."
    : ". This one counts. Remove or rename one of them.";
  const fault = new FileFault(`The id "${id}" is also set ${where}${advice}`, offset, "duplicate-key");
  return agrees ? harmless(fault) : fault;
}
