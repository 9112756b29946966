import { inlang } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { compileMessage } from "../../../node_modules/@inlang/paraglide-js/dist/compiler/compile-message.js";
import { check } from "../../../spec-tests/support/check.ts";

const DECLARATIONS = ["input n", "input g", "local p = n: plural"];
const namesIn = (key) => key.split(", ").map((match) => match.split("=")[0]);
const stored = (keys) => [
  {
    declarations: DECLARATIONS,
    selectors: namesIn(keys[0]),
    match: Object.fromEntries(keys.map((key) => [key, "text"])),
  },
];

/** The function that Paraglide makes of the same keys. */
function paraglide(keys, locale) {
  const annotation = { type: "function-reference", name: "plural", options: [] };
  const value = { type: "expression", arg: { type: "variable-reference", name: "n" }, annotation };
  const inputs = ["n", "g"].map((name) => ({ type: "input-variable", name }));
  const selectors = namesIn(keys[0]).map((name) => ({ type: "variable-reference", name }));
  const toMatch = ([key, value]) =>
    value === "*" ? { type: "catchall-match", key } : { type: "literal-match", key, value };
  const variants = keys.map((key) => ({
    matches: key.split(", ").map((match) => toMatch(match.split("="))),
    pattern: [{ type: "text", value: "text" }],
  }));
  const declarations = [...inputs, { type: "local-variable", name: "p", value }];
  const { code } = compileMessage(declarations, { bundleId: "m", locale, selectors }, variants);
  const registry = { plural: (locale, n, options) => new Intl.PluralRules(locale, options).select(n) };
  return new Function("__paraglideRegistry", `return ${code}`)(registry);
}

const ONE_OTHER = ["p=one", "p=other"];

it.each([
  [ONE_OTHER, "pl", ONE_OTHER, { n: 5 }, "missing-plural-category", '"few" and "many", as for 2, 5'],
  [
    ONE_OTHER,
    "ru",
    ["p=one", "p=few", "p=many"],
    { n: 1.5 },
    "missing-plural-category",
    '"other", as for 1.5',
  ],
  [ONE_OTHER, "fr", ONE_OTHER, { n: 1e6 }, "missing-plural-category", "whole millions"],
  [["g=a", "g=b", "g=c"], "de", ["g=a", "g=b"], { g: "c" }, "missing-variant", "g=c"],
  [["g=a", "g=*"], "de", ["g=a", "g=other"], { g: "x" }, "missing-variant", "another g"],
  [["n=0", "n=*"], "de", ["n=0", "n=1"], { n: 200 }, "missing-variant", "n=200"],
  [
    ONE_OTHER,
    "de",
    ["g=a, p=one", "g=a, p=other", "g=*, p=other"],
    { g: "x", n: 1 },
    "missing-variant",
    "another g with n=1",
  ],
])("finds where Paraglide shows the id: %j, %s %j", async (en, locale, keys, args, rule, words) => {
  expect(paraglide(keys, locale)(args)).toBe("m");
  const { diagnostics } = await check({ m: stored(en) }, { m: stored(keys) }, { syntax: inlang, locale });
  const gaps = diagnostics.filter(({ rule }) => rule.startsWith("missing-"));
  expect(gaps).toMatchObject([{ rule, locale, message: expect.stringContaining(words) }]);
  expect(gaps[0].message).toContain("Paraglide shows the id");
});

it.each([
  [ONE_OTHER, "de", ONE_OTHER],
  [ONE_OTHER, "ja", ["p=other"]],
  [ONE_OTHER, "fr", ["p=one", "p=*"]],
  [ONE_OTHER, "pl", ["p=one", "p=few", "p=many", "p=other"]],
  [["g=a", "g=b"], "de", ["g=a", "g=b"]],
])("raises no alarm where a variant always fits: %j, %s %j", async (en, locale, keys) => {
  const message = paraglide(keys, locale);
  for (const n of [0, 1, 1.5, 2, 5, 21, 1e6])
    for (const g of ["a", "b"]) expect(message({ n, g })).toBe("text");
  expect((await check({ m: stored(en) }, { m: stored(keys) }, { syntax: inlang, locale })).found).toEqual([]);
});

it("still finds a missing category behind a catch-all, and in the source locale", async () => {
  const { diagnostics } = await check(
    { m: stored(["p=one", "p=two"]) },
    { m: stored(["p=one", "p=*"]) },
    { syntax: inlang, locale: "pl" },
  );
  const gaps = diagnostics.filter(({ rule }) => rule === "missing-plural-category");
  expect(gaps.map(({ locale, message }) => [locale, message.includes("Paraglide")])).toEqual([
    ["en", true],
    ["pl", false],
  ]);
});

it("tells a locale of its millions once", async () => {
  const file = { a: stored(ONE_OTHER), b: stored(ONE_OTHER), c: stored(ONE_OTHER) };
  const { diagnostics } = await check(file, file, { syntax: inlang, locale: "es" });
  expect(diagnostics).toMatchObject([{ id: "a", message: expect.stringContaining("in 2 more") }]);
});
