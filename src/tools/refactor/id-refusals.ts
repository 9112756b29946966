/** The ids that cannot be given up, and those that cannot be taken. */

import { libraryOf } from "../../libraries/by-name.ts";
import { syntaxNameOf } from "../../project/defaults.ts";
import type { Stored } from "../../project/document.ts";
import { messageOf } from "../../project/entry.ts";
import { groupContextOf, groupsOf } from "../../project/items.ts";
import { type FiledCatalog, Refusal } from "./plan.ts";

/** What extractors make of a text: a long number, or a digest in hex. */
const LONG_HASH = /^(?:\d{15,}|[\da-f]{32,})$/;
/** A short digest looks like a name, so only a whole catalog of them tells. */
const SHORT_HASH = /^[\w+/=-]{6,}$/;
const LEAST_SHORT_HASHES = 8;

/** Whether the id is the source text itself, so that the one cannot change without the other. */
function isSourceText({ item, document }: Stored): boolean {
  const [{ value }] = item.entries;
  const key = `${item.path.at(-1)}`;
  if (!document.file.format.embedsSource) return value === "" && /\s/.test(key);
  return key === value || key.endsWith(`::${value}`);
}

/** Refuses an id that the app's tools make of the text, since they would bring the old one back. */
export function refuseDerivedIds(catalog: FiledCatalog, ids: Iterable<string>): void {
  const inSource = catalog.origin.open(catalog.sourceLocale).stored;
  const keyOf = ({ item }: Stored): string => `${item.path.at(-1)}`;
  const hasShortHashes = areShortHashes(Array.from(inSource.values(), keyOf));
  const remedy = "Change it in the code, and extract the messages again.";
  for (const id of ids) {
    const stored = inSource.get(id);
    if (!stored) continue;
    if (isSourceText(stored)) throw new Refusal(`The id "${id}" is the message's source text. ${remedy}`);
    if (hasShortHashes || LONG_HASH.test(keyOf(stored)))
      throw new Refusal(`The id "${id}" is a hash of the message's source text. ${remedy}`);
  }
}

function areShortHashes(keys: string[]): boolean {
  const [first = ""] = keys;
  const areAlike = keys.every((key) => key.length === first.length && SHORT_HASH.test(key));
  const mixed = areAlike ? keys.filter((key) => /.[A-Z]/.test(key) && /[\d+/]/.test(key)) : [];
  const beginnings = new Set(mixed.map((key) => key.slice(0, 2)));
  return keys.length >= LEAST_SHORT_HASHES && beginnings.size > keys.length / 4;
}

/** Refuses an id that the format's own tools do not take, as a message that is written under it shows. */
export function refuseInvalidId(stored: Stored, id: string): void {
  const { item, document } = stored;
  const message = messageOf(stored);
  const faultsUnder = (name: string): string[] => {
    const faults: string[] = [];
    const context = {
      ...groupContextOf(name, document, (error) => faults.push(error.message)),
      syntaxName: syntaxNameOf(document.reading.syntax),
    };
    const path = [document.file.namespace === undefined ? name : name.slice(name.indexOf(".") + 1)];
    if (message) groupsOf(document)?.serialize(message, context, { path, entries: [] }, () => "");
    return faults;
  };
  const [known, faults] = [faultsUnder(item.id), faultsUnder(id)];
  if (faults.length > known.length) throw new Refusal(faults.find((fault) => !known.includes(fault)));
}

/** In a file that nests, a key holds a message or more keys. A dotted key for both is one that few libraries find. */
export function refuseClashes(catalog: FiledCatalog, ids: Iterable<string>): void {
  const inSource = catalog.origin.open(catalog.sourceLocale).stored;
  for (const id of ids) {
    const { item, document } = inSource.get(id) ?? {};
    if (!item?.path.some((key) => `${key}`.includes("."))) continue;
    const clash = document?.items.find(
      (other) =>
        (other.id.startsWith(`${id}.`) && other.path.length > item.path.length) ||
        (id.startsWith(`${other.id}.`) && other.path.length > 1),
    );
    if (clash)
      throw new Refusal(
        `The id "${id}" clashes with "${clash.id}": a key holds a message or more keys, not both.`,
      );
  }
}

/** A call would take the part before the separator for a namespace. A sentence is looked up whole. */
export function refuseSeparator(
  { origin, entriesIn, sourceLocale }: FiledCatalog,
  ids: Iterable<string>,
): void {
  const { syntax } = origin;
  const separator = libraryOf(syntax)?.calls?.spellingFor?.(syntax.syntax?.settings ?? {}).afterNamespace;
  if (!separator || separator === ".") return;
  const isSplit = (id: string): boolean => id.includes(separator) && !/\s/.test(id);
  const id = [...ids].find(isSplit);
  // An app that has such ids already has turned the separator off.
  if (id !== undefined && ![...entriesIn(sourceLocale).keys()].some(isSplit))
    throw new Refusal(
      `In a call, "${separator}" ends a namespace, so the id "${id}" would not be found. Write a dot in its place.`,
    );
}

/** A setting of the syntax may list ids, and say how their strings are read. It does not follow a rename. */
export function refuseListedIds(before: FiledCatalog, moved: FiledCatalog, ids: Map<string, string>): void {
  for (const [name, items] of Object.entries(before.origin.syntax.syntax?.settings ?? {})) {
    for (const [from, to] of Array.isArray(items) ? ids : []) {
      const readsAlike = (locale: string): boolean =>
        before.messageOf(from, locale)?.selectors.length === moved.messageOf(to, locale)?.selectors.length;
      if (items.includes(from) && !before.locales.every(readsAlike))
        throw new Refusal(`The setting "${name}" lists "${from}". Add "${to}" there first.`);
    }
  }
}
