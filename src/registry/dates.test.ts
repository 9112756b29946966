import { describe, expect, it } from "vitest";
import { DATE_CASES } from "../../spec-tests/support/date-cases.ts";
import { run } from "../../spec-tests/support/helpers.ts";

const OPTIONS = { timeZone: "Europe/Berlin" };

describe("dates", () => {
  it.each(DATE_CASES)("%s with %s %s", (source, _kind, d, ...expected) => {
    expect(run(source, { d }, OPTIONS)).toEqual(expected);
  });

  it.each([
    "24:00",
    "9:30",
    "T",
    "",
    "[UTC]",
    "09:61",
    "2026-03-0109:30",
    "2026-03-01T09:30[Mars/Olympus]",
    "2026-03-01T09:30[UTC][x=y]",
  ])("refuses %j", (d) => {
    expect(run("{$d :time}", { d })).toEqual(["{$d}", "bad-operand"]);
  });

  it("reads a zone in brackets that has no offset, and one that is marked critical", () => {
    for (const d of ["2026-07-01T09:30[America/New_York]", "2026-07-01T13:30Z[!America/New_York]"])
      expect(run("{$d :time hour12=false} {$d :time hour12=false timeZone=input}", { d }, OPTIONS)).toEqual([
        "15:30 09:30",
      ]);
  });
});

describe(":intl:relativetime", () => {
  it.each([
    ["2026-03-10T11:59:15Z", "", "45 seconds ago"],
    ["2026-03-10T12:05Z", "", "in 5 minutes"],
    ["2026-03-10T10:30Z", "", "2 hours ago"],
    ["2026-03-10T13:30Z", "", "in 2 hours"],
    ["2026-03-10T12:00Z", "numeric=auto", "now"],
    ["2026-03-08T23:30Z", "numeric=auto", "yesterday"],
    ["2026-03-08T22:30Z", "numeric=auto", "2 days ago"],
    ["2026-03-10", "numeric=auto", "today"],
    ["2026-03-24", "", "in 2 weeks"],
    ["2025-12-10", "", "3 months ago"],
    ["2027-03-10", "", "in 1 year"],
    ["2026-03-09T06:00Z", "unit=hours", "30 hours ago"],
    ["2026-09-10", "unit=quarter", "in 2 quarters"],
    [Date.UTC(2026, 2, 10, 9), "", "3 hours ago"],
  ])("shows %s with %j", (d, options, expected) => {
    const now = new Date("2026-03-10T12:00Z");
    expect(run(`{$d :intl:relativetime now=$now ${options}}`, { d, now }, OPTIONS)).toEqual([expected]);
  });

  it("measures from the present by default, and still counts units", () => {
    const args = { d: new Date(Date.now() - 7_200_000), n: -2, s: "3" };
    const source = "{$d :intl:relativetime}, {$n :intl:relativetime}, {$s :intl:relativetime unit=week}";
    expect(run(source, args)).toEqual(["2 hours ago, 2 days ago, in 3 weeks"]);
  });

  it.each([
    ["now=soon", new Date(0), "bad-option"],
    ["unit=eon", new Date(0), "bad-option"],
    ["", new Date(Number.NaN), "bad-operand"],
    ["", "2026-02-30", "bad-operand"],
  ])("reports %j with %s", (options, d, error) => {
    expect(run(`{$d :intl:relativetime ${options}}`, { d })).toEqual(["{$d}", error]);
  });
});
