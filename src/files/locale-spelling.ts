/** The names under which a format's own tools look for a locale's file. Under another name they find none. */
import { toPosixName } from "./posix-locale.ts";

export interface SpellingContext {
  syntaxName: string | undefined;
  /** Whether the other files spell their locales with hyphens. */
  hasHyphens: boolean;
}

/** Gives nothing where the app chooses the names. */
export type LocaleSpelling = (locale: string, context: SpellingContext) => string | undefined;

/** These libraries keep their messages in PO files, and name them by language tags. */
const PO_WITH_TAGS = ["lingui", "icu"];

/** Chrome knows no scripts. */
const CHROME_NAMES = new Map([
  ["zh-Hans", "zh_CN"],
  ["zh-Hant", "zh_TW"],
]);

export const spellForFlutter = (locale: string): string => locale.replaceAll("-", "_");

export const spellForGettext: LocaleSpelling = (locale, { syntaxName = "", hasHyphens }) =>
  hasHyphens || PO_WITH_TAGS.includes(syntaxName) ? undefined : toPosixName(locale);

export const spellForChrome: LocaleSpelling = (locale, { syntaxName }) =>
  syntaxName === "chrome" ? (CHROME_NAMES.get(locale) ?? locale.replaceAll("-", "_")) : undefined;
