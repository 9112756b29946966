import { remember } from "./cache.ts";
import { toLanguageTag } from "./posix-locale.ts";

export interface ParsedLocale {
  /** The tag in its canonical form: `zh-TW` for `ZH_tw`. */
  canonical: Intl.Locale;
  /** The same with its likely script and region: `zh-Hant-TW`. */
  likely: Intl.Locale;
}

const RIGHT_TO_LEFT_SCRIPTS: readonly (string | undefined)[] = [
  "Adlm",
  "Arab",
  "Aran",
  "Hebr",
  "Mand",
  "Nkoo",
  "Rohg",
  "Samr",
  "Syrc",
  "Syre",
  "Syrj",
  "Syrn",
  "Thaa",
];

const parsed = new Map<string, ParsedLocale>();

/** Reads a language tag, with `-` or `_`, or a POSIX name. Gives nothing for what is no tag. */
export function parseLocale(tag: string): ParsedLocale | undefined {
  const known = parsed.get(tag);
  if (known) return known;
  try {
    const canonical = new Intl.Locale(toLanguageTag(tag));
    return remember(parsed, tag, { canonical, likely: canonical.maximize() });
  } catch {
    return undefined;
  }
}

/** Not every engine has `Intl.Locale`'s text info, so the script decides. */
export function directionOf(tag: string): "ltr" | "rtl" {
  return RIGHT_TO_LEFT_SCRIPTS.includes(parseLocale(tag)?.likely.script) ? "rtl" : "ltr";
}
