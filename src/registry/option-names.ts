/** The options of each standard function. The runtime reads these and no others, and `check` reports the rest. */

const FRACTION_DIGITS = ["minimumFractionDigits", "maximumFractionDigits"];
const SIGNIFICANT_DIGITS = ["minimumSignificantDigits", "maximumSignificantDigits"];
const COMMON = ["useGrouping", ...SIGNIFICANT_DIGITS, "roundingPriority", "roundingMode"];
const NUMBER = [...COMMON, ...FRACTION_DIGITS, "signDisplay", "minimumIntegerDigits", "roundingIncrement"];

/** The options that take a digit size: an integer from 0 to 99. */
export const DIGIT_SIZE_OPTIONS = [
  ...FRACTION_DIGITS,
  ...SIGNIFICANT_DIGITS,
  "minimumIntegerDigits",
  "fractionDigits",
];

/** The date and time options that a variable may set, and that an operand hands on. */
export const OVERRIDE_OPTIONS = ["timeZone", "hour12", "calendar"];

/** The rows that the runtime reads. A page leaves out the others. */
export const NUMERIC_OPTION_NAMES = {
  number: [...NUMBER, "select", "trailingZeroDisplay"],
  plural: [...NUMBER, "select", "trailingZeroDisplay", "type"],
  integer: ["select", "signDisplay", "useGrouping", "minimumIntegerDigits", "maximumSignificantDigits"],
  percent: [...COMMON, ...FRACTION_DIGITS, "signDisplay", "trailingZeroDisplay"],
  currency: [
    ...COMMON,
    "currency",
    "currencySign",
    "currencyDisplay",
    "minimumIntegerDigits",
    "fractionDigits",
    "trailingZeroDisplay",
    "roundingIncrement",
  ],
  unit: [...NUMBER, "unit", "unitDisplay", "usage"],
};

/** A bundler would keep a spread, so this is made by calls that it can drop. */
export const OPTION_NAMES = /* @__PURE__ */ Object.assign({ string: [] }, NUMERIC_OPTION_NAMES, {
  offset: ["add", "subtract"],
  date: /* @__PURE__ */ OVERRIDE_OPTIONS.concat("fields", "length"),
  time: /* @__PURE__ */ OVERRIDE_OPTIONS.concat("precision", "timeZoneStyle"),
  datetime: /* @__PURE__ */ OVERRIDE_OPTIONS.concat(
    "dateFields",
    "dateLength",
    "timePrecision",
    "timeZoneStyle",
  ),
});

/** A function's row of the table. Custom functions and those in a namespace have none. */
export function optionNamesOf(name: string): readonly string[] | undefined {
  return Object.hasOwn(OPTION_NAMES, name) ? OPTION_NAMES[name as keyof typeof OPTION_NAMES] : undefined;
}

/** Whether a value of `u:dir` sets a direction. Its only other valid value is `inherit`. */
export const isDirection = (value: unknown): value is "ltr" | "rtl" | "auto" =>
  value === "ltr" || value === "rtl" || value === "auto";
