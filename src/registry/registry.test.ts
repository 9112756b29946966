import { expect, test } from "vitest";
import { createMessageBundle, format } from "../entries/index.ts";

function show(source, args, { locale = "en", ...options } = {}) {
  const errors = [];
  const bundle = createMessageBundle({ id: "m", messages: { [locale]: source } });
  const onError = ({ type }) => errors.push(type);
  return [format(bundle, locale, args, { bidiIsolation: "none", onError, ...options }), ...errors];
}

test.each([
  ["pl", "", 1234567.5, "1\u00a0234\u00a0567,50"],
  ["fr", "", -1234.5, "-1\u202f234,50"],
  ["de-AT", "", 1234.5, "1.234,50"],
  ["nl", "currencySign=accounting", -5, "(5,00)"],
  ["he", "", 5, "\u200f5.00\u200f"],
])("currencyDisplay=never takes out the sign and its space alone, in %s", (locale, options, n, expected) => {
  expect(show(`{$n :currency currency=EUR currencyDisplay=never ${options}}`, { n }, { locale })).toEqual([
    expected,
  ]);
});

test("a currency is the same in any case", () => {
  expect(show(".local $p = {5 :currency currency=usd} {{{$p :currency currency=USD}}}")).toEqual(["$5.00"]);
  expect(show("{$p :currency currency=usd}", { p: { value: 5, currency: "USD" } })).toEqual(["$5.00"]);
  expect(show("{$p :currency currency=eur}", { p: { value: 5, currency: "USD" } })).toEqual([
    "{$p}",
    "bad-option",
  ]);
  expect(show("{$p :currency currency=euro}", { p: { value: 5, currency: "USD" } })).toEqual([
    "{$p}",
    "bad-option",
  ]);
});

const d = new Date("2026-03-01T09:30:00Z");

test.each([
  ["{$d :time hour12=false timeZone=$z}", "18:30"],
  ["{$d :intl:datetime timeStyle=short hour12=false timeZone=$z}", "18:30"],
  ["{|2026-03-01T09:30:00| :time hour12=false timeZoneStyle=short timeZone=$z}", "09:30 GMT+9"],
  [".local $t = {$d :time timeZone=$z} {{{$t :time hour12=false}}}", "18:30"],
  [".local $t = {$d :time timeZone=UTC} {{{$t :time hour12=false timeZone=$z}}}", "09:30"],
  [".local $t = {$d :time hour12=false} {{{$t :time hour12=$z}}}", "18:30"],
  [".local $t = {$d :date calendar=buddhist} {{{$t :date calendar=|?|}}}", "Mar 1, 2569 BE"],
  [".local $n = {1 :number minimumFractionDigits=2} {{{$n :number minimumFractionDigits=$z}}}", "1.00"],
  [
    ".local $n = {1 :currency currency=USD currencyDisplay=name} {{{$n :currency currencyDisplay=$z}}}",
    "1.00 US dollars",
  ],
])("a bad option leaves in force what it would override: %s", (source, expected) => {
  expect(show(source, { d, z: "Mars" }, { timeZone: "Asia/Tokyo" })).toEqual([expected, "bad-option"]);
});

test("an offset has its locale's name", () => {
  expect(show("{$d :time timeZone=|-05:00| timeZoneStyle=short}", { d }, { locale: "fr" })).toEqual([
    "04:30 UTC−5",
  ]);
  const zones = {
    "-05:00": "America/Bogota",
    "+05:45": "Asia/Kathmandu",
    "-09:30": "Pacific/Marquesas",
    "+14:00": "Pacific/Kiritimati",
  };
  for (const locale of ["en", "fr", "fi", "fa", "he", "ar-EG", "am", "bg", "da", "bn", "ja-u-nu-hanidec"])
    for (const [offset, timeZone] of Object.entries(zones))
      for (const style of ["short", "long"]) {
        const intl = new Intl.DateTimeFormat(locale, {
          hour: "numeric",
          timeZone,
          timeZoneName: `${style}Offset`,
        });
        const { value } = intl.formatToParts(d).find(({ type }) => type === "timeZoneName");
        const [text] = show(`{$d :time timeZone=|${offset}| timeZoneStyle=${style}}`, { d }, { locale });
        expect(text).toContain(value);
      }
});

test.each([":integer", ":offset add=1", ":offset subtract=1", ":number"])(
  "%s shows and selects infinity",
  (call) => {
    const source = `.input {$n ${call}} .match $n 1 {{exact}} one {{one}} * {{{$n}}}`;
    expect([Infinity, -Infinity, "1e999"].map((n) => show(source, { n }))).toEqual([["∞"], ["-∞"], ["∞"]]);
  },
);

test("an infinite relative time is the operand's fault", () => {
  expect(show("{$n :intl:relativetime}", { n: Infinity })).toEqual(["{$n}", "bad-operand"]);
});
