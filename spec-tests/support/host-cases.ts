/** Calls on which the `Intl` of Node 20, later Nodes and Chromium part ways. Each must give the same on all of them. */
const NOON = "2026-03-01T12:00:00Z";
const dollars = (options) => `{$n :intl:number style=currency currency=USD ${options}}`;

/** The source, its argument `n`, the result in English, and the types of the errors. */
export const HOST_CASES = [
  ["{$n :number roundingIncrement=5}", 12.34, "10"],
  ["{$n :number roundingIncrement=25 minimumFractionDigits=2}", 12.34, "12.25"],
  ["{$n :number roundingIncrement=5 maximumFractionDigits=1}", 12.34, "12.5"],
  ["{$n :unit unit=meter roundingIncrement=5}", 12.34, "10 m"],
  ["{$n :intl:number style=percent roundingIncrement=5}", 0.1234, "10%"],
  ["{$n :currency currency=USD roundingIncrement=5}", 12.34, "$12.35"],
  ["{$n :currency currency=JPY roundingIncrement=5}", 12.34, "¥10"],
  [".input {$n :number roundingIncrement=5} .match $n one {{one}} * {{other {$n}}}", 1, "other 0"],
  [".input {$n :number roundingIncrement=5 maximumFractionDigits=2} {{{$n :integer}}}", 12.34, "10"],
  ["{$n :number roundingIncrement=5 signDisplay=loud}", 12.34, "10", "bad-option"],
  ["{$n :number roundingIncrement=5 maximumSignificantDigits=0}", 12.34, "10", "bad-option"],
  ["{$n :number roundingIncrement=3}", 12.34, "12.34", "bad-option"],
  ["{$n :number roundingIncrement=5.5}", 12.34, "12.34", "bad-option"],
  ["{$n :number roundingIncrement=5 maximumSignificantDigits=3}", 12.34, "12.3", "bad-option"],
  ["{$n :number roundingIncrement=5 roundingPriority=morePrecision}", 12.34, "12.34", "bad-option"],
  ["{$n :number minimumFractionDigits=20}", 1, "1.00000000000000000000"],
  ["{$n :number minimumFractionDigits=21}", 1, "1", "bad-option"],
  ["{$n :currency currency=USD fractionDigits=21}", 1, "$1.00", "bad-option"],
  [dollars("notation=compact"), 1234, "$1.2K"],
  [dollars("notation=compact maximumFractionDigits=1"), 1000, "$1K"],
  [dollars("notation=compact minimumFractionDigits=1"), 1234, "$1.234K"],
  [dollars("notation=compact roundingPriority=lessPrecision"), 12.3456, "$12.346"],
  [dollars("notation=scientific"), 12.3456, "$1.235E1"],
  ["{$n :time timeZone=UTC}", NOON, "12:00 PM"],
  ["{$n :date calendar=iso8601}", "2026-03-01", "2026-03-01"],
  ["{$n :time}", "2026-03-01T12:00", "12:00 PM"],
  ["{$n :time timeZone=|+0530| timeZoneStyle=short}", NOON, "5:30 PM GMT+5:30"],
  ["{$n :time timeZone=|+05| timeZoneStyle=long}", NOON, "5:00 PM GMT+05:00"],
  ["{$n :time timeZone=|−05:00|}", NOON, "7:00 AM"],
];

/** The text that a renderer makes of some parts. */
export const textOfParts = (parts) =>
  parts
    .flatMap((part) => part.parts ?? part)
    .map(({ value = "" }) => value)
    .join("");
