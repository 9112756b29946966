import { vue } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { check, contextOf } from "../../../../spec-tests/support/check.ts";
import { changesOnLeaving } from "../../../tools/check/leaving.ts";

const syntax = vue.with({ plurals: { pl: ["0", "one", "few", "many"], ar: "cldr" } });

it.each([
  ["a car | {n} cars", "ja", "{n}台", []],
  ["a car | {n} cars", "fr", "une | {count} voitures", []],
  ["a car | {n} cars", "pl", "{n} | a | {n} | {n}", []],
  ["{0} car | {0} cars", "ar", "a | b | c | {0} | {0} | {0}", []],
  ["{who}: a car | {who}: cars", "de", "a | {who}", ["dropped-variable"]],
  ["a | b", "ru", "a | b | c | d", ["unreachable-form"], '{"plurals":{"ru":"cldr"}}'],
  ["a | b", "pl", "a | b | c | d | e", ["unreachable-form"], 'the 4 that the setting "plurals"'],
  ["a | b", "ru", "a | b | c", ["missing-plural-rule"], '"one", "few", and "many"'],
  ["a | b", "pl", "a | b | c", ["missing-plural-category"], '"many", as for 5'],
  ["{count} cars", "de", "a | {n} b", []],
  ["{n} cars", "de", "a | {n} b", ["ambiguous-count"], "pass both"],
  ["a | {n} of {count}", "de", "a | {n}", ["ambiguous-count"], "another name"],
  [{ a: "a | @:b", b: "{n}" }, "de", { a: "x | @:b", b: "{n}" }, ["ambiguous-count"], "pass both"],
  [{ a: "a", b: "@:a" }, "de", { a: "a", b: "@:a." }, ["unknown-reference"]],
])("%j, and in %s %j", async (en, locale, translation, rules, advice = "") => {
  const result = await check(en, translation, { syntax, locale });
  expect([...new Set(result.diagnostics.map(({ rule }) => rule))]).toEqual(rules);
  expect(result.advice).toContain(advice);
});

it("names the calls that change on leaving", async () => {
  const en = {
    n: "{n} a | {n} b",
    bare: "car | cars",
    fine: "{count} a | {count} b",
    none: "",
    link: "@:none",
  };
  const { catalog } = await check(en, { fine: "{count} | {count} | {count}" }, { syntax, locale: "pl" });
  expect(changesOnLeaving(contextOf(catalog), {}).map(({ id, message }) => `${id}: ${message}`)).toEqual([
    expect.stringMatching(/^n: \{n\} is "count"/),
    expect.stringMatching(/^bare: A call with no count/),
    expect.stringMatching(/^link: Where "none" is empty/),
    expect.stringMatching(/^fine: For a count such as 5/),
  ]);
});
