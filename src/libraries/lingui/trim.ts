/** Lingui 4 trims what it has put together. A message that is only text shows as it is. */

import { MessageError } from "../../ast/errors.ts";
import type { Message, Pattern, PatternElement } from "../../ast/nodes.ts";
import type { ParseContext, SerializeContext } from "../../ast/syntax.ts";
import { parseLingui } from "./parse.ts";
import { serializeLingui } from "./serialize.ts";

const isPutTogether = ({ selectors, variants }: Message): boolean =>
  selectors.length > 0 || variants.some(({ pattern }) => pattern.some(({ type }) => type === "expression"));

export function parseTrimmed(source: string, context: ParseContext): Message {
  const message = parseLingui(source, context);
  // Escapes are decoded afterwards, so a space that the source has only as one of those stays.
  const isBlank = (character: string): boolean => character.trim() === "" && source.includes(character);
  if (isPutTogether(message))
    for (const variant of message.variants) variant.pattern = trimmed(variant.pattern, isBlank);
  return message;
}

export function serializeTrimmed(message: Message, context: SerializeContext): string {
  const hasBlankEdge = ({ pattern }: { pattern: Pattern }): boolean =>
    /^\s/.test(textOf(pattern[0])) || /\s$/.test(textOf(pattern.at(-1)));
  if (!context.isFragment && isPutTogether(message) && message.variants.some(hasBlankEdge))
    context.onError(
      new MessageError("unrepresentable", "Lingui 4 drops the white space around this message."),
    );
  return serializeLingui(message, context);
}

const textOf = (node: PatternElement | undefined): string => (node?.type === "text" ? node.value : "");

function trimmed(pattern: Pattern, isBlank: (character: string) => boolean): Pattern {
  return pattern.flatMap((node, index): Pattern => {
    if (node.type !== "text") return [node];
    const characters = [...node.value];
    const isShown = (character: string): boolean => !isBlank(character);
    const start = index === 0 ? characters.findIndex(isShown) : 0;
    const end = index === pattern.length - 1 ? characters.findLastIndex(isShown) + 1 : characters.length;
    return start < 0 || end === 0 ? [] : [{ ...node, value: characters.slice(start, end).join("") }];
  });
}
