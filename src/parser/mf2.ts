import type { MessageError } from "../ast/errors.ts";
import type { Message, Pattern } from "../ast/nodes.ts";
import { fallbackPattern, patternMessage, textPattern } from "../ast/pattern.ts";
import type { ParseContext } from "../ast/syntax.ts";
import { isBidi, skipOptionalWhitespace } from "./characters.ts";
import { describeBadMessage, describeBadPiece, MAX_ERRORS, needsMessage } from "./diagnostics.ts";
import { isMismatch, type Mismatch, parseTokens } from "./grammar.ts";
import { type BadPieceHandler, createRecoveringScanner } from "./recovery.ts";
import { createScanner, type Scanner, scanComplexMessage, scanPattern } from "./scanner.ts";

const SPECIAL = /[{}\\\0]/;

export function parseMf2Message(source: string, context: ParseContext): Message {
  const start = skipOptionalWhitespace(source, 0);
  return (
    (beginsComplex(source, start) && parseComplexMessage(source, start, context)) ||
    patternMessage(parseSimple(source, context))
  );
}

function beginsComplex(source: string, start: number): boolean {
  return source[start] === "." || (source[start] === "{" && source[start + 1] === "{");
}

/** A bidi mark can also be the first character of plain text, and a full stop may follow that. */
function isMarkedText(source: string, start: number): boolean {
  const hasMark = [...source.slice(0, start)].some((char) => isBidi(char.charCodeAt(0)));
  return hasMark && !isMismatch(parseStrict(source, false));
}

/** How `parseMf2Message` reads a source. `prefer-end` is a complex message under that option of the recovery. */
export function chooseReading(source: string): "simple" | "complex" | "prefer-end" | "broken" {
  const start = skipOptionalWhitespace(source, 0);
  const fits = (preferEnd: boolean): boolean =>
    !isMismatch(parseComplex(createRecoveringScanner(source, undefined, preferEnd)));
  if (!beginsComplex(source, start) || isMarkedText(source, start)) return "simple";
  if (fits(false)) return "complex";
  if (source[start] !== ".") return "simple";
  return fits(true) ? "prefer-end" : "broken";
}

function describeInto(errors: MessageError[], source: string): BadPieceHandler {
  return (range, judge) => {
    if (errors.length < MAX_ERRORS) errors.push(describeBadPiece(source, range, judge));
  };
}

/** Gives nothing for a source that is better read as a simple message. */
function parseComplexMessage(
  source: string,
  start: number,
  { onError, ranges }: ParseContext,
): Message | undefined {
  const strict = parseComplex(createScanner(source, ranges), ranges);
  if (!isMismatch(strict)) return strict;
  const hasKeyword = source[start] === ".";
  if (hasKeyword && isMarkedText(source, start)) return undefined;

  for (const preferEnd of hasKeyword ? [false, true] : [false]) {
    const errors: MessageError[] = [];
    const repaired = parseComplex(
      createRecoveringScanner(source, onError && describeInto(errors, source), preferEnd),
      ranges,
    );
    if (isMismatch(repaired)) continue;
    for (const error of errors) onError?.(error);
    return repaired;
  }
  // `{{name}} has {$n}` has no declarations to break, so its loss is local too.
  if (!hasKeyword) return undefined;
  onError?.(describeBadMessage(source, strict));
  return patternMessage(textPattern(source, ranges));
}

export function parseMf2Pattern(source: string, context: ParseContext): Pattern {
  // Read as a pattern, a whole message would be cut into pieces that no longer make one.
  const startsWithDot = source[skipOptionalWhitespace(source, 0)] === ".";
  if (startsWithDot && !isMismatch(parseComplex(createRecoveringScanner(source)))) {
    context.onError?.(needsMessage(source));
    return textPattern(source, context.ranges);
  }
  return parseSimple(source, context);
}

function parseSimple(source: string, { onError, ranges }: ParseContext): Pattern {
  if (!SPECIAL.test(source)) return textPattern(source, ranges);
  const strict = parseStrict(source, ranges);
  if (Array.isArray(strict)) return strict;

  const errors: MessageError[] = [];
  const scanner = createRecoveringScanner(source, onError && describeInto(errors, source));
  scanPattern(scanner, false);
  // Only text and placeholders that the grammar has accepted are left.
  const message = parseTokens("message", scanner.tokens, ranges) as Message;
  for (const error of errors) onError?.(error);
  return fallbackPattern(message);
}

function parseStrict(source: string, ranges: boolean | undefined): Pattern | Mismatch {
  const scanner = createScanner(source, ranges);
  scanPattern(scanner, false);
  return parseTokens("pattern", scanner.tokens, ranges);
}

function parseComplex(scanner: Scanner, ranges?: boolean): Message | Mismatch {
  scanComplexMessage(scanner);
  return parseTokens("complexMessage", scanner.tokens, ranges);
}
