/** Dart's `DateFormat`. Its constructors are named after ICU's skeletons. */
import { type Literals, sameLiterals } from "../../meaning/annotations.ts";
import { DEFAULT_DATE, fromIntl, toIntl } from "../../meaning/intl-options.ts";
import { readSkeleton } from "../icu/skeletons.ts";
import type { Styled } from "../icu/styles.ts";
import { type Format, inexact, isSameStyle, keptFormat, type Written } from "./format.ts";

const DAYS =
  "d E EEEE M Md MEd MMM MMMd MMMEd MMMM MMMMd MMMMEEEEd LLL LLLL y yM yMd yMEd yMMM yMMMd yMMMEd yMMMM yMMMMd yMMMMEEEEd".split(
    " ",
  );
const TIMES = "H Hm Hms j jm jms m ms s".split(" ");

/** `Intl` has no quarters, and Dart shows no zones. Each has the skeleton that comes nearest. */
const NEAREST = new Map(
  Object.entries({
    QQQ: "MMM",
    QQQQ: "MMMM",
    yQQQ: "yMMM",
    yQQQQ: "yMMMM",
    jmv: "jmz",
    jmz: "jmz",
    jv: "jz",
    jz: "jz",
  }),
);

export const DATE_FORMATS = [...DAYS, ...TIMES, ...NEAREST.keys()];

const TIME_OPTIONS = ["hour", "minute", "second", "hourCycle"];
const DAY_OPTIONS = ["year", "month", "day", "weekday"];

export const isTime = (format: string): boolean => /^[Hjms]/.test(format);

/** The function for one constructor, or for a custom pattern. */
export function readDateFormat(given: Format): Styled {
  const { format } = given;
  const isExact = DATE_FORMATS.includes(format) && !NEAREST.has(format);
  const options = optionsOf(NEAREST.get(format) ?? format.replace(/'[^']*'|[^A-Za-z]/g, ""));
  const annotation = fromIntl({ kind: "datetime", options });
  return isExact ? { annotation } : inexact(annotation, given);
}

function optionsOf(skeleton: string): Literals {
  try {
    return readSkeleton("datetime", skeleton);
  } catch {
    return DEFAULT_DATE;
  }
}

/** The format for a date function. The nearest may be several constructors, joined by "+". */
export function writeDateFormat(styled: Styled): Written | undefined {
  const { annotation } = styled;
  if (!annotation || !["date", "time", "datetime", "intl:datetime"].includes(annotation.name))
    return undefined;
  const kept = keptFormat(styled.attributes);
  const isUsable = kept && (kept.isCustomDateFormat || DATE_FORMATS.includes(kept.format));
  if (isUsable && isSameStyle(readDateFormat(kept), styled)) return { ...kept, isFaithful: true };

  const options = toIntl(annotation)?.options ?? {};
  const exact = findFormat(options);
  if (exact) return { format: exact, isFaithful: true };
  const nearest = (names: string[], usual: string): string[] => {
    const own = Object.entries(options).filter(([name]) => names.includes(name));
    return own.length > 0 ? [findFormat(Object.fromEntries(own)) ?? usual] : [];
  };
  const parts = [...nearest(DAY_OPTIONS, "yMd"), ...nearest(TIME_OPTIONS, "jm")];
  return { format: parts.join("+") || (annotation.name === "time" ? "jm" : "yMMMd"), isFaithful: false };
}

function findFormat(options: Literals): string | undefined {
  return [...DAYS, ...TIMES].find((format) => sameLiterals(optionsOf(format), options));
}
