/** With no option set, a bundle shows what its library shows: in `format`, in both kinds of compiled output, and from `.mf2`. */

import "@angular/compiler";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { setupI18n } from "@lingui/core";
import { compileMessage } from "@lingui/message-utils/compileMessage";
import { TranslateDefaultParser } from "@ngx-translate/core";
import { createInstance } from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { createMessageBundle, createTranslator, format, formatToParts } from "mf2kit";
import * as syntaxes from "mf2kit/syntax";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Trans } from "react-i18next";
import { describe, expect, it } from "vitest";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { fingerprintOfText } from "../src/project/lock/fingerprint.ts";
import { compareWithLock } from "../src/project/lock/index.ts";
import { importModule } from "./support/bundle-modules.ts";
import { open } from "./support/catalogs.ts";
import { check } from "./support/check.ts";
import { workIn } from "./support/commands.ts";
import { compileAndLoad } from "./support/compiled.ts";
import { compileCatalog } from "./support/generate.ts";
import { peerOf } from "./support/vue.ts";

const { angular, chrome, fluent, flutter, i18next, icu, inlang, lingui, mf2, printf, vue } = syntaxes;

const NO_BIDI = { bidiIsolation: "none" };

/** Gives a function that shows `m` in each way that there is, and fails unless they agree. */
async function showerOf(files, pathPattern, options, locale = "en") {
  const app = await open(files, pathPattern, options);
  await app.save({ pathPattern: "out/{locale}.mf2", syntax: mf2, onError() {} });
  const converted = await open(Object.fromEntries(app.files), "out/{locale}.mf2", {
    sourceLocale: options?.sourceLocale,
  });
  const modules = compileCatalog(app.catalog);
  const lists = [
    app.catalog.bundles,
    converted.catalog.bundles,
    Object.values(await importModule(modules, "index.js")),
    (await importModule(modules, `locales/${locale}.js`)).default,
  ];
  const { m } = compileAndLoad(app.catalog, NO_BIDI);
  return (args, id = "m") => {
    const text = m[id](locale, args);
    expect(lists.map((bundles) => createTranslator(bundles, locale, NO_BIDI)(id, args))).toEqual(
      lists.map(() => text),
    );
    return text;
  };
}

const inJson = (keys, syntax, locale = "en") =>
  showerOf(
    { [`${locale}.json`]: JSON.stringify(keys) },
    "{locale}.json",
    { syntax, sourceLocale: locale },
    locale,
  );

function startI18next(translation, lng = "en") {
  const instance = createInstance();
  const interpolation = { escapeValue: false };
  instance.init({
    lng,
    initAsync: false,
    showSupportNotice: false,
    interpolation,
    resources: { [lng]: { translation } },
  });
  return instance;
}

const NUMBERS = [0, 1, 2026, -1234.5, 1e21];
const DATE = new Date("2026-03-01T12:00:00Z");
const OTHER_VALUES = [true, false, [1200, "a"], { a: [1] }, new URL("a:b"), DATE];

describe("bare values", () => {
  it.each(["en", "de", "fa"])("show as in i18next, in %s", async (locale) => {
    const keys = {
      m: "Since {{x}}",
      n_one: "{{count}} file",
      n_other: "{{count}} or {{count, number}} files",
    };
    const [show, peer] = [await inJson(keys, i18next, locale), startI18next(keys, locale)];
    for (const x of [...NUMBERS, ...OTHER_VALUES, null]) expect(show({ x })).toBe(peer.t("m", { x }));
    for (const count of [1, 1200, 2.5]) expect(show({ count }, "n")).toBe(peer.t("n", { count }));
  });

  it.each(["en", "de", "fa"])("show as in FormatJS, in %s", async (locale) => {
    const keys = { m: "Since {x}", n: "{n, plural, one {{n} file} other {{n} or # files}}" };
    const show = await inJson(keys, icu, locale);
    const peer = (id, args) => new IntlMessageFormat(keys[id], locale).format(args);
    for (const x of [...NUMBERS, null, false]) expect(show({ x })).toBe(peer("m", { x }));
    for (const n of [1, 1200, 2.5]) expect(show({ n }, "n")).toBe(peer("n", { n }));
  });

  it("show as in Lingui", async () => {
    const show = await inJson({ m: "Since {x}" }, lingui);
    const peer = setupI18n({ locale: "en", messages: { en: { m: compileMessage("Since {x}") } } });
    for (const x of [...NUMBERS, ...OTHER_VALUES, null]) expect(show({ x })).toBe(peer._("m", { x }));
  });

  it("show as in vue-i18n", async () => {
    const keys = { m: "Since {x}" };
    const [show, peer] = [await inJson(keys, vue), peerOf({ en: keys })];
    for (const x of [...NUMBERS, ...OTHER_VALUES, null]) expect(show({ x })).toBe(peer("m", "en", { x }));
  });

  it("show as in ngx-translate", async () => {
    const m = "Since {{x}}";
    const [show, peer] = [await inJson({ m }, syntaxes.ngxTranslate), new TranslateDefaultParser()];
    for (const x of [...NUMBERS, ...OTHER_VALUES]) expect(show({ x })).toBe(peer.interpolate(m, { x }));
  });

  it("leave an object in parts as it is, though its string would be JSON", async () => {
    const { catalog } = await open(
      { "en.mf2": "@mf2kit-bare-objects json\n---\nm = {#b}{$x}\n" },
      "{locale}.mf2",
    );
    const { m } = compileAndLoad(catalog, NO_BIDI);
    const x = {};
    x.self = x;
    for (const parts of [m.m.parts("en", { x }), formatToParts(catalog.bundles[0], "en", { x }, NO_BIDI)])
      expect(parts[1]).toMatchObject({ type: "unknown", value: x });
    expect(m.m("en", { x: [1] })).toBe("[\n  1\n]");
  });

  it.each([
    ["{x}", vue],
    ["{x}", inlang],
    ["{x}", syntaxes.i18nextIcu],
    ["{$x}", angular],
    ["{x, plural, one {a} other {{x}}}", angular],
    ["{x, plural, other{{x}}}", flutter],
    ["%(x)s", printf],
    ["$1", chrome],
  ])("leave the number in %s as it is", (en, syntax) => {
    const bundle = createMessageBundle({ id: "m", syntax, messages: { en } });
    expect(format(bundle, "en", { x: 2026, 0: 2026 })).toBe("2026");
    expect(format(bundle, "en", { x: 2026, 0: 2026 }, { bareNumbers: "localized" })).toBe("2,026");
  });

  it("show as in Ruby", async () => {
    const show = await showerOf({ "en.yml": 'en:\n  m: "Since %{x}"\n' }, "{locale}.yml", {
      variableReferencePattern: ["%{", "}"],
    });
    expect([show({ x: 2026 }), show({ x: null })]).toEqual(["Since 2026", "Since "]);
  });

  it("follow each entry's flag in one PO file, and leave a plural's count in Latin digits", async () => {
    const po = `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n > 1);\\n"\n
#, python-format\nmsgid "%(count)s a"\nmsgid_plural "%(count)s b"\nmsgstr[0] "%(count)s c"\nmsgstr[1] "%(count)s d"\n
#, java-format\nmsgid "{0} e"\nmsgstr "{0} f"\n`;
    const { catalog } = await open({ "fa.po": po }, "{locale}.po");
    const modules = compileCatalog(catalog);
    const { m } = compileAndLoad(catalog, NO_BIDI);
    const lists = [
      catalog.bundles,
      Object.values(await importModule(modules, "index.js")),
      (await importModule(modules, "locales/fa.js")).default,
    ];
    for (const t of [
      ...lists.map((list) => createTranslator(list, "fa", NO_BIDI)),
      (id, args) => m[id]("fa", args),
    ])
      expect([t("%(count)s a", { count: 1200 }), t("{0} e", [1200])]).toEqual(["1200 d", "۱٬۲۰۰ f"]);
  });

  it("stay as MF2 has them in MF2", async () => {
    const show = await inJson({ m: "{$x}{#br/}" }, mf2);
    expect([show({ x: 2026 }), show({ x: null })]).toEqual(["2,026", "{$x}"]);
  });

  it("give way to compile's option, in rare shapes too", async () => {
    const keys = { m: "{x}", rare: "{x} {y, number, ::scale/10}" };
    const { catalog } = await open({ "en.json": JSON.stringify(keys) }, "{locale}.json", { syntax: icu });
    const { m } = compileAndLoad(catalog, { bareNumbers: "localized" });
    expect([m.m("en", { x: 2026 }), m.rare("en", { x: 2026, y: 1 })]).toEqual(["2,026", "2,026 10"]);
  });

  it("take a translator's default for null, if it has one", () => {
    const bundle = createMessageBundle({ id: "m", syntax: icu, messages: { en: "{a}|{b}" } });
    expect(createTranslator([bundle], "en", { defaults: { a: "A" } })("m", { a: null, b: null })).toBe("A|");
  });
});

describe("br", () => {
  it.each([
    ["One<br/>Two <b>x</b>", i18next],
    ["One<br>Two <b>x</b>", i18next],
    ['One<br class="a" />Two x', i18next],
    ["One<br>Two x", syntaxes.i18nextIcu],
    ["One<br></br>Two <b>x</b>", icu],
    ["One<br/>Two <0>x</0>", lingui],
    ["One<br>Two <b>x</b>", fluent],
    ["One{$LINE_BREAK}Two x", angular],
  ])("leaves a line break for %s, and stays markup in parts", async (m, syntax) => {
    expect((await inJson({ m }, syntax))()).toBe("One\nTwo x");
    const [, part] = formatToParts(createMessageBundle({ id: "m", syntax, messages: { en: m } }), "en");
    expect(part).toMatchObject({ type: "markup", name: "br" });
  });

  it("is found in a lock that has it as text", async () => {
    const [en, de] = ["One<br>Two", "Eins<br>Zwei"];
    const record = { source: fingerprintOfText(en), translation: fingerprintOfText(de), isMachine: true };
    const statusWith = async (source) => {
      const { catalog } = await check(source, de, { syntax: i18next });
      return compareWithLock(indexCatalog(catalog), new Map([["de", new Map([["m", [record]]])]])).statusOf(
        "m",
        "de",
      );
    };
    expect(await statusWith(en)).toMatchObject({ isOutdated: false, isMachine: true });
    expect(await statusWith("One<br>Three")).toMatchObject({ isOutdated: true });
  });
});

describe("counts", () => {
  it.each([
    "{ $n ->\n [0] none\n [1] exact\n [one] one\n *[other] other\n } { $n }",
    "{ $n ->\n [one] one\n [few] few\n *[many] many\n }",
    "{ $n ->\n [1] exact\n [all] all\n *[other] other\n }",
  ])("that are strings select as in Fluent: %s", async (pattern) => {
    const text = `m = ${pattern}\n`;
    const show = await showerOf({ "en.ftl": text }, "{locale}.ftl");
    const peer = new FluentBundle("en", { useIsolating: false });
    peer.addResource(new FluentResource(text));
    for (const n of [0, 1, 1200, "0", "1", "1200", "one", "few", "all", ""])
      expect(show({ n }), `${typeof n} ${n}`).toBe(peer.formatPattern(peer.getMessage("m").value, { n }));
  });

  it("that are strings select as in Fluent where a term is given them, in compiled output too", async () => {
    const given = ['"one"', '"1"', "1", '"1200"', "1200"];
    const term = "-t = { $n ->\n [1] exact\n [one] one\n *[other] other\n } { $n }\n";
    const text = term + given.map((n, index) => `m${index} = { -t(n: ${n}) }\n`).join("");
    const peer = new FluentBundle("en", { useIsolating: false });
    peer.addResource(new FluentResource(text));
    const { catalog } = await open({ "en.ftl": text }, "{locale}.ftl");
    const { m } = compileAndLoad(catalog);
    const t = createTranslator((await importModule(compileCatalog(catalog), "locales/en.js")).default, "en");
    for (const id of given.map((_, index) => `m${index}`)) {
      const expected = peer.formatPattern(peer.getMessage(id).value);
      expect([m[id]("en"), t(id)]).toEqual([expected, expected]);
    }
  });

  // The rules of Dart's intl for whole numbers, whose `%` is never negative.
  const mod = (n, by) => ((n % by) + by) % by;
  const isFew = (n) => mod(n, 10) >= 2 && mod(n, 10) <= 4 && (mod(n, 100) < 12 || mod(n, 100) > 14);
  it.each([
    ["en", (n) => (n === 1 ? "one" : "other")],
    ["fr", (n) => (n === 0 || n === 1 ? "one" : "other")],
    ["ru", (n) => (mod(n, 10) === 1 && mod(n, 100) !== 11 ? "one" : isFew(n) ? "few" : "many")],
    ["pl", (n) => (n === 1 ? "one" : isFew(n) ? "few" : "many")],
  ])("that are negative select as in Dart, in %s", async (locale, rule) => {
    const m = "{n, plural, one{one} few{few} many{many} other{other}} {n}";
    const show = await inJson({ m }, flutter, locale);
    for (let n = -125; n <= 25; n++) expect(show({ n })).toBe(`${rule(n)} ${n}`);
  });

  // Its `i` is the rounded number, where CLDR's is the whole part.
  const round = (n) => Math.sign(n) * Math.round(Math.abs(n));
  it.each([
    ["en", () => false],
    ["fr", (i) => i === 0 || i === 1],
    ["da", (i) => i === 0 || i === 1],
    ["hi", (i) => i === 0],
    ["he", (i) => i === 0],
  ])("that are fractions select as in Dart, in %s", async (locale, isOne) => {
    const show = await inJson({ m: "{n, plural, one{one} other{other}}" }, flutter, locale);
    for (const n of [-1.5, -0.5, -0.25, 0.25, 0.5, 0.75, 1.25, 1.5, 1.75, 2.5])
      expect(show({ n }), `${n}`).toBe(isOne(round(n)) ? "one" : "other");
  });

  it.each([
    ["ru", [2.5, 4.5, -1], "1 2 2"],
    ["fr", [1.5, -5], "0 0"],
    ["ro", [101, 102, 1.5], "2 1 2"],
  ])("select as in Polyglot, in %s", async (locale, counts, forms) => {
    const show = await inJson({ m: "0 |||| 1 |||| 2" }, syntaxes.polyglot, locale);
    expect(counts.map((smart_count) => show({ smart_count })).join(" ")).toBe(forms);
  });
});

describe("a < in text", () => {
  it.each(["<b>a</b> < b", "<b>1 <2</b>", "x<br/>y <3", "<b>a</b> <Enter>", "<b>a</b> > b", "a<br>b"])(
    "is reported in %s if Trans garbles it",
    async (m) => {
      const props = { i18n: startI18next({ m }), i18nKey: "m", components: { b: createElement("b") } };
      const isGarbled = renderToStaticMarkup(createElement(Trans, props)).includes("&amp;lt;");
      const { diagnostics } = await check(m, m, { syntax: i18next });
      expect(diagnostics.map(({ rule }) => rule)).toEqual(
        isGarbled ? ["i18next-quirk", "i18next-quirk"] : [],
      );
    },
  );

  it("is reported under i18next-icu too", async () => {
    const { diagnostics } = await check("<b>a</b> b", "<b>a</b> < b", { syntax: syntaxes.i18nextIcu });
    expect(diagnostics.map(({ rule }) => rule)).toEqual(["i18next-quirk"]);
  });

  it("is left alone in a message with no tags", async () => {
    expect((await check("a < b", "a < b", { syntax: i18next })).diagnostics).toEqual([]);
  });
});

describe("the commands", () => {
  const start = () =>
    workIn(
      { "en.json": { m: "Since {x}" }, "de.json": { m: "Seit {x}" } },
      { pathPattern: "{locale}.json", syntax: "icu" },
    );

  it("format an id and a text as their library does", async () => {
    const { run } = await start();
    expect((await run("format m x=2026")).output).toBe("Since 2026\n");
    expect((await run("format {x} x=2026 --syntax icu")).output).toBe("2026\n");
  });

  it("keep the defaults in .mf2 files, and say where they are lost or gained", async () => {
    const { run, files } = await start();
    expect((await run("convert {locale}.json a/{locale}.mf2 --from icu --to mf2")).output).not.toContain(
      "2026",
    );
    expect((await files())["a/de.mf2"]).toMatch(
      /^@locale de\n@mf2kit-bare-numbers raw\n(@mf2kit-.*\n)*---\n\nm = Seit/,
    );
    expect((await run("convert a/{locale}.mf2 b/{locale}.json --from mf2 --to icu")).output).not.toContain(
      "2026",
    );
    expect((await run("convert a/{locale}.mf2 c/{locale}.json --from mf2 --to mf2")).output).toContain(
      "was 2026, and is now 2,026",
    );
    expect((await run("convert c/{locale}.json d/{locale}.json --from mf2 --to icu")).output).toContain(
      "was 2,026, and is now 2026",
    );
  });
});

describe("the frontmatter", () => {
  const RAW = "@locale en\r\n@mf2kit-bare-numbers raw \r\n---\r\nm = {$x}\r\n";

  it("stays as it is in a save, and goes to a new locale", async () => {
    const app = await open({ "en.mf2": RAW }, "{locale}.mf2");
    app.set("m", "de", "{$x}!");
    app.set("n", "en", "New");
    await app.save();
    expect(app.text("en.mf2")).toBe(`${RAW}n = New\r\n`);
    expect(app.text("de.mf2")).toContain("\r\n@mf2kit-bare-numbers raw\r\n---");
  });

  it("loses a default when other bundles are written over it", async () => {
    const app = await open({ "en.json": '{"m":"{$x}"}', "en.mf2": RAW }, "{locale}.json");
    await app.save({ pathPattern: "{locale}.mf2" });
    expect(app.text("en.mf2")).toBe("@locale en\r\n---\r\nm = {$x}\r\n");
  });

  it("has its mistyped value reported", async () => {
    const { catalog } = await open({ "en.mf2": RAW.replace("raw", "row") }, "{locale}.mf2");
    expect(catalog.diagnostics).toMatchObject([
      { line: 2, message: expect.stringContaining("can only be raw") },
    ]);
  });
});
