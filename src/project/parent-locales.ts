import { libraryOf } from "../libraries/by-name.ts";
import { placeOf } from "../registry/serving-locales.ts";
import type { CatalogIndex } from "./catalog-index.ts";

const PSEUDO_REGION = /^X[A-C]$/;

/**
 * The locales of a catalog that another only overrides: `de` for `de-CH`, but not `de-AT`, nor `zh` for `zh-TW`, whose
 * script is another. A locale that is new to the catalog has none, since who asks for it wants it translated.
 */
export function parentLocales(locale: string, catalog: CatalogIndex): string[] {
  const place = placeOf(locale);
  const library = libraryOf(catalog.origin?.syntax ?? {});
  if (!place || locale === catalog.sourceLocale || !catalog.locales.includes(locale)) return [];
  if (library?.hasNoParentLocales || PSEUDO_REGION.test(place.steps[0] ?? "")) return [];
  return catalog.relativesOf(locale).filter((other) => {
    const parent = placeOf(other);
    if (parent?.root !== place.root || parent.steps.length >= place.steps.length) return false;
    return parent.steps.every((step, index) => step === place.steps[index]);
  });
}

/** Whether a locale has no message, and has a file only because the format demands one beside a regional locale's. */
export function isMereBase(locale: string, catalog: CatalogIndex): boolean {
  if (catalog.entriesIn(locale).size > 0) return false;
  const isDemanded = catalog.origin?.open(locale).documents[0]?.file.entry.format.needsBaseLocale;
  return isDemanded === true && catalog.locales.some((other) => other.startsWith(`${locale}-`));
}
