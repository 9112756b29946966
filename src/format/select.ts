/** The specification's "Pattern Selection". */
import type { Keys } from "../ast/validity.ts";
import type { MessageValue } from "../registry/types.ts";
import type { PreparedMessage, PreparedSelector, PreparedVariant } from "./prepared.ts";
import { resolveOperand } from "./resolve.ts";
import { report, type Scope } from "./scope.ts";

/** The keys that one selector matches, best first. The last is always the catch-all. */
type Ranking = Keys;

const CATCH_ALL = undefined;

export function selectVariant(scope: Scope, { selectors, variants }: PreparedMessage): PreparedVariant {
  const rankings = selectors.map((selector) => resolveSelector(scope, selector));
  let best: PreparedVariant | undefined;
  for (const variant of variants) {
    if (!selectorsMatch(rankings, variant.keys)) continue;
    if (!best || isBetter(rankings, variant.keys, best.keys)) best = variant;
  }
  // A valid message has a variant of catch-all keys, which always matches.
  return best as PreparedVariant;
}

function resolveSelector(scope: Scope, { name, operand, keys }: PreparedSelector): Ranking {
  const value = resolveOperand(scope, operand)?.result;
  try {
    if (value?.match) return rankKeys(value, keys);
  } catch {
    // A selector that fails is as bad as one that cannot select.
  }
  report(scope, `$${name}`, "bad-selector");
  return [CATCH_ALL];
}

function rankKeys(value: MessageValue, keys: string[]): Ranking {
  const matching = keys.filter((key) => value.match?.(key));
  if (matching.length > 1) {
    const beats = (key1: string, key2: string): number => (value.betterThan?.(key1, key2) ? 1 : 0);
    matching.sort((a, b) => beats(b, a) - beats(a, b));
  }
  const ranking: Ranking = matching;
  ranking.push(CATCH_ALL);
  return ranking;
}

/** The specification's SelectorsMatch. */
function selectorsMatch(rankings: Ranking[], keys: Keys): boolean {
  return rankings.every((ranking, column) => ranking.includes(keys[column]));
}

/** The specification's SelectorsCompare: the first key in which two variants differ decides between them. */
function isBetter(rankings: Ranking[], keys1: Keys, keys2: Keys): boolean {
  const column = keys1.findIndex((key, index) => key !== keys2[index]);
  const ranking = rankings[column] as Ranking;
  return ranking.indexOf(keys1[column]) < ranking.indexOf(keys2[column]);
}
