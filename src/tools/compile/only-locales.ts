import type { Catalog } from "../../project/types.ts";
import { servingLocales } from "../../registry/serving-locales.ts";

/** Keeps the source, these locales and those that fill their gaps, so that each shows what it does in the whole catalog. */
export function withOnlyLocales(catalog: Catalog, named: readonly string[]): Catalog {
  const serving = named.flatMap((locale) => servingLocales(locale, catalog.locales));
  const kept = new Set<string | undefined>([catalog.sourceLocale, ...serving]);
  const isKept = ({ locale }: { locale?: string }): boolean => kept.has(locale);
  return {
    ...catalog,
    locales: catalog.locales.filter((locale) => kept.has(locale)),
    bundles: catalog.bundles
      .map((bundle) => ({ ...bundle, messages: bundle.messages.filter(isKept) }))
      .filter(({ messages }) => messages.length > 0),
    diagnostics: catalog.diagnostics.filter(isKept),
  };
}
