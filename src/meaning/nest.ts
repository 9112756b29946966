/** The inverse of flattening: a matcher as nested choices that choose the same variant. */
import type { Match, Pattern, Variant } from "../ast/nodes.ts";

export type LiteralMatch = Extract<Match, { type: "literal-match" }>;

/** What one selector chooses among, given the keys of those before it. */
export interface Branches<Result> {
  /** The selector's place among the message's. */
  level: number;
  catchAll: Result;
  /** By the keys that are no numbers. */
  words: Map<string, Result>;
  /** Gives the same for the numbers. One that has no variant for the later selectors takes the fallback. */
  numbers: ((fallback: Result) => Map<string, Result>) | undefined;
}

/** How a syntax nests. */
interface Nesting<Selector, Result> {
  selectors: Selector[];
  /** Gives the syntax's key for a match, or nothing for one that no value can match. */
  keyOf(match: LiteralMatch, selector: Selector): string | undefined;
  /** Whether such a key is a number. */
  isExact(key: string): boolean;
  fromPattern(pattern: Pattern): Result;
  fromBranches(branches: Branches<Result>, selector: Selector): Result;
}

/** @param fallback What MF2 falls back to when none of these variants fits the later selectors. */
export function nest<Selector, Result>(
  variants: Variant[],
  fallback: Result,
  nesting: Nesting<Selector, Result>,
  level = 0,
): Result {
  const selector = nesting.selectors[level];
  const [first] = variants;
  if (!first) return fallback;
  if (!selector) return nesting.fromPattern(first.pattern);

  const general: Variant[] = [];
  const byKey = new Map<string, Variant[]>();
  for (const variant of variants) {
    const match = variant.matches[level];
    const key = match?.type === "literal-match" ? nesting.keyOf(match, selector) : undefined;
    if (match?.type !== "literal-match") general.push(variant);
    if (key === undefined) continue;
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)?.push(variant);
  }
  const nestEach = (keys: string[], fallback: Result): Map<string, Result> =>
    new Map(keys.map((key) => [key, nest(byKey.get(key) ?? [], fallback, nesting, level + 1)]));

  const catchAll = nest(general, fallback, nesting, level + 1);
  const keys = [...byKey.keys()];
  const exactKeys = keys.filter(nesting.isExact);
  const wordKeys = keys.filter((key) => !nesting.isExact(key));
  const numbers = exactKeys.length > 0 ? (fallback: Result) => nestEach(exactKeys, fallback) : undefined;
  return nesting.fromBranches({ level, catchAll, words: nestEach(wordKeys, catchAll), numbers }, selector);
}
