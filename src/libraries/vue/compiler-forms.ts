/** A string's forms since vue-i18n 9, by its own parser. It is kept from the input that would make it fail or crawl. */
import {
  CompileErrorCodes as Codes,
  type CompileError,
  createParser,
  type LinkedNode,
  type MessageNode,
  type Node as VueNode,
} from "@intlify/message-compiler";
import { MessageError } from "../../ast/errors.ts";
import type { Range } from "../../ast/nodes.ts";
import { excerpt, syntaxError } from "../../parser/diagnostics.ts";
import type { ArgumentItem, Form, FormItem, TextItem } from "./form.ts";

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

/** A literal matches too, so that it is passed over. */
const READ_OTHERWISE = {
  9: /\{[ \r\n]*'(?:\\.|[^'\\\n])*'|\\|%/g,
  10: /\{[ \r\n]*'(?:\\.|[^'\\\n])*'|\\/g,
};

export function findCompiledForms(source: string, version: 9 | 10 | 11): Form[] | MessageError {
  let spaces = 0;
  for (const { 0: run, index } of source.length > MAX_SPACES ? source.matchAll(LONG_RUNS) : []) {
    spaces += run.length;
    if (spaces <= MAX_SPACES) continue;
    const sentence = `The message has over ${MAX_SPACES} spaces and line breaks in long runs, so it is kept as text. Shorten them.`;
    return new MessageError("limit-exceeded", sentence, { range: [index, index + run.length] });
  }
  let nodes: MessageNode[];
  try {
    const { body } = parser.parse(version === 11 ? source : masked(source, version));
    nodes = "cases" in body ? body.cases : [body];
  } catch (thrown) {
    return toMessageError(thrown as CompileError, source);
  }
  const forms = nodes.map((node): Form => {
    const items = node.items.map((item) => itemOfNode(item, version === 11 ? undefined : source));
    const range: Range = [node.start ?? 0, items.at(-1)?.range[1] ?? 0];
    return { items: version === 9 ? withoutPercentSigns(items, source) : items, range };
  });
  const items = forms.flatMap((form) => form.items);
  return keylessLinkIn(items) ?? (version === 9 ? cutIn(items, source) : undefined) ?? forms;
}

/**
 * The parser is that of 11, so what an older one reads otherwise is hidden from it. A backslash is a character like any
 * other, and a `%` ends a link's key, as a `(` does.
 */
function masked(source: string, version: 9 | 10): string {
  const masks: Record<string, string> = { "\\": "/", "%": "(" };
  return source.replace(READ_OTHERWISE[version], (found) => masks[found] ?? found);
}

const rangeOfNode = ({ start = 0, end = start }: VueNode): Range => [start, end];

/** @param unmasked The source to take text from, where the parser was given another. */
function itemOfNode(node: MessageNode["items"][number], unmasked: string | undefined): FormItem {
  if (!isLink(node)) return textOrArgument(node, unmasked);
  const key = textOrArgument(node.key, unmasked);
  return { type: "link", key, modifier: node.modifier?.value, range: rangeOfNode(node) };
}

const isLink = (node: VueNode): node is LinkedNode => "key" in node && typeof node.key === "object";

function textOrArgument(
  node: Exclude<MessageNode["items"][number], LinkedNode> | LinkedNode["key"],
  unmasked: string | undefined,
): TextItem | ArgumentItem {
  const range = rangeOfNode(node);
  if ("index" in node) return { type: "argument", name: `${node.index}`, range };
  if ("key" in node) return { type: "argument", name: node.key, range };
  const { value = "" } = node;
  const spelled = value && unmasked?.slice(...range);
  const isAsParsed = !spelled || spelled.startsWith("{");
  return { type: "text", value: isAsParsed ? value : spelled.replace(/\r\n|[\u2028\u2029]/g, "\n"), range };
}

/** In 9, a `%` before a `{` belongs to the placeholder. */
function withoutPercentSigns(items: FormItem[], source: string): FormItem[] {
  const isSignAt = (index: number): boolean => index >= 0 && source.startsWith("%{", index);
  return items.map((item) => {
    const [start, end] = item.range;
    const range: Range = [isSignAt(start - 1) ? start - 1 : start, isSignAt(end - 1) ? end - 1 : end];
    const endsInSign = item.type === "text" && range[1] < end;
    return endsInSign ? { ...item, value: item.value.slice(0, -1), range } : { ...item, range };
  });
}

function keylessLinkIn(items: FormItem[]): MessageError | undefined {
  const link = items.find((item) => item.type === "link" && item.key.type === "text" && !item.key.value);
  return (
    link && syntaxError("This link has no key. Since vue-i18n 9, @:(key) is written @:{'key'}.", link.range)
  );
}

/** In 9, a message ends at a `%` that only spaces keep from a `%{`. */
function cutIn(items: FormItem[], source: string): MessageError | undefined {
  const sentence =
    "vue-i18n 9 drops the rest of the message at this %. Write {'%'} for the character itself.";
  const cut = items.find(
    ({ type, range }) =>
      type === "text" &&
      source.startsWith("%{", range[1]) &&
      /%[ \r\n\u2028\u2029]*$/.test(source.slice(...range)),
  );
  if (!cut) return undefined;
  const start = source.lastIndexOf("%", cut.range[1] - 1);
  return syntaxError(sentence, [start, start + 1]);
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
