import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { createTranslator, parseMessage, serializeMessage } from "mf2kit";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { angular, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { openTranslations } from "../src/tools/translate/save.ts";
import { localize, readWithAngular, resolveIcu, showWithMarkup } from "./support/angular.ts";
import { importModule } from "./support/bundle-modules.ts";
import { open, outline } from "./support/catalogs.ts";
import { compileAndLoad } from "./support/compiled.ts";
import { compileCatalog } from "./support/generate.ts";
import { describeWithData } from "./support/public-data.ts";

const VALUES = [0, 1, 2, 5, 22, 1].map((count, index) => ({
  VAR_PLURAL: count,
  VAR_PLURAL_1: index % 4,
  VAR_SELECT: ["a", "b c", "z"][index % 3],
}));

/** Expects a file's messages to show as in Angular, and counts them. */
function compare(xml, { bundles }, locale) {
  const { translations, errors } = readWithAngular(xml);
  expect(errors).toEqual([]);
  const own = bundles.filter(({ messages }) => messages.some((message) => message.locale === locale));
  for (const bundle of own) {
    const text = localize(translations[bundle.id]);
    for (const args of text.includes("{") ? VALUES : [{}])
      expect(showWithMarkup(bundle, locale, args), `${bundle.id} ${text}`).toBe(
        resolveIcu(text, locale, args),
      );
  }
  return own.length;
}

async function throughMf2(project) {
  await project.save({ pathPattern: "{locale}.mf2", syntax: mf2 });
  return readCatalog({ pathPattern: "{locale}.mf2", fs: project.fs });
}

const FILES = {
  1.2: (source, target) =>
    `<xliff version="1.2"><file source-language="en" original="ng2.template"><body><trans-unit id="a"><source>${source}</source><target>${target}</target></trans-unit></body></file></xliff>`,
  "2.0": (source, target) =>
    `<xliff version="2.0" srcLang="en"><file id="ngi18n" original="ng.template"><unit id="a"><segment><source>${source}</source><target>${target}</target></segment></unit></file></xliff>`,
};

function contents(version) {
  const ph = (name) => (version === "1.2" ? `<x id="${name}"/>` : `<ph id="0" equiv="${name}"/>`);
  const pair = (start, end, inner) =>
    version === "1.2"
      ? ph(start) + inner + ph(end)
      : `<pc id="1" equivStart="${start}" equivEnd="${end}">${inner}</pc>`;
  const leaf = fc.constantFrom(
    ...["x", " ", "it's", "''", "#", "&lt; ", "&amp; ", "\n", "é😀", "$", "|", "&#92;", "&quot;"],
    ...["INTERPOLATION", "INTERPOLATION_1", "LINE_BREAK", "TAG_IMG_1", "ICU", "START_DATE"].map(ph),
  );
  const run = fc.array(leaf, { maxLength: 3 }).map((pieces) => pieces.join(""));
  const inline = fc.oneof(
    run,
    fc
      .tuple(run, run)
      .map(([a, b]) =>
        pair("START_LINK_1", "CLOSE_LINK", a + pair("START_TAG_MAT-ICON", "CLOSE_TAG_MAT-ICON", b)),
      ),
  );
  const selection = (name, type, keys, branch) =>
    fc
      .array(fc.tuple(fc.constantFrom(...keys), branch), { minLength: 1, maxLength: 4 })
      .map(
        (branches) => `{${name}, ${type}, ${branches.map(([key, text]) => `${key} {${text}}`).join(" ")}}`,
      );
  const plural = (name, branch) =>
    selection(name, "plural", ["=0", "=1", "2", "one", "few", "other"], branch);
  const select = (branch) => selection("VAR_SELECT", "select", ["a", "b c", "other"], branch);
  const inner = fc.tuple(run, plural("VAR_PLURAL_1", inline)).map((pieces) => pieces.join(""));
  return fc.oneof(
    inline,
    plural("VAR_PLURAL", fc.oneof(inline, select(inline))),
    select(fc.oneof(inline, inner)),
  );
}

describe.each(Object.keys(FILES))("XLIFF %s", (version) => {
  it("shows an empty target as Angular does, and keeps it a gap", async () => {
    const xml = FILES[version]("x", "");
    const project = await open({ "pl.xlf": xml }, "{locale}.xlf");
    expect(compare(xml, project.catalog, "pl")).toBe(1);
    expect(compileAndLoad(project.catalog).m.a("pl")).toBe("");
    const { default: bundles } = await importModule(compileCatalog(project.catalog), "locales/pl.js");
    expect(createTranslator(bundles, "pl")("a")).toBe("");
    expect(checkCatalog(project.catalog)).toMatchObject([
      { rule: "empty-translation", message: expect.stringContaining("nothing shows") },
    ]);
    expect(openTranslations(indexCatalog(project.catalog)).needsOf("pl")).toEqual([
      { id: "a", state: "missing" },
    ]);
    await project.save();
    expect(project.text("pl.xlf")).toBe(xml);
  });

  it("shows generated messages as Angular does, also once they are written anew from MF2", async () => {
    await fc.assert(
      fc.asyncProperty(contents(version).filter(Boolean), async (target) => {
        const xml = FILES[version]("x", target);
        const project = await open({ "pl.xlf": xml }, "{locale}.xlf");
        expect(compare(xml, project.catalog, "pl")).toBe(1);
        const blank = await open({ "pl.xlf": FILES[version]("x", "") }, "{locale}.xlf");
        const message = project.catalog.bundles[0].messages[1];
        blank.set("a", "pl", serializeMessage(message));
        await blank.save();
        if (serializeMessage(message) !== "") compare(blank.text("pl.xlf"), project.catalog, "pl");
      }),
    );
  });

  it.each([
    'a < b && c > d ]]> &amp; "q" \r it\'s \\{\\{x\\}\\} \\}',
    ".input {$VAR_PLURAL :number} .match $VAR_PLURAL 1 {{ <b>\\{x\\}</b> &amp;}} * {{{#b}{$PH}{/b}{#br/}}}",
    "{#b}a{#i}b{/b}c{/i}",
  ])("keeps text as text: %j", async (source) => {
    const project = await open({ "pl.xlf": FILES[version]("x", "y") }, "{locale}.xlf");
    project.set("a", "pl", source);
    await project.save();
    expect(compare(project.text("pl.xlf"), project.catalog, "pl")).toBe(1);
  });
});

const toMf2 = (source) => serializeMessage(parseMessage(source, { syntax: angular })).replaceAll("\n", " ");

it.each([
  ["{$START_LINK}a{$CLOSE_LINK}{$START_LINK_1}b{$CLOSE_LINK}", "{#a}a{/a}{#a_1}b{/a_1}"],
  ["{$START_BLOCK_IF}{$TAG_IMG}{$CLOSE_BLOCK_IF}", "{#block_if}{#img/}{/block_if}"],
  ["{$START_DATE} {$TAG_NAME} {$LINK} '{$PH}'", "{$START_DATE} {$TAG_NAME} {$LINK} '{$PH}'"],
  ["{VAR_SELECT, select, a { #}}", ".input {$VAR_SELECT :string} .match $VAR_SELECT a {{#}} * {{}}"],
])("reads %s", (source, expected) => expect(toMf2(source)).toBe(expected));

it.each([
  ["a {b} c", "begins no placeholder"],
  ["{n, selectordinal, other {}}", "only plural and select"],
  ["{n, plural, offset:1 other {}}", "no offset"],
  ["{n, plural, other {a", "never closed"],
  ["{n, select, a {".repeat(101), "nested over 100"],
])("keeps %j as text, and says why", (source, cause) => {
  const errors = [];
  const message = parseMessage(source, { syntax: angular, onError: (error) => errors.push(error.message) });
  expect([message.variants[0].pattern, errors]).toEqual([
    [{ type: "text", value: source }],
    [expect.stringContaining(cause)],
  ]);
});

it.each([
  ["{$n :number}", "{$n}", "its format"],
  ["{#icon/}", "{$START_TAG_ICON}{$CLOSE_TAG_ICON}", "empty pair"],
  ["{$LINE_BREAK}", "{$line_break}", "renamed"],
  ["\\{$x\\}", "｛$x}", 'its "{"'],
  ["a\u0001", "a", "controls"],
  ["{#a}{/a_1}", "{$START_LINK}{$CLOSE_LINK}", "away from its partner"],
  [".input {$n :number select=ordinal} .match $n one {{st}} * {{th}}", "th", "the key one"],
])("reports what is lost of %j", (source, nearest, loss) => {
  const errors = [];
  const written = serializeMessage(parseMessage(source), {
    syntax: angular,
    onError: (error) => errors.push(error.message),
  });
  expect([written, errors]).toEqual([nearest, [expect.stringContaining(loss)]]);
});

it("warns of a selector that no template fills in", async () => {
  const { catalog } = await open({ "pl.xlf": FILES[1.2]("{n, plural, other {a}}", "b") }, "{locale}.xlf");
  expect(checkCatalog(catalog)).toMatchObject([{ rule: "literal-placeholder", locale: "en" }]);
});

describeWithData("MF2_CATALOGS", "duplicati", (root) => {
  const files = Object.fromEntries(
    ["messages.cs.xlf", "messages.pl.xlf"].map((name) => [
      name,
      readFileSync(join(root, "duplicati", name), "utf8"),
    ]),
  );

  it("saves byte for byte, and changes one line for one edit", async () => {
    const project = await open(files, "messages.{locale}.xlf");
    await project.save({ pathPattern: "copy.{locale}.xlf" });
    expect([project.text("copy.cs.xlf"), project.text("copy.pl.xlf")]).toEqual(Object.values(files));
    const { id, messages } = project.catalog.bundles.find((bundle) => bundle.messages.length === 3);
    project.set(id, "pl", `EDITED${serializeMessage(messages[2])}`);
    await project.save();
    expect(project.text("messages.pl.xlf").split("EDITED")).toHaveLength(2);
    expect(Object.keys(files).map((name) => project.text(name).replace("EDITED", ""))).toEqual(
      Object.values(files),
    );
  });

  it("shows each message as Angular does, before and after conversion, and back in XLIFF", async () => {
    const project = await open(files, "messages.{locale}.xlf");
    const converted = await throughMf2(project);
    const back = await open(Object.fromEntries(project.files), "{locale}.mf2");
    await back.save({ pathPattern: "back.{locale}.xlf", syntax: angular });
    const counts = ["cs", "pl"].map((locale) => {
      compare(back.text(`back.${locale}.xlf`), project.catalog, locale);
      return compare(files[`messages.${locale}.xlf`], project.catalog, locale);
    });
    // With no target, Angular reads the source.
    const sources = files["messages.pl.xlf"].replace(/<target>.*?<\/target>/gs, "");
    const ids = readWithAngular(sources).translations;
    counts.push(compare(sources, { bundles: project.catalog.bundles.filter(({ id }) => id in ids) }, "en"));
    expect(Math.min(...counts)).toBeGreaterThan(100);
    expect(outline(converted)).toEqual(outline(project.catalog));
  });
});
