import fc from "fast-check";
import { expect, it } from "vitest";
import { importSyntax } from "../../libraries/by-name.ts";
import { indexCatalog } from "../../project/catalog-index.ts";
import { openCatalogFiles } from "../../project/open-files.ts";
import { createGenerator } from "./index.ts";

const PARTS = {
  mf2: ["{$a}", "{$constructor}", "{#b}x{/b}", "{#b}{/b}", "{#i}{$a}{/i}"],
  icu: ["{a}", "{constructor}", "<b>x</b>", "<b></b>", "<br></br>", "<i>{a}</i>"],
  lingui: ["{a}", "{0}", "{_0}", "<0>x</0>", "<0></0>", "<1>{0}</1>"],
  i18next: ["{{a}}", "{{count}}", "<0>x</0>", "<0></0>", "<br></br>", "<strong>{{a}}</strong>"],
  "ngx-translate": ["{{a}}", "{{ b }}", "{{a.b}}", "<b>"],
  transloco: ["{{a}}", "{{ b }}", "<b>"],
  polyglot: ["%{a}", "%{smart_count}"],
  vue: ["{a}", "{n}", "{count}"],
  inlang: ["{a}", "{b}"],
  printf: ["%(a)s", "%(b)s"],
};
const TEXTS = ["x", " ", "'", '"', "`", "$", "\\", "{", "<", "&amp;", "#", "\n", "\u2028", "שלום", "\u200f"];
const LOCALES = ["en", "de", "he"];

async function open(name, messages) {
  const textOf = (locale) =>
    JSON.stringify(
      Object.fromEntries(messages.map((strings, id) => [`m${id}`, strings[LOCALES.indexOf(locale)]])),
    );
  const fs = {
    readdir: async () => LOCALES.map((locale) => `${locale}.json`),
    readFile: async (path) => textOf(path.slice(0, 2)),
  };
  return (await openCatalogFiles({ pathPattern: "{locale}.json", syntax: await importSyntax(name), fs }))
    .catalog;
}

it.each(Object.keys(PARTS))("gives the code that the trees give, in %s", async (name) => {
  const piece = fc.oneof(fc.constantFrom(...PARTS[name]), fc.constantFrom(...TEXTS));
  // A translation mostly has its source's parts, in another order and with other text.
  const strings = fc.array(piece, { maxLength: 5 }).chain((pieces) => {
    const translation = fc.tuple(fc.shuffledSubarray(pieces), piece).map((all) => all.flat().join(""));
    return fc.tuple(fc.constant(pieces.join("")), translation, translation);
  });
  const agrees = async (messages) => {
    const catalog = await open(name, messages);
    // A copy has no files behind it.
    const trees = indexCatalog(structuredClone(catalog.view()));
    expect(createGenerator({})(catalog).files).toEqual(createGenerator({})(trees).files);
  };
  await fc.assert(fc.asyncProperty(fc.array(strings, { minLength: 30, maxLength: 30 }), agrees), {
    numRuns: 25,
  });
});

it("makes no tree of a simple translation", async () => {
  const catalog = await open("icu", [
    ["Hi", "Hallo", "שלום"],
    ["Hi <b>{a}</b>", "<b>{a}</b>, hallo", "{a}"],
  ]);
  expect(createGenerator({})(catalog).files.get("locales/de.js")).toContain("{#b}{a}{/b}, hallo");
  const entries = ["de", "he"].flatMap((locale) => [...catalog.entriesIn(locale).values()]);
  expect(entries.map(({ item }) => item.parsed)).toEqual(Array(4).fill(undefined));
});
