import { countAtMost } from "./position.ts";

/**
 * Finds where new entries go, so that a file follows the source locale's order.
 *
 * @param rankOf Gives nothing for an entry that has no place in that order.
 * @returns For a rank, the entry that comes last before it, if any does.
 */
export function createPredecessorFinder<Entry>(
  entries: Entry[],
  rankOf: (entry: Entry) => number | undefined,
): (rank: number) => Entry | undefined {
  const ranked = entries
    .flatMap((entry) => {
      const rank = rankOf(entry);
      return rank === undefined ? [] : [{ entry, rank }];
    })
    .sort((a, b) => a.rank - b.rank);
  const ranks = ranked.map(({ rank }) => rank);
  return (rank) => ranked[countAtMost(ranks, rank) - 1]?.entry;
}
