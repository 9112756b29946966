/** Where messages stand in their files, down to each character of their strings. */
import type { Range } from "../ast/nodes.ts";
import { firstIndex } from "../ast/search.ts";
import { createLocator, type Locator } from "../files/position.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import type { Stored } from "./document.ts";
import type { CatalogFile } from "./file.ts";
import type { Span, StringLeaf } from "./items.ts";
import { originOf } from "./origin.ts";
import type { Catalog } from "./types.ts";

/** Where a message's string stands. Lines and columns count from 1. All numbers count UTF-16 units. */
export interface MessageLocation {
  file: string;
  /** These two are those of the range's start. */
  line: number;
  column: number;
  /** In the file's text, after any byte order mark. It leaves out the quotes around the string. */
  range: Range;
  /** The string, with the file's own escapes resolved. */
  source: string;
}

/** One string of a message. */
export interface LocatedString extends MessageLocation {
  leaf: StringLeaf;
  /** The stretch of the file that spells a range of `source`. */
  toFile(range: Range): Range;
  /** The index in `source` of the character at an offset in the file, or of the nearest one before it. */
  toSource(offset: number): number;
}

/**
 * Finds a message in its file, as that was read or last saved. Of a message with several strings, it gives the first.
 *
 * @example
 * locate(catalog, "hello", "de"); // { file: "de.json", line: 2, column: 13, range: [14, 19], source: "Hallo" }
 */
export function locate(catalog: Catalog, id: string, locale: string): MessageLocation | undefined {
  const opened = catalog.locales.includes(locale) ? originOf(catalog)?.open(locale) : undefined;
  const stored = opened?.stored.get(id);
  if (!stored) return undefined;
  const { file, line, column, range, source } = locateString(stored, stored.item.entries[0]);
  return { file, line, column, range, source };
}

/** All the strings of a message, such as each key of a plural. A message that is in no file has none. */
export function locateStrings(index: CatalogIndex, id: string, locale: string): LocatedString[] {
  const stored = index.storedOf(id, locale);
  return stored?.item.entries.map((leaf) => locateString(stored, leaf)) ?? [];
}

export function locateString({ document: { file } }: Stored, leaf: StringLeaf): LocatedString {
  const source = leaf.value;
  const toFile: LocatedString["toFile"] = (range) => rangeInFile(file, { leaf, range });
  const range = toFile([0, source.length]);
  const toSource: LocatedString["toSource"] = (offset) => {
    if (offset >= range[1]) return source.length;
    const offsetOf = (index: number): number => file.format.offsetOf(file.text, leaf, index);
    const after = firstIndex(source.length, (index) => offsetOf(index) > offset);
    // One escape or tag can stand for several characters.
    const start = offsetOf(Math.max(after - 1, 0));
    return firstIndex(after, (index) => offsetOf(index) >= start);
  };
  return { file: file.path, ...positionInFile(file, range[0]), range, source, leaf, toFile, toSource };
}

const locators = new WeakMap<CatalogFile, Locator>();

export function positionInFile(file: CatalogFile, offset: number): ReturnType<Locator> {
  const locator = locators.get(file) ?? createLocator(file.text);
  locators.set(file, locator);
  return locator(offset);
}

/** In some format, these begin an escape that stands for themselves, as `&amp;` and `''` do. */
const SELF_ESCAPING = "\\&'";

/** It takes in each escape or tag that the range touches, and no line break or quote that only follows it. */
export function rangeInFile({ format, text }: CatalogFile, { leaf, range: [from, to] }: Span): Range {
  const { value } = leaf;
  if (leaf.isJoined) return [leaf.start, leaf.end];
  const offsetOf = (index: number): number => format.offsetOf(text, leaf, index);
  const start = offsetOf(from);
  if (to <= from) return [start, start];
  const last = offsetOf(to - 1);
  const char = value.charAt(to - 1);
  if (text[last] === char && !SELF_ESCAPING.includes(char)) return [start, last + 1];
  return [start, offsetOf(firstIndex(value.length, (index) => index >= to && offsetOf(index) > last))];
}
