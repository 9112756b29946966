import { createRequire } from "node:module";
import { serializeMessage } from "mf2kit";
import { checkCatalog } from "mf2kit/catalog";
import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { headerOf, POLISH, pluralEntry, RUSSIAN } from "../../../spec-tests/support/gettext.ts";
import { parseFormula } from "./formula.ts";
import { usualRuleOf } from "./usual-forms.ts";

async function read(locale, pluralForms, count) {
  const project = await open(
    { [`${locale}.po`]: `${headerOf(locale, pluralForms)}\n${pluralEntry(count)}` },
    "{locale}.po",
  );
  const message = project.catalog.bundles[0].messages.at(-1);
  const keys = serializeMessage(message)
    .split("\n")
    .slice(2)
    .join(" ")
    .replace(/ \{\{form |\}\}/g, (mark) => (mark === "}}" ? "" : "="));
  return { project, keys, rules: checkCatalog(project.catalog).map(({ rule }) => rule) };
}

it.each([
  ["n==1 ? 0 : (n<5 ? 1 : 2)", [1, 0, 1, 2]],
  ["n>0 ? n>1 ? 2 : 1 : 0", [0, 1, 2, 2]],
  ["n/10%10 == 1", [0, 0, 0, 1]],
  ["(n>1) == 1", [0, 0, 1, 1]],
  ["1 + !n*2 - (n && 7)", [3, 0, 0, 0]],
  ["n-1 < 2", [0, 1, 1, 0]],
])("evaluates %s as C does", (source, expected) => {
  expect([0, 1, 2, 11].map(parseFormula(source))).toEqual(expected);
});

it.each([
  "",
  "EXPRESSION",
  "n ==",
  "(n",
  "n ? 1",
  "n = 1",
  "n n",
  "alert(1)",
  "(".repeat(400),
  "!".repeat(9999),
])("refuses the formula %#", (source) => {
  expect(parseFormula(source)).toBeUndefined();
});

it.each([
  ["pl", POLISH, 3, "one=0 few=1 many=2 *=2"],
  ["fr", "nplurals=2; plural=n>1;", 2, "one=0 *=1"],
  ["fr", "nplurals=2; plural=n!=1;", 2, "0=1 one=0 *=1"],
  ["de", "nplurals=3; plural=n==0 ? 2 : n!=1;", 3, "0=2 one=0 *=1"],
  ["ja", "nplurals=2; plural=n!=1;", 2, "1=0 *=1"],
  ["lv", "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2;", 3, "0=2 zero=1 one=0 *=1"],
  ["tr", "nplurals=1; plural=0;", 1, "*=0"],
  [
    "cs",
    "nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 && n%1==0 ? 1 : n%1!=0 ? 2 : 3;",
    4,
    "one=0 few=1 many=2 *=3",
  ],
])("names the forms of %s with %s, and writes them back", async (locale, pluralForms, count, expected) => {
  const { project, keys, rules } = await read(locale, pluralForms, count);
  expect([keys, rules.includes("plural-forms")]).toEqual([expected, false]);
  const before = project.text(`${locale}.po`);
  for (const { pattern } of project.catalog.bundles[0].messages[1].variants) pattern[0].value += "!";
  await project.save();
  expect(project.text(`${locale}.po`)).toBe(before.replace(/form \d/g, "$&!"));
});

it.each([
  ["pl", RUSSIAN, 3, "such as 21"],
  ["pl", POLISH, 2, "has 2 forms, and Plural-Forms says 3"],
  ["pl", "nplurals=INTEGER; plural=EXPRESSION;", 3, "no valid Plural-Forms"],
])("warns in %s of %s with %i forms", async (locale, pluralForms, count, sentence) => {
  const { project } = await read(locale, pluralForms, count);
  expect(checkCatalog(project.catalog)).toContainEqual(
    expect.objectContaining({ rule: "plural-forms", message: expect.stringContaining(sentence) }),
  );
});

it("has a formula for each of CLDR's rules", () => {
  const rules = createRequire(import.meta.url)("cldr-core/supplemental/plurals.json").supplemental[
    "plurals-type-cardinal"
  ];
  const oneOfEach = new Map(
    Intl.PluralRules.supportedLocalesOf(Object.keys(rules)).map((locale) => [
      JSON.stringify(rules[locale]),
      locale,
    ]),
  );
  expect(oneOfEach.size).toBeGreaterThan(30);
  for (const locale of oneOfEach.values()) {
    const { count, formByKey, mismatches, numbersByCategory } = usualRuleOf(locale);
    const categories = [...numbersByCategory].filter(
      ([, [first]]) => Number.isInteger(first) && (first < 1e6 || locale === "br"),
    );
    const exactKeys = [...formByKey.keys()].filter((key) => /\d/.test(key));
    expect([count, exactKeys, mismatches], locale).toEqual([categories.length, [], []]);
  }
});

it("shows a plural whose formula fits no categories, where the forms in question agree", async () => {
  const hebrew = "nplurals=4; plural=n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3;";
  const text = `${headerOf("he", hebrew)}\n${pluralEntry(4)}`;
  const [differing, agreeing] = await Promise.all(
    [text, text.replace("form 2", "form 3")].map((one) => open({ "he.po": one }, "{locale}.po")),
  );
  expect([differing, agreeing].map(({ show }) => show("a", "he", { count: 30 }))).toEqual(["b", "form 3"]);
  expect(checkCatalog(agreeing.catalog)).toEqual([]);
});

it("keeps a form that the header does not count, unless it repeats another", async () => {
  for (const [last, rest] of [
    ["form 2", 'msgstr[2] "form 2"\n'],
    ["form 1", ""],
  ]) {
    const text = `${headerOf("de")}\n${pluralEntry(3).replace("form 2", last)}`;
    const project = await open({ "de.po": text }, "{locale}.po");
    project.set("a", "de", ".input {$count :number} .match $count one {{x}} * {{y}}");
    await project.save();
    expect(project.text("de.po").split('msgstr[1] "y"\n')[1]).toBe(rest);
  }
});
