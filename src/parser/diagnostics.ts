import { MessageError } from "../ast/errors.ts";
import type { Range } from "../ast/nodes.ts";
import { isMismatch, type Mismatch } from "./grammar.ts";
import { Invalid, Open, type Token } from "./tokens.ts";

/** A message this broken is not mended error by error, and each error costs memory. */
export const MAX_ERRORS = 100;

export function syntaxError(sentence: string, range: Range): MessageError {
  return new MessageError("syntax-error", sentence, { range });
}

/** Quotes a piece of source, cut short. */
export function excerpt(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 39)}...` : text}"`.replace(/\s+/g, " ");
}

const STRAY: Record<string, string> = {
  "{": 'This "{" is never closed. Add the "}", or write \\{ for the character itself.',
  "}": 'This "}" closes nothing. Write \\} for the character itself.',
  "\\": "A backslash can only stand before \\, {, | or }. Write \\\\ for the character itself.",
  "\0": "A message cannot hold the character U+0000. Remove it.",
};

/** Explains a piece of a pattern that became text: a stray character or a bad placeholder. */
export function describeBadPiece(source: string, range: Range, judge: () => object): MessageError {
  const piece = source.slice(...range);
  if (piece.length === 1) return syntaxError(STRAY[piece] as string, range);
  const verdict = judge();
  const advice =
    hint(piece) ?? (isMismatch(verdict) ? explain(source, verdict) : 'A "}" is missing after it.');
  return syntaxError(`${excerpt(piece)} is not a valid placeholder. ${advice}`, range);
}

/** Habits from other syntaxes get advice of their own. */
function hint(piece: string): string | undefined {
  const name = /^\{\{\s*([A-Za-z_][\w.]*)\s*\}\}$/.exec(piece)?.[1];
  if (name) return `In MF2 a variable is written {$${name}}.`;
  if (/^\{\s*\w+\s*,\s*(plural|select|selectordinal|number|date|time)\b/.test(piece)) {
    return "It looks like ICU MessageFormat 1, which needs the icu syntax.";
  }
  return undefined;
}

/** Explains why declarations or a matcher are broken. */
export function describeBadMessage(source: string, mismatch: Mismatch): MessageError {
  const { startOffset, end } = mismatch.found as Token;
  const range: Range = Number.isNaN(startOffset) ? [source.length, source.length] : [startOffset, end];
  const isText = /^\s*\.(?!input|local|match)/.test(source) && source.slice(0, startOffset).trim() === "";
  const advice = isText ? ' Text that begins with "." must stand between "{{" and "}}".' : "";
  return syntaxError(explain(source, mismatch) + advice, range);
}

function explain(source: string, { expected, found }: Mismatch): string {
  if (Number.isNaN(found.startOffset)) return `Expected ${expected}, but the message ends.`;
  const text = source.slice(found.startOffset, (found as Token).end);
  if (found.tokenType === Open) {
    const inside = /^\{\s*([$:#/|]?)/.exec(source.slice(found.startOffset))?.[1];
    return inside
      ? invalidToken(inside)
      : "It must begin with a variable such as $name, a value or a function.";
  }
  if (found.tokenType === Invalid && /^[|\\\0$:#@/]/.test(text)) return invalidToken(text[0] as string);
  return `Expected ${expected}, but found ${excerpt(text)}.`;
}

function invalidToken(first: string): string {
  if (first === "|")
    return 'A value that begins with "|" must end with "|", and have each backslash doubled.';
  return STRAY[first] ?? `A name that begins with a letter or "_" must follow "${first}".`;
}

/** For a source that was given to `parsePattern`, and is more than a pattern. */
export function needsMessage(source: string): MessageError {
  const sentence =
    "This message has selectors or declarations, which a pattern cannot hold. Use parseMessage.";
  return new MessageError("unrepresentable", sentence, { range: [0, source.length] });
}
