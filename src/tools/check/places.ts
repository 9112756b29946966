/** Finds where in its file a message, or a part of it, stands. */
import type { Entry } from "../../ast/entries.ts";
import type { Message, Node, Range, Variant } from "../../ast/nodes.ts";
import { patternMessage, textPattern } from "../../ast/pattern.ts";
import { type Tree, walk } from "../../ast/walk.ts";
import { keysOf } from "../../meaning/matcher.ts";
import { parseMessage } from "../../parser/parse.ts";
import type { Document, Stored } from "../../project/document.ts";
import type { CatalogFile } from "../../project/file.ts";
import type { Span } from "../../project/items.ts";
import { groupsOf, type StringLeaf, stringOptionsOf } from "../../project/items.ts";
import { positionInFile, rangeInFile } from "../../project/locate.ts";
import type { Place, Whereabouts } from "./finding.ts";

const parsed = new WeakMap<Document, Map<StringLeaf, Message>>();

export function placeOf(
  { place, span, variant, node }: Whereabouts,
  stored: Stored | undefined,
): Place | undefined {
  if (place || !stored) return place;
  const inVariant = variant && placeOfVariant(stored, variant, node);
  if (inVariant) return inVariant;
  const found = span ?? (node && findNode(stored, node));
  return found ? placeOfSpan(stored, found) : placeOfMessage(stored);
}

export function placeInFile(file: CatalogFile, start: number, end: number): Place {
  return { file: file.path, ...positionInFile(file, start), length: Math.max(end - start, 1) };
}

/** The message's first key. */
export function placeOfMessage({ document, item }: Stored): Place {
  const [{ keyStart, keyEnd }] = item.entries;
  return placeInFile(document.file, keyStart, keyEnd);
}

function placeOfSpan({ document: { file } }: Stored, span: Span): Place {
  return placeInFile(file, ...rangeInFile(file, span));
}

function findNode({ item, document }: Stored, fits: (node: Node) => boolean): Span | undefined {
  for (const leaf of item.entries) {
    const range = rangeOfNode(parseWithRanges(leaf, document), fits);
    if (range) return { leaf, range };
  }
  return undefined;
}

function parseWithRanges(leaf: StringLeaf, document: Document): Message {
  const known = parsed.get(document) ?? new Map<StringLeaf, Message>();
  if (!known.has(leaf)) {
    const options = { ...stringOptionsOf(document, leaf.syntax), ranges: true };
    parsed.set(document, known.set(leaf, parseMessage(leaf.value, options)));
  }
  return known.get(leaf) as Message;
}

export function rangeOfNode(tree: Tree, fits: (node: Node) => boolean): Range | undefined {
  let found: Range | undefined;
  walk(tree, (node, parent) => {
    // What a placeholder only implies has no range of its own.
    if (fits(node)) found ??= node.range ?? parent?.range;
  });
  return found;
}

/** A variant's keys, or a node in it. Variants are told apart by their keys, which an edit in memory may lack. */
function placeOfVariant(stored: Stored, variant: Variant, fits: Whereabouts["node"]): Place | undefined {
  const { item, document } = stored;
  const keys = JSON.stringify(keysOf(variant));
  const isSame = (other: Variant): boolean => JSON.stringify(keysOf(other)) === keys;
  // In some groups the first string has all variants, and the others only say more about it.
  const [first] = item.entries;
  const isSpread = item.isGroup && parseWithRanges(first, document).selectors.length === 0;
  const leaf = isSpread ? leafOfVariant(stored, isSame) : first;
  if (!leaf) return undefined;
  const message = parseWithRanges(leaf, document);
  const found = isSpread ? undefined : message.variants.find(isSame);
  const range = (fits && rangeOfNode(found ?? message, fits)) ?? (found && rangeOfKeys(found));
  return range
    ? placeOfSpan(stored, { leaf, range })
    : placeInFile(document.file, leaf.keyStart, leaf.keyEnd);
}

/** Reads a group once more, with a mark in place of each string, to see which string a variant comes from. */
function leafOfVariant(
  { item, document }: Stored,
  isSame: (variant: Variant) => boolean,
): StringLeaf | undefined {
  const marks = new Map<Entry, string>(item.entries.map((leaf, index) => [leaf, `\0${index}`]));
  const context = { id: item.id, locale: document.locale, onError() {} };
  const marked = groupsOf(document)?.parse(item, context, (entry) =>
    patternMessage(textPattern(marks.get(entry) ?? "")),
  );
  const [mark] = marked?.variants.find(isSame)?.pattern ?? [];
  return item.entries.find((leaf) => mark?.type === "text" && mark.value === marks.get(leaf));
}

/** Where branches are nested, only the innermost key stands in the variant. */
export function rangeOfKeys({ matches, range: whole }: Variant): Range | undefined {
  const own = matches.flatMap(({ range }) => (range && whole && range[0] >= whole[0] ? [range] : []));
  const [first, last] = [own[0], own.at(-1)];
  return first && last && [first[0], last[1]];
}
