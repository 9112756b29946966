/** Between the key of a nesting, such as `common:ok`, and the id of a message, such as `common.ok`. */
import { idOf } from "../../ast/entries.ts";
import { hasPrefix } from "../../ast/references.ts";
import { type Address, type Dialect, NO_SEPARATOR } from "./settings.ts";

/** Where a key is looked up from. */
export interface Lookup {
  /** That of the string. Absent in a catalog with no namespaces. */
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
  lookup: Lookup,
  exists = (id: string): boolean => lookup.dialect.ids.has(id),
): string {
  const { defaultNS, keySeparator, nsSeparator, namespacesInFiles } = lookup.dialect;
  const namespace = lookup.namespace ?? (namespacesInFiles ? defaultNS : undefined);
  const join = (ns: string | undefined, name: string): string => {
    const start = namespacesInFiles && ns === defaultNS ? undefined : ns;
    // A flat key may hold the separator itself.
    const flat = idOf(start, [name]);
    return keySeparator === "." || exists(flat) ? flat : idOf(start, name.split(keySeparator));
  };
  const [head = "", ...tail] = key.split(nsSeparator);
  const rest = tail.join(keySeparator === NO_SEPARATOR ? "." : keySeparator);
  // A call can set the separator too, which splits a sentence, or turn it off. Only the keys that exist tell.
  const isDoubtful = SENTENCE.test(key) || nsSeparator === keySeparator;
  const isSplit = isDoubtful ? exists(join(head, rest)) : !exists(join(namespace, key));
  const { ns, name } = tail.length > 0 && isSplit ? { ns: head, name: rest } : { ns: named, name: key };

  if (namespace === undefined) {
    if (ns === undefined || exists(join(ns, name))) return join(ns, name);
    // The files are all of one namespace, whose name their path need not tell.
    const isOwn = ns === defaultNS || (defaultNS === "translation" && exists(join(undefined, name)));
    return join(isOwn ? undefined : ns, name);
  }
  if (ns !== undefined) return join(ns, name);
  return [join(namespace, name), join(defaultNS, name)].find(exists) ?? join(namespace, name);
}

/** The key always names its namespace where it can, since i18next knows a file's own only from some calls. */
export function keyOfId(id: string, lookup: Lookup): { key: string; ns?: string } {
  const { keySeparator, nsSeparator, namespacesInFiles, defaultNS, namespaces, ids } = lookup.dialect;
  const known = ids.get(id);
  // The id may be on its way to files that are cut in another way.
  const fits = namespacesInFiles || (known?.namespace === undefined) === (lookup.namespace === undefined);
  const { namespace: ns, keys } = (fits && known) || likelyAddress(id, lookup);
  const key = keys.join(keySeparator === NO_SEPARATOR ? "." : keySeparator);
  if (ns === undefined || (namespacesInFiles && ns === defaultNS && namespaces.size <= 1)) return { key };
  const joined = ns + nsSeparator + key;
  return nsSeparator === NO_SEPARATOR || SENTENCE.test(joined) ? { key, ns } : { key: joined };
}

/** For an id that the source locale lacks. */
function likelyAddress(id: string, { namespace, dialect }: Lookup): Address {
  const keys = id.split(".");
  const [first, ...rest] = keys;
  if (dialect.namespacesInFiles) {
    const isNamed = rest.length > 0 && first !== dialect.defaultNS && dialect.namespaces.has(first);
    return isNamed ? { namespace: first, keys: rest } : { namespace: dialect.defaultNS, keys };
  }
  if (namespace === undefined || rest.length === 0) return { namespace: undefined, keys };
  if (id.startsWith(`${namespace}.`)) return { namespace, keys: id.slice(namespace.length + 1).split(".") };
  return { namespace: first, keys: rest };
}

const sortedIds = new WeakMap<Dialect, string[]>();

/** Whether some id of the source locale begins so. */
export function beginsAnId(prefix: string, dialect: Dialect): boolean {
  const sorted = sortedIds.get(dialect) ?? [...dialect.ids.keys()].sort();
  sortedIds.set(dialect, sorted);
  return hasPrefix(sorted, prefix);
}
