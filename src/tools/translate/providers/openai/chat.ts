/** Gets one chat completion from a server that may be busy, or have no JSON schema mode. */
import { ProviderError } from "../errors.ts";
import { createTimeLimit } from "../time-limit.ts";
import { backOff, wait } from "./back-off.ts";
import type { Endpoint } from "./endpoint.ts";
import { faultOf } from "./faults.ts";
import { field, parseJson } from "./json.ts";
import { type HttpResponse, post } from "./post.ts";
import { type ChatMessage, RESPONSE_FORMAT } from "./prompt.ts";

export interface Timing {
  /** For one request, with the reading of its reply. */
  timeLimitMs: number;
  firstBackOffMs: number;
  /** A server that is busy for longer, and serves none of our requests, ends the run. */
  maxWaitMs: number;
}

type Completion =
  { type: "choice"; choice: unknown } | { type: "bad-text"; reason: string } | { type: "timeout" };

type Chat = (messages: ChatMessage[], signal: AbortSignal | undefined) => Promise<Completion>;

/** A busy server is given time, however many attempts that takes. */
const MAX_ATTEMPTS = { busy: Infinity, outage: 4, disconnected: 3 };
/** What servers answer to a request with no key. */
const MAY_LACK_KEY = [400, 401, 403];

export function createChat(endpoint: Endpoint, model: string, timing: Timing): Chat {
  const { origin } = endpoint.url;
  const timeLimit = createTimeLimit(timing.timeLimitMs);
  let hasSchemaMode = true;
  /** How many requests the server has worked on. */
  let served = 0;

  return async (messages, signal) => {
    let usesSchema = hasSchemaMode;
    const failures = { busy: 0, outage: 0, disconnected: 0 };
    let stall = { served, waitedMs: 0 };
    /** Waits for the next attempt, or throws if that was the last. */
    const pause = (type: keyof typeof failures, message: string, askedMs = 0): Promise<void> => {
      if (askedMs > timing.maxWaitMs)
        throw new ProviderError(`${message} It asks for a wait of ${Math.ceil(askedMs / 1000)} s.`, "run");
      if (stall.served !== served) stall = { served, waitedMs: 0 };
      if (++failures[type] === MAX_ATTEMPTS[type] || stall.waitedMs >= timing.maxWaitMs)
        throw new ProviderError(message, type === "outage" ? "batch" : "run");
      const ms = Math.max(askedMs, backOff(timing.firstBackOffMs, failures[type]));
      stall.waitedMs += ms;
      return wait(ms, signal);
    };

    for (;;) {
      const body = JSON.stringify({
        model,
        messages,
        ...(usesSchema && { response_format: RESPONSE_FORMAT }),
      });
      const exchange = await post(endpoint, body, { timeLimit, signal });
      if (exchange.type === "timeout") {
        served++;
        return exchange;
      }
      if (exchange.type === "disconnected") {
        await pause("disconnected", `The connection to ${origin} failed: ${exchange.reason}.`);
        continue;
      }

      const choices = exchange.status === 200 ? field(parseJson(exchange.body), "choices") : undefined;
      if (Array.isArray(choices)) {
        served++;
        timeLimit.noteAnswer();
        // Only now is it sure that the schema was what the server refused.
        if (!usesSchema) hasSchemaMode = false;
        return { type: "choice", choice: choices[0] };
      }

      const { type, said, askedMs } = faultOf(exchange);
      const message = describe(exchange, said, endpoint);
      if (type === "bad-text") return { type, reason: message };
      if (type === "denied") throw new ProviderError(message, "run");
      if (type !== "bad-request") await pause(type, message, askedMs);
      else if (usesSchema) usesSchema = false;
      else throw new ProviderError(message);
    }
  };
}

function describe({ status }: HttpResponse, said: string, endpoint: Endpoint): string {
  const { url, headers, quote, whyNoKey } = endpoint;
  const answered = `${url.origin} answered ${status}`;
  if (status === 200) return `${answered}, but with no chat completion: ${quote(said)}`;
  // At 401, the server's own words often show a part of the key.
  const refusal = status !== 401 && said.trim() ? `${answered}: ${quote(said)}` : `${answered}.`;
  if (whyNoKey && MAY_LACK_KEY.includes(status)) return `${refusal} ${whyNoKey}`;
  if (status !== 401) return refusal;
  return `${refusal} ${headers.Authorization ? "It refuses the key. Check" : "It needs a key. Set"} OPENAI_API_KEY.`;
}
