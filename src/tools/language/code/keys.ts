/** The keys in code, and the messages that they stand for. */
import type { Range } from "../../../ast/nodes.ts";
import { getOrCreate } from "../../../meaning/maps.ts";
import { once } from "../../../meaning/memoize.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Site } from "../../check/usage/evidence.ts";
import type { Sources } from "../../check/usage/kept-sources.ts";
import { literalOf } from "../../check/usage/shapes.ts";
import { createSpaceFinder, createUseReader, exportsOf, type Use } from "../../refactor/readings.ts";

export interface Key extends Use {
  /** Its characters, without any quotes. */
  range: Range;
  /** Of the source locale's messages. It is never empty. */
  ids: string[];
}

interface Lookups {
  readUses: ReturnType<typeof createUseReader>;
  spaceOf: ReturnType<typeof createSpaceFinder>;
  exportsOf: ReturnType<typeof exportsOf>;
}

const kept = new WeakMap<CatalogIndex, Lookups>();

export function lookupsOf(catalog: CatalogIndex): Lookups | undefined {
  const { origin } = catalog;
  if (!origin) return undefined;
  return getOrCreate(kept, catalog, () => {
    const filed = { ...catalog, origin };
    const reader = once(() => createUseReader(filed));
    return {
      readUses: (sites) => (sites.length > 0 ? reader()(sites) : []),
      spaceOf: createSpaceFinder(filed),
      exportsOf: exportsOf(filed),
    };
  });
}

/** Those that lead to a message. */
export function keysOf(catalog: CatalogIndex, sites: readonly Site[]): Key[] {
  return (lookupsOf(catalog)?.readUses(sites) ?? []).flatMap((use) => {
    const { site, readings } = use;
    const names = site.use === "key" ? readings.flatMap(({ id }) => literalOf(id) ?? []) : [];
    const ids = [...new Set(names.flatMap((name) => messagesNamed(name, site, catalog)))];
    const { start, end } = site.key && !isRenamedImport(site) ? site.key : site;
    return ids.length > 0 ? { ...use, ids, range: [start, end] } : [];
  });
}

/** Its spelling also holds the local name. */
const isRenamedImport = ({ key }: Site): boolean => key?.local !== undefined && key.local !== key.text;

/** A key may also name one string of a message, or a message that has only its contexts. */
function messagesNamed(name: string, { request }: Site, catalog: CatalogIndex): string[] {
  const inSource = catalog.entriesIn(catalog.sourceLocale);
  const id = name.replace(/\[(\d+)\]/g, ".$1");
  const own = [name, id, id.replace(/[_.][^_.]*$/, "")].find((one) => inSource.has(one));
  if (own !== undefined) return [own];
  return request.mayHaveContext ? [...inSource.keys()].filter((one) => one.startsWith(`${id}_`)) : [];
}

export function keysInFile(sources: Sources, path: string): Key[] {
  return keysOf(sources.project.catalog, sources.fileAt(path)?.read().sites ?? []);
}

/** The innermost, with its quotes. */
export function keyAt(sources: Sources, path: string, offset: number): Key | undefined {
  return keysInFile(sources, path)
    .filter(({ site }) => site.start <= offset && offset <= site.end)
    .sort((a, b) => b.site.start - a.site.start)[0];
}
