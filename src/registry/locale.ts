import { remember } from "./cache.ts";

/** What we need to know of a language tag. */
export interface LocaleInfo {
  /** The canonical tag, with its extensions. */
  tag: string;
  /** The canonical tag without extensions. */
  base: string;
  /** The tag with its likely script and region: `zh-Hant-TW` for `zh-TW`. */
  likely: Intl.Locale;
  dir: "ltr" | "rtl";
}

/** Not every engine has `Intl.Locale`'s text info, so the script decides. */
const RTL_SCRIPT = /Adlm|Ara[bn]|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syr|Thaa|Yezi/;

const locales = new Map<string, LocaleInfo | undefined>();

/** Reads a tag in any case, with `-` or `_`. Gives nothing for what is no tag. */
export function getLocaleInfo(tag: string): LocaleInfo | undefined {
  if (locales.has(tag)) return locales.get(tag);
  let info: LocaleInfo | undefined;
  try {
    const locale = new Intl.Locale(tag.replaceAll("_", "-"));
    const likely = locale.maximize();
    info = {
      tag: `${locale}`,
      base: locale.baseName,
      likely,
      dir: RTL_SCRIPT.test(`${likely.script}`) ? "rtl" : "ltr",
    };
  } catch {
    // Not a tag.
  }
  return remember(locales, tag, info);
}
