/** Nestings that i18next shows otherwise than they are written. */
import { getInputs } from "../../../ast/inputs.ts";
import type { Message, Node } from "../../../ast/nodes.ts";
import { elementsOf } from "../../../ast/pattern.ts";
import { isReference, literalIdOf, type Reference } from "../../../ast/references.ts";
import type { Finding, MessageContext } from "../../rules.ts";

/** i18next puts a nested text in with `String.replace`, to which these are patterns. */
const REPLACEMENT_PATTERN = /\$[$&`']/;

export function* checkNestings(context: MessageContext): Generator<Finding> {
  const said = new Set<string>();
  for (const { pattern } of context.message.variants) {
    const handedOn = new Set<string>();
    for (const reference of pattern.filter(isReference)) {
      const id = literalIdOf(reference);
      const node = (other: Node): boolean =>
        other.type === "expression" && isReference(other) && literalIdOf(other) === id;
      for (const message of quirksOf(reference, handedOn, context))
        if (said.size < said.add(message).size) yield { rule: "i18next-quirk", message, node };
      for (const { name } of reference.annotation.options) handedOn.add(name);
    }
  }
}

/** @param handedOn The options of the nestings before it. */
function* quirksOf(reference: Reference, handedOn: Set<string>, context: MessageContext): Generator<string> {
  const id = literalIdOf(reference);
  const nested = id === undefined ? undefined : nestedMessage(id, context);
  if (!nested) return;
  for (const { name } of handedOn.size > 0 ? getInputs(nested) : []) {
    if (handedOn.has(name) && !reference.annotation.options.some((option) => option.name === name))
      yield `i18next 21 gives "${id}" the "${name}" of an earlier nesting, and later versions that of the call. Give this nesting its own.`;
  }
  for (const node of elementsOf(nested)) {
    const [signs] = (node.type === "text" && REPLACEMENT_PATTERN.exec(node.value)) || [];
    if (signs)
      yield `Where it nests "${id}", i18next garbles the ${signs} in it. Write that text here, or part the two signs.`;
  }
}

function nestedMessage(id: string, { locale, catalog }: MessageContext): Message | undefined {
  const inLocale = (wanted: string): Message | undefined =>
    catalog.has(id, catalog.sourceLocale)
      ? catalog.messageOf(id, wanted)
      : catalog.bundleOf(id)?.messages.find((message) => message.locale === wanted);
  return inLocale(locale) ?? inLocale(catalog.sourceLocale);
}
