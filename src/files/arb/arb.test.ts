import fc from "fast-check";
import { checkCatalog } from "mf2kit/catalog";
import { flutter, icu, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const meta = (placeholders, description) => ({ description, placeholders });

async function openArb(locales, options) {
  const files = Object.entries(locales).map(([locale, value]) => [
    `app_${locale}.arb`,
    typeof value === "string" ? value : json(value),
  ]);
  const project = await open(Object.fromEntries(files), "app_{locale}.arb", options);
  return {
    ...project,
    value: (locale) => JSON.parse(project.text(`app_${locale}.arb`)),
    reopen: async (options) =>
      (await open(Object.fromEntries(project.files), "app_{locale}.arb", options)).catalog,
    async problems(more) {
      const messages = [];
      await project.save({ onError: ({ message }) => messages.push(message), ...more });
      return messages;
    },
  };
}

const NUMBER = { type: "int", format: "decimalPattern" };
const COUNT = {
  en: { "@@locale": "en", a: "A {n}", "@a": meta({ n: { ...NUMBER, example: "5" } }, "Note"), z: "Z" },
  de: { a: "Ä {n}" },
};

describe("reading", () => {
  it("takes metadata for no message, and lets a translation inherit or replace a format", async () => {
    const fr = { a: "À {n}", "@a": meta({ n: { type: "int", format: "percentPattern" } }), "@_section": "x" };
    const pl = { a: "Ą {n}", "@a": meta({ n: { type: "int" } }), z: null };
    const { catalog } = await openArb({ ...COUNT, fr, pl });
    expect(outline(catalog)).toEqual({
      a: { en: "A {$n :number}", de: "Ä {$n :number}", fr: "À {$n :percent}", pl: "Ą {$n}" },
      z: { en: "Z" },
    });
    expect([catalog.bundles[0].description, catalog.diagnostics]).toEqual(["Note", []]);
  });

  it("takes the last of a repeated @key, and reports only a repeated message", async () => {
    const first = JSON.stringify(meta({ n: NUMBER }, "First"));
    const project = await openArb({
      en: `{ "@_": {}, "a": "x", "@a": ${first}, "a": "{n}", "@a": {}, "@_": {}, "b": "y" }`,
    });
    const { bundles, diagnostics } = project.catalog;
    expect([outline(project.catalog).a, bundles[0].description]).toEqual([{ en: "{$n}" }, undefined]);
    expect(diagnostics.map(({ rule, id }) => `${rule} ${id}`)).toEqual(["duplicate-key a"]);
    project.remove("a");
    await project.save();
    expect(project.value("en")).toEqual({ "@_": {}, b: "y" });
  });

  const date = new Date(2026, 2, 1, 9, 5);
  it.each([
    [NUMBER, 1234.5, "1,234.5"],
    [{ format: "decimalPattern" }, "1234", "1234"],
    [{ type: "double", format: "decimalPatternDigits", optionalParameters: { decimalDigits: 2 } }, 5, "5.00"],
    [
      { type: "num", format: "decimalPercentPattern", optionalParameters: { decimalDigits: 1 } },
      0.25,
      "25.0%",
    ],
    [{ type: "num", format: "simpleCurrency", optionalParameters: { name: "CAD" } }, 5, "$5.00"],
    [{ type: "DateTime", format: "yMMMMd" }, date, "March 1, 2026"],
    [{ type: "DateTime", format: "yMd+Hm" }, date, "3/1/2026 09:05"],
    [{ type: "int", format: "compact" }, 1_234_567, "{a}"],
    [{ type: "int", format: "currency", optionalParameters: { symbol: "€" } }, 5, "{a}"],
    [{ type: "DateTime", format: "yQQQ" }, date, "{a}"],
    [{ type: "DateTime", format: "dd.MM.", isCustomDateFormat: "true" }, date, "{a}"],
    [{ type: "int", format: "#,##0" }, 5, "5", "syntax-error"],
    [{ type: "DateTime" }, "x", "x", "syntax-error"],
  ])("applies or reports %j, and keeps it through an edit", async (n, value, shown, rule) => {
    const project = await openArb({ en: { a: "{n}", "@a": meta({ n }) } });
    expect(project.show("a", "en", { n: value })).toBe(shown);
    expect(checkCatalog(project.catalog).map(({ rule }) => rule)).toEqual(rule ? [rule] : []);
    if (rule === "syntax-error") return;
    project.catalog.bundles[0].messages[0].variants[0].pattern.push({ type: "text", value: "!" });
    await project.save();
    expect([project.value("en")["@a"], outline(await project.reopen())]).toEqual([
      { placeholders: { n } },
      outline(project.catalog),
    ]);
  });

  it("names an id that Dart cannot take, and points into a string that has metadata", async () => {
    const { catalog } = await openArb({
      en: {
        "my-id": "x",
        new: "y",
        a: "{n, plural, one{# \t} other{{n} {x}}}",
        "@a": meta({ n: NUMBER }),
      },
      de: { a: "{n, plural, one{{n} {x}} other{{n}}}", "my-id": "x", new: "y" },
    });
    expect(checkCatalog(catalog).map(({ rule, line, column }) => `${rule} ${line}:${column}`)).toEqual([
      "invalid-key 2:3",
      "invalid-key 3:3",
      "literal-placeholder 4:25",
      "dropped-variable 2:34",
    ]);
  });

  it.each([
    '{ "a": { "b": "x" } }',
    '{ "a": "x", "@a": "y" }',
    '{ "a": "x", "@a": { "placeholders": ["n"] } }',
    '{ "a": ',
  ])("never overwrites %s", async (en) => {
    const project = await openArb({ en });
    project.set("b", "en", "B");
    expect([project.catalog.diagnostics[0].rule, (await project.problems()).length]).toEqual([
      "malformed-file",
      1,
    ]);
    expect(project.text("app_en.arb")).toBe(en);
  });
});

describe("saving", () => {
  it("adds, describes and removes messages with their metadata", async () => {
    const project = await openArb({ en: { ...COUNT.en, y: "{x}", "@y": meta({ x: {} }, "Y"), last: "L" } });
    project.remove("y");
    project.set("b", "en", "{$who} {$day :date} {$at :percent}");
    const [a, z, last, b] = project.catalog.bundles;
    project.catalog.bundles = [a, b, z, last];
    [a.description, b.description, z.description] = ["", 'A "B"', "Last"];
    await project.save();
    const placeholders = {
      at: { type: "num", format: "percentPattern" },
      day: { type: "DateTime", format: "yMMMd" },
      who: {},
    };
    expect(project.text("app_en.arb")).toBe(
      json({
        "@@locale": "en",
        a: "A {n}",
        "@a": meta({ n: { ...NUMBER, example: "5" } }),
        b: "{who} {day} {at}",
        "@b": meta(placeholders, 'A "B"'),
        z: "Z",
        "@z": { description: "Last" },
        last: "L",
      }),
    );
  });

  it("gives a new locale its @@locale, and metadata only where it differs", async () => {
    const project = await openArb(COUNT);
    project.set("a", "pt-BR", "Á {$n :number}");
    project.set("a", "fr", "À {$n}");
    await project.save();
    expect(project.text("app_pt_BR.arb")).toBe(json({ "@@locale": "pt_BR", a: "Á {n}" }));
    expect(project.value("fr")).toEqual({
      "@@locale": "fr",
      a: "À {n}",
      "@a": { placeholders: { n: { type: "int" } } },
    });
  });

  it("keeps the format of a translation when only the source's changes", async () => {
    const project = await openArb({ ...COUNT, fr: { a: "À {n}" } });
    project.set("a", "en", "A {$n :percent}");
    project.set("a", "fr", "À {$n :percent}");
    await project.save();
    expect(project.value("en")["@a"]).toEqual(
      meta({ n: { type: "int", format: "percentPattern", example: "5" } }, "Note"),
    );
    expect([project.value("de"), project.value("fr")]).toEqual([
      { a: "Ä {n}", "@a": { placeholders: { n: NUMBER } } },
      { a: "À {n}" },
    ]);
  });

  it("keeps the order of the method's parameters", async () => {
    const project = await openArb({ en: { a: "{z} {y} {x} {w}", "@a": meta({ z: {} }) } });
    project.set("a", "en", "{$z} {$y :number} {$x} {$w}");
    await project.save();
    expect(Object.keys(project.value("en")["@a"].placeholders)).toEqual(["z", "w", "x", "y"]);
  });

  it.each([
    ["en", "my.id", "x", /cannot name a Dart method/],
    ["en", "@b", "x", /metadata|Dart method/],
    ["en", "b", "{$n :number} {$n}", /with and without/],
    ["en", "b", "{$n :number} {$n :percent}", /:percent/],
    ["en", "b", "{$n :unit unit=meter}", /:unit/],
    ["en", "b", "{$n :currency currency=CAD}", /:currency/],
    ["de", "a", ".input {$n :string} .match $n x {{x}} * {{y}}", /the type int/],
    ["de", "z", "{$n :number}", /:number/],
  ])("reports in %s: %s = %s", async (locale, id, source, sentence) => {
    const project = await openArb(COUNT);
    project.set(id, locale, source);
    expect((await project.problems())[0]).toMatch(sentence);
  });

  it("shows every locale as it was set, or reports it", async () => {
    const pieces = [
      "{$n}",
      "{$n :number}",
      "{$n :percent}",
      "{$n :integer}",
      "{$d :date}",
      "{$d :time}",
      "{$d}",
      "x",
    ];
    const patterns = fc
      .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 2 })
      .map((list) => list.join(" "));
    const sources = fc.oneof(
      patterns,
      patterns.map((text) => `.input {$n :number} .match $n one {{1}} * {{${text}}}`),
    );
    const edits = fc.array(
      fc.tuple(fc.constantFrom("a", "z", "b"), fc.constantFrom("en", "de", "fr"), sources),
      { maxLength: 3 },
    );
    const args = { n: "1234.5", d: "2026-03-01T09:05:00" };
    await fc.assert(
      fc.asyncProperty(fc.array(edits, { maxLength: 2 }), async (saves) => {
        const project = await openArb(COUNT);
        for (const save of saves) {
          for (const edit of save) project.set(...edit);
          const problems = await project.problems();
          expect(problems.filter((message) => !message.includes("cannot express"))).toEqual([]);
          if (problems.length > 0) return;
        }
        const saved = await open(Object.fromEntries(project.files), "app_{locale}.arb");
        for (const { id, messages } of project.catalog.bundles) {
          for (const { locale } of messages)
            expect(saved.show(id, locale, args)).toBe(project.show(id, locale, args));
        }
      }),
    );
  });
});

describe("converting", () => {
  it("takes a catalog from MF2 and back, and reports each loss", async () => {
    const resource = (locale, few) => `@locale ${locale}
---
brand = Atlas
${locale === "en" ? "# Under the list" : ""}
files =
  .input {$n :number}
  .input {$g :string}
  .match $n $g
  0 * {{None}}
  one x {{{$n} x}}${few}
  * * {{{$n} in {brand :catalog:message}}}
total = {$sum :currency currency=EUR} {$day :date length=long}
terms = {#b}Read{/b}
`;
    const project = await open(
      { "en.mf2": resource("en", ""), "pl.mf2": resource("pl", "\n  few * {{{$n} f}}") },
      "{locale}.mf2",
    );
    const losses = [];
    await project.save({ pathPattern: "app_{locale}.arb", onError: ({ message }) => losses.push(message) });
    expect(losses.map((message) => /markup \S+(?=\.)/.exec(message)?.[0] ?? message)).toEqual(
      ["{#b}", "{/b}", "{#b}", "{/b}"].map((tag) => `markup ${tag}`),
    );
    expect(JSON.parse(project.text("app_en.arb"))["@files"]).toEqual(
      meta({ g: { type: "String" }, n: { type: "num", format: "decimalPattern" } }, "Under the list"),
    );
    expect(Object.keys(JSON.parse(project.text("app_pl.arb")))).toEqual([
      "@@locale",
      "brand",
      "files",
      "total",
      "terms",
    ]);

    const arb = await open(Object.fromEntries(project.files), "app_{locale}.arb");
    await arb.save({ pathPattern: "back/{locale}.mf2" });
    const back = await open(Object.fromEntries(arb.files), "back/{locale}.mf2");
    const shown = [0, 1, 3, 1200].map((n) => back.show("files", "pl", { n, g: "x" }));
    expect(shown).toEqual(["None", "1 x", "3 f", "1200 in Atlas"]);
    expect(back.show("total", "en", { sum: 5, day: "2026-03-01" })).toBe("€5.00 March 1, 2026");
    expect(back.catalog.bundles[1].description).toBe("Under the list");
  });

  it.each([icu, mf2, flutter.with({ useEscaping: true })])(
    "goes in place to $name and back",
    async (syntax) => {
      const project = await openArb({ ...COUNT, fr: { a: "l'{n}" } });
      await project.save({ syntax });
      expect(outline(await project.reopen({ syntax }))).toEqual(outline(project.catalog));
      const converted = await open(Object.fromEntries(project.files), "app_{locale}.arb", { syntax });
      await converted.save({ syntax: flutter });
      expect([converted.text("app_en.arb"), converted.text("app_fr.arb")]).toEqual([
        json(COUNT.en),
        json({ a: "l'{n}" }),
      ]);
    },
  );
});
