import { MessageError } from "./errors.ts";
import { expectMessage } from "./expect.ts";
import { MAX_DECLARATIONS } from "./limits.ts";
import type { Message, PatternElement } from "./nodes.ts";
import { wellFormedMessage } from "./shape.ts";
import { findInvalidities, type InvalidityType } from "./validity.ts";

const SENTENCES: Record<InvalidityType, (name?: string) => string> = {
  "limit-exceeded": () => `The message has over ${MAX_DECLARATIONS} declarations. Split it up.`,
  "duplicate-declaration": (name) => `$${name} is already declared or used. Give this one another name.`,
  "duplicate-option-name": (name) => `The option ${name} is set twice. Remove one.`,
  "duplicate-variant": () => "An earlier variant has the same keys. Change or remove one.",
  "missing-fallback-variant": () => "No variant covers the remaining cases. Add one whose keys are all *.",
  "missing-selector-annotation": (name) =>
    `The selector needs a function. Declare it, as in .input {$${name} :number}.`,
  "variant-key-mismatch": () => "This variant needs one key for each selector, in their order.",
};

/**
 * Returns the message's data model errors, or `invalid-tree` for each malformed node. Names and keys are compared in NFC.
 *
 * @example
 * validateMessage(parseMessage(".input {$n :number} .match $n one {{x}}"));
 * // [MessageError { type: "missing-fallback-variant" }]
 */
export function validateMessage(message: Message): MessageError[] {
  expectMessage("validateMessage", message);
  const malformed: MessageError[] = [];
  const wellFormed = wellFormedMessage(message, (error) => malformed.push(error));
  return malformed.length > 0 ? malformed : dataModelErrors(wellFormed);
}

/** The same for a message that is known to be well-formed, as a parser's is. */
export function dataModelErrors(message: Message): MessageError[] {
  if (isLonePattern(message)) return [];
  return findInvalidities(message).map(
    ({ type, node: { name, range } }) => new MessageError(type, SENTENCES[type](name), { range }),
  );
}

/** Most messages are one pattern with no options, in which nothing can be invalid. */
function isLonePattern({ declarations, selectors, variants }: Message): boolean {
  const hasNoOptions = (node: PatternElement): boolean =>
    node.type === "text" || !(node.type === "expression" ? node.annotation : node.options);
  const [only] = variants;
  if (!only || variants.length > 1 || declarations.length + selectors.length + only.matches.length > 0)
    return false;
  return only.pattern.every(hasNoOptions);
}
