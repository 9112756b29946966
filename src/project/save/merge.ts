/** Merges our edits with those that were made on disk since the catalog was read. */
import { type Document, indexById, type Stored } from "../document.ts";
import type { Copies } from "../origin.ts";
import { isUnchanged, storedDescription, storedMeaning } from "./edits.ts";
import { toStrings } from "./strings.ts";
import type { Edit } from "./types.ts";

interface Merged {
  /** The edits that are safe to make, or that the disk has already. */
  accepted: Edit[];
  /** Those of messages that changed on disk in another way. The disk's version stays. */
  conflicts: Edit[];
}

/** What an edit is about, as a key. */
export const partOf = ({ type, id }: Edit, locale: string): string =>
  `${locale} ${type === "describe"} ${id}`;

/** @param original The file as it was read, if it was there then. */
export function mergeEdits(
  edits: Edit[],
  original: Document | undefined,
  onDisk: Document,
  written?: Copies["written"],
): Merged {
  if (edits.length === 0 || original?.file.text === onDisk.file.text)
    return { accepted: edits, conflicts: [] };
  const before = indexById(original ? [original] : []);
  const now = indexById([onDisk]);
  const merged: Merged = { accepted: [], conflicts: [] };
  const isFromCopy = (edit: Edit, is: Stored | undefined): boolean => {
    const part = partOf(edit, onDisk.locale);
    const version = edit.type === "describe" ? storedDescription(is) : storedMeaning(is);
    return written?.has(part) === true && written.get(part) === version;
  };
  for (const edit of edits) {
    const was = before.get(edit.id);
    const is = now.get(edit.id);
    if (!changedOnDisk(edit, was, is) || isMadeIn(is, edit) || isFromCopy(edit, is))
      merged.accepted.push(edit);
    // An edit that the original had already is none: its syntax only reads it back as another tree.
    else if (!isMadeIn(was, edit)) merged.conflicts.push(edit);
  }
  return merged;
}

/** Whether the part that an edit is about has changed. A new spelling alone is no change. */
function changedOnDisk(edit: Edit, was: Stored | undefined, is: Stored | undefined): boolean {
  if (edit.type !== "describe") return storedMeaning(was) !== storedMeaning(is);
  return storedDescription(was) !== storedDescription(is) || (was !== undefined && is === undefined);
}

function isMadeIn(stored: Stored | undefined, edit: Edit): boolean {
  switch (edit.type) {
    case "remove":
      return storedMeaning(stored) === undefined;
    case "describe":
      return storedDescription(stored) === edit.description;
    case "write": {
      if (isUnchanged(edit.wanted.message, stored)) return true;
      if (!stored) return false;
      // A syntax may hold a message only in a form that reads back as another tree. Its strings tell then.
      const strings = toStrings(edit.id, edit.wanted, stored.item, stored.document, () => {});
      const spell = (list: readonly { value: string }[]): string =>
        JSON.stringify(list.map(({ value }) => value).sort());
      return spell(strings) === spell(stored.item.entries);
    }
  }
}
