/** Generated messages, judged by `@intlify/core`. */
import fc from "fast-check";
import { createRegistry, createTranslator, parseMessage, serializeMessage, text } from "mf2kit";
import { vue } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { collect, soup } from "./support/helpers.ts";
import { AS_IN_VUE, peerOf, ruleByTable, VUE_PIECES } from "./support/vue.ts";

const syntax = vue.with({ plurals: { pl: ["0", "one", "few", "many"], ar: "cldr" } });
const pluralRules = {
  pl: ruleByTable("pl", { one: 1, few: 2, many: 3 }, 0),
  ar: ruleByTable("ar", { zero: 0, one: 1, two: 2, few: 3, many: 4, other: 5 }),
};
const own = (value) => `(${value})`;
const registry = createRegistry({ own });
const locales = fc.constantFrom("en", "fr", "ru", "ja", "pl", "ar");
const ARGS = { a: "A", k: "a", form: "F", 0: "zero", _0: "zero" };

const peerFor = (locale, sources) => peerOf({ [locale]: sources }, { pluralRules, modifiers: { own } });

function translatorFor(locale, messages) {
  const bundles = Object.entries(messages).map(([id, message]) => ({
    id,
    messages: [{ locale, ...message }],
  }));
  return (id, args) =>
    collect((onError) => createTranslator(bundles, locale, { ...AS_IN_VUE, registry, onError })(id, args));
}

const soundForm = fc
  .array(
    fc.constantFrom(
      "x",
      " ",
      "\n",
      "\\\\",
      "\\|",
      ...VUE_PIECES.filter((piece) => /^\{.+\}$|^@.*[a}]$/.test(piece)).map((piece) => `${piece} `),
      "@.capitalize:{k}",
    ),
    { maxLength: 4 },
  )
  .map((pieces) => `${pieces.join("")}y`);
const sources = fc.oneof(
  soup(VUE_PIECES),
  fc.array(soundForm, { minLength: 1, maxLength: 7 }).map((forms) => forms.join("|")),
);

it("shows a string as vue-i18n does, also by way of MF2 and written back", () => {
  let compared = 0;
  fc.assert(
    fc.property(sources, locales, (m, locale) => {
      const a = "{count} a | b {n} | c | d | e | f";
      const { result: message, errors } = collect((onError) => parseMessage(m, { syntax, locale, onError }));
      const peer = peerFor(locale, { m, a });
      fc.pre(errors.length === 0);
      const written = serializeMessage(message, { syntax, locale });
      const again = peerFor(locale, { m: written, a });
      const viaMf2 = parseMessage(serializeMessage(message, { onError() {} }));
      const linked = parseMessage(a, { syntax, locale });
      const translators = [message, viaMf2].map((m) => translatorFor(locale, { m, a: linked }));
      for (const count of [0, 1, 2, 5, 21, 22, 100, 1200, -1, -3, 2.5]) {
        const expected = peer("m", locale, { ...ARGS, count });
        // It finds no form, here or in the linked message.
        if (expected === undefined || (locale === "pl" && count === 2.5)) continue;
        expect(again("m", locale, { ...ARGS, count })).toBe(expected);
        for (const t of translators) {
          const { result, errors } = t("m", { ...ARGS, count, n: count });
          // An unknown argument or link is reported.
          if (errors.length > 0) continue;
          expect(result).toBe(expected);
          compared++;
        }
      }
    }),
  );
  expect(compared).toBeGreaterThan(500);
});

it("writes a plural that vue-i18n shows alike for each whole count, or reports it", () => {
  const keys = fc.subarray(["0", "1", "2", "12", "zero", "one", "two", "few", "many"]);
  const functions = fc.constantFrom(
    ":number",
    ":integer",
    ":number select=ordinal",
    ":number select=exact",
    ":offset subtract=1",
  );
  let unreported = 0;
  fc.assert(
    fc.property(
      keys,
      functions,
      locales,
      fc.array(soup(VUE_PIECES), { minLength: 2, maxLength: 2 }),
      fc.nat(),
      (keys, annotation, locale, texts, bits) => {
        const message = parseMessage(
          `.local $x = {$count ${annotation}} .match $x ${[...keys, "*"].map((key) => `${key} {{}}`).join(" ")}`,
        );
        for (const [index, variant] of message.variants.entries())
          variant.pattern = [text(texts[(bits >> index) & 1])];
        const { result: m, errors } = collect((onError) =>
          serializeMessage(message, { syntax, locale, onError }),
        );
        const [peer, t] = [peerFor(locale, { m }), translatorFor(locale, { m: message })];
        expect(peer("m", locale, { count: 1 })).toBeTypeOf("string");
        if (errors.length > 0) return;
        unreported++;
        for (const count of [0, 1, 2, 3, 4, 5, 11, 12, 13, 21, 22, 101, 102, 1001])
          expect(peer("m", locale, { count })).toBe(t("m", { count }).result);
      },
    ),
  );
  expect(unreported).toBeGreaterThan(5);
});

it("gives a plural with no count its singular, by a translator's default", () => {
  const bundles = [
    { id: "m", messages: [{ locale: "en", ...parseMessage("no cars | car | cars", { syntax }) }] },
  ];
  const t = createTranslator(bundles, "en", { defaults: { count: 1 } });
  expect(t("m")).toBe(peerFor("en", { m: "no cars | car | cars" })("m", "en"));
});
