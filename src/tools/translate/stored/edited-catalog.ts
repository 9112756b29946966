/** What a save is given: the locales that it concerns, so that its time does not grow with the others. */
import { type CatalogIndex, indexFiles } from "../../../project/catalog-index.ts";
import { type Origin, withFiles } from "../../../project/origin.ts";
import type { Catalog } from "../../../project/types.ts";
import type { Translation } from "./types.ts";

export function editedCatalog(
  index: CatalogIndex,
  translations: readonly Translation[],
  touched: readonly string[],
): Catalog {
  const whole = index.origin as Origin;
  const kept = localesFor(index, whole, touched);
  // A save changes its origin, so it gets one of its own.
  const origin = withFiles(
    whole,
    whole.files.filter(({ locale }) => kept.includes(locale)),
  );
  const catalog = indexFiles(origin, kept, () => index.diagnostics(kept)).view();
  const bundles = new Map(catalog.bundles.map((bundle) => [bundle.id, bundle]));
  for (const { id, locale, message } of translations) {
    const bundle = bundles.get(id) ?? { id, messages: [] };
    const others = bundle.messages.filter((other) => other.locale !== locale);
    bundles.set(id, { ...bundle, messages: [...others, { ...message, locale }] });
  }
  return { ...catalog, locales: [...new Set([...kept, ...touched])], bundles: [...bundles.values()] };
}

/** The source, the touched locales, and those of their languages, in which a reference may find its message. */
function localesFor(
  { sourceLocale, locales }: CatalogIndex,
  { files }: Origin,
  touched: readonly string[],
): readonly string[] {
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
