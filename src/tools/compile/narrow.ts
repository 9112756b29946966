/** Parts of a catalog. They share its entries, so nothing is parsed again, and nothing that they leave out is parsed at all. */
import { memoize, once } from "../../meaning/memoize.ts";
import { type CatalogIndex, indexFiles } from "../../project/catalog-index.ts";
import { type Excerpts, findExcerpts } from "../../project/excerpts.ts";
import { servingLocales } from "../../registry/serving-locales.ts";

/** Keeps the source, these locales and those that fill their gaps, so that each shows what it does in the whole catalog. */
export function withOnlyLocales(catalog: CatalogIndex, named: readonly string[]): CatalogIndex {
  const { origin, sourceLocale } = catalog;
  if (!origin) return catalog;
  const serving = named.flatMap((locale) => servingLocales(locale, catalog.locales));
  const locales = catalog.locales.filter((locale) => locale === sourceLocale || serving.includes(locale));
  const excerpts = once(
    (): Excerpts => (origin.syntax.syntax?.groups ? findExcerpts(locales.map(origin.open)) : new Map()),
  );
  return indexFiles({ ...origin, excerpts }, locales, (wanted = locales) =>
    catalog.diagnostics(wanted).filter(({ locale }) => locale !== undefined && locales.includes(locale)),
  );
}

/** By locale, the ids whose message is left out. */
type Omitted = ReadonlyMap<string, ReadonlySet<string>>;

export function without(catalog: CatalogIndex, omitted: Omitted): CatalogIndex {
  const { origin, locales, diagnostics } = catalog;
  if (!origin) return catalog;
  const open = memoize((locale) => {
    const [whole, ids] = [origin.open(locale), omitted.get(locale)];
    if (!ids) return whole;
    const stored = new Map(whole.stored);
    for (const id of ids) stored.delete(id);
    return { ...whole, stored };
  });
  // An excerpt shows one string of a group, and is checked only with it, so it goes when the group does.
  const excerpts = once((): Excerpts => {
    const all = Array.from(origin.excerpts(), ([id, byLocale]) => {
      const left = [...byLocale].filter(([locale, { groupId }]) => !omitted.get(locale)?.has(groupId));
      return [id, new Map(left)] as const;
    });
    return new Map(all.filter(([, byLocale]) => byLocale.size > 0));
  });
  return indexFiles({ ...origin, open, excerpts }, locales, diagnostics);
}
