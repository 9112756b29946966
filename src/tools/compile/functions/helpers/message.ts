import { createRules, readerOf } from "./locales.ts";
import type { CallOptions, Entry } from "./types.ts";

// `compile` writes this above the helpers. It adds the configuration's registry and time zone.
declare const withDefaults: ((options?: CallOptions) => CallOptions) | undefined;

/**
 * Makes a message's function.
 *
 * @param entries The message in each locale of the catalog, with a gap where it is not translated.
 */
export function message<Result = string>(entries: (Entry<Result> | undefined)[]) {
  return (locale: string, args?: unknown, options?: CallOptions): string | Result | undefined => {
    const { order, rules } = readerOf(locale);
    for (const index of order) {
      const entry = entries[index];
      if (typeof entry === "string") return entry;
      if (entry) {
        rules[index] ??= createRules(locale, index);
        return entry({ rules: rules[index], args, options: withDefaults ? withDefaults(options) : options });
      }
    }
  };
}
