/** Angular's files as a catalog: the template, and what Angular makes of what we save. */

import { SimpleJsonTranslationParser } from "@angular/localize/tools";
import { createTranslator, parseMessage, serializeMessage } from "mf2kit";
import { checkCatalog } from "mf2kit/catalog";
import { angular, fluent, icu, inlang } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { compareWithLock } from "../src/project/lock/index.ts";
import { refreshLock } from "../src/project/lock/refresh.ts";
import { openTranslations } from "../src/tools/translate/save.ts";
import { localize, readWithAngular, resolveIcu } from "./support/angular.ts";
import { open, outline } from "./support/catalogs.ts";
import { setUp } from "./support/set-up.ts";

const v1 = (source, target) =>
  `<xliff version="1.2"><file source-language="en" original="ng2.template"><body><trans-unit id="a" resname="other"><source>${source}</source>${target ? `<target>${target}</target>` : ""}</trans-unit></body></file></xliff>`;
const v2 = (segments) =>
  `<xliff version="2.0" srcLang="en"><file id="ngi18n" original="ng.template"><unit id="a">${segments}</unit></file></xliff>`;
const findings = ({ catalog }) => checkCatalog(catalog).map(({ rule, locale }) => `${rule} ${locale}`);
const shown = (xml, args) => resolveIcu(localize(readWithAngular(xml).translations.a), "de", args);

describe("the template", () => {
  const PATTERN = ["messages.{locale}.xlf", { path: "messages.xlf", locale: "en" }];
  const openWith = (template, en, de = v1("Save", "Speichern")) =>
    open({ "messages.xlf": template, ...(en && { "messages.en.xlf": en }), "messages.de.xlf": de }, PATTERN);
  const reopen = ({ files }) => open(Object.fromEntries(files), PATTERN);

  it.each([undefined, v1("Save"), v1("Save", "Save"), v1("Save", "Save it")])(
    "counts once it has changed, and outdates the translations: %#",
    async (en) => {
      const project = await openWith(v1("Delete"), en);
      expect(outline(project.catalog)).toEqual({ a: { en: "Delete", de: "Speichern" } });
      expect(findings(project)).toEqual(["outdated-translation de"]);

      project.set("a", "de", "Löschen");
      await project.save();
      expect([project.text("messages.de.xlf"), project.text("messages.en.xlf")]).toEqual([
        v1("Delete", "Löschen"),
        en,
      ]);
      expect(findings(await reopen(project))).toEqual([]);
    },
  );

  it("gives way to a target for its present text, whatever the white space", async () => {
    const project = await openWith(v1(" Save\n"), v1("Save", "Save it"));
    expect([outline(project.catalog).a.en, findings(project)]).toEqual(["Save it", []]);
  });

  it("takes an edit of the source, which a translation of the same save is made from", async () => {
    const project = await openWith(v1("Save"), v1("Save"));
    project.set("a", "en", "Delete");
    project.set("a", "de", "Löschen");
    await project.save();
    const again = await reopen(project);
    expect([outline(again.catalog), findings(again)]).toEqual([{ a: { en: "Delete", de: "Löschen" } }, []]);
  });

  it("outdates a translation until the lock accepts it", async () => {
    const { catalog } = await openWith(v1("Delete"));
    const lock = new Map();
    refreshLock(lock, indexCatalog(catalog), { isWhole: true });
    expect(compareWithLock(indexCatalog(catalog), lock).isOutdated("a", "de")).toBe(true);
    expect(refreshLock(lock, indexCatalog(catalog), { isWhole: true, accepts: () => true }).accepted).toBe(1);
    expect(compareWithLock(indexCatalog(catalog), lock).isOutdated("a", "de")).toBe(false);
  });
});

it("reports a unit with two segments, and joins them when it saves", async () => {
  const xml = v2(
    "<segment><source>One. </source><target>Eins. </target></segment><segment><source>Two.</source><target>Zwei.</target></segment>",
  );
  const project = await open({ "de.xlf": xml }, "{locale}.xlf");
  expect(shown(xml)).toBe("Zwei.");
  expect(checkCatalog(project.catalog)).toContainEqual(
    expect.objectContaining({ locale: "de", message: expect.stringContaining("only the last segment") }),
  );
  project.set("a", "de", "Eins! Zwei.");
  await project.save();
  expect(project.text("de.xlf")).toBe(
    v2("<segment><source>One. Two.</source><target>Eins! Zwei.</target></segment>"),
  );
});

it.each([
  ["CDATA", "<![CDATA[x]]>"],
  ["a brace as a reference", "x &#125;"],
  [
    "marks of sentences",
    '<mrk mtype="seg" mid="1">{VAR_PLURAL, plural, other {x}}</mrk> <mrk mtype="seg" mid="2">y</mrk>',
  ],
])("writes a plural that Angular reads, in the place of %s", async (_, target) => {
  const project = await open({ "de.xlf": v1("x", target) }, "{locale}.xlf");
  project.set("a", "de", ".input {$VAR_PLURAL :number} .match $VAR_PLURAL * {{{$INTERPOLATION} y}}");
  await project.save();
  const { translations, errors } = readWithAngular(project.text("de.xlf"));
  expect([errors, translations.a.messageParts]).toEqual([
    [],
    ["{VAR_PLURAL, plural, other {{INTERPOLATION} y}}"],
  ]);
});

it("reads a branch's references as HTML does, and refuses a tag that is written as text", () => {
  const errors = [];
  const parse = (text) =>
    parseMessage(`{VAR_SELECT, select, other {${text}}}`, {
      syntax: angular,
      onError: (error) => errors.push(error),
    });
  expect(parse("caf&eacute; &copy 1 < 2 &lt;b>").variants[0].pattern).toEqual([
    { type: "text", value: "café © 1 < 2 <b>" },
  ]);
  parse("a <b>b</b>");
  expect(errors).toMatchObject([{ type: "syntax-error", message: expect.stringContaining("HTML tag") }]);
});

it("reports text that Angular would take for a binding", () => {
  expect(() => serializeMessage(parseMessage("\ufffd0\ufffd"), { syntax: angular })).toThrow("controls");
});

it("translates a plural that had ICU's #", async () => {
  const given = { "en.json": JSON.stringify({ a: "{VAR_PLURAL, plural, one {# file} other {# files}}" }) };
  const converted = await open(given, "{locale}.json", { syntax: icu });
  await converted.save({ pathPattern: "{locale}.xlf", syntax: angular });
  const project = await open(Object.fromEntries(converted.files), "{locale}.xlf");
  const [message] = project.catalog.bundles[0].messages;
  const { refused } = await openTranslations(indexCatalog(project.catalog)).save([
    { id: "a", locale: "de", message },
  ]);
  expect([refused, shown(project.text("de.xlf"), { VAR_PLURAL: 2 })]).toEqual([[], "«VAR_PLURAL» files"]);
});

it("cuts off a fraction to find a category, and not to match an exact key", async () => {
  const source = "{VAR_PLURAL, plural, =0 {none} one {a day} other {days}}";
  const { catalog } = await open({ "en.xlf": v1(source) }, "{locale}.xlf");
  const t = createTranslator(catalog.bundles, "en");
  const texts = [0, 0.5, 1, 1.9, 2].map((VAR_PLURAL) => t("a", { VAR_PLURAL }));
  expect(texts).toEqual(["none", "days", "a day", "a day", "days"]);
  const [message] = catalog.bundles[0].messages;
  expect([angular, icu].map((syntax) => serializeMessage(message, { syntax }))).toEqual([source, source]);
});

it.each([fluent, inlang])(
  "writes a plural that cuts off fractions as a plain one in $name",
  async (syntax) => {
    const source = "{VAR_PLURAL, plural, one {a day} other {{VAR_PLURAL} days}}";
    const project = await open({ "en.xlf": v1(source) }, "{locale}.xlf");
    const extension = syntax === fluent ? "ftl" : "json";
    await project.save({ pathPattern: `{locale}.${extension}`, syntax });
    expect(project.text(`en.${extension}`)).toContain("a day");
  },
);

it("shows the fraction of a number that also selects", async () => {
  const source = "{VAR_PLURAL, plural, one {{VAR_PLURAL} day} other {{VAR_PLURAL} days}}";
  const { catalog } = await open({ "en.xlf": v1(source) }, "{locale}.xlf");
  expect(createTranslator(catalog.bundles, "en")("a", { VAR_PLURAL: 1.5 })).toBe("1.5 day");
  const [message] = catalog.bundles[0].messages;
  expect(serializeMessage(message, { syntax: angular })).toBe(source);
  expect(serializeMessage(message, { syntax: icu })).toBe(
    "{VAR_PLURAL, plural, one {{VAR_PLURAL} day} other {{VAR_PLURAL} days}}",
  );
});

describe("what Angular reads beyond XML", () => {
  const openOne = (xml) => open({ "messages.de.xlf": xml }, "messages.{locale}.xlf");
  const X = '<x id="PH"/>';
  const ours = ({ show }) => show("a", "de", { PH: "«PH»" });

  it.each([
    '<x id="PH" equiv-text="<b>"/>',
    '<x id="PH" equiv-text=“n”/>',
    '<x id="PH" equiv-text=“{{ n }}”/>',
    '<x id="PH" equiv-text="{{ a && b }}"/>',
    '<x id=PH id="other"bare />',
    `${X} Tom & Jerry &foo, a < b <3 ]]>`,
    `${X}&nbsp;&eacute;&amp;nbsp;`,
    `${X}<!-- a -- b -->`,
  ])("%s is read as there, with a warning, and keeps its bytes", async (target) => {
    const xml = v1(X, `Hallo ${target}`);
    const project = await openOne(xml);
    expect(ours(project)).toBe(shown(xml));
    expect(checkCatalog(project.catalog)).toMatchObject([
      { rule: "lenient-xml", severity: "warning", line: 1 },
    ]);

    project.set("a", "en", "Hi {$PH}");
    await project.save();
    expect(project.text("messages.de.xlf")).toContain(`>Hallo ${target}</target>`);
  });

  it("keeps a placeholder's spelling through an edit", async () => {
    const pair = (text) =>
      `<pc id="0" equivStart="START_BOLD_TEXT" equivEnd="CLOSE_BOLD_TEXT" dispStart="<b>" dispEnd="</b>">${text}</pc>`;
    const file = (text) =>
      v2(`<segment><source>${pair("Hi")}</source><target>${pair(text)}</target></segment>`);
    const project = await openOne(file("Hallo"));
    project.set("a", "de", "{#b}Servus{/b}");
    await project.save();
    expect(project.text("messages.de.xlf")).toBe(file("Servus"));
  });

  it.each(["&foo;", '<x id="PH" equiv-text="<a href="x">"/>', "<b>"])(
    "%s is refused, as there",
    async (target) => {
      const xml = v1(X, target);
      expect(() => readWithAngular(xml)).toThrow();
      expect(findings(await openOne(xml))).toContain("malformed-file de");
    },
  );

  it("stays strict in any other file", async () => {
    const xml = v1("a", "b & c").replace("ng2.template", "app");
    expect(findings(await openOne(xml))).toContain("malformed-file de");
  });

  it.each(["&#123;a&#125;", "&#x7B;&#123;a, b, c}", "<![CDATA[{a}]]>", `&#123;&#123; ${X} }}`])(
    "%s has braces as text",
    async (target) => {
      const source = `Write {a} or {{b}} ${target.includes(X) ? X : ""}`;
      const project = await openOne(v1(source, target));
      expect(ours(project)).toBe(shown(v1(source, target)));
      expect(project.show("a", "en", { PH: "" })).toBe("Write {a} or {{b}} ");
      expect(checkCatalog(project.catalog).filter(({ severity }) => severity === "error")).toEqual([]);
    },
  );

  it("writes a brace as a reference, and refuses a bare one in a target", async () => {
    const project = await openOne(v1(X, "it&apos;s {a}"));
    expect(findings(project)).toContain("syntax-error de");
    project.set("a", "de", "it's \\{a\\} {$PH}");
    await project.save();
    expect(project.text("messages.de.xlf")).toBe(v1(X, `it&apos;s &#123;a} ${X}`));
    expect(shown(project.text("messages.de.xlf"))).toBe("it's {a} «PH»");
  });
});

describe("Angular's JSON", () => {
  const file = (locale, translations) => JSON.stringify({ locale, translations }, null, 2);

  it("is found by init, with its ids and its source locale", async () => {
    const { config, ids, show } = await setUp({
      "package.json": { dependencies: { "@angular/localize": "^20.0.0" } },
      "src/locale/messages.json": file("fr", { 123: "Salut {$PH}" }),
      "src/locale/messages.de.json": file("de", { 123: "Hallo {$PH}" }),
    });
    expect([config.sourceLocale, ids, show("123", "de", { PH: 2026 })]).toEqual([
      "fr",
      ["123"],
      "Hallo 2026",
    ]);
  });

  it("is saved so that Angular reads it", async () => {
    const project = await open({ "en.json": file("en", { "a.b": "Hi {$PH}" }) }, "{locale}.json", {
      syntax: angular,
    });
    project.set("a.b", "en", "Ho {$PH}");
    project.set("c.d", "en", "New");
    project.set("a.b", "de", "Hallo {$PH}");
    await project.save();
    expect(project.text("en.json")).toBe(file("en", { "a.b": "Ho {$PH}", "c.d": "New" }));
    const { locale, translations } = new SimpleJsonTranslationParser().parse(
      "de.json",
      project.text("de.json"),
    );
    expect([locale, localize(translations["a.b"])]).toEqual(["de", "Hallo «PH»"]);
  });
});
