/** Enough for many locales and styles at once, and a ceiling when callers bring ever new ones. */
const CACHE_SIZE = 200;

/** Stores a value in a cache that starts afresh when it is full. */
export function remember<K, V>(cache: Map<K, V>, key: K, value: V): V {
  if (cache.size > CACHE_SIZE) cache.clear();
  cache.set(key, value);
  return value;
}
