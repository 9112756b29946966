/** The catalog's ids, spelled as code may spell them. */
import { idOf } from "../../../ast/entries.ts";
import { libraryOf } from "../../../libraries/by-name.ts";
import type { KeySpelling, Shape } from "../../../libraries/calls.ts";
import { hasAnyMessage } from "../../../project/catalog-index.ts";
import type { Stored } from "../../../project/document.ts";
import { exportNames } from "../../../project/export-names.ts";
import { functionNames } from "../../../project/function-names.ts";
import type { CatalogContext } from "../context.ts";
import type { Evidence, Request } from "./evidence.ts";
import { concatenate, dotted, literalOf } from "./shapes.ts";

/** One message of the source locale. */
export interface Named {
  id: string;
  stored: Stored;
  /** Its id, those of its strings, and each without a plural suffix. All are normalized. */
  spellings: string[];
  /** Where they go on after the file's namespace. */
  keyStart: number;
  /** What `compile` exports it as. */
  exportName: string | undefined;
  /** The same for its function. Few differ from the id. */
  functionName: string;
}

export interface Ids {
  messages: Named[];
  namespaces: Set<string>;
  /** Whether the catalog's own library reads keys with a namespace. */
  isNamespaced: boolean;
  keys: KeySpelling;
  /** The namespace that is in files, and not in ids. */
  unnamed: string | undefined;
  /** Gives an id or a key with dots in place of all other separators. */
  normalize(text: string): string;
}

const PLURAL_SUFFIX = /(?:_ordinal)?(?:[_.](?:zero|one|two|few|many|other)|_plural|_interval|_\d+)?$/;

/** Beginnings of an id are looked up no further than this many separators. */
const MAX_SEPARATORS = 16;

export function indexIds(
  { catalog, origin }: CatalogContext,
  { separators }: Pick<Evidence, "separators">,
): Ids {
  const calls = origin && libraryOf(origin.syntax)?.calls;
  const keys = calls?.spellingFor?.(origin?.syntax.syntax?.settings ?? {}) ?? { afterNamespace: ":" };
  const replacements = [
    ...(keys.beforeSuffix ?? []).map((from) => ({ from, to: "_" })),
    ...[...(keys.dots ?? []), ...[...separators].slice(0, 4)].map((from) => ({ from, to: "." })),
  ];
  const normalize = (text: string): string =>
    replacements
      .reduce((result, { from, to }) => result.replaceAll(from, to), text)
      .replace(/:+/g, ".")
      .replace(/\[["']?([^[\]"']+)["']?\]/g, ".$1");
  const compiled = [...catalog.ids()].filter((id) => hasAnyMessage(catalog, id));
  const names = new Map(exportNames(compiled).map((name, index) => [compiled[index], name]));
  const functions = new Map(functionNames(compiled).map((name, index) => [compiled[index], name]));
  const namespaces = new Set<string>();
  let unnamed: string | undefined;
  const messages = Array.from(origin?.open(catalog.sourceLocale).stored ?? [], ([id, stored]): Named => {
    const { file } = stored.document;
    const namespace = file.namespace ?? stored.item.entries[0].namespace;
    if (namespace !== undefined) namespaces.add(namespace);
    const own = [id, ...stored.item.entries.map(({ path }) => idOf(file.namespace, path))];
    const isUnnamed =
      file.namespace === undefined && namespace !== undefined && namespace === keys.defaultNamespace;
    if (isUnnamed) unnamed = namespace;
    const ids = isUnnamed ? own.map((key) => idOf(namespace, [key])) : own;
    const spellings = [...new Set(ids.flatMap((id) => [id, id.replace(PLURAL_SUFFIX, "")]).map(normalize))];
    const keyStart = namespace === undefined ? 0 : normalize(namespace).length + 1;
    return {
      id,
      stored,
      spellings,
      keyStart,
      exportName: names.get(id),
      functionName: functions.get(id) ?? id,
    };
  });
  return {
    messages,
    namespaces,
    keys,
    unnamed,
    normalize,
    isNamespaced: Object.values(calls?.instances ?? {}).includes("namespaced"),
  };
}

/** The text before each separator: `a` and `a.b` of `a.b.c`. */
export function beginningsOf(text: string, separator: string): string[] {
  const beginnings: string[] = [];
  let end = text.indexOf(separator, 1);
  for (; end > 0 && beginnings.length < MAX_SEPARATORS; end = text.indexOf(separator, end + 1))
    beginnings.push(text.slice(0, end));
  return beginnings;
}

/** Paraglide's versions differ in what they make of an id that is no identifier. */
export function looseName(id: string): string {
  return id.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "_");
}

/** A library reads a key by its own rules, also when a component's `$t` calls it. */
export function hasNamespaces({ naming }: Request, ids: Ids): boolean {
  return naming === "namespaced" || (naming === "component" && ids.isNamespaced);
}

/** A key within a namespace. With none, any may have it. */
export interface Target {
  namespace?: Shape;
  key: Shape;
}

/** Where i18next may look for a key, the likeliest place first. Its colon may be a separator or just a colon. */
export function targetsOf({ key, prefix, namespaces = [] }: Request, { keys }: Ids): Target[] {
  const whole = dotted(prefix, key);
  const targets: Target[] =
    namespaces.length > 0 ? namespaces.map((namespace) => ({ namespace, key: whole })) : [{ key: whole }];
  const [head = "", ...rest] = key;
  const { afterNamespace } = keys;
  const cut = afterNamespace ? head.indexOf(afterNamespace) : -1;
  const [namespace, name] = [head.slice(0, cut), head.slice(cut + (afterNamespace?.length ?? 0))];
  const isSentence = /[\s,?!;]/.test(namespace) || /^\s/.test(name);
  if (cut < 1 || isSentence || (name === "" && rest.length === 0)) return targets;
  const named = [dotted(prefix, [name, ...rest]), [name, ...rest]].map((key) => ({
    namespace: [namespace],
    key,
  }));
  return [...named, ...targets];
}

export function idShapeOf({ namespace, key }: Target): Shape {
  return namespace && literalOf(namespace) !== "" ? concatenate([namespace, ["."], key]) : key;
}
