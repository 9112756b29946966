/** Lets the rules on variables and markup count those of referenced messages. */
import { fingerprint } from "../../ast/fingerprint.ts";
import { getInputs } from "../../ast/inputs.ts";
import type { Declaration, Expression, Markup, Message, PatternElement } from "../../ast/nodes.ts";
import { patternMessage } from "../../ast/pattern.ts";
import { isReference, literalIdOf, type Reference } from "../../ast/references.ts";
import { hasReferences } from "../../meaning/references/find.ts";
import { createInliner } from "../../meaning/references/inline.ts";
import { variable } from "../../meaning/references/locals.ts";
import { usedDeclarations } from "../../meaning/used-declarations.ts";
import type { CatalogContext, MessageContext, MessageRule } from "./context.ts";

/** What a reference brings into its message. A variable that an option supplies stands under the option's value. */
interface Parts {
  shown: string[];
  /** These and the shown ones, each with the function that tells its type. */
  read: Expression[];
  markup: Markup[];
}

type PartsFinder = (reference: Reference) => Parts | undefined;

const FUNCTIONS_BY_TYPE: Record<string, string> = { number: "number", date: "datetime", list: "intl:list" };

const contexts = new WeakMap<MessageContext, MessageContext>();

/** Gives a rule messages in which each reference has its message's variables as options, and its markup after it. */
export function withReferencedParts(rule: MessageRule): MessageRule {
  return (context) => {
    const { message, sourceMessages } = context;
    if (sourceMessages.length === 0 || !(hasReferences(message) || sourceMessages.some(hasReferences)))
      return rule(context);
    const partsOf = context.once(createPartsFinder);
    const own = contexts.get(context) ?? {
      ...context,
      message: addParts(message, partsOf),
      sourceMessages: sourceMessages.map((source) => addParts(source, partsOf)),
    };
    contexts.set(context, own);
    return rule(own);
  };
}

/** It reads the source locale's messages, so that a fault in a translation is reported only where it stands. */
function createPartsFinder({ catalog }: CatalogContext): PartsFinder {
  const { sourceLocale: locale } = catalog;
  const inline = createInliner(catalog);
  const known = new Map<string, Parts | undefined>();
  return (reference) => {
    const key = fingerprint(reference);
    if (literalIdOf(reference) !== undefined && !known.has(key)) {
      const { message } = inline("", { ...patternMessage([reference]), locale }, locale);
      known.set(key, partsIn(message));
    }
    return known.get(key);
  };
}

function partsIn(message: Message): Parts {
  const unselected = { ...message, selectors: [] };
  const shown = getInputs({ ...unselected, declarations: usedDeclarations(unselected) }).map(
    ({ name }) => name,
  );
  const read = getInputs(message).map(({ name, type }): Expression => {
    const annotation = FUNCTIONS_BY_TYPE[type];
    return {
      type: "expression",
      arg: variable(name),
      ...(annotation && { annotation: { type: "function-reference", name: annotation, options: [] } }),
    };
  });
  const markup = new Map<string, Markup>();
  for (const node of message.variants.flatMap(({ pattern }) => pattern)) {
    if (node.type !== "text" && node.type !== "expression")
      markup.set(node.name, { type: "markup-standalone", name: node.name });
  }
  return { shown, read, markup: [...markup.values()] };
}

function addParts(message: Message, partsOf: PartsFinder): Message {
  if (!hasReferences(message)) return message;
  const read = new Set<Expression>();
  const open = (node: PatternElement): PatternElement[] => {
    const parts = isReference(node) ? partsOf(node) : undefined;
    if (!parts || !isReference(node)) return [node];
    for (const expression of parts.read) read.add(expression);
    for (const { value } of node.annotation.options)
      if (value.type === "variable-reference") read.add({ type: "expression", arg: value });
    const options = parts.shown.map((name) => ({ name, value: variable(name) }));
    return [{ ...node, annotation: { ...node.annotation, options } }, ...parts.markup];
  };
  const declarations = message.declarations.map(
    (declaration): Declaration =>
      declaration.type === "local-variable"
        ? { ...declaration, value: open(declaration.value)[0] as Expression }
        : declaration,
  );
  const variants = message.variants.map((variant) => ({
    ...variant,
    pattern: variant.pattern.flatMap(open),
  }));
  // A local that nothing uses reads its argument, and does not show it.
  const readers = [...read].map(
    (value, index): Declaration => ({ type: "local-variable", name: ` ${index}`, value }),
  );
  return { ...message, declarations: [...declarations, ...readers], variants };
}
