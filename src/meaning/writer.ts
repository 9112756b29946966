/** What a syntax that nests its choices needs to write a message. */
import { MessageError } from "../ast/errors.ts";
import { MAX_SOURCE_LENGTH } from "../ast/limits.ts";
import type { Message, Node } from "../ast/nodes.ts";
import type { SerializeContext } from "../ast/syntax.ts";
import { validateMessage } from "../ast/validate.ts";
import { createSpeller, type Speller } from "../serialize/nearest-name.ts";
import { describe, reportUnrepresentable } from "../serialize/unrepresentable.ts";
import { type Follow, followDeclarations } from "./declarations.ts";

export interface Writer {
  /** Its name in error messages. */
  syntax: string;
  context: SerializeContext;
  follow: Follow;
  spell: Speller;
  /** Reports a node as unrepresentable, once. */
  report(node: Node, how?: string): void;
  /** Characters so far. Nesting repeats the variants that several branches fall back to, and can do so without bound. */
  written: number;
}

/** Reports at once what is wrong with the message as a whole. */
export function createWriter(message: Message, syntax: string, context: SerializeContext): Writer {
  const follow = followDeclarations(message, syntax, context);
  const invalidity = validateMessage(message).find(({ type }) => type !== "missing-selector-annotation");
  if (invalidity) reportUnrepresentable(context, syntax, `a message with the error ${invalidity.type}`);
  const reported = new Set<Node>();
  const report: Writer["report"] = (node, how = "") => {
    if (!reported.has(node)) reportUnrepresentable(context, syntax, describe(node) + how, node);
    reported.add(node);
  };
  return { syntax, context, follow, spell: createSpeller(message, syntax, context), report, written: 0 };
}

export const isPastLimit = ({ written }: Writer): boolean => written > MAX_SOURCE_LENGTH;

export function reportTooLarge({ syntax, context }: Writer): void {
  const sentence = `The message is too large to nest as ${syntax}. Split it up.`;
  context.onError(new MessageError("limit-exceeded", sentence));
}
