/** One HTTP request, within a time limit. */
import { ProviderError } from "../errors.ts";
import type { TimeLimit } from "../time-limit.ts";
import type { Endpoint } from "./endpoint.ts";
import { field } from "./json.ts";
import { withoutNodeTimeLimit } from "./node-time-limit.ts";

export interface HttpResponse {
  type: "response";
  status: number;
  headers: Headers;
  body: string;
}

type Exchange = HttpResponse | { type: "timeout" } | { type: "disconnected"; reason: string };

/** Far more than any batch's translation, and an end to a server that sends for ever. */
const MAX_BODY_LENGTH = 8 * 1024 * 1024;
const MAX_REDIRECTS = 3;

export async function post(
  endpoint: Endpoint,
  body: string,
  { timeLimit, signal }: { timeLimit: TimeLimit; signal?: AbortSignal },
): Promise<Exchange> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const stopClock = timeLimit.start(abort);
  signal?.addEventListener("abort", abort);
  try {
    const response = await fetchWithinOrigin(endpoint, { method: "POST", body, signal: controller.signal });
    return {
      type: "response",
      status: response.status,
      headers: response.headers,
      body: await read(response),
    };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof ProviderError) throw error;
    if (controller.signal.aborted) return { type: "timeout" };
    const cause = field(error, "cause");
    const reason = field(cause, "code") ?? field(cause, "message") ?? field(error, "message");
    return { type: "disconnected", reason: endpoint.quote(`${reason}`) };
  } finally {
    stopClock();
    signal?.removeEventListener("abort", abort);
    // Closes a response that was not read to its end.
    abort();
  }
}

/** Neither the key nor the texts go to a server that the user did not name. */
async function fetchWithinOrigin({ url, headers, quote }: Endpoint, init: RequestInit): Promise<Response> {
  let target = url;
  for (let redirects = 0; ; redirects++) {
    const response = await fetch(target, { ...init, ...withoutNodeTimeLimit(), headers, redirect: "manual" });
    const location = response.headers.get("location");
    if (location === null || response.status < 300 || response.status >= 400) return response;
    target = new URL(location, target);
    const keepsBody = response.status === 307 || response.status === 308;
    if (!keepsBody || target.origin !== url.origin || redirects === MAX_REDIRECTS) {
      const address = quote(target.origin + target.pathname);
      throw new ProviderError(`${url.origin} redirects to ${address}. Correct the base URL.`, "run");
    }
  }
}

async function read(response: Response): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if (text.length > MAX_BODY_LENGTH) throw new ProviderError("The server's reply is far too long.");
  }
  return text + decoder.decode();
}
