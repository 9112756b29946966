import { describe, expect, it } from "vitest";
import { run } from "./support/helpers.ts";

/** Each row: source, arguments, and the output followed by the error types. */
const table = (title, rows, options) =>
  describe(title, () => {
    it.each(rows)("%s %o", (source, args, ...expected) => {
      const [output, ...errors] = run(source, args, options);
      expect([output.replace(/[\u00a0\u202f]/g, " "), ...errors]).toEqual(expected);
    });
  });

const pick = (annotation, keys = "one") =>
  `.input {$n ${annotation}} .match $n ${keys
    .split(" ")
    .map((key) => `${key} {{${key}}}`)
    .join(" ")} * {{other}}`;

table(":string", [
  ["{$s :string}", { s: 1234 }, "1234"],
  [pick(":string", "true"), { n: true }, "true"],
  [pick(":string", "é"), { n: "e\u0301" }, "é"],
  ["{$s :string}", {}, "{$s}", "unresolved-variable"],
  ["{:string}", {}, "{:string}", "bad-operand"],
]);

table(":number", [
  ["{$n :number}", { n: "12345678901234567890" }, "12,345,678,901,234,567,890"],
  ["{$n :number}", { n: "12345678901234567890.125" }, "12,345,678,901,234,567,890.125"],
  ["{$n :number}", { n: "2,500.5" }, "{$n}", "bad-operand"],
  ["{$n :number} {$n}", { n: Number.NaN }, "{$n} {$n}", "bad-operand", "bad-operand"],
  ["{$n :number}", { n: new Date(0) }, "{$n}", "bad-operand"],
  ["{$n :number}", { n: { valueOf: () => "1.5" } }, "1.5"],
  ["{5 :number signDisplay=always minimumIntegerDigits=2}", {}, "+05"],
  ["{1234 :number useGrouping=never} {1234 :number useGrouping=min2}", {}, "1234 1234"],
  ["{1 :number minimumSignificantDigits=3} {126 :number maximumSignificantDigits=2}", {}, "1.00 130"],
  ["{2 :number minimumFractionDigits=2 trailingZeroDisplay=stripIfInteger}", {}, "2"],
  ["{1.33 :number roundingIncrement=5 maximumFractionDigits=2}", {}, "1.35"],
  ["{2.5 :number maximumFractionDigits=0 roundingMode=halfEven}", {}, "2"],
  [
    "{1.23 :number maximumFractionDigits=2 maximumSignificantDigits=2 roundingPriority=morePrecision}",
    {},
    "1.23",
  ],
  ["{1 :number signDisplay=loud minimumFractionDigits=1}", {}, "1.0", "bad-option"],
  ["{1 :number minimumFractionDigits=1.5}", {}, "1", "bad-option"],
  ["{1 :number minimumIntegerDigits=99}", {}, "1", "bad-option"],
  ["{1 :number minimumFractionDigits=$d}", {}, "1", "unresolved-variable", "bad-option"],
  [
    ".input {$n :number minimumFractionDigits=2 signDisplay=always} {{{$n :number minimumFractionDigits=1}}}",
    { n: 1 },
    "+1.0",
  ],
]);

table("number selection", [
  [pick(":number", "one 1"), { n: 1 }, "1"],
  [pick(":number", "1"), { n: "1.0" }, "1"],
  [pick(":number", "0"), { n: -0 }, "0"],
  [pick(":number", "1.5"), { n: 1.5 }, "1.5"],
  [pick(":number", "12345678901234567891"), { n: 12345678901234567891n }, "12345678901234567891"],
  [pick(":number minimumFractionDigits=1"), { n: 1 }, "other"],
  [pick(":number minimumFractionDigits=1 trailingZeroDisplay=stripIfInteger"), { n: 1 }, "one"],
  [pick(":number maximumFractionDigits=0 roundingMode=floor"), { n: 1.9 }, "one"],
  [pick(":number select=ordinal", "one two"), { n: 22 }, "two"],
  [pick(":number minimumIntegerDigits=8"), { n: 1 }, "one"],
  [pick(":number select=exact"), { n: 1 }, "other"],
  [pick(":number select=odd"), { n: 1 }, "one", "bad-option"],
  [pick(":number", "uno"), { n: 1 }, "other", "bad-variant-key"],
  [pick(":plural"), { n: 1 }, "one"],
  [pick(":plural type=ordinal", "few"), { n: 3 }, "few"],
  ["{$n :plural}", { n: 1234 }, "1,234"],
  [pick(":percent", "100"), { n: 1 }, "100"],
  [pick(":percent", "7"), { n: 0.07 }, "7"],
]);
table("French plurals", [[pick(":number"), { n: 0.5 }, "one"]], { locale: "fr" });
table(
  "Polish plurals",
  [
    [pick(":number", "few many"), { n: -2 }, "few"],
    [pick(":number", "few many"), { n: 10n ** 30n + 22n }, "few"],
    [pick(":number", "one few many"), { n: "1000000000000000000001" }, "many"],
    [pick(":number", "few many"), { n: "1000000000000000000002.5" }, "other"],
  ],
  { locale: "pl" },
);

table(":integer and :offset", [
  ["{2.5 :integer} {-2.5 :integer}", {}, "3 -3"],
  ["{12345678901234567890.6 :integer}", {}, "12,345,678,901,234,567,891"],
  [".local $n = {1.2 :number minimumFractionDigits=2 signDisplay=always} {{{$n :integer}}}", {}, "+1"],
  ["{$n :offset add=1}", { n: 9007199254740992 }, "9,007,199,254,740,993"],
  ["{12345678901234567890.5 :offset subtract=1}", {}, "12,345,678,901,234,567,889.5"],
  [pick(":offset subtract=1", "0.1"), { n: 1.1 }, "0.1"],
  ["{1 :offset add=$k}", { k: 2 }, "3"],
  [".local $m = {2.5 :offset subtract=1} {{{$m :string}}}", {}, "1.5"],
  ["{1 :offset add=-1}", {}, "{|1|}", "bad-option"],
]);

table(":percent, :currency and :unit", [
  ["{0.1234 :percent} {0.1234 :percent maximumFractionDigits=1}", {}, "12% 12.3%"],
  ["{5 :currency currency=usd} {5 :currency currency=JPY}", {}, "$5.00 ¥5"],
  ["{$p :currency}", { p: { value: 5, currency: "EUR" } }, "€5.00"],
  ["{$p :currency currency=USD}", { p: { value: 5, currency: "EUR" } }, "{$p}", "bad-option"],
  ["{5 :currency currency=dollars}", {}, "{|5|}", "bad-option"],
  ["{-5 :currency currency=USD currencySign=accounting fractionDigits=0}", {}, "($5)"],
  ["{5 :currency currency=USD currencyDisplay=name}", {}, "5.00 US dollars"],
  ["{5 :currency currency=CHF currencyDisplay=never}", {}, "5.00"],
  ["{5 :unit unit=kilometer-per-hour} {1 :unit unit=meter unitDisplay=long}", {}, "5 km/h 1 meter"],
  ["{$d :unit}", { d: { value: 3, unit: "liter" } }, "3 L"],
  [
    ".local $p = {1.5 :currency currency=USD fractionDigits=0} {{{$p :number minimumFractionDigits=2}}}",
    {},
    "1.50",
  ],
  ["{5 :unit}", {}, "{|5|}", "bad-operand"],
  ["{5 :unit unit=meter usage=road}", {}, "5 m", "unsupported-operation"],
  ["{5 :unit unit=furlong}", {}, "{|5|}", "bad-option"],
]);

const noon = new Date("2026-03-01T12:00:00Z");
table("dates, on a host in Los Angeles", [
  ["{|2026-03-01| :date}", {}, "Mar 1, 2026"],
  ["{|2026-02-31| :date}", {}, "{|2026-02-31|}", "bad-operand"],
  ["{|2026-03-01T25:00:00| :time}", {}, "{|2026-03-01T25:00:00|}", "bad-operand"],
  ["{$d :date}", { d: new Date(Number.NaN) }, "{$d}", "bad-operand"],
  ["{$d :time} {$d}", { d: noon }, "4:00 AM Mar 1, 2026, 4:00 AM"],
  ["{$d :time timeZone=input}", { d: "2026-03-01T10:00:00+09:00" }, "10:00 AM"],
  ["{$d :time timeZone=input timeZoneStyle=short}", { d: "2026-03-01T10:00:00+05:30" }, "10:00 AM GMT+5:30"],
  ["{$d :time timeZone=input}", { d: "2026-03-01T10:00:00" }, "10:00 AM", "bad-operand"],
  ["{$d :time timeZone=|-03:00| timeZoneStyle=long}", { d: noon }, "9:00 AM GMT-03:00"],
  ["{|2026-07-01T10:00:00| :time timeZone=|Europe/Berlin| timeZoneStyle=short}", {}, "10:00 AM GMT+2"],
  ["{|2026-03-08T03:30:00| :time timeZoneStyle=short}", {}, "3:30 AM PDT"],
  ["{$d :time timeZone=$z}", { d: +noon, z: "Asia/Tokyo" }, "9:00 PM"],
  ["{|2026-09-06| :date timeZone=|America/Santiago|}", {}, "Sep 6, 2026"],
  ["{|2026-03-08T02:30:00| :time timeZone=|America/New_York|}", {}, "3:30 AM"],
  ["{$d :intl:datetime timeStyle=long timeZone=|+09:00|}", { d: noon }, "9:00:00 PM GMT+9"],
  ["{$d :time timeZone=Mars}", { d: noon }, "4:00 AM", "bad-option"],
  ["{|2026-03-01T00:05:09| :time hour12=false precision=second}", {}, "00:05:09"],
  ["{$d :time precision=hour}", { d: noon }, "4 AM"],
  [
    "{$d :date fields=weekday length=long} {$d :date fields=month-day length=short}",
    { d: noon },
    "Sunday 3/1",
  ],
  ["{$d :datetime dateFields=month-day-weekday timePrecision=hour}", { d: noon }, "Sun, Mar 1, 4 AM"],
  ["{$d :date calendar=buddhist}", { d: noon }, "Mar 1, 2569 BE"],
  ["{$d :date length=$l}", { d: noon, l: "long" }, "Mar 1, 2026", "bad-option"],
  ["{$d :date length=huge}", { d: noon }, "Mar 1, 2026", "bad-option"],
  [
    ".input {$d :datetime timeZone=UTC dateLength=long} {{{$d :time}, {$d :date}}}",
    { d: noon },
    "12:00 PM, Mar 1, 2026",
  ],
]);
table("the timeZone option", [["{$d :time} {|2026-03-01| :date}", { d: noon }, "9:00 PM Mar 1, 2026"]], {
  timeZone: "Asia/Tokyo",
});

table("the intl: namespace", [
  ["{1234567 :intl:number notation=compact}", {}, "1.2M"],
  ["{0.5 :intl:number style=unit unit=percent scale=100}", {}, "50%"],
  ["{$d :intl:datetime year=2-digit month=numeric day=numeric}", { d: noon }, "3/1/26"],
  ["{$l :intl:list type=disjunction}", { l: ["a", "b", 3] }, "a, b, or 3"],
  ["{x :intl:list}", {}, "{|x|}", "bad-operand"],
  ["{-1 :intl:relativetime numeric=auto} {2 :intl:relativetime unit=week}", {}, "yesterday in 2 weeks"],
  ["{1 :intl:relativetime unit=eon}", {}, "{|1|}", "bad-option"],
]);
