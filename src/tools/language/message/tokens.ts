import type { Token } from "../../../ast/token.ts";
import { tokenize } from "../../../parser/tokenize.ts";
import type { MessageOptions } from "../types.ts";

/** What an editor colours. Text keeps the colour of its string, and a fault is underlined as a finding. */
export function tokensInMessage(source: string, options: MessageOptions = {}): Token[] {
  return tokenize(source, options)
    .filter(({ type }) => type !== "text" && type !== "error")
    .flatMap((token) => byLine(token, source));
}

/** Not every editor takes a token of several lines. */
export function byLine({ type, range: [start, end] }: Token, text: string): Token[] {
  return Array.from(text.slice(start, end).matchAll(/\S[^\r\n]*/g), ({ 0: line, index }) => ({
    type,
    range: [start + index, start + index + line.length],
  }));
}
