import { remember } from "./cache.ts";
import { badOption, type Settings } from "./options.ts";
import type { FunctionContext } from "./types.ts";

type Kind = "NumberFormat" | "DateTimeFormat" | "PluralRules" | "ListFormat" | "RelativeTimeFormat";

const objects = new Map<string, unknown>();

export function tryIntl(kind: Kind, locale: string, settings: Settings): unknown {
  const key = JSON.stringify([kind, locale, settings]);
  try {
    // English, not the host's language, stands in for an unknown one, so that server and browser agree.
    return (
      objects.get(key) ??
      remember(objects, key, new (Intl[kind] as typeof Intl.NumberFormat)([locale, "en"], settings))
    );
  } catch {
    return undefined;
  }
}

/**
 * Gives a shared `Intl` object. `Intl` is also the judge of option values: they are tried in order, and each
 * one that it rejects is left out and reported.
 */
export function getIntl<K extends Kind>(
  kind: K,
  locale: string,
  settings: Settings,
  context?: FunctionContext,
): InstanceType<(typeof Intl)[K]> {
  let accepted = settings;
  const intl = tryIntl(kind, locale, settings);
  if (!intl) {
    accepted = {};
    for (const name in settings) {
      const candidate = { ...accepted, [name]: settings[name] };
      if (tryIntl(kind, locale, candidate)) accepted = candidate;
      else context?.onError(badOption(name, settings[name]));
    }
  }
  return (intl || tryIntl(kind, locale, accepted)) as InstanceType<(typeof Intl)[K]>;
}
