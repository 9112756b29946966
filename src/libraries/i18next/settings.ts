import { NON_EMPTY_STRING, type SettingKind } from "../settings.ts";

/** What `i18next.with` takes. */
export interface I18nextSettings {
  /** The values of `context` that the app passes. With `male`, `k` and `k_male` are one message. */
  contexts?: readonly string[];
  /** 3 for plural keys such as `k_plural` and `k_0`, and 4 for `k_one`. By default the source locale's keys tell. */
  version?: 3 | 4;
  /** Where `$t(key)` looks after its own file. The default is `translation`. */
  defaultNS?: string;
  /** What begins a placeholder. The default is `{{`. */
  prefix?: string;
  /** What ends a placeholder. The default is `}}`. */
  suffix?: string;
}

export const SETTING_KINDS: Record<keyof I18nextSettings, SettingKind> = {
  contexts: {
    expected: 'a list of strings that are not empty, such as ["male", "female"]',
    accepts: (value) => Array.isArray(value) && value.every(NON_EMPTY_STRING.accepts),
  },
  version: { expected: "the number 3 or 4", accepts: (value) => value === 3 || value === 4 },
  defaultNS: NON_EMPTY_STRING,
  prefix: NON_EMPTY_STRING,
  suffix: NON_EMPTY_STRING,
};

/** How one app's strings are read: its settings in full, and what its source locale has. */
export interface Dialect extends Required<I18nextSettings> {
  /** The id of each string and each message of the source locale. Empty outside a catalog. */
  ids: ReadonlySet<string>;
}

export function dialectOf(settings: I18nextSettings = {}, ids: ReadonlySet<string> = new Set()): Dialect {
  const { version = 4, defaultNS = "translation", prefix = "{{", suffix = "}}" } = settings;
  return { contexts: [...new Set(settings.contexts)], version, defaultNS, prefix, suffix, ids };
}

/** Words of grammar, which are hardly ever the end of a plain key that stands beside its stem. */
export const USUAL_CONTEXTS = [
  ...["male", "female", "neutral", "nonbinary", "masculine", "feminine", "neuter", "formal", "informal"],
  ...["nominative", "genitive", "dative", "accusative", "instrumental", "locative", "vocative"],
];
