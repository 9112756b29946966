/** Translates one locale after another, and saves as it goes. */
import { setImmediate as nextRound } from "node:timers/promises";
import type { Project } from "../../../project/index.ts";
import type { LockedCatalog } from "../../../project/lock/index.ts";
import { cacheKeyOf } from "../machine/cache.ts";
import { type TranslationProgress, translateDrafts } from "../machine/drafts.ts";
import type { TranslationError } from "../machine/errors.ts";
import { type PlanOptions, plan } from "../machine/plan.ts";
import { ProviderError } from "../providers/errors.ts";
import type { Provider } from "../providers/types.ts";
import type { Translations } from "../save.ts";
import { openPending, pendingPathOf, prunePending } from "./pending-file.ts";
import { createSaver } from "./saver.ts";
import { windingDownAt } from "./wind-down.ts";
import { draftsOf, idsToSend, type Work } from "./work.ts";

export interface Running {
  project: Project;
  translations: Translations;
  locked: LockedCatalog;
  provider: Provider;
  interrupt: AbortSignal;
  /** Gives what follows the progress of one locale. */
  watch(locale: string): (progress: TranslationProgress) => void;
  /** For a fault that leaves no message out. */
  onWarning(text: string): void;
}

export function planOptionsOf({ settings: { translate }, catalog }: Project): PlanOptions {
  return {
    sourceLocale: catalog.sourceLocale,
    context: translate?.context,
    excludedTerms: translate?.excludedTerms,
  };
}

/** Notes what comes of each message in `all`. Tells whether the run ended before it had tried them all. */
export async function run(all: Work[], running: Running): Promise<boolean> {
  const { project, translations, locked } = running;
  const { settings } = project;
  const stopper = new AbortController();
  const stop = AbortSignal.any([running.interrupt, stopper.signal]);
  const { provider, signal } = windingDownAt(stop, running.provider);
  const workIn = (locale: string): Work => all.find((work) => work.locale === locale) as Work;
  const saver = createSaver({ project, locked, workIn }, () => stopper.abort());
  let isProviderGone = false;

  async function translateLocale(work: Work): Promise<void> {
    const { locale, failures } = work;
    const onError = ({ type, id, message: reason, cause }: TranslationError): void => {
      // Ctrl-C ends a provider's programs too, which is no failure of theirs.
      if (type === "provider-error" && stop.aborted) return;
      isProviderGone ||= cause instanceof ProviderError && cause.reach === "run";
      if (id === undefined) running.onWarning(reason);
      else failures.push({ id, reason, isProviders: type === "provider-error" });
    };
    const isFree = settings.translate?.provider === "pseudo";
    await translateDrafts(draftsOf(idsToSend(work), locale, translations), {
      ...planOptionsOf(project),
      provider,
      concurrency: settings.translate?.concurrency,
      signal,
      cache: isFree ? undefined : openPending(pendingPathOf(settings, locale)),
      onMessage: ({ draft, message }) => saver.add({ id: draft.id, locale, message }),
      onProgress: running.watch(locale),
      onError,
    });
  }

  const finished: Work[] = [];
  try {
    for (const work of all) {
      // A signal arrives only between two rounds of the event loop.
      await nextRound();
      if (stop.aborted || isProviderGone) break;
      await translateLocale(work);
      if (!stop.aborted && !work.failures.some(({ isProviders }) => isProviders)) finished.push(work);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await saver.finish();
  }
  for (const work of finished) await forgetSaved(work, running);
  return stop.aborted || isProviderGone;
}

/** The segments of a half-done plural stay, and those that an interrupted run with `--outdated` has paid for. */
function forgetSaved(
  { locale, failures, kept }: Work,
  { project, translations, provider }: Running,
): Promise<void> {
  return prunePending(pendingPathOf(project.settings, locale), () => {
    const open = [...failures, ...kept.filter(({ reason }) => reason === "outdated-machine")].map(
      ({ id }) => id,
    );
    const options = { ...planOptionsOf(project), provider };
    const { questions } = plan(draftsOf(open, locale, translations), options);
    return Promise.all([...questions.keys()].map(cacheKeyOf));
  });
}
