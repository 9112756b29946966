/** Which locales `translate` fills. */

import { canonicalLocale, isLocale } from "../../../files/locale-names.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Settings } from "../../../project/settings/settings.ts";

const PSEUDO_LOCALES = ["en-XA", "ar-XB"];

const isPseudo = (locale: string): boolean => /-X[A-C](-|$)/.test(locale);

/** The locales that must be read beside the configured ones, since they may be filled. */
export function mayAdd({ translate }: Settings, named: string[] | undefined): string[] {
  return named ?? (translate?.provider === "pseudo" ? PSEUDO_LOCALES : []);
}

/** @param onUnserved Gets the catalog's locales that are left out since they have no program. */
export function targetLocales(
  catalog: CatalogIndex,
  settings: Settings,
  named: string[] | undefined,
  onUnserved: (locales: string[]) => void,
): string[] {
  const files = catalog.origin?.files ?? [];
  const own = new Set(settings.locales?.map(canonicalLocale) ?? files.map(({ locale }) => locale));
  own.delete(catalog.sourceLocale);
  for (const name of named ?? []) {
    if (canonicalLocale(name) === catalog.sourceLocale) throw new Error(`${name} is the source locale.`);
    if (!own.has(canonicalLocale(name)) && !isLocale(name))
      throw new Error(`"${name}" is no locale. Write a tag such as de or pt-BR.`);
  }
  const locales = named ?? defaultLocales([...own], settings, onUnserved);
  if (locales.length === 0)
    throw new Error("There is no locale to translate into. Name one, as in --locales de.");
  return [...new Set(locales.map(canonicalLocale))];
}

/** Pseudo text stays out of real languages, and no real provider is paid for a pseudo locale. */
function defaultLocales(
  own: string[],
  { translate, locales: listed }: Settings,
  onUnserved: (locales: string[]) => void,
): string[] {
  if (translate?.provider === "pseudo") return own.some(isPseudo) ? own.filter(isPseudo) : PSEUDO_LOCALES;
  const real = own.filter((locale) => !isPseudo(locale));
  if (translate?.provider !== "command") return real;

  const served = Object.keys(translate.command ?? {}).map(canonicalLocale);
  const others = real.filter((locale) => !served.includes(locale));
  if (others.length > 0) onUnserved(others);
  return served.filter((locale) => own.includes(locale) || (!listed && isLocale(locale)));
}
