/** Between the key of a nesting, such as `common:ok`, and the id of a message, such as `common.ok`. */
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
  const inNamespace = (name: string | undefined, rest: string): string =>
    name === undefined ? rest : `${name}.${rest}`;
  // An app whose keys hold colons has turned the separator off.
  const isWhole = !key.includes(":") || SENTENCE.test(key) || exists(inNamespace(namespace, key));
  const [head, ...tail] = key.split(":");
  const wanted = isWhole ? named : head;
  const rest = isWhole ? key : tail.join(".");

  if (namespace === undefined) {
    if (wanted === undefined || exists(inNamespace(wanted, rest))) return inNamespace(wanted, rest);
    // The files are all of one namespace, whose name their path need not tell.
    const isOwn = wanted === dialect.defaultNS || (dialect.defaultNS === "translation" && exists(rest));
    return isOwn ? rest : inNamespace(wanted, rest);
  }
  if (wanted !== undefined) return inNamespace(wanted, rest);
  const candidates = [inNamespace(namespace, rest), inNamespace(dialect.defaultNS, rest)];
  return candidates.find(exists) ?? inNamespace(namespace, rest);
}

/** The key always names its namespace where it can, since i18next knows a file's own only from some calls. */
export function keyOfId(id: string, { namespace }: Lookup): { key: string; ns?: string } {
  const end = namespace !== undefined && id.startsWith(`${namespace}.`) ? namespace.length : id.indexOf(".");
  if (namespace === undefined || end < 0) return { key: id };
  const [ns, key] = [id.slice(0, end), id.slice(end + 1)];
  return SENTENCE.test(`${ns}:${key}`) ? { key, ns } : { key: `${ns}:${key}` };
}
