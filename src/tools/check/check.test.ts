import { i18next, icu, inlang } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open, openProject } from "../../../spec-tests/support/catalogs.ts";
import { check, contextOf, marks } from "../../../spec-tests/support/check.ts";
import { describeWithData } from "../../../spec-tests/support/public-data.ts";
import { coverageOf } from "./coverage.ts";
import { checkCatalog } from "./index.ts";

const ICU = { syntax: icu };
const FILES = "{n, plural, one {# file} other {# files}}";

it.each([
  ["Hi {$name}", '"Hi"\n {$name x}', {}, "syntax-error {$name x}", "Expected"],
  ["x", ".input {$n :number} .match $n one {{x}}", {}, "missing-fallback-variant $n", "Add one"],
  ["Hi {$name}", "Hi {$nmae}", {}, "unknown-variable $nmae", 'Did you mean "name"?'],
  [
    "{$n :number}",
    "{$n :number minimumFractionDigit=1}",
    {},
    "bad-option :number minimumFractionDigit=1",
    '"minimumFractionDigits"',
  ],
  ["{$d :date}", "{$d :date length=huge}", {}, "bad-option :date length=huge", "length=huge"],
  ["x", {}, {}, "missing-translation", "no translation"],
  ["x", "", {}, 'empty-translation "m"', "empty"],
  [{}, "x", {}, 'stale-translation "m"', "no such message"],
  ["Hi {$name}", "Hi", {}, 'dropped-variable "m"', '"name"'],
  ["{#b}x{/b}", "{#b}x", {}, "unbalanced-markup {#b}", "Close it"],
  ["{#b}x{/b}", "{#i}x{/i}", {}, "mismatched-markup {#i}", 'has "i" and lacks "b"'],
  ["{$n}", "{$n :nubmer}", {}, "unknown-function {$n :nubmer}", '"number"'],
  ["Hi {$name}", "Hi {name}", {}, "literal-placeholder name", "{$name}"],
  ["of {city}", "d'{city}", ICU, "swallowed-placeholder '{city}", "two apostrophes"],
  [FILES, FILES, { ...ICU, locale: "pl" }, 'missing-plural-category "m"', '"few" and "many"'],
  [FILES, FILES, { ...ICU, locale: "ja" }, "unused-plural-category one", '"one"'],
  [FILES, "{n, plural, 1 {#} one {#} other {#}}", ICU, "unused-plural-category 1", "exact key 1"],
  [
    { m_one: "a", m_other: "{{count}}" },
    { m_one: "b", m_other: "{{cuont}}" },
    { syntax: i18next },
    "unknown-variable cuont",
    '"count"',
  ],
  [
    "x",
    { m: [{ declarations: ["lokal"], match: { "a=*": "x" } }] },
    { syntax: inlang },
    'syntax-error "',
    "no declaration",
  ],
])("finds the mistake in %j, %j", async (en, translation, options, mark, words) => {
  const { found, advice } = await check(en, translation, options);
  expect([found, advice]).toEqual([[mark], expect.stringContaining(words)]);
});

it.each([
  ["{|name|} {$p :currency currency=$c fractionDigits=auto}", "{|name|} {$p :currency currency=$c}", {}],
  [FILES, "{n, plural, =1 {un} other {#}}", { ...ICU, locale: "fr" }],
  [FILES, "{n}件", { ...ICU, locale: "ja" }],
  ["{n, plural, one {File} other {Files}}", "ファイル", { ...ICU, locale: "ja" }],
  [
    "{n, plural, =0 {None} other {Items: #}}",
    "{n, plural, =0 {Brak} other {Liczba: #}}",
    { ...ICU, locale: "pl" },
  ],
  ["{n, plural, offset:1 =1 {a} one {#} other {#}}", "{n, plural, offset:1 =1 {a} =2 {b} other {#}}", ICU],
  ["'{'x'}' {y}", "l''{y} '{'x'}'", ICU],
  [{ a_zero: "0", a_one: "1", a_other: "n" }, { a_zero: "0", a_one: "1", a_other: "n" }, { syntax: i18next }],
  [
    { d: { one: "a day", other: "{$count} days" } },
    { d: { one: "{$count}", few: "{$count}", other: "{$count}" } },
    { locale: "pl" },
  ],
  [{ d: { one: "a day", other: "{$count} days" } }, { d: "{$count}日" }, { locale: "ja" }],
])("raises no alarm on %j, %j", async (en, translation, options) =>
  expect((await check(en, translation, options)).found).toEqual([]),
);

it.each([
  [
    "yml",
    "a: 'it''s {$x y}'\nb: >-\n  one\n  two {$x y}\nc: \"\\u00e9\\\"{$x y}\"\nd: |\r\n  1\r\n  {$x y}\r\n",
    4,
  ],
  ["mf2", "a = \\{\\x41\\\\ {$x y}\nb =\n  one\\\n  two\n  \\ {$x y}", 2],
])("points into a %s string, past escapes and folded lines", async (extension, content, count) => {
  const { catalog, text } = await open({ [`en.${extension}`]: content }, `{locale}.${extension}`);
  expect(marks(checkCatalog(catalog), text)).toEqual(Array(count).fill("syntax-error {$x y}"));
});

it("checks what is in memory, knows the app's functions, and counts coverage", async () => {
  const project = await open(
    { "en.json": '{"a": "{$x", "b": "{$y :mine}"}', "de.json": '{"b": "{$y :mine}"}' },
    "{locale}.json",
  );
  project.set("a", "en", "mended");
  expect(checkCatalog(project.catalog).map(({ rule }) => rule)).toEqual([
    "unknown-function",
    "missing-translation",
  ]);
  expect(checkCatalog(project.catalog, { functions: ["mine"] })).toHaveLength(1);
  expect(coverageOf(contextOf(project.catalog), "de")).toEqual({ locale: "de", translated: 1, total: 2 });
});

it("does not count the messages of a malformed file as missing", async () => {
  const { catalog } = await open({ "en.json": '{"a": "x"}', "de.json": "{" }, "{locale}.json");
  expect(checkCatalog(catalog).map(({ rule }) => rule)).toEqual(["malformed-file"]);
});

describeWithData("MF2_CATALOGS", "checking real catalogs", (root) => {
  it("finds seerr's three syntax errors at their places", async () => {
    const { catalog } = await openProject(root, "seerr");
    const errors = checkCatalog(catalog).filter(({ rule }) => rule === "syntax-error");
    expect(errors.map(({ file, line, column }) => `${file}:${line}:${column}`).sort()).toEqual([
      "ar.json:180:91",
      "de.json:1558:145",
      "de.json:886:90",
    ]);
  });
});

it("finds select keys that were translated, and allows more keys than the source has", async () => {
  const select = (...keys) => `{g, select, ${keys.map((key) => `${key} {${key}}`).join(" ")} other {x}}`;
  expect((await check(select("male"), select("Mann", "Frau"), { syntax: icu })).found).toEqual([
    'mismatched-keys "m"',
  ]);
  expect((await check(select("male"), select("male", "female"), { syntax: icu })).found).toEqual([]);
});

it("names the option that a function lacks", async () => {
  expect((await check("{$n :offset}", "{$n}")).advice).toBe(":offset needs exactly one of add or subtract.");
});

it("finds an apostrophe that swallows a tag", async () => {
  const { found } = await check("the <b>x</b>", "l'<b>x</b>", { syntax: icu });
  expect(found).toContain("swallowed-placeholder '<b>");
  expect((await check("'<b>'", "'<b>'", { syntax: icu })).found).toEqual([]);
});
