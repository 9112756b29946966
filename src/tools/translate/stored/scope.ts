/** A save reads and plans only the locales that it concerns, so that its time does not grow with the others. */
import type { MessageBundle } from "../../../ast/nodes.ts";
import { ORIGIN, type Origin, withFiles } from "../../../project/origin.ts";
import type { Catalog } from "../../../project/types.ts";
import type { Translation } from "./types.ts";

export function withOrigin(catalog: Catalog, origin: Origin): Catalog {
  const copy = { ...catalog, [ORIGIN]: origin };
  return copy;
}

/** New bundles, which share what does not change. */
export function withTranslations(catalog: Catalog, translations: readonly Translation[]): Catalog {
  const bundles = new Map<string, MessageBundle>(catalog.bundles.map((bundle) => [bundle.id, bundle]));
  const locales = new Set(catalog.locales);
  for (const { id, locale, message } of translations) {
    const bundle = bundles.get(id) ?? { id, messages: [] };
    const at = bundle.messages.findIndex((other) => other.locale === locale);
    const { declarations, selectors, variants } = message;
    const localized = { locale, declarations, selectors, variants };
    const messages = at < 0 ? [...bundle.messages, localized] : bundle.messages.with(at, localized);
    bundles.set(id, { ...bundle, messages });
    locales.add(locale);
  }
  return { ...catalog, locales: [...locales], bundles: [...bundles.values()] };
}

/** The source, the touched locales, and those of their languages, in which a reference may find its message. */
function localesFor(
  { sourceLocale, locales }: Catalog,
  { files }: Origin,
  touched: readonly string[],
): string[] {
  const hasFile = (locale: string): boolean => files.some((file) => file.locale === locale);
  // Embedded source text can be in any file.
  if (!hasFile(sourceLocale)) return locales;
  const translations = files.filter(({ locale, fault }) => locale !== sourceLocale && !fault);
  // A new file is styled after the fullest translation.
  const model = touched.every(hasFile)
    ? undefined
    : translations.sort((a, b) => b.text.length - a.text.length)[0];
  const languageOf = (locale: string): string | undefined => locale.split("-")[0];
  const languages = touched.map(languageOf);
  const others = [sourceLocale, model?.locale];
  return locales.filter((locale) => others.includes(locale) || languages.includes(languageOf(locale)));
}

export function narrow(catalog: Catalog, origin: Origin, touched: readonly string[]): Catalog {
  const locales = localesFor(catalog, origin, touched);
  const isKept = ({ locale }: { locale: string }): boolean => locales.includes(locale);
  const bundles =
    locales.length === catalog.locales.length
      ? catalog.bundles
      : catalog.bundles.map((bundle) => ({ ...bundle, messages: bundle.messages.filter(isKept) }));
  // A save changes its origin, so it gets one of its own.
  const own = withFiles(origin, origin.files.filter(isKept));
  return withOrigin({ ...catalog, locales, bundles }, own);
}
