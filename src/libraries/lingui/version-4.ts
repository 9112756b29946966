/**
 * Lingui 4 trims what it has put together, and its `Trans` drops the line breaks of a message that has a tag. It has
 * one format for dates and none for times, and takes a whole message for a string of JavaScript if it holds an escape.
 */

import { MessageError } from "../../ast/errors.ts";
import type { Message, Pattern, PatternElement } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import type { ParseContext, SerializeContext } from "../../ast/syntax.ts";
import { DEFAULT_DATE } from "../../meaning/intl-options.ts";
import { parseLingui } from "./parse.ts";
import { serializeLingui } from "./serialize.ts";
import { STYLES, type Styles } from "./styles.ts";
import { hasPunctuatedTag, isMarkup } from "./tags.ts";
import { ESCAPE, readText } from "./text.ts";

const STYLES_4: Styles = {
  named: { number: STYLES.named.number, date: { "": DEFAULT_DATE, short: DEFAULT_DATE }, time: {} },
  hasDateSkeletons: false,
};

export function parseVersion4(source: string, context: ParseContext): Message {
  const message = parseLingui(source, context, STYLES_4);
  const trims = isPutTogether(message);
  const unsupported = message.unsupported ?? oddityOf(message, source);
  for (const variant of message.variants)
    variant.pattern = withoutLineBreaks(trims ? trimmed(variant.pattern, source) : variant.pattern);
  return unsupported ? { ...message, unsupported } : message;
}

export function serializeVersion4(message: Message, context: SerializeContext): string {
  const refuse = (sentence: string): void => context.onError(new MessageError("unrepresentable", sentence));
  const patterns = message.variants.map(({ pattern }) => pattern);
  const hasBlankEdge = (pattern: Pattern): boolean =>
    /^\s/.test(textOf(pattern[0])) || /\s$/.test(textOf(pattern.at(-1)));
  if (!context.isFragment && isPutTogether(message) && patterns.some(hasBlankEdge))
    refuse("Lingui 4 drops the white space around this message.");
  if (patterns.some((pattern) => withoutLineBreaks(pattern) !== pattern))
    refuse("Lingui 4 drops the line breaks of a message that has a tag.");
  const written = serializeLingui(message, context, STYLES_4);
  const oddity = oddityOf(message, written);
  if (oddity) refuse(`Lingui 4 misreads ${oddity}.`);
  return written;
}

const isPutTogether = (message: Message): boolean =>
  message.selectors.length > 0 || elementsOf(message).some(({ type }) => type === "expression");

/** What Lingui 4 shows in a way that nobody means, or throws on. */
function oddityOf(message: Message, source: string): string | undefined {
  if (message.variants.some(({ pattern }) => hasPunctuatedTag(pattern)))
    return "a tag with _, . or - in its name";
  if (message.selectors.length > 0 && source.includes("{'#'}")) return "a branch that is only '#'";
  const escapes = source.match(ESCAPE);
  if (!escapes) return undefined;
  // A message that is only text goes to `JSON.parse`.
  const isAtOdds = isPutTogether(message)
    ? escapes.some((one) => isBlank(readText(one), source))
    : /["\p{Cc}]|\\x/u.test(source);
  const hasOtherBackslash = source.replace(ESCAPE, "").includes("\\");
  return isAtOdds || hasOtherBackslash ? `the escape ${escapes[0]} in this text` : undefined;
}

const textOf = (node: PatternElement | undefined): string => (node?.type === "text" ? node.value : "");

function withoutLineBreaks(pattern: Pattern): Pattern {
  if (!pattern.some(isMarkup) || !pattern.some((node) => /[\r\n]/.test(textOf(node)))) return pattern;
  return pattern.flatMap((node): Pattern => {
    if (node.type !== "text") return [node];
    const value = node.value.replace(/[\r\n]/g, "");
    return value === "" ? [] : [{ ...node, value }];
  });
}

/** Escapes are decoded after trimming, so a space that the source has only as one of those stays. */
const isBlank = (character: string, source: string): boolean =>
  character.trim() === "" && source.includes(character);

function trimmed(pattern: Pattern, source: string): Pattern {
  return pattern.flatMap((node, index): Pattern => {
    if (node.type !== "text") return [node];
    const characters = [...node.value];
    const isShown = (character: string): boolean => !isBlank(character, source);
    const start = index === 0 ? characters.findIndex(isShown) : 0;
    const end = index === pattern.length - 1 ? characters.findLastIndex(isShown) + 1 : characters.length;
    return start < 0 || end === 0 ? [] : [{ ...node, value: characters.slice(start, end).join("") }];
  });
}
