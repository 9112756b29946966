/** Sends one batch to a provider, and believes nothing that comes back. */
import { IncompleteError, ProviderError, UnansweredError } from "../providers/errors.ts";
import type { Provider, ProviderRequest } from "../providers/types.ts";
import { reasonOf } from "./errors.ts";
import type { Outcome, ProviderFailure, Question } from "./outcome.ts";

interface Asking<Asked> {
  provider: Provider;
  request: ProviderRequest;
  /** Called once for each question, as soon as its outcome is final. */
  onOutcome(question: Asked, outcome: Outcome): void;
}

/** An outcome, and whether a second try might give a better one. */
interface Attempt {
  outcome: Outcome;
  isWorthRetry: boolean;
}

/** Tries each bad result once more. It never rejects. */
export async function ask<Asked extends Question>(
  questions: readonly Asked[],
  { provider, request, onOutcome }: Asking<Asked>,
): Promise<void> {
  let open = questions;
  for (const isLast of [false, true]) {
    if (open.length === 0) return;
    const attemptAt = await attempt(open, provider, request);
    const again: Asked[] = [];
    for (const [index, question] of open.entries()) {
      const { outcome, isWorthRetry } = attemptAt(question, index);
      if (isWorthRetry && !isLast) again.push(question);
      else onOutcome(question, outcome);
    }
    open = again;
  }
}

async function attempt(
  questions: readonly Question[],
  provider: Provider,
  request: ProviderRequest,
): Promise<(question: Question, index: number) => Attempt> {
  let results: unknown;
  try {
    request.signal?.throwIfAborted();
    // Copies, since a provider may change what it is given.
    const segments = questions.map(({ segment }) => ({ ...segment }));
    results = await provider.translate(segments, { ...request });
  } catch (error) {
    if (!(error instanceof IncompleteError))
      return () => ({ outcome: failureOf(error), isWorthRetry: false });
    results = error.results;
  }
  if (Array.isArray(results) && results.length === questions.length)
    return (question, index) => judge(results[index], question);

  // There is no telling which result belongs to which segment.
  const given = Array.isArray(results) ? `a list of ${results.length}` : "no list";
  const reason = `The provider must give a translation for each segment. It was sent ${questions.length}, and gave ${given}.`;
  return () => ({ outcome: { type: "provider-error", reason, reach: "batch" }, isWorthRetry: true });
}

function judge(result: unknown, question: Question): Attempt {
  const retry = (outcome: Outcome): Attempt => ({ outcome, isWorthRetry: true });
  if (result instanceof UnansweredError) return retry({ type: "unanswered", reason: result.message });
  if (result instanceof ProviderError) return { outcome: failureOf(result), isWorthRetry: false };
  if (typeof result !== "string") return retry({ type: "unanswered", reason: "The result is not a string." });
  if (!question.accepts(result)) return retry({ type: "rejected", text: result });
  return { outcome: { type: "translated", text: result }, isWorthRetry: false };
}

function failureOf(error: unknown): ProviderFailure {
  const failure = { type: "provider-error", reason: reasonOf(error), cause: error } as const;
  if (error instanceof ProviderError) return { ...failure, reach: error.reach };
  // Most HTTP clients' errors have a status.
  const isUnauthorized = error instanceof Object && "status" in error && error.status === 401;
  return { ...failure, reach: isUnauthorized ? "run" : "batch" };
}
