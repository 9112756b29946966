/** A translation is outdated by the lock, or by the source text that its file holds. */
import type { CatalogContext } from "../context.ts";
import type { CatalogFinding } from "../finding.ts";

export function* checkOutdated({ catalog, locked, storedItems }: CatalogContext): Generator<CatalogFinding> {
  for (const locale of catalog.locales) {
    const stored = storedItems.get(locale);
    for (const { id } of catalog.bundles) {
      if (!(locked?.isOutdated(id, locale) ?? stored?.get(id)?.item.entries[0].isOutdated)) continue;
      const remedy = locked?.isMachine(id, locale) ? "Run mf2kit translate --outdated" : "Update it";
      const message = `The ${catalog.sourceLocale} text has changed since this was translated. ${remedy}, or accept it with mf2kit lock.`;
      yield { rule: "outdated-translation", message, id, locale };
    }
  }
}
