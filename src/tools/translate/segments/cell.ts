/**
 * A segment as people see it. A brace in text is `\{` or `\}`. Backslashes are doubled only just before a brace,
 * so that `C:\temp` is itself.
 */
import type { Pattern } from "../../../ast/nodes.ts";
import { placeholderOf } from "./placeholders.ts";
import type { Segment } from "./types.ts";

/** Text, or a placeholder's spelling. */
type CellPart =
  { type: "text"; value: string } | { type: "placeholder" | "open" | "close"; spelling: string };

export function sourceCell(segment: Segment): string {
  return toCell(segment, segment.source);
}

/** Empty where there is no translation. */
export function translationCell(segment: Segment): string {
  return toCell(segment, segment.translation ?? []);
}

/** @param pattern The segment's source or translation, or one that was read for it. */
export function toCell({ placeholders }: Segment, pattern: Pattern): string {
  return joinPieces(
    pattern.map((node) =>
      node.type === "text"
        ? node
        : { type: "placeholder", spelling: placeholderOf(node, placeholders).spelling },
    ),
  );
}

export function joinPieces(parts: readonly CellPart[]): string {
  let cell = "";
  let text = "";
  for (const part of parts) {
    if (part.type === "text") text += part.value;
    else {
      cell += escapeText(text, true) + part.spelling;
      text = "";
    }
  }
  return cell + escapeText(text, false);
}

function escapeText(text: string, isBeforeBrace: boolean): string {
  return text.replace(/\\+[{}]?|[{}]/g, (run: string, index: number) => {
    if (!run.endsWith("\\")) return `${run.slice(0, -1).repeat(2)}\\${run.at(-1)}`;
    return isBeforeBrace && index + run.length === text.length ? run + run : run;
  });
}
