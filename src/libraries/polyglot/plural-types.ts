/** Polyglot's own plural rules, under its names for them. They differ from CLDR's, and know only some locales. */
import type { PluralTypeName } from "./settings.ts";

export interface PluralType {
  count: number;
  formOf(number: number): number;
  /** As Polyglot spells them. It compares a whole name, and then the part before the first dash. */
  locales: string[];
}

const isBetween = (number: number, least: number, most: number): boolean => number >= least && number <= most;
const endsInOne = (number: number): boolean => number % 10 === 1 && number % 100 !== 11;
const isTeen = (number: number): boolean => isBetween(number % 100, 11, 19);
const endsInFew = (number: number): boolean => isBetween(number % 10, 2, 4) && !isTeen(number);

/** A number takes the form of the first test that it passes, or else the last form. */
function typeOf(locales: string, ...tests: ((number: number) => boolean)[]): PluralType {
  return {
    count: tests.length + 1,
    formOf(number) {
      const index = tests.findIndex((test) => test(number));
      return index < 0 ? tests.length : index;
    },
    locales: locales.split(" "),
  };
}

const is = (wanted: number) => (number: number) => number === wanted;
const endsIn =
  (least: number, most = least) =>
  (number: number) =>
    isBetween(number % 100, least, most);

export const PLURAL_TYPES: Record<PluralTypeName, PluralType> = {
  german: typeOf("en", is(1)),
  french: typeOf("fr tl pt-br", (number) => number < 2),
  chinese: typeOf("id ja ko lo ms th zh"),
  icelandic: typeOf("is mk", endsInOne),
  russian: typeOf("ru uk ua hr bs-Latn-BA bs-Cyrl-BA srl-RS sr-RS", endsInOne, endsInFew),
  lithuanian: typeOf("lt", endsInOne, (number) => isBetween(number % 10, 2, 9) && !isTeen(number)),
  czech: typeOf("cs sk", is(1), (number) => isBetween(number, 2, 4)),
  polish: typeOf("pl", is(1), endsInFew),
  romanian: typeOf("ro", is(1), (number) => number === 0 || endsIn(2, 19)(number)),
  slovenian: typeOf("sl-SL", endsIn(1), endsIn(2), (number) => [3, 4].includes(number % 100)),
  arabic: typeOf("ar", is(0), is(1), is(2), endsIn(3, 10), endsIn(11, 100)),
};

const TYPE_BY_LOCALE = new Map(
  Object.entries(PLURAL_TYPES).flatMap(([name, { locales }]) =>
    locales.map((locale) => [locale, name as PluralTypeName]),
  ),
);

export function typeNameOf(locale: string): PluralTypeName {
  return TYPE_BY_LOCALE.get(locale) ?? TYPE_BY_LOCALE.get(locale.split("-")[0] ?? "") ?? "german";
}
