import type { Path } from "../../ast/entries.ts";
import { BOOLEAN, NON_EMPTY_STRING, type SettingKind, stringList } from "../settings.ts";

/** How i18next finds a string, whichever format that string has. */
export interface KeySettings {
  /** The namespace of a call that names none. The default is `translation`. */
  defaultNS?: string;
  /** What joins nested keys, or `false` where keys are flat. The default is `.`. */
  keySeparator?: string | false;
  /** What follows a namespace in a key, or `false`. The default is `:`. */
  nsSeparator?: string | false;
  /** With `false`, `""` in the source locale shows its key, as in apps whose keys are the source text. */
  returnEmptyString?: boolean;
  /** Whether keys are the source text, so that a key which only translations have is a message too. */
  keysAsText?: boolean;
  /** Whether the keys at the top of each file are namespaces. That of `defaultNS` is no part of an id. */
  namespacesInFiles?: boolean;
}

/** What `i18next.with` takes. */
export interface I18nextSettings extends KeySettings {
  /** The values of `context` that the app passes. With `male`, `k` and `k_male` are one message. */
  contexts?: readonly string[];
  /** Keys that only end like a context, such as `save_error`. Each is the part of an id after its last dot. */
  plainKeys?: readonly string[];
  /** 3 for plural keys such as `k_plural` and `k_0`, and 4 for `k_one`. By default the source locale's keys tell. */
  version?: 3 | 4;
  /** What goes before a plural suffix, or `false` for no plural keys. The default is `_`. */
  pluralSeparator?: string | false;
  /** What goes before a context, or `false` for no context keys. The default is `_`. */
  contextSeparator?: string | false;
  /** What begins a placeholder. The default is `{{`. */
  prefix?: string;
  /** What ends a placeholder. The default is `}}`. */
  suffix?: string;
}

const SEPARATOR: SettingKind = {
  expected: `${NON_EMPTY_STRING.expected}, or false`,
  accepts: (value) => value === false || NON_EMPTY_STRING.accepts(value),
};

export const KEY_SETTING_KINDS: Record<keyof KeySettings, SettingKind> = {
  defaultNS: NON_EMPTY_STRING,
  keySeparator: SEPARATOR,
  nsSeparator: SEPARATOR,
  returnEmptyString: BOOLEAN,
  keysAsText: BOOLEAN,
  namespacesInFiles: BOOLEAN,
};

export const SETTING_KINDS: Record<keyof I18nextSettings, SettingKind> = {
  contexts: stringList(["male", "female"]),
  plainKeys: stringList(["save_error"]),
  version: { expected: "the number 3 or 4", accepts: (value) => value === 3 || value === 4 },
  ...KEY_SETTING_KINDS,
  pluralSeparator: SEPARATOR,
  contextSeparator: SEPARATOR,
  prefix: NON_EMPTY_STRING,
  suffix: NON_EMPTY_STRING,
};

/** Stands for a separator that is turned off. No key holds it. */
export const NO_SEPARATOR = "\0";

export interface Separators {
  keySeparator: string;
  nsSeparator: string;
  pluralSeparator: string;
  contextSeparator: string;
}

/** Where i18next finds an id: in which namespace, and under which keys there. */
export interface Address {
  namespace: string | undefined;
  keys: Path;
}

/** How one app's strings are read: its settings in full, and what its source locale has. */
export interface Dialect extends Omit<Required<I18nextSettings>, keyof Separators>, Separators {
  /** Each string and each message of the source locale, by id. Empty outside a catalog. */
  ids: ReadonlyMap<string, Address>;
  /** The namespaces that they are in. */
  namespaces: ReadonlySet<string | undefined>;
}

export function dialectOf(settings: I18nextSettings = {}, ids: Dialect["ids"] = new Map()): Dialect {
  const { version = 4, defaultNS = "translation", prefix = "{{", suffix = "}}" } = settings;
  const { returnEmptyString = true, keysAsText = false, namespacesInFiles = false } = settings;
  const separator = (name: keyof Separators, usual: string): string =>
    (settings[name] ?? usual) || NO_SEPARATOR;
  return {
    contexts: settings.contextSeparator === false ? [] : [...new Set(settings.contexts)],
    plainKeys: settings.plainKeys ?? [],
    version,
    defaultNS,
    prefix,
    suffix,
    returnEmptyString,
    keysAsText,
    namespacesInFiles,
    keySeparator: separator("keySeparator", "."),
    nsSeparator: separator("nsSeparator", ":"),
    pluralSeparator: separator("pluralSeparator", "_"),
    contextSeparator: separator("contextSeparator", "_"),
    ids,
    namespaces: new Set(Array.from(ids.values(), ({ namespace }) => namespace)),
  };
}

/** Words of grammar, which are hardly ever the end of a plain key that stands beside its stem. */
export const USUAL_CONTEXTS = [
  ...["male", "female", "neutral", "nonbinary", "masculine", "feminine", "neuter", "formal", "informal"],
  ...["nominative", "genitive", "dative", "accusative", "instrumental", "locative", "vocative"],
];
