/** The specification's "Pattern Selection". A selector that fails matches only the catch-all. */
import type { Value } from "./types.ts";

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
 * @param variants The keys of each. The catch-all is `null`.
 */
export function selectVariant(values: Value[], variants: (string | null)[][]): number {
  const rankings = values.map((value, column) =>
    rankKeys(
      value,
      variants.map((keys) => keys[column] ?? null),
    ),
  );
  let best: (string | null)[] | undefined;
  for (const keys of variants) {
    if (!rankings.every((ranking, column) => ranking.includes(keys[column] ?? null))) continue;
    // The first key in which two variants differ decides between them.
    const column = keys.findIndex((key, index) => key !== best?.[index]);
    const placeOf = (key: string | null = null): number => rankings[column]?.indexOf(key) ?? 0;
    if (!best || placeOf(keys[column]) < placeOf(best[column])) best = keys;
  }
  return variants.indexOf(best as string[]);
}

/** The keys that a value matches, best first, and then the catch-all. */
function rankKeys(value: Value, keys: (string | null)[]): (string | null)[] {
  const rest = keys.filter((key, index): key is string => key !== null && keys.indexOf(key) === index);
  const best = select(value, ...rest);
  return best === undefined
    ? [null]
    : [
        best,
        ...rankKeys(
          value,
          rest.filter((key) => key !== best),
        ),
      ];
}
