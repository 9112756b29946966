import { isMereBase } from "../../project/parent-locales.ts";
import type { CatalogContext } from "./context.ts";

export interface Coverage {
  locale: string;
  translated: number;
  total: number;
  /** How many of the translated ones a machine wrote. Absent where there is no lock file. */
  machine?: number;
}

/** How many of the source locale's messages a locale has. */
export function coverageOf({ catalog, sources, locked }: CatalogContext, locale: string): Coverage {
  const coverage = { locale, translated: 0, total: 0 };
  let machine = 0;
  for (const id of isMereBase(locale, catalog) ? [] : catalog.entriesIn(catalog.sourceLocale).keys()) {
    if (!sources.isNeeded(id, locale)) continue;
    coverage.total++;
    if (!catalog.has(id, locale) && !sources.isInherited(id, locale)) continue;
    coverage.translated++;
    if (locked?.isMachine(id, locale)) machine++;
  }
  return locked ? { ...coverage, machine } : coverage;
}
