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

export const OPTION_NAMES = {
  string: [],
  number: [...NUMBER, "select", "trailingZeroDisplay"],
  plural: [...NUMBER, "select", "trailingZeroDisplay", "type"],
  integer: ["select", "signDisplay", "useGrouping", "minimumIntegerDigits", "maximumSignificantDigits"],
  offset: ["add", "subtract"],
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
  date: [...OVERRIDE_OPTIONS, "fields", "length"],
  time: [...OVERRIDE_OPTIONS, "precision", "timeZoneStyle"],
  datetime: [...OVERRIDE_OPTIONS, "dateFields", "dateLength", "timePrecision", "timeZoneStyle"],
};

/** A function's row of the table. Custom functions and those in a namespace have none. */
export function optionNamesOf(name: string): readonly string[] | undefined {
  return Object.hasOwn(OPTION_NAMES, name) ? OPTION_NAMES[name as keyof typeof OPTION_NAMES] : undefined;
}

/** Whether a value of `u:dir` sets a direction. Its only other valid value is `inherit`. */
export const isDirection = (value: unknown): value is "ltr" | "rtl" | "auto" =>
  value === "ltr" || value === "rtl" || value === "auto";
