/**
 * Fills the gaps in a catalog on disk. `locales.ts` and `work.ts` decide what to send, `run.ts` sends it, and `saver.ts`
 * saves what comes back. Catalog and lock agree wherever a run is cut off, and a person's text is never replaced.
 */
import type { Project } from "../../../project/index.ts";
import { compareWithLock, type LockedCatalog } from "../../../project/lock/index.ts";
import { keepLock } from "../../../project/settings/keep-lock.ts";
import { countDrafts } from "../machine/drafts.ts";
import { openTranslations, type Translations } from "../save.ts";
import { planOptionsOf, type Running, run } from "./run.ts";
import { failUnwritable } from "./unwritable.ts";
import { draftsOf, findWork, idsToSend, type Work } from "./work.ts";

interface Gaps {
  project: Project;
  /** These two are the catalog as it was when the gaps were found. */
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

export async function findGaps(project: Project, locales: string[], redoesOutdated: boolean): Promise<Gaps> {
  const { catalog, settings, lock } = project;
  const translations = openTranslations(catalog, settings);
  const locked = compareWithLock(catalog, lock ?? new Map());
  const work = locales.map((locale) => findWork(translations, locked, locale, redoesOutdated));
  await failUnwritable(work, catalog);
  return { project, translations, locked, work };
}

/** What filling would send. */
export function estimateGaps({ project, translations, work }: Gaps): Estimate[] {
  return work.map((one) => {
    const { locale, ids, failures } = one;
    const drafts = draftsOf(idsToSend(one), locale, translations);
    for (const { id, problem } of drafts) if (problem !== undefined) failures.push({ id, reason: problem });
    const counts = countDrafts(drafts, planOptionsOf(project));
    return { locale, messages: ids.length - failures.length, ...counts };
  });
}

/** @param options `lockedLocales` are those whose records in the lock are brought up to date. The default is all. */
export async function fillGaps(
  gaps: Gaps,
  options: Omit<Running, keyof Gaps> & { lockedLocales?: string[] },
): Promise<{ isCutShort: boolean }> {
  const { project, work } = gaps;
  const updateLock = (): Promise<unknown> => keepLock(project, { locales: options.lockedLocales });
  // First, so that no record of a translation that is gone can pass for that of a new one.
  await updateLock();
  const isCutShort = await run(work, { ...gaps, ...options });
  if (work.some(({ saved }) => saved.size > 0)) await updateLock();
  return { isCutShort };
}
