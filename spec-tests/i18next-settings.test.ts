/** Catalogs are generated under each mix of settings, and i18next, given the same, reads their files by itself. */
import fc from "fast-check";
import { createInstance } from "i18next";
import i18next21 from "i18next-21";
import ICU from "i18next-icu";
import { parseMessage, serializeMessage } from "mf2kit";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { i18next, i18nextIcu, mf2 } from "mf2kit/syntax";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Trans } from "react-i18next";
import { describe, expect, it } from "vitest";
import { open, outline } from "./support/catalogs.ts";
import { workIn } from "./support/commands.ts";
import { convert, shownBy } from "./support/i18next.ts";
import { formatWithTags, icuSources } from "./support/icu.ts";

const PATTERN = "{locale}.json";
const QUIET = { initImmediate: false, initAsync: false, showSupportNotice: false };

const settingsArbitrary = fc
  .record({
    version: fc.constantFrom(4, 4, 3),
    keySeparator: fc.constantFrom(".", ">", "//", false),
    nsSeparator: fc.constantFrom(":", "|", false),
    pluralSeparator: fc.constantFrom("_", "-", "__", ".", false),
    contextSeparator: fc.constantFrom("_", "#", false),
    returnEmptyString: fc.boolean(),
    namespacesInFiles: fc.boolean(),
    defaultNS: fc.constantFrom("translation", "app"),
    contexts: fc.constant(["male"]),
  })
  // An object cannot also be the string that a context falls back on.
  .filter(({ keySeparator, pluralSeparator, version }) => keySeparator !== pluralSeparator || version === 4);

const FORMS = {
  4: { en: ["zero", "one", "other"], pl: ["one", "few", "many", "other"] },
  3: { en: ["", "plural"], pl: ["0", "1", "2"] },
};

/** The files of two locales, and each call that the app may make, with the id that stands for it. */
function appWith(settings, blanks = []) {
  const { version, keySeparator, nsSeparator, pluralSeparator, contextSeparator } = settings;
  const { namespacesInFiles, defaultNS, returnEmptyString } = settings;
  const namespaces = namespacesInFiles ? [defaultNS, "shop"] : [defaultNS];
  const keyOf = (...keys) => keys.join(keySeparator || ".");
  const nesting = (ns, key) =>
    nsSeparator ? `$t(${ns}${nsSeparator}${key})` : `$t(${key}, {"ns": "${ns}"})`;
  const calls = new Map();
  const resourcesOf = (locale) => {
    const resources = Object.fromEntries(namespaces.map((ns) => [ns, {}]));
    let count = 0;
    for (const ns of namespaces) {
      const add = (keys, tail, text, options = [{}]) => {
        const key = keyOf(...keys);
        const path = keySeparator ? (key + tail).split(keySeparator) : [key + tail];
        const owner = path
          .slice(0, -1)
          .reduce((map, name) => Object.assign(map, { [name]: { ...map[name] } })[name], resources[ns]);
        const isBlank = !returnEmptyString && locale === "en" && blanks[count++];
        owner[path.at(-1)] = isBlank ? "" : `[${locale} ${ns} ${keys.join(" ")} ${tail}] ${text}`;
        calls.set([...(ns === defaultNS ? [] : [ns]), ...keys].join("."), { ns, key, options });
      };
      add(["menu", "file", "open"], "", "{{name}}");
      add(["Hello {{name}}"], "", "");
      add(["own"], "", `$t(${keyOf("menu", "file", "open")})`);
      add(["far"], "", namespaces.map((other) => nesting(other, keyOf("menu", "file", "open"))).join(" "));
      const counts = [0, 1, 2, 5, 22].map((count) => ({ count }));
      for (const form of pluralSeparator ? FORMS[version][locale] : [])
        add(["list", "item"], form && pluralSeparator + form, "{{count}}", counts);
      for (const form of pluralSeparator && version === 4 ? ["one", "two", "few", "other"] : []) {
        const tail = `${pluralSeparator}ordinal${pluralSeparator}${form}`;
        add(
          ["lap"],
          tail,
          "{{count}}",
          counts.slice(1).map((args) => ({ ...args, ordinal: true })),
        );
      }
      for (const tail of contextSeparator ? ["", `${contextSeparator}male`] : [])
        add(["won"], tail, "", [{ context: "male" }, { context: "none" }]);
      if (pluralSeparator !== "_") for (const key of ["step_one", "step_other"]) add([key], "", "");
      if (contextSeparator !== "_") add(["won_male"], "", "");
    }
    return JSON.stringify(namespacesInFiles ? resources : resources[defaultNS], null, 2);
  };
  return { files: { "en.json": resourcesOf("en"), "pl.json": resourcesOf("pl") }, calls };
}

function peerOf(texts, { version, contexts, namespacesInFiles, ...options }) {
  const resources = Object.entries(texts).map(([locale, text]) => [
    locale,
    namespacesInFiles ? JSON.parse(text) : { [options.defaultNS ?? "translation"]: JSON.parse(text) },
  ]);
  const peer = version === 3 ? i18next21.createInstance() : createInstance();
  peer.init({
    ...QUIET,
    ...options,
    resources: Object.fromEntries(resources),
    compatibilityJSON: `v${version ?? 4}`,
    fallbackLng: false,
    interpolation: { escapeValue: false },
  });
  return peer;
}

/** Each call's text in each locale. */
function showAll({ calls }, locales, show) {
  return locales.flatMap((locale) =>
    [...calls].flatMap(([id, call]) =>
      call.options.map(
        (args) => `${locale} ${id}: ${show({ ...call, id, locale, args: { ...args, name: "Ada" } })}`,
      ),
    ),
  );
}

function shownByPeer(app, textOf, settings, locales = ["en", "pl"]) {
  const peer = peerOf(
    Object.fromEntries(locales.map((locale) => [locale, textOf(`${locale}.json`)])),
    settings,
  );
  return showAll(app, locales, ({ key, ns, locale, args }) => peer.t(key, { ...args, ns, lng: locale }));
}

const shownByUs = (app, catalog, locales = ["en", "pl"]) =>
  showAll(app, locales, ({ id, locale, args }) => shownBy(catalog, id, locale, args));

const forEachApp = (test, numRuns = 100) =>
  fc.assert(
    fc.asyncProperty(
      settingsArbitrary,
      fc.array(fc.boolean(), { minLength: 32 }),
      async (settings, blanks) => {
        const app = appWith(settings, blanks);
        const syntax = i18next.with(settings);
        await test({ settings, app, syntax, project: await open(app.files, PATTERN, { syntax }) });
      },
    ),
    { numRuns },
  );

describe("i18next's settings", () => {
  it("gives the ids that the app calls, and the texts that i18next shows", () =>
    forEachApp(({ settings, app, project: { catalog, text } }) => {
      expect(catalog.bundles.map(({ id }) => id).sort()).toEqual([...app.calls.keys()].sort());
      expect(shownByUs(app, catalog)).toEqual(shownByPeer(app, text, settings));
      expect(
        checkCatalog(catalog).filter(({ rule }) => /key|reference|syntax|stale|missing-p/.test(rule)),
      ).toEqual([]);
    }));

  it("law 1: trees come back from new files", () =>
    forEachApp(async ({ settings, app, syntax, project }) => {
      const asMf2 = await convert(project.catalog, mf2, "{locale}.mf2");
      const back = await convert(asMf2.catalog, syntax, PATTERN);
      expect(back.notices).toEqual([]);
      expect(shownByUs(app, back.catalog)).toEqual(shownByUs(app, project.catalog));
      if (settings.returnEmptyString) expect(outline(back.catalog)).toEqual(outline(project.catalog));
    }, 50));

  it("law 2: a save keeps every byte, and an edit changes one string", () =>
    forEachApp(async ({ app, project }) => {
      await project.save();
      expect(project.text("en.json")).toBe(app.files["en.json"]);
      const { messages } = project.catalog.bundles.findLast(({ id }) => id.endsWith("own"));
      const [text] = messages[1].variants[0].pattern;
      const expected = app.files["pl.json"].replace(text.value, `!${text.value}`);
      text.value = `!${text.value}`;
      await project.save();
      expect([project.text("en.json"), project.text("pl.json")]).toEqual([app.files["en.json"], expected]);
    }, 50));

  it("law 3: i18next reads a new locale, a new id and a new key as they were meant", () =>
    forEachApp(async ({ settings, app, project }) => {
      const { catalog } = project;
      for (const { messages } of catalog.bundles)
        messages.push({ ...structuredClone(messages[1]), locale: "uk" });
      catalog.locales.push("uk");
      const ns = settings.namespacesInFiles ? "shop" : settings.defaultNS;
      const start = settings.namespacesInFiles ? "shop." : "";
      const keyOf = (...keys) => keys.join(settings.keySeparator || ".");
      for (const locale of catalog.locales) {
        project.set(`${start}menu.file.shut`, locale, "Shut {menu.file.open :catalog:message}");
        project.set("fresh", locale, `See {${start}menu.file.open :catalog:message}`);
      }
      catalog.bundles = catalog.bundles.map((bundle) =>
        bundle.id === `${start}far` ? { ...bundle, id: `${start}distant` } : bundle,
      );
      app.calls.delete(`${start}far`);
      app.calls.set(`${start}distant`, { ns, key: "distant", options: [{}] });
      app.calls.set(`${start}menu.file.shut`, { ns, key: keyOf("menu", "file", "shut"), options: [{}] });
      app.calls.set("fresh", { ns: settings.defaultNS, key: "fresh", options: [{}] });
      const meant = shownByUs(app, catalog, catalog.locales);
      await project.save();
      expect(shownByPeer(app, project.text, settings, catalog.locales)).toEqual(meant);
    }));

  it.each([
    ["pluralSeparator", ".input {$count :number} .match $count one {{a}} * {{b}}"],
    ["contextSeparator", ".input {$context :string} .match $context male {{a}} * {{b}}"],
  ])("refuses a selection that %s: false has no keys for", async (name, source) => {
    const syntax = i18next.with({ [name]: false, contexts: ["male"] });
    const project = await open({ "en.json": "{}" }, PATTERN, { syntax });
    project.set("a", "en", source);
    await expect(project.save()).rejects.toThrow(/variants|select/);
  });

  it("reads namespaces that are spread over several files, and adds to the file that has one", async () => {
    const files = {
      "en/main.json": '{"translation": {"hi": "Hi", "shop": {"name": "Shop"}}}',
      "en/more.json": '{"shop": {"buy": "Buy at $t(translation:shop.name)"}, "help": {"faq": "FAQ"}}',
    };
    const syntax = i18next.with({ namespacesInFiles: true });
    const project = await open(files, ["{locale}/main.json", "{locale}/more.json"], { syntax });
    expect(project.catalog.bundles.map(({ id }) => id)).toEqual(["hi", "shop.name", "shop.buy", "help.faq"]);
    expect(shownBy(project.catalog, "shop.buy", "en")).toBe("Buy at Shop");
    project.catalog.locales.push("de");
    for (const id of ["shop.name", "shop.buy"]) project.set(id, "de", "x");
    project.set("help.mail", "en", "Mail");
    await project.save();
    expect(["de/main", "de/more", "en/more"].map((name) => JSON.parse(project.text(`${name}.json`)))).toEqual(
      [
        { translation: { shop: { name: "x" } } },
        { shop: { buy: "x" } },
        { shop: { buy: "Buy at $t(translation:shop.name)" }, help: { faq: "FAQ", mail: "Mail" } },
      ],
    );
  });

  describe.each([
    ["lacks some keys", { "en.json": '{"Save": "Save it"}' }],
    ["has no file", {}],
  ])("with keys as text, where the source locale %s", (_, own) => {
    const settings = { keySeparator: false, nsSeparator: false };
    const files = {
      ...own,
      "de.json": '{"Save": "Sichern", "Hi {{name}}.": "Hallo {{name}}."}',
      "pl.json":
        '{"{{count}} files_one": "1 plik", "{{count}} files_few": "{{count}} pliki", "{{count}} files_many": "{{count}} plików"}',
    };
    const openIt = () =>
      open(files, PATTERN, { syntax: i18next.with({ ...settings, keysAsText: true }), sourceLocale: "en" });

    it("shows the key, as i18next does", async () => {
      const { catalog } = await openIt();
      const peer = peerOf(
        Object.fromEntries(Object.entries(files).map(([path, text]) => [path.slice(0, 2), text])),
        settings,
      );
      const ids = ["Save", "Hi {{name}}.", "{{count}} files"];
      expect(catalog.bundles.map(({ id }) => id)).toEqual(ids);
      for (const id of ids) {
        for (const [lng, count] of ["en", "de", "pl"].flatMap((lng) => [1, 2, 5].map((n) => [lng, n]))) {
          const args = { count, name: "Ada" };
          expect(shownBy(catalog, id, lng, args)).toBe(peer.t(id, { ...args, lng, fallbackLng: "en" }));
        }
      }
      expect([...new Set(checkCatalog(catalog).map(({ rule }) => rule))]).toEqual(["missing-translation"]);
    });

    it("writes a source text only once it is edited", async () => {
      const project = await openIt();
      project.set("Hi {{name}}.", "pl", "Cześć {$name}.");
      await project.save();
      expect(["en.json", "de.json"].map(project.text)).toEqual([files["en.json"], files["de.json"]]);
      expect(project.text("pl.json")).toContain('"Hi {{name}}.": "Cześć {{name}}."');
      project.set("Hi {{name}}.", "en", "Hello {$name}.");
      await project.save();
      expect(JSON.parse(project.text("en.json"))).toMatchObject({ "Hi {{name}}.": "Hello {{name}}." });
      expect(project.text("de.json")).toBe(files["de.json"]);
    });
  });

  it("converts in place to a syntax that has neither namespaces in files nor keys as text", async () => {
    const syntax = i18next.with({ namespacesInFiles: true, returnEmptyString: false });
    const project = await open({ "en.json": '{"translation": {"Hi {{name}}": ""}}' }, PATTERN, { syntax });
    await project.save({ syntax: mf2 });
    expect(JSON.parse(project.text("en.json"))).toEqual({ "Hi {{name}}": "Hi {$name}" });
  });
});

describe("i18next-icu", () => {
  const peerFor = (lng, translation, options) => {
    const peer = createInstance().use(ICU);
    peer.init({ ...QUIET, lng, resources: { [lng]: { translation } }, ...options });
    return peer;
  };

  it("has the markup that Trans renders", () => {
    const source = "Read <0>{n, plural, one {this <1>page</1>} other {these}}</0><br/>now";
    const components = [createElement("a"), createElement("b")];
    const i18n = peerFor("en", { a: source.replaceAll(/<\/?1>/g, "") });
    const html = renderToStaticMarkup(
      createElement(Trans, { i18n, i18nKey: "a", values: { n: 2 }, components }),
    );
    expect(html).toBe("Read <a>these</a><br/>now");
    expect(serializeMessage(parseMessage(source, { syntax: i18nextIcu }), { onError() {} })).toContain(
      "one {{Read {#_0}this {#_1}page{/_1}{/_0}{#br/}now}}",
    );
  });

  it("shows generated messages as the plugin does, also after they are written anew", () => {
    const sources = icuSources.map((source) => source.replaceAll("<b>", "<0>").replaceAll("</b>", "</0>"));
    fc.assert(
      fc.property(sources, fc.constantFrom("en", "pl", "ar"), fc.nat(12), (source, locale, n) => {
        const errors = [];
        const options = { syntax: i18nextIcu, onError: (error) => errors.push(error) };
        const message = parseMessage(source, options);
        fc.pre(source !== "" && errors.length === 0);
        const written = serializeMessage(message, options);
        const peer = peerFor(locale, { source, written });
        const args = { n, m: 2, s: "«s»", g: "x", h: "z" };
        expect(formatWithTags(message, locale, args)).toBe(peer.t("source", args));
        if (errors.length === 0 && written) expect(peer.t("written", args)).toBe(peer.t("source", args));
      }),
    );
  });

  it("shows a string with i18next's own placeholder as it is, and warns", async () => {
    const translation = { a: "It's {{path}}, {n}" };
    const { catalog } = await open({ "en.json": JSON.stringify(translation) }, PATTERN, {
      syntax: i18nextIcu,
    });
    const args = { path: "p", n: 1 };
    expect(shownBy(catalog, "a", "en", args)).toBe(peerFor("en", translation).t("a", args));
    expect(checkCatalog(catalog)).toMatchObject([{ rule: "literal-placeholder", severity: "warning" }]);
  });

  it("has no plural keys and no nesting, and takes i18next's settings for keys", async () => {
    const translation = { a_one: "x", a_other: "$t(a_one)", "Hi {name}": "" };
    const settings = { returnEmptyString: false, keySeparator: false };
    const fs = (await open({ "en.json": JSON.stringify({ translation }) }, PATTERN)).fs;
    const syntax = i18nextIcu.with({ ...settings, namespacesInFiles: true });
    const catalog = await readCatalog({ pathPattern: PATTERN, fs, syntax });
    const peer = peerFor("en", translation, settings);
    expect(catalog.bundles.map(({ id }) => [id, shownBy(catalog, id, "en", { name: "Ada" })])).toEqual(
      Object.keys(translation).map((key) => [key, peer.t(key, { name: "Ada" })]),
    );
  });
});

describe("the commands", () => {
  const config = (syntaxOptions) => ({
    pathPattern: PATTERN,
    sourceLocale: "en",
    syntax: "i18next",
    syntaxOptions,
    check: { sources: ["."] },
  });
  const HEAD = 'import { t } from "i18next";';

  it("add, rename and prune within a file's namespaces", async () => {
    const { run, files } = await workIn(
      {
        "en.json": { translation: { hi: "Hi", old: "Old" }, shop: { buy: "Buy $t(translation|hi)" } },
        "de.json": { translation: { hi: "Hallo", gone: "Weg" }, shop: { buy: "Kauf" } },
        "a.js": `${HEAD} t("hi"); t("shop|buy"); t("shop|sell");`,
      },
      config({ namespacesInFiles: true, nsSeparator: "|" }),
    );
    for (const line of [
      "add shop.sell Sell",
      "rename hi hello",
      "rename shop.buy shop.get",
      "prune --unused",
      "fmt --sort",
    ])
      expect(await run(line)).toMatchObject({ status: 0 });
    expect([
      JSON.parse((await files())["en.json"]),
      JSON.parse((await files())["de.json"]),
      (await files())["a.js"],
    ]).toEqual([
      { translation: { hello: "Hi" }, shop: { get: "Buy $t(translation|hello)", sell: "Sell" } },
      { translation: { hello: "Hallo" }, shop: { get: "Kauf" } },
      `${HEAD} t("hello"); t("shop|get"); t("shop|sell");`,
    ]);
  });

  it("prune a key that is its own source text", async () => {
    const { run, files } = await workIn(
      {
        "en.json": { "Go on": "" },
        "de.json": { "Go on": "Weiter", "Stop it": "Halt", "Old one": "Alt" },
        "a.js": `${HEAD} t("Go on"); t("Stop it");`,
      },
      config({ keysAsText: true, returnEmptyString: false }),
    );
    expect(await run("prune --unused")).toMatchObject({ status: 0 });
    expect([JSON.parse((await files())["en.json"]), JSON.parse((await files())["de.json"])]).toEqual([
      { "Go on": "" },
      { "Go on": "Weiter", "Stop it": "Halt" },
    ]);
  });
});
