import type { Entry, EntryGroup, Path } from "../ast/entries.ts";
import type { MessageError } from "../ast/errors.ts";
import type { Message } from "../ast/nodes.ts";
import type { SyntaxOptions } from "../ast/syntax.ts";
import { validateMessage } from "../ast/validate.ts";
import type { Leaf } from "../files/types.ts";
import { parseMessage } from "../parser/parse.ts";

export type StringLeaf = Leaf & Entry;

/** The strings of a file that make one message. */
export interface Item extends EntryGroup {
  id: string;
  entries: StringLeaf[];
  isGroup: boolean;
}

/** How the source locale stores each id. */
export type SourceKinds = Map<string, "group" | "single">;

/** What is needed to find a file's messages. */
export interface Reading {
  syntax: SyntaxOptions;
  sourceLocale: string;
  sourceKinds: SourceKinds;
}

export function idOf(namespace: string | undefined, path: Path): string {
  let id = namespace === undefined ? `${path[0]}` : `${namespace}.${path[0]}`;
  for (let depth = 1; depth < path.length; depth++) id += `.${path[depth]}`;
  return id;
}

export function isMessageLeaf(leaf: Leaf): leaf is StringLeaf {
  return typeof leaf.value === "string" && !(leaf.path.length === 1 && leaf.path[0] === "$schema");
}

/** A file's messages, in its order. The source locale's files must come first, since they set `sourceKinds`. */
export function findItems(
  leaves: Leaf[],
  locale: string,
  namespace: string | undefined,
  reading: Reading,
): Item[] {
  const { syntax, sourceLocale, sourceKinds } = reading;
  const isSource = locale === sourceLocale;
  const strings = leaves.filter(isMessageLeaf);
  const groups = syntax.syntax?.groups;
  const groupOf = new Map<Entry, EntryGroup>();
  for (const group of groups?.find(strings, locale, (path) =>
    isSource ? undefined : sourceKinds.get(idOf(namespace, path)),
  ) ?? []) {
    for (const entry of group.entries) groupOf.set(entry, group);
  }

  const items: Item[] = [];
  const done = new Set<EntryGroup>();
  for (const leaf of strings) {
    const group = groupOf.size > 0 ? groupOf.get(leaf) : undefined;
    if (group && done.size === done.add(group).size) continue;
    const { path } = group ?? leaf;
    const id = idOf(namespace, path);
    items.push({
      id,
      path,
      entries: group ? (group.entries as StringLeaf[]) : [leaf],
      isGroup: group !== undefined,
    });
    if (groups && isSource) sourceKinds.set(id, group ? "group" : "single");
  }
  return items;
}

/**
 * Parses an item. `""` is a message only in the source locale; anywhere else it is untranslated, and gives nothing.
 *
 * @param onError Gets each error, with the string that its range refers to.
 */
export function parseItem(
  item: Item,
  locale: string,
  { syntax, sourceLocale }: Reading,
  onError?: (error: MessageError, leaf?: StringLeaf) => void,
): Message | undefined {
  if (!item.isGroup) {
    const leaf = item.entries[0] as StringLeaf;
    return leaf.value === "" && locale !== sourceLocale ? undefined : parseEntry(leaf, syntax, onError);
  }
  const context = { id: item.id, locale, onError: (error: MessageError) => onError?.(error) };
  const message = syntax.syntax?.groups?.parse(item, context, (entry) =>
    parseEntry(entry as StringLeaf, syntax, onError),
  );
  if (message && onError)
    validateMessage(message)
      .filter(({ type }) => type !== "duplicate-option-name")
      .forEach(context.onError);
  return message;
}

function parseEntry(
  leaf: StringLeaf,
  syntax: SyntaxOptions,
  onError?: (error: MessageError, leaf: StringLeaf) => void,
): Message {
  return parseMessage(leaf.value, onError ? { ...syntax, onError: (error) => onError(error, leaf) } : syntax);
}
