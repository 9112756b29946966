/** `init` on apps whose catalog is modules that import each other, and on apps with vue-i18n. */
import { readFile, writeFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { openProject } from "../src/project/index.ts";
import { setUp } from "./support/set-up.ts";

const using = (dependencies) => ({ "package.json": { dependencies } });
const VUE = { ...using({ "vue-i18n": "^11.4.0" }), "src/main.js": "" };

/** The files of `en`, and the same for `de` with each text in capitals. */
const inBoth = (files) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([path, text]) => [
      [path, text],
      [
        path.replace(/\ben\b/, "de"),
        text.replace(/\ben\b/g, "de").replace(/Buy|Ask/g, (word) => word.toUpperCase()),
      ],
    ]),
  );
const PARTS = {
  "locales/en/shop.ts": 'export default { buy: "Buy" };',
  "locales/en/help.ts": 'export default { ask: "Ask" };',
};
const IMPORTS = 'import shop from "./en/shop"; import help from "@/locales/en/help.ts";';

describe("modules that import each other", () => {
  it.each([
    [{ "locales/en.ts": `${IMPORTS} export default { ...shop, ...help };` }, "buy", "ask"],
    [{ "locales/en.ts": `${IMPORTS} export default { shop, help };` }, "shop.buy", "help.ask"],
    [
      { "locales/en.ts": `${IMPORTS} export default { app: { ...shop, faq: help } };` },
      "app.buy",
      "app.faq.ask",
    ],
    [
      {
        "locales/en/index.js": 'module.exports = { ...require("./shop").default, help: require("./help") };',
      },
      "buy",
      "help.ask",
    ],
    [
      {
        "locales/en.ts":
          'import { all } from "./en/all"; export default defineI18nLocale(() => ({ top: all }));',
        "locales/en/all.ts":
          'import shop from "./shop"; import help from "./help"; export const all = { ...shop, help };',
      },
      "top.buy",
      "top.help.ask",
    ],
  ])("have the app's ids: %j", async (index, buy, ask) => {
    const { show, ids, run } = await setUp({ ...VUE, ...inBoth({ ...PARTS, ...index }) });
    expect([ids.length, show(buy, "en"), show(ask, "de")]).toEqual([2, "Buy", "ASK"]);
    expect((await run("check")).output).not.toContain("unread-value");
  });

  it("may stand beside the features that use them", async () => {
    const { show } = await setUp({
      ...VUE,
      ...inBoth({
        "src/locale/en.ts":
          'import a from "@/views/shop/locale/en"; import b from "@/views/help/locale/en"; export default { ...a, faq: b };',
        "src/views/shop/locale/en.ts": PARTS["locales/en/shop.ts"],
        "src/views/help/locale/en.ts": PARTS["locales/en/help.ts"],
      }),
    });
    expect([show("buy", "de"), show("faq.ask", "de")]).toEqual(["BUY", "ASK"]);
  });

  it("may be JSON, and have any names", async () => {
    const { show } = await setUp({
      ...VUE,
      "locales/en.js": 'import a from "./shop.json"; export default { hi: "Hi", store: a };',
      "locales/de.js": 'import a from "./laden.json"; export default { hi: "Hallo", store: a };',
      "locales/shop.json": { buy: "Buy" },
      "locales/laden.json": { buy: "Kaufen" },
    });
    expect([show("store.buy", "en"), show("store.buy", "de"), show("hi", "de")]).toEqual([
      "Buy",
      "Kaufen",
      "Hallo",
    ]);
  });

  it("are saved and updated in their own files, and a new import is reported", async () => {
    const index = `${IMPORTS} export default { ...shop, faq: help };`;
    const { config, run } = await setUp({ ...VUE, ...inBoth({ ...PARTS, "locales/en.ts": index }) });
    expect(await run("rename faq.ask faq.query")).toMatchObject({ status: 0 });
    expect(await readFile("locales/de/help.ts", "utf8")).toBe('export default { query: "ASK" };');

    const project = await openProject(config);
    expect([...(await project.update("locales/en/shop.ts", 'export default { buy: "Get" };'))]).toContain(
      "buy",
    );

    await writeFile(
      "locales/en.ts",
      `import more from "./en/more"; ${index.replace("faq:", "...more, faq:")}`,
    );
    expect((await run("check")).output).toContain("If ./en/more has messages, add its file");
  });
});

describe("vue-i18n", () => {
  const FILES = { "locales/en.json": { hi: "Hi %{name}", cars: "a car | {n} cars" } };

  it.each([
    [{ "vue-i18n": "^8.28.2" }, 8],
    [{ "vue-i18n": "9.2.0" }, 9],
    [{ "vue-i18n": "^10.0.0" }, 10],
    [{ "vue-i18n": "11.1.12" }, 10],
    [{ "vue-i18n": "^11.1.0" }, undefined],
    [{ "@nuxtjs/i18n": "^7.3.1" }, 8],
    [{ "@nuxtjs/i18n": "^8.5.0" }, 9],
    [{ "@nuxtjs/i18n": "^9.0.0" }, 10],
    [{ "@nuxtjs/i18n": "^10.0.0" }, undefined],
    [{ "nuxt-i18n": "^6.0.0" }, 8],
    [{ "vue-i18n": "*", quasar: "^1.22.0" }, 8],
  ])("has the version that %j tells", async (dependencies, version) => {
    const { config, show } = await setUp({ ...using(dependencies), ...FILES });
    expect([config.syntax, config.syntaxOptions?.version]).toEqual(["vue", version]);
    expect(show("hi", "en", { name: "Ada" })).toBe(version < 10 ? "Hi Ada" : "Hi %Ada");
  });

  it.each([
    [{ "locales/en.yaml": "hi: Hi %{name}\n" }, "vue"],
    [{ "config/locales/en.yml": "en:\n  hi: Hi %{name}\n" }, undefined],
  ])("is told from Rails in %j", async (files, syntax) => {
    expect((await setUp({ ...using({ "vue-i18n": "^8.0.0" }), ...files })).config.syntax).toBe(syntax);
  });

  it("keeps tags as text", async () => {
    const { show } = await setUp({ ...VUE, "locales/en.json": { a: 'One<br/><a href="/x">{name}</a>' } });
    expect(show("a", "en", { name: "Two" })).toBe('One<br/><a href="/x">Two</a>');
  });

  const SLAVIC =
    "n % 10 === 1 && n % 100 !== 11 ? 0 : [2, 3, 4].includes(n % 10) && (n % 100 < 12 || n % 100 > 14) ? 1 : 2";
  const withRules = (code) => ({
    ...VUE,
    ...FILES,
    "locales/ru.json": { cars: "a | b | c" },
    "src/i18n.ts": code,
    "src/rules.ts": `export function slavic(n: number) { n = Math.abs(n); return ${SLAVIC}; }`,
  });

  it.each([
    [
      `createI18n({ pluralRules: { ru(n, forms, own) { if (forms !== 3) return own(n, forms); return ${SLAVIC}; } } })`,
      { 3: ["one", "few", "many"] },
    ],
    [
      'import { slavic } from "./rules"; new VueI18n({ pluralizationRules: { ru: slavic } })',
      ["one", "few", "many"],
    ],
    [
      `const by = (locale, table) => (n) => table[new Intl.PluralRules(locale).select(n)];
       export const locales = [{ code: "ru", pluralRule: by("ru", { one: 1, few: 2, many: 3, other: 3 }) }];`,
      ["zero", "one", "few", "many"],
    ],
    [
      `export default defineI18nConfig(() => ({ pluralRules: { ru: (n, forms) => {
         if (import.meta.dev) { console.warn(n); }
         switch (true) { case n === 0: return 0; default: return Math.min((${SLAVIC}) + 1, forms - 1); } } } }));`,
      ["0", "one", "few", "many"],
    ],
  ])("has the plural rule of %s", async (code, ru) => {
    expect((await setUp(withRules(code))).config.syntaxOptions).toEqual({ plurals: { ru } });
  });

  it("takes the nearest setting for a rule that forgets 111, and says so", async () => {
    const rule = `(n, forms) => {
      if (forms < 4) return n > 1 ? 1 : 0;
      if (n === 0) return 0;
      if (n > 10 && n < 20) return 3;
      return n % 10 === 1 ? 1 : [2, 3, 4].includes(n % 10) ? 2 : 3;
    }`;
    const files = withRules(`createI18n({ pluralRules: { ru: ${rule} } })`);
    const { said, show } = await setUp({ ...files, "locales/ru.json": { cars: "a | b | c | d" } });
    expect([0, 1, 2, 5, 11, 21, 22].map((count) => show("cars", "ru", { count })).join("")).toBe("abcddbc");
    expect(said).toMatch(/To decide.*src\/i18n.ts.*such as 0, 1, 111\./s);
  });

  it.each([
    "createI18n({ pluralRules: { ru: (n) => { process.exit(1); return 0; } } })",
    "const loop = (n) => loop(n); createI18n({ pluralRules: { ru: loop } })",
    "createI18n({ pluralRules: { ru: (n) => n % 3 } })",
    "createI18n({ pluralRules: makeRules() })",
  ])("leaves %s to decide", async (code) => {
    const { config, said } = await setUp(withRules(code));
    expect(config.syntaxOptions).toBeUndefined();
    expect(said).toMatch(/To decide.*src\/i18n.ts.*"plurals"/s);
  });

  it("gives way to a compiler for ICU", async () => {
    const { config } = await setUp({
      ...using({ "vue-i18n": "^11.4.0", "intl-messageformat": "^10.0.0" }),
      "locales/en.json": { a: "{a} | {b}" },
      "src/i18n.js": "createI18n({ messageCompiler })",
    });
    expect(config.syntax).toBe("icu");
  });
});
