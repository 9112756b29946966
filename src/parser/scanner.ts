/**
 * Cuts a source into tokens for the grammar, which alone decides what may follow what. Chevrotain's own
 * lexer is several times slower on messages, where most characters are text.
 */
import type { TokenType } from "chevrotain";
import { isBidi, isEscapable, isWhitespace, skipBidi, skipName, skipNameChars } from "./characters.ts";
import type { Token } from "./tokens.ts";
import * as T from "./tokens.ts";

export interface Scanner {
  readonly source: string;
  at: number;
  readonly tokens: Token[];
  /** Whether the white space just skipped counts as `s`. */
  spaced: boolean;
  /** Whether `{$name}` becomes one token. That leaves no offsets for the name's range. */
  readonly joinsBareVariables: boolean;
  /**
   * Looks at each placeholder or stray character of a pattern, whose tokens begin at index `first`, and
   * may put text in their place. Without it, scanning ends at the first invalid token.
   */
  readonly repair: ((scanner: Scanner, first: number, quoted: boolean) => void) | undefined;
}

export function createScanner(source: string, ranges?: boolean, repair?: Scanner["repair"]): Scanner {
  return { source, at: 0, tokens: [], spaced: false, joinsBareVariables: !ranges, repair };
}

/** Adds the token that runs from the scanner's position to `end`. Tells whether it is valid. */
function push(scanner: Scanner, tokenType: TokenType, end: number, image = ""): boolean {
  const { at: startOffset, spaced } = scanner;
  scanner.tokens.push({
    tokenType,
    tokenTypeIdx: tokenType.tokenTypeIdx as number,
    image,
    startOffset,
    end,
    spaced,
  });
  scanner.at = end;
  return tokenType !== T.Invalid;
}

/** Adds text, as part of the last token if that is text too. */
export function pushText(scanner: Scanner, end: number, value: string): void {
  const { tokens } = scanner;
  const last = tokens.length > 0 ? tokens[tokens.length - 1] : undefined;
  if (last?.tokenType === T.Text) {
    last.image += value;
    last.end = scanner.at = end;
  } else push(scanner, T.Text, end, value);
}

function pushInvalid(scanner: Scanner, end = scanner.at + 1): boolean {
  return push(scanner, T.Invalid, Math.min(end, scanner.source.length));
}

/** Scans declarations, then a quoted pattern or a matcher. */
export function scanComplexMessage(scanner: Scanner): void {
  const { source } = scanner;
  // Once the matcher has begun, `.input` is just a key.
  let inMatcher = false;
  for (let valid = true; valid && skipSpace(scanner); ) {
    const { at } = scanner;
    const char = source[at];
    const keyword: TokenType | undefined =
      char === "." && !inMatcher ? KEYWORDS.get(source.slice(at, at + 6)) : undefined;
    if (keyword) {
      inMatcher = keyword === T.Match;
      push(scanner, keyword, at + 6);
    } else if (char === "{")
      valid = source[at + 1] === "{" ? scanQuotedPattern(scanner) : scanPlaceholder(scanner);
    else if (char === "$") valid = scanName(scanner, T.Variable, at + 1);
    else if (char === "*") push(scanner, T.Star, at + 1);
    else if (char === "=") push(scanner, T.Equals, at + 1);
    else valid = scanLiteral(scanner);
  }
}

const KEYWORDS = new Map([
  [".input", T.Input],
  [".local", T.Local],
  [".match", T.Match],
]);

function scanQuotedPattern(scanner: Scanner): boolean {
  push(scanner, T.QuotedOpen, scanner.at + 2);
  const isClosed = scanPattern(scanner, true) && scanner.at < scanner.source.length;
  return isClosed && push(scanner, T.QuotedClose, scanner.at + 2);
}

/** Scans to the end of the source or, in a quoted pattern, up to its `}}`. */
export function scanPattern(scanner: Scanner, quoted: boolean): boolean {
  const { source, tokens, repair } = scanner;
  for (scanText(scanner); scanner.at < source.length; scanText(scanner)) {
    const char = source[scanner.at];
    if (quoted && char === "}" && source[scanner.at + 1] === "}") break;
    if (char === "{" && scanner.joinsBareVariables && scanBareVariable(scanner)) continue;
    const first = tokens.length;
    const valid = char === "{" ? scanPlaceholder(scanner) : pushInvalid(scanner);
    if (repair) repair(scanner, first, quoted);
    else if (!valid) return false;
  }
  return true;
}

const TEXT_CHARS = /[^{}\\\0]*/y;

/** `*(text-char / escaped-char)`, as one token unless it is empty. */
function scanText(scanner: Scanner): void {
  const { source } = scanner;
  let value = "";
  let from = scanner.at;
  let at = from;
  while (at < source.length && source[at] !== "{" && source[at] !== "}") {
    TEXT_CHARS.lastIndex = at;
    TEXT_CHARS.test(source);
    at = TEXT_CHARS.lastIndex;
    if (at === source.length || source[at] !== "\\" || !isEscapable(source[at + 1])) break;
    value += source.slice(from, at);
    from = at + 1;
    at += 2;
  }
  if (at > scanner.at) pushText(scanner, at, value + source.slice(from, at));
}

function scanBareVariable(scanner: Scanner): boolean {
  const { source, at } = scanner;
  const end = source[at + 1] === "$" ? skipName(source, at + 2) : 0;
  return (
    end > at + 2 && source[end] === "}" && push(scanner, T.BareVariable, end + 1, source.slice(at + 2, end))
  );
}

/** Scans from `{` to its `}`, or to the first thing that cannot be in a placeholder. */
export function scanPlaceholder(scanner: Scanner): boolean {
  const { tokens } = scanner;
  const open = tokens.length;
  push(scanner, T.Open, scanner.at + 1);
  const valid = scanInside(scanner);
  const brace = tokens[open] as Token;
  brace.tokenType = openingType(tokens.length > open + 1 ? tokens[open + 1]?.tokenType : undefined);
  brace.tokenTypeIdx = brace.tokenType.tokenTypeIdx as number;
  return valid;
}

function openingType(next: TokenType | undefined): TokenType {
  if (next === T.Variable) return T.OpenVariable;
  if (next === T.MarkupOpen || next === T.MarkupClose) return T.OpenMarkup;
  if (next === T.LiteralValue) return T.OpenLiteral;
  return next === T.FunctionName ? T.OpenFunction : T.Open;
}

/** Goes on in a placeholder. Tells whether it has reached the end. */
export function scanInside(scanner: Scanner): boolean {
  const { source, tokens } = scanner;
  for (let valid = true; valid && skipSpace(scanner); ) {
    const { at } = scanner;
    switch (source[at]) {
      case "}":
        return push(scanner, T.Close, at + 1);
      case "/":
        if (source[at + 1] === "}") return push(scanner, T.StandaloneClose, at + 2);
        valid = scanName(scanner, T.MarkupClose, at + 1);
        break;
      case "$":
        valid = scanName(scanner, T.Variable, at + 1);
        break;
      case ":":
        valid = scanName(scanner, T.FunctionName, at + 1);
        break;
      case "#":
        valid = scanName(scanner, T.MarkupOpen, at + 1);
        break;
      case "@":
        valid = scanName(scanner, T.AttributeName, at + 1);
        break;
      case "=":
        push(scanner, T.Equals, at + 1);
        break;
      default: {
        // A bare word is a value at the start and after `=`. Anywhere else it can only name an option.
        const previous = tokens[tokens.length - 1]?.tokenType;
        const isValue = previous === T.Open || previous === T.Equals || skipName(source, at) === at;
        valid = isValue ? scanLiteral(scanner) : scanName(scanner, T.Identifier, at);
      }
    }
  }
  return false;
}

/** Skips `o`. Tells whether anything follows. */
function skipSpace(scanner: Scanner): boolean {
  const { source } = scanner;
  scanner.spaced = false;
  for (; scanner.at < source.length; scanner.at++) {
    const code = source.charCodeAt(scanner.at);
    if (isWhitespace(code)) scanner.spaced = true;
    else if (!isBidi(code)) return true;
  }
  return false;
}

/** A variable's `name`, or else an `identifier`. Bidi marks around a name are no part of it. */
function scanName(scanner: Scanner, tokenType: TokenType, afterSigil: number): boolean {
  const { source } = scanner;
  let start = skipBidi(source, afterSigil);
  let end = skipName(source, start);
  if (end === start) return pushInvalid(scanner, skipNameChars(source, start));
  let name = source.slice(start, end);
  const colon = skipBidi(source, end);
  if (tokenType !== T.Variable && source[colon] === ":") {
    start = skipBidi(source, colon + 1);
    end = skipName(source, start);
    if (end === start) return pushInvalid(scanner, skipNameChars(source, start));
    name += `:${source.slice(start, end)}`;
  }
  return push(scanner, tokenType, end, name);
}

/** `quoted-literal / unquoted-literal` */
function scanLiteral(scanner: Scanner): boolean {
  const { source, at: start } = scanner;
  if (source[start] !== "|") {
    const end = skipNameChars(source, start);
    return end > start ? push(scanner, T.LiteralValue, end, source.slice(start, end)) : pushInvalid(scanner);
  }
  let value = "";
  let from = start + 1;
  for (let at = from; at < source.length; at++) {
    const char = source[at];
    if (char === "|") return push(scanner, T.LiteralValue, at + 1, value + source.slice(from, at));
    if (char === "\0" || (char === "\\" && !isEscapable(source[at + 1]))) {
      scanner.at = at;
      break;
    }
    if (char === "\\") {
      value += source.slice(from, at);
      from = ++at;
    }
  }
  return pushInvalid(scanner);
}
