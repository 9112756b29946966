import { createMessageBundle, createTranslator, format } from "mf2kit";
import { expect, it } from "vitest";
import { compileCatalog } from "../../../spec-tests/support/generate.ts";

const cat = ".input {$count :number} .match $count one {{{$count} cat}} * {{{$count} cats}}";
const SOURCES = {
  open: { en: "Open {app :catalog:message}", es: "Abre {app :catalog:message}" },
  app: { en: "Map", es: "Mapa", "es-MX": "Plano", ru: "Карта" },
  have: { en: "I have {cat :catalog:message count=$n}", ru: "У меня {cat :catalog:message count=$n}" },
  both: { en: "{$n} {cat :catalog:message count=$n}", ru: "{$n :number}: {cat :catalog:message count=$n}" },
  cat: { en: cat },
  day: { en: "{$name :catalog:message catalog:prefix=day.}" },
  "day.mon": { en: "Monday", es: "lunes" },
};
const locales = ["en", "es", "es-MX", "ru"];
const bundles = Object.entries(SOURCES).map(([id, messages]) => createMessageBundle({ id, messages }));
bundles[1] = { ...bundles[1], description: "Our name */ @deprecated <img> ![a](b)\nin full" };

const problems = [];
const files = compileCatalog(
  { bundles, locales, sourceLocale: "en", diagnostics: [] },
  ({ id, locale, kind }) => problems.push(`${id} ${locale} ${kind}`),
);
const load = (path) => import(`data:text/javascript,${encodeURIComponent(files.get(path))}`);
const args = { n: 21, count: 12001, name: "mon" };

it.each(locales)("gives a module for %s that a translator shows as it shows the catalog", async (locale) => {
  const compiled = createTranslator((await load(`locales/${locale}.js`)).default, locale);
  const original = createTranslator(bundles, locale, { fallbackLocale: "en" });
  const ids = Object.keys(SOURCES);
  expect(ids.map((id) => compiled(id, args))).toEqual(ids.map((id) => original(id, args)));
});

it("needs no other bundle for a literal id", async () => {
  const { open, have } = await load("index.js");
  expect(locales.map((locale) => format(open, locale))).toEqual([
    "Open Map",
    "Abre Mapa",
    "Abre Plano",
    "Open Карта",
  ]);
  expect(format(have, "en", { n: 1 })).toBe("I have 1 cat");
  expect(format((await load("locales/ru.js")).default.have, "ru", args)).toBe("У меня 21 cats");
});

it("shows a bundle of index.js as a translator does, where inlining would not", async () => {
  const sources = {
    ...SOURCES,
    name: { en: "{$who} and {app :catalog:message}" },
    loud: { en: "{name :catalog:message catalog:case=upper}" },
    total: { en: "{$count}" },
    sum: { en: "Sum {total :catalog:message}", es: "Suma {total :catalog:message}" },
    pick: { en: "{day :catalog:message name=mon} {name :catalog:message u:dir=rtl}" },
    any: { en: "{$id :catalog:message}" },
    everyBundle: { en: "{$id :catalog:message}!" },
    open_day: { en: "{day :catalog:message} {loud :catalog:message}" },
  };
  const all = Object.entries(sources).map(([id, messages]) => createMessageBundle({ id, messages }));
  const code = compileCatalog({ bundles: all, locales, sourceLocale: "en", diagnostics: [] }).get("index.js");
  const index = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const given = { ...args, who: "Ada", id: "sum" };
  for (const locale of [...locales, "fr"]) {
    const t = createTranslator(all, locale, { fallbackLocale: "en" });
    for (const id of ["have", "both", "loud", "sum", "pick", "day", "open_day", "any"]) {
      const stored = JSON.parse(JSON.stringify(index[id]));
      const shown = [format(stored, locale, given), createTranslator([stored], locale)(id, given)];
      expect(shown, `${id} ${locale}`).toEqual([t(id, given), t(id, given)]);
    }
  }
  expect(index.loud.referenced.map(({ id }) => id)).toEqual(["name", "app"]);
  expect(index.any.referenced).toBe(index.everyBundle.referenced);
  expect(index.open.referenced).toBeUndefined();
});

it("names a variable id, and the rules that inlining would lose", () => {
  expect([...new Set(problems)]).toEqual(["have ru inexact", "both ru inexact", "day en variable"]);
});

it("counts a referenced message's variables in the types", () => {
  expect(files.get("index.d.ts")).toMatch(/const have: .*<\{ "n": number \| bigint \}>/);
  expect(files.get("index.d.ts")).toMatch(/const day: .*\} & Record<string, unknown>>/);
});

it("shows a description in the types as plain text, and ships none", () => {
  expect([...files.keys()].filter((path) => files.get(path).includes("Our name"))).toEqual(["index.d.ts"]);
  expect(files.get("index.d.ts")).toContain(
    " * Our name *\\/ &#64;deprecated &#60;img> ![a&#93;(b) in full\n */",
  );
});
