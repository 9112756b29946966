import fc from "fast-check";
import { createMessageBundle, parseMessage } from "mf2kit";
import { bundleArbitrary } from "mf2kit/testing";
import { expect, it } from "vitest";
import { expectPlainValues } from "../../../../spec-tests/support/bundle-modules.ts";
import { openProject } from "../../../../spec-tests/support/catalogs.ts";
import { compileCatalog } from "../../../../spec-tests/support/generate.ts";
import { describeWithData, FORMAT_PROJECTS, PROJECTS } from "../../../../spec-tests/support/public-data.ts";
import { BUILDER_SCOPE } from "./builders.ts";

function catalogOf(bundles) {
  const locales = [
    ...new Set(["en", ...bundles.flatMap(({ messages }) => messages.map(({ locale }) => locale))]),
  ];
  return { bundles, locales, sourceLocale: "en", diagnostics: [] };
}
const fromSources = (sources) =>
  catalogOf(Object.entries(sources).map(([id, messages]) => createMessageBundle({ id, messages })));
const withPattern = (id, pattern, locale = "en") => ({
  id,
  messages: [{ locale, declarations: [], selectors: [], variants: [{ matches: [], pattern }] }],
});

it("writes messages that a person can read", () => {
  const files = compileCatalog(
    fromSources({
      "nav.home": { en: "Home", de: "Start" },
      "nav.hi": { en: "Hi {#b}{$name}{/b}" },
      OK: { en: "OK", de: "OK" },
      cats: { en: "Cats", de: ".input {$n :number} .match $n one {{Katze}} * {{{$n} Katzen}}" },
    }),
  );
  expect(files.get("locales/de.js").split("entries(").at(-1)).toBe(`"de", {
  nav: {
    home: "Start",
    hi: message("en", "Hi {#b}{name}{/b}"),
  },
  OK: null,
  cats: complex([input("n", call("number"))], ["n"], [["one"], "Katze"], [[null], "{n} Katzen"]),
}, "")))();
`);
});

it("gives the values of plain JSON for any bundles", async () => {
  const bundles = fc.uniqueArray(bundleArbitrary(), { maxLength: 6, selector: ({ id }) => id });
  await fc.assert(fc.asyncProperty(bundles, (some) => expectPlainValues(catalogOf(some))));
});

it("keeps any ids, in their order", async () => {
  const key = fc.constantFrom(
    "a",
    "b",
    "0",
    "1",
    "01",
    "",
    "a b",
    "__proto__",
    "variants",
    "concat",
    "type",
    "length",
  );
  const id = fc.tuple(
    fc.constantFrom("", "a.", "a.b.", "1.", "__proto__."),
    fc.array(key, { minLength: 1, maxLength: 2 }),
  );
  const ids = fc.uniqueArray(
    id.map(([prefix, keys]) => prefix + keys.join(".")),
    { maxLength: 25, size: "max" },
  );
  await fc.assert(
    fc.asyncProperty(ids, fc.boolean(), (some, isSorted) => {
      const bundleOf = (id, index) =>
        withPattern(id, [{ type: "text", value: index % 2 ? id.split(".").at(-1) : `${index}` }]);
      return expectPlainValues(catalogOf((isSorted ? some.toSorted() : some).map(bundleOf)));
    }),
  );
});

it("keeps any text and any name apart from the braces of its own strings", async () => {
  const unit = fc.constantFrom(...'{}#/a\n\\"`$<', "\u2028", "\ud800");
  const text = fc.string({ unit, maxLength: 3 });
  const node = fc.oneof(
    text.map((value) => ({ type: "text", value })),
    text.map((name) => ({ type: "expression", arg: { type: "variable-reference", name } })),
    fc
      .tuple(fc.constantFrom("start", "end", "standalone"), text)
      .map(([kind, name]) => ({ type: `markup-${kind}`, name })),
  );
  const patterns = fc.sample(fc.array(node, { maxLength: 5 }), 2000);
  await expectPlainValues(catalogOf(patterns.map((pattern, index) => withPattern(`m${index}`, pattern))));
});

it("keeps what the builders would write otherwise", async () => {
  const source =
    ".input {$n :number a=1} .local $m = {$n :f} .match $n |*| {{{$n :f __proto__=a}{#b/}}} * {{a{$m}}}";
  const reversed = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const { messages } = createMessageBundle({ id: "m", messages: { en: source } });
  const inner = JSON.parse(JSON.stringify(messages[0]), (key, value) =>
    key === "" ? value : reversed(key, value),
  );
  const ranged = parseMessage("Hi {$name :f a=b} {#b}", { ranges: true });
  const twice = parseMessage("{$n :f a=1 a=2} {$n :f a=$b}", { onError() {} });
  await expectPlainValues(
    catalogOf([
      { id: "plain", messages },
      { id: "inner", messages: [inner] },
      { id: "reversed", messages: [{ locale: "en", ...JSON.parse(JSON.stringify(messages[0]), reversed) }] },
      {
        id: "ranged",
        messages: [{ locale: "en", declarations: [], selectors: [], variants: ranged.variants }],
      },
      { id: "options", messages: [{ locale: "en", ...twice }] },
      { id: "locales", messages: ["en", "404", "en"].map((locale) => ({ ...messages[0], locale })) },
    ]),
  );
});

it("exports ids that are the names of its own functions", async () => {
  const ids = [...BUILDER_SCOPE, "message_"];
  await expectPlainValues(fromSources(Object.fromEntries(ids.map((id) => [id, { en: "{$n :number a=1}" }]))));
});

it("keeps ids of any depth, and a catalog of none", async () => {
  const deep = "a.".repeat(20_000);
  await expectPlainValues(fromSources({ [`${deep}b`]: { en: "B" }, [`${deep}c`]: { en: "C" } }));
  await expectPlainValues(catalogOf([]));
});

describeWithData("MF2_CATALOGS", "the modules of real catalogs", (root) => {
  it.each(Object.keys({ ...PROJECTS, ...FORMAT_PROJECTS }))(
    "give the values of plain JSON for %s",
    async (project) => {
      await expectPlainValues((await openProject(root, project)).catalog);
    },
  );
});
