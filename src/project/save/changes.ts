/** Turns edits of messages into changes of a file's leaves. */
import type { Entry } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import { pathKey } from "../../files/paths.ts";
import type { Addition, Changes, EditContext, Leaf, Spelled } from "../../files/types.ts";
import { groupBy } from "../../meaning/maps.ts";
import { Notice } from "../../serialize/unrepresentable.ts";
import type { Document } from "../document.ts";
import { descriptionOf, haveSameStrings, type Item, type Reading } from "../items.ts";
import { isUnchanged } from "./edits.ts";
import { createRecordFinder } from "./extras.ts";
import { isSameSyntax } from "./same-syntax.ts";
import { toStrings } from "./strings.ts";
import type { Edit, Report, Wanted } from "./types.ts";

export function noChanges(): Changes {
  return { replace: new Map(), remove: new Set(), add: [], describe: new Map(), ranks: new Map() };
}

/** @param reading How to write. If the document is in another syntax, its strings are no model for the new ones. */
export function toChanges(
  document: Document & Pick<EditContext, "model">,
  edits: Edit[],
  wantedById: Map<string, Wanted>,
  reading: Reading,
  report: Report,
): Changes {
  const changes = noChanges();
  if (edits.length === 0) return changes;
  const keepsSpelling = isSameSyntax(document.reading.syntax, reading.syntax);
  const itemsById = groupBy(document.items, ({ id }) => id);
  for (const { id, entries } of document.items) {
    const rank = wantedById.get(id)?.rank;
    if (rank !== undefined) for (const leaf of entries) changes.ranks.set(leaf, rank);
  }
  const leavesOf = createRecordFinder(document);
  const remove = (items: Item[]): void => {
    for (const leaf of items.flatMap(leavesOf)) changes.remove.add(leaf);
  };
  const firstAdditions = new Map<string, Addition>();

  for (const edit of edits) {
    const { id } = edit;
    // Of an id that stands twice, the last counts.
    const items = itemsById.get(id) ?? [];
    const item = items.at(-1);
    if (edit.type === "remove") remove(items);
    if (edit.type !== "write") continue;
    const own = keepsSpelling ? item : undefined;
    if (own && isUnchanged(edit.wanted.message, { item: own, document })) continue;
    // An earlier twin would stay behind in the old syntax.
    if (!keepsSpelling) remove(items.slice(0, -1));
    const strings = toStrings(id, edit.wanted, own, { ...document, reading }, (error) =>
      report({ error, id, isNotice: error instanceof Notice }),
    );
    // One that agrees with it goes on agreeing.
    const [only, ...more] = strings;
    for (const twin of items.slice(0, -1))
      if (own && only && more.length === 0 && haveSameStrings(twin, own))
        changes.replace.set(twin.entries[0], only.value);
    const [first] = replaceStrings(item, strings, edit.wanted.rank, changes);
    if (item?.entries.every((leaf) => changes.remove.has(leaf))) remove([item]);
    if (!first) continue;
    first.metadata = edit.wanted.metadata;
    firstAdditions.set(id, first);
  }

  const descriptions = descriptionsToSet(edits, itemsById, changes);
  if (!document.holdsDescriptions) reportLeftOut([...descriptions.keys()], report);
  for (const [id, description] of document.holdsDescriptions ? descriptions : []) {
    const leaf = itemsById
      .get(id)
      ?.at(-1)
      ?.entries.find((entry) => !changes.remove.has(entry));
    const addition = firstAdditions.get(id);
    if (leaf) changes.describe.set(leaf, description);
    else if (addition && description) addition.description = description;
  }
  return { ...changes, add: withoutRepeats(changes, document) };
}

/** Once for a file, however many there are. */
function reportLeftOut(ids: string[], report: Report): void {
  if (ids.length === 0) return;
  const id = ids.length === 1 ? ids[0] : undefined;
  const subject = id === undefined ? `all ${ids.length.toLocaleString("en")} are` : "it is";
  const sentence = `The file has no place for a description, so ${subject} left out.`;
  report({ error: new MessageError("unrepresentable", sentence), id, isNotice: true });
}

/** Two messages may want the same string under one key, as a plural and an excerpt of it do. */
function withoutRepeats({ add, remove, replace }: Changes, { leaves }: Document): Addition[] {
  if (add.length === 0) return add;
  const staying = leaves.filter((leaf) => !remove.has(leaf));
  const values = new Map(staying.map((leaf) => [pathKey(leaf.path), replace.get(leaf) ?? leaf.value]));
  return add.filter(({ path, value }) => {
    const isRepeat = values.get(pathKey(path)) === value;
    values.set(pathKey(path), value);
    return !isRepeat;
  });
}

/** Makes an item's strings the given ones, and changes only those that differ. Returns what it has to add. */
function replaceStrings(
  item: Item | undefined,
  strings: readonly Spelled[],
  rank: number,
  changes: Changes,
): Addition[] {
  const reusable = item && keepsOrder(item, strings) ? item.entries : [];
  const byPath = new Map(reusable.map((leaf) => [pathKey(leaf.path), leaf]));
  const kept = new Set<Leaf>();
  const additions: Addition[] = [];
  for (const [index, { path, value, syntax }] of strings.entries()) {
    const leaf = byPath.get(pathKey(path));
    const ownRank = rank + index / strings.length;
    if (leaf) {
      kept.add(leaf);
      changes.ranks.set(leaf, ownRank);
      if (leaf.value !== value) changes.replace.set(leaf, value);
    } else additions.push({ path, value, syntax, rank: ownRank });
  }
  for (const leaf of item?.entries ?? []) if (!kept.has(leaf)) changes.remove.add(leaf);
  for (const addition of additions) changes.add.push(addition);
  return additions;
}

/** Inside a message's own value, as among inlang's variants, order can carry meaning. Among sibling keys it cannot. */
function keepsOrder(item: Item, strings: readonly Entry[]): boolean {
  const innerKeys = (entries: readonly Entry[]): Set<string> =>
    new Set(entries.filter(({ path }) => path.length > item.path.length).map(({ path }) => pathKey(path)));
  const before = innerKeys(item.entries);
  const after = innerKeys(strings);
  const stayingInOldOrder = [...before].filter((key) => after.has(key));
  return [...after].filter((key) => before.has(key)).every((key, index) => key === stayingInOldOrder[index]);
}

/** By id: the new descriptions, and those of rewritten messages that would go with the string that had them. */
function descriptionsToSet(
  edits: Edit[],
  itemsById: Map<string, Item[]>,
  { remove }: Changes,
): Map<string, string> {
  const descriptions = new Map<string, string>();
  for (const edit of edits) {
    const item = itemsById.get(edit.id)?.at(-1);
    if (edit.type === "describe") descriptions.set(edit.id, edit.description);
    else if (edit.type === "write" && item && !descriptions.has(edit.id)) {
      const isLost = item.entries.some((leaf) => leaf.description && remove.has(leaf));
      if (isLost) descriptions.set(edit.id, descriptionOf(item) ?? "");
    }
  }
  return descriptions;
}
