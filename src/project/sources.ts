import { getInputs } from "../ast/inputs.ts";
import type { Message } from "../ast/nodes.ts";
import { possibleCategories } from "../meaning/categories.ts";
import { createMatcher, type Matcher } from "../meaning/matcher.ts";
import { memoize } from "../meaning/memoize.ts";
import { parseLocale } from "../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../registry/plural-category.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import { type Entry, messageOf, outlineOf, plainTextOf } from "./entry.ts";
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
  /** The stems, such as `days`, that are a plural map in a locale. */
  pluralMapsIn(locale: string): string[];
  /** A locale's forms of the map that an id is or belongs to. Where it has one text in their place, that text. */
  formsAround(id: string, locale: string): Matcher<Message> | undefined;
}

const FORM = /\.(?:zero|one|two|few|many|other)$/;
const COUNT = { arg: "count", kind: "cardinal", offset: 0, isFaithful: true } as const;

export const isFormId = (id: string): boolean => FORM.test(id);

const formsOf = (stem: string): string[] => PLURAL_CATEGORIES.map((category) => `${stem}.${category}`);
const withoutForm = (id: string): string => id.slice(0, id.lastIndexOf("."));

/** An id, with all that may be one plural map with it. */
export function relatedForms(id: string): string[] {
  return [id, ...formsOf(id), ...(isFormId(id) ? [withoutForm(id), ...formsOf(withoutForm(id))] : [])];
}

export function indexSources(catalog: CatalogIndex): Sources {
  const { sourceLocale, has, messageOf } = catalog;
  const inSource = (id: string): boolean => has(id, sourceLocale);
  const withOtherIn = memoize((locale) => {
    const ids = [...catalog.entriesIn(locale).keys()].filter(
      (id) => id.endsWith(".other") && has(id, locale),
    );
    return new Set(ids.map(withoutForm));
  });

  // `other` alone is an everyday key too.
  const isMapInSource = (stem: string): boolean => {
    if (!withOtherIn(sourceLocale).has(stem)) return false;
    if (inSource(`${stem}.one`)) return true;
    const inputs = getInputs(messageOf(`${stem}.other`, sourceLocale) as Message);
    return !possibleCategories(sourceLocale).includes("one") && inputs.some(({ name }) => name === "count");
  };

  // A language may need forms where the source has one text, or one text where the source has forms.
  const stemOf = (id: string): string | undefined => {
    const stem = isFormId(id) ? withoutForm(id) : undefined;
    if (stem !== undefined && (isMapInSource(stem) || (inSource(stem) && !inSource(id)))) return stem;
    return isMapInSource(id) && !inSource(id) ? id : undefined;
  };

  const parentsOf = memoize((locale) => parentLocales(locale, catalog));
  const symbolsIn = memoize(
    (locale) => catalog.origin?.open(locale).documents.flatMap(({ file }) => file.symbolIds ?? []) ?? [],
  );

  return {
    pluralMapsIn: (locale) =>
      [...withOtherIn(locale)].filter((stem) => isMapInSource(stem) || inSource(stem)),
    isInherited(id, locale) {
      const parents = parentsOf(locale);
      if (parents.length === 0 || has(id, locale)) return false;
      const stem = stemOf(id);
      const forms = stem === undefined ? [id] : [stem, ...formsOf(stem)];
      const isIn = (tag: string): boolean => forms.some((form) => has(form, tag));
      // A plural map is overridden as a whole.
      return !isIn(locale) && parents.some(isIn);
    },
    of(id) {
      const stem = stemOf(id);
      const ids = stem === undefined ? [id] : [...new Set([id, ...formsOf(stem).reverse(), stem])];
      return ids.flatMap((one) => messageOf(one, sourceLocale) ?? []);
    },
    isNeeded(id, locale) {
      if (isEmpty(catalog.entriesIn(sourceLocale).get(id))) return false;
      if (symbolsIn(locale).some((ids) => ids.has(id))) return false;
      if (withOtherIn(locale).has(id) && !withOtherIn(sourceLocale).has(id)) return false;
      const stem = stemOf(id);
      if (stem === undefined || !parseLocale(locale)) return true;
      return !has(stem, locale) && possibleCategories(locale).includes(id.slice(stem.length + 1));
    },
    formsAround(id, locale) {
      const stem = stemOf(id);
      if (stem === undefined) return undefined;
      const rows = PLURAL_CATEGORIES.flatMap((category) => {
        const value = messageOf(`${stem}.${category}`, locale);
        return value ? keysOfForm(category).map((key) => ({ keys: [key], value })) : [];
      });
      if (rows.length > 0) return createMatcher<Message>([COUNT], rows, locale);
      const value = messageOf(stem, locale);
      return value && createMatcher<Message>([], [{ keys: [], value }], locale);
    },
  };
}

function isEmpty(entry: Entry | undefined): boolean {
  if (entry && outlineOf(entry) !== undefined) return plainTextOf(entry) === "";
  const message = messageOf(entry);
  return !message || (message.selectors.length === 0 && message.variants[0]?.pattern.length === 0);
}

/** `zero` is for 0 in every language, and is a category too in some. */
function keysOfForm(category: string): (string | undefined)[] {
  if (category === "other") return [undefined];
  return category === "zero" ? ["0", "zero"] : [category];
}
