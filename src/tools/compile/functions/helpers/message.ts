import { createRules, readerOf } from "./locales.ts";
import type { CallOptions, Entry, Rules } from "./types.ts";

// `compile` writes this above the helpers. It adds the configuration's registry and time zone.
declare const withDefaults: ((options?: CallOptions) => CallOptions) | undefined;

/**
 * Makes a message's function.
 *
 * @param entries The message in each locale of the catalog, with a gap where it is not translated.
 */
export function message<Result = string>(entries: (Entry<Result> | undefined)[]) {
  // Most calls ask for the same locale as the one before.
  let tag: string;
  let entry: Entry<Result> | undefined;
  let rules: Rules;
  return (locale: string, args?: unknown, options?: CallOptions): string | Result | undefined => {
    if (entry === undefined || locale !== tag) {
      const reader = readerOf(locale);
      const index = reader.order.find((other) => entries[other] != null) as number;
      tag = locale;
      entry = entries[index];
      if (typeof entry === "function") rules = reader.rules[index] ??= createRules(locale, index);
    }
    if (typeof entry !== "function") return entry;
    return entry({ rules, args, options: withDefaults ? withDefaults(options) : options });
  };
}
