/** When a call gives up on a locale, or on all of them. */
import type { ProviderFailure } from "./outcome.ts";
import type { Batch } from "./pending.ts";

/** One batch may fail for what is in it. This many in a row mean that the provider is down. */
const MAX_FAILED_BATCHES = 3;

interface Stops {
  learnFrom(batch: Batch): void;
  /** Why nothing more is sent for a locale, if that is so. */
  reasonFor(locale: string): ProviderFailure | undefined;
  /** Resolves when nothing more is sent at all. */
  ofRun: Promise<void>;
}

export function createStops(): Stops {
  let forRun: ProviderFailure | undefined;
  const byLocale = new Map<string, ProviderFailure>();
  const failedInARow = new Map<string, number>();
  let stopRun: () => void;

  return {
    ofRun: new Promise((resolve) => {
      stopRun = resolve;
    }),
    reasonFor: (locale) => byLocale.get(locale) ?? forRun,
    learnFrom(batch) {
      const { to } = batch;
      const failures = failuresOf(batch);
      const failed = failures.length > 0 ? (failedInARow.get(to) ?? 0) + 1 : 0;
      failedInARow.set(to, failed);
      for (const failure of failures) {
        if (failure.reach === "run") forRun ??= failure;
        else if (failure.reach === "locale" || failed >= MAX_FAILED_BATCHES) byLocale.set(to, failure);
      }
      if (forRun) stopRun();
    },
  };
}

/** A model that answers no segment of a batch is of no more use than one that is down, and it costs money. */
function failuresOf({ tasks }: Batch): ProviderFailure[] {
  const outcomes = tasks.flatMap(({ outcome }) => outcome ?? []);
  if (outcomes.every((outcome) => outcome.type === "unanswered"))
    return outcomes.map(({ reason }) => ({ type: "provider-error", reason, reach: "batch" }));
  return outcomes.filter((outcome) => outcome.type === "provider-error");
}
