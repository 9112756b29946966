import type { Tree } from "../ast/walk.ts";
import { walk } from "../ast/walk.ts";

/**
 * Makes a function that gives each name of a tree a spelling that a syntax allows, and never gives two
 * names the same one.
 */
export function createRenamer(tree: Tree): (name: string, nearest: (name: string) => string) => string {
  const taken = new Set<string>();
  const addNames = (list: readonly { name: string }[] = []): void => {
    for (const { name } of list) taken.add(name.normalize());
  };
  walk(tree, (node) => {
    if ("name" in node) addNames([node]);
    if ("options" in node) addNames(node.options);
    if ("attributes" in node) addNames(node.attributes);
  });
  const renamed = new Map<string, string>();
  const counts = new Map<string, number>();
  return (name, nearest) => {
    let spelling = renamed.get(name);
    if (spelling === undefined) {
      const base = nearest(name);
      let count = counts.get(base) ?? 1;
      for (spelling = base; taken.has(spelling.normalize()); ) spelling = `${base}_${++count}`;
      counts.set(base, count);
      taken.add(spelling.normalize());
      renamed.set(name, spelling);
    }
    return spelling;
  };
}
