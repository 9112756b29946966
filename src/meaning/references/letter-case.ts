import type { Pattern } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import { CASE_OPTION } from "../../ast/references.ts";
import { changeCase, type LetterCase } from "../../format/letter-case.ts";
import type { Table } from "./table.ts";
import type { Job } from "./types.ts";

export function inCase({ columns, rows }: Table, letterCase: LetterCase, id: string, job: Job): Table {
  const changed = rows.map((row) => {
    for (const node of row.pattern) job.spend(node.type === "text" ? node.value.length : 1);
    const { pattern, isExact } = changeCaseOfPattern(row.pattern, letterCase);
    if (!isExact) {
      const message = `${CASE_OPTION}=${letterCase} changes the text of "${id}", but no longer its placeholders.`;
      job.report({ kind: "inexact", message });
    }
    return { keys: row.keys, pattern };
  });
  return { columns, rows: changed };
}

/** Applies `catalog:case` to a pattern's text. It is not exact if it would have to change a placeholder's too. */
function changeCaseOfPattern(given: Pattern, letterCase: LetterCase): { pattern: Pattern; isExact: boolean } {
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
