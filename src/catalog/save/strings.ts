/** From a message to the strings that a file should have for it. */
import type { Entry, Path } from "../../ast/entries.ts";
import type { ErrorHandler } from "../../ast/errors.ts";
import type { Message } from "../../ast/nodes.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import type { Document } from "../document.ts";
import { groupsOf, type Item } from "../items.ts";
import { meaningOf, storedMeaning } from "./edits.ts";
import type { Wanted } from "./types.ts";

/**
 * @param own What the document has for the id now. Its path and its spelling are kept.
 * @param document The document that the strings are for.
 */
export function toStrings(
  id: string,
  wanted: Wanted,
  own: Item | undefined,
  document: Pick<Document, "groups" | "locale" | "reading">,
  onError: ErrorHandler,
): readonly Entry[] {
  const { message, blank, spelling } = wanted;
  const { locale, reading } = document;
  const path = own?.path ?? wanted.path;
  const groups = groupsOf(document);
  // Groups of another file format mean nothing here.
  const isUsable = spelling && (!spelling.item.isGroup || spelling.document.groups === document.groups);
  const model = own ?? (isUsable ? spelling.item : undefined);
  const entries = own?.entries ?? (model && moveTo(path, model));
  // A message that goes to another file unchanged keeps its strings as they are.
  if (!own && entries && storedMeaning(spelling) === meaningOf(message)) return entries;

  if (!message) {
    // An untranslated message is `""`, once for each form if it is a group.
    const forms =
      blank && groups?.serialize(blank, { id, locale, onError() {} }, { path, entries: [] }, () => "");
    return forms ?? [{ path, value: "" }];
  }

  const write = (part: Message, original?: string): string =>
    serializeMessage(part, { ...reading.syntax, original, onError });
  const previous = { path, entries: model?.isGroup ? (entries ?? []) : [] };
  const original = model?.isGroup === false ? model.entries[0].value : undefined;
  return (
    groups?.serialize(message, { id, locale, onError }, previous, write) ?? [
      { path, value: write(message, original) },
    ]
  );
}

/** An item's strings under another path. A group's keys may be made from its last key, so that must be the same. */
function moveTo(path: Path, item: Item): Entry[] | undefined {
  if (`${item.path.at(-1)}` !== `${path.at(-1)}`) return undefined;
  return item.entries.map((entry) => ({
    path: [...path.slice(0, -1), ...entry.path.slice(item.path.length - 1)],
    value: entry.value,
  }));
}
