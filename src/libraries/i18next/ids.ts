/** Between the key of a nesting, such as `common:ok`, and the id of a message, such as `common.ok`. */
import { idOf } from "../../ast/entries.ts";
import { hasPrefix } from "../../ast/references.ts";
import type { Dialect } from "./settings.ts";

/** Where a key is looked up from. */
export interface Lookup {
  /** That of the file. Absent in a catalog with no namespaces. */
  namespace: string | undefined;
  dialect: Dialect;
}

/** i18next takes a key for a sentence, whose colon is just a colon, if one of these comes before its first dot. */
const SENTENCE = /^\.?[^.]*[ ,?!;]/;

/**
 * @param named The namespace that the nesting's option `ns` names.
 * @param exists Whether the source locale has an id.
 */
export function idOfKey(
  key: string,
  named: string | undefined,
  { namespace, dialect }: Lookup,
  exists = (id: string): boolean => dialect.ids.has(id),
): string {
  const [head = "", ...tail] = key.split(":");
  const rest = tail.join(".");
  // An app can set the separator, which splits a sentence too, or turn it off. Only the keys that exist tell.
  const isSplit = SENTENCE.test(key) ? exists(join(head, rest)) : !exists(join(namespace, key));
  const { ns, name } = tail.length > 0 && isSplit ? { ns: head, name: rest } : { ns: named, name: key };

  if (namespace === undefined) {
    if (ns === undefined || exists(join(ns, name))) return join(ns, name);
    // The files are all of one namespace, whose name their path need not tell.
    const isOwn = ns === dialect.defaultNS || (dialect.defaultNS === "translation" && exists(name));
    return isOwn ? name : join(ns, name);
  }
  if (ns !== undefined) return join(ns, name);
  return [join(namespace, name), join(dialect.defaultNS, name)].find(exists) ?? join(namespace, name);
}

const join = (namespace: string | undefined, key: string): string => idOf(namespace, [key]);

/** The key always names its namespace where it can, since i18next knows a file's own only from some calls. */
export function keyOfId(id: string, { namespace }: Lookup): { key: string; ns?: string } {
  const end = namespace !== undefined && id.startsWith(`${namespace}.`) ? namespace.length : id.indexOf(".");
  if (namespace === undefined || end < 0) return { key: id };
  const [ns, key] = [id.slice(0, end), id.slice(end + 1)];
  return SENTENCE.test(`${ns}:${key}`) ? { key, ns } : { key: `${ns}:${key}` };
}

const sortedIds = new WeakMap<Dialect, string[]>();

/** Whether some id of the source locale begins so. */
export function beginsAnId(prefix: string, dialect: Dialect): boolean {
  const sorted = sortedIds.get(dialect) ?? [...dialect.ids].sort();
  sortedIds.set(dialect, sorted);
  return hasPrefix(sorted, prefix);
}
