/**
 * Fills the gaps in a catalog on disk. `locales.ts` and `work.ts` decide what to send, `run.ts` sends it, and `saver.ts`
 * saves what comes back. Catalog and lock agree wherever a run is cut off, and a person's text is never replaced.
 */
import { indexCatalog } from "../../../project/catalog-index.ts";
import { compareWithLock, type Lock, type LockedCatalog } from "../../../project/lock/index.ts";
import { keepLock } from "../../../project/settings/keep-lock.ts";
import type { Settings } from "../../../project/settings/settings.ts";
import type { Catalog } from "../../../project/types.ts";
import { countDrafts } from "../machine/drafts.ts";
import { openTranslations, type Translations } from "../save.ts";
import { planOptionsOf, type Running, run } from "./run.ts";
import { draftsOf, findWork, type Work } from "./work.ts";

export interface Gaps {
  settings: Settings;
  translations: Translations;
  locked: LockedCatalog;
  /** One for each locale. Estimating and filling note in it what comes of each message. */
  work: Work[];
}

export interface Estimate {
  locale: string;
  messages: number;
  segments: number;
  characters: number;
}

export function findGaps(
  catalog: Catalog,
  settings: Settings,
  { lock, locales, redoesOutdated }: { lock?: Lock; locales: string[]; redoesOutdated: boolean },
): Gaps {
  const translations = openTranslations(catalog, { functions: settings.functions });
  const locked = compareWithLock(indexCatalog(catalog), lock ?? new Map());
  const work = locales.map((locale) => findWork(translations, locked, locale, redoesOutdated));
  return { settings, translations, locked, work };
}

/** What filling would send. */
export function estimateGaps({ settings, translations, work }: Gaps): Estimate[] {
  return work.map(({ locale, ids, failures }) => {
    const drafts = draftsOf(ids, locale, translations);
    for (const { id, problem } of drafts) if (problem !== undefined) failures.push({ id, reason: problem });
    const counts = countDrafts(drafts, planOptionsOf(settings, translations));
    return { locale, messages: ids.length - failures.length, ...counts };
  });
}

/** @param options `lockedLocales` are those whose records in the lock are brought up to date. The default is all. */
export async function fillGaps(
  gaps: Gaps,
  options: Omit<Running, keyof Gaps> & { lockedLocales?: string[] },
): Promise<{ isCutShort: boolean }> {
  const { settings, translations, work } = gaps;
  const updateLock = (): Promise<unknown> =>
    keepLock(settings, { locales: options.lockedLocales, known: translations.catalog });
  // First, so that no record of a translation that is gone can pass for that of a new one.
  await updateLock();
  const isCutShort = await run(work, { ...gaps, ...options });
  if (work.some(({ saved }) => saved.size > 0)) await updateLock();
  return { isCutShort };
}
