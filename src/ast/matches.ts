import type { Match, VariableReference } from "./nodes.ts";
import { clone } from "./transform.ts";

/**
 * Puts matches in selector order, with the catch-all for a selector that has none. Literal matches that fit no
 * selector stay at the end, where validation finds them.
 */
export function inSelectorOrder(matches: readonly Match[], selectors: readonly VariableReference[]): Match[] {
  const rest = matches.map(clone);
  const ordered = selectors.map(({ name }): Match => {
    const index = rest.findIndex(({ key }) => key === name);
    return (index >= 0 && rest.splice(index, 1)[0]) || { type: "catchall-match", key: name };
  });
  return [...ordered, ...rest.filter(({ type }) => type === "literal-match")];
}
