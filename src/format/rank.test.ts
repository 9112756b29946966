import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileCatalog } from "../../spec-tests/support/generate.ts";
import { negotiateLocale } from "../adapters/web/negotiate.ts";
import { createMessageBundle, format } from "../entries/index.ts";
import { relatedRegions } from "../registry/locale-parents.ts";

const { parentLocale } = createRequire(import.meta.url)("cldr-core/supplemental/parentLocales.json")
  .supplemental.parentLocales;

/** Each message is its own locale's tag. */
const bundleOf = (locales) =>
  createMessageBundle({ id: "m", messages: Object.fromEntries(locales.map((tag) => [tag, tag])) });

/** Runs the generated modules, with a stand-in for `import()`. */
function compiledLoader(locales, bundle) {
  const files = compileCatalog({ bundles: [bundle], locales, sourceLocale: locales[0] });
  const load = (path) => ({
    default: new Function(files.get(path.slice(2)).replace("export default", "return"))(),
  });
  const code = files.get("load-messages.js").replaceAll("export ", "").replaceAll("import(", "load(");
  return new Function("load", `${code}; return loadMessages;`)(load);
}

/** The first locale is the source and the default. */
async function choices(tag, locales) {
  const bundle = bundleOf(locales);
  return {
    format: format(bundle, tag),
    loadMessages: format((await compiledLoader(locales, bundle)(tag)).m, tag),
    negotiateLocale: negotiateLocale([tag], locales, locales[0]),
  };
}

test.each([
  ["es-MX", "en es es-ES es-419", "es-419"],
  ["es-MX", "en es-ES es-AR", "es-AR"],
  ["es-MX", "en es-AR es", "es"],
  ["es-419", "en es-ES es-MX", "es-MX"],
  ["en-AU", "de en en-GB en-001", "en-001"],
  ["en-NZ", "de en-US en-IN en-GB", "en-GB"],
  ["en-CA", "de en-GB en-US", "en-US"],
  ["en-AT-u-hc-h23", "de en en-001 en-150", "en-150"],
  ["pt-AO", "en pt pt-BR pt_PT", "pt_PT"],
  ["zh-MO", "en zh-Hant zh-Hant-HK", "zh-Hant-HK"],
  ["zh-MO", "en zh-TW zh-HK", "zh-HK"],
  ["zh-TW", "en zh", "zh"],
  ["zh-TW", "en zh-Hans", "en"],
  ["zh-Hans-CN", "en zh zh-Hans", "zh-Hans"],
  ["zh-CN", "en zh-Hans zh", "zh"],
  ["nb", "en no", "no"],
  ["nb", "en no nb-NO", "nb-NO"],
  ["nn-NO", "en no", "no"],
  ["no", "en nn nb", "nb"],
  ["nb", "en nn", "en"],
  ["fr", "en ht", "en"],
  ["de-AT", "en de", "de"],
  ["de-AT", "en de-CH de-DE", "de-DE"],
  ["DE", "en de", "de"],
  ["pt_BR", "en pt pt-BR", "pt-BR"],
  ["he-IL", "en iw", "iw"],
  ["de_DE.UTF-8", "en de", "de"],
  ["de_AT@euro", "en de de-AT", "de-AT"],
  ["sr@latin", "en sr sr-Latn", "sr-Latn"],
  ["sr_RS.UTF-8@latin", "en sr sr@latin", "sr@latin"],
  ["ca_ES@valencia", "en ca ca-ES-valencia", "ca-ES-valencia"],
  ["__proto__", "en de", "en"],
  ["", "en de", "en"],
  [undefined, "en de", "en"],
])("%s among %s is %s", async (tag, locales, expected) => {
  const same = { format: expected, loadMessages: expected, negotiateLocale: expected };
  expect(await choices(tag, locales.split(" "))).toEqual(same);
});

test("every locale takes its CLDR ancestors in their order", () => {
  const parentOf = (tag) => parentLocale[tag] ?? tag.split("-").slice(0, -1).join("-");
  const ancestorsOf = (tag) =>
    ["", "und"].includes(parentOf(tag)) ? [] : [parentOf(tag), ...ancestorsOf(parentOf(tag))];
  const children = Object.keys(parentLocale).filter((tag) => parentLocale[tag] !== "und");
  expect(children.length).toBeGreaterThan(100);
  for (const tag of children) {
    for (const ancestors = ancestorsOf(tag); ancestors.length > 0; ancestors.shift())
      expect([tag, format(bundleOf(["ja", ...ancestors.toReversed()]), tag)]).toEqual([tag, ancestors[0]]);
  }
});

test("no region has a parent that CLDR does not give it", () => {
  const known = Object.entries(parentLocale).flat();
  for (const [root, prefix] of [
    ["en-Latn", "en"],
    ["es-Latn", "es"],
    ["pt-Latn", "pt"],
    ["zh-Hant", "zh-Hant"],
  ])
    for (const region of relatedRegions(root)) expect(known).toContain(`${prefix}-${region}`);
});

const FAMILIES = [
  "en en-US en-GB en-AU en-001 en-150 en-AT en-CA en-IN en-x-pirate en-GB-oxendict hi hi-Latn",
  "es es-ES es-419 es-MX es-AR es-GQ pt pt-BR pt_PT pt-AO pt-MZ",
  "zh zh-Hans zh-Hant zh-CN zh-TW zh-HK zh-MO zh-SG zh-Hant-HK zh-Hant-TW zh-Hans-HK",
  "no nb nn nb-NO nn-NO no-NO ht fr fr-HT fr-CA fr-FR",
  "sr sr-Latn sr-Cyrl sr-ME sr-Latn-RS de de-AT de-DE de-1996 de-CH-1996 qaa qaa-DE iw ca@valencia",
].map((family) => family.split(" "));

test("format, loadMessages and negotiateLocale agree", async () => {
  const respell = fc.constantFrom(
    (tag) => tag,
    (tag) => tag.replaceAll("-", "_"),
    (tag) => `${tag}-u-nu-latn`,
    (tag) => tag.replace(/^[\w-]+$/, (valid) => valid.toUpperCase()),
  );
  const cases = fc
    .constantFrom(...FAMILIES)
    .chain((family) => fc.tuple(fc.constantFrom(...family), fc.shuffledSubarray(family, { maxLength: 5 })));
  await fc.assert(
    fc.asyncProperty(cases, respell, async ([tag, locales], spell) => {
      const found = await choices(spell(tag), ["ja", ...locales]);
      expect(found.loadMessages).toBe(found.format);
      // In a header, a plain language also accepts its other scripts.
      const isWider =
        found.format === "ja" && !tag.includes("-") && found.negotiateLocale.startsWith(`${tag}-`);
      if (!isWider) expect(found.negotiateLocale).toBe(found.format);
    }),
  );
});

test("a compiled locale fills its gaps as format does", async () => {
  const cases = fc
    .constantFrom(...FAMILIES)
    .chain((family) => fc.tuple(fc.constantFrom(...family), fc.subarray(family, { maxLength: 4 })));
  await fc.assert(
    fc.asyncProperty(cases, async ([tag, translated]) => {
      const bundle = bundleOf(["ja", ...translated]);
      const { m } = await compiledLoader([...new Set(["ja", ...translated, tag])], bundle)(tag);
      expect(format(m, tag)).toBe(format(bundle, tag));
    }),
  );
});

test("a reader's second choice goes before a parent in another language", () => {
  expect(negotiateLocale("ht, es;q=0.5", ["en", "fr", "es"], "en")).toBe("es");
  expect(negotiateLocale("ht, de;q=0.5, *;q=0.1", ["en", "fr"], "en")).toBe("fr");
  expect(negotiateLocale("nb, en;q=0.5", ["en", "no"], "en")).toBe("no");
});
