import type { Pattern } from "../ast/nodes.ts";
import { mergeText, textNode } from "../ast/pattern.ts";
import { changeCase, type LetterCase } from "../format/letter-case.ts";

/** Applies `catalog:case` to a pattern's text. It is not exact if it would have to change a placeholder's too. */
export function changeCaseOfPattern(
  given: Pattern,
  letterCase: LetterCase,
): { pattern: Pattern; isExact: boolean } {
  const pattern = mergeText(given);
  const shown = pattern.filter(({ type }) => type === "text" || type === "expression");
  const changing = new Set(letterCase === "capitalize" ? shown.slice(0, 1) : shown);
  return {
    pattern: pattern.map((node) =>
      node.type === "text" && changing.has(node) ? textNode(changeCase(node.value, letterCase)) : node,
    ),
    isExact: [...changing].every(({ type }) => type === "text"),
  };
}
