import { createMessageBundle, createTranslator } from "mf2kit";
import { expect, it, vi } from "vitest";
import { createCatalogHandler } from "./catalog-handler.ts";

const ref = (id) => `{|${id}| :catalog:message}`;
const bundlesOf = (catalog) =>
  Object.entries(catalog).map(([id, messages]) => ({
    ...createMessageBundle({ id, messages }),
    description: "A note for translators",
  }));
const SHARED = {
  "common.ok": { en: "OK", de: `Gut, ${ref("legal.eu.name")}` },
  "common.brand": { en: "Atlas" },
  "common.unused": { de: "Nie" },
  "legal.eu.name": { de: `GmbH ${ref("common.ok")}` },
  "day.mon": { en: "Monday", de: "Montag" },
  "day.tue": { en: "Tuesday" },
};

/** Like a folder of files: one locale and namespace at a time, and an error for one that is not there. */
const byFile = (bundles) => (locale, namespace) => {
  if (!["home", "common", "legal.eu", "day"].includes(namespace)) throw new Error("ENOENT");
  return bundles
    .filter(({ id }) => id.startsWith(`${namespace}.`))
    .map((bundle) => ({ ...bundle, messages: bundle.messages.filter((each) => each.locale === locale) }));
};
const whole = (bundles) => () => bundles;

const ask = (load, query = "namespace=home", headers = {}) =>
  createCatalogHandler({ locales: ["en", "de"], load })(
    new Request(`https://example.com/?locale=de&${query}`, { headers }),
  );
const listOf = async (response) =>
  (await response.json()).map(({ id, messages }) => `${id}@${messages.map(({ locale }) => locale)}`);

it.each([
  ["a chain with a cycle", ref("common.ok"), ["common.ok@de", "legal.eu.name@de"], null],
  ["an untranslated message", ref("common.brand"), ["common.brand@en"], null],
  ["a declaration", `.local $b = ${ref("day.mon")} {{{$b}}}`, ["day.mon@de"], null],
  ["a prefix", "{$d :catalog:message catalog:prefix=day.}", ["day.mon@de", "day.tue@en"], null],
  ["an unknown prefix", "{$id :catalog:message catalog:prefix=x.}", [], "x.*"],
  ["unknown ids", ref("nope") + ref("a.b") + ref("nope"), [], "nope, a.b"],
  ["an id that is no header text", ref("ü,\r\nSet-Cookie:a"), [], "%C3%BC%2C%0D%0ASet-Cookie%3Aa"],
])("follows or names a reference: %s", async (_, de, added, unresolved) => {
  for (const loader of [byFile, whole]) {
    const response = await ask(loader(bundlesOf({ ...SHARED, "home.hi": { de } })));
    expect([await listOf(response), response.headers.get("unresolved-references")]).toEqual([
      ["home.hi@de", ...added],
      unresolved,
    ]);
  }
});

it.each(["", "namespace=home"])(
  "gives the request ?%s every message that a variable may name",
  async (query) => {
    const bundles = bundlesOf({ "home.hi": { de: "{$id :catalog:message}" }, brand: { en: "Atlas" } });
    const response = await ask(whole(bundles), query);
    expect([await listOf(response), response.headers.has("unresolved-references")]).toEqual([
      ["home.hi@de", "brand@en"],
      false,
    ]);
  },
);

it("puts no other language into a resource, and says what it lacks", async () => {
  const bundles = bundlesOf({ ...SHARED, "home.hi": { de: ref("day.mon") + ref("common.brand") } });
  const response = await ask(whole(bundles), "namespace=home", { accept: "text/plain" });
  const text = await response.text();
  expect([text.includes("day.mon = Montag"), text.includes("Atlas")]).toEqual([true, false]);
  expect(response.headers.get("unresolved-references")).toBe("common.brand");
});

it("loads nothing twice, and no namespace that a path cannot take", async () => {
  const de = ref("day.mon") + ref("day.sun") + ref("/etc/x.y");
  const load = vi.fn(byFile(bundlesOf({ ...SHARED, "home.hi": { de } })));
  await ask(load);
  expect(load.mock.calls.map(String)).toEqual(["de,home", "de,day", "de,", "en,home", "en,day", "en,"]);
});

it("keeps the list of unresolved ids short", async () => {
  const de = Array.from({ length: 500 }, (_, index) => ref(`gone${index}`)).join("");
  const list = (await ask(whole(bundlesOf({ "home.hi": { de } })))).headers.get("unresolved-references");
  expect(list).toMatch(/^gone0, (gone\d+, ){50,150}\.\.\.$/);
});

it.each(["application/json", "text/plain"])("ships no description as %s", async (accept) => {
  const bundles = bundlesOf({ ...SHARED, "home.hi": { de: ref("day.mon") } });
  const text = await (await ask(whole(bundles), "namespace=home", { accept })).text();
  expect([text.includes("Montag"), /description|translators/.test(text)]).toEqual([true, false]);
});

it("gives a client's translator all that it needs", async () => {
  const de = `${ref("common.brand")} am {$day :catalog:message catalog:prefix=day.}`;
  const served = await (await ask(byFile(bundlesOf({ ...SHARED, "home.hi": { de } })))).json();
  const t = createTranslator(served, "de", { namespace: "home", bidiIsolation: "none" });
  expect(t("hi", { day: "mon" })).toBe("Atlas am Montag");
});
