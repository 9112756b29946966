/** Extras are the values in a file that are no messages: `$schema`, numbers, booleans, `null`, `{}` and `[]`. */
import type { Path } from "../../ast/entries.ts";
import { ancestorsOf, pathKey } from "../../files/paths.ts";
import { type Addition, isVacant, type Leaf } from "../../files/types.ts";
import { groupBy } from "../../meaning/maps.ts";
import type { Document } from "../document.ts";
import { groupsOf, type Item, isMessageLeaf, isSchemaPath } from "../items.ts";
import type { Placement, Placer } from "./placement.ts";
import type { Save, Target } from "./types.ts";

interface Extra {
  locale: string;
  placement: Placement;
  addition: Addition;
}

/** A message's strings have ranks from its own up to the next. What follows them comes just short of that. */
const AFTER_ITS_STRINGS = 0.99;

/**
 * The extras of the files that were read, each for its own locale. A new locale gets the source's `$schema`.
 *
 * @param ranks The rank of each id.
 */
export function* findExtras(
  { originals, locales, changesSyntax }: Save,
  placer: Placer,
  ranks: Map<string, number>,
): Generator<Extra> {
  const newLocales = locales.filter((locale) => !originals.some((document) => document.locale === locale));
  for (const document of originals) {
    const { file, locale } = document;
    for (const { path, value, rank } of rankExtras(document, ranks)) {
      const place = placer.move(document, { namespace: file.namespace, path });
      if (!place) continue;
      // A schema describes its own file, and none in another format or syntax, or that is cut or joined differently.
      const isAlike =
        !changesSyntax && place.entry.format === file.entry.format && place.namespace === file.namespace;
      if (isSchemaPath(path) && !isAlike) continue;
      const isShared = isSchemaPath(path) && document.side === "source";
      for (const taker of isShared ? [locale, ...newLocales] : [locale]) {
        const placement = taker === locale ? place : placer.beside(place, taker);
        yield { locale: taker, placement, addition: { path: place.path, value, rank } };
      }
    }
  }
}

/** Gives all the values of a message that is a record. Those that are no strings are no extras either. */
export function createRecordFinder(document: Document): (item: Item) => Leaf[] {
  const byKey = groupsOf(document)?.areRecords ? groupBy(document.leaves, ({ path }) => path[0]) : undefined;
  return ({ isGroup, path, entries }) => (isGroup && byKey?.get(path[0])) || entries;
}

/** Each extra stays after the message that it follows. */
function rankExtras(document: Document, ranks: Map<string, number>): Addition[] {
  const { leaves, items } = document;
  if (leaves.every(isMessageLeaf)) return [];
  const leavesOf = createRecordFinder(document);
  const rankOf = new Map<Leaf, number | undefined>();
  for (const item of items) for (const leaf of leavesOf(item)) rankOf.set(leaf, ranks.get(item.id));
  const extras: Addition[] = [];
  let preceding = -1;
  for (const leaf of leaves) {
    if (rankOf.has(leaf)) preceding = rankOf.get(leaf) ?? preceding;
    else
      extras.push({
        path: leaf.path,
        value: isWritable(leaf) ? leaf.value : null,
        rank: preceding + AFTER_ITS_STRINGS,
      });
  }
  return extras;
}

/** JSON has no infinity. */
const isWritable = ({ value }: Leaf): boolean => typeof value !== "number" || Number.isFinite(value);

/** The extras for a new file. One that only holds a place gives way to what is added there. */
export function extrasBeside(additions: Addition[], extras: Addition[]): Addition[] {
  if (extras.length === 0) return [];
  const occupied = occupiedPaths(additions);
  return extras.filter(({ path, value }) => !isVacant(value) || !occupied.has(pathKey(path)));
}

/**
 * The source's extras for the gaps before new list items. An item such as `{}` or `5` has nothing to translate, and
 * an app expects it in every locale.
 *
 * @param present The file's leaves, with the additions.
 */
export function gapFillers(additions: Addition[], present: { path: Path }[], target: Target): Addition[] {
  const lastIndexes = new Map<string, number>();
  for (const item of additions.flatMap(({ path }) => listItemsOn(path))) {
    const list = pathKey(item.slice(0, -1));
    lastIndexes.set(list, Math.max(lastIndexes.get(list) ?? 0, Number(item.at(-1))));
  }
  if (lastIndexes.size === 0) return [];
  const occupied = occupiedPaths([...present, ...target.wantedInSource.values()]);
  const isGap = (item: Path): boolean =>
    !occupied.has(pathKey(item)) && Number(item.at(-1)) < (lastIndexes.get(pathKey(item.slice(0, -1))) ?? 0);
  return target.extrasInSource.filter(({ path }) => listItemsOn(path).some(isGap));
}

/** The list items that a path leads through, or to. */
function listItemsOn(path: Path): Path[] {
  return [...ancestorsOf(path), path].filter((step) => typeof step.at(-1) === "number");
}

function occupiedPaths(values: { path: Path }[]): Set<string> {
  return new Set(values.flatMap(({ path }) => [...ancestorsOf(path), path]).map(pathKey));
}
