/** Works out which locales serve which tags, so that the helpers need a small table and none of CLDR's data. */
import { groupBy } from "../../meaning/maps.ts";
import { readLocale } from "../../registry/locale.ts";
import { OTHER_LANGUAGES, relatedRegions } from "../../registry/locale-parents.ts";
import { type Place, placeOf, servingLocales } from "../../registry/serving-locales.ts";
import { findServing } from "./functions/helpers/serving.ts";

export interface LocaleTable {
  /**
   * The indexes of the locales that go before the catalog's own order, by a tag with its script spelled out.
   * A tag that is absent is served as its next shorter one is.
   */
  serving: Record<string, number[]>;
  /** Whether a locale's name is no canonical tag, or two differ only in whether they spell out their script. */
  isIrregular: boolean;
}

/** Ends the key for those tags that themselves have the script, where they are served otherwise than the rest. */
const SPELLED_OUT = ", spelled out";

/** Gives the locales that serve a tag, best first. It looks only at those of the languages that may. */
export function createServing(locales: readonly string[]): (tag: string) => string[] {
  const languageOf = (tag: string): string => placeOf(tag)?.language ?? tag;
  const byLanguage = groupBy(locales, languageOf);
  return (tag) => {
    const languages = new Set([tag, ...(OTHER_LANGUAGES[placeOf(tag)?.root ?? ""] ?? [])].map(languageOf));
    return servingLocales(
      tag,
      [...languages].flatMap((language) => byLanguage.get(language) ?? []),
    );
  };
}

export function createLocaleTable(locales: readonly string[]): LocaleTable {
  const places = locales.flatMap((locale) => placeOf(locale) ?? []);
  const hasTwins = new Set(places.map(({ name }) => name)).size < places.length;
  const isIrregular = hasTwins || locales.some((locale) => placeOf(locale)?.canonical !== locale);
  const table: LocaleTable = { serving: {}, isIrregular };
  const servingOf = createServing(locales);
  const add = (key: string, tag: string, inherited: number[]): void => {
    // The other case is another spelling of the tag, which no locale has for its very name.
    const serving = servingOf(tag.toUpperCase()).map((locale) => locales.indexOf(locale));
    if (`${essentialOf(serving)}` !== `${essentialOf(inherited)}`) table.serving[key] = serving;
  };
  // An unknown script stands for all those that no locale has.
  for (const language of new Set(places.map((place) => place.language)))
    add(language, `${language}-Qaaa`, []);
  for (const name of namesThatMatter(places)) {
    const [language = "", , ...rest] = name.split("-");
    const withoutScript = [language, ...rest].join("-");
    const tag = placeOf(withoutScript)?.name === name ? withoutScript : name;
    add(name, tag, lookUp(table, tag));
    if (hasTwins) add(name + SPELLED_OUT, name, lookUp(table, name));
  }
  return table;
}

/** The indexes of all locales for a tag, best first, as the helpers find them. */
export function orderOf(table: LocaleTable, locales: readonly string[], tag: string): number[] {
  const exact = locales.includes(tag) ? [locales.indexOf(tag)] : [];
  return complete([...exact, ...lookUp(table, tag)], locales);
}

/** What `orderOf` can give: for a locale's own name, for a row of the table, and for any other tag. */
export function allOrders(table: LocaleTable, locales: readonly string[]): number[][] {
  const others = [...Object.values(table.serving), []].map((serving) => complete(serving, locales));
  return [...locales.map((locale) => orderOf(table, locales, locale)), ...others];
}

const complete = (serving: number[], locales: readonly string[]): number[] => [
  ...new Set([...serving, ...locales.keys()]),
];

/** Without the last indexes, where `complete` would add just those. */
function essentialOf(serving: number[]): number[] {
  const rest = serving.slice(0, -1);
  let firstFree = 0;
  while (rest.includes(firstFree)) firstFree++;
  return serving.at(-1) === firstFree ? essentialOf(rest) : serving;
}

function lookUp({ serving }: LocaleTable, tag: string): number[] {
  const requested = readLocale(tag);
  return (requested && findServing(serving, requested)) ?? [];
}

/** Any other tag is served as its next shorter one is. The shortest come first. */
function namesThatMatter(places: Place[]): string[] {
  const names = places.flatMap(({ root, name, likelyRegion }) => {
    const regions = [...relatedRegions(root), ...(likelyRegion ? [likelyRegion] : [])];
    const beginnings = name.split("-").map((_, index, subtags) => subtags.slice(0, index + 2).join("-"));
    return [...beginnings.filter(placeOf), ...regions.map((region) => `${root}-${region}`)];
  });
  return [...new Set([...Object.keys(OTHER_LANGUAGES), ...names])].sort((a, b) => a.length - b.length);
}
