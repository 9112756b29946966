/** What a save is given: the locales and the trees that it concerns, so that its time does not grow with the others. */

import type { LocalizedMessage, Message, MessageBundle } from "../../../ast/nodes.ts";
import { languageOf } from "../../../files/locale-names.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import { type CatalogIndex, indexFiles } from "../../../project/catalog-index.ts";
import { type Origin, withFiles } from "../../../project/origin.ts";
import type { Writable } from "../../../project/save/types.ts";
import type { Translation } from "./types.ts";

export function editedCatalog(
  index: CatalogIndex,
  translations: readonly Translation[],
  touched: readonly string[],
): Writable {
  const whole = index.origin as Origin;
  const locales = localesFor(index, whole, touched);
  const origin = withFiles(
    whole,
    whole.files.filter(({ locale }) => locales.includes(locale)),
  );
  const diagnostics = () => index.diagnostics(locales);
  const narrow = indexFiles(origin, locales, diagnostics);
  // A reference that the syntax cannot write is replaced by its message, which may be any.
  const refers = translations.some(({ message }) => referencesOf(message).length > 0);
  const catalog = (refers ? narrow : indexFiles(origin, [index.sourceLocale], diagnostics)).view();

  const bundles = new Map<string, MessageBundle>();
  for (const id of narrow.ids()) bundles.set(id, { id, messages: [] });
  for (const bundle of catalog.bundles) bundles.set(bundle.id, bundle);
  for (const { id, locale, message } of translations) {
    const bundle = bundles.get(id) ?? { id, messages: [] };
    const others = bundle.messages.filter((other) => other.locale !== locale);
    bundles.set(id, {
      ...bundle,
      messages: others.concat(isIn(message, locale) ? message : { ...message, locale }),
    });
  }
  return {
    ...catalog,
    locales: [...new Set([...locales, ...touched])],
    bundles: [...bundles.values()],
    keepsTranslations: true,
  };
}

/** Nearly all are, and a copy of each would add a twentieth to a large import's memory. */
const isIn = (message: Message, locale: string): message is LocalizedMessage =>
  "locale" in message && message.locale === locale;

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
  const languages = touched.map(languageOf);
  const others = [sourceLocale, model?.locale];
  return locales.filter((locale) => others.includes(locale) || languages.includes(languageOf(locale)));
}
