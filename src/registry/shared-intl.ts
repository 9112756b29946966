import { remember } from "./cache.ts";
import { badOption, type Settings } from "./options.ts";
import type { FunctionContext } from "./types.ts";

type Kind = "NumberFormat" | "DateTimeFormat" | "PluralRules" | "ListFormat" | "RelativeTimeFormat";

const objects = new Map<string, [intl: unknown, rejected: string[]]>();

/**
 * Gives a shared `Intl` object. `Intl` is also the judge of option values: each one that it rejects is
 * left out, and reported to the context.
 */
export function getIntl<K extends Kind>(
  kind: K,
  locale: string,
  settings: Settings,
  context?: FunctionContext,
): InstanceType<(typeof Intl)[K]> {
  const key = JSON.stringify([kind, locale, settings]);
  const [intl, rejected] = objects.get(key) ?? remember(objects, key, build(kind, locale, settings));
  for (const name of rejected) context?.onError(badOption(name, settings[name]));
  return intl as InstanceType<(typeof Intl)[K]>;
}

function build(kind: Kind, locale: string, settings: Settings): [intl: unknown, rejected: string[]] {
  const create = (options: object): unknown => {
    try {
      // English, not the host's language, stands in for an unknown one, so that server and browser agree.
      return new (Intl[kind] as typeof Intl.NumberFormat)([locale, "en"], options);
    } catch {
      return undefined;
    }
  };
  const rejected: string[] = [];
  let intl = create(settings);
  if (!intl) {
    let accepted: Settings = {};
    for (const name in settings) {
      const candidate = { ...accepted, [name]: settings[name] };
      if (create(candidate)) accepted = candidate;
      else rejected.push(name);
    }
    intl = create(accepted);
  }
  return [intl, rejected];
}
