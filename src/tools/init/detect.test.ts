import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { detectCatalogs } from "./index.ts";

function project(files) {
  const root = mkdtempSync(join(tmpdir(), "mf2kit-detect-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === "string" ? content : JSON.stringify(content));
  }
  return root;
}

const settingsIn = async (root) => (await detectCatalogs(root)).candidates.map(({ settings }) => settings);
const detect = async (files) => (await settingsIn(project(files)))[0];

const ICU = { hi: "Hi {name}" };
const PO = 'msgid "Hi %s"\nmsgstr ""\n';
const XLIFF = `<xliff version="1.2"><file source-language="de" datatype="plaintext" original="ng2.template"><body>
  <trans-unit id="a"><source>Hallo</source></trans-unit></body></file></xliff>`;
const CONTENTS = {
  json: ICU,
  yml: "hi: Hi",
  ts: 'export default { hi: "Hi" };',
  po: PO,
  pot: PO,
  xlf: XLIFF,
};
const filesAt = (paths) =>
  Object.fromEntries(paths.split(" ").map((path) => [path, CONTENTS[path.split(".").at(-1)]]));
const using = (...libraries) => ({
  dependencies: Object.fromEntries(libraries.map((name) => [name, "^23.0.0"])),
});

describe("the pattern", () => {
  it.each([
    ["messages/en.json", "messages/{locale}.json"],
    ["src/i18n/en.ts src/i18n/de.ts src/i18n/index.ts", "src/i18n/{locale}.ts"],
    ["text/app_en_US.json text/app_pt_BR.json text/app_de.json", "text/app_{locale}.json"],
    ["locales/en/a.json locales/en/b/c.json locales/de/a.json", "locales/{locale}/{namespace}.json"],
    ["locales/en/en.json locales/de/de.json", "locales/{locale}/{locale}.json"],
    ["i18n/a.en.json i18n/a.de.json i18n/b.en.json", "i18n/{namespace}.{locale}.json"],
    ["i18n/a/en.json i18n/a/de.json i18n/b/en.json", "i18n/{namespace}/{locale}.json"],
    ["src/cart/i18n/en.json src/user/i18n/en.json", "src/{namespace}/i18n/{locale}.json"],
    ["i18n/en.json i18n/de.json i18n/how-to.json", "i18n/{locale}.json"],
    [
      "locales/en.yml locales/de.yml locales/devise.en.yml locales/a/en.yml locales/b/en.yml",
      ["locales/{locale}.yml", "locales/{namespace}.{locale}.yml", "locales/{namespace}/{locale}.yml"],
    ],
    ["po/de.po po/fr.po po/app.pot", ["po/{locale}.po", { path: "po/app.pot", locale: "en" }]],
    ["src/de.po src/en.pot", ["src/{locale}.po", { path: "src/en.pot", locale: "en" }]],
    ["src/de.pot", [{ path: "src/de.pot", locale: "en" }]],
    [
      "locale/de/LC_MESSAGES/a.po locale/de/LC_MESSAGES/b.po locale/a.pot locale/b.pot",
      ["locale/{locale}/LC_MESSAGES/{namespace}.po", { path: "locale/{namespace}.pot", locale: "en" }],
    ],
    [
      "src/messages.xlf src/messages.fr.xlf",
      ["src/messages.{locale}.xlf", { path: "src/messages.xlf", locale: "de" }],
    ],
    ["src/messages.xlf", [{ path: "src/messages.xlf", locale: "de" }]],
    [
      "lang/base.json lang/de.json lang/fr.json",
      ["lang/{locale}.json", { path: "lang/base.json", locale: "en" }],
    ],
  ])("of %s", async (paths, pathPattern) => {
    expect((await detect(filesAt(paths))).pathPattern).toEqual(pathPattern);
  });
});

describe("the syntax", () => {
  const i18next = (syntaxOptions) => ({ syntax: "i18next", syntaxOptions });
  it.each([
    ["strings alone", { a: "Hi {$name}" }, {}, { syntax: "mf2" }],
    ["Rails", { a: "Hi %{name}" }, {}, { delimiters: ["%{", "}"] }],
    ["a library", ICU, { "package.json": using("vue-i18n") }, { syntax: "vue" }],
    [
      "a library, with no placeholder",
      { a: "Hi" },
      { "package.json": using("next-intl") },
      { syntax: "icu" },
    ],
    ["strings against a library", ICU, { "package.json": using("i18next") }, { syntax: "icu" }],
    [
      "an old i18next",
      { a: "Hi {{name}}" },
      { "package.json": { dependencies: { i18next: "^19.8.0" } } },
      i18next({ version: 3 }),
    ],
    [
      "i18next's own setup, which is not run",
      { a: "Hi __name__" },
      {
        "src/i18n.js":
          'process.exit(1); init({ defaultNS: "app", interpolation: { prefix: "__", suffix: "__" } })',
      },
      i18next({ version: 4, defaultNS: "app", prefix: "__", suffix: "__" }),
    ],
    [
      "contexts",
      { a: "{{x}}", a_male: "A", b: "B", b_male: "B", gender_female: "Female" },
      {},
      i18next({ version: 4, contexts: ["male"] }),
    ],
    [
      "one key with two contexts",
      { won: "{{name}} won", won_male: "He won", won_female: "She won" },
      {},
      i18next({ version: 4, contexts: ["male", "female"] }),
    ],
    [
      "a field and its choices, which are no contexts",
      { a: "{{x}}", gender: "Gender", gender_male: "Male", gender_female: "Female" },
      {},
      i18next({ version: 4 }),
    ],
  ])("from %s", async (_name, strings, others, syntax) => {
    expect(await detect({ "locales/en.json": strings, ...others })).toEqual({
      pathPattern: "locales/{locale}.json",
      sourceLocale: "en",
      ...syntax,
    });
  });
});

describe("the source locale", () => {
  const message = { hi: { message: "Hi" } };
  it.each([
    [
      {
        "_locales/en/messages.json": message,
        "_locales/de/messages.json": message,
        "manifest.json": { default_locale: "de" },
      },
      { syntax: "chrome", sourceLocale: "de" },
    ],
    [
      {
        "l10n/app_en.arb": ICU,
        "l10n/app_de.arb": ICU,
        "l10n.yaml": "template-arb-file: app_de.arb\nuse-escaping: true",
      },
      { syntax: "flutter", syntaxOptions: { useEscaping: true }, sourceLocale: "de" },
    ],
    [
      {
        ...filesAt("messages/en.json messages/de.json"),
        "project.inlang/settings.json": { baseLocale: "de", "plugin.inlang.messageFormat": {} },
      },
      { syntax: "inlang", sourceLocale: "de" },
    ],
    [{ "lang/de.json": ICU, "lang/fr.json": { ...ICU, more: "Plus" } }, { sourceLocale: "fr" }],
    [{ "lang/en.json": {}, "lang/en-GB.json": ICU, "lang/de.json": ICU }, { sourceLocale: "en-GB" }],
    [
      { "lang/en.json": { a: "Hi" }, "lang/en-XA.json": { a: "[Ĥîîî ~~~~~~~~~~~~~~~~]" } },
      { sourceLocale: "en" },
    ],
    [{ "lang/fi.json": { a: "A", b: "B" }, "lang/th.json": { a: "การตั้งค่าทั้งหมด" } }, { sourceLocale: "fi" }],
    [
      {
        ...filesAt("lang/en.json lang/de.json"),
        "site/package.json": {},
        "site/config.js": 'export default { defaultLocale: "de" }',
      },
      { sourceLocale: "en" },
    ],
    [filesAt("po/de.po po/en_GB.po"), { sourceLocale: "en" }],
  ])("case %#", async (files, settings) => {
    expect(await detect(files)).toMatchObject(settings);
  });
});

describe("the search", () => {
  it("keeps the packages of a monorepo apart, and puts examples last", async () => {
    const root = project({
      ...filesAt("apps/web/i18n/en.json apps/web/i18n/de.json apps/admin/i18n/en.json"),
      ...filesAt("examples/i18n/en.json examples/i18n/de.json examples/i18n/fr.json"),
      "apps/web/package.json": using("vue-i18n"),
      "apps/admin/package.json": using("react-intl"),
    });
    expect((await settingsIn(root)).map(({ pathPattern, syntax }) => [pathPattern, syntax])).toEqual([
      ["apps/web/i18n/{locale}.json", "vue"],
      ["apps/admin/i18n/{locale}.json", "icu"],
      ["examples/i18n/{locale}.json", "vue"],
    ]);
  });

  it("passes over dependencies, output, fixtures, ignored folders and loops", async () => {
    const folders = ["node_modules/a", "dist", ".next", "src/__fixtures__", "vendor/a", "www"];
    const root = project({
      ...filesAt(folders.map((folder) => `${folder}/locales/en.json`).join(" ")),
      ".gitignore": "/www/\n",
    });
    symlinkSync(root, join(root, "loop"));
    symlinkSync("en.json", join(root, "en.json"));
    expect(await settingsIn(root)).toEqual([]);
  });

  it("takes no code or data for a catalog by its name alone", async () => {
    const data = { "data/de.json": { a: "A" }, "data/fr.json": { b: "B" }, "data/it.json": { c: "C" } };
    expect(await detect({ ...filesAt("src/is.ts src/to.ts"), ...data })).toBeUndefined();
  });

  it("finds a catalog whose source is malformed", async () => {
    expect(await detect({ "lang/en.json": '{"hi": "Hi {name}" "b": 1', "lang/de.json": ICU })).toEqual({
      pathPattern: "lang/{locale}.json",
      syntax: "icu",
      sourceLocale: "en",
    });
  });
});
