/** Finds where in its file a message, or a part of it, stands. */
import type { Node, Range } from "../ast/nodes.ts";
import { walk } from "../ast/walk.ts";
import { type Document, documentsOf, indexById, type Stored } from "../catalog/document.ts";
import type { CatalogFile } from "../catalog/file.ts";
import { stringOptionsOf } from "../catalog/items.ts";
import type { Origin } from "../catalog/origin.ts";
import type { Diagnostic } from "../catalog/types.ts";
import { createLocator, type Locator } from "../files/position.ts";
import { parseMessage } from "../parser/parse.ts";
import type { Span, Whereabouts } from "./finding.ts";

export type Place = Pick<Diagnostic, "file" | "line" | "column" | "length">;

const locators = new WeakMap<CatalogFile, Locator>();

/** By locale, then by id. */
export function indexItems(origin: Origin | undefined): Map<string, Map<string, Stored>> {
  const byLocale = new Map<string, Document[]>();
  for (const document of origin ? documentsOf(origin.files, origin) : []) {
    byLocale.set(document.locale, [...(byLocale.get(document.locale) ?? []), document]);
  }
  return new Map(Array.from(byLocale, ([locale, documents]) => [locale, indexById(documents)]));
}

export function placeOf({ place, span, node }: Whereabouts, stored: Stored | undefined): Place | undefined {
  if (place || !stored) return place;
  const found = span ?? (node && findNode(stored, node));
  return found ? placeOfSpan(stored, found) : placeOfMessage(stored);
}

export function placeInFile(file: CatalogFile, start: number, end: number): Place {
  if (!locators.has(file)) locators.set(file, createLocator(file.text));
  return { file: file.path, ...locators.get(file)?.(start), length: Math.max(end - start, 1) };
}

/** The message's first key. */
export function placeOfMessage({ document, item }: Stored): Place {
  const [{ keyStart, keyEnd }] = item.entries;
  return placeInFile(document.file, keyStart, keyEnd);
}

function placeOfSpan({ document: { file } }: Stored, { leaf, range: [from, to] }: Span): Place {
  const offsetOf = (index: number): number => file.format.offsetOf(file.text, leaf, index);
  return placeInFile(file, offsetOf(from), offsetOf(to));
}

function findNode({ item, document }: Stored, fits: (node: Node) => boolean): Span | undefined {
  for (const leaf of item.entries) {
    let found: Range | undefined;
    walk(parseMessage(leaf.value, { ...stringOptionsOf(document), ranges: true }), (node, parent) => {
      // Not every syntax gives the parts of a placeholder their own ranges.
      if (fits(node)) found ??= node.range ?? parent?.range;
    });
    if (found) return { leaf, range: found };
  }
  return undefined;
}
