/** Saves finished messages while the run goes on, so that catalog and lock agree wherever it is cut off. */

import { memoize } from "../../../meaning/memoize.ts";
import { currentCatalog } from "../../../project/as-on-disk.ts";
import { indexCatalog } from "../../../project/catalog-index.ts";
import { fingerprintOf } from "../../../project/lock/fingerprint.ts";
import { addRecord, compareWithLock, type LockedCatalog, setRecords } from "../../../project/lock/index.ts";
import { updateLock } from "../../../project/settings/lock-file.ts";
import { lockPathOf, type Settings } from "../../../project/settings/settings.ts";
import { openTranslations, type Translation, type Translations } from "../save.ts";
import type { Work } from "./work.ts";

const LEAST_PAUSE_MS = 500;
/** A save takes time in step with the catalog. A pause in step with that keeps the run from being quadratic. */
const PAUSE_PER_SAVE = 5;

interface Saving {
  settings: Settings;
  /** Opened anew whenever someone else has changed a file. */
  translations: Translations;
  /** The catalog as it was when the run began. */
  locked: LockedCatalog;
  workIn(locale: string): Work;
}

export interface Saver {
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
  const { settings, workIn } = saving;
  const catalog = await currentCatalog(settings, saving.translations.catalog);
  if (catalog !== saving.translations.catalog)
    saving.translations = openTranslations(catalog, { functions: settings.functions });
  const { translations } = saving;
  const wanted = withoutOvertaken(finished, saving);

  // The lock learns of each message first, and in the form in which it will read back. Its old records stay until the
  // save is done. So whichever text a kill leaves in the file, the lock knows it for a machine's.
  const preview = await translations.save(wanted, { dryRun: true });
  await record(preview.saved, saving, "beside");
  const refusedIn = memoize(
    (locale) => new Set(preview.refused.flatMap((one) => (one.locale === locale ? one.id : []))),
  );
  const { saved, refused } = await translations.save(
    wanted.filter(({ id, locale }) => !refusedIn(locale).has(id)),
  );
  await record(saved, saving, "instead");

  for (const { id, locale } of saved) workIn(locale).saved.add(id);
  const early = new Set<string>();
  for (const { id, locale, reason, awaits } of [...preview.refused, ...refused]) {
    if (awaits !== undefined && !isLast) early.add(`${locale} ${id}`);
    else workIn(locale).failures.push({ id, reason });
  }
  return wanted.filter(({ id, locale }) => early.has(`${locale} ${id}`));
}

/** Leaves out, and lists, the messages for which someone has written a translation since the run began. */
function withoutOvertaken(finished: Translation[], saving: Saving): Translation[] {
  const { translations } = saving;
  const now = compareWithLock(indexCatalog(translations.catalog), new Map());
  const statesIn = memoize(
    (locale) => new Map(translations.needsOf(locale).map(({ id, state }) => [id, state])),
  );
  return finished.filter(({ id, locale }) => {
    const state = statesIn(locale).get(id);
    const isAsBefore =
      now.present(id, locale)?.translation === saving.locked.present(id, locale)?.translation;
    if (state === "missing" || (state === "translated" && isAsBefore)) return true;
    saving.workIn(locale).kept.push({ id, reason: "written-meanwhile" });
    return false;
  });
}

async function record(
  saved: Translation[],
  { settings, locked }: Saving,
  where: "beside" | "instead",
): Promise<void> {
  const path = lockPathOf(settings);
  if (path === undefined || saved.length === 0) return;
  await updateLock(path, (lock) => {
    for (const { id, locale, message } of saved) {
      // The source that was sent. If it has changed since, the translation is outdated already.
      const source = locked.sourceOf(id);
      if (source === undefined) continue;
      const record = { source, translation: fingerprintOf(message, locale), isMachine: true };
      if (where === "beside") addRecord(lock, id, locale, record);
      else setRecords(lock, id, locale, [record]);
    }
  });
}
