/** `init && compile` on small i18next apps, each with settings of its own. */
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { workIn } from "./support/commands.ts";

/** Runs both commands, which must succeed, and `check` on the code, which must find nothing wrong with ids. */
async function setUp(options, catalog, code = "", packages = {}) {
  const { run, path, files } = await workIn({
    "package.json": { dependencies: { i18next: "^25.0.0", ...packages } },
    "src/main.js": `import i18next, { t } from "i18next"; i18next.use(plugin).init(${options}); ${code}`,
    ...Object.fromEntries(Object.entries(catalog).map(([name, keys]) => [`locales/${name}.json`, keys])),
  });
  const init = await run("init");
  expect([init, await run("compile")]).toMatchObject([{ status: 0 }, { status: 0 }]);
  expect((await run("check --sources src")).output).not.toMatch(/unknown-id|wrong-setup|stale/);
  const config = JSON.parse((await files())["mf2kit.config.json"]);
  const m = await import(pathToFileURL(path(`${config.compile.out}/functions.js`)).href);
  const show = (id, locale, values) => m[id](locale, values).replace(/[\u2066-\u2069]/g, "");
  return { config, show, said: init.output };
}

it("learns the separators", async () => {
  const { config, show } = await setUp(
    '{ keySeparator: ">", nsSeparator: false, pluralSeparator: "-", contextSeparator: "#" }',
    {
      en: {
        a: { "cat-one": "A cat", "cat-other": "{{count}} cats" },
        b: "$t(a>cat)",
        won: "Won",
        "won#team": "We won",
      },
    },
    't("a>cat", { count }); t("x.y", { keySeparator: false, defaultValue: "" });',
  );
  expect(config.syntaxOptions).toEqual({
    version: 4,
    contexts: ["team"],
    keySeparator: ">",
    nsSeparator: false,
    pluralSeparator: "-",
    contextSeparator: "#",
  });
  expect([show("b", "en", { count: 2 }), show("won", "en", { context: "team" })]).toEqual([
    "2 cats",
    "We won",
  ]);
});

it("takes no setting from a call, and asks about one that is computed", async () => {
  const code = 't("a", { keySeparator: false, interpolation: { prefix: "[" } });';
  const { config, said } = await setUp("{ nsSeparator: choose() }", { en: { a: "[{{x}}]" } }, code);
  expect(config.syntaxOptions).toEqual({ version: 4 });
  expect(said).toContain("sets nsSeparator to choose()");
});

it.each([
  ["one file", "{}", { en: { translation: { hi: "Hi" } }, de: { translation: { hi: "Hallo" } } }, "hi"],
  [
    "a default that is named",
    '{ ns: ["app", "shop"] }',
    { en: { app: { hi: "Hi" }, shop: { buy: "Buy" } } },
    "shop.buy",
  ],
  [
    "several files",
    '{ fallbackLng: "en" }',
    {
      "en/a": { translation: { hi: "Hi" } },
      "en/b": { shop: { buy: "Buy", sell: "Sell" }, help: { a: "A", b: "B" } },
    },
    "shop.buy",
  ],
])("finds namespaces inside %s", async (_, options, catalog, other) => {
  const { show } = await setUp(options, catalog, 't("hi");');
  expect(show("hi", "en")).toBe("Hi");
  expect(show(other, "en")).toMatch(/Hi|Buy/);
});

it.each([
  [
    "one namespace, though computed keys hide its unused messages",
    { "en/common": { hi: "Hi", old: "O" } },
    'i18next.getFixedT(null, "common")(key); t("hi");',
    "hi",
  ],
  ["files that the app merges", { "en/a": { hi: "Hi" }, "en/b": { ho: "Ho" } }, 't("hi"); t("ho");', "hi"],
  [
    "namespaces",
    { "en/translation": { a: "A", b: "B", c: "C" }, "en/shop": { hi: "Hi" } },
    't("a"); t("b"); t("c"); t("shop:hi");',
    "shop.hi",
  ],
  ["files that become keys", { "en/a": { hi: "Hi" }, "en/b": { ho: "Ho" } }, 't("a.hi"); t("b.ho");', "a.hi"],
])("gives the ids that the app calls, for %s", async (_, catalog, code, id) => {
  expect((await setUp("{}", catalog, code)).show(id, "en")).toBe("Hi");
});

it("knows next-i18next's default namespace", async () => {
  const catalog = { "en/common": { hi: "Hi", ho: "Ho" }, "en/shop": { buy: "$t(hi)" } };
  const { show } = await setUp("{}", catalog, 't("hi"); t("ho");', { "next-i18next": "^15.0.0" });
  expect(show("shop.buy", "en")).toBe("Hi");
});

it("takes a group of messages about translation for no namespace", async () => {
  const en = { translation: { title: "T" }, menu: { a: "A", b: "B", c: "C", d: "D" } };
  const { show } = await setUp("{}", { en }, 't("translation.title"); t("menu.a");');
  expect(show("translation.title", "en")).toBe("T");
});

const DE = { "Save all.": "Alles sichern.", "Hi {{name}}": "Hallo {{name}}", Close: "Zu" };

it.each([
  ["empty strings", { en: { "Save all.": "", "Hi {{name}}": "", Close: "" }, de: DE }],
  ["some of the keys", { en: { Close: "Close" }, de: DE }],
  ["no keys", { en: {}, de: DE }],
  ["no file", { fr: { Close: "Fermer" }, de: DE }],
])("shows keys as text where the source locale has %s", async (_, catalog) => {
  const options = "{ keySeparator: false, nsSeparator: false, returnEmptyString: false }";
  const { show, said } = await setUp(options, catalog, 't("Save all."); t("Close");');
  expect(["en", "de"].map((locale) => show("Hi {{name}}", locale, { name: "Ada" }))).toEqual([
    "Hi Ada",
    "Hallo Ada",
  ]);
  expect(said).not.toContain("To decide");
});

it.each([
  [{ a: "Read <0>this</0>" }, "i18next-icu", "Read this"],
  [{ a: "{n, plural, other {<0>#</0> more}}<br>" }, "i18next-icu", "2 more\n"],
  [{ a: "{{n}} more" }, "i18next", "2 more"],
])("reads %j beside i18next-icu as %s", async (en, syntax, text) => {
  const { config, show } = await setUp("{}", { en }, "", { "i18next-icu": "^2.0.0" });
  expect([config.syntax, show("a", "en", { n: 2 })]).toEqual([syntax, text]);
});
