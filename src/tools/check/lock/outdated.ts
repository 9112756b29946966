/** What the lock adds to `check`. */
import type { CatalogContext } from "../context.ts";
import type { CatalogFinding } from "../finding.ts";

export function* checkOutdated({ catalog, locked }: CatalogContext): Generator<CatalogFinding> {
  if (!locked) return;
  for (const locale of catalog.locales) {
    for (const { id } of catalog.bundles) {
      if (!locked.isOutdated(id, locale)) continue;
      const remedy = locked.isMachine(id, locale) ? "Run mf2kit translate --outdated" : "Update it";
      const message = `The ${catalog.sourceLocale} text has changed since this was translated. ${remedy}, or accept it with mf2kit lock.`;
      yield { rule: "outdated-translation", message, id, locale };
    }
  }
}
