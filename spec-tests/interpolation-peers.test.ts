/** Generated messages, judged by ngx-translate, Transloco, their messageformat plugins, and Polyglot. */
import "@angular/compiler";
import { DefaultTranspiler } from "@jsverse/transloco";
import { MessageFormatTranspiler } from "@jsverse/transloco-messageformat";
import { TranslateDefaultParser } from "@ngx-translate/core";
import fc from "fast-check";
import { createTranslator, getInputs, parseMessage, serializeMessage } from "mf2kit";
import { ngxTranslate, polyglot, transloco } from "mf2kit/syntax";
import Polyglot from "node-polyglot";
import { describe, expect, it } from "vitest";
import { defaultsOf } from "../src/ast/defaults.ts";
import { open } from "./support/catalogs.ts";
import { collect, mutated, soup } from "./support/helpers.ts";
import { BRACE_PIECES, PLUGIN_PIECES, POLYGLOT_PIECES } from "./support/interpolation.ts";
import { OTHERS, peers } from "./support/interpolation-peers.ts";

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 102, 111, 2026, 1_000_000];
const DATE = new Date(2026, 0, 2, 15, 4, 5);
const ARGS = { a: "A", b: 2026, c: "mon", g: "x", d: DATE, user: { name: "Ann" } };

const inCatalog = (syntax) =>
  syntax.settle([
    { locale: "en", entries: Object.entries(OTHERS).map(([id, value]) => ({ path: [id], value })) },
  ]);

function show(message, syntax, locale, args) {
  const others = Object.entries(OTHERS).map(([id, source]) => [
    id,
    parseMessage(source, { syntax: transloco }),
  ]);
  const bundles = [["m", message], ...others].map(([id, own]) => ({
    id,
    ...defaultsOf(syntax),
    messages: [{ locale, ...own }],
  }));
  return collect((onError) =>
    createTranslator(bundles, locale, { bidiIsolation: "none", onError })("m", args),
  );
}

/** Holds the message to its library: as it is read, and as it is written back. */
function compare(syntax, peer, sources, locales) {
  let compared = 0;
  fc.assert(
    fc.property(sources, fc.constantFrom(...locales), fc.constantFrom(...COUNTS), (source, locale, count) => {
      const { result: message, errors } = collect((onError) =>
        parseMessage(source, { syntax, locale, onError }),
      );
      fc.pre(errors.length === 0);
      const unusual = getInputs(message).filter(({ name }) => name !== "user.name");
      const args = {
        ...Object.fromEntries(unusual.map(({ name }) => [name, count])),
        ...ARGS,
        n: count,
        smart_count: count,
      };
      const ours = show(message, syntax, locale, args);
      // Such as a plural of a word, or an id that no message has.
      fc.pre(ours.errors.length === 0 && !/\{\s*d\s*\}/.test(source));
      expect(ours.result).toBe(peer(source, locale, args));
      const written = collect((onError) => serializeMessage(message, { syntax, locale, onError }));
      if (written.errors.length === 0) expect(peer(written.result, locale, args)).toBe(ours.result);
      if (written.errors.length === 0 && ours.result !== source) compared++;
    }),
    { numRuns: 500 },
  );
  expect(compared).toBeGreaterThan(100);
}

const { icu } = fc.letrec((tie) => {
  const branches = (keys) =>
    fc
      .tuple(fc.subarray(keys), fc.array(tie("icu"), { minLength: 5, maxLength: 5 }))
      .map(([own, bodies]) => [...own, "other"].map((key, index) => `${key} { ${bodies[index]}}`).join(" "));
  const piece = fc.oneof(
    { maxDepth: 2, depthIdentifier: "icu" },
    fc.constantFrom(
      "x",
      "#",
      "'#'",
      "''",
      "l'a",
      "'{'",
      "{a}",
      "{n}",
      "{{n}}",
      "{{base.ok}}",
      "<b>",
      "\\u0041",
    ),
    fc.constantFrom("", " ", " {n, number} ", " {n, number, integer} "),
    branches(["=0", "=2", "one"]).map((all) => `{n, plural, ${all}}`),
    branches(["=1", "one"]).map((all) => `{n, plural, offset:1 ${all}}`),
    branches(["x", "y"]).map((all) => `{g, select, ${all}}`),
  );
  return { icu: fc.array(piece, { maxLength: 3, depthIdentifier: "icu" }).map((pieces) => pieces.join("")) };
});
/** With no text before them, the plugins would add two numbers up. */
const icuSources = fc
  .oneof(icu, mutated(icu, [..."{}'# "]), soup(PLUGIN_PIECES))
  .map((source) => `:${source}`);

/** What stands on the two sides of an empty placeholder can join to a new one. */
const joinsAnew = (source) => /\{\{\s*\}\}/.test(source);

describe("shows a string as its library does", () => {
  it("ngx-translate", () => {
    compare(ngxTranslate, peers.ngxTranslate, soup(BRACE_PIECES), ["en"]);
  });

  it("ngx-translate with its plugin", () => {
    compare(ngxTranslate.with({ messageformat: true }), peers.ngxPlugin(), icuSources, [
      "en",
      "fr",
      "ru",
      "ja",
    ]);
  });

  it("ngx-translate with a parser that has other marks", () => {
    const parser = Object.assign(new TranslateDefaultParser(), {
      templateMatcher: /\[\[\s?([^[\]\s]*)\s?\]\]/g,
    });
    const sources = soup(["[[", "]]", "[[a]]", "[[ b ]]", "{{a}}", ..."[] a"]);
    compare(
      ngxTranslate.with({ prefix: "[[", suffix: "]]" }),
      (source, _, args) => parser.interpolate(source, args),
      sources,
      ["en"],
    );
  });

  const withReferences = soup([...BRACE_PIECES, "{{base.ok}}", "{{ app }}"]).filter(
    (source) => !joinsAnew(source),
  );

  it("Transloco", () => {
    compare(
      inCatalog(transloco),
      peers.transloco({}, () => new DefaultTranspiler()),
      withReferences,
      ["en"],
    );
  });

  it("Transloco with other marks", () => {
    const peer = peers.transloco({ interpolation: ["<<", ">>"] }, () => new DefaultTranspiler());
    const sources = soup(["<<a>>", "<< b >>", "<<app>>", "<<user.name>>", "{{a}}", "<b>", ..."<> a"]).filter(
      (source) => !/<<\s*>>|<<[^<>]*<</.test(source),
    );
    compare(inCatalog(transloco.with({ prefix: "<<", suffix: ">>" })), peer, sources, ["en"]);
  });

  it("Transloco with its plugin", () => {
    const peer = peers.transloco({}, (locales) => new MessageFormatTranspiler({ locales }));
    const sources = icuSources.filter((source) => !joinsAnew(source));
    compare(inCatalog(transloco.with({ messageformat: true })), peer, sources, ["en", "fr", "ru", "ja"]);
  });

  const LOCALES =
    "en de-AT fr pt pt-BR pt-br tl zh-TW ja is mk ru uk hr sr sr-RS bs-Latn-BA lt lv cs sk pl sl sl-SL ar he fa hi da vi cy ro mt".split(
      " ",
    );
  const forms = (pieces) =>
    fc.array(soup(pieces, 4), { minLength: 2, maxLength: 7 }).map((all) => all.join("||||"));

  it("Polyglot", () => {
    const lone = soup(POLYGLOT_PIECES).map((source) =>
      source.includes("%{smart_count}") ? source : source.trim(),
    );
    compare(polyglot, peers.polyglot(), fc.oneof(lone, forms(POLYGLOT_PIECES)), LOCALES);
  });

  it("Polyglot with other marks", () => {
    const interpolation = { prefix: "{{", suffix: "}}" };
    compare(
      polyglot.with(interpolation),
      peers.polyglot(interpolation),
      forms([...BRACE_PIECES.filter((piece) => !piece.includes("user")), "%{a}"]),
      LOCALES,
    );
  });

  const FORMS = "0 |||| 1 |||| 2 |||| 3 |||| 4 |||| 5";
  const ANY_COUNTS = [
    ...Array.from({ length: 1400 }, (_, index) => (index - 250) / 2),
    ...[0.0001, 1.0001, 1.9999, 4.0001, 1001, 999_999.5, 1e6, 1e6 + 0.5, 1e6 + 1, -1e6],
  ];

  it.each(LOCALES)("Polyglot's form for each count, in %s", (locale) => {
    const message = parseMessage(FORMS, { syntax: polyglot, locale });
    const peer = new Polyglot({ phrases: { m: FORMS }, locale });
    const differing = ANY_COUNTS.filter(
      (count) => show(message, polyglot, locale, { smart_count: count }).result !== peer.t("m", count),
    );
    expect(differing).toEqual([]);
  });

  it("CLDR's form for each count, where the app has that rule", () => {
    const syntax = polyglot.with({ plurals: { ru: "cldr" } });
    const message = parseMessage("one |||| few |||| many |||| other", { syntax, locale: "ru" });
    const counts = [-1, 1.5, 2.5, 5];
    expect(counts.map((smart_count) => show(message, syntax, "ru", { smart_count }).result)).toEqual(
      counts.map((count) => new Intl.PluralRules("ru").select(count)),
    );
  });
});

describe("the messageformat plugins", () => {
  const syntax = ngxTranslate.with({ messageformat: true, currency: "CHF" });
  const peer = peers.ngxPlugin({ currency: "CHF" });

  it.each([
    ...["", ", integer", ", percent", ", currency", ", currency:JPY", ", #,##0.00", ", 0.#"].map(
      (style) => `{n, number${style}}`,
    ),
    ...["percent", "percent scale/100", "currency/EUR", "compact-short", ".00 group-off", "unit/meter"].map(
      (skeleton) => `{n, number, ::${skeleton}}`,
    ),
    ...["", ", short", ", long", ", full", ", own", ", ::yMMMd"].map((style) => `{d, date${style}}`),
    ...["", ", short", ", long"].map((style) => `{d, time${style}}`),
  ])("format %s alike", (source) => {
    const message = parseMessage(source, { syntax });
    const args = { n: 1234.567, d: DATE };
    for (const locale of ["en", "de"]) {
      const expected = peer(source, locale, args);
      expect(show(message, syntax, locale, args).result).toBe(expected);
      expect(peer(serializeMessage(message, { syntax }), locale, args)).toBe(expected);
    }
  });

  it("get a translation for Transloco with the placeholders of its source", async () => {
    const en = { icu: "Open {file}", own: "Hi {{user}}" };
    const syntax = transloco.with({ messageformat: true });
    const project = await open({ "en.json": JSON.stringify(en) }, "{locale}.json", { syntax });
    project.set("icu", "de", "{$file} öffnen");
    project.set("own", "de", "Hallo {$user}!");
    await project.save();
    const de = JSON.parse(project.text("de.json"));
    const peer = peers.transloco({}, (locales) => new MessageFormatTranspiler({ locales }));
    // Only ICU's placeholder can take a brace, and only Transloco's shows nothing for a missing argument.
    expect([peer(de.icu, "de", { file: "a{1" }), peer(de.own, "de", {})]).toEqual(["a{1 öffnen", "Hallo !"]);
  });

  it("refuse what is a syntax error here", () => {
    fc.assert(
      fc.property(icuSources, fc.constantFrom("en", "ja"), (source, locale) => {
        const { errors } = collect((onError) => parseMessage(source, { syntax, locale, onError }));
        fc.pre(errors.length > 0 && !/number|date/.test(source));
        expect(() => peer(source, locale, {})).toThrow();
      }),
    );
  });
});
