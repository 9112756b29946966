/**
 * Has a provider translate drafts. A message is handed over whole and checked, or else reported, whatever the provider
 * and the cache do. `plan.ts` finds the distinct texts, `answer.ts` gets their translations, and this file assembles them.
 */
import type { LocalizedMessage, Pattern } from "../../../ast/nodes.ts";
import type { Provider } from "../providers/types.ts";
import { assemble, type Draft, readXml, type Segment } from "../segments/index.ts";
import { answer } from "./answer.ts";
import type { Cache } from "./cache.ts";
import { TranslationError, type TranslationErrorType } from "./errors.ts";
import type { Outcome } from "./outcome.ts";
import { type Job, type PlanOptions, plan } from "./plan.ts";

/** Counts distinct segments. One is done when it is translated, found in the cache, or given up. */
export interface TranslationProgress {
  done: number;
  total: number;
}

export interface MachineOptions {
  sourceLocale: string;
  provider: Provider;
  /** A sentence or two on the product, sent with every batch. */
  context?: string;
  /** Words that stay as they are, such as a brand. */
  excludedTerms?: readonly string[];
  /** Calls that share one also share what is pending. */
  cache?: Cache;
  /** How many batches are on their way at a time. The default is 4. */
  concurrency?: number;
  onProgress?(progress: TranslationProgress): void;
  /** Called once for each message that is left out, and for a cache that fails. */
  onError?(error: TranslationError): void;
  /** Makes the call reject. What was translated until then is in the cache. */
  signal?: AbortSignal;
}

interface TranslatedDraft {
  draft: Draft;
  message: LocalizedMessage;
  /** What it was assembled from. */
  patterns: ReadonlyMap<Segment, Pattern>;
}

/** Translates each segment that has no translation, and calls `onMessage` as soon as a message is whole. */
export async function translateDrafts(
  drafts: Iterable<Draft>,
  options: MachineOptions & { onMessage(translated: TranslatedDraft): void },
): Promise<void> {
  const { sourceLocale, provider, context, excludedTerms, cache, signal, onMessage, onProgress, onError } =
    options;
  if (typeof provider?.translate !== "function" || typeof provider.name !== "string")
    throw new TypeError("A provider needs a name and a function `translate`.");
  signal?.throwIfAborted();
  const { jobs, questions } = plan(drafts, options);

  function fail(job: Job, type: TranslationErrorType, reason: string, cause?: unknown): void {
    if (job.hasFailed) return;
    job.hasFailed = true;
    const { id, locale } = job.draft;
    onError?.(new TranslationError(type, reason, { id, locale, cause }));
  }

  function finish(job: Job): void {
    const { draft, patterns } = job;
    const { message, reason } = assemble(draft, patterns);
    if (message) onMessage({ draft, message, patterns });
    else fail(job, "bad-translation", reason);
  }

  function receive(job: Job, segment: Segment, outcome: Outcome): void {
    if (outcome.type === "provider-error") {
      fail(job, outcome.type, outcome.reason, outcome.cause);
      return;
    }
    // Each segment reads the text for itself, so that a reason names its own placeholders.
    const { pattern, reason } =
      outcome.type === "unanswered"
        ? { pattern: undefined, reason: outcome.reason }
        : readXml(segment, outcome.text, { excludedTerms });
    if (!pattern) {
      fail(job, "bad-translation", segment.label ? `In the form "${segment.label}": ${reason}` : `${reason}`);
      return;
    }
    job.patterns.set(segment, pattern);
    if (--job.waiting === 0) finish(job);
  }

  for (const job of jobs) {
    if (job.draft.problem !== undefined) fail(job, "bad-source", job.draft.problem);
    else if (job.waiting === 0 && job.patterns.size > 0) finish(job);
  }
  let done = 0;
  onProgress?.({ done, total: questions.size });
  await answer([...questions.values()], {
    provider,
    from: sourceLocale,
    context,
    cache,
    concurrency: options.concurrency,
    signal,
    onError: (error) => onError?.(error),
    onOutcome(key, outcome) {
      for (const { job, segment } of questions.get(key)?.uses ?? []) receive(job, segment, outcome);
      onProgress?.({ done: ++done, total: questions.size });
    },
  });
}

/** What `translateDrafts` would send, with an empty cache and no bad result. */
export function countDrafts(
  drafts: Iterable<Draft>,
  options: PlanOptions,
): { segments: number; characters: number } {
  const questions = [...plan(drafts, options).questions.values()];
  const characters = questions.reduce((sum, { segment }) => sum + [...segment.text].length, 0);
  return { segments: questions.length, characters };
}
