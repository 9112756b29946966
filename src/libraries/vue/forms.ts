/** A string's forms, as vue-i18n's own parser finds them. It is kept from the input that would make it fail or crawl. */
import {
  CompileErrorCodes as Codes,
  type CompileError,
  createParser,
  type MessageNode,
} from "@intlify/message-compiler";
import { MessageError } from "../../ast/errors.ts";
import type { Range } from "../../ast/nodes.ts";
import { excerpt, syntaxError } from "../../parser/diagnostics.ts";

export type Form = MessageNode;

/** At each space or line break the parser looks past all that follow, so a run takes the square of its length. */
export const LONG_RUN = 32;
/** In all the long runs of one message. */
const MAX_SPACES = 500;

const LONG_RUNS = new RegExp(`[ \\r\\n\\u2028\\u2029]{${LONG_RUN},}`, "g");

const UNCLOSED = `This "{" is never closed. Add the "}", or write {'{'} for the character itself.`;
const BAD_LINK = `This "@" begins no link such as @:key. Write {'@'} for the character itself.`;
const BAD_ESCAPE = String.raw`In quotes, a backslash can only begin \\, \', \u0041 or \U01F600.`;
const BAD_PLACEHOLDER = `A placeholder holds one name of ASCII letters, digits, "_", "-" and "$", a position, or a text in single quotes.`;

/** The parser's own sentences are gone in production builds, and give no advice. */
const SENTENCES = new Map<unknown, string>([
  [Codes.INVALID_TOKEN_IN_PLACEHOLDER, BAD_PLACEHOLDER],
  [Codes.UNTERMINATED_SINGLE_QUOTE_IN_PLACEHOLDER, "This quotation is not closed in its line. Add the '."],
  [Codes.UNKNOWN_ESCAPE_SEQUENCE, BAD_ESCAPE],
  [Codes.INVALID_UNICODE_ESCAPE_SEQUENCE, BAD_ESCAPE],
  [Codes.UNBALANCED_CLOSING_BRACE, `This "}" closes nothing. Write {'}'} for the character itself.`],
  [Codes.UNTERMINATED_CLOSING_BRACE, UNCLOSED],
  [Codes.EMPTY_PLACEHOLDER, "This placeholder is empty. Put a name in it."],
  [Codes.NOT_ALLOW_NEST_PLACEHOLDER, "A placeholder has one pair of braces, as in {name}."],
  [Codes.INVALID_LINKED_FORMAT, BAD_LINK],
  [Codes.UNEXPECTED_EMPTY_LINKED_MODIFIER, BAD_LINK],
  [Codes.UNEXPECTED_EMPTY_LINKED_KEY, BAD_LINK],
  [Codes.UNEXPECTED_LEXICAL_ANALYSIS, BAD_LINK],
  [
    Codes.MUST_HAVE_MESSAGES_IN_PLURAL,
    `A plural form is empty. Write {''} for a form with no text, or {'|'} for the character itself.`,
  ],
]);

// vue-i18n throws at the first error too, so what its parser makes of the rest is never shown.
const parser = createParser({
  onError(error) {
    throw error;
  },
});

/** A string that is no plural has one form. */
export function findForms(source: string): Form[] | MessageError {
  let spaces = 0;
  for (const { 0: run, index } of source.length > MAX_SPACES ? source.matchAll(LONG_RUNS) : []) {
    spaces += run.length;
    if (spaces <= MAX_SPACES) continue;
    const sentence = `The message has over ${MAX_SPACES} spaces and line breaks in long runs, so it is kept as text. Shorten them.`;
    return new MessageError("limit-exceeded", sentence, { range: [index, index + run.length] });
  }
  try {
    const { body } = parser.parse(source);
    return "cases" in body ? body.cases : [body];
  } catch (thrown) {
    return toMessageError(thrown as CompileError, source);
  }
}

/** The parser also throws a `RangeError`: at an escape past the last code point, and at a key of many thousand characters. */
function toMessageError({ code, location, message }: CompileError, source: string): MessageError {
  const sentence = SENTENCES.get(code);
  if (!sentence || !location) {
    return syntaxError(`vue-i18n cannot parse this message: ${excerpt(message)}.`, [0, source.length]);
  }
  const end = Math.min(Math.max(location.end.offset, location.start.offset + 1), source.length);
  let start = Math.min(location.start.offset, end);
  // The parser notices these only at a later token.
  if (sentence === BAD_LINK) start = source.lastIndexOf("@", start);
  if (sentence === UNCLOSED) start = source.lastIndexOf("{", start - 1);
  const range: Range =
    code === Codes.MUST_HAVE_MESSAGES_IN_PLURAL ? emptyFormIn(source) : [Math.max(start, 0), end];
  return syntaxError(sentence, range);
}

function emptyFormIn(source: string): Range {
  const match = /^\s*\||\|\s*(\||$)/.exec(source);
  return match ? [match.index, match.index + match[0].length] : [0, source.length];
}

/** The names of a form's named arguments, as they are spelled. */
export function namesIn({ items }: Form): string[] {
  return items.flatMap((item) => {
    const key = "key" in item ? item.key : undefined;
    if (typeof key === "object") return "key" in key ? key.key : [];
    return key ?? [];
  });
}
