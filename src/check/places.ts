/** Finds where in its file a message, or a part of it, stands. */
import type { Node, Range } from "../ast/nodes.ts";
import { walk } from "../ast/walk.ts";
import type { Item, StringLeaf } from "../catalog/items.ts";
import { type CatalogFile, contentsOf, type Origin } from "../catalog/origin.ts";
import type { Diagnostic } from "../catalog/types.ts";
import { createLocator, type Locator, offsetInFile } from "../files/position.ts";
import { parseMessage } from "../parser/parse.ts";

export interface Stored {
  file: CatalogFile;
  item: Item;
  locate: Locator;
}

export type Place = Pick<Diagnostic, "file" | "line" | "column" | "length">;

/** By locale, then by id. */
export function indexItems(origin: Origin | undefined): Map<string, Map<string, Stored>> {
  const index = new Map<string, Map<string, Stored>>();
  for (const file of origin?.files ?? []) {
    const byId = index.get(file.locale) ?? new Map<string, Stored>();
    const locate = createLocator(file.text);
    for (const item of contentsOf(file, (origin as Origin).pattern, origin as Origin).items)
      byId.set(item.id, { file, item, locate });
    index.set(file.locale, byId);
  }
  return index;
}

/** The message's first key. */
export function placeOfMessage({ file, item, locate }: Stored): Place {
  const [{ keyStart, start }] = item.entries as [StringLeaf];
  const key = file.text.slice(keyStart, start).trimEnd().slice(0, -1).trimEnd();
  return { file: file.path, ...locate(keyStart), length: Math.max(key.length, 1) };
}

export function placeOfSpan({ file, locate }: Stored, leaf: StringLeaf, [from, to]: Range): Place {
  const start = offsetInFile(file.text, leaf, from);
  return {
    file: file.path,
    ...locate(start),
    length: Math.max(offsetInFile(file.text, leaf, to) - start, 1),
  };
}

export function findNode(
  { item }: Stored,
  { syntax }: Origin,
  fits: (node: Node) => boolean,
): [StringLeaf, Range] | undefined {
  for (const leaf of item.entries) {
    let found: Range | undefined;
    walk(parseMessage(leaf.value, { ...syntax, ranges: true }), (node, parent) => {
      // Not every syntax gives the parts of a placeholder their own ranges.
      if (fits(node)) found ??= node.range ?? parent?.range;
    });
    if (found) return [leaf, found];
  }
  return undefined;
}
