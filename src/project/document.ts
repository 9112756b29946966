import { idOf } from "../ast/entries.ts";
import { FileFault } from "../files/fault.ts";
import { type FileContents, type FileContext, isSymbol, type Side } from "../files/types.ts";
import { syntaxNameOf } from "./defaults.ts";
import { type CatalogFile, fileKey } from "./file.ts";
import { asSeen } from "./file-keys.ts";
import {
  findItems,
  groupsOf,
  haveSameStrings,
  type Item,
  type Reading,
  readingFor,
  type Settings,
  stringOptionsOf,
} from "./items.ts";

/** One locale's messages in one file. A file that embeds the source text can be opened as two documents. */
export interface Document extends FileContents {
  file: CatalogFile;
  side: Side;
  /** Whose messages these are. */
  locale: string;
  reading: Reading;
  /** In the file's order. */
  items: Item[];
}

/** A message as a document stores it. */
export interface Stored {
  item: Item;
  document: Document;
}

/** Opens a catalog's files one by one, the source locale's first. */
export function* documentsOf(files: readonly CatalogFile[], settings: Settings): Generator<Document> {
  const reading = startReading(settings);
  yield* openSources(filesWithSource(files, settings), reading);
  for (const file of files) if (file.locale !== settings.sourceLocale) yield openTranslation(file, reading);
}

/** The source locale's files. Where it has none, the translations' files that embed its text take their place. */
export function filesWithSource(
  files: readonly CatalogFile[],
  { sourceLocale, syntax }: Settings,
): CatalogFile[] {
  const own = files.filter(({ locale }) => locale === sourceLocale);
  const covered = new Set(own.map(familyOf));
  const hasTextAsKeys = syntax.syntax?.fileKeys?.readKeysAsText !== undefined;
  const embedding = files.filter((file) =>
    hasTextAsKeys ? file.locale !== sourceLocale : file.format.embedsSource && !covered.has(familyOf(file)),
  );
  return [...templatesFirst(own), ...embedding];
}

/**
 * @param files The result of `filesWithSource`.
 * @param earlier What this gave before some of them changed.
 */
export function openSources(
  files: readonly CatalogFile[],
  reading: Reading,
  earlier: readonly Document[] = [],
): Document[] {
  const templates = new Map<string, Document>();
  const openEmbedded = (file: CatalogFile, known: Document | undefined): Document =>
    known?.file === file && known.reading.syntax.syntax === reading.syntax.syntax
      ? Object.assign({}, known, { reading: readingFor(file.format, reading) })
      : openDocument(file, reading, "embedded-source");
  const openOwn = (file: CatalogFile): Document => {
    reading.sourceFamilies.add(familyOf(file));
    const template = file.entry.fixed.locale ? undefined : templates.get(familyOf(file));
    const document = noteSource(openDocument(file, reading));
    if (file.entry.fixed.locale && file.format.pairsWithSource) templates.set(familyOf(file), document);
    return template ? yieldToTemplate(document, template) : document;
  };

  // Embedded source text is read in the light of the files before it. An edit of a translation changes none of that.
  let isAsBefore = true;
  return files.map((file, index) => {
    const known = isAsBefore ? earlier[index] : undefined;
    const document =
      file.locale === reading.sourceLocale ? openOwn(file) : noteSource(openEmbedded(file, known));
    isAsBefore = known !== undefined && agreeInStrings(known, document);
    return document;
  });
}

function agreeInStrings(a: Document, b: Document): boolean {
  const isSame = (item: Item, index: number): boolean => {
    const other = b.items[index];
    return (
      item.id === other?.id &&
      haveSameStrings(item, other) &&
      item.entries[0].syntax === other.entries[0].syntax
    );
  };
  return a.items === b.items || (a.items.length === b.items.length && a.items.every(isSame));
}

/** Tells the reading what the translations go by. */
function noteSource(document: Document): Document {
  const { file, side, items, reading } = document;
  const hasGroups = groupsOf(document) !== undefined;
  const isInherited = file.format.inheritsFromSource || file.format.pairsWithSource;
  for (const { id, entries, isGroup } of hasGroups || isInherited ? items : []) {
    if (hasGroups) reading.sourceKinds.set(id, isGroup ? "group" : "single");
    if (isInherited && (side === "source" || !reading.sourceLeaves.has(id)))
      reading.sourceLeaves.set(id, entries[0]);
  }
  return document;
}

/** @param reading The one in which the source locale's files were opened. */
export function openTranslation(file: CatalogFile, reading: Reading): Document {
  const document = openDocument(file, reading);
  if (file.format.pairsWithSource && reading.sourceFamilies.has(familyOf(file))) markOutdated(document);
  return document;
}

/** Tools that merge files lay the source text out anew. */
const isSameText = (a = "", b = ""): boolean => a === b || a.replace(/\s/g, "") === b.replace(/\s/g, "");

/** Beside a template, the source locale's own file counts only where it translates the text that the template has now. */
function yieldToTemplate(document: Document, { items, reading }: Document): Document {
  const inTemplate = new Map(items.map(({ id, entries }) => [id, entries[0]]));
  const own = document.items.filter(({ id, entries: [{ madeFrom }] }) => {
    const leaf = inTemplate.get(id);
    if (!leaf || (madeFrom && isSameText(madeFrom, leaf.madeFrom || leaf.value))) return true;
    reading.sourceLeaves.set(id, leaf);
    return false;
  });
  return { ...document, items: own };
}

function markOutdated({ items, reading }: Document): void {
  for (const { id, path, entries } of items) {
    const [leaf] = entries;
    const source = reading.sourceLeaves.get(id);
    if (!source || !leaf.value || !leaf.madeFrom) continue;
    // What stands beside a translation may also be its key.
    const current = [source.value, source.madeFrom, path[0]];
    if (!current.some((text) => isSameText(leaf.madeFrom, String(text)))) leaf.isOutdated = true;
  }
}

/** The source locale's own translation of a template counts, so it comes later. */
function templatesFirst(files: CatalogFile[]): CatalogFile[] {
  const rankOf = ({ entry, format }: CatalogFile): number =>
    format.embedsSource && entry.fixed.locale ? 0 : 1;
  return files.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** Equal for the files that hold the same messages in different locales. */
function familyOf({ namespace, entry }: CatalogFile): string {
  return fileKey("", namespace, entry.family);
}

export function startReading({ syntax, syntaxByFormat, sourceLocale }: Settings): Reading {
  return {
    syntax,
    syntaxByFormat,
    sourceLocale,
    sourceKinds: new Map(),
    sourceLeaves: new Map(),
    sourceFamilies: new Set(),
  };
}

/** A file that cannot be read has no contents, and is given its `fault`. */
export function openDocument(
  file: CatalogFile,
  reading: Reading,
  side: Side = file.locale === reading.sourceLocale ? "source" : "translation",
): Document {
  const locale = side === "translation" ? file.locale : reading.sourceLocale;
  const blank: Document = {
    file,
    side,
    locale,
    reading: readingFor(file.format, reading),
    leaves: [],
    faults: [],
    items: [],
  };
  if (file.fault) return blank;
  try {
    // A spread would give each document a shape of its own, which slows all code that reads entries.
    const document: Document = Object.assign({}, blank, asSeen(readOnce(blank), blank));
    document.items = findItems(document);
    const symbols = document.leaves.filter(({ value }) => isSymbol(value));
    if (symbols.length > 0) file.symbolIds = new Set(symbols.map(({ path }) => idOf(file.namespace, path)));
    return document;
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    file.fault = error;
    return blank;
  }
}

/** What each file was read as, by all that its format goes by. A copy of a file is read anew. */
const readings = new WeakMap<CatalogFile, Map<string, { contents: FileContents; source: unknown }>>();

function readOnce(blank: Document): FileContents {
  const { file, side, reading } = blank;
  const { format, text } = file;
  const context = contextOf(blank);
  const followsSource = side !== "source" && (format.inheritsFromSource || format.pairsWithSource);
  const source = followsSource ? reading.sourceLeaves : undefined;
  const key = `${side} ${context.sourceLocale} ${context.syntaxName} ${JSON.stringify(context.syntaxSettings)}`;
  const known = readings.get(file)?.get(key);
  if (known && known.source === source) return known.contents;
  const contents = format.read(text, context);
  readings.set(file, new Map(readings.get(file)).set(key, { contents, source }));
  return contents;
}

export function contextOf(document: Document): FileContext {
  const { file, side, reading } = document;
  return {
    locale: file.locale,
    localeName: file.localeName,
    sourceLocale: reading.sourceLocale,
    side,
    file,
    path: file.path,
    syntaxName: syntaxNameOf(stringOptionsOf(document)),
    syntaxSettings: stringOptionsOf(document).syntax?.settings,
    sourceLeaf: (path) => reading.sourceLeaves.get(idOf(file.namespace, path)),
    sourceLeaves: () =>
      [...(side === "source" ? [] : reading.sourceLeaves)].flatMap(([id, leaf]) =>
        id === idOf(file.namespace, leaf.path) ? leaf : [],
      ),
  };
}

export function isEmbedded({ side }: Document): boolean {
  return side === "embedded-source";
}

/** Whether it is source text that no file holds, since a translation's keys stand for it. */
export function isMadeOfKeys(document: Document): boolean {
  return isEmbedded(document) && !document.file.format.embedsSource;
}

/**
 * The messages of one locale's documents, by id. Of an id that stands twice the last counts. Only embedded source
 * text is meant to stand in many files, and there the first file counts.
 */
export function indexById(documents: readonly Document[]): Map<string, Stored> {
  const index = new Map<string, Stored>();
  for (const document of documents) {
    for (const item of document.items) {
      if (!isEmbeddedAgain(document, index.get(item.id)?.document.file))
        index.set(item.id, { item, document });
    }
  }
  return index;
}

/** @param earlier The file in which an id was seen before, if it was. */
export function isEmbeddedAgain({ side, file }: Document, earlier: CatalogFile | undefined): boolean {
  return side === "embedded-source" && earlier !== undefined && earlier !== file;
}
