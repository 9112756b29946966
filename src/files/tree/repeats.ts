/** Keys that stand twice in one map, and hold more than a message. The last takes the place of the others. */
import type { Path } from "../../ast/entries.ts";
import { getOrCreate, groupBy } from "../../meaning/maps.ts";
import { duplicateKey, type FileFault } from "../fault.ts";
import { ancestorsOf, pathKey } from "../paths.ts";
import type { Leaf } from "../types.ts";

/** A key that its map has had before. */
export interface Repeat {
  path: Path;
  keyStart: number;
}

/** Where a key holds the same each time, each of its values stands as often as the key does. */
export function faultsOfRepeats(repeats: Repeat[], leaves: Leaf[]): FileFault[] {
  if (repeats.length === 0) return [];
  const byKey = groupBy(repeats, ({ path }) => pathKey(path));
  const counts = new Map([...byKey.keys()].map((key) => [key, new Map<string, number>()]));
  for (const leaf of leaves) {
    const { path, value } = leaf;
    const content = JSON.stringify([path, typeof value === "symbol" ? value.description : value]);
    for (const holder of [...ancestorsOf(path), path]) {
      const own = counts.get(pathKey(holder));
      own?.set(content, (own.get(content) ?? 0) + 1);
      const last = byKey.get(pathKey(holder))?.at(-1);
      if (last && leaf.keyStart < last.keyStart)
        leaf.overriddenBy = [
          { message: `The key "${holder.at(-1)}" stands again further down. Join the two.` },
        ];
    }
  }
  const verdicts = new Map<string, boolean>();
  const agree = (key: string): boolean =>
    [...(counts.get(key)?.values() ?? [])].every((count) => count === (byKey.get(key)?.length ?? 0) + 1);
  return repeats.map(({ path, keyStart }) => {
    const key = pathKey(path);
    const agrees = getOrCreate(verdicts, key, () => agree(key));
    return duplicateKey(`${path.at(-1)}`, keyStart, agrees);
  });
}
