import { format, parseMessage, serializeMessage } from "mf2kit";
import { polyglot } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { check } from "../../../spec-tests/support/check.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { collect } from "../../../spec-tests/support/helpers.ts";

const CATS = "%{smart_count} cat |||| %{smart_count} cats";

it("chooses a form by the count, which it leaves unformatted", async () => {
  const { catalog, found } = await check(CATS, "<b>Katze</b> |||| %{smart_count} Katzen", {
    syntax: polyglot,
  });
  const show = (locale, smart_count) =>
    format(catalog.bundles[0], locale, { smart_count }, { bidiIsolation: "none" });
  expect([show("en", 2), show("en", 2026), show("de", 1), found]).toEqual([
    "2 cats",
    "2026 cats",
    "<b>Katze</b>",
    [],
  ]);
});

it.each([
  [{}, "sr", "1 *"],
  [{ sr: "russian" }, "sr-Latn", "one few *"],
  [{ "*": "german" }, "ru", "1 *"],
  [{ cy: "cldr" }, "cy", "zero one two few many *"],
])("takes the rule from %j for %s", (plurals, locale, keys) => {
  const { variants } = parseMessage("a||||b||||c||||d||||e||||f", {
    syntax: polyglot.with({ plurals }),
    locale,
  });
  expect(variants.map(({ matches }) => matches[0].value ?? "*").join(" ")).toBe(keys);
});

it.each([
  ["ru", "%{smart_count} кот |||| %{smart_count} кота", ["missing-plural-category"]],
  ["ru", "%{smart_count} кот |||| %{smart_count} кота |||| %{smart_count} котов", []],
  ["pt", "%{smart_count} gato |||| %{smart_count} gatos", []],
  ["ja", "%{smart_count}匹 |||| %{smart_count}匹", []],
  ["ja", "%{smart_count}匹", []],
  ["de", "Katze |||| %{smart_count} Katzen |||| viele", ["unreachable-form"]],
  ["de", "Katze |||| %{ smart_count } Katzen", ["literal-placeholder"]],
])("checks the forms in %s: %s", async (locale, translation, rules) => {
  const { diagnostics } = await check(CATS, translation, { syntax: polyglot, locale });
  expect(diagnostics.map(({ rule }) => rule)).toEqual(rules);
});

it.each([
  ["en", ".input {$smart_count :number} .match $smart_count 0 {{none}} one {{a}} * {{b}}"],
  ["en", ".input {$smart_count :number} .match $smart_count one {{ a}} * {{b}}"],
  ["sr", ".input {$smart_count :number} .match $smart_count one {{a}} few {{b}} * {{c}}"],
  ["en", "a |||| b"],
])("refuses to write in %s: %s", (locale, source) => {
  const { types } = collect((onError) =>
    serializeMessage(parseMessage(source), { syntax: polyglot, locale, onError }),
  );
  expect(types).toEqual(["unrepresentable"]);
});

it("converts plurals to ICU and from it", async () => {
  const files = {
    "a/en.json": { m: "{n, plural, one {# cat} other {# cats}}" },
    "a/pl.json": { m: "{n, plural, one {# kot} few {# koty} many {# kotów} other {# kota}}" },
  };
  const { run, files: written } = await workIn(files, { pathPattern: "a/{locale}.json", syntax: "icu" });
  const { output } = await run("convert a/{locale}.json b/{locale}.json --from icu --to polyglot");
  expect(output).toContain("smart_count");
  expect(output).toContain("was 1,200, and is 1200");
  expect(JSON.parse((await written())["b/pl.json"]).m).toBe(
    "%{smart_count} kot |||| %{smart_count} koty |||| %{smart_count} kotów",
  );
  await run("convert b/{locale}.json c/{locale}.json --from polyglot --to icu");
  expect(JSON.parse((await written())["c/en.json"]).m).toBe(
    "{smart_count, plural, one {{smart_count} cat} other {{smart_count} cats}}",
  );
});

it("gives translators a row for each form that it stores", async () => {
  const files = { "en.json": { m: CATS }, "ru.json": {}, "sl.json": {} };
  const { run, files: written } = await workIn(files, { pathPattern: "{locale}.json", syntax: "polyglot" });
  const rowsFor = async (locale) => {
    await run(`export ${locale}.csv --locales ${locale}`);
    return (await written())[`${locale}.csv`].trim().split("\n").length - 1;
  };
  expect([await rowsFor("ru"), await rowsFor("sl")]).toEqual([3, 2]);
});
