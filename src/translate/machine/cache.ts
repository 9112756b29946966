import { reasonOf, TranslationError } from "./errors.ts";

/** Keeps translations between calls: a `Map`, Keyv, or a Redis client. Either method may give a promise. */
export interface Cache {
  get(key: string): unknown;
  set(key: string, value: string): unknown;
}

/** A cache as one call sees it. It never rejects, and never hangs. */
export interface GuardedCache {
  read(key: string): Promise<string | undefined>;
  write(key: string, translation: string): Promise<void>;
}

/** A Redis client with no connection queues its commands for ever. */
const TIME_LIMIT_MS = 3000;

/** Reports a cache's first failure. One that fails costs translations, and loses none. */
export function guard(cache: Cache | undefined, onError: (error: TranslationError) => void): GuardedCache {
  let hasFailed = false;
  const hung = new Set<keyof Cache>();

  async function use(method: keyof Cache, call: (cache: Cache) => Promise<unknown>): Promise<unknown> {
    if (!cache || hung.has(method)) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeLimit = new Promise((_, reject) => {
      timer = setTimeout(() => {
        hung.add(method);
        reject(new Error(`It did not answer in ${TIME_LIMIT_MS / 1000} s.`));
      }, TIME_LIMIT_MS);
    });
    try {
      return await Promise.race([call(cache), timeLimit]);
    } catch (cause) {
      const message = `The cache's ${method} failed: ${reasonOf(cause)}`;
      if (!hasFailed) onError(new TranslationError("cache-error", message, { cause }));
      hasFailed = true;
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    async read(key) {
      const value = await use("get", async (cache) => cache.get(await shorten(key)));
      return typeof value === "string" ? value : undefined;
    },
    async write(key, translation) {
      await use("set", async (cache) => cache.set(await shorten(key), translation));
    },
  };
}

/** Some stores limit a key's length. The prefix sets ours apart in a store that is shared. */
async function shorten(key: string): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(key)));
  return `mf2kit:${Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
