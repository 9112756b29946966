import { remember } from "./cache.ts";
import { badOption } from "./options.ts";
import type { FunctionContext } from "./types.ts";

type Kind = "NumberFormat" | "DateTimeFormat" | "PluralRules" | "ListFormat" | "RelativeTimeFormat";
type IntlObject<K extends Kind> = InstanceType<(typeof Intl)[K]>;

/** Options as an `Intl` constructor takes them. */
export type Settings = Record<string, string | false | undefined>;

const objects = new Map<string, unknown>();

/** Gives a shared `Intl` object, or nothing if `Intl` rejects the settings. */
export function tryIntl<K extends Kind>(
  kind: K,
  locale: string,
  settings: Settings,
): IntlObject<K> | undefined {
  const key = JSON.stringify([kind, locale, settings]);
  try {
    // English, not the host's language, stands in for an unknown one, so that server and browser agree.
    const intl =
      objects.get(key) ??
      remember(objects, key, new (Intl[kind] as typeof Intl.NumberFormat)([locale, "en"], settings));
    return intl as IntlObject<K>;
  } catch {
    return undefined;
  }
}

/** Gives a shared `Intl` object. Settings that `Intl` rejects are reported and left out. */
export function getIntl<K extends Kind>(
  kind: K,
  locale: string,
  settings: Settings,
  context?: FunctionContext,
): IntlObject<K> {
  const intl =
    tryIntl(kind, locale, settings) ??
    tryIntl(
      kind,
      locale,
      acceptedSettings(kind, locale, settings, (name, value) => context?.onError(badOption(name, value))),
    );
  return intl as IntlObject<K>;
}

/** The settings that this host's `Intl` takes. It does not say which it rejects, so they are added one by one. */
export function acceptedSettings(
  kind: Kind,
  locale: string,
  settings: Settings,
  onRejected?: (name: string, value: unknown) => void,
): Settings {
  if (tryIntl(kind, locale, settings)) return settings;
  let accepted: Settings = {};
  for (const [name, value] of Object.entries(settings)) {
    const candidate = { ...accepted, [name]: value };
    if (tryIntl(kind, locale, candidate)) accepted = candidate;
    else onRejected?.(name, value);
  }
  return accepted;
}

/** Node 20 and 24 have a narrow space in the parts, where their string and a browser's parts have a plain one. */
export const dateParts = (intl: Intl.DateTimeFormat, instant: number): Intl.DateTimeFormatPart[] =>
  intl.formatToParts(instant).map((part) => ({ ...part, value: part.value.replaceAll("\u202f", " ") }));

export const joinParts = (parts: { value: string }[]): string => parts.map((part) => part.value).join("");
