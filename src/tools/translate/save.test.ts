import fc from "fast-check";
import { parseMessage } from "mf2kit";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import {
  chrome,
  i18next,
  icu,
  inlang,
  lingui,
  ngxTranslate,
  polyglot,
  printf,
  transloco,
  vue,
} from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { soup } from "../../../spec-tests/support/helpers.ts";
import { indexCatalog } from "../../project/catalog-index.ts";
import { openTranslations } from "./save.ts";
import { assemble, findSegment, readCell, sourceCell, translationCell } from "./segments/index.ts";

const json = (value) => JSON.stringify(value, null, 2);
const given = (id, locale, text) => ({ id, locale, message: parseMessage(text) });

async function start(files, pathPattern, options) {
  const opened = await open(files, pathPattern, options);
  const translations = openTranslations(indexCatalog(opened.catalog));
  return {
    ...opened,
    translations,
    labels: (id, locale) => translations.draftOf(id, locale).segments.map(({ label }) => label),
    states: (locale) => translations.needsOf(locale).map(({ id, state }) => `${id}: ${state}`),
    reread: () => readCatalog({ pathPattern, fs: opened.fs, ...options }),
    /** Gives the reasons for refusals. */
    async fill(id, locale, cells) {
      const draft = translations.draftOf(id, locale);
      const segments = Object.keys(cells).map((label) => findSegment(draft, label));
      const readings = Object.values(cells).map((cell, at) => readCell(segments[at], cell));
      const { message, reason } = assemble(
        draft,
        new Map(segments.map((one, at) => [one, readings[at].pattern])),
      );
      if (!message) return [reason];
      return (await translations.save([{ id, locale, message }])).refused.map(({ reason }) => reason);
    },
  };
}

describe("a save", () => {
  const FILES = {
    "en.json": json({ a: "A {$x}", b: "B", c: "{$c" }),
    "de.json": json({ b: "Be" }),
    "fr.json": "{",
  };

  it("writes the sound messages, and gives a reason for each of the others", async () => {
    const { translations, text } = await start(FILES, "{locale}.json");
    const { saved, refused } = await translations.save([
      given("a", "de", "Ah {$y}"),
      given("b", "de", "{b :catalog:message}"),
      given("c", "de", "C"),
      given("d", "de", "D"),
      given("b", "en", "B!"),
      given("b", "fr", "Bé"),
      given("b", "it", ""),
      given("a", "pt_BR", "Á {$x}"),
    ]);
    expect(saved).toMatchObject([given("a", "pt-BR", "Á {$x}")]);
    expect(Object.fromEntries(refused.map(({ id, locale, reason }) => [`${locale} ${id}`, reason]))).toEqual({
      "de a": expect.stringContaining('no variable "y"'),
      "de b": expect.stringMatching(/itself|circ|cycle/i),
      "de c": expect.stringContaining("The source message is broken"),
      "de d": "en has no such message.",
      "en b": "en is the source locale.",
      "fr b": expect.stringContaining("It is not overwritten."),
      "it b": expect.any(String),
    });
    expect([text("de.json"), text("fr.json"), text("it.json")]).toEqual([FILES["de.json"], "{", undefined]);
    expect(JSON.parse(text("pt-BR.json"))).toEqual({ a: "Á {$x}" });
  });

  it("names a new file as the others are named", async () => {
    const { translations, text } = await start({ ...FILES, "zh_Hans.json": "{}" }, "{locale}.json");
    await translations.save([given("b", "pt-BR", "Bê")]);
    expect(JSON.parse(text("pt_BR.json"))).toEqual({ b: "Bê" });
  });

  it("writes nothing in a dry run", async () => {
    const { translations, files, states } = await start(FILES, "{locale}.json");
    const { saved } = await translations.save([given("b", "pl", "Be")], { dryRun: true });
    expect(saved).toHaveLength(1);
    expect(Object.fromEntries(files)).toEqual(FILES);
    expect(states("pl")).toContain("b: missing");
  });

  it("undoes no earlier save, and no edit on the disk", async () => {
    const { translations, files, reread, catalog } = await start(FILES, "{locale}.json");
    files.set("de.json", json({ b: "Edited" }));
    await Promise.all([
      translations.save([given("a", "de", "1 {$x}"), given("a", "pl", "2 {$x}")]),
      translations.save([given("b", "pl", "3")]),
      translations.save([given("a", "de", "4 {$x}")]),
    ]);
    expect(outline(translations.catalog.view()).b.de).toBe("Edited");
    files.set("de.json", json({ a: "4 {$x}", b: "Edited again" }));
    const { refused } = await translations.save([given("b", "de", "5"), given("b", "pl", "6")]);
    expect(refused).toMatchObject([
      { id: "b", locale: "de", reason: expect.stringContaining("also changed") },
    ]);
    expect(outline(await reread())).toMatchObject({
      a: { de: "4 {$x}", pl: "2 {$x}" },
      b: { de: "Edited again", pl: "6" },
    });
    expect(outline(translations.catalog.view()).a.de).toBe("4 {$x}");
    expect(outline(catalog).a).toEqual({ en: "A {$x}" });
  });

  it("refuses only the message that a file's charset cannot hold", async () => {
    const po = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n';
    const entries = ["a", "b", "c"].map((id) => `\nmsgid "${id}"\nmsgstr ""\n`).join("");
    const { translations } = await start({ "de.po": Buffer.from(po + entries) }, "{locale}.po");
    const { saved, refused } = await translations.save([
      given("a", "de", "ä"),
      given("b", "de", "б"),
      given("c", "de", "ç"),
    ]);
    expect([saved, refused].map((list) => list.map(({ id }) => id))).toEqual([["a", "c"], ["b"]]);
  });

  const XLIFF = `<xliff version="1.2"><file source-language="en" target-language="de" datatype="plaintext" original="a"><body>
<trans-unit id="a"><source>A</source></trans-unit></body></file></xliff>`;
  const LOOKALIKES = [
    "{x}",
    "{{x}}",
    "%s",
    "%{x}",
    "$t(a)",
    "@:a",
    "|",
    "<b>",
    "</b>",
    "<0/>",
    "'",
    "#",
    "$1",
    "$a$",
    "\\",
    " ",
    "\n",
    ".",
    "x",
    "&lt;",
  ];

  it.each([
    ...[icu, i18next, inlang, lingui, ngxTranslate, polyglot, printf, transloco, vue].map((syntax) => [
      syntax.name,
      "en.json",
      json({ a: "A" }),
      { syntax },
    ]),
    ["chrome", "en.json", json({ a: { message: "A" } }), { syntax: chrome }],
    ["Rails", "en.yml", "en:\n  a: A\n", { variableReferencePattern: ["%{", "}"] }],
    ["MF2", "en.json", json({ a: "A" }), {}],
    ["Flutter", "en.arb", json({ a: "A" }), {}],
    ["Fluent", "en.ftl", "a = A\n", {}],
    ["PO", "en.po", 'msgid "a"\nmsgstr ""\n', {}],
    ["XLIFF", "de.xlf", XLIFF, {}],
    ["modules", "en.js", 'export default { a: "A" };\n', {}],
  ])("keeps text as text in %s, or refuses it", async (_name, path, content, options) => {
    let count = 0;
    await fc.assert(
      fc.asyncProperty(soup(LOOKALIKES, 4), async (value) => {
        const { translations, reread } = await start(
          { [path]: content },
          path.replace(/^\w+/, "{locale}"),
          options,
        );
        const variants = [{ matches: [], pattern: [{ type: "text", value: `x${value}` }] }];
        const { saved } = await translations.save([
          { id: "a", locale: "de", message: { declarations: [], selectors: [], variants } },
        ]);
        const catalog = await reread();
        const read = catalog.bundles[0].messages.find(({ locale }) => locale === "de");
        expect(read?.variants[0].pattern.map((node) => node.value ?? node.arg?.value).join("")).toBe(
          saved[0] && `x${value}`,
        );
        expect(checkCatalog(catalog).filter(({ severity }) => severity === "error")).toEqual([]);
        count += saved.length;
      }),
      { numRuns: 25 },
    );
    expect(count).toBeGreaterThan(5);
  });
});

describe("the forms of a plural", () => {
  const CARS = { "en.json": json({ a: "no cars | one car | {n} cars", b: "car | cars" }) };

  it("follow vue-i18n's own rule", async () => {
    const { labels, fill, text } = await start(CARS, "{locale}.json", { syntax: vue });
    expect([labels("a", "pl"), labels("b", "ru"), labels("b", "ja")]).toEqual([
      ["0", "one", "other"],
      ["1", "other"],
      ["other"],
    ]);
    expect(await fill("b", "ru", { 1: "машина", other: "машины" })).toEqual([]);
    expect(await fill("b", "ru", { 1: "авто" })).toEqual([]);
    expect(JSON.parse(text("ru.json"))).toEqual({ b: "авто | машины" });
  });

  it("follow a vue app's rule", async () => {
    const syntax = vue.with({ plurals: { pl: ["0", "one", "few", "many"] } });
    const { labels, fill, text } = await start(CARS, "{locale}.json", { syntax });
    expect(await fill("b", "pl", { 0: "aut0", one: "auto", few: "auta", many: "aut" })).toEqual([]);
    expect(labels("b", "pl")).toEqual(["0", "one", "few", "many"]);
    expect(await fill("b", "pl", { many: "aut!" })).toEqual([]);
    expect(JSON.parse(text("pl.json"))).toEqual({ b: "aut0 | auto | auta | aut!" });
  });

  const entry = 'msgid "file"\nmsgid_plural "files"\nmsgstr[0] ""\nmsgstr[1] ""\n';

  it("follow Plural-Forms, which a new PO file gets", async () => {
    const header = 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n\n';
    const { labels, fill, text } = await start({ "en.po": entry, "fr.po": header + entry }, "{locale}.po");
    expect([labels("file", "pl"), labels("file", "fr")]).toEqual([
      ["one", "few", "many"],
      ["one", "other"],
    ]);
    expect(await fill("file", "pl", { one: "plik", few: "pliki", many: "plików" })).toEqual([]);
    expect(await fill("file", "pl", { many: "plików!" })).toEqual([]);
    expect(await fill("file", "fr", { one: "fichier", other: "fichiers" })).toEqual([]);
    expect(text("pl.po")).toMatch(
      /nplurals=3.*msgstr\[0\] "plik"\nmsgstr\[1\] "pliki"\nmsgstr\[2\] "plików!"/s,
    );
    expect(text("fr.po")).toContain('msgstr[0] "fichier"\nmsgstr[1] "fichiers"');
  });

  it.each(["pl", "ru", "ar", "ja", "fr", "lv", "he", "cy", "tr"])(
    "can each have a text of their own in %s",
    async (locale) => {
      const catalogs = [
        [{ "en.json": json({ a: "{{count}} x", a_plural: "{{count}} xs" }) }, { syntax: i18next }],
        [{ "en.json": json({ a_zero: "no x", a_one: "x", a_other: "xs" }) }, { syntax: i18next }],
        [
          { "en.json": json({ a_one: "x", a_other: "xs", a_f_one: "y", a_f_other: "ys" }) },
          { syntax: i18next.with({ contexts: ["f"] }) },
        ],
        [{ "en.json": json({ a: "no x | x | xs" }) }, { syntax: vue }],
        [
          { "en.json": json({ a: "no x | x | xs" }) },
          { syntax: vue.with({ plurals: { [locale]: "cldr" } }) },
        ],
        [{ "en.arb": json({ a: "{n, plural, =0{no x} =1{x} =2{two} other{xs}}" }) }],
        [{ "en.po": entry.replace('"file"', '"a"') }],
        [{ "en.ftl": "a = { $n ->\n  [0] no x\n  [one] x\n *[other] xs\n}\n" }],
      ];
      for (const [files, options] of catalogs) {
        const { translations, fill } = await start(
          files,
          Object.keys(files)[0].replace("en", "{locale}"),
          options,
        );
        const segments = () => translations.draftOf("a", locale).segments;
        for (const round of ["new", "edited"]) {
          const cells = Object.fromEntries(
            segments().map((one) => [one.label, `${round} ${one.label} ${sourceCell(one)}`]),
          );
          expect(await fill("a", locale, cells), json(files)).toEqual([]);
          for (const [label, cell] of Object.entries(cells))
            expect(translationCell(findSegment({ segments: segments() }, label)), json(files)).toBe(cell);
        }
      }
    },
  );

  it("are ids of their own in a Rails map", async () => {
    const files = {
      "en.yml": 'en:\n  days:\n    zero: no days\n    one: a day\n    other: "%{count} days"\n',
    };
    const { translations, fill, text } = await start(files, "{locale}.yml", {
      variableReferencePattern: ["%{", "}"],
    });
    const sources = (locale) =>
      translations.needsOf(locale).map(({ id }) => {
        const [segment] = translations.draftOf(id, locale).segments;
        return `${id} (${segment.sample}) ${sourceCell(segment)}`;
      });
    expect(sources("ja")).toEqual(["days.zero (0) no days", "days.other (2) {$count} days"]);
    expect(sources("ru")).toEqual([
      "days.zero (0) no days",
      "days.one (21) {$count} days",
      "days.few (2) {$count} days",
      "days.many (5) {$count} days",
      "days.other (1.5) {$count} days",
    ]);
    expect(await fill("days.few", "ru", { "": "{$count} дня" })).toEqual([]);
    expect(text("ru.yml")).toMatch(/^ru:\n {2}days:\n {4}few: ["']%\{count\} дня/);
  });
});

describe("what a locale needs", () => {
  it("leaves out stale ids, empty sources and excerpts", async () => {
    const files = {
      "en.json": json({ a: "$t(n_one)", b: "", c: "C", d: "D", n_one: "x", n_other: "xs" }),
      "de.json": json({ a: "A", c: "", d: "{{d", old: "Alt" }),
    };
    const { states } = await start(files, "{locale}.json", { syntax: i18next });
    expect(states("de")).toEqual(["a: translated", "c: missing", "d: broken", "n: missing"]);
  });

  it("leaves out the attributes of Fluent's terms", async () => {
    const { states } = await start(
      { "en.ftl": "-brand = B\n  .gender = f\na =\n  .title = T\n" },
      "{locale}.ftl",
    );
    expect(states("de")).toEqual(["-brand: missing", "a.title: missing"]);
  });

  it("takes a fuzzy entry for a person's work, until it is saved", async () => {
    const po = '#, fuzzy\nmsgid "a"\nmsgstr "Ah"\n\n#, fuzzy\nmsgid "b"\nmsgstr ""\n';
    const { states, fill } = await start({ "de.po": po }, "{locale}.po");
    expect(states("de")).toEqual(["a: needs-review", "b: missing"]);
    await fill("a", "de", { "": "Ah" });
    expect(states("de")).toEqual(["a: translated", "b: missing"]);
  });

  it("goes by the states of XLIFF", async () => {
    const xliff = `<xliff version="1.2"><file source-language="en" target-language="de" datatype="plaintext" original="a"><body>
<trans-unit id="a"><source>A</source><target state="new">A</target></trans-unit>
<trans-unit id="b"><source>B</source><target state="needs-review-translation">Be</target></trans-unit>
<trans-unit id="c" translate="no"><source>C</source></trans-unit></body></file></xliff>`;
    const { states } = await start({ "de.xlf": xliff }, "{locale}.xlf");
    expect([states("de"), states("pl")]).toEqual([
      ["a: missing", "b: needs-review"],
      ["a: missing", "b: missing"],
    ]);
  });

  it("finds no gap in a file that cannot be read", async () => {
    const { states } = await start({ "en.json": json({ a: "A" }), "de.json": "{" }, "{locale}.json");
    expect(states("de")).toEqual(["a: broken"]);
  });
});
