/** From a message to the strings that a file should have for it. */
import type { Path } from "../../ast/entries.ts";
import type { ErrorHandler } from "../../ast/errors.ts";
import type { Message } from "../../ast/nodes.ts";
import type { Syntax } from "../../ast/syntax.ts";
import type { EditContext, Spelled } from "../../files/types.ts";
import { serializeMessage } from "../../serialize/serialize.ts";
import { syntaxNameOf } from "../defaults.ts";
import type { Document } from "../document.ts";
import { groupContextOf, groupsOf, type Item, stringOptionsOf } from "../items.ts";
import { isUnchanged } from "./edits.ts";
import type { Wanted } from "./types.ts";

/** Such a string has no spelling to keep, and comparing an edit with it is most of the work of writing it. */
const ONLY_WORDS = /^(\p{L}[\p{L}\p{M}\p{N} ,.!?、。，]*)?$/u;

/**
 * @param own What the document has for the id now. Its path and its spelling are kept.
 * @param document The document that the strings are for.
 */
export function toStrings(
  id: string,
  wanted: Wanted,
  own: Item | undefined,
  document: Document & Pick<EditContext, "model">,
  onError: ErrorHandler,
): readonly Spelled[] {
  const { message, blank, spelling } = wanted;
  const path = own?.path ?? wanted.path;
  const groups = groupsOf(document);
  // Groups of another file format mean nothing here.
  const isUsable = spelling && (!spelling.item.isGroup || spelling.document.groups === document.groups);
  const model = own ?? (isUsable ? spelling.item : undefined);
  const entries = own?.entries ?? (model && moveTo(path, model));
  // A message that goes to another file unchanged keeps its strings, if they mean the same there.
  const staysInNamespace = spelling?.document.file.namespace === document.file.namespace;
  const isCopy = !own && (staysInNamespace || !message) && isUnchanged(message, spelling);
  // Only a file of the same format can say that a string has a syntax of its own.
  const carried = spelling?.item.entries[0].syntax;
  const isReadAlike = !carried || !message || spelling?.document.file.format === document.file.format;
  if (entries && isCopy && isReadAlike) return entries;

  const syntaxName = syntaxNameOf(document.reading.syntax);
  if (!message) {
    // An untranslated message is `""`, once for each form if it is a group.
    const silent = { ...groupContextOf(id, document, () => {}), syntaxName };
    const forms = blank && groups?.serialize(blank, silent, { path, entries: [] }, () => "");
    return forms ?? [{ path, value: "" }];
  }

  const namespace = document.file.namespace ?? own?.entries[0].namespace;
  const write = (part: Message, original?: string, syntax?: Syntax): string =>
    serializeMessage(part, { ...stringOptionsOf(document, syntax), namespace, original, onError });
  const previous = { path, entries: model?.isGroup ? (entries ?? []) : [] };
  const spelled = model?.isGroup === false ? model.entries[0].value : "";
  const original = ONLY_WORDS.test(spelled) ? undefined : spelled;
  const context = {
    ...groupContextOf(id, document, onError),
    syntaxName,
    syntax: carried,
    model: document.model,
  };
  return groups?.serialize(message, context, previous, write) ?? [{ path, value: write(message, original) }];
}

/** An item's strings under another path. A group's keys may be its last key with a suffix. */
export function moveTo(path: Path, item: Item): Spelled[] | undefined {
  const depth = item.path.length - 1;
  const [before, after] = [`${item.path[depth]}`, path.at(-1) ?? ""];
  if (!item.entries.every((entry) => `${entry.path[depth]}`.startsWith(before))) return undefined;
  return item.entries.map(({ path: own, value, syntax }) => {
    const suffix = `${own[depth]}`.slice(before.length);
    return {
      path: [...path.slice(0, -1), suffix ? after + suffix : after, ...own.slice(depth + 1)],
      value,
      syntax,
    };
  });
}

export function stringsOf(item: Item | undefined): string {
  return JSON.stringify(item?.entries.map(({ value }) => value));
}
