import type { SerializeContext } from "../ast/syntax.ts";
import { type Tree, walk } from "../ast/walk.ts";
import { Renaming } from "./unrepresentable.ts";

/** Gives a name as a syntax can spell it. `nearest` leaves a name as it is if that will do. */
export type Speller = (name: string, nearest: (name: string) => string) => string;

/** Reports each name that it changes, once, and never gives two names the same spelling. */
export function createSpeller(tree: Tree, syntax: string, context: SerializeContext): Speller {
  const renamed = new Map<string, string>();
  const counts = new Map<string, number>();
  let taken: Set<string> | undefined;
  return (name, nearest) => {
    const base = nearest(name);
    if (base === name) return name;
    const key = JSON.stringify([name, base]);
    let spelling = renamed.get(key);
    if (spelling === undefined) {
      taken ??= namesIn(tree);
      let count = counts.get(base) ?? 1;
      for (spelling = base; taken.has(spelling.normalize()); ) spelling = `${base}_${++count}`;
      counts.set(base, count);
      taken.add(spelling.normalize());
      renamed.set(key, spelling);
      context.onError(new Renaming(syntax, `the name "${name}"`, name, spelling));
    }
    return spelling;
  };
}

function namesIn(tree: Tree): Set<string> {
  const names = new Set<string>();
  const add = (list: readonly { name: string }[] = []): void => {
    for (const { name } of list) names.add(name.normalize());
  };
  walk(tree, (node) => {
    if ("name" in node) add([node]);
    if ("options" in node) add(node.options);
    if ("attributes" in node) add(node.attributes);
    if (node.type === "literal-match") add([{ name: node.value }]);
  });
  return names;
}
