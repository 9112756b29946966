import { createMessageBundle, createRegistry, MessageError, parseMessage, text, transform } from "mf2kit";
import { afterEach, describe, expect, it, vi } from "vitest";
import { bundleOf, collect, run } from "../../spec-tests/support/helpers.ts";
import { format, formatToParts } from "./format.ts";

afterEach(() => vi.restoreAllMocks());

describe("arguments", () => {
  class User {
    get name() {
      return "Ada";
    }
  }
  it.each([
    ["{$constructor}", undefined, "{$constructor}", "unresolved-variable"],
    [
      "{$u.toString}{$u.__proto__}",
      { u: {} },
      "{$u.toString}{$u.__proto__}",
      "unresolved-variable",
      "unresolved-variable",
    ],
    ["{$constructor}", { constructor: "own" }, "own"],
    ["{$p} {$q}", { p: "{$q}", q: "$&" }, "{$q} $&"],
    ['\\{"id":{$n}\\} a\\\\b', { n: "7" }, '{"id":7} a\\b'],
    ["{$user.name}", { "user.name": "key", user: { name: "path" } }, "key"],
    ["{$user.name}", { user: new User() }, "Ada"],
    ["{$a}{$b}{$c}", { a: "", b: 0, c: false }, "0false"],
    ["{$a}", { a: null }, "{$a}", "unresolved-variable"],
    ["{$é}", { "e\u0301": "x" }, "x"],
    ["{$n}", { n: 12345678901234567891n }, "12,345,678,901,234,567,891"],
  ])("%s with %o", (source, args, ...expected) => expect(run(source, args)).toEqual(expected));

  it("takes names that MF2 cannot spell", () => {
    const bundle = bundleOf("{0} {first name}", "en", { variableReferencePattern: ["{", "}"] });
    expect(format(bundle, "en", { 0: "a", "first name": "b" })).toBe("a b");
  });

  it("scans no other delimiters", () => {
    expect(
      format(bundleOf("Hi <who> {{x}}", "en", { variableReferencePattern: ["<", ">"] }), "en", { who: "Bo" }),
    ).toBe("Hi Bo {{x}}");
  });

  it("prints bare numbers raw on request", () => {
    expect(run("{$year} {$year :number}", { year: 2026 }, { bareNumbers: "raw" })).toEqual(["2026 2,026"]);
  });
});

describe("locale choice", () => {
  it.each([
    ["pt_BR", "en pt pt-BR", "pt-BR"],
    ["PT-br", "en pt pt_BR", "pt_BR"],
    ["de-AT-1996", "en de-DE de de-AT", "de-AT"],
    ["de-AT", "en de-DE de", "de"],
    ["de-CH-u-nu-latn", "en de de-CH", "de-CH"],
    ["en", "de en-GB en-US", "en-US"],
    ["zh-TW", "en zh zh-Hans zh-Hant", "zh-Hant"],
    ["zh-TW", "en zh-Hans", "en"],
    ["zh-TW", "en zh", "zh"],
    ["iw", "en he", "he"],
    ["*", "en de", "en"],
    ["", "en de", "en"],
    [undefined, "en de", "en"],
    ["fr", "en de", "de", "de"],
    ["*", "en de pl", "pl", ["it", "pl-PL", "de"]],
  ])("%s among %s is %s", (locale, locales, expected, fallbackLocale) => {
    const bundle = createMessageBundle({
      id: "a",
      messages: Object.fromEntries(locales.split(" ").map((tag) => [tag, tag])),
    });
    expect(format(bundle, locale, {}, { fallbackLocale })).toBe(expected);
  });

  it("uses the rules of the message's language, and of the requested region", () => {
    const bundle = bundleOf(".input {$n :number} .match $n few {{few}} * {{{$n} other}}");
    expect(["pl", "en-IN"].map((locale) => format(bundle, locale, { n: 100022 }))).toEqual([
      "100,022 other",
      "1,00,022 other",
    ]);
    expect(format(bundle, "pl", { n: 22 })).toBe("22 other");
  });

  it("passes over an invalid message, on every call", () => {
    const bundle = createMessageBundle({ id: "a", messages: { en: "ok", de: "{:f a=1 a=2}" } });
    for (const _ of [1, 2]) {
      expect(collect((onError) => format(bundle, "de", {}, { onError }))).toMatchObject({
        result: "ok",
        types: ["duplicate-option-name"],
      });
    }
    expect(format({ id: "a", messages: bundle.messages.slice(1) }, "de")).toBe("{a}");
    expect(formatToParts({ id: "a", messages: [] }, "de")).toEqual([{ type: "fallback", source: "a" }]);
  });
});

describe("bidi", () => {
  it.each([
    ["Hello {$x}", "Ada", "en", "auto", "Hello Ada"],
    ["Hello {$x}", "Ada", "en", "spec", "Hello \u2068Ada\u2069"],
    ["Hello {$x}", "עדה", "en", "auto", "Hello \u2068עדה\u2069"],
    ["Hello {$x}", "\u{1e900}", "en", "auto", "Hello \u2068\u{1e900}\u2069"],
    ["Hello {$x}", "a\u202e", "en", "auto", "Hello \u2068a\u202e\u2069"],
    ["Hello {$x}", "עדה", "en", "none", "Hello עדה"],
    ["שלום {$x}", "Ada", "en", "auto", "שלום \u2068Ada\u2069"],
    ["{$x}", "Ada", "he", "auto", "\u2068Ada\u2069"],
    ["{$x}", 5, "he", "auto", "\u20675\u2069"],
    ["{$x}", 5, "en", "spec", "5"],
    ["{$x :string u:dir=ltr}", "a", "en", "auto", "\u2066a\u2069"],
    ["{$x :number u:dir=auto}", 5, "en", "auto", "\u20685\u2069"],
    ["{$x :string u:dir=inherit}", "a", "en", "auto", "a"],
  ])("%s with %j in %s, %s", (source, x, locale, bidiIsolation, expected) => {
    expect(run(source, { x }, { locale, bidiIsolation })).toEqual([expected]);
  });
});

describe("custom functions", () => {
  const registry = createRegistry({
    upper: (operand) => String(operand).toUpperCase(),
    length: (operand) => ({ value: operand.length }),
    atLeast: (value) => ({ match: (key) => value >= +key, betterThan: (a, b) => +a > +b }),
    words: (value) => ({
      type: "words",
      format: () => value,
      formatToParts: () => [{ type: "word", value }],
    }),
    strict: () => {
      throw new MessageError("bad-operand", "No.");
    },
    broken: () => null.x,
    nothing: () => undefined,
  });
  it.each([
    ["{$s :upper}", "ADA"],
    [".local $n = {$s :length} {{{$n :number minimumFractionDigits=$n}}}", "3.000"],
    [".local $n = {7 :atLeast} .match $n 1 {{a}} 9 {{b}} 5 {{c}} * {{d}}", "c"],
    [".local $u = {$s :upper} .match $u ADA {{yes}} * {{no}}", "yes"],
    ["{$missing :upper}", "{$missing}", "unresolved-variable", "bad-operand"],
    ["{$s :strict}", "{$s}", "bad-operand"],
    ["{$s :broken}!", "{$s}!", "message-function-error"],
    ["{$s :nothing}", "{$s}", "message-function-error"],
    ["{$s :length}", "{$s}", "message-function-error"],
    ["{$s :constructor}", "{$s}", "unknown-function"],
  ])("%s", (source, ...expected) => expect(run(source, { s: "Ada" }, { registry })).toEqual(expected));

  it("gives parts", () => {
    expect(formatToParts(bundleOf("{a :words u:id=w}"), "en", {}, { registry })).toEqual([
      { type: "words", locale: "en", id: "w", parts: [{ type: "word", value: "a" }] },
    ]);
  });

  it("resolves a declaration at most once, and only if it is used", () => {
    const count = vi.fn(() => "x");
    run(
      ".local $a = {:count} .local $b = {:count} {{{$a}{$a}}}",
      {},
      { registry: createRegistry({ count }) },
    );
    expect(count).toHaveBeenCalledTimes(1);
  });
});

describe("errors", () => {
  it("name the bundle and the placeholder, on every call", () => {
    const bundle = bundleOf("{1 :number signDisplay=loud}{$d :time timeZone=Mars}");
    for (const _ of [1, 2]) {
      expect(
        collect((onError) => format(bundle, "en", { d: 0 }, { onError })).errors.map(
          ({ message }) => message,
        ),
      ).toEqual([
        'In "test" at |1|: bad option (signDisplay=loud)',
        'In "test" at $d: bad option (timeZone=Mars)',
      ]);
    }
  });

  it("that onError throws pass through, once", () => {
    const onError = vi.fn((error) => {
      throw error;
    });
    expect(() => format(bundleOf("{1 :number signDisplay=x}"), "en", {}, { onError })).toThrow(MessageError);
    expect(onError).toHaveBeenCalledTimes(1);
  });

  const stored = (pattern) => ({
    id: "a",
    messages: [{ locale: "en", declarations: [], selectors: [], variants: [{ matches: [], pattern }] }],
  });
  it.each([
    [stored([text("a"), { type: "video" }]), "a{\ufffd}"],
    [stored([{ type: "expression", arg: { type: "path" } }]), "{\ufffd}"],
    [stored([null]), "{a}"],
    [{ id: "a", messages: [{ locale: "en" }, null] }, "{a}"],
    [{ id: "a" }, "{a}"],
    [undefined, "{\ufffd}"],
  ])("in the foreign tree %j give a fallback", (bundle, expected) => {
    const { result, types } = collect((onError) => format(bundle, "en", {}, { onError }));
    expect([result, types[0]]).toEqual([expected, "invalid-tree"]);
  });

  it("in an argument's toString give a fallback", () => {
    expect(run("a {$x}", { x: { toString: () => null.x } })).toEqual(["a {$x}", "bad-operand"]);
  });
});

describe("preparation", () => {
  it("freezes what it has read, and a transformed tree is new", () => {
    const bundle = bundleOf("old");
    format(bundle, "en");
    expect(() => bundle.messages[0].variants[0].pattern.push(text("!"))).toThrow(TypeError);
    expect(() => bundle.messages.push({ locale: "de", ...parseMessage("neu") })).toThrow(TypeError);
    expect(
      format(
        transform(bundle, () => text("new")),
        "en",
      ),
    ).toBe("new");
  });

  it("builds one Intl.DateTimeFormat for 10,000 dates, with options written inline", () => {
    const { DateTimeFormat } = Intl;
    // biome-ignore lint/complexity/useArrowFunction: it is called with new.
    const spy = vi.spyOn(Intl, "DateTimeFormat").mockImplementation(function (...args) {
      return new DateTimeFormat(...args);
    });
    const bundle = bundleOf("{$d :date}", "en-NZ");
    const outputs = new Set();
    for (let day = 0; day < 10_000; day++)
      outputs.add(format(bundle, "en-NZ", { d: new Date(day * 864e5) }, { timeZone: "UTC" }));
    expect([outputs.size, spy.mock.calls.length]).toEqual([10_000, 1]);
  });

  it("follows a change of locale and time zone between calls", () => {
    const bundle = bundleOf("{$d :time} {$d :number}");
    const at = (locale, timeZone) => format(bundle, locale, { d: 3_600_000 }, { timeZone });
    expect([at("en-US", "UTC"), at("en-US", "Asia/Tokyo"), at("en-IN", "Asia/Tokyo")]).toEqual([
      "1:00 AM 3,600,000",
      "10:00 AM 3,600,000",
      "10:00 am 36,00,000",
    ]);
  });
});
