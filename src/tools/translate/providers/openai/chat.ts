/** Gets one chat completion from a server that may be busy, or have no JSON schema mode. */
import { ProviderError } from "../errors.ts";
import { backOff, retryAfter, wait } from "./back-off.ts";
import type { Endpoint } from "./endpoint.ts";
import { faultOf } from "./faults.ts";
import { field, parseJson } from "./json.ts";
import { type HttpResponse, post } from "./post.ts";
import { type ChatMessage, RESPONSE_FORMAT } from "./prompt.ts";

export interface Timing {
  /** For one request, with the reading of its reply. */
  timeLimitMs: number;
  firstBackOffMs: number;
  /** A server that asks for a longer wait ends the run. */
  maxWaitMs: number;
}

export type Completion =
  { type: "choice"; choice: unknown } | { type: "bad-text"; reason: string } | { type: "timeout" };

export type Chat = (messages: ChatMessage[], signal: AbortSignal | undefined) => Promise<Completion>;

/** A rate limit always passes, so it is worth the most. */
const MAX_ATTEMPTS = { "rate-limit": 7, outage: 4, disconnected: 3 };

export function createChat(endpoint: Endpoint, model: string, timing: Timing): Chat {
  const { origin } = endpoint.url;
  let hasSchemaMode = true;

  return async (messages, signal) => {
    let usesSchema = hasSchemaMode;
    const failures = { "rate-limit": 0, outage: 0, disconnected: 0 };
    /** Waits for the next attempt, or throws if that was the last. */
    const pause = (type: keyof typeof failures, message: string, askedMs = 0): Promise<void> => {
      if (askedMs > timing.maxWaitMs)
        throw new ProviderError(`${message} It asks for a wait of ${Math.ceil(askedMs / 1000)} s.`, "run");
      if (++failures[type] === MAX_ATTEMPTS[type])
        throw new ProviderError(message, type === "outage" ? "batch" : "run");
      return wait(askedMs || backOff(timing.firstBackOffMs, failures[type]), signal);
    };

    for (;;) {
      const body = JSON.stringify({
        model,
        messages,
        ...(usesSchema && { response_format: RESPONSE_FORMAT }),
      });
      const exchange = await post(endpoint, body, { timeLimitMs: timing.timeLimitMs, signal });
      if (exchange.type === "timeout") return exchange;
      if (exchange.type === "disconnected") {
        await pause("disconnected", `The connection to ${origin} failed: ${exchange.reason}.`);
        continue;
      }

      const choices = exchange.status === 200 ? field(parseJson(exchange.body), "choices") : undefined;
      if (Array.isArray(choices)) {
        // Only now is it sure that the schema was what the server refused.
        if (!usesSchema) hasSchemaMode = false;
        return { type: "choice", choice: choices[0] };
      }

      const { type, said } = faultOf(exchange);
      const message = describe(exchange, said, endpoint);
      if (type === "bad-text") return { type, reason: message };
      if (type === "denied") throw new ProviderError(message, "run");
      if (type !== "bad-request") await pause(type, message, retryAfter(exchange.headers));
      else if (usesSchema) usesSchema = false;
      else throw new ProviderError(message);
    }
  };
}

function describe({ status }: HttpResponse, said: string, { url, headers, quote }: Endpoint): string {
  const answered = `${url.origin} answered ${status}`;
  if (status === 200) return `${answered}, but with no chat completion: ${quote(said)}`;
  if (status !== 401) return said.trim() ? `${answered}: ${quote(said)}` : `${answered}.`;
  // The server's own words often show a part of the key.
  return `${answered}. ${headers.Authorization ? "It refuses the key. Check" : "It needs a key. Set"} OPENAI_API_KEY.`;
}
