import { getInputs } from "../../ast/inputs.ts";
import type { Message } from "../../ast/nodes.ts";
import { memoize } from "../../meaning/references/find.ts";
import { originOf } from "../../project/origin.ts";
import type { Catalog } from "../../project/types.ts";
import { parseLocale } from "../../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { possibleCategories } from "./categories.ts";
import { createMatcher, type Matcher } from "./matcher.ts";
import { parentLocales } from "./parent-locales.ts";

/**
 * What the source locale asks of the others. Files in the manner of Rails keep a plural as a map, whose forms are
 * ids of their own, such as `days.one` and `days.other`. Each language has its own set of those.
 */
export interface Sources {
  /** The source messages that a translation answers to, its own first. */
  of(id: string): Message[];
  /** Whether a locale should have the id. */
  isNeeded(id: string, locale: string): boolean;
  /** Whether a regional locale leaves the id to a parent that has it, as `de-CH` may to `de`. That is no gap. */
  isInherited(id: string, locale: string): boolean;
  /** The stems, such as `days`, that are a plural map in some locale. */
  pluralMaps: ReadonlySet<string>;
  /** A locale's forms of the map that an id is or belongs to. Where it has one text in their place, that text. */
  formsAround(id: string, locale: string): Matcher<Message> | undefined;
}

const FORM = /^(.*)\.(zero|one|two|few|many|other)$/s;
const COUNT = { arg: "count", kind: "cardinal", offset: 0, isFaithful: true } as const;

export function indexSources(catalog: Catalog): Sources {
  const { bundles, sourceLocale } = catalog;
  const byId = new Map(bundles.map(({ id, messages }) => [id, messages]));
  const find = (id: string, locale = sourceLocale): Message | undefined =>
    byId.get(id)?.find((message) => message.locale === locale);
  const hasSingular = possibleCategories(sourceLocale).includes("one");
  // `other` alone is an everyday key too.
  const isMapInSource = (stem: string): boolean => {
    const other = find(`${stem}.other`);
    if (!other) return false;
    return (
      find(`${stem}.one`) !== undefined ||
      (!hasSingular && getInputs(other).some(({ name }) => name === "count"))
    );
  };

  // A language may need forms where the source has one text, or one text where the source has forms.
  const stems = new Set(bundles.flatMap(({ id }) => FORM.exec(id)?.[1] ?? []));
  const pluralMaps = new Set([...stems].filter((stem) => isMapInSource(stem) || find(stem)));
  const stemOf = (id: string): string | undefined => {
    if (pluralMaps.size === 0) return undefined;
    const stem = FORM.exec(id)?.[1];
    if (stem !== undefined && pluralMaps.has(stem) && (isMapInSource(stem) || !find(id))) return stem;
    return pluralMaps.has(id) && !find(id) ? id : undefined;
  };

  const parentsOf = memoize((locale) => parentLocales(locale, catalog));
  const withSymbols = originOf(catalog)?.files.filter(({ symbolIds }) => symbolIds) ?? [];

  return {
    pluralMaps,
    isInherited(id, locale) {
      const parents = parentsOf(locale);
      if (parents.length === 0 || find(id, locale)) return false;
      const stem = stemOf(id);
      const forms = stem === undefined ? [id] : [stem, ...PLURAL_CATEGORIES.map((form) => `${stem}.${form}`)];
      const hasMessage = (tag: string): boolean => forms.some((form) => find(form, tag));
      // A plural map is overridden as a whole.
      return !hasMessage(locale) && parents.some(hasMessage);
    },
    of(id) {
      const stem = stemOf(id);
      const forms =
        stem === undefined ? [] : PLURAL_CATEGORIES.map((category) => `${stem}.${category}`).reverse();
      return [...new Set([id, ...forms, stem ?? id])].flatMap((id) => find(id) ?? []);
    },
    isNeeded(id, locale) {
      if (originOf(catalog)?.excerpts.has(id)) return false;
      if (withSymbols.some((file) => file.locale === locale && file.symbolIds?.has(id))) return false;
      const message = find(id);
      if (!message || isEmpty(message)) return false;
      if (pluralMaps.has(id) && find(`${id}.other`, locale) && !find(`${id}.other`)) return false;
      const stem = stemOf(id);
      if (stem === undefined || !isMapInSource(stem) || !parseLocale(locale)) return true;
      return !find(stem, locale) && possibleCategories(locale).includes(id.slice(stem.length + 1));
    },
    formsAround(id, locale) {
      const stem = stemOf(id);
      if (stem === undefined) return undefined;
      const rows = PLURAL_CATEGORIES.flatMap((category) => {
        const value = find(`${stem}.${category}`, locale);
        return value ? keysOfForm(category).map((key) => ({ keys: [key], value })) : [];
      });
      if (rows.length > 0) return createMatcher([COUNT], rows, locale);
      const value = find(stem, locale);
      return value && createMatcher([], [{ keys: [], value }], locale);
    },
  };
}

function isEmpty({ selectors, variants }: Message): boolean {
  return selectors.length === 0 && variants[0]?.pattern.length === 0;
}

/** `zero` is for 0 in every language, and is a category too in some. */
function keysOfForm(category: string): (string | undefined)[] {
  if (category === "other") return [undefined];
  return category === "zero" ? ["0", "zero"] : [category];
}

export interface Coverage {
  locale: string;
  translated: number;
  total: number;
  /** How many of the translated ones a machine wrote. Absent where there is no lock file. */
  machine?: number;
}

/** How many of the source locale's messages each locale has. */
export function coverageOf(
  catalog: Catalog,
  isMachine?: (id: string, locale: string) => boolean,
): Coverage[] {
  const sources = indexSources(catalog);
  return catalog.locales.map((locale) => {
    const needed = catalog.bundles.filter(({ id }) => sources.isNeeded(id, locale));
    const translated = needed.filter(
      ({ id, messages }) =>
        messages.some((message) => message.locale === locale) || sources.isInherited(id, locale),
    );
    return {
      locale,
      translated: translated.length,
      total: needed.length,
      ...(isMachine && { machine: translated.filter(({ id }) => isMachine(id, locale)).length }),
    };
  });
}
