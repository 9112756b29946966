import type { Message } from "../ast/nodes.ts";
import type { MessageValue } from "../registry/types.ts";
import { type Bindings, prepareOperand } from "./resolve.ts";
import { report, reportThrown, type Scope } from "./scope.ts";

/** A variant's keys in NFC. The catch-all is `undefined`. */
type Keys = (string | undefined)[];

/** A resolved selector, with the keys that it matches. */
interface Selection {
  value?: MessageValue;
  matching: string[];
}

/** Prepares the specification's pattern selection. The result gives the index of the best variant. */
export function prepareSelection(
  { selectors, variants }: Message,
  bindings: Bindings,
): (scope: Scope) => number {
  const rows = variants.map(
    ({ matches }): Keys =>
      matches.map((match) => (match.type === "literal-match" ? match.value.normalize() : undefined)),
  );

  const resolvers = selectors.map((selector, column) => {
    const resolve = prepareOperand(selector, bindings);
    const place = `$${selector.name}`;
    const keys = [...new Set(rows.flatMap((row) => row[column] ?? []))];
    return (scope: Scope): Selection => {
      const value = resolve(scope)?.result;
      try {
        if (value?.match) return { value, matching: keys.filter((key) => value.match?.(key)) };
        report(scope, place, "bad-selector", "It cannot select a variant.");
      } catch (cause) {
        report(scope, place, "bad-selector", "It failed to select a variant.", cause);
      }
      return { matching: [] };
    };
  });

  return (scope) => {
    const selections = resolvers.map((resolve) => resolve(scope));
    let best = -1;
    for (let index = 0; index < rows.length; index++) {
      const keys = rows[index] as Keys;
      if (!selectorsMatch(selections, keys)) continue;
      try {
        if (best < 0 || selectorsCompare(selections, keys, rows[best] as Keys)) best = index;
      } catch (thrown) {
        reportThrown(scope, ".match", thrown, "bad-selector");
      }
    }
    return best;
  };
}

function selectorsMatch(selections: Selection[], keys: Keys): boolean {
  for (let column = 0; column < keys.length; column++) {
    const key = keys[column];
    if (key !== undefined && !selections[column]?.matching.includes(key)) return false;
  }
  return true;
}

/** The first key in which two variants differ decides between them. */
function selectorsCompare(selections: Selection[], keys: Keys, bestKeys: Keys): boolean | undefined {
  const column = keys.findIndex((key, index) => key !== bestKeys[index]);
  const key = keys[column];
  const bestKey = bestKeys[column];
  return (
    key !== undefined && (bestKey === undefined || selections[column]?.value?.betterThan?.(key, bestKey))
  );
}
