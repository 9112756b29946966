import { remember } from "./cache.ts";

type Parsed = [given?: Intl.Locale, likely?: Intl.Locale];

const parsed = new Map<string, Parsed>();

/** Reads a tag, and adds its likely script and region: `zh-Hant-TW` for `zh-TW`. What is no tag gives neither. */
export function parseLocale(tag: string): Parsed {
  const known = parsed.get(tag);
  if (known) return known;
  try {
    const locale = new Intl.Locale(tag.replaceAll("_", "-"));
    return remember(parsed, tag, [locale, locale.maximize()]);
  } catch {
    return [];
  }
}

/** Not every engine has `Intl.Locale`'s text info, so the script decides. */
export const directionOf = (tag: string): "ltr" | "rtl" =>
  /Adlm|Ara[bn]|Hebr|Mand|Nkoo|Rohg|Samr|Syr|Thaa/.test(`${parseLocale(tag)[1]?.script}`) ? "rtl" : "ltr";
