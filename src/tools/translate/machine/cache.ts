import { reasonOf, TranslationError } from "./errors.ts";

/** Keeps translations between calls: a `Map`, Keyv, or a Redis client. Either method may give a promise. */
export interface Cache {
  get(key: string): unknown;
  set(key: string, value: string): unknown;
}

/** A cache as one call sees it. It never rejects, and never hangs. */
interface GuardedCache {
  read(key: string): Promise<string | undefined>;
  write(key: string, translation: string): Promise<void>;
}

/** A Redis client with no connection queues its commands for ever. */
const TIME_LIMIT_MS = 3000;

/** Reports a cache's first failure. One that fails costs translations, and loses none. */
export function guard(cache: Cache | undefined, onError: (error: TranslationError) => void): GuardedCache {
  if (!cache) return { read: async () => undefined, write: async () => {} };
  const shortKeys = new Map<string, string>();
  let hasFailed = false;
  let overdue = 0;

  async function use(method: keyof Cache, key: string, call: (key: string) => unknown): Promise<unknown> {
    try {
      const shortKey = shortKeys.get(key) ?? (await cacheKeyOf(key));
      shortKeys.set(key, shortKey);
      return await withinTimeLimit(Promise.resolve(call(shortKey)));
    } catch (cause) {
      const message = `The cache's ${method} failed: ${reasonOf(cause)}`;
      if (!hasFailed) onError(new TranslationError("cache-error", message, { cause }));
      hasFailed = true;
      return undefined;
    }
  }

  function withinTimeLimit(reply: Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        const arrive = (): number => overdue--;
        overdue++;
        reply.then(arrive, arrive);
        reject(new Error(`It did not answer in ${TIME_LIMIT_MS / 1000} s.`));
      }, TIME_LIMIT_MS);
      reply.finally(() => clearTimeout(timer)).then(resolve, reject);
    });
  }

  return {
    async read(key) {
      // Each further read of a cache that hangs would wait out the limit again.
      const value = overdue > 0 ? undefined : await use("get", key, (shortKey) => cache.get(shortKey));
      return typeof value === "string" ? value : undefined;
    },
    async write(key, translation) {
      await use("set", key, (shortKey) => cache.set(shortKey, translation));
    },
  };
}

/** Some stores limit a key's length. The prefix sets ours apart in a store that is shared. */
export async function cacheKeyOf(key: string): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(key)));
  return `mf2kit:${Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
