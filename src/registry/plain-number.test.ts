import fc from "fast-check";
import { expect, it } from "vitest";
import { createLayoutFormatter } from "./plain-number.ts";
import { pluralCategory, rememberCategories } from "./plural-category.ts";
import { createStyledNumbers } from "./styled-number.ts";

// `Intl` cannot list its locales, so every language code is tried, and each with every region and script.
const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const pairs = letters.flatMap((a) => letters.map((b) => a + b));
const codes = [...pairs, ...pairs.flatMap((ab) => letters.map((c) => ab + c))];
const languages = [...new Set(Intl.NumberFormat.supportedLocalesOf(codes).map((tag) => tag.split("-")[0]))];
const regionNames = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const subtags = [
  ...[...pairs.map((code) => code.toUpperCase()), "001", "150", "419"].filter((code) => regionNames.of(code)),
  ..."Arab Cyrl Deva Latn Hans Hant Adlm Olck Beng Mtei".split(" "),
];
const locales = [
  ...new Set(
    languages
      .flatMap((language) => [language, ...subtags.map((subtag) => `${language}-${subtag}`)])
      .map((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale),
  ),
  ...Intl.supportedValuesOf("numberingSystem").map((digits) => `en-u-nu-${digits}`),
];

const numbers = fc.oneof(
  fc.tuple(fc.maxSafeInteger(), fc.nat(16)).map(([n, cut]) => Math.trunc(n / 10 ** cut)),
  fc.tuple(fc.integer(), fc.nat(6)).map(([n, decimals]) => n / 10 ** decimals),
  fc.double({ noNaN: true }),
  fc.bigInt(),
);
const EDGES = [
  0,
  -0,
  1,
  -1,
  999,
  1000,
  -1234,
  10000,
  1234567,
  0.5,
  -0.0004,
  0.0005,
  1.0005,
  999.9996,
  1e15 - 1,
  1e15,
  1e21,
];

it("formats numbers as Intl does, in every locale of the host", () => {
  expect(locales).toEqual(expect.arrayContaining(["en-IN", "es", "pl", "ar-EG", "sv", "de-CH"]));
  for (const locale of locales) {
    const intl = new Intl.NumberFormat(locale);
    const format = createLayoutFormatter(intl);
    fc.assert(
      fc.property(numbers, (value) => format(value) === intl.format(value)),
      { numRuns: 150, examples: EDGES.map((value) => [value]) },
    );
  }
});

it("chooses plural categories as Intl does, in every language of the host", () => {
  const round = [1, 2, 3, 21, 40, 100].flatMap((n) =>
    [2, 3, 4, 5, 6, 7, 9, 12].map((zeros) => n * 10 ** zeros),
  );
  const decimals = [0.5, 1.5, 0.1, 0.11, 2.01, 21.1, 1000000.5, 1.0004, -1, -22];
  const fractions = [0, 1, 2, 3, 11, 21, 100, 101, 1e6].flatMap((whole) =>
    [0.1, 0.2, 0.01, 0.11, 0.001, 0.9999].map((fraction) => whole + fraction),
  );
  const values = [...Array(1300).keys(), ...fractions, ...round, ...decimals, ...fc.sample(fc.nat(), 300)];
  for (const locale of [...languages, "pt-PT"]) {
    for (const type of ["cardinal", "ordinal"]) {
      const rules = new Intl.PluralRules([locale, "en"], { type });
      const remembered = rememberCategories((n) => pluralCategory(n, locale, type, {}), 1000, type);
      expect(
        values.filter((n) => remembered(n) !== rules.select(n)),
        `${locale} ${type}`,
      ).toEqual([]);
      expect(
        values.slice(-320).filter((n) => pluralCategory(n, locale, type, {}) !== rules.select(n)),
        locale,
      ).toEqual([]);
    }
  }
});

it.each([
  { style: "currency", currency: "EUR" },
  { style: "currency", currency: "JPY", currencyDisplay: "code", currencySign: "accounting" },
  { style: "currency", currency: "USD", currencyDisplay: "name" },
  { style: "unit", unit: "day", unitDisplay: "long" },
  { style: "unit", unit: "liter-per-kilometer", maximumFractionDigits: "1" },
  { minimumFractionDigits: "1", maximumFractionDigits: "2" },
])("formats and selects with %j as the general paths do, in every language of the host", (settings) => {
  const small = [
    2, 3, 5, 11, 21, 22, 101, 102, 0.1, 0.001, 1.1, 1.01, 2.1, 1.005, 21.11, -2, 1e6, 2e6, 1000001,
  ];
  const values = [...EDGES, ...small, ...fc.sample(numbers, 30)];
  const selects = !settings.style;
  for (const locale of [...languages, "pt-PT", "de-CH", "en-IN", "ar-EG", "ff-Adlm", "en-US-u-va-posix"]) {
    const intl = new Intl.NumberFormat(locale, settings);
    const { format, categoryOf } = createStyledNumbers(intl, locale, "cardinal", settings, pluralCategory);
    const differs = (n) =>
      format(n) !== intl.format(n) ||
      (selects && categoryOf(n) !== pluralCategory(n, locale, "cardinal", settings));
    expect(values.filter(differs), locale).toEqual([]);
  }
});
