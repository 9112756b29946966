import { describe, expect, it } from "vitest";
import { run } from "../../spec-tests/support/helpers.ts";
import { OPTION_NAMES } from "./option-names.ts";

const ALL_NAMES = [...new Set(Object.values(OPTION_NAMES).flat())];
const LOOKALIKES = ["maximumIntegerDigits", "selected", "user", "timeZoneX", "notation"];
const REQUIRED = { offset: { add: 1 }, currency: { currency: "EUR" }, unit: { unit: "meter" } };

describe.each(Object.entries(OPTION_NAMES))(":%s", (name, names) => {
  const formatWith = (options) => {
    const pairs = Object.entries({ ...REQUIRED[name], ...options }).map(([key, value]) => `${key}=${value}`);
    return run(`{$n :${name} ${pairs.join(" ")}}`, { n: 1234.5 }, { timeZone: "UTC" });
  };

  it("reports a bad value for the options in its row, and for no others", () => {
    const reported = [...ALL_NAMES, ...LOOKALIKES].filter(
      (option) => formatWith({ [option]: "|?|" }).length > 1,
    );
    expect(reported.sort()).toEqual([...names].sort());
  });

  it("shows the same with any option that is not in its row", () => {
    for (const option of [...ALL_NAMES, ...LOOKALIKES].filter((option) => !names.includes(option))) {
      for (const value of ["2", "always", "never", "long", "compact"]) {
        expect(formatWith({ [option]: value }), `${option}=${value}`).toEqual(formatWith({}));
      }
    }
  });
});

it.each(["fractionDigits=automatic", "currencyDisplay=nevermore"])(
  "reports %s, which only starts as a valid value does",
  (option) => {
    expect(run(`{5 :currency currency=EUR ${option}}`)).toEqual(["€5.00", "bad-option"]);
  },
);
