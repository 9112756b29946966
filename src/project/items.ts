/** From a file's strings to messages. */
import { type Entry, type EntryGroup, type GroupContext, idOf, type Path } from "../ast/entries.ts";
import type { MessageError } from "../ast/errors.ts";
import type { LocalizedMessage, Message, Range } from "../ast/nodes.ts";
import type { StringContext, Syntax, SyntaxOptions } from "../ast/syntax.ts";
import { validateMessage } from "../ast/validate.ts";
import type { FileFormat, FileGroups, Leaf } from "../files/types.ts";
import { parseMessage } from "../parser/parse.ts";

export type StringLeaf = Leaf & Entry;

/** The strings of a file that make one message. */
export interface Item extends EntryGroup {
  id: string;
  entries: [StringLeaf, ...StringLeaf[]];
  /** Whether `groups` reads it. A group can have a single string. */
  isGroup: boolean;
  /** These two are kept here once they are asked for. See `entry.ts`. */
  parsed?: Parsed;
  outline?: string | false;
}

export interface Parsed {
  /** Absent where it is untranslated. */
  message: LocalizedMessage | undefined;
  errors: readonly PlacedError[];
}

/** A range in one of a message's strings. */
export interface Span {
  leaf: StringLeaf;
  range: Range;
}

export interface PlacedError {
  error: MessageError;
  span?: Span;
}

export interface Settings {
  syntax: SyntaxOptions;
  /** Where the files have several formats and no syntax was given: the formats whose default is another one. */
  syntaxByFormat?: ReadonlyMap<FileFormat, SyntaxOptions>;
  sourceLocale: string;
}

/** One pass over a catalog's files. The source locale's come first, since the others follow their `sourceKinds`. */
export interface Reading extends Settings {
  /** How the source locale stores each id. */
  sourceKinds: Map<string, "group" | "single">;
  /** The source locale's leaves by id, from the formats that inherit from them. */
  sourceLeaves: Map<string, Leaf>;
  /** The families of files in which the source locale has one of its own. */
  sourceFamilies: Set<string>;
}

/** The same pass, with the syntax that one file format has in it. */
export function readingFor(format: FileFormat, reading: Reading): Reading {
  const syntax = reading.syntaxByFormat?.get(format);
  return syntax ? { ...reading, syntax } : reading;
}

/** What is needed of a document to read its strings. */
interface Strings {
  file: { namespace?: string; format?: FileFormat };
  leaves: Leaf[];
  groups?: FileGroups;
  locale: string;
  reading: Reading;
}

/** Gets each error, with the string that its range refers to. */
type ItemErrorHandler = (error: MessageError, leaf?: StringLeaf) => void;

export function isSchemaPath(path: Path): boolean {
  return path.length === 1 && path[0] === "$schema";
}

export function isMessageLeaf(leaf: Leaf): leaf is StringLeaf {
  return typeof leaf.value === "string" && !isSchemaPath(leaf.path);
}

/** A file format's own way to spread a message over strings goes before the syntax's. */
export function groupsOf({ groups, reading }: Pick<Strings, "groups" | "reading">): FileGroups | undefined {
  return groups ?? reading.syntax.syntax?.groups;
}

/** @param own The syntax of one string, where its file gives it one. */
export function syntaxOfString({ file, reading }: Strings, own: Syntax | undefined): SyntaxOptions {
  return own ? { syntax: own } : (file.format?.refineSyntax?.(reading.syntax) ?? reading.syntax);
}

/** The options with which a document's strings are parsed and written. */
export function stringOptionsOf(strings: Strings, own?: Syntax): SyntaxOptions & StringContext {
  const { syntax, variableReferencePattern } = syntaxOfString(strings, own);
  return { syntax, variableReferencePattern, locale: strings.locale, namespace: strings.file.namespace };
}

export function groupContextOf(
  id: string,
  { file, locale, reading }: Strings,
  onError: GroupContext["onError"],
): GroupContext {
  const isSource = locale === reading.sourceLocale;
  return {
    id,
    locale,
    namespace: file.namespace,
    syntaxName: reading.syntax.syntax?.name,
    isSource,
    onError,
  };
}

export function findItems(strings: Strings): Item[] {
  const { locale, reading } = strings;
  const { namespace } = strings.file;
  const isSource = locale === reading.sourceLocale;
  const leaves = strings.leaves.filter(isMessageLeaf);
  const groups = groupsOf(strings);
  const single = (leaf: StringLeaf): Item => ({
    id: idOf(namespace, leaf.path),
    path: leaf.path,
    entries: [leaf],
    isGroup: false,
    parsed: undefined,
    outline: undefined,
  });
  if (!groups) return leaves.map(single);

  const sourceKind = (path: Path): "group" | "single" | undefined =>
    isSource ? undefined : reading.sourceKinds.get(idOf(namespace, path));
  const grouped = new Map<Entry, Item>();
  const sourceIds = groups.ignoresCase && !isSource ? reading.sourceKinds.keys() : [];
  const byLowerCase = new Map(Array.from(sourceIds, (id) => [id.toLowerCase(), id]));
  for (const { path, entries } of groups.find(leaves, locale, sourceKind)) {
    const id = idOf(namespace, path);
    const item: Item = {
      id: sourceKind(path) ? id : (byLowerCase.get(id.toLowerCase()) ?? id),
      path,
      entries: entries as Item["entries"],
      isGroup: true,
      parsed: undefined,
      outline: undefined,
    };
    for (const entry of entries) grouped.set(entry, item);
  }
  // A group stands where its first string does.
  return [...new Set(leaves.map((leaf) => grouped.get(leaf) ?? single(leaf)))];
}

export function haveSameStrings(a: Item, b: Item): boolean {
  return (
    a.entries.length === b.entries.length &&
    a.entries.every(({ value }, at) => value === b.entries[at]?.value)
  );
}

export function descriptionOf({ entries }: Item): string | undefined {
  return entries.find(({ description }) => description !== undefined)?.description;
}

/** Whether it is `""` in a syntax that does not fall back for that. */
export function showsEmpty({ entries: [leaf], isGroup }: Item, strings: Strings): boolean {
  if (leaf.value !== "" || leaf.absence || isGroup) return false;
  return syntaxOfString(strings, leaf.syntax).syntax?.showsEmpty === true;
}

/** Outside the source locale, `""` is untranslated, and gives nothing unless its library shows it. */
export function parseItem(item: Item, strings: Strings, onError?: ItemErrorHandler): Message | undefined {
  const { locale, reading } = strings;
  if (!item.isGroup) {
    const [leaf] = item.entries;
    const isUntranslated = leaf.value === "" && locale !== reading.sourceLocale;
    return isUntranslated && !showsEmpty(item, strings) ? undefined : parseEntry(leaf, strings, onError);
  }
  const context = groupContextOf(item.id, strings, (error, entry) =>
    onError?.(error, entry as StringLeaf | undefined),
  );
  const message = groupsOf(strings)?.parse(item, context, (entry) =>
    parseEntry(entry as StringLeaf, strings, onError),
  );
  if (message && onError) {
    // An option that is set twice was reported with the string that holds it.
    for (const error of validateMessage(message)) if (error.type !== "duplicate-option-name") onError(error);
  }
  return message;
}

function parseEntry(leaf: StringLeaf, strings: Strings, onError?: ItemErrorHandler): Message {
  const options = stringOptionsOf(strings, leaf.syntax);
  options.namespace ??= leaf.namespace;
  return parseMessage(
    leaf.value,
    onError ? { ...options, onError: (error) => onError(error, leaf) } : options,
  );
}
