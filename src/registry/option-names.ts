/** The options of each standard function, for tools. The runtime has shorter patterns of its own. */

const FRACTION = ["minimumFractionDigits", "maximumFractionDigits"];
const SIGNIFICANT = ["minimumSignificantDigits", "maximumSignificantDigits"];
const ROUNDING = ["roundingPriority", "roundingMode"];
const COMMON = ["useGrouping", ...SIGNIFICANT, ...ROUNDING];
const NUMBER = [...COMMON, ...FRACTION, "signDisplay", "minimumIntegerDigits", "roundingIncrement"];
const OVERRIDES = ["timeZone", "hour12", "calendar"];

export const OPTION_NAMES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    string: [],
    number: [...NUMBER, "select", "trailingZeroDisplay"],
    plural: [...NUMBER, "select", "trailingZeroDisplay", "type"],
    integer: ["select", "signDisplay", "useGrouping", "minimumIntegerDigits", "maximumSignificantDigits"],
    offset: ["add", "subtract"],
    percent: [...COMMON, ...FRACTION, "signDisplay", "trailingZeroDisplay"],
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
    date: [...OVERRIDES, "fields", "length"],
    time: [...OVERRIDES, "precision", "timeZoneStyle"],
    datetime: [...OVERRIDES, "dateFields", "dateLength", "timePrecision", "timeZoneStyle"],
  }),
);
