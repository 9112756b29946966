import fc from "fast-check";
import Jed from "jed";
import { format, parseMessage, serializeMessage } from "mf2kit";
import { printf } from "mf2kit/syntax";
import { sprintf } from "sprintf-js";
import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { contextOf } from "../../../spec-tests/support/check.ts";
import { collect } from "../../../spec-tests/support/helpers.ts";
import { fingerprintOf } from "../../project/lock/fingerprint.ts";
import { changesOnLeaving } from "../../tools/check/leaving.ts";

const read = (source, more) => parseMessage(source, { syntax: printf, ...more });
const toMf2 = (message) => serializeMessage(message, { onError() {} });
const write = (message, more) =>
  collect((onError) => serializeMessage(message, { syntax: printf, onError, ...more }));
const show = (message, locale, args) =>
  format({ id: "a", messages: [{ locale, ...message }] }, locale, args, { bidiIsolation: "none" });
const D = ":number useGrouping=never maximumFractionDigits=0 roundingMode=trunc";

it.each([
  ["%s of %s", "{$_0} of {$_1}"],
  ["%2$s of %1$s", "{$_1} of {$_0}"],
  ["%(name)s, %(users[0].name)s", "{$name}, {$users.0.name}"],
  ["100%% of %d", `100% of {$_0 ${D}}`],
  ["%lu", `{$_0 ${D} @printf=lu}`],
  ["%+05d", `{$_0 ${D} minimumIntegerDigits=4 signDisplay=always}`],
  ["%.2f", "{$_0 :number useGrouping=never minimumFractionDigits=2 maximumFractionDigits=2}"],
  ["%x %-8s", "{$_0 @printf=x} {$_1 @printf=-8s}"],
  ["%*s %s", "{$_1 @printf=|*s|} {$_2}"],
])("reads %s, and writes it back from MF2", (source, mf2) => {
  expect(toMf2(read(source))).toBe(mf2);
  expect(write(parseMessage(mf2))).toMatchObject({ result: source, errors: [] });
});

it.each(["50% off", "100%", "50%-off", "%50 indirim", "5% d'eau", "50%'s", "%(a b", "%0$s"])(
  "reads %s as text",
  (source) => {
    const { result, errors } = collect((onError) => read(source, { onError }));
    expect([result.variants[0].pattern, errors]).toEqual([[{ type: "text", value: source }], []]);
  },
);

it("takes no two ways of naming arguments in one string, and never writes them", () => {
  const { result, errors } = collect((onError) => read("%s of %2$s", { onError }));
  expect([toMf2(result), errors[0].range]).toEqual(["{$_0} of %2$s", [6, 10]]);
  const swapped = read("%2$s of %1$s");
  expect(write(swapped, { original: "%s of %s" }).result).toBe("%2$s of %1$s");
  expect(write(parseMessage("{$_0} {$a}")).result).toBe("%(0)s %(a)s");
});

it.each([
  ["{$n :integer}", "%(n)d"],
  ["{$n :number}", "%(n)s"],
  ["{$n :number maximumFractionDigits=1}", "%(n).1f"],
  ["{$d :date}", "%(d)s"],
  ["{#b/}", "<b/>"],
  [".input {$a :string} .match $a x {{X}} * {{Y}}", "Y"],
])("reports %s", (mf2, nearest) => {
  const { result, types } = write(parseMessage(mf2));
  expect([result, new Set(types)]).toEqual([nearest, new Set(["unrepresentable"])]);
});

it.each(["en", "de", "fr", "hi", "fa", "ar-EG", "bn"])(
  "shows the digits and the point of ASCII in %s",
  (locale) => {
    expect(show(read("%d %.2f", { locale }), locale, [1200.7, 1200.7])).toBe("1200 1200.70");
  },
);

it("shows what sprintf-js and Jed show, also as MF2, or refuses the directive", async () => {
  const directives = [
    "s",
    "d",
    "+d",
    "05d",
    "+05d",
    "5d",
    "-5s",
    ".2f",
    "07.2f",
    ".0f",
    "f",
    "x",
    ".2s",
    ".3d",
    "e",
    "'#6s",
  ];
  const texts = Object.fromEntries(directives.map((directive, index) => [index, `%${directive}`]));
  const { catalog } = await open({ "en.json": JSON.stringify(texts) }, "{locale}.json", { syntax: printf });
  const named = new Set(directives.filter((directive) => read(`%${directive}`).unsupported));
  expect([...named]).toEqual(["5d", "-5s", "f", "x", ".2s", ".3d", "e", "'#6s"]);
  const namedOnLeaving = new Set(changesOnLeaving(contextOf(catalog), {}).map(({ id }) => directives[id]));
  expect([...namedOnLeaving].filter((directive) => !named.has(directive))).toEqual([
    "05d",
    ".2f",
    "07.2f",
    ".0f",
  ]);

  const exact = fc.constantFrom(...directives.filter((directive) => !named.has(directive)));
  const piece = fc.record({
    text: fc.constantFrom("", " a ", "%%", "{"),
    directive: exact,
    eighths: fc.nat(99_999),
  });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 3 }), fc.boolean(), (pieces, isNumbered) => {
      const source = pieces
        .map(({ text, directive }, at) => `${text}%${isNumbered ? `${at + 1}$` : ""}${directive}`)
        .join("");
      const args = pieces.map(({ directive, eighths }) => (directive === "s" ? `x${eighths}` : eighths / 8));
      const expected = sprintf(source, ...args);
      // Jed puts its zeros before the sign.
      if (!source.includes("+0")) expect(Jed.sprintf(source, args)).toBe(expected);
      expect([show(read(source), "en", args), show(parseMessage(toMf2(read(source))), "en", args)]).toEqual([
        expected,
        expected,
      ]);
    }),
  );
});

it("has the same fingerprint in a lock, whether a locale has a decimal point or not", () => {
  const [de, en] = ["de", "en"].map((locale) => read("%.2f", { locale }));
  expect(de).not.toEqual(en);
  expect(fingerprintOf(de, "de")).toBe(fingerprintOf(en, "de"));
});
