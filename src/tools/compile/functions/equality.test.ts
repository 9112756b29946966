import { isDeepStrictEqual } from "node:util";
import cldr from "cldr-core/availableLocales.json" with { type: "json" };
import fc from "fast-check";
import { createRegistry, parseMessage } from "mf2kit";
import { expect, it } from "vitest";
import {
  callArbitrary,
  sourcesArbitrary,
  toCall,
  toCatalog,
} from "../../../../spec-tests/support/compilable.ts";
import { callsFormat, catalogOf, compileAndLoad } from "../../../../spec-tests/support/compiled.ts";
import { DEFAULT_VALUES } from "../../../ast/defaults.ts";

const fixedOptions = fc.record({
  bidiIsolation: fc.constantFrom("auto", "spec", "none"),
  bareNumbers: fc.constantFrom(undefined, "localized", "raw"),
});

const bundleDefaults = fc.record(
  Object.fromEntries(
    Object.entries(DEFAULT_VALUES).map(([name, values]) => [name, fc.constantFrom(undefined, ...values)]),
  ),
);

it("gives what format gives, on generated messages and odd calls", () => {
  const entries = [];
  const calls = fc.array(callArbitrary, { minLength: 15, maxLength: 15 });
  const property = fc.property(
    sourcesArbitrary(20),
    fixedOptions,
    bundleDefaults,
    calls,
    (sources, fixed, defaults, calls) => {
      const catalog = toCatalog(sources);
      for (const bundle of catalog.bundles) Object.assign(bundle, defaults);
      const { both, functions } = compileAndLoad(catalog, fixed);
      entries.push(...functions.flatMap(({ entries }) => entries.filter(Boolean)));
      for (const { id, messages } of sources.bundles) {
        for (const call of calls) {
          const { actual, expected } = both(id, ...toCall(call));
          if (!isDeepStrictEqual(actual, expected))
            expect(actual, JSON.stringify({ messages, call })).toStrictEqual(expected);
        }
      }
    },
  );
  // Each step of shrinking would compile a catalog, and the failure names its message as it is.
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 10), endOnFailure: true });
  expect(entries.filter(callsFormat).length / entries.length).toBeLessThan(0.25);
});

const text = (value) => ({ type: "text", value });
const variable = (name) => ({ type: "variable-reference", name });
const placeholder = (name) => ({ type: "expression", arg: variable(name) });
const numberInput = (name) => ({
  type: "input-variable",
  name,
  annotation: { type: "function-reference", name: "number", options: [] },
});
const tree = (pattern, declarations = []) => ({
  declarations,
  selectors: [],
  variants: [{ matches: [], pattern }],
});
const registryOf = (functions) => ({ registry: createRegistry(functions) });

function expectEqual(_title, source, args = { n: 1 }, options = undefined) {
  const message = { locale: "de", ...(typeof source === "string" ? parseMessage(source) : source) };
  const catalog = catalogOf({ rich: { en: "{#b/}" } }, ["en", "de"]);
  catalog.bundles[0].messages.push(message);
  catalog.bundles.push({ id: "plain", messages: [message] });
  const { both } = compileAndLoad(catalog);
  for (const id of ["plain", "rich"]) {
    const { actual, expected } = both(id, "de", args, options);
    expect(actual).toStrictEqual(expected);
  }
}

it.each([
  [
    "a text that ends in $ before one that begins with {",
    tree([text("$"), text("{call}"), placeholder("n")]),
  ],
  ["texts that are adjacent or empty", tree([text("a"), text(""), text("b")])],
  ["an empty text", tree([text("")])],
  [
    "a name that is another declaration's index",
    tree([placeholder("a.b"), placeholder("0")], [numberInput("a.b"), numberInput("0")]),
  ],
  ["the key ∞", ".input {$n :number} .match $n ∞ {{endless}} * {{other}}", { n: 1 / 0 }],
  [
    "a sign that normalizes to a key",
    ".input {$n :string} .match $n K {{kelvin}} * {{other}}",
    { n: "\u212a" },
  ],
  ["a string select on a number", ".input {$n :string} .match $n 1 {{one}} * {{other}}"],
  ["a bigint that is handed on as a date", ".input {$n :number} {{{$n :date}}}", { n: 5n }],
  ["an integer beyond a number's range", "{$n :number} {$n :integer} {$n :offset add=1}", { n: 10n ** 400n }],
  [
    "a result with no value that is handed on",
    ".input {$n :number} {{{$n :string}}}",
    { n: 1 },
    registryOf({ number: () => ({ format: () => "one" }) }),
  ],
  [
    "a result with fields of its own",
    "{$n :custom}",
    { n: 1 },
    registryOf({ custom: (value) => ({ value, intl: new Intl.NumberFormat("de"), format: () => "one" }) }),
  ],
])("gives what format gives for %s", expectEqual);

it.each([
  [
    "a selector with no value that cannot be formatted",
    ".input {$n :custom} .match $n a {{a}} * {{other}}",
    { n: 1 },
    registryOf({ custom: () => ({ format: () => null.x, match: () => true }) }),
  ],
  ["a floating time that a zone skips", "{$n :intl:datetime timeStyle=short}", { n: "2026-03-08T02:30" }],
  ["a string of more than 308 digits", "{$n :number}", { n: "9".repeat(400) }],
])("agrees with format on %s", expectEqual);

it("falls back as format does where a reference gives a bundle the locales before its own", () => {
  const { both } = compileAndLoad(
    catalogOf({ brand: { en: "Orchard", de: "Obstgarten" }, old: { de: "{brand :catalog:message}" } }),
  );
  for (const locale of ["en", "de", "fr"]) {
    const { actual, expected } = both("old", locale);
    expect(actual).toEqual(expected);
  }
});

it("spells and selects numbers as format does, in every locale of the host", () => {
  const variants = "zero one two few many".replace(/\w+/g, "$& {{$& {$$n}}}");
  // A message whose locale is no tag follows the rules of the requested one.
  const { both } = compileAndLoad(
    catalogOf({ count: { base: `.input {$n :number} .match $n ${variants} * {{{$n}}}` } }),
  );
  const locales = [
    ...Intl.NumberFormat.supportedLocalesOf(cldr.availableLocales.full),
    ...Intl.supportedValuesOf("numberingSystem").map((digits) => `en-u-nu-${digits}`),
  ];
  expect(locales).toEqual(expect.arrayContaining(["en-IN", "es", "pt-PT", "ar-EG", "kw", "br"]));

  // The first count of each length decides for the later ones.
  const ofEachLength = Array.from({ length: 16 }, (_, index) => index + 1).flatMap((length) =>
    ["1234567890123456", "9007199254739999"].map((digits) => Number(digits.slice(0, length))),
  );
  const round = [1, 2, 21, 40].flatMap((count) => [1e2, 1e3, 1e5, 1e6].map((scale) => count * scale));
  const endings = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 14, 19, 20, 21, 22, 71, 80, 99];
  const plurals = [
    ...round,
    ...[0, 100, 1000, 21100, 1e6].flatMap((base) => endings.map((end) => base + end)),
  ];
  const decimals = [0.5, 0.001, 1.25, 1.0005, 2.1, 999.9996, 1234.5, 12345.678, 1e6 + 0.01, 0.0001, -1.5];
  const differences = locales.flatMap((locale) =>
    (/^[a-z]+$|^pt-PT$/.test(locale)
      ? [...ofEachLength, ...plurals, ...decimals]
      : [...decimals, ...ofEachLength]
    )
      .map((n) => ({ locale, ...both("count", locale, { n }) }))
      .filter(({ actual, expected }) => actual.text !== expected.text),
  );
  expect(differences.slice(0, 3)).toEqual([]);
});
