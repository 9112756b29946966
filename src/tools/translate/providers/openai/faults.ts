/** What a server's error means for us. */
import { retryAfter, retryDelay } from "./back-off.ts";
import { field, parseJson } from "./json.ts";
import type { HttpResponse } from "./post.ts";

type FaultType =
  /** The key, the address, the model or the account is wrong, so every request would fail. */
  | "denied"
  /** It is too long, or a filter stopped it. */
  | "bad-text"
  | "bad-request"
  /** A rate limit, a full queue or a model that is loading, all of which pass. */
  | "busy"
  | "outage";

interface Fault {
  type: FaultType;
  /** The server's own words, which may hold a secret. */
  said: string;
  /** The wait that it asks for, if any. */
  askedMs?: number;
}

export function faultOf({ status, headers, body }: HttpResponse): Fault {
  const json = parseJson(body);
  // Gemini puts its error in a list.
  const error = field(Array.isArray(json) ? json[0] : json, "error") ?? json;
  const said = [field(error, "message"), field(error, "detail"), error].find(
    (text) => typeof text === "string",
  );
  const codes = [field(error, "code"), field(error, "type")];
  const askedMs = retryAfter(headers) ?? retryDelay(field(error, "details"));
  return { type: typeOf(status, codes, said ?? body), said: said ?? body, askedMs };
}

function typeOf(status: number, codes: readonly unknown[], said: string): FaultType {
  // An exhausted quota comes as 429 too, and no wait mends it.
  if ([401, 402, 403, 404, 405].includes(status) || codes.includes("insufficient_quota")) return "denied";
  if ([429, 503, 529].includes(status)) return "busy";
  const isAboutText = codes.includes("content_filter") || codes.includes("context_length_exceeded");
  if (status === 413 || isAboutText || /context (length|size|window)/i.test(said)) return "bad-text";
  // Some servers answer 500 to an option that they lack.
  if (status === 501 || /response_format|json_schema/.test(said)) return "bad-request";
  return status >= 500 || status === 408 || status === 409 ? "outage" : "bad-request";
}
