import { remember } from "./cache.ts";
import { toLanguageTag } from "./language-tag.ts";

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
export function readLocale(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(toLanguageTag(tag));
  } catch {
    return undefined;
  }
}

/** The same with its likely subtags, and from a cache. */
export function parseLocale(tag: string): ParsedLocale | undefined {
  const known = parsed.get(tag);
  if (known) return known;
  const canonical = readLocale(tag);
  return canonical && remember(parsed, tag, { canonical, likely: canonical.maximize() });
}

/** Not every engine has `Intl.Locale`'s text info, so the script decides. */
export const directionOfScript = (script?: string): "ltr" | "rtl" =>
  RIGHT_TO_LEFT_SCRIPTS.includes(script) ? "rtl" : "ltr";

export const directionOf = (tag: string): "ltr" | "rtl" => directionOfScript(parseLocale(tag)?.likely.script);
