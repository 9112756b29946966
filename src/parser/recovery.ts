import type { Range } from "../ast/nodes.ts";
import { isEscapable } from "./characters.ts";
import { isMismatch, parseTokens } from "./grammar.ts";
import { createScanner, pushText, type Scanner } from "./scanner.ts";
import { Close, StandaloneClose, type Token } from "./tokens.ts";

/** @param judge Gives the grammar's verdict on the piece. */
export type BadPieceHandler = (range: Range, judge: () => object) => void;

/**
 * A scanner that asks the grammar about each placeholder, and turns what it rejects into text: up to the
 * balancing brace, or just the opening brace if nothing balances it.
 *
 * @param onBadPiece Gets each piece that becomes text.
 * @param preferEnd Whether `{$name}}` in a quoted pattern is an unclosed brace and the pattern's end, rather
 *   than a placeholder and a stray brace.
 */
export function createRecoveringScanner(
  source: string,
  onBadPiece?: BadPieceHandler,
  preferEnd = false,
): Scanner {
  let partners: Int32Array | undefined;

  return createScanner(source, true, (scanner, first, quoted) => {
    const { tokens } = scanner;
    const piece = tokens.slice(first);
    const start = (piece[0] as Token).startOffset;
    const last = piece.at(-1)?.tokenType;
    const judge = () => parseTokens("placeholder", piece.slice());
    // Whether the brace before `end` is the first of the pattern's own `}}`.
    const takesEnd = (end: number): boolean => quoted && source[end] === "}" && source[end + 1] !== "}";
    const isClosed = (last === Close || last === StandaloneClose) && !(preferEnd && takesEnd(scanner.at));
    if (isClosed && !isMismatch(judge())) return;

    partners ??= balanceBraces(source);
    let end = partners[start] || start + 1;
    if (takesEnd(end)) end = start + 1;
    onBadPiece?.([start, end], judge);

    tokens.length = first;
    scanner.at = start;
    pushText(scanner, end, source.slice(start, end));
  });
}

/** For each `{`, the offset after its balancing `}`, or 0. One pass serves every error, so time stays linear. */
export function balanceBraces(source: string): Int32Array {
  const partners = new Int32Array(source.length);
  const open: number[] = [];
  for (let at = 0; at < source.length; at++) {
    const char = source[at];
    if (char === "\\" && isEscapable(source[at + 1])) at++;
    else if (char === "{") open.push(at);
    else if (char === "}" && open.length > 0) partners[open.pop() as number] = at + 1;
  }
  return partners;
}
