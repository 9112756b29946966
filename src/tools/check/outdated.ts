/** A translation is outdated by the lock, or by the source text that its file holds. */
import { storedOf } from "../../project/entry.ts";
import type { CatalogContext } from "./context.ts";
import type { CatalogFinding } from "./finding.ts";

export function* checkOutdated(
  { catalog, origin, locked }: CatalogContext,
  locales: readonly string[],
): Generator<CatalogFinding> {
  if (!locked && !origin?.files.some(({ format }) => format.pairsWithSource)) return;
  for (const locale of locales) {
    for (const [id, entry] of catalog.entriesIn(locale)) {
      if (!(locked?.isOutdated(id, locale) ?? storedOf(entry)?.item.entries[0].isOutdated)) continue;
      const remedy = locked?.isMachine(id, locale) ? "Run mf2kit translate --outdated" : "Update it";
      const message = `The ${catalog.sourceLocale} text has changed since this was translated. ${remedy}, or accept it with mf2kit lock.`;
      yield { rule: "outdated-translation", message, id, locale };
    }
  }
}
