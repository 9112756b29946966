/**
 * A provider for any server with OpenAI's Chat Completions API. A translation is only ever taken for the segment whose
 * id it has, and the key goes nowhere but to that server.
 */
import { IncompleteError, ProviderError, UnansweredError } from "../errors.ts";
import { timeLimitMsOf } from "../time-limit.ts";
import type { Provider, ProviderRequest, ProviderSegment } from "../types.ts";
import { createChat, type Timing } from "./chat.ts";
import { type Endpoint, endpointOf } from "./endpoint.ts";
import { promptFor } from "./prompt.ts";
import { readChoice, unusable } from "./reply.ts";

/** Options of `openai`. */
export interface OpenAIOptions {
  /** The address before `/chat/completions`. There is no default. */
  baseUrl: string;
  model: string;
  /** The default is the environment's `OPENAI_API_KEY`. A local server may need none. */
  apiKey?: string;
  /** The seconds that the server may take over a request, once its turn has come. The default is 120. */
  timeout?: number;
}

/** Twice the minute by which most rate limits count. */
const LEAST_PATIENCE_MS = 120_000;
/** Once a model has been too slow, it gets batches in parts of this size. A server that is too slow for those has hung. */
const SMALL_BATCH = 5;

/**
 * Translates with a language model on any OpenAI-compatible server.
 *
 * @example
 * openai({ baseUrl: "http://localhost:11434/v1", model: "my-model" });
 */
export function openai({ baseUrl, model, apiKey, timeout }: OpenAIOptions): Provider {
  return createOpenAI(endpointOf(baseUrl, apiKey), model, timingOf(timeout));
}

export function timingOf(timeout: number | undefined): Timing {
  const timeLimitMs = timeLimitMsOf(timeout);
  return { timeLimitMs, firstBackOffMs: 500, maxWaitMs: Math.max(LEAST_PATIENCE_MS, timeLimitMs) };
}

export function createOpenAI(endpoint: Endpoint, model: string, timing: Timing): Provider {
  if (typeof model !== "string" || model === "") throw new TypeError("The provider `openai` needs a model.");
  const chat = createChat(endpoint, model, timing);
  let isSlow = false;

  /** Gives each segment's result in turn. Where a reply is of no use, it asks for smaller parts, down to one segment. */
  async function* ask(
    segments: readonly ProviderSegment[],
    request: ProviderRequest,
  ): AsyncGenerator<string | ProviderError> {
    if (isSlow && segments.length > SMALL_BATCH) {
      for (const part of partsOf(segments, SMALL_BATCH)) yield* ask(part, request);
      return;
    }
    const completion = await chat(promptFor(segments, request), request.signal);
    if (completion.type === "timeout") {
      if (segments.length <= SMALL_BATCH)
        throw new ProviderError(
          `${endpoint.url.origin} did not answer in ${timing.timeLimitMs / 1000} s. Raise the timeout.`,
          "run",
        );
      isSlow = true;
      return yield* ask(segments, request);
    }
    const reply =
      completion.type === "choice"
        ? readChoice(completion.choice, segments.length)
        : unusable(completion.reason);
    if (reply.type === "translations") {
      for (const [index, text] of reply.texts.entries()) {
        const isLeak = endpoint.isLeak(text) && !endpoint.isLeak(segments[index]?.text ?? "");
        yield isLeak ? new UnansweredError("The model's reply holds the key.") : text;
      }
    } else if (segments.length === 1) yield new UnansweredError(endpoint.quote(reply.reason));
    else for (const half of partsOf(segments, Math.ceil(segments.length / 2))) yield* ask(half, request);
  }

  return {
    name: `openai ${model}`,
    async translate(segments, request) {
      if (segments.length === 0) return [];
      const results: (string | ProviderError)[] = [];
      try {
        for await (const result of ask(segments, request)) results.push(result);
      } catch (error) {
        if (results.length === 0 || !(error instanceof ProviderError)) throw error;
        throw new IncompleteError(
          segments.map((_, index) => results[index] ?? error),
          error,
        );
      }
      const failure = results.find((result) => typeof result !== "string");
      if (failure) throw new IncompleteError(results, failure);
      return results.filter((result) => typeof result === "string");
    },
  };
}

const partsOf = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, part) =>
    items.slice(part * size, (part + 1) * size),
  );
