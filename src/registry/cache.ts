/** Enough for many locales and styles at once, and a ceiling when callers bring ever new ones. */
const CACHE_SIZE = 500;

/** Stores a value in a cache that starts afresh when it is full. */
export function remember<K, V>(cache: Map<K, V>, key: K, value: V, size = CACHE_SIZE): V {
  if (cache.size >= size) cache.clear();
  cache.set(key, value);
  return value;
}
