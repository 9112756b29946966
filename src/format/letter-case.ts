/** The option `catalog:case`. Like vue-i18n's modifiers, it is the same in every locale. */
import type { MessagePart } from "./types.ts";

export type LetterCase = "upper" | "lower" | "capitalize";

export const isLetterCase = (value: unknown): value is LetterCase =>
  value === "upper" || value === "lower" || value === "capitalize";

/** The first character that does not open an isolate. */
const FIRST_CHARACTER = /[^\u2066-\u2068]/u;

export function changeCase(text: string, letterCase: LetterCase): string {
  if (letterCase === "capitalize") return text.replace(FIRST_CHARACTER, (first) => first.toUpperCase());
  return letterCase === "upper" ? text.toUpperCase() : text.toLowerCase();
}

/** Changes the parts in place, as `changeCase` changes the string that they make. */
export function changeCaseOfParts(parts: MessagePart[], letterCase: LetterCase): void {
  let isDone = false;
  const change = (text: string): string => {
    if (isDone) return text;
    isDone = letterCase === "capitalize" && text !== "";
    return changeCase(text, letterCase);
  };
  for (const part of parts) {
    if (part.type === "markup" || part.type === "bidiIsolation") continue;
    if (part.type === "fallback") part.source = change(`{${part.source}`).slice(1);
    else if (typeof part.value === "string") part.value = change(part.value);
    else if ("parts" in part)
      part.parts = part.parts?.map((piece) => ({ ...piece, value: change(piece.value) }));
  }
}
