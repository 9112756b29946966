import fc from "fast-check";
import { expect, it } from "vitest";
import { catalogOf, compileAndLoad } from "../../../../spec-tests/support/compiled.ts";

const FAMILIES = [
  "en en-GB en-US en-001 en-AU en-IN en-150 hi hi-Latn",
  "es es-419 es-MX es-ES es-AR pt pt-BR pt-PT pt-AO",
  "zh zh-CN zh-TW zh-HK zh-Hans zh-Hant zh-Hant-TW zh-Hans-CN zh-SG",
  "sr sr-Latn sr-Cyrl sr-ME sr-BA sr-Latn-RS nb nn no nb-NO",
  "de de-AT de-CH de-CH-1996 fr fr-CA fr-HT ht ca ca-valencia",
  "ar ar-EG he pa pa-Arab uz uz-Arab base en-x-pirate",
].map((tags) => tags.split(" "));

const OTHER_TAGS =
  `en-DE en-NZ en-Shaw hi-Latn-IN es-US es-GQ pt-MZ zh-MO zh-Hant-CN zh-Latn zh-Hans-TW sr-RS sr-Cyrl-ME
  no-NO nn-NO de-LI de-CH-1901 de-Arab de-u-nu-arab ca-ES-valencia ar-Latn pa-PK uz-AF iw und und-DE xx x-y`.split(
    /\s+/,
  );

const ODD_TAGS = [
  "",
  " ",
  "constructor",
  "__proto__",
  "DE_at",
  "sr@latin",
  "de_DE.UTF-8",
  undefined,
  null,
  5,
];

const catalogs = fc
  .constantFrom(...FAMILIES)
  .chain((family) => fc.shuffledSubarray([...new Set([...family, "en", "ja"])], { minLength: 1 }))
  .chain((locales) => fc.tuple(fc.constant(locales), fc.array(fc.subarray(locales, { minLength: 1 }))));

it("chooses the message and the rules that format chooses, whatever locales a bundle lacks", () => {
  const property = fc.property(catalogs, ([locales, subsets]) => {
    const sources = [locales, ...subsets].map((subset, index) => [
      `m${index}`,
      Object.fromEntries(subset.map((locale) => [locale, `${locale} {$n}`])),
    ]);
    const { both, m, orderOf } = compileAndLoad(catalogOf(Object.fromEntries(sources), locales));
    for (const tag of [...FAMILIES.flat(), ...OTHER_TAGS, ...ODD_TAGS]) {
      for (const [id, messages] of sources) {
        const { actual, expected } = both(id, tag, { n: 1234567.5 });
        if (actual.text !== expected.text) expect(actual.text, `${id} for ${tag}`).toBe(expected.text);
        const first = orderOf(tag).find((index) => locales[index] in messages);
        if (!m[id](tag).startsWith(`${locales[first]} `)) expect.fail(`orderOf(${tag}) is not that of ${id}`);
      }
    }
  });
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 5) });
});
