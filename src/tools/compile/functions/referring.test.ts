import fc from "fast-check";
import { createTranslator, format, formatToParts } from "mf2kit";
import { expect, it } from "vitest";
import { importModule } from "../../../../spec-tests/support/bundle-modules.ts";
import { callsFormat, catalogOf, compileAndLoad } from "../../../../spec-tests/support/compiled.ts";
import { compileCatalog } from "../../../../spec-tests/support/generate.ts";
import { calls, LOCALES, referringSources, showParts } from "../../../../spec-tests/support/references.ts";

const catalog = catalogOf({
  cats: { en: ".input {$count :number} .match $count one {{{$count} cat}} * {{{$count} cats}}" },
  have: {
    en: "I have {cats :catalog:message count=$n}",
    ru: "{$n :number}: {cats :catalog:message count=$n}",
  },
  name: { en: "{$who}" },
  loud: { en: "{name :catalog:message catalog:case=upper}" },
  day: { en: "On {$day :catalog:message catalog:prefix=day.}" },
  any: { en: "{$id :catalog:message}" },
  "day.mon": { en: "{#b}Monday{/b}", ru: "Понедельник" },
  plain: { en: "Hi {name :catalog:message}" },
});
const { m, functions, files } = compileAndLoad(catalog);
const args = { n: 21, who: "Ada", day: "mon", id: "loud" };

it.each([
  ["have", "ru", "21: 21 cats"],
  ["have", "fr", "I have 21 cats"],
  ["loud", "en", "ADA"],
  ["day", "en-GB", "On Monday"],
  ["day", "ru-KZ", "On Понедельник"],
  ["any", "en", "ADA"],
])("gives %s in %s as a translator does", (id, locale, expected) => {
  const t = createTranslator(catalog.bundles, locale, { fallbackLocale: "en" });
  expect([m[id](locale, args), t(id, args)]).toEqual([expected, expected]);
});

it("has parts where a message that it may show has markup", () => {
  expect(m.day.parts("en", args)).toEqual(createTranslator(catalog.bundles, "en").parts("day", args));
  expect(m.have.parts).toBeUndefined();
});

it("still inlines a reference that loses nothing", () => {
  expect(functions.find(({ id }) => id === "plain").helpers).toEqual(["bare"]);
  expect(files.get("functions.js")).toContain("viaFormat");
});

const UNTRANSLATED = {
  total: { en: "{$n} on {$d}" },
  alone: { en: "Sum: {total :catalog:message}", de: "Summe: {total :catalog:message}" },
  mixed: { en: "{$n}: {total :catalog:message}", de: "{$n}: {total :catalog:message}" },
};

it("gives a bare number or date in an untranslated message that message's format, without the runtime", () => {
  const { m, files } = compileAndLoad(catalogOf(UNTRANSLATED));
  const given = { n: 1234.5, d: new Date(0) };
  const shown = ["alone", "mixed"].map((id) => m[id]("de", given, { timeZone: "UTC" }).replace(/\s/g, " "));
  expect(shown).toEqual([
    "Summe: 1,234.5 on Jan 1, 1970, 12:00 AM",
    "1.234,5: 1,234.5 on Jan 1, 1970, 12:00 AM",
  ]);
  expect(files.get("helpers.js")).not.toContain("mf2kit/runtime");
});

it("inlines a bare placeholder that prints raw, unless the functions are told to localize it", () => {
  const raw = catalogOf(UNTRANSLATED);
  for (const bundle of raw.bundles) Object.assign(bundle, { bareNumbers: "raw", bareDates: "raw" });
  expect(compileCatalog(raw).get("locales/de.js")).not.toContain("catalog:message");
  const { m } = compileAndLoad(raw, { bareNumbers: "localized" });
  expect(m.mixed("de", { n: 1234.5, d: "x" })).toBe("1.234,5: 1,234.5 on x");
});

it("keeps the defaults of a referenced message that has its own", () => {
  const mixed = catalogOf(UNTRANSLATED);
  mixed.bundles[0].bareNumbers = "raw";
  expect(compileAndLoad(mixed).m.mixed("en", { n: 2026, d: "x" })).toBe("2,026: 2026 on x");
});

it("leaves references that lead in a circle to the runtime's limit", () => {
  const { m } = compileAndLoad(
    catalogOf({
      a: { en: "{b :catalog:message catalog:argument=true}" },
      b: { en: "B", de: "{a :catalog:message}" },
    }),
  );
  expect([m.a("en"), m.a("de", { b: "given" }), m.a("de")]).toEqual(["B", "given", "{a}"]);
});

const LIBRARIES = [{}, {}, { bareNumbers: "raw", bareDates: "raw" }, { bareDates: "date", counts: "typed" }];

it("shows in every compiled form what a translator shows of the catalog", async () => {
  const entries = [];
  const cases = fc
    .boolean()
    .chain((hasLiterals) => fc.tuple(fc.constant(hasLiterals), referringSources(hasLiterals)));
  const property = fc.asyncProperty(
    cases,
    fc.constantFrom(...LIBRARIES),
    calls,
    async ([hasLiterals, sources], defaults, calls) => {
      const generated = catalogOf(sources, LOCALES);
      for (const bundle of generated.bundles) Object.assign(bundle, defaults);
      // A literal in a placeholder's place becomes text, and text needs no isolates.
      const fixed = { bidiIsolation: hasLiterals ? "none" : "auto" };
      const { m, functions } = compileAndLoad(generated, fixed);
      entries.push(...functions.flatMap(({ entries }) => entries.filter(Boolean)));
      const modules = compileCatalog(generated);
      const index = await importModule(modules, "index.js");
      for (const [locale, served] of [...LOCALES.map((tag) => [tag, tag]), ["en-IN", "en"], ["fr", "en"]]) {
        const t = createTranslator(generated.bundles, locale, { ...fixed, fallbackLocale: "en" });
        const loaded = createTranslator(
          (await importModule(modules, `locales/${served}.js`)).default,
          locale,
          fixed,
        );
        for (const id of Object.keys(sources)) {
          for (const given of calls) {
            const texts = [m[id](locale, given), loaded(id, given), format(index[id], locale, given, fixed)];
            expect(texts, `${id} ${locale}`).toEqual(texts.map(() => t(id, given)));
            const parts = [
              m[id].parts?.(locale, given),
              loaded.parts(id, given),
              formatToParts(index[id], locale, given, fixed),
            ].filter(Boolean);
            expect(parts.map(showParts), `${id} ${locale}`).toEqual(
              parts.map(() => showParts(t.parts(id, given))),
            );
          }
        }
      }
    },
  );
  // Each run compiles and loads a catalog, and so would each step of shrinking.
  await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 5), endOnFailure: true });
  expect(
    entries.filter((entry) => entry.includes("withRules") && !callsFormat(entry)).length,
  ).toBeGreaterThan(10);
});
