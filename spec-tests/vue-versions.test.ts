/** Generated messages, judged by vue-i18n 8 and by the cores of 9 and 10. */
import fc from "fast-check";
import * as core9 from "intlify-core-9";
import * as core10 from "intlify-core-10";
import { createTranslator, getInputs, parseMessage, serializeMessage, text } from "mf2kit";
import { vue } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import Vue from "vue-2";
import VueI18n from "vue-i18n-8";
import { open } from "./support/catalogs.ts";
import { collect, soup } from "./support/helpers.ts";
import { AS_IN_VUE, OLDER_VUE_PIECES, ruleByTable } from "./support/vue.ts";

Vue.use(VueI18n);

const COUNTS = [0, 1, 2, 5, 11, 21, 22, 2026, -1];
const RULES = {
  ru: { 3: ruleByTable("ru", { one: 0, few: 1, many: 2 }) },
  pl: {
    2: ruleByTable("pl", { one: 0, few: 1, many: 1 }),
    4: ruleByTable("pl", { one: 1, few: 2, many: 3 }, 0),
  },
};
const plurals = {
  ru: { 3: ["one", "few", "many"] },
  pl: { 2: ["one", "other"], 4: ["0", "one", "few", "many"] },
};
const ownRule = (count, forms) =>
  forms === 2 ? Number(Math.abs(count) !== 1) : Math.min(Math.abs(count), 2);
const pluralRules = Object.fromEntries(
  Object.entries(RULES).map(([locale, rules]) => [
    locale,
    (count, forms) => (rules[forms] ?? ownRule)(count, forms),
  ]),
);

function peerOfCore({ compile, compileToFunction = compile, createCoreContext, translate }) {
  return (locale, messages) => {
    const quiet = { missingWarn: false, fallbackWarn: false, warnHtmlMessage: false };
    // Only a production build throws by itself.
    const messageCompiler = (source, context) =>
      compileToFunction(source, {
        ...context,
        onError(error) {
          throw error;
        },
      });
    const context = createCoreContext({
      locale,
      messages: { [locale]: messages },
      pluralRules,
      messageCompiler,
      ...quiet,
    });
    return (id, { count, ...named } = {}) =>
      translate(context, id, Object.assign([], named), { named, plural: count });
  };
}

/** With a count it calls `tc`, and otherwise `t`. */
function peerOf8(locale, messages) {
  const i18n = new VueI18n({
    locale,
    messages: { [locale]: messages },
    pluralizationRules: pluralRules,
    silentTranslationWarn: true,
  });
  return (id, args) => (args?.count === undefined ? i18n.t(id, args) : i18n.tc(id, args.count, args));
}

const PEERS = { 8: peerOf8, 9: peerOfCore(core9), 10: peerOfCore(core10) };
const locales = fc.constantFrom("en", "fr", "ru", "pl");
const pieces = OLDER_VUE_PIECES.filter((piece) => !/own|upper|\{k\}/.test(piece));
const form = fc
  .array(fc.constantFrom("x", " ", "%", "\\", "% ", "%{a}", "{n}", "{0}", "@:a ", "\r\n"), { maxLength: 5 })
  .map((parts) => `y${parts.join("")}`);
const sources = fc.oneof(
  soup(pieces),
  fc.array(form, { minLength: 1, maxLength: 5 }).map((forms) => forms.join("|")),
);

function shown(message, locale, args) {
  const bundles = Object.entries({ m: message, a: parseMessage("A") }).map(([id, one]) => ({
    id,
    messages: [{ locale, ...one }],
  }));
  return collect((onError) => createTranslator(bundles, locale, { ...AS_IN_VUE, onError })("m", args));
}

/** The calls that an app would make for a message. */
function callsFor(message) {
  const names = getInputs(message).map(({ name }) => name);
  const args = Object.fromEntries(names.map((name) => [name, `[${name.length}]`]));
  if (message.selectors.length > 0) return COUNTS.map((count) => ({ ...args, count }));
  const { count: _, ...others } = args;
  return names.includes("count") ? [] : [names.length > 0 ? others : undefined];
}

describe.each([8, 9, 10])("vue-i18n %i", (version) => {
  const syntax = vue.with({ version, plurals });
  const peerFor = (locale, m) => PEERS[version](locale, { m, a: "A" });

  it("shows a string as mf2kit does, also once it is written back", () => {
    let compared = 0;
    fc.assert(
      fc.property(sources, locales, (m, locale) => {
        // Version 8 puts a link's text in before it reads braces, and bars, and 9 stops reading at `%%{`.
        fc.pre(m !== "" && !{ 8: /\{[^}]*@|@:[\w./-]*\|/, 9: /%\s*%\{.*[^\w{}% ]/s }[version]?.test(m));
        const { result: message, errors } = collect((onError) =>
          parseMessage(m, { syntax, locale, onError }),
        );
        if (errors.length > 0) {
          // It either throws, or loses a part of the string.
          if (!/no key|drops the rest/.test(errors[0].message))
            expect(() => peerFor(locale, m)("m")).toThrow();
          return;
        }
        const written = collect((onError) => serializeMessage(message, { syntax, locale, onError }));
        if (version > 8) expect(written.errors).toEqual([]);
        const [peer, again] = [peerFor(locale, m), peerFor(locale, written.result)];
        for (const args of callsFor(message)) {
          const ours = shown(message, locale, args);
          // A link to nothing is reported.
          if (ours.errors.length > 0) continue;
          expect(ours.result).toBe(peer("m", args));
          if (written.errors.length === 0 && written.result !== "")
            expect(again("m", args)).toBe(ours.result);
          compared++;
        }
      }),
    );
    expect(compared).toBeGreaterThan(200);
  });

  it("shows a plural that mf2kit wrote, unless that was reported", () => {
    const keys = fc.subarray(["0", "1", "one", "few", "many"]);
    const texts = fc.array(fc.oneof(soup(pieces, 5), form), { minLength: 3, maxLength: 3 });
    let unreported = 0;
    fc.assert(
      fc.property(keys, locales, texts, fc.nat(), (keys, locale, texts, digits) => {
        fc.pre(keys.length > 0);
        const variants = [...keys, "*"].map((key) => `${key} {{{$a}}}`);
        const message = parseMessage(`.local $x = {$count :number} .match $x ${variants.join(" ")}`);
        for (const [index, { pattern }] of message.variants.entries())
          pattern.unshift(text(`z${texts[Math.floor(digits / 3 ** index) % 3]}`));
        const { result, errors } = collect((onError) =>
          serializeMessage(message, { syntax, locale, onError }),
        );
        if (errors.length > 0) return;
        unreported++;
        const peer = peerFor(locale, result);
        for (const count of COUNTS.filter((count) => count >= 0))
          expect(peer("m", { a: "A", count })).toBe(shown(message, locale, { a: "A", count }).result);
      }),
    );
    expect(unreported).toBeGreaterThan(3);
  });
});

it.each([
  ["a car | {n} cars", " {n}台 ", { count: 2026 }],
  ["a car | {n} cars", "|{n} Autos", { count: 1 }],
  ["a car | {n} cars", "|{n} Autos", { count: 2 }],
  ["a car | cars", "ein { x }Auto | Autos", { count: 1 }],
  ["Hi {name}", "Hallo { name }", { name: "Ada" }],
  ["Hi {name}", "Hallo {name]!", { name: "Ada" }],
  ["Hi {name}", "Hallo | {name}", { name: "Ada" }],
  ["Yes. No.", "हाँ| नहीं", undefined],
  ["Write {}", "Schreib {{x}}", undefined],
])("in 8, %j tells how %j is called", async (en, de, args) => {
  const files = { "en.json": JSON.stringify({ m: en }), "de.json": JSON.stringify({ m: de }) };
  const { catalog } = await open(files, "{locale}.json", { syntax: vue.with({ version: 8 }) });
  expect(createTranslator(catalog.bundles, "de", AS_IN_VUE)("m", args)).toBe(
    peerOf8("de", { m: de })("m", args),
  );
});

describe("a rule for some numbers of forms", () => {
  const syntax = vue.with({ plurals });

  it("laws 1 and 2: a string's tree comes back, and so does the string", () => {
    fc.assert(
      fc.property(sources, locales, (original, locale) => {
        const options = { syntax, locale };
        const message = parseMessage(original, options);
        expect(parseMessage(serializeMessage(message, options), options)).toEqual(message);
        expect(serializeMessage(message, { ...options, original })).toBe(original);
      }),
    );
  });
});
