import type { Changes, Leaf } from "./types.ts";

/** The changes to existing leaves, by the offset of their values. */
export interface ChangesByStart {
  replace: Map<number, string>;
  remove: Set<number>;
  describe: Map<number, string>;
  ranks: Map<number, number>;
}

/** A format reads its text again to edit it, and so knows a leaf by its place and not as an object. */
export function changesByStart({ replace, remove, describe, ranks }: Changes): ChangesByStart {
  const rekey = <T>(map: Map<Leaf, T>): Map<number, T> =>
    new Map(Array.from(map, ([{ start }, value]) => [start, value]));
  return {
    replace: rekey(replace),
    remove: new Set(Array.from(remove, ({ start }) => start)),
    describe: rekey(describe),
    ranks: rekey(ranks),
  };
}
