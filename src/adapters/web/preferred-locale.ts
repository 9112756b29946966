/** Chooses among locales for a list of tags. It reads no header, so a browser needs no library for it. */
import { parseLocale } from "../../registry/locale.ts";
import { servingLocales } from "../../registry/serving-locales.ts";

export const asRange = (tag: string): string => tag.replaceAll("_", "-").toLowerCase();

/** The locale for the first of a reader's tags that has one. What is no tag is passed over. */
export function preferredLocale<Locale extends string>(
  tags: readonly unknown[],
  supported: readonly Locale[],
): Locale | undefined {
  let inOtherLanguage: Locale | undefined;
  for (const tag of tags) {
    if (typeof tag !== "string") continue;
    const range = asRange(tag);
    const found =
      supported.find((locale) => asRange(locale) === range) ??
      nearestLocale(range, supported) ??
      supported.find((locale) => asRange(locale).startsWith(`${range}-`));
    if (found === undefined) continue;
    // French is the parent of Haitian Creole, but the reader's own second choice goes before it.
    if (!isOtherLanguage(range, found)) return found;
    inOtherLanguage ??= found;
  }
  return inOtherLanguage;
}

const NORWEGIAN = ["no", "nb", "nn"];

function isOtherLanguage(range: string, locale: string): boolean {
  const wanted = parseLocale(range)?.canonical.language;
  const found = parseLocale(locale)?.canonical.language;
  if (!wanted || !found || NORWEGIAN.includes(wanted)) return false;
  return wanted !== found;
}

/** The locale whose message `format` would choose for a tag, if any serves it. */
export function nearestLocale<Locale extends string>(
  tag: string,
  supported: readonly Locale[],
): Locale | undefined {
  return servingLocales(tag, supported)[0];
}
