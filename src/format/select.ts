import type { Message } from "../ast/nodes.ts";
import { keysOf } from "../ast/validity.ts";
import { type Bindings, prepareOperand } from "./resolve.ts";
import { report, type Scope } from "./scope.ts";

/** Prepares the specification's pattern selection. The result gives the index of the best variant. */
export function prepareSelection(
  { selectors, variants }: Message,
  bindings: Bindings,
): (scope: Scope) => number {
  const rows = variants.map(keysOf);

  // Each gives the keys that its selector matches, best first, and then the catch-all.
  const rankers = selectors.map((selector, column) => {
    const resolve = prepareOperand(selector, bindings);
    const keys = [...new Set(rows.flatMap((row) => row[column] ?? []))];
    return (scope: Scope): (string | undefined)[] => {
      const value = resolve(scope)?.result;
      try {
        if (value?.match) {
          const matching: (string | undefined)[] = keys.filter((key) => value.match?.(key));
          const beats = (a?: string, b?: string): number =>
            value.betterThan?.(a as string, b as string) ? 1 : 0;
          if (matching.length > 1) matching.sort((a, b) => beats(b, a) - beats(a, b));
          matching.push(undefined);
          return matching;
        }
      } catch {
        // A selector that fails is as bad as one that cannot select.
      }
      report(scope, `$${selector.name}`, "bad-selector");
      return [undefined];
    };
  });

  return (scope) => {
    const rankings = rankers.map((rank) => rank(scope));
    let best = -1;
    for (let index = 0; index < rows.length; index++) {
      // The first key in which two variants differ decides between them.
      let order = best < 0 ? -1 : 0;
      const matches = rankings.every((ranking, column) => {
        const rank = ranking.indexOf(rows[index]?.[column]);
        order ||= rank - ranking.indexOf(rows[best]?.[column]);
        return rank >= 0;
      });
      if (matches && order < 0) best = index;
    }
    return best;
  };
}
