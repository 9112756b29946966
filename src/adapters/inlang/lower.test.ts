import messageFormatPlugin from "@inlang/plugin-message-format";
import { format, formatToParts } from "mf2kit";
import { writeCatalog } from "mf2kit/catalog";
import plugin from "mf2kit/inlang";
import { i18next, icu, inlang } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { importProject } from "../../../spec-tests/support/paraglide.ts";
import {
  ARGUMENTS,
  I18NEXT,
  ICU,
  INLANG,
  LOCALES,
  MF2,
  MF2_BEYOND_ARRAYS,
} from "../../../spec-tests/support/paraglide-cases.ts";

const everywhere = (catalog) => Object.fromEntries(LOCALES.map((locale) => [locale, catalog]));

function read(catalogs, syntax) {
  const files = Object.entries(catalogs).map(([locale, catalog]) => [
    `${locale}.json`,
    JSON.stringify(catalog),
  ]);
  return open(Object.fromEntries(files), "{locale}.json", { syntax });
}

function expectSameOutput(compiled, bundles, options) {
  expect(bundles.length).toBeGreaterThan(0);
  for (const bundle of bundles) {
    for (const locale of LOCALES) {
      const wanted = ARGUMENTS.map((args) =>
        format(bundle, locale, args, { bidiIsolation: "none", ...options }),
      );
      expect
        .soft(
          ARGUMENTS.map((args) => compiled[bundle.id](args, { locale })),
          `${bundle.id} ${locale}`,
        )
        .toEqual(wanted);
    }
  }
}

describe("Paraglide shows what format shows", () => {
  it.each([
    ["mf2", { ...MF2, ...MF2_BEYOND_ARRAYS }, undefined, "localized"],
    ["icu", ICU, icu, "raw"],
    ["i18next", I18NEXT, i18next, "raw"],
    ["inlang", INLANG, inlang, "raw"],
  ])("through the plugin, from %s", async (name, catalog, syntax, bareNumbers) => {
    const project = await importProject(plugin, everywhere(catalog), { syntax: name });
    expect(project.warnings).toEqual([]);
    expectSameOutput(await project.compile(), (await read(everywhere(catalog), syntax)).catalog.bundles, {
      bareNumbers,
    });
  });

  it("through its own plugin, for its own files", async () => {
    const project = await importProject(messageFormatPlugin, everywhere(INLANG));
    const { catalog } = await read(everywhere(INLANG), inlang);
    expectSameOutput(await project.compile(), catalog.bundles, { bareNumbers: "raw" });
  });

  it("through its own plugin after a conversion, which also reads back the same", async () => {
    const { catalog, fs } = await read(everywhere(MF2));
    await writeCatalog(catalog, { pathPattern: "out/{locale}.json", syntax: inlang, fs });
    const converted = {};
    for (const locale of LOCALES)
      converted[locale] = JSON.parse(Buffer.from(await fs.readFile(`out/${locale}.json`)).toString());
    const compiled = await (await importProject(messageFormatPlugin, converted)).compile();
    expectSameOutput(compiled, catalog.bundles);
    expectSameOutput(compiled, (await read(converted, inlang)).catalog.bundles);
  });

  it("where locales declare differently, and one alone tells an argument's type", async () => {
    const catalogs = {
      en: {
        a: ".input {$n :integer} .local $x = {$n :offset add=1} .match $n one {{{$x} file}} * {{{$n} {$d :date}}}",
      },
      de: {
        a: ".input {$n :number select=ordinal} .local $x = {$m :percent} .match $n other {{{$n}. {$x}}} * {{-}}",
      },
      pl: { a: ".local $n = {$m :currency currency=PLN} .local $nNumber = {$g :string} {{{$n} {$nNumber}}}" },
      fr: { a: ".input {$n :string} .match $n 1 {{un {$n}}} * {{{$n}}}" },
      ar: { a: "{$n :percent}" },
      ja: { a: "{$n} {$d}" },
    };
    const project = await importProject(plugin, catalogs);
    expect(project.warnings).toEqual([]);
    expectSameOutput(await project.compile(), (await read(catalogs)).catalog.bundles);
  });

  it("in the parts of markup", async () => {
    const catalogs = { en: { a: ".input {$n :number} .local $to = {|/x|} {{{#a href=$to n=$n}{$n}{/a}}}" } };
    const [link, number] = (await (await importProject(plugin, catalogs)).compile()).a.parts({ n: 1200 });
    const [wanted] = formatToParts((await read(catalogs)).catalog.bundles[0], "en", { n: 1200 });
    expect([link.name, link.options, number.value]).toEqual([wanted.name, { ...wanted.options }, "1,200"]);
  });
});

it.each([
  ["mf2", { f: ".input {$count :number} .match $count one {{{$count} file}} * {{{$count} files}}" }],
  ["icu", { f: "{count, plural, one {# file} other {# files}}" }],
  ["i18next", { f_one: "{{count}} file", f_other: "{{count, number}} files" }],
])("gives 1 file and 1,200 files from %s", async (syntax, en) => {
  const { f } = await (await importProject(plugin, { en }, { syntax })).compile();
  expect([f({ count: 1 }), f({ count: 1200 })]).toEqual(["1 file", "1,200 files"]);
});

describe("what Paraglide cannot show the same", () => {
  const matching = (declaration, key = "one") => `.input {$n ${declaration}} .match $n ${key} {{a}} * {{b}}`;
  const cases = [
    ["{$n :currency currency=EUR currencyDisplay=never}", "€1,200.00"],
    ["{$n :currency}", "1200"],
    ["{$n :unit unit=meter usage=road}", "1,200 m"],
    ["{$n :integer maximumSignificantDigits=1}", "1,200"],
    ["{$n :number minimumFractionDigits=3 maximumFractionDigits=1}", "1,200.000"],
    ["{$n :number roundingIncrement=7}", "1,200"],
    ["{$n :number useGrouping=$g}", "1,200"],
    ["{$n :number u:dir=rtl}", "1,200"],
    ["{$n :intl:number scale=10}", "1,200"],
    ["{$n :intl:relativetime unit=fortnight}", "1200"],
    ["{$n :intl:list}", "1200"],
    ["{$n :date timeZone=input}", "Dec 31, 1969"],
    ["{|2026-03-01| :date}", "Feb 28, 2026"],
    ["{$n :upper}", "1200"],
    ["{:now}", "{:now}"],
    ["a\r\nb", "a\nb"],
    [".input {$n :number minimumFractionDigits=1} {{{$n :offset add=1}}}", "1,201"],
    [".input {$n :number roundingMode=floor} {{{$n :integer}}}", "1,200"],
    [matching(":percent"), "b"],
    [matching(":number roundingMode=floor maximumFractionDigits=0"), "b"],
    [matching(":number", "1200.0"), "a"],
    [matching(":platform"), "b"],
  ];

  it("is a warning that names the message, which still compiles to something near", async () => {
    const en = Object.fromEntries(cases.map(([source], index) => [`m${index}`, source]));
    const project = await importProject(plugin, { en }, { bareNumbers: "raw" });
    expect(project.warnings.map((line) => line.split(":")[0])).toEqual(
      Object.keys(en).map((id) => `[mf2kit] ${id}`),
    );
    const compiled = await project.compile();
    expect(Object.keys(en).map((id) => compiled[id]({ n: 1200, g: "auto" }))).toEqual(
      cases.map(([, shown]) => shown),
    );
  });

  it("fails the import under strict", async () => {
    const catalog = { a: "{$list :intl:list}" };
    await expect(importProject(plugin, { en: catalog, de: catalog }, { strict: true })).rejects.toThrow(
      "[mf2kit] a: Paraglide cannot show the placeholder {$list :intl:list} as written. (en, de)",
    );
  });

  it("includes a bare placeholder of no known type, until bareNumbers is raw", async () => {
    const catalogs = { en: { a: "Since {$year}", b: "{$name}" } };
    expect((await importProject(plugin, catalogs)).warnings).toEqual([
      expect.stringContaining('as in "a" and 1 more'),
    ]);
    expect((await importProject(plugin, catalogs, { bareNumbers: "raw" })).warnings).toEqual([]);
  });

  it("includes an invalid message", async () => {
    const { warnings } = await importProject(plugin, {
      en: { a: ".input {$g :string} .match $g a {{x}} b {{y}}" },
    });
    expect(warnings).toEqual([expect.stringMatching(/^\[mf2kit\] a: .* \(en\)$/)]);
  });
});

it("takes a syntax's settings", async () => {
  const en = {
    friend: "a friend",
    friend_male: "a boyfriend",
    file: "__count__ file",
    file_plural: "__count__ files",
  };
  const syntaxOptions = { contexts: ["male"], version: 3, prefix: "__", suffix: "__" };
  const project = await importProject(plugin, { en }, { syntax: "i18next", syntaxOptions });
  const { friend, file } = await project.compile();
  expect([friend({ context: "male" }), friend({}), file({ count: 5 })]).toEqual([
    "a boyfriend",
    "a friend",
    "5 files",
  ]);
  project.edit("friend", "en", "boy", "male ");
  expect(await project.save()).toEqual({ en: { ...en, friend_male: "a male friend" } });
  await expect(importProject(plugin, { en }, { syntaxOptions })).rejects.toThrow('no setting "contexts"');
});
