/**
 * The parser's inverse. Nothing is dropped in silence: what a syntax cannot express is an `unrepresentable`
 * error, thrown or, with `onError`, reported while the nearest text is written.
 */
import { type ErrorHandler, MessageError, throwError } from "../ast/errors.ts";
import { expectMessage, expectPattern } from "../ast/expect.ts";
import { fingerprint } from "../ast/fingerprint.ts";
import { MAX_DECLARATIONS, MAX_SOURCE_LENGTH } from "../ast/limits.ts";
import type { LocalizedMessage, Message, Pattern } from "../ast/nodes.ts";
import { patternMessage } from "../ast/pattern.ts";
import { type LoosePattern, wellFormedMessage, wellFormedPattern } from "../ast/shape.ts";
import {
  checkSyntaxOptions,
  type SerializeContext,
  type StringContext,
  type SyntaxOptions,
} from "../ast/syntax.ts";
import { parseMessage, parsePattern } from "../parser/parse.ts";
import { serializeDelimited } from "./delimiters.ts";
import { serializeMf2Message, serializeMf2Pattern } from "./mf2.ts";
import { createSpelling, editsInPlace } from "./original.ts";

/** Options of `serializePattern` and `serializeMessage`. */
export interface SerializeOptions extends SyntaxOptions, StringContext {
  /** Gets each `unrepresentable` or `invalid-tree` error, which is thrown otherwise. */
  onError?: ErrorHandler;
  /** The source that the tree was parsed from. Its spelling is kept wherever the tree is unchanged. */
  original?: string;
}

type Read = (source: string, ranges?: boolean, onError?: ErrorHandler) => Message;

const NO_OPTIONS: SerializeOptions = {};
const SILENT: SerializeContext = { onError() {} };

/**
 * Writes a whole message.
 *
 * @example
 * serializeMessage(parseMessage("{{.env missing}}")); // "{{.env missing}}"
 */
export function serializeMessage(given: Message, options: SerializeOptions = NO_OPTIONS): string {
  expectMessage("serializeMessage", given);
  const context = contextOf(options);
  const message = wellFormedMessage(given, context.onError);
  // A bundle's message knows its locale.
  context.locale ??= (given as Partial<LocalizedMessage>).locale;
  const { syntax, variableReferencePattern, original } = options;
  if (original !== undefined) {
    const read: Read = (source, ranges, onError) => parseMessage(source, { ...options, onError, ranges });
    const kept = keepSpelling(original, message, options, read);
    if (kept !== undefined) return kept;
  }
  if (message.declarations.length > MAX_DECLARATIONS)
    reportLimit(context, `${MAX_DECLARATIONS} declarations`);
  if (variableReferencePattern)
    return checked(serializeDelimited(message, variableReferencePattern, context), context);
  return checked(
    syntax ? syntax.serializeMessage(message, context) : serializeMf2Message(message, context),
    context,
  );
}

/**
 * Writes a pattern. A variable or a literal in it stands for its placeholder.
 *
 * @example
 * serializePattern(parsePattern("Hi {$name}"), { variableReferencePattern: ["%{", "}"] }); // "Hi %{name}"
 */
export function serializePattern(given: LoosePattern, options: SerializeOptions = NO_OPTIONS): string {
  expectPattern("serializePattern", given);
  const context = contextOf(options);
  const pattern = wellFormedPattern(given, context.onError);
  const { original } = options;
  if (original !== undefined) {
    const read: Read = (source, ranges, onError) =>
      patternMessage(parsePattern(source, { ...options, onError, ranges }));
    const kept = keepSpelling(original, patternMessage(pattern), options, read);
    if (kept !== undefined) return kept;
  }
  return checked(writePattern(pattern, options, context), context);
}

/** A source past a limit would be read back as plain text. */
function checked(source: string, context: SerializeContext): string {
  if (source.length > MAX_SOURCE_LENGTH) reportLimit(context, `${MAX_SOURCE_LENGTH} characters`);
  return source;
}

function reportLimit(context: SerializeContext, limit: string): void {
  context.onError(
    new MessageError(
      "limit-exceeded",
      `The message has over ${limit}, so it cannot be read back. Split it up.`,
    ),
  );
}

function contextOf(options: SerializeOptions): SerializeContext {
  checkSyntaxOptions(options);
  const { locale, namespace, onError } = options;
  return { locale, namespace, onError: onError ?? throwError };
}

function writePattern(pattern: Pattern, options: SyntaxOptions, context: SerializeContext): string {
  const { syntax, variableReferencePattern } = options;
  if (variableReferencePattern)
    return serializeDelimited(patternMessage(pattern), variableReferencePattern, context);
  if (!syntax) return serializeMf2Pattern(pattern, context);
  return (
    syntax.serializePattern?.(pattern, context) ?? syntax.serializeMessage(patternMessage(pattern), context)
  );
}

/** The source nearest to the original that parses to the message, if one is found. */
function keepSpelling(
  original: string,
  message: Message,
  options: SerializeOptions,
  read: Read,
): string | undefined {
  const wanted = fingerprint(message);
  const before = read(original, true);
  if (fingerprint(before) === wanted) return original;

  const isBroken = (source: string): boolean => {
    const errors: MessageError[] = [];
    read(source, false, (error) => errors.push(error));
    return errors.some(({ type }) => type === "syntax-error");
  };
  // What fails to parse is text, so a source that an edit has broken can give the wanted tree too.
  const fits = (source: string): boolean =>
    fingerprint(read(source)) === wanted && (!isBroken(source) || isBroken(original));
  for (const source of editsInPlace(original, before, message, (nodes) =>
    writePattern(nodes, options, { ...contextOf({ ...options, ...SILENT }), isFragment: true }),
  )) {
    if (fits(source)) return source;
  }
  const isMf2 = options.syntax
    ? options.syntax.serializeMessage === serializeMf2Message
    : !options.variableReferencePattern;
  if (!isMf2) return undefined;
  // Declarations or variants came or went. Each one that stayed keeps its spelling, on a line of its own.
  const nodes = [
    ...before.declarations,
    ...before.variants,
    ...before.variants.flatMap(({ pattern }) => pattern),
  ];
  const source = serializeMf2Message(message, SILENT, createSpelling(original, nodes));
  return fits(source) ? source : undefined;
}
