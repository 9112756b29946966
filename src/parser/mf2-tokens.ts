/** MF2's tokens are those of the grammar's scanner. Where it stops at a fault, it is started again behind it. */
import type { TokenType as ScannedType } from "chevrotain";
import type { Range } from "../ast/nodes.ts";
import type { TokenHandler, TokenType } from "../ast/token.ts";
import { skipOptionalWhitespace } from "./characters.ts";
import { MAX_ERRORS } from "./diagnostics.ts";
import { isMismatch, parseTokens } from "./grammar.ts";
import { chooseReading } from "./mf2.ts";
import { createRecoveringScanner } from "./recovery.ts";
import {
  createScanner,
  type Scanner,
  scanComplexMessage,
  scanInside,
  scanPattern,
  scanPlaceholder,
} from "./scanner.ts";
import * as T from "./tokens.ts";

/** Any other is punctuation. */
const TYPES = new Map<ScannedType, TokenType>([
  [T.Text, "text"],
  [T.Variable, "variable"],
  [T.FunctionName, "function"],
  [T.MarkupOpen, "markup"],
  [T.MarkupClose, "markup"],
  [T.AttributeName, "attribute"],
  [T.Identifier, "option"],
  [T.LiteralValue, "literal"],
  [T.Star, "key"],
  [T.Input, "keyword"],
  [T.Local, "keyword"],
  [T.Match, "keyword"],
  [T.Invalid, "error"],
]);

const OPENING = new Set([T.Open, T.OpenVariable, T.OpenLiteral, T.OpenFunction, T.OpenMarkup]);
const CLOSING = new Set([T.Close, T.StandaloneClose]);
const KEYWORD = /^\.(?:input|local|match)/;

const rangeOf = ({ startOffset, end }: T.Token): Range => [startOffset, end];

export function markMf2(source: string, onToken: TokenHandler): void {
  const start = skipOptionalWhitespace(source, 0);
  const reading = chooseReading(source);
  // A text that only begins with a full stop is still shown as text.
  const isComplex =
    reading === "broken"
      ? KEYWORD.test(source.slice(start, start + 6)) || source.includes("{{")
      : reading !== "simple";
  const badPieces: Range[] = [];
  const scanner = createRecoveringScanner(source, (range) => badPieces.push(range), reading === "prefer-end");
  if (!isComplex) scanPattern(scanner, false);
  else scanPastFaults(scanner);

  // The bidi marks that the scanner skips are no white space.
  onToken("punctuation", [0, source.length]);
  const blamed = isComplex ? blamedIn(scanner.tokens, "complexMessage") : undefined;
  markScanned(scanner.tokens, onToken, blamed);
  if (scanner.at < source.length) onToken("text", [scanner.at, source.length]);
  if (reading === "broken" && !isComplex) onToken("error", [start, start + 1]);
  for (const [index, range] of badPieces.entries()) {
    if (range[1] - range[0] === 1 || index >= MAX_ERRORS) onToken("error", range);
    else markBadPlaceholder(source, range, onToken);
  }
}

/** The token at which the grammar gives up. Where the source ends too soon, that is its last. */
function blamedIn(tokens: T.Token[], rule: "complexMessage" | "placeholder"): T.Token | undefined {
  const verdict = parseTokens(rule, tokens.slice());
  if (!isMismatch(verdict)) return undefined;
  const index = tokens.indexOf(verdict.found as T.Token);
  // A brace takes its type from what follows it, so that is at fault.
  return tokens[verdict.found.tokenType === T.Open ? index + 1 : index];
}

function markScanned(tokens: T.Token[], onToken: TokenHandler, blamed: T.Token | undefined): void {
  let inBraces = false;
  for (const token of tokens) {
    const { tokenType } = token;
    const type = TYPES.get(tokenType) ?? "punctuation";
    if (OPENING.has(tokenType)) inBraces = true;
    if (CLOSING.has(tokenType) || type === "keyword" || tokenType === T.QuotedOpen) inBraces = false;
    if (token === blamed) onToken("error", rangeOf(token));
    else onToken(type === "literal" && !inBraces ? "key" : type, rangeOf(token));
  }
}

function scanPastFaults(scanner: Scanner): void {
  const { source, tokens } = scanner;
  for (let faults = 0; faults < MAX_ERRORS && scanner.at < source.length; faults++) {
    const first = tokens.length;
    scanComplexMessage(scanner);
    const open = tokens.findLastIndex(({ tokenType }) => OPENING.has(tokenType) || CLOSING.has(tokenType));
    if (open >= first && OPENING.has((tokens[open] as T.Token).tokenType)) finishDeclaration(scanner, open);
  }
}

/** A declaration's expression that is not closed ends before the next keyword or brace. Its own brace is then at fault. */
function finishDeclaration(scanner: Scanner, open: number): void {
  const { source, tokens } = scanner;
  const beginsNext = (token: T.Token): boolean =>
    source[token.startOffset] === "{" || KEYWORD.test(source.slice(...rangeOf(token)));
  finishPlaceholder(scanner, () => tokens.slice(open + 1).some(beginsNext));
  const next = tokens.findIndex((token, index) => index > open && beginsNext(token));
  if (next < 0) return;
  scanner.at = (tokens[next] as T.Token).startOffset;
  tokens.length = next;
  Object.assign(tokens[open] as T.Token, { tokenType: T.Invalid, tokenTypeIdx: T.Invalid.tokenTypeIdx });
}

function finishPlaceholder(scanner: Scanner, isOver: () => boolean): void {
  for (let faults = 0; faults < MAX_ERRORS && !isOver(); faults++) if (scanInside(scanner)) return;
}

/** The parser keeps it as text. Its tokens still have their types, apart from those at fault. */
function markBadPlaceholder(source: string, [start, end]: Range, onToken: TokenHandler): void {
  const scanner = createScanner(source.slice(start, end), true);
  const isOver = (): boolean => scanner.at >= end - start;
  if (!scanPlaceholder(scanner)) finishPlaceholder(scanner, isOver);
  // With braces in it, it is in some other syntax, and its words are not what they would be in MF2.
  const blamed = isOver() && !scanner.source.includes("{", 1) && blamedIn(scanner.tokens, "placeholder");
  onToken(blamed ? "punctuation" : "error", [start, end]);
  if (blamed)
    markScanned(scanner.tokens, (type, [from, to]) => onToken(type, [start + from, start + to]), blamed);
}
