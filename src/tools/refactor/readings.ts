/** Which ids a place in code may stand for, and which of its parts gives which part of the id. */
import { idOf } from "../../ast/entries.ts";
import { hasPrefix } from "../../ast/references.ts";
import { libraryOf } from "../../libraries/by-name.ts";
import type { Shape } from "../../libraries/calls.ts";
import { getOrCreate, groupBy } from "../../meaning/maps.ts";
import { memoize, once } from "../../meaning/memoize.ts";
import { hasAnyMessage } from "../../project/catalog-index.ts";
import { exportNames } from "../../project/export-names.ts";
import { functionNames } from "../../project/function-names.ts";
import { documentsIn } from "../../project/origin.ts";
import type { Site, Spelling } from "../check/usage/evidence.ts";
import { looseName } from "../check/usage/ids.ts";
import { dotted, literalOf } from "../check/usage/shapes.ts";
import type { FiledCatalog } from "./plan.ts";

export interface Part {
  shape: Shape;
  /** Absent where the code does not spell it out there. */
  spelling?: Spelling;
}

export interface Reading {
  namespace?: Part;
  prefix?: Part;
  /** Without the `namespace:` that it may begin with. */
  key: Shape;
  /** That beginning. */
  qualifier?: string;
  /** The whole id. */
  id: Shape;
}

/** One key in code, or one translator. Several readings are several messages that it may ask for. */
export interface Use {
  site: Site;
  readings: Reading[];
  /** Set where its key may name a namespace. */
  afterNamespace?: string;
  /** What its key has where an id has a dot. The readings have dots. */
  dot: string;
}

const EXPORTED = ["export", "function", "loose-export"];

export const isExport = ({ request }: Site): boolean => EXPORTED.includes(request.naming);

/** Those with which ids begin. */
export function namespacesOf({ origin }: FiledCatalog): string[] {
  const namespaces = new Set<string | undefined>();
  for (const { file, items } of documentsIn(origin, [origin.sourceLocale])) {
    namespaces.add(file.namespace);
    // A key of the file may name one too, which the ids need not show.
    for (const {
      id,
      entries: [{ namespace }],
    } of items)
      if (id.startsWith(`${namespace}.`)) namespaces.add(namespace);
  }
  return [...namespaces].filter((namespace) => namespace !== undefined);
}

/** The finder gives the namespace with which an id begins. */
export function createSpaceFinder(catalog: FiledCatalog): (id: string) => string | undefined {
  const longestFirst = once(() => namespacesOf(catalog).sort((a, b) => b.length - a.length));
  return (id) => longestFirst().find((name) => id.startsWith(`${name}.`));
}

/** By id, its name in the module of each naming. */
export function exportsOf(catalog: FiledCatalog): (naming: string) => Map<string, string> {
  return memoize((naming) => {
    const ids = [...catalog.ids()].filter((id) => hasAnyMessage(catalog, id));
    const names = naming === "export" ? exportNames(ids) : functionNames(ids);
    return new Map(ids.map((id, index) => [id, names[index] ?? id]));
  });
}

export function readUses(catalog: FiledCatalog, sites: readonly Site[]): Use[] {
  return createUseReader(catalog)(sites);
}

/** The reader indexes the catalog once, for any number of files. */
export function createUseReader(catalog: FiledCatalog): (sites: readonly Site[]) => Use[] {
  const exists = createExistenceTest(catalog);
  const readExport = createExportReader(catalog);
  const namespaces = namespacesOf(catalog);
  const { syntax } = catalog.origin;
  const calls = libraryOf(syntax)?.calls;
  const isNamespaced = Object.values(calls?.instances ?? {}).includes("namespaced");
  const spelling = calls?.spellingFor?.(syntax.syntax?.settings ?? {}) ?? { afterNamespace: ":" };
  const { afterNamespace, defaultNamespace = "translation" } = spelling;
  const dot = spelling.dots?.find((one) => one !== afterNamespace) ?? ".";
  const withDots = (shape: Shape): Shape => shape.map((part) => part.replaceAll(dot, "."));

  const takesQualifier = ({ request: { naming, isKnown } }: Site): boolean =>
    naming === "namespaced" ? isKnown || isNamespaced : naming === "component" && isNamespaced;

  /** The likeliest readings first. The first list of which some exist counts. */
  const tiersOf = (site: Site, written: Shape): Reading[][] => {
    const { request } = site;
    const key = withDots(written);
    const prefix =
      request.prefix && literalOf(request.prefix) !== ""
        ? { shape: withDots(request.prefix), spelling: site.prefix }
        : undefined;
    const within = (namespace: Part | undefined, own = key, qualifier?: string): Reading => ({
      namespace,
      prefix,
      key: own,
      qualifier,
      id: dotted(namespace?.shape, dotted(prefix?.shape, own)),
    });
    if (request.naming === "id" || (request.isKnown && !takesQualifier(site))) return [[within(undefined)]];
    const given = (request.namespaces ?? []).map((shape, index) => ({
      shape,
      spelling: site.namespaces[index],
    }));
    const named = given.filter(({ shape }) => literalOf(shape)).map((part) => within(part));
    // Where files have no namespaces, only a key can show that one is part of the id.
    if (site.use !== "key" && named.length > 0) return [namespaces.length > 0 ? named : [within(undefined)]];
    const [head = "", ...rest] = key;
    const [name = ""] = afterNamespace && head.includes(afterNamespace) ? head.split(afterNamespace) : [];
    const qualifier = name && !/\s/.test(name) ? name + afterNamespace : undefined;
    const bare = [head.slice(qualifier?.length), ...rest];
    const qualified = qualifier
      ? [within({ shape: [name] }, bare, qualifier), within(undefined, bare, qualifier)]
      : [];
    const inAny = namespaces.map((namespace) => within({ shape: [namespace] }));
    const usual = within(namespaces.includes(defaultNamespace) ? { shape: [defaultNamespace] } : undefined);
    const inTurn = literalOf(key) === undefined ? [named] : named.map((one) => [one]);
    return [
      ...qualified.map((one) => [one]),
      ...inTurn,
      request.isKnown ? [usual] : [],
      [...inAny, within(undefined)],
    ];
  };
  const readingsOf = (site: Site, key = site.request.key): Reading[] => {
    const isThere = ({ id }: Reading): boolean => exists(id, site.request.mayHaveContext);
    return (
      tiersOf(site, key)
        .find((tier) => tier.some(isThere))
        ?.filter(isThere) ?? []
    );
  };

  const useOf = (group: Site[], handedOn: Site[]): Use => {
    const [site] = group as [Site];
    if (isExport(site)) return { site, readings: group.flatMap(readExport), dot: "." };
    let readings = group.flatMap((one) => readingsOf(one));
    const isScoped = ({ prefix, namespace, qualifier }: Reading): boolean =>
      Boolean(prefix ?? namespace?.spelling ?? qualifier);
    // A translator of unknown origin goes by what it was made with, or else may be any that was handed on.
    if (!site.request.isKnown && readings.some(isScoped)) readings = readings.filter(isScoped);
    else if (!site.request.isKnown && site.use === "key" && site.request.key[0])
      readings.push(...handedOn.flatMap((scope) => readingsOf({ ...scope, use: "key" }, site.request.key)));
    return { site, readings, afterNamespace: takesQualifier(site) ? afterNamespace : undefined, dot };
  };
  return (sites) => {
    const handedOn = distinctScopes(sites.filter(({ use }) => use === "handed-on"));
    const byPlace = groupBy(withHeldKeys(sites), ({ use, file, start }) => `${use} ${start} ${file}`);
    return Array.from(byPlace.values(), (group) => useOf(group, handedOn));
  };
}

/** A string that a computed key reads is asked for there. Behind a prefix, it would be only the end of an id. */
function withHeldKeys(sites: readonly Site[]): Site[] {
  const readers = new Map<string, Map<string, Site["request"]>>();
  for (const site of sites) {
    const { use, names, request } = site;
    if (use !== "key" || isExport(site) || request.prefix?.join("")) continue;
    for (const name of names)
      getOrCreate(readers, name, () => new Map()).set(JSON.stringify(request), request);
  }
  return sites.flatMap((site) => {
    if (site.use !== "held") return site;
    const requests = site.names.flatMap((name) => [...(readers.get(name)?.values() ?? [])]);
    return requests.map(
      (request): Site => ({ ...site, use: "key", request: { ...request, key: site.request.key } }),
    );
  });
}

function distinctScopes(sites: Site[]): Site[] {
  const keyOf = ({ request }: Site): string => JSON.stringify([request.prefix, request.namespaces]);
  return [
    ...new Map(sites.map((site) => [keyOf(site), { ...site, prefix: undefined, namespaces: [] }])).values(),
  ];
}

/** Whether an id is that of a message, of one of its keys or of what holds some. Of a computed one, its beginning. */
function createExistenceTest(catalog: FiledCatalog): (id: Shape, mayHaveContext?: boolean) => boolean {
  const names = new Set(catalog.ids());
  for (const { leaves, file } of documentsIn(catalog.origin, [catalog.sourceLocale]))
    for (const { path } of leaves) names.add(idOf(file.namespace, path));
  const sorted = [...names].sort();
  return ([head = "", ...rest], mayHaveContext) => {
    const name = head.replace(/\[(?:(\d+)\]|$)/g, ".$1");
    if (rest.length > 0) return hasPrefix(sorted, name);
    return (
      names.has(name) || hasPrefix(sorted, `${name}.`) || (!!mayHaveContext && hasPrefix(sorted, `${name}_`))
    );
  };
}

function createExportReader(catalog: FiledCatalog): (site: Site) => Reading[] {
  const exported = exportsOf(catalog);
  const idsByName = memoize((naming) => {
    const pairs = Array.from(exported(naming), ([id, name]) => [name, id] as const);
    const loose = naming === "loose-export" ? pairs.map(([, id]) => [looseName(id), id] as const) : [];
    return new Map([...loose, ...pairs]);
  });
  return ({ request: { naming, key } }) => {
    const name = literalOf(key);
    if (name === undefined) return [{ key, id: key }];
    const id =
      idsByName(naming).get(name) ?? (naming === "loose-export" && idsByName(naming).get(looseName(name)));
    return id ? [{ key, id: [id] }] : [];
  };
}
