/** `init && compile` on small apps, each with one thing that is hard to set up. */
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { workIn } from "./support/commands.ts";
import { setUp } from "./support/set-up.ts";

const using = (...names) => ({ dependencies: Object.fromEntries(names.map((name) => [name, "^11.4.0"])) });
const ICU_APP = { "package.json": using("next-intl") };
const textOf = (path) => readFile(path, "utf8");

describe("the library", () => {
  const CATS = { "i18n/en.json": { cats: "Cat | Cats", hi: "Hi {name}" } };

  it.each([
    ["no package of its own", {}],
    ["a package that uses another", { "package.json": using("i18next") }],
  ])("is that of a sibling, for a catalog with %s", async (_name, others) => {
    const { config, show, said } = await setUp({ ...CATS, "web/package.json": using("vue-i18n"), ...others });
    expect([config.syntax, show("cats", "en", { count: 2, n: 2 })]).toEqual(["vue", "Cats"]);
    expect(said).not.toContain('Set "syntax"');
  });

  it.each([
    [{}, "No library"],
    [{ "web/package.json": using("vue-i18n"), "admin/package.json": using("react-intl") }, "fit each"],
  ])("is to be decided where nothing tells it: %#", async (others, words) => {
    expect((await setUp({ ...CATS, ...others })).said).toMatch(
      new RegExp(`To decide.*${words}.*"syntax"`, "s"),
    );
  });
});

it("takes the catalog of a library in use before a server's larger one", async () => {
  const po = Array.from({ length: 4 }, (_, index) => `msgid "Hi %s ${index}"\nmsgstr ""\n`).join("\n");
  const { config } = await setUp({
    "server/locale/en.po": po,
    "web/package.json": using("react-intl"),
    "web/lang/en.json": { a: "Hi {name}", b: "Bye" },
  });
  expect(config.pathPattern).toBe("web/lang/{locale}.json");
});

describe("a PO file that a library loads", () => {
  const poOf = (text) => ({
    "locale/app.pot": `msgid "${text}"\nmsgstr ""\n`,
    "locale/de.po": `msgid "${text}"\nmsgstr "${text.replace("Since", "Seit")}"\n`,
  });
  const NGX = {
    "app/package.json": using("@ngx-translate/core"),
    "core/package.json": using("ngx-translate-messageformat-compiler"),
  };

  it.each([
    ["ngx-translate", "Since {year}", NGX],
    ["ngx-translate", "Since {{year}}", { "package.json": using("@ngx-translate/core") }],
    [
      "transloco",
      "Since {year}",
      { "package.json": using("@jsverse/transloco", "@jsverse/transloco-messageformat") },
    ],
    ["icu", "Since {year}", { "package.json": using("react-intl") }],
    ["vue", "Since {year}", { "package.json": using("vue-i18n") }],
    ["i18next", "Since {{year}}", { "package.json": using("i18next") }],
  ])("has the syntax %s, for %s", async (syntax, text, packages) => {
    const { config, show } = await setUp({ ...poOf(text), ...packages });
    expect([config.syntax, show(text, "de", { year: 2026 })]).toEqual([syntax, "Seit 2026"]);
  });

  const OTHERS = [NGX, { "package.json": using("i18next-icu") }, { "package.json": using("react-intl") }];

  it.each(OTHERS)("is none with printf's placeholders: %#", async (packages) => {
    expect((await setUp({ ...poOf("Since %s"), ...packages })).config.syntax).toBe("printf");
  });

  it.each(OTHERS)("is none that cites a server's code: %#", async (packages) => {
    const files = poOf("Since {year}");
    files["locale/app.pot"] = `#: shop/views.py:12\n${files["locale/app.pot"]}`;
    expect((await setUp({ ...files, ...packages })).config.delimiters).toEqual(["{", "}"]);
  });
});

it.each([
  ["^4.14.1", ["Hi 1", "file", " Text ", "\u00a01"]],
  ["^5.0.0", [" Hi 1 ", "file ", " Text ", "\u00a01"]],
])("trims as Lingui %s does", async (range, shown) => {
  const en = { a: " Hi {n} ", b: "{n, plural, one {file } other {files }}", c: " Text ", d: "\\u00a0{n}" };
  const { show } = await setUp({
    "package.json": { dependencies: { "@lingui/core": range } },
    "locales/en.json": en,
  });
  expect(Object.keys(en).map((id) => show(id, "en", { n: 1 }))).toEqual(shown);
});

describe("a catalog that several apps share", () => {
  const appIn = (folder, options, more = "") => ({
    [`${folder}/package.json`]: using("i18next"),
    [`${folder}/i18n.js`]: `import i18next from "i18next"; i18next.init(${options}); i18next.t("shop:a"); ${more}`,
  });
  const catalogOf = (...names) =>
    Object.fromEntries(
      names.flatMap((name) =>
        ["en", "de"].map((locale) => [`locales/${name}/${locale}.json`, { a: "{{n}}" }]),
      ),
    );

  it("has the settings of the largest, and no part of it is offered again", async () => {
    const { config, said } = await setUp({
      ...catalogOf("shop", "mail", "lang"),
      ...appIn("a", '{ defaultNS: "mail" }'),
      ...appIn("store", '{ defaultNS: "shop" }'),
      "store/page.js": "",
    });
    expect(config.syntaxOptions.defaultNS).toBe("shop");
    expect(said).not.toContain("Also found");
  });

  it.each([
    ['{ default: ["en"], "de-CH": ["fr", "en"] }', true],
    ['["en", "de"]', true],
    ['{ default: ["en"] }', false],
    ['"en"', false],
  ])("says where a gap will not follow %s", async (fallback, isSaid) => {
    const { said } = await setUp({ ...catalogOf("shop"), ...appIn("web", `{ fallbackLng: ${fallback} }`) });
    expect(said.includes(`web/i18n.js falls back on ${fallback}`)).toBe(isSaid);
  });

  it.each([
    ['i18next.t("main:a")', true],
    ['i18next.t("phone/main:a")', false],
    ['i18next.t("a", { ns: "phone/main" })', false],
  ])("asks about a namespace in a subfolder, unless the code names it: %s", async (call, isAsked) => {
    const { said } = await setUp({ ...catalogOf("shop", "phone/main"), ...appIn("web", "{}", call) });
    expect(said.includes('begin with "phone/main."')).toBe(isAsked);
  });
});

describe("the source", () => {
  const [EN, FI, TH] = [{ a: "Yes", b: "No" }, { a: "Kyllä", b: "Ei" }, { a: "ใช่" }];

  it.each([
    ["ui/i18n/en.json", EN],
    ["ui/strings/en-US.json", EN],
    ["res/i18n/en.ts", `export default ${JSON.stringify(EN)}`],
    ["res/i18n/extracted.json", EN],
  ])("is found apart from its translations, in %s", async (path, content) => {
    const { config, show, said } = await setUp({
      ...ICU_APP,
      [path]: content,
      "res/i18n/fi.json": FI,
      "res/i18n/th.json": TH,
      "res/countries/en.json": { fi: "Finland" },
    });
    expect(config.pathPattern).toEqual(["res/i18n/{locale}.json", { path, locale: config.sourceLocale }]);
    expect([show("b", "fi"), show("b", "th"), show("a", "en")]).toEqual(["Ei", "No", "Yes"]);
    expect(said).not.toContain(`mf2kit check '${path.slice(0, 5)}i`);
  });

  it("is found apart where it has namespaces", async () => {
    const { show } = await setUp({
      ...ICU_APP,
      "src/locales/en/shop.json": EN,
      "src/locales/en/help.json": { c: "Help" },
      "public/locales/fi/shop.json": FI,
      "public/locales/fi/help.json": {},
    });
    expect([show("shop.a", "fi"), show("help.c", "fi")]).toEqual(["Kyllä", "Help"]);
  });

  it("is to be decided where none is English", async () => {
    const { said } = await setUp({ ...ICU_APP, "i18n/fi.json": FI, "i18n/th.json": TH });
    expect(said).toMatch(/To decide.*No file is English.*"sourceLocale"/s);
  });

  it("is the locale that the app falls back on, if that is full", async () => {
    const files = { ...ICU_APP, "i18n/en.json": EN, "i18n/fi.json": FI, "i18n/th.json": TH };
    const fallingBackOn = (locale) => ({ ...files, "app.js": `start({ fallbackLocale: "${locale}" })` });
    expect((await setUp(fallingBackOn("fi"))).show("b", "th")).toBe("Ei");
    const { config, said } = await setUp(fallingBackOn("th"));
    expect([config.sourceLocale, said]).toEqual(["en", expect.stringContaining("falls back on th")]);
  });

  it("is doubted where it does not cover the others", async () => {
    const { said } = await setUp({ ...ICU_APP, "i18n/en.json": {}, "i18n/fi.json": FI });
    expect(said).toContain("en lacks 2 of the 2 ids of fi");
  });

  it.each([
    ["fr.arb", "en.arb"],
    ["app_fr.arb", "app_en.arb"],
    ["app.arb", "app_en.arb"],
  ])("is Flutter's template %s", async (template, english) => {
    const { config, show } = await setUp({
      "l10n.yaml": `arb-dir: lib/l10n\ntemplate-arb-file: ${template}\n`,
      [`lib/l10n/${template}`]: { "@@locale": "fr", a: "Oui", b: "Non" },
      [`lib/l10n/${english}`]: { a: "Yes" },
    });
    expect([config.sourceLocale, show("a", "en"), show("b", "en")]).toEqual(["fr", "Yes", "Non"]);
  });

  it("is Angular's template beside an angular.json in a subfolder", async () => {
    const xliff = (...units) =>
      `<xliff version="1.2"><file source-language="en-US" datatype="plaintext" original="ng2.template"><body>${units
        .map(
          ([id, source, target]) =>
            `<trans-unit id="${id}"><source>${source}</source>${target ? `<target>${target}</target>` : ""}</trans-unit>`,
        )
        .join("")}</body></file></xliff>`;
    const { config, show, run } = await setUp({
      "client/angular.json": { projects: { app: { i18n: { sourceLocale: "fr" } } } },
      "client/messages.xlf": xliff(["a", "Oui"], ["b", "Non"]),
      "client/src/locale/messages.de.xlf": xliff(
        ["a", "Oui", "Ja"],
        ["b", "Non", "Nein"],
        ["old", "Vieux", "Alt"],
      ),
      "client/src/locale/messages.en.xlf": xliff(["a", "Oui", "Yes"], ["b", "Non", "No"]),
    });
    expect(config.pathPattern).toContainEqual({ path: "client/messages.xlf", locale: "fr" });
    expect([show("a", "fr"), show("a", "en")]).toEqual(["Oui", "Yes"]);
    expect((await run("check")).output).not.toContain("missing-translation");
  });

  it("is Lingui's, through a constant, and its catalogs are merged", async () => {
    const po = (id, text) =>
      `msgid ""\nmsgstr "X-Generator: @lingui/cli\\n"\n\nmsgid "${id}"\nmsgstr "${text}"\n`;
    const { config, show } = await setUp({
      "lingui.config.ts": 'import { MAIN } from "./src/names"; export default { sourceLocale: MAIN }',
      "src/names.ts": 'export const MAIN = "de"',
      "locales/de/shop.po": po("Ja", "Ja"),
      "locales/de/help.po": po("Hilfe", "Hilfe"),
      "locales/en/shop.po": po("Ja", "Yes"),
      "locales/shop.pot": po("Alt", ""),
    });
    expect(config.pathPattern).toEqual(["locales/{locale}/help.po", "locales/{locale}/shop.po"]);
    expect([config.sourceLocale, show("Ja", "en"), show("Hilfe", "en")]).toEqual(["de", "Yes", "Hilfe"]);
  });
});

describe("a name in a path", () => {
  const [HANS, HANT] = ["请选择设置", "請選擇設定"];
  const withFiles = (texts) => ({
    ...ICU_APP,
    ...Object.fromEntries(
      Object.entries({ en: "Settings", ...texts }).map(([name, a]) => [`i18n/${name}.json`, { a }]),
    ),
  });

  it.each([
    ["jp", "設定を選ぶ", "ja"],
    ["cn", HANS, "zh-CN"],
    ["cz", "Nastavení", "cs"],
    ["ua_UA", "Налаштування", "uk-UA"],
    ["zhtw", HANT, "zh-TW"],
    ["sr-lat", "Podešavanja", "sr-Latn"],
    ["ptbr", "Configurações", "pt-BR"],
    ["kab-KAB", "Iɣewwaṛen", "kab"],
    ["german", "Einstellungen", "de"],
    ["tw", HANT, "zh-TW"],
    ["kr", "설정", "ko"],
    ["ka", "ಸಂಯೋಜನೆಗಳು", "kn"],
    ["od", "ସେଟିଂସମୂହ", "or"],
    ["cht", HANT, "zh-Hant"],
    ["chinese_traditional", HANT, "zh-Hant"],
    ["se", "Spara och stäng", "sv"],
    ["by", "Захаваць налады ўсіх", "be"],
  ])("%s stands for its locale", async (name, text, locale) => {
    const { config, show, said } = await setUp(withFiles({ [name]: text }));
    expect([config.localeNames, show("a", locale)]).toEqual([{ [name]: locale }, text]);
    expect(said).toContain(`${name} as ${locale}`);
  });

  it("stays where it is right", async () => {
    const texts = {
      tw: "Nhyehyɛe",
      uk: "Choose the settings. ".repeat(20),
      zh: HANT,
      br: "Arventennoù",
      de: "Du",
      "de-formal": "Sie",
    };
    const { config, said, show } = await setUp(withFiles(texts));
    expect([config.localeNames, show("a", "de-formal")]).toEqual([undefined, "Sie"]);
    expect(said).not.toContain("To decide");
  });

  it("gets its script beside another of its language", async () => {
    const { config } = await setUp(withFiles({ zh: HANT, cn: HANS }));
    expect(config.localeNames).toEqual({ cn: "zh-CN", zh: "zh-Hant" });
  });

  it("is to be decided where the text is in another script", async () => {
    const { said, config } = await setUp(withFiles({ de: "Настройки", cr: "crwdns1:0 ".repeat(30) }));
    expect([said, config.localeNames]).toEqual([
      expect.stringMatching(/To decide.*cr\.json.*de\.json.*script/s),
      undefined,
    ]);
  });

  it("is kept apart from another of the same locale", async () => {
    const { config, show, said } = await setUp(withFiles({ cs: "Nastavení", cz: "Volby" }));
    expect([config.localeNames, show("a", "cs")]).toEqual([{ cz: "cs-x-cz" }, "Nastavení"]);
    expect(said).toMatch(/To decide.*both cs/s);
  });

  it("may be the source's", async () => {
    const { config } = await setUp({ "lang/english.json": { a: "Yes" }, "lang/german.json": { a: "Ja" } });
    expect(config).toMatchObject({ sourceLocale: "en", localeNames: { english: "en", german: "de" } });
  });
});

describe("the ids in the code", () => {
  const keys = Array.from({ length: 30 }, (_, index) => `key${index}`);
  const app = (prefix) => ({
    ...ICU_APP,
    "messages/en/shop.json": Object.fromEntries(keys.map((key) => [key, "Text"])),
    "messages/en/help.json": { help: "Help" },
    "page.js": `import { useTranslations } from "next-intl"; const t = useTranslations(${prefix});
      ${keys.map((key) => `t("${key}");`).join("")}`,
  });

  it("are counted where the catalog lacks some, and doubted where it lacks most", async () => {
    const files = app('"shop"');
    expect((await setUp({ ...files, "page.js": `${files["page.js"]} t("gone");` })).said).toContain(
      "1 id has a use",
    );
    expect((await setUp(app('"other"'))).said).toContain("To decide");
  });

  it("tell whether a file's name is a namespace", async () => {
    expect((await setUp(app('"shop"'))).ids).toContain("shop.key1");
    expect((await setUp(app(""))).ids).toContain("key1");
  });
});

describe("ICU", () => {
  it.each([
    ["svelte-i18n", "", '<b>Hi</b> <a href="/">Ada</a>', '<b>Hi</b> <a href="/">{name}</a>'],
    ["intl-messageformat", "format(text, { ignoreTag: true })", "<b>Ada</b>", "<b>{name}</b>"],
    ["react-intl", "", "Ada", "<b>{name}</b>"],
  ])("has tags as %s has them", async (library, code, text, a) => {
    const { show, warned } = await setUp({
      "package.json": using(library),
      "app.js": code,
      "i18n/en.json": { a },
    });
    expect([show("a", "en", { name: "Ada" }), warned.includes("warning")]).toEqual([text, false]);
  });

  it.each([
    ["react-intl", (string) => ({ context: "A {note", string })],
    ["react-intl", (message) => ({ message, description: "A note" })],
    ["react-intl", (translation) => ({ translation, notes: "A note" })],
    [
      "@lingui/core",
      (text, isSource) => ({ translation: isSource ? "" : text, message: "Hi {name}", origin: [["a.js"]] }),
    ],
    ["react-intl", (string, isSource) => (isSource ? { string } : string)],
  ])("reads and saves the records of %s, case %#", async (library, record) => {
    const de = { "a.hi": record("Hallo {name}") };
    const { show, ids, run } = await setUp({
      "package.json": using(library),
      "lang/en.json": { "a.hi": record("Hi {name}", true), bye: record("Hi {name}", true) },
      "lang/de.json": de,
    });
    expect([ids.toSorted(), show("a.hi", "de", { name: "Ada" }), show("bye", "de", { name: "Ada" })]).toEqual(
      [["a.hi", "bye"], "Hallo Ada", "Hi Ada"],
    );
    await writeFile("de.csv", "id,de\na.hi,Moin {name}\nbye,Ade {name}\n");
    expect(await run("import de.csv")).toMatchObject({ status: 0 });
    const saved = JSON.parse(await textOf("lang/de.json"));
    expect([saved["a.hi"], typeof saved.bye]).toEqual([record("Moin {name}"), typeof de["a.hi"]]);
    expect((await run("format bye name=Ada --locale de")).output).toMatch(/Ade .?Ada/);
  });

  it("asks about records of another shape", async () => {
    const records = Array.from({ length: 20 }, (_, index) => [`m${index}`, { text: "Hi", hint: "A note" }]);
    const { said } = await setUp({ ...ICU_APP, "lang/en.json": Object.fromEntries(records) });
    expect(said).toContain('Every id ends in one of "text" and "hint"');
  });

  it("takes the catalog, and not the trees that it is compiled to", async () => {
    const compiled = {
      a: [
        { type: 0, value: "Hi " },
        { type: 1, value: "name" },
      ],
    };
    const files = {
      "lang/en.json": { a: "Hi {name}" },
      "public/intl/en.json": compiled,
      "public/intl/de.json": compiled,
    };
    expect((await setUp({ ...ICU_APP, ...files })).config.pathPattern).toBe("lang/{locale}.json");
  });
});

describe("what an app lives with", () => {
  const BASE = { ...ICU_APP, "i18n/en.json": { a: "Yes", b: "No" }, "i18n/de.json": { a: "Ja" } };

  it("accepts today's errors in the source, keeps them in sight, and fails on a new one", async () => {
    const source = '{ "a": "Use {a b}", "b": "One", "b": "Two" }';
    const { said, warned, show, run } = await setUp({ ...BASE, "i18n/en.json": source });
    expect(said).toMatch(/2 source messages have an error.*en\.json:1 a: /s);
    expect([warned, show("a", "en"), show("b", "en")]).toEqual([
      expect.stringContaining("warning syntax-error a"),
      "Use {a b}",
      "Two",
    ]);
    await writeFile("i18n/en.json", source.replace("Two", "{Two"));
    expect((await run("compile")).status).toBe(1);
  });

  it("shows a message that is HTML and no ICU as it is written, in each language", async () => {
    const [en, de] = ['<a href="/">Home</a>', '<a href="/">Start</a>'];
    const { show } = await setUp({ ...BASE, "i18n/en.json": { a: en }, "i18n/de.json": { a: de } });
    expect([show("a", "en"), show("a", "de")]).toEqual([en, de]);
  });

  it.each([
    ["next-intl", "name"],
    ["@lingui/core", "0"],
  ])("keeps a translation that shows what the source quotes by mistake, in %s", async (library, name) => {
    const { show } = await setUp({
      "package.json": using(library),
      "i18n/en.json": { a: `Delete '{${name}}'?` },
      "i18n/de.json": { a: `„{${name}}“ löschen?` },
    });
    expect(show("a", "de", { [name]: "X" })).toBe("„X“ löschen?");
  });

  it("says which locales fill their gaps from a relative", async () => {
    const { said, show } = await setUp({ ...BASE, "i18n/de-CH.json": { b: "Nei" }, "i18n/en-GB.json": {} });
    expect([said, show("a", "de-CH")]).toEqual([
      expect.stringContaining("source's: de in de-CH, de-CH in de."),
      "Ja",
    ]);
  });

  it("says how many translations give way", async () => {
    const { said, show } = await setUp({ ...BASE, "i18n/de.json": { a: "Ja {" } });
    expect([said, show("a", "de")]).toEqual([expect.stringContaining("1 translation has an error"), "Yes"]);
  });

  it("leaves out a stray and a translation that cannot be read, and only those", async () => {
    const { said, warned, config, show, run } = await setUp({
      ...BASE,
      "i18n/pseudo.json": { a: "[Yes]" },
      "i18n/fr.json": "",
    });
    expect(config.check.ignore).toHaveLength(2);
    expect(said).toMatch(/Left out.*(pseudo.*fr|fr.*pseudo)\.json/s);
    expect([warned, show("a", "de")]).toEqual([expect.stringContaining("warning malformed-file"), "Ja"]);
    await writeFile("i18n/it.json", "{");
    expect((await run("compile")).status).toBe(1);
  });

  it("says that a source which cannot be read fails", async () => {
    const { run } = await workIn({ ...BASE, "i18n/en.json": "{" });
    expect((await run("init")).output).toMatch(/compile will fail.*en\.json/s);
    expect((await run("compile")).status).toBe(1);
  });

  it("says how many messages have markup", async () => {
    const { said } = await setUp({
      ...BASE,
      "i18n/en.json": { a: "<b>Yes</b>", b: "<i>No</i> {x}", c: "{x}" },
    });
    expect(said).toMatch(/2 messages have markup.*renderParts.*renderHtml/);
    expect((await setUp(BASE)).said).not.toContain("markup");
  });

  it.each([
    ["dist\n", "dist\n/src/messages/\n"],
    ["dist\r\ntmp", "dist\r\ntmp\r\n/src/messages/\r\n"],
    ["messages\n", "messages\n"],
    [undefined, undefined],
  ])("adds the output to the .gitignore %j", async (before, after) => {
    await setUp({ ...BASE, ...(before && { ".gitignore": before }) });
    expect(await textOf(".gitignore").catch(() => undefined)).toBe(after);
  });
});

describe("a project with no catalog", () => {
  it("gets one with --locales", async () => {
    const { config, show, run } = await setUp({}, "--locales en,de");
    expect(config).toMatchObject({ pathPattern: "messages/{locale}.mf2", sourceLocale: "en" });
    expect(show("hello", "de", { name: "Ada" })).toBe("Hello, Ada!");
    expect(await run("check")).toMatchObject({
      status: 0,
      output: expect.stringContaining("missing-translation"),
    });
  });

  it("can be set up again after a compile", async () => {
    const { run, config } = await setUp({}, "--locales en,de");
    await rm("mf2kit.config.json");
    expect((await run("init")).output).not.toContain("Also found");
    expect(JSON.parse(await textOf("mf2kit.config.json"))).toEqual(config);
  });

  it.each([
    ["init", { "index.php": "" }, /No translation files.*init --locales en,de/],
    ["init", { "lang/en/auth.php": "", "lang/de/auth.php": "" }, /Only PHP's language files/],
    ["init", { "res/values/strings.xml": "" }, /Only Android's/],
    ["init", { "en.lproj/Localizable.strings": "" }, /Only Apple's/],
    ["check lang/{locale}/auth.php", {}, /PHP's language files, which mf2kit does not read/],
    ["init --locales en,klingon!", {}, /"klingon!" is no locale/],
    ["init --locales en,de", { "i18n/en.json": { a: "A" } }, /there is one already/],
  ])("%s is refused in %j", async (line, files, words) => {
    const { run } = await workIn(files);
    expect(await run(line)).toEqual({ status: 2, output: expect.stringMatching(words) });
    expect(await readdir(".")).toEqual([...new Set(Object.keys(files).map((path) => path.split("/")[0]))]);
  });
});

describe("ngx-translate, Transloco and Polyglot", () => {
  const PLURAL = "{n, plural, one {# file} other {# files}}";
  const PLUGIN = "ngx-translate-messageformat-compiler";

  it.each([
    [[], "Hi <b>{{name}}</b>", undefined],
    [[PLUGIN], "Hi <b>{name}</b>", { messageformat: true }],
    [[PLUGIN], "Hi <b>{{name}}</b>", { messageformat: "where-needed" }],
  ])("ngx-translate with %j and %s", async (others, hi, settings) => {
    const en = `// A comment\n${JSON.stringify({ hi, files: others.length > 0 ? PLURAL : "2 files" })}`;
    const { config, show } = await setUp({
      "src/assets/i18n/en.json5": en,
      "package.json": using("@ngx-translate/core", ...others),
    });
    expect([config.syntax, config.syntaxOptions]).toEqual(["ngx-translate", settings]);
    expect([show("hi", "en", { name: 2026 }), show("files", "en", { n: 2 })]).toEqual([
      "Hi <b>2026</b>",
      "2 files",
    ]);
  });

  it.each(["@ngx-translate/core", "@jsverse/transloco", "node-polyglot"])(
    "keys that are the source text, with %s",
    async (name) => {
      const { config, show } = await setUp({
        "package.json": using(name),
        "i18n/en.json": { "Start all": null, "Stop it": "Stop" },
        "i18n/de.json": { "Start all": "Alle starten", "Stop it": "Anhalten", "It is done.": "Fertig." },
      });
      const shown = ["Start all", "Stop it", "It is done."].map((id) => show(id, "en"));
      expect([config.sourceLocale, shown, show("Start all", "de")]).toEqual([
        "en",
        ["Start all", "Stop", "It is done."],
        "Alle starten",
      ]);
    },
  );

  it("Transloco's marks, plugin and scopes", async () => {
    const { show, ids } = await setUp({
      "package.json": using("@jsverse/transloco", "@jsverse/transloco-messageformat"),
      "src/app.config.ts": String.raw`provideTransloco({ config: { defaultLang: "en", interpolation: ["\\[\\[", "\\]\\]"] } })`,
      "src/shop.ts": 'provideTranslocoScope({ scope: "shop-front", alias: "store" })',
      "src/i18n/en.json": { base: { ok: "Fine" }, files: PLURAL },
      "src/i18n/admin-page/en.json": { ok: "[[base.ok]], [[name]]" },
      "src/i18n/shop-front/en.json": { title: "Shop" },
    });
    expect(ids).toEqual(expect.arrayContaining(["adminPage.ok", "store.title"]));
    expect([show("adminPage.ok", "en", { name: "Ann" }), show("files", "en", { n: 2 })]).toEqual([
      "Fine, Ann",
      "2 files",
    ]);
  });

  it("Polyglot's rule for a locale that it spells its own way", async () => {
    const { show } = await setUp({
      "package.json": using("react-admin"),
      "i18n/en.json": { cats: "cat |||| cats" },
      "i18n/pt-br.json": { cats: "gato |||| gatos" },
      "i18n/zh_TW.json": { cats: "貓 |||| 貓們" },
      "i18n/ru_RU.json": { cats: "кот |||| кота |||| котов" },
    });
    expect(
      ["en", "pt-BR", "zh-TW", "ru-RU"].map((locale) => show("cats", locale, { smart_count: 0 })),
    ).toEqual(["cats", "gato", "貓們", "котов"]);
  });
});
