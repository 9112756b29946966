import fc from "fast-check";
import { format, getInputs, parseMessage, serializeMessage } from "mf2kit";
import { checkCatalog } from "mf2kit/catalog";
import { flutter, icu, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open } from "./support/catalogs.ts";
import { FLUTTER_PIECES, parseInFlutter, showInFlutter } from "./support/flutter.ts";
import { collect, soup } from "./support/helpers.ts";
import { describeWithData, filesOf } from "./support/public-data.ts";

const read = (source, locale, syntax = flutter) =>
  collect((onError) => parseMessage(source, { syntax, locale, onError }));
const write = (message, locale, syntax = flutter) =>
  collect((onError) => serializeMessage(message, { syntax, locale, onError }));
const RAW = { bidiIsolation: "none", bareNumbers: "raw" };
const show = (message, locale, args) =>
  format({ id: "a", messages: [{ locale, ...structuredClone(message) }] }, locale, args, RAW);

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 101, 102, 1200];
const locales = fc.constantFrom("en", "fr", "ja", "ru", "ar", "lv", "sl", "he", "cy");

const selection = (head, keys, body) =>
  fc
    .tuple(fc.array(fc.tuple(fc.constantFrom(...keys), body), { maxLength: 4 }), body)
    .map(
      ([branches, other]) =>
        `{${head}, ${branches.map(([key, text]) => `${key}{${text}}`).join(" ")} other{${other}}}`,
    );
const texts = fc
  .array(fc.constantFrom("a", "b", "#", "<b>", "''", "'x y'", "{n}", "{g}"), { maxLength: 3 })
  .map((list) => list.join(""));
const selects = selection("g, select", ["x", "1"], texts);
const plurals = (name, body) =>
  selection(`${name}, plural`, ["=0", "=1", "=2", "zero", "one", "two", "few", "many"], body);
const sources = fc
  .tuple(texts, plurals("n", fc.oneof(texts, selects, plurals("m", texts))), selects)
  .map((list) => list.join(""));
const argsFor = (n) => ({ n, m: n % 4, g: ["x", "1", "y"][n % 3] });

describe("reading", () => {
  it.each([
    ["en", "{n, plural, =0{a} =1{b} =2{c} other{d}}", "a b c d d d d d d d d"],
    ["en", "{n, plural, zero{a} two{c} other{d}}", "a d c d d d d d d d d"],
    ["ru", "{n, plural, =1{b} other{d}}", "d b d d d d b d b d d"],
    ["fr", "{n, plural, =1{b} other{d}}", "b b d d d d d d d d d"],
    ["ja", "{n, plural, one{b} other{d}}", "d b d d d d d d d d d"],
    ["sl", "{n, plural, few{f} other{d}}", "d d f f d d d d d f d"],
    ["en", "{n, plural, =1{x} one{b} other{#}}", "# b # # # # # # # # #"],
  ])("chooses in %s as Dart does: %s", (locale, source, expected) => {
    for (const known of [locale, undefined]) {
      expect(COUNTS.map((n) => show(read(source, known).result, locale, { n })).join(" ")).toBe(expected);
    }
  });

  it("shows generated messages as the model does, also as MF2 and written back", () => {
    fc.assert(
      fc.property(sources, locales, fc.boolean(), (source, locale, useEscaping) => {
        const syntax = flutter.with({ useEscaping });
        const { result: message, errors } = read(source, locale, syntax);
        const viaMf2 = parseMessage(serializeMessage(message));
        const back = write(viaMf2, locale, syntax);
        expect([errors, back.errors]).toEqual([[], []]);
        for (const args of COUNTS.map(argsFor)) {
          const expected = showInFlutter(source, locale, args, useEscaping);
          expect([show(message, locale, args), show(viaMf2, locale, args)]).toEqual([expected, expected]);
          expect(showInFlutter(back.result, locale, args, useEscaping)).toBe(expected);
        }
      }),
    );
  });

  it("refuses what the model refuses", () => {
    fc.assert(
      fc.property(soup(FLUTTER_PIECES), fc.boolean(), (source, useEscaping) => {
        const { errors } = read(source, "en", flutter.with({ useEscaping }));
        const parse = expect(() => parseInFlutter(source, useEscaping));
        if (errors.length > 0) parse.toThrow();
        else parse.not.toThrow();
      }),
    );
  });

  it.each([
    ["a } b", "}", /closes nothing/],
    ["{0}", "{0", /no digit first/],
    ["{n, number}", "{n, number}", /under the placeholders/],
    ["{n, plural, =3{a} other{b}}", "=3", /Write =0, =1, =2/],
    ["{n, plural, one{a}}", "{n, plural, one{a}}", /"other"/],
    ["{d, date, short}", "{d, date, ", /DateFormat/],
    ["{n, plural, other{a}}{n, select, other{b}}", "{n, select,", /both a plural and a select/],
  ])("%s is an error", (source, place, sentence) => {
    const [error] = read(source).errors;
    expect([source.slice(...error.range), error.message]).toEqual([place, expect.stringMatching(sentence)]);
  });

  it("stops at plurals that double with each level", () => {
    const source = `${"{n, plural, one{".repeat(60)}a${"} other{b}}".repeat(60)}`;
    expect(read(source).types).toEqual(["limit-exceeded"]);
  });
});

describe("writing", () => {
  it("chooses as the message did, or reports it", () => {
    const keys = fc.subarray(["=0", "=1", "=2", "=3", "zero", "one", "two", "few", "many"]);
    fc.assert(
      fc.property(keys, locales, (keys, locale) => {
        const source = `{n, plural, ${[...keys, "other"].map((key) => `${key} {${key}}`).join(" ")}}`;
        const message = parseMessage(source, { syntax: icu });
        const { result, errors } = write(message, locale);
        const counts = [...COUNTS, 6, 10, 1_000_000];
        const isSame = counts.every(
          (n) => showInFlutter(result, locale, { n }) === show(message, locale, { n }),
        );
        expect(errors.length === 0).toBe(isSame);
      }),
    );
  });

  it.each([
    [
      "en",
      ".input {$n :number} .match $n 0 {{a}} one {{b}} * {{c}}",
      "{n, plural, =0{a} one{b} other{c}}",
      0,
    ],
    ["fr", ".input {$n :number} .match $n 1 {{a}} * {{c}}", "{n, plural, =0{c} =1{a} other{c}}", 0],
    ["ja", ".input {$n :number} .match $n one {{a}} * {{c}}", "{n, plural, other{c}}", 0],
    ["ru", ".input {$n :number} .match $n 1 {{a}} one {{b}} * {{c}}", "{n, plural, one{b} other{c}}", 1],
    ["en", ".input {$n :number select=ordinal} .match $n two {{a}} * {{c}}", "c", 2],
    ["en", "{$d :date} {$d :time}", "{d, date, ::yMMMd} {d, time, ::jm}", 0],
    ["en", "{$d :datetime}", "{d, date, ::yMMMd} {d, time, ::jm}", 1],
    ["en", "{$n :number}", "{n}", 1],
    ["en", "{#b}it's{/b}", "<b>it's</b>", 2],
    ["en", "\\{a\\}", "｛a｝", 1],
    ["en", "{$class} {$user.name} {$_0}", "{class_} {user_name} {_0}", 2],
  ])("in %s, %s", (locale, source, expected, losses) => {
    const { result, errors } = write(parseMessage(source), locale);
    expect([result, errors.length]).toEqual([expected, losses]);
  });

  it("quotes any text with useEscaping, but for an apostrophe at the start that no spelling gives", () => {
    const syntax = flutter.with({ useEscaping: true });
    fc.assert(
      fc.property(soup([..."{}'a "]), (value) => {
        const message = {
          declarations: [],
          selectors: [],
          variants: [{ matches: [], pattern: [{ type: "text", value }] }],
        };
        const { result, errors } = write(message, "en", syntax);
        expect(showInFlutter(result, "en", {}, true) === value).toBe(errors.length === 0);
        if (errors.length > 0) expect(value).toMatch(/^(?:'[^'{}])*'[{}]/u);
      }),
    );
  });
});

describeWithData("MF2_CATALOGS", "flutter-gallery", (root) => {
  const files = () => filesOf(root, "flutter-gallery", ".arb");

  it("shows every message as the model does, before and after conversion to MF2", async () => {
    const project = await open(files(), "intl_{locale}.arb");
    await project.save({ pathPattern: "{locale}.mf2", syntax: mf2 });
    const converted = await open(Object.fromEntries(project.files), "{locale}.mf2");
    const after = new Map(converted.catalog.bundles.map((bundle) => [bundle.id, bundle]));
    const texts = Object.fromEntries(
      project.catalog.locales.map((locale) => [locale, JSON.parse(project.text(`intl_${locale}.arb`))]),
    );
    let count = 0;
    for (const bundle of project.catalog.bundles) {
      expect(after.get(bundle.id).description).toBe(texts.en[`@${bundle.id}`]?.description.trim());
      for (const message of bundle.messages) {
        const { locale } = message;
        const names = getInputs(message).map(({ name }) => name);
        for (const n of names.length > 0 ? COUNTS : [0]) {
          const args = Object.fromEntries(names.map((name) => [name, n]));
          const expected = showInFlutter(texts[locale][bundle.id], locale, args);
          expect([bundle, after.get(bundle.id)].map((one) => format(one, locale, args, RAW))).toEqual([
            expected,
            expected,
          ]);
        }
        count++;
      }
    }
    expect(count).toBe(
      Object.values(texts)
        .flatMap(Object.keys)
        .filter((key) => key[0] !== "@").length,
    );
  });

  it("is saved byte for byte, and changes in one line for one edit", async () => {
    const project = await open(files(), "intl_{locale}.arb");
    await project.save();
    await project.save({ pathPattern: "copy_{locale}.arb" });
    for (const [name, bytes] of Object.entries(files())) {
      expect([project.text(name), project.text(name.replace("intl", "copy"))]).toEqual([
        `${bytes}`,
        `${bytes}`,
      ]);
    }
    project.set("githubRepo", "en", "Repository {$repoName}");
    await project.save();
    expect(project.text("intl_en.arb")).toBe(
      `${files()["intl_en.arb"]}`.replace("{repoName} GitHub repository", "Repository {repoName}"),
    );
  });

  it("has no error, and warns of a key that stands twice alike", async () => {
    const { catalog } = await open(files(), "intl_{locale}.arb");
    const found = checkCatalog(catalog).filter(
      ({ severity, rule }) => severity === "error" || rule === "duplicate-key",
    );
    expect(found).toMatchObject([{ rule: "duplicate-key", severity: "warning" }]);
  });
});
