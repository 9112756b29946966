/** Saves finished messages while the run goes on, so that catalog and lock agree wherever it is cut off. */

import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Project } from "../../../project/index.ts";
import { fingerprintOf } from "../../../project/lock/fingerprint.ts";
import { compareWithLock, type Lock, type LockedCatalog, setRecords } from "../../../project/lock/index.ts";
import { lockPathOf } from "../../../project/settings/settings.ts";
import { openTranslations, type Translation, type Translations } from "../save.ts";
import { keyOf } from "../stored/blame.ts";
import type { Work } from "./work.ts";

const LEAST_PAUSE_MS = 500;
/** A save takes time in step with the catalog. A pause in step with that keeps the run from being quadratic. */
const PAUSE_PER_SAVE = 5;

interface Saving {
  project: Project;
  /** The catalog as it was when the run began. */
  locked: LockedCatalog;
  workIn(locale: string): Work;
}

interface Saver {
  add(translation: Translation): void;
  /** Saves the rest. It rejects if any save has failed. */
  finish(): Promise<void>;
}

export function createSaver(saving: Saving, onFailure: () => void): Saver {
  const waiting: Translation[] = [];
  /** They can be saved only with another message, which may yet come. */
  let held: Translation[] = [];
  let latest = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  let pause = LEAST_PAUSE_MS;

  const saveWaiting = async (isLast = false): Promise<void> => {
    const start = performance.now();
    const finished = [...held, ...waiting.splice(0)];
    if (finished.length > 0) held = await save(finished, saving, isLast);
    pause = Math.max(LEAST_PAUSE_MS, PAUSE_PER_SAVE * (performance.now() - start));
    timer = undefined;
    if (waiting.length > 0) schedule();
  };
  const schedule = (): void => {
    timer ??= setTimeout(() => {
      latest = latest.then(() => saveWaiting());
      latest.catch(onFailure);
    }, pause);
  };

  return {
    add(translation) {
      waiting.push(translation);
      schedule();
    },
    async finish() {
      clearTimeout(timer);
      await latest;
      clearTimeout(timer);
      await saveWaiting(true);
    },
  };
}

/** Gives the messages to try again. */
async function save(finished: Translation[], saving: Saving, isLast: boolean): Promise<Translation[]> {
  const { project, locked, workIn } = saving;
  await project.reload();
  const translations = openTranslations(project.catalog, project.settings);
  const wanted = withoutOvertaken(finished, translations, saving);

  const record = (lock: Lock, saved: Translation[], after: CatalogIndex): void => {
    for (const { id, locale } of saved) {
      // The source that was sent. If it has changed since, the translation is outdated already.
      const source = locked.sourceOf(id);
      // As it reads back, which may be another tree than was given.
      const message = after.messageOf(id, locale);
      if (source === undefined || !message) continue;
      setRecords(lock, id, locale, [
        { source, translation: fingerprintOf(message, locale), isMachine: true },
      ]);
    }
    project.lock = lock;
  };
  const path = lockPathOf(project.settings);
  const lock = path === undefined ? undefined : { path, known: project.lock, change: record };
  const { saved, refused } = await translations.save(wanted, { lock });
  await project.reload(translations.catalog);

  for (const { id, locale } of saved) workIn(locale).saved.add(id);
  const early = new Set<string>();
  for (const { id, locale, reason, awaits } of refused) {
    if (awaits !== undefined && !isLast) early.add(keyOf({ id, locale }));
    else workIn(locale).failures.push({ id, reason });
  }
  return wanted.filter((translation) => early.has(keyOf(translation)));
}

/** Leaves out, and lists, the messages for which someone has written a translation since the run began. */
function withoutOvertaken(
  finished: Translation[],
  translations: Translations,
  saving: Saving,
): Translation[] {
  const now = compareWithLock(translations.catalog, new Map());
  return finished.filter(({ id, locale }) => {
    const state = translations.needOf(id, locale)?.state;
    const isAsBefore =
      now.present(id, locale)?.translation === saving.locked.present(id, locale)?.translation;
    if (state === "missing" || (state === "translated" && isAsBefore)) return true;
    saving.workIn(locale).kept.push({ id, reason: "written-meanwhile" });
    return false;
  });
}
