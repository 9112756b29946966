/**
 * Parsing never throws, whatever the string. What fails to parse stays as text, character for character,
 * and goes to `onError`. Only a wrong call is a `TypeError`.
 */
import { type ErrorHandler, MessageError } from "../ast/errors.ts";
import { MAX_DECLARATIONS, MAX_SOURCE_LENGTH } from "../ast/limits.ts";
import type { Message, Pattern } from "../ast/nodes.ts";
import { patternMessage, textPattern } from "../ast/pattern.ts";
import {
  checkSyntaxOptions,
  type Delimiters,
  type ParseContext,
  type StringContext,
  type SyntaxOptions,
} from "../ast/syntax.ts";
import type { Token } from "../ast/token.ts";
import { dataModelErrors } from "../ast/validate.ts";
import { type DelimitedPattern, parseDelimited } from "./delimiters.ts";
import { needsMessage } from "./diagnostics.ts";
import { parseMf2Message, parseMf2Pattern } from "./mf2.ts";
import { placeParts } from "./place-parts.ts";

/** Options of `parsePattern`, `parseMessage`, and the builders that take a source. */
export interface ParseOptions extends SyntaxOptions, StringContext {
  /** Gets each syntax error and data model error. */
  onError?: ErrorHandler;
  /** Gives a `range` to each node that the source spells. */
  ranges?: boolean;
}

type Reader = (source: string, options: SyntaxOptions, context: ParseContext) => Message;

const NO_OPTIONS: ParseOptions = {};

/**
 * Parses a whole message, with its declarations and variants.
 *
 * @example
 * parseMessage(".input {$n :number} .match $n one {{One}} * {{Many}}").variants.length; // 2
 */
export function parseMessage(source: string, options: ParseOptions = NO_OPTIONS): Message {
  const message = parse(source, options, readMessage);
  if (options.ranges) message.range = [0, source.length];
  return message;
}

/**
 * Parses text with placeholders. A source that needs selectors stays text, and is reported.
 *
 * @example
 * parsePattern("Hi {{name}}", { variableReferencePattern: ["{{", "}}"] });
 * // [{ type: "text", value: "Hi " }, { type: "expression", arg: { type: "variable-reference", name: "name" } }]
 */
export function parsePattern(
  source: string,
  options: ParseOptions & { variableReferencePattern: Delimiters },
): DelimitedPattern;
export function parsePattern(source: string, options?: ParseOptions): Pattern;
export function parsePattern(source: string, options: ParseOptions = NO_OPTIONS): Pattern {
  return parse(source, options, readPattern).variants[0]?.pattern ?? [];
}

export const readMessage: Reader = (source, { syntax, variableReferencePattern }, context) => {
  if (variableReferencePattern)
    return patternMessage(parseDelimited(source, variableReferencePattern, context));
  return syntax ? syntax.parseMessage(source, context) : parseMf2Message(source, context);
};

const readPattern: Reader = (source, options, context) => {
  const { syntax, variableReferencePattern } = options;
  if (syntax?.parsePattern) return patternMessage(syntax.parsePattern(source, context));
  if (!syntax && !variableReferencePattern) return patternMessage(parseMf2Pattern(source, context));
  const message = readMessage(source, options, context);
  if (message.selectors.length === 0 && message.declarations.length === 0) return message;
  context.onError?.(needsMessage(source));
  return patternMessage(textPattern(source, context.ranges));
};

export function checkSource(source: string, options: SyntaxOptions): void {
  if (typeof source !== "string") throw new TypeError(`The source must be a string, not ${typeof source}.`);
  checkSyntaxOptions(options);
}

export function isMf2({ syntax, variableReferencePattern }: SyntaxOptions): boolean {
  return syntax ? syntax.parseMessage === parseMf2Message : !variableReferencePattern;
}

function readWithRanges(source: string, options: ParseOptions, read: Reader): Message {
  if (isMf2(options)) return read(source, options, options);
  const tokens: Token[] = [];
  const message = read(source, options, {
    ...options,
    onToken: (type, range) => tokens.push({ type, range }),
  });
  return placeParts(message, source, tokens);
}

function parse(source: string, options: ParseOptions, read: Reader): Message {
  checkSource(source, options);
  if (source.length > MAX_SOURCE_LENGTH) return pastLimit(source, options, `${MAX_SOURCE_LENGTH} characters`);
  const message = options.ranges ? readWithRanges(source, options, read) : read(source, options, options);
  if (message.declarations.length > MAX_DECLARATIONS)
    return pastLimit(source, options, `${MAX_DECLARATIONS} declarations`);

  const { onError } = options;
  if (onError && dataModelErrors(message).length > 0) {
    // The errors need ranges even where the caller's tree has none.
    for (const { type, message: sentence, range } of dataModelErrors(
      readWithRanges(source, { ...options, onError: undefined, ranges: true }, read),
    )) {
      onError(new MessageError(type, sentence, { range: range ?? [0, source.length] }));
    }
  }
  return message;
}

function pastLimit(source: string, { onError, ranges }: ParseOptions, limit: string): Message {
  const sentence = `The message has over ${limit}, so it is kept as text. Split it up.`;
  onError?.(new MessageError("limit-exceeded", sentence, { range: [0, source.length] }));
  return patternMessage(textPattern(source, ranges));
}
