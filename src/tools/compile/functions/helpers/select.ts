/** The specification's "Pattern Selection". A selector that fails matches only the catch-all. */
import type { Value } from "./types.ts";

/** The catch-all is `null`. */
type Keys = (string | null)[];

const ONLY_CATCH_ALL: Keys = [null];

/** The best of some keys that a value matches. */
export function select(value: Value, ...keys: string[]): string | undefined {
  let best: string | undefined;
  try {
    for (const key of keys) {
      if (value?.match?.(key) && (best === undefined || value.betterThan?.(key, best))) best = key;
    }
    return best;
  } catch {
    return undefined;
  }
}

/**
 * The index of the best variant for several selectors, or -1 if none matches.
 *
 * @param variants The keys of each.
 */
export function selectVariant(values: Value[], variants: Keys[]): number {
  const rankings = values.map((value, column) => rankKeys(value, variants, column));
  let best = -1;
  for (let index = 0; index < variants.length; index++) {
    const keys = variants[index] as Keys;
    if (isMatch(rankings, keys) && (best < 0 || isBetter(rankings, keys, variants[best] as Keys)))
      best = index;
  }
  return best;
}

/** The keys in a column that a value matches, best first, and then the catch-all. */
function rankKeys(value: Value, variants: Keys[], column: number): Keys {
  const matching: string[] = [];
  try {
    for (const keys of variants) {
      const key = keys[column];
      if (typeof key === "string" && !matching.includes(key) && value?.match?.(key)) matching.push(key);
    }
    const beats = (key: string, other: string): number => (value?.betterThan?.(key, other) ? 1 : 0);
    if (matching.length > 1) matching.sort((a, b) => beats(b, a) - beats(a, b));
    return matching.length > 0 ? [...matching, null] : ONLY_CATCH_ALL;
  } catch {
    return ONLY_CATCH_ALL;
  }
}

const isMatch = (rankings: Keys[], keys: Keys): boolean =>
  rankings.every((ranking, column) => ranking.includes(keys[column] ?? null));

/** The first key in which two variants differ decides between them. */
function isBetter(rankings: Keys[], keys: Keys, others: Keys): boolean {
  const column = keys.findIndex((key, index) => key !== others[index]);
  const placeOf = (key: string | null = null): number => rankings[column]?.indexOf(key) ?? 0;
  return placeOf(keys[column]) < placeOf(others[column]);
}
