import type { Entry, Path } from "../ast/entries.ts";
import { type ErrorHandler, MessageError } from "../ast/errors.ts";
import { fingerprint } from "../ast/fingerprint.ts";
import type { Message } from "../ast/nodes.ts";
import type { Addition, Changes, Leaf } from "../files/types.ts";
import { serializeMessage } from "../serialize/serialize.ts";
import { type Item, parseItem, type Reading } from "./items.ts";

/** What a file should hold for one id. */
export interface Wanted {
  rank: number;
  path: Path;
  /** Absent where the locale has no translation. */
  message: Message | undefined;
  /** The source locale's message, if this one is to be kept as `""`. */
  blankFor?: Message | true;
  /** The same message in the file that it was read from, whose spelling it keeps. */
  spelling?: Item;
}

export interface FileContents {
  locale: string;
  leaves: Leaf[];
  items: Item[];
  /** Whether the items are in another syntax, so that each is written anew. */
  isForeign?: boolean;
}

export const pathKey = (path: Path): string => JSON.stringify(path.map(String));

const printOf = (message: Message | undefined): string | undefined => message && fingerprint(message);

/**
 * Works out what must change in a file.
 *
 * @param wanted What the catalog has for an id, or nothing if it has no such bundle.
 * @param base The file when the catalog was read. What the catalog has not changed since is left as it is now.
 */
export function findChanges(
  file: FileContents,
  wanted: Map<string, Wanted>,
  base: Item[] | undefined,
  reading: Reading,
  onError: (id: string) => ErrorHandler,
): Changes {
  const { locale, items, isForeign } = file;
  const changes: Changes = { replace: new Map(), remove: new Set(), add: [], ranks: new Map() };
  const current = new Map(items.map((item) => [item.id, item]));
  const before = base && new Map(base.map((item) => [item.id, item]));
  const read = (item: Item | undefined): string | undefined =>
    printOf(item && parseItem(item, locale, reading));
  const isUntouched = (id: string): boolean => {
    const want = wanted.get(id);
    return before !== undefined && (want ? read(before.get(id)) === printOf(want.message) : !before.has(id));
  };

  for (const item of items) {
    const want = wanted.get(item.id);
    // An untranslated string stays for as long as its bundle does.
    const stays = isForeign
      ? (want?.message ?? want?.blankFor) && current.get(item.id) === item
      : want && (want.message !== undefined || read(current.get(item.id)) === undefined);
    if (!stays && !isUntouched(item.id)) for (const leaf of item.entries) changes.remove.add(leaf);
    if (want) for (const leaf of item.entries) changes.ranks.set(leaf, want.rank);
  }

  for (const [id, want] of wanted) {
    const item = current.get(id);
    const own = isForeign ? undefined : item;
    if (want.message ? read(own) === printOf(want.message) : own || !want.blankFor) continue;
    if (isUntouched(id) && !want.blankFor) continue;
    const entries = toEntries(id, want, own, locale, reading, onError(id));
    const old = new Map(item?.entries.map((leaf) => [pathKey(leaf.path), leaf]));
    // Inside a message's own value, order can carry meaning. Strings that moved there are written anew.
    const inner = (list: readonly Entry[]): string[] =>
      list.filter(({ path }) => path.length > (item?.path.length ?? 0)).map(({ path }) => pathKey(path));
    const staying = inner(entries).filter((key) => old.has(key));
    const hasMoved = `${staying}` !== `${inner(item?.entries ?? []).filter((key) => staying.includes(key))}`;
    const kept = new Set<Leaf>();
    for (const [index, { path, value }] of entries.entries()) {
      const leaf = hasMoved ? undefined : old.get(pathKey(path));
      const rank = want.rank + index / entries.length;
      if (!leaf) {
        changes.add.push({ path, value, rank });
        continue;
      }
      kept.add(leaf);
      changes.ranks.set(leaf, rank);
      if (leaf.value !== value) changes.replace.set(leaf, value);
    }
    for (const leaf of item?.entries ?? []) if (!kept.has(leaf)) changes.remove.add(leaf);
  }
  return changes;
}

function toEntries(
  id: string,
  want: Wanted,
  item: Item | undefined,
  locale: string,
  reading: Reading,
  onError: ErrorHandler,
): Entry[] {
  const { syntax } = reading;
  const path = item?.path ?? want.path;
  const model = item ?? want.spelling;
  // The model's strings, moved to this path.
  const entries = (model?.entries ?? []).map((entry) => ({
    path: item ? entry.path : [...path.slice(0, -1), ...entry.path.slice((model?.path.length ?? 1) - 1)],
    value: entry.value,
  }));
  const isMovable = model && `${model.path.at(-1)}` === `${path.at(-1)}`;
  if (!item && isMovable && printOf(parseItem(model, locale, reading)) === printOf(want.message))
    return entries;

  const { message, blankFor } = want;
  if (!message) {
    const blank = typeof blankFor === "object" && {
      ...blankFor,
      variants: blankFor.variants.map(({ matches }) => ({ matches, pattern: [] })),
    };
    return (
      (blank &&
        syntax.syntax?.groups?.serialize(blank, { id, locale, onError() {} }, { path, entries: [] })) || [
        { path, value: "" },
      ]
    );
  }
  const group = syntax.syntax?.groups?.serialize(
    message,
    { id, locale, onError },
    { path, entries: model?.isGroup && isMovable ? entries : [] },
  );
  const original = model && !model.isGroup ? model.entries[0]?.value : undefined;
  return group ?? [{ path, value: serializeMessage(message, { ...syntax, original, onError }) }];
}

/**
 * In JSON and YAML a key holds either a value or more keys. An addition that would need both is joined into one
 * dotted key, which gives the same id.
 */
export function resolveClashes(leaves: Leaf[], { add, remove }: Changes, onError: ErrorHandler): Addition[] {
  const staying = leaves.filter((leaf) => !remove.has(leaf) && leaf.value !== null);
  const taken = new Set(staying.map(({ path }) => pathKey(path)));
  const values = new Set([...taken, ...add.map(({ path }) => pathKey(path))]);
  const containers = new Map<string, boolean>();
  for (const { path } of staying)
    for (let depth = 1; depth < path.length; depth++)
      containers.set(pathKey(path.slice(0, depth)), typeof path[depth] === "number");

  return add.flatMap((addition) => {
    let { path } = addition;
    const joinFrom = (depth: number): Path => [...path.slice(0, depth), path.slice(depth).join(".")];
    const blocked = path.findIndex((key, depth) => {
      const prefix = pathKey(path.slice(0, depth));
      return (
        depth > 0 && (values.has(prefix) || (containers.get(prefix) === true && typeof key !== "number"))
      );
    });
    if (blocked > 0) path = joinFrom(blocked - 1);
    const isNameInList = (): boolean =>
      typeof path.at(-1) === "string" && containers.get(pathKey(path.slice(0, -1))) === true;
    // Not so a list's item: once emptied it is `""`, which would have the dotted key's id.
    const isOnKeys = (): boolean => typeof path.at(-1) === "string" && containers.has(pathKey(path));
    while ((isOnKeys() || isNameInList()) && path.length > 1) path = joinFrom(path.length - 2);
    if (!containers.has(pathKey(path)) && taken.size < taken.add(pathKey(path)).size)
      return [{ ...addition, path }];
    onError(
      new MessageError(
        "unrepresentable",
        `The key "${path.join(".")}" already holds something else. Give the message another id.`,
      ),
    );
    return [];
  });
}
