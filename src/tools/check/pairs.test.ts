import fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { i18next, icu, inlang } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { check } from "../../../spec-tests/support/check.ts";

const plural = (branches) => `{n, plural, ${branches}}`;
const inIcu = (en, locale, translation) => check(en, translation, { syntax: icu, locale });

const SEATS = plural("one {# seat for {who}} other {# seats for {who}}");
const FILES = plural("one {One file} other {# files}");
const TYPING = plural("one {{who} is typing} other {# are typing}");
const BOLD = plural("one {<b>{who}</b> is typing} other {# are typing}");
const GUESTS = plural("offset:1 =1 {{host}} one {{host} and {guest}} other {{host} and # others}");
const RANK = "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}";
const SAID = "{g, select, male {{name} said} other {Someone said}}";
const OWNS = `{g, select, female {${FILES} of {her}} other {${FILES}}}`;

it.each([
  [
    SEATS,
    "de",
    plural("one {# Platz für {who}} other {# Plätze}"),
    "other",
    '"who", and the variant "other"',
  ],
  [FILES, "ru", plural("one {Файл} few {# файла} many {# файлов} other {# файла}"), "one", '"n"'],
  [FILES, "ru", plural("one {#} few {#} many {#} other {дробь}"), "other", '"n"'],
  [FILES, "ar", plural("zero {a} one {b} two {c} few {d} many {#} other {#}"), "few", '"few"'],
  [FILES, "lv", plural("zero {nav} one {#} other {#}"), "zero", '"zero"'],
  [
    SEATS,
    "ar",
    plural("zero {{who}} one {{who}} two {c} few {#{who}} many {#{who}} other {#{who}}"),
    "two",
    '"who"',
  ],
  [TYPING, "de", plural("one {# tippt} other {# tippen}"), "one", '"who"'],
  [TYPING, "ru", plural("one {{who}} few {#} many {#} other {#}"), "one", '"n"'],
  [TYPING, "ja", "{who}が入力中", '"m"', '"n"'],
  ["{n} files", "de", plural("one {Eine} other {Viele}"), "other", '"n"'],
  [GUESTS, "de", plural("offset:1 =1 {{host}} one {{host} +1} other {{host} #}"), "one", '"guest"'],
  [GUESTS, "de", plural("=1 {{host}} =2 {{host} +1} other {{host} #}"), "=2", '"guest"'],
  [RANK, "sv", "{n, selectordinal, one {första} other {#:e}}", "one", '"n"'],
  [SAID, "de", "{g, select, male {Er} other {{name}}}", "male", '"name"'],
  [SAID, "ja", "誰か", '"m"', '"name"'],
  [
    OWNS,
    "de",
    plural("one {{g, select, female {{her}} other {x}}} other {{g, select, female {{n}} other {{n} y}}}"),
    "female",
    '"her"',
  ],
  [SEATS, "de", plural("one {Platz} other {# Plätze}"), '"m"', '"who", and this one'],
])("finds what a variant drops: %s, %s %s", async (en, locale, translation, mark, words) => {
  const { found, advice } = await inIcu(en, locale, translation);
  expect([found, advice]).toEqual([[`dropped-variable ${mark}`], expect.stringContaining(words)]);
});

it.each([
  [TYPING, "ja", plural("other {#人}")],
  [TYPING, "ja", "{n}人"],
  [BOLD, "ja", plural("other {#人}")],
  [BOLD, "ru", plural("=1 {<b>{who}</b>} one {#} few {#} many {#} other {#}")],
  [BOLD, "ru", plural("one {#} few {#} many {#} other {#}")],
  [TYPING, "fr", plural("one {{who} écrit} many {#} other {# écrivent}")],
  [FILES, "ar", plural("zero {a} one {b} two {c} few {#} many {#} other {#}")],
  [FILES, "de", plural("=0 {Keine} =12 {Ein Dutzend} one {Eine} other {#}")],
  [plural("one {<b>#</b> file} other {<b>#</b> files}"), "de", plural("one {Eine} other {<b>#</b>}")],
  [plural("=0 {Nothing in {folder}} other {#}"), "de", "{n}"],
  [
    plural("one {{formattedN} file} other {{formattedN} files}"),
    "de",
    plural("one {Eine} other {{formattedN}}"),
  ],
  [GUESTS, "ja", plural("offset:1 =1 {{host}} other {{host} #}")],
  [RANK, "fr", "{n, selectordinal, one {premier} other {#e}}"],
  ["{g, select, other {{g}}}", "de", "{g, select, male {Mann} other {{g}}}"],
  [plural(`one {${SAID}} other {#}`), "ja", "{n}"],
])("raises no alarm on %s, %s %s", async (en, locale, translation) => {
  expect((await inIcu(en, locale, translation)).found).toEqual([]);
});

it("finds markup that one variant lacks", async () => {
  const en = plural("one {<a>One</a>} other {<a># files</a>}");
  const { found, advice } = await inIcu(en, "de", plural("one {<a>Eine</a>} other {# Dateien}"));
  expect([found, advice]).toEqual([["mismatched-markup other"], expect.stringContaining('lacks "a"')]);
});

it("tells a misspelt name in one variant from a dropped one in another", async () => {
  const { found } = await inIcu(SEATS, "de", plural("one {# {wer}} other {# x}"));
  expect(found).toEqual(["unknown-variable wer", "dropped-variable other"]);
});

const mf2 = (variants) =>
  `.input {$n :number} .input {$g :string} .local $w = {$who} .match $n $g ${variants}`;
const variantArray = (match) => ({
  m: [{ declarations: ["input n", "local p = n: plural"], selectors: ["p"], match }],
});

it.each([
  ["MF2", mf2("one * {{{$w}}} * * {{{$w}}}"), mf2("one f {{x}} one * {{{$w}}} * * {{{$w}}}"), {}, "one f"],
  [
    "i18next",
    { m_one: "x", m_other: "x {{who}}" },
    { m_one: "y", m_other: "y" },
    { syntax: i18next },
    '"m_other"',
  ],
  [
    "inlang",
    variantArray({ "p=one": "{who}", "p=other": "{who}" }),
    variantArray({ "p=one": "{who}", "p=other": "x" }),
    { syntax: inlang },
    '"p=other"',
  ],
  [
    "a plural map",
    { m: { one: "A day", other: "{$n} days" } },
    { m: { one: "день", few: "{$n}", many: "{$n}", other: "{$n}" } },
    { locale: "ru" },
    '"one"',
  ],
])("places the finding at the variant in %s", async (_, en, translation, options, mark) => {
  expect((await check(en, translation, options)).found).toEqual([`dropped-variable ${mark}`]);
});

it("finds a category that only one branch of a select lacks", async () => {
  const full = plural("one {#} few {#} many {#} other {#}");
  const en = `{g, select, female {${FILES}} other {${FILES}}}`;
  const pl = `{g, select, female {${plural("one {#} other {# a}")}} male {${full}} other {{n}}}`;
  const { found, advice } = await inIcu(en, "pl", pl);
  expect([found, advice]).toEqual([
    ["missing-plural-category other"],
    expect.stringContaining('"few" and "many"'),
  ]);
  // intl-messageformat stays in the branch, and does not look for `few` in another.
  expect(new IntlMessageFormat(pl, "pl").format({ g: "female", n: 2 })).toBe("2 a");
});

it("finds an argument of another type", async () => {
  const { found, advice } = await inIcu("{d, date} {n, number}", "de", "{d, number} {n, number, percent}");
  expect([found, advice]).toEqual([["mismatched-type d"], expect.stringContaining("as a date")]);
  expect((await inIcu("{t, date} {t, number} {x}", "de", "{t, number} {t, time} {x, number}")).found).toEqual(
    [],
  );
});

it("compares whole messages where the selectors multiply past all bounds", async () => {
  const names = Array.from({ length: 40 }, (_, index) => `$a${index}`);
  const head = `${names.map((name) => `.input {${name} :string}`).join(" ")} .match ${names.join(" ")}`;
  const keys = (at, key) => names.map((_, index) => (index === at ? key : "*")).join(" ");
  // No row fits until the last key is known, so every combination of the others would have to be tried.
  const rows = names.slice(0, -1).map((_, at) => `${keys(at, "x").slice(0, -1)}z`);
  const message = (text) => [head, ...[...rows, keys()].map((row) => `${row} {{${text}}}`)].join(" ");
  expect((await check(message("{$who}"), message("x"))).found).toEqual(['dropped-variable "m"']);
});

it("pairs thousands of variants, and reports a few of them", async () => {
  const select = (text) =>
    `{k, select, ${Array.from({ length: 2000 }, (_, index) => `k${index} {${text}${index}}`).join(" ")} other {{who}}}`;
  const { found } = await inIcu(select("{who}"), "de", select("x"));
  expect(found).toEqual(Array.from({ length: 20 }, (_, index) => `dropped-variable k${index}`));
});

it("finds a dropped variable exactly where intl-messageformat leaves it out", async () => {
  const LOCALES = ["de", "fr", "ru", "pl", "ar", "cy", "lv", "ja", "he", "sl"];
  const categories = (locale) => new Intl.PluralRules(locale).resolvedOptions().pluralCategories;
  const translations = fc.constantFrom(...LOCALES).chain((locale) =>
    fc.record({
      locale: fc.constant(locale),
      keys: fc.subarray(["=1", "=2", "=7", ...categories(locale).filter((key) => key !== "other")]),
      lacking: fc.nat(),
      offset: fc.nat(2),
    }),
  );
  await fc.assert(
    fc.asyncProperty(translations, async ({ locale, keys, lacking, offset }) => {
      const branches = [...keys, "other"].map(
        (key, index, all) => `${key} {# ${index === lacking % all.length ? "" : "{who}"}}`,
      );
      const translation = plural(`offset:${offset} ${branches.join(" ")}`);
      const judge = new IntlMessageFormat(translation, locale);
      const numbers = [
        0,
        1,
        2,
        7,
        ...[0, 1, 1.5, 2, 3, 4, 5, 6, 10, 11, 21, 22, 100, 101, 102, 1e6].map((n) => n + offset),
      ];
      const isDropped = numbers.some((n) => !judge.format({ n, who: "Ada" }).includes("Ada"));
      const { diagnostics } = await inIcu(SEATS, locale, translation);
      expect(diagnostics.some(({ rule }) => rule === "dropped-variable")).toBe(isDropped);
    }),
  );
});
