/** What FormatJS and Lingui agree on about styles such as `{d, date, long}`. */
import { type Literals, sameLiterals } from "../../meaning/annotations.ts";
import { DEFAULT_DATE } from "../../meaning/intl-options.ts";

export type ArgumentType = "number" | "date" | "time";

/** The `Intl` options of each style, by its name. `""` is no style. */
export type NamedStyles = Record<ArgumentType, Record<string, Literals>>;

const MINUTES = { hour: "numeric", minute: "numeric" };
const SECONDS = { ...MINUTES, second: "numeric" };

export const TIME_STYLES = {
  "": SECONDS,
  short: MINUTES,
  medium: SECONDS,
  long: { ...SECONDS, timeZoneName: "short" },
  full: { ...SECONDS, timeZoneName: "short" },
};

export const DATE_STYLES = {
  medium: { ...DEFAULT_DATE, month: "short" },
  long: { ...DEFAULT_DATE, month: "long" },
  full: { ...DEFAULT_DATE, month: "long", weekday: "long" },
};

export const kindOf = (type: ArgumentType): "number" | "datetime" => (type === "number" ? type : "datetime");

export function typeOf(kind: "number" | "datetime", options: Literals): ArgumentType {
  if (kind === "number") return kind;
  return options.hour && !options.day ? "time" : "date";
}

/** The type and the first style that has these options, as in `date, long`. */
export function writeNamedStyle(
  styles: NamedStyles,
  type: ArgumentType,
  options: Literals,
): string | undefined {
  const name = Object.entries(styles[type]).find(([, own]) => sameLiterals(own, options))?.[0];
  if (name === undefined) return undefined;
  return name ? `${type}, ${name}` : type;
}
