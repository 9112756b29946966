import type { Stored } from "./document.ts";
import type { Item } from "./items.ts";

/** An item keeps its tree, so there is one for each that holds a text back. */
const reviewedItems = new WeakMap<Item, Item>();

/** The entry as it will be once someone has reviewed the text that its file holds back, if it holds back any. */
export function asReviewed(stored: Stored | undefined): Stored | undefined {
  if (!stored?.item.entries.some(({ unreviewed }) => unreviewed)) return undefined;
  const { item, document } = stored;
  const entries = item.entries.map((leaf) => ({ ...leaf, value: leaf.unreviewed ?? "" })) as Item["entries"];
  const reviewed = reviewedItems.get(item) ?? { ...item, entries, parsed: undefined, outline: undefined };
  reviewedItems.set(item, reviewed);
  return { item: reviewed, document };
}
