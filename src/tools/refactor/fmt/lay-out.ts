import { fingerprint } from "../../../ast/fingerprint.ts";
import { syntaxNameOf } from "../../../project/defaults.ts";
import type { Document } from "../../../project/document.ts";
import { errorsOf, messageOf, outlineOf } from "../../../project/entry.ts";
import { type Item, syntaxOfString } from "../../../project/items.ts";
import { layOutMessage } from "../../../serialize/lay-out.ts";

/** The file in its format's one layout, if it has one. */
export function layOut(document: Document): string {
  const { text, format } = document.file;
  if (!format.layOut) return text;
  const isMf2 = syntaxNameOf(syntaxOfString(document, undefined)) === "mf2";
  const byStart = new Map(document.items.flatMap((item) => item.entries.map(({ start }) => [start, item])));
  return format.layOut(text, ({ start, value }) => {
    const item = byStart.get(start);
    const entry = item && { item, document };
    if (entry && errorsOf(entry).length > 0) return undefined;
    const message = isMf2 && entry && outlineOf(entry) === undefined ? messageOf(entry) : undefined;
    return message ? layOutMessage(message) : String(value);
  });
}

/** Whether two documents have the same messages with the same notes, in the same order. */
export function hasSameMessages(before: Document, after: Document): boolean {
  const treeOf = (item: Item, document: Document): string | undefined => {
    const message = messageOf({ item, document });
    return message && fingerprint(message);
  };
  const isSame = (item: Item, other: Item | undefined): boolean =>
    other?.id === item.id &&
    other.entries[0].description === item.entries[0].description &&
    (other.entries[0].value === item.entries[0].value || treeOf(item, before) === treeOf(other, after));
  return (
    before.items.length === after.items.length &&
    before.items.every((item, index) => isSame(item, after.items[index]))
  );
}
