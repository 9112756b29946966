import { BOOLEAN, NON_EMPTY_STRING, type SettingKind } from "../settings.ts";
import type { ShownKeysSettings } from "../shown-keys.ts";

const TYPE_NAMES = [
  "german",
  "french",
  "chinese",
  "icelandic",
  "russian",
  "lithuanian",
  "czech",
  "polish",
  "romanian",
  "slovenian",
  "arabic",
] as const;

export type PluralTypeName = (typeof TYPE_NAMES)[number];

/** What `polyglot.with` takes. */
export interface PolyglotSettings extends ShownKeysSettings {
  /** What begins a placeholder, as in the option `interpolation`. The default is `%{`. */
  prefix?: string;
  /** What ends a placeholder. The default is `}`. */
  suffix?: string;
  /**
   * By locale, the rule that chooses a form, where that is not Polyglot's choice. It is one of Polyglot's plural
   * types, or `"cldr"` for a form for each of the language's categories. `"*"` stands for every other locale.
   */
  plurals?: Readonly<Record<string, PluralTypeName | "cldr">>;
}

/** Between the forms of a plural. */
export const BARS = "||||";

/** What a plural selects on. */
export const COUNT = "smart_count";

const MARK: SettingKind = {
  expected: `a string that is not empty, nor ${BARS}`,
  accepts: (value) => NON_EMPTY_STRING.accepts(value) && value !== BARS,
};

const RULE_NAMES = [...TYPE_NAMES, "cldr"];

export const SETTING_KINDS: Record<keyof PolyglotSettings, SettingKind> = {
  keysAsText: BOOLEAN,
  prefix: MARK,
  suffix: MARK,
  plurals: {
    expected: `an object that gives each locale one of ${RULE_NAMES.join(", ")}`,
    accepts: (value) =>
      typeof value === "object" &&
      value !== null &&
      !Array.isArray(value) &&
      Object.values(value).every((name) => RULE_NAMES.includes(name)),
  },
};
