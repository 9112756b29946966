import { field } from "./json.ts";

const DECIMAL = /^\d+(\.\d+)?$/;
/** After 8 s the pauses stop growing, so that a server that is ready again is soon found so. */
const MAX_DOUBLINGS = 4;

/** The wait that a response asks for, in milliseconds. `Retry-After` is in seconds, or a date. */
export function retryAfter(headers: Headers): number | undefined {
  const exact = headers.get("retry-after-ms") ?? "";
  if (DECIMAL.test(exact)) return Number(exact);
  const value = headers.get("retry-after") ?? "";
  if (DECIMAL.test(value)) return Number(value) * 1000;
  // `Date.parse` finds a date in nearly anything, such as -1.
  const date = /^[a-z]{3}/i.test(value) ? Date.parse(value) : Number.NaN;
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now());
}

/** Google's servers name the wait among an error's details, as in `{ "retryDelay": "45s" }`. */
export function retryDelay(details: unknown): number | undefined {
  const delay = [details]
    .flat()
    .map((detail) => field(detail, "retryDelay"))
    .find(Boolean);
  const seconds = typeof delay === "string" ? delay.replace(/s$/, "") : "";
  return DECIMAL.test(seconds) ? Number(seconds) * 1000 : undefined;
}

/** Doubles with each attempt. A random part keeps batches that failed together from coming back together. */
export const backOff = (firstMs: number, attempt: number): number =>
  firstMs * 2 ** Math.min(attempt - 1, MAX_DOUBLINGS) * (1 - Math.random() / 4);

export function wait(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, ms);
    signal?.addEventListener("abort", abort, { once: true });
  });
}
