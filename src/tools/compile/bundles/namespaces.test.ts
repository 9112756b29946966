import { createTranslator } from "mf2kit";
import { expect, it } from "vitest";
import { expectPlainValues, importModule } from "../../../../spec-tests/support/bundle-modules.ts";
import { open } from "../../../../spec-tests/support/catalogs.ts";
import { compileCatalog } from "../../../../spec-tests/support/generate.ts";

const PATTERNS = ["{locale}/{namespace}.json", "root.{locale}.json"];

/** Runs the loaders with a stand-in for `import()`, which notes what it loads. */
async function compile(contents, patterns = PATTERNS) {
  const texts = Object.entries(contents).map(([path, content]) => [path, JSON.stringify(content)]);
  const { catalog } = await open(Object.fromEntries(texts), patterns);
  const files = compileCatalog(catalog);
  const loaded = [];
  const load = (path) => {
    loaded.push(path.replace("./locales/", ""));
    return importModule(files, path.slice(2));
  };
  const code = files.get("load-messages.js").replaceAll("export ", "").replaceAll("import(", "load(");
  const loadNamespace = new Function(
    "load",
    `${code}; return typeof loadNamespace === "function" && loadNamespace;`,
  )(load);
  return { catalog, files, loaded, loadNamespace };
}

const SITE = {
  "en/home.json": { hi: "Hi", open: "Open {common.app :catalog:message}" },
  "en/common.json": { app: "Atlas", day: { mon: "{$name :catalog:message catalog:prefix=n.}" } },
  "en/agenda.json": {
    on: "On {$day :catalog:message catalog:prefix=common.day.}",
  },
  "root.en.json": { n: { first: "Monday" }, 404: "Gone" },
  "de/home.json": { hi: "Hallo", stray: "Übrig" },
  "de/common.json": { app: "Karte" },
  "en/empty.json": {},
};

it("loads one module for a namespace, in the nearest locale, with literal references inlined", async () => {
  const { loadNamespace, loaded } = await compile(SITE);
  const home = await loadNamespace("de_AT.UTF-8", "home");
  const t = createTranslator(home, "de", { namespace: "home" });
  expect(Object.keys(home)).toEqual(["home.hi", "home.open", "home.stray"]);
  expect([t("hi"), t("open"), loaded]).toEqual(["Hallo", "Open Karte", ["de/home.js"]]);
  expect(await loadNamespace("de", "home")).toBe(home);
  expect(await loadNamespace("de", "empty")).toEqual({});
});

it("adds the modules that a prefix leads to, at any depth", async () => {
  const { loadNamespace, loaded } = await compile(SITE);
  const t = createTranslator(await loadNamespace("en", "agenda"), "en");
  expect(t("agenda.on", { day: "mon", name: "first" })).toBe("On Monday");
  expect(loaded).toEqual(["en/agenda.js", "en/common.js", "en/rest.js"]);
});

it("adds all modules for a variable alone, which may name any message", async () => {
  const { loadNamespace } = await compile({ ...SITE, "en/menu.json": { any: "{$id :catalog:message}" } });
  expect(createTranslator(await loadNamespace("en", "menu"), "en")("menu.any", { id: "home.hi" })).toBe("Hi");
});

it("adds the module of a reference that stays, only in the locale where it does", async () => {
  const { loadNamespace, loaded } = await compile({
    "en/a.json": { both: "{$n :number} {b.cat :catalog:message}" },
    "en/b.json": { cat: ".input {$n :number} .match $n one {{cat}} * {{cats}}" },
    "ru/a.json": { both: "{$n :number}: {b.cat :catalog:message}" },
  });
  await loadNamespace("en", "a");
  expect(createTranslator(await loadNamespace("ru", "a"), "ru")("a.both", { n: 21 })).toBe("21: cats");
  expect(loaded).toEqual(["en/a.js", "ru/a.js", "ru/b.js"]);
});

it("writes each message once, and joins them in the catalog's order", async () => {
  const { catalog, files } = await compile(SITE);
  const holders = [...files].filter(([path, code]) => path.startsWith("locales/") && code.includes("Hallo"));
  expect(holders.map(([path]) => path)).toEqual(["locales/de/home.js"]);
  await expectPlainValues(catalog);
});

it("gives any namespace a safe file of its own", async () => {
  const names = [
    "shop/cart",
    "shop-cart",
    "Shop/Cart",
    "a",
    "a.b",
    "aux",
    "日本",
    "__proto__",
    "50% #1 `$\"'",
  ];
  const contents = Object.fromEntries(names.map((name) => [`en/${name}.json`, { key: name }]));
  const { catalog, files, loadNamespace } = await compile(contents);
  for (const name of names)
    expect(createTranslator(await loadNamespace("en", name), "en", { namespace: name })("key")).toBe(name);
  expect(Object.keys(await loadNamespace("en", "a")).sort()).toEqual(["a.b.key", "a.key"]);
  const written = [...files.keys()].flatMap((path) => /^locales\/en\/(.*)\.js$/.exec(path)?.[1] ?? []);
  expect(written.sort().join(" ")).toBe("50-1 a a-b aux-2 namespace proto shop-cart shop-cart-2 shop-cart-3");
  await expectPlainValues(catalog);
});

it.each(["hom", "constructor", undefined])("rejects the unknown namespace %s", async (name) => {
  const { loadNamespace } = await compile({ "en/home.json": { a: "A" }, "en/shop.json": { b: "B" } });
  await expect(loadNamespace("en", name)).rejects.toThrow(
    `The catalog has no namespace "${name}". It has home, shop.`,
  );
});

it("has no loadNamespace for a catalog with no namespaces", async () => {
  expect((await compile({ "en.json": { a: { b: "B" } } }, "{locale}.json")).loadNamespace).toBe(false);
});
