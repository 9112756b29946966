import { createRegistry } from "mf2kit";
import { describe, expect, it } from "vitest";
import { catalogOf, compileAndLoad } from "../../../../spec-tests/support/compiled.ts";

const plural = (declaration, keys = "0 1 one two few many") =>
  `${declaration} .match $n ${keys.replace(/\S+/g, "$& {{$& {$$n}}}")} * {{other {$n}}}`;

/** Each is compiled to plain code. */
const COMMON = [
  'Plain `text` ${\\{} \\\\ </script> "q"\n\u2028',
  '`{$n}` $\\{x\\} ${$n}\\\\\r\n"',
  "שלום {$n}",
  "{#b}{$n}{/b} {#a href=$n id=x/} {$n :number} {$n :date} {$n :string} {$n :upper}",
  "{$n :string}",
  "{$n :number}",
  "{$n :integer}",
  "{$n :integer signDisplay=always}",
  "{$n :number minimumFractionDigits=2 useGrouping=never}",
  "{$n :percent}",
  "{$n :currency currency=eur}",
  "{$n :unit unit=meter unitDisplay=long}",
  "{$n :intl:number notation=compact}",
  "{$n :date} {$n :time hour12=true} {$n :datetime dateLength=long}",
  "{$n :intl:datetime dateStyle=full timeStyle=short}",
  "{$n :upper mode=loud}",
  "{$a.n} {$_0} {$toString} {$é}",
  plural(".input {$n :number}"),
  plural(".input {$n :number select=ordinal}"),
  plural(".input {$n :number select=exact}", "one 1 1.5 -1"),
  plural(".input {$n :number minimumFractionDigits=1}"),
  plural(".input {$n :integer}"),
  plural(".input {$n :percent}", "one 100 150"),
  plural(".input {$n :string}", "1 Ada é"),
  ".input {$n :number} .local $m = {$n :offset subtract=1} .match $n $m 0 * {{none}} * one {{{$m} one}} 2 1 {{two}} * * {{{$m}}}",
  ".input {$n :string} .local $p = {$n :plural} .match $n $p 0 * {{none}} * one {{one}} * * {{{$n}}}",
  ".input {$n} .local $p = {$n :plural} .match $p one {{{#b/}{$n}}} * {{{$n :number}s}}",
];

/** Each calls `format`. */
const RARE = [
  "{42 :number} {#b/}",
  "{$n :currency}",
  "{$n :number minimumFractionDigits=$n}",
  "{$n :number signDisplay=loud}",
  "{$n :string u:dir=rtl}",
  "{$n :time timeZoneStyle=short}",
  ".input {$n :number minimumFractionDigits=2} {{{$n :number}}}",
];

const throwing = { toString: () => null.x };
const VALUES = [
  ...[0, -0, 1, -1, 2, 1.5, 1.0004, 21, 999, 1000, 1234, 12345, 1e6, 1e15, 1e21, 1e-30, 1 / 0, Number.NaN],
  ...[1n, 10n ** 30n + 1n, "1", "1.0", "1e3", "12345678901234567891", "", "Ada", "e\u0301", "مرحبا", true],
  ...["2026-01-31", "2026-01-31T23:30", "2026-01-31T23:30Z", new Date(1e12), new Date(Number.NaN)],
  ...[null, undefined, [1], {}, throwing, Symbol("s"), Object(5), { value: 5, currency: "EUR" }],
  { value: 5, currency: "USD" },
];
const LOCALES = ["en", "de-CH", "ar", "ar-EG", "pl", "fr", "en-IN", "PL_pl.UTF-8", "xx", "", "ar-Latn"];
const registry = createRegistry({ upper: (operand, { mode }) => `${operand}${mode}`.toUpperCase() });
const replaced = createRegistry({
  number: (value) => ({
    value,
    format: () => `#${value}`,
    match: (key) => key !== "0",
    betterThan: (a, b) => a > b,
  }),
  date: () => "today",
});
const OPTIONS = [
  undefined,
  { timeZone: "Asia/Tokyo", registry },
  { timeZone: "+05:30" },
  { timeZone: "Mars" },
  { registry: replaced },
];

const sources = [...COMMON, ...RARE];
const catalog = catalogOf(
  Object.fromEntries(
    sources.map((source) => [source, { en: source, de: source, ar: source, pl: source, fr: source }]),
  ),
);

describe.each([{}, { bareNumbers: "raw", bidiIsolation: "spec" }, { bidiIsolation: "none" }])(
  "with %o",
  (fixed) => {
    const { both, functions } = compileAndLoad(catalog, fixed);

    it("calls format for the rare shapes alone", () => {
      const viaFormat = functions.filter(({ helpers }) =>
        helpers.some((name) => name.startsWith("viaFormat")),
      );
      expect(viaFormat.map(({ id }) => id)).toEqual(RARE);
    });

    it.each(sources)("gives what format gives for %j", (source) => {
      for (const [index, n] of VALUES.entries()) {
        const args = { n, a: { n }, 0: n, "e\u0301": n };
        for (const [turn, locale] of LOCALES.entries()) {
          const options = OPTIONS[(index + turn) % OPTIONS.length];
          const { actual, expected } = both(source, locale, args, options);
          expect(actual, `value ${index} in ${locale}, ${JSON.stringify(options)}`).toEqual(expected);
        }
      }
    });
  },
);
