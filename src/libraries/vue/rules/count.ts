/** vue-i18n passes a call's count as both `count` and `n`, and takes a missing one for 1. */
import type { Message } from "../../../ast/nodes.ts";
import { literalIdOf } from "../../../ast/references.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import type { Finding, IdContext, MessageContext } from "../../rules.ts";
import { takes } from "../count.ts";
import { namesIn } from "../forms.ts";
import { COUNT, COUNT_ALIAS } from "../names.ts";
import { messageIn, ruleIn, storedFormsOf } from "./strings.ts";

/** Enough for any real chain of links, and a bound on the work for each message. */
const MAX_LINKED = 50;

const isPlural = ({ selectors }: Message): boolean => selectors.length > 0;

/** A language may need forms where the source has none. */
export function countVariables({ message }: MessageContext): string[] {
  return isPlural(message) ? [COUNT] : [];
}

export function* checkCountNames(context: MessageContext): Generator<Finding> {
  const { message, sourceMessages, explained } = context;
  const hasBoth = storedFormsOf(context)?.some((form) =>
    [COUNT, COUNT_ALIAS].every((name) => namesIn(form).includes(name)),
  );
  if (hasBoth) {
    const text =
      "In a plural, {n} is read as {count}. If a call passes two different values, give {n} another name.";
    yield { rule: "ambiguous-count", message: text };
  }
  const involved = [...withLinked(context), ...(isPlural(message) ? sourceMessages : [])];
  if (involved.some(isPlural) && involved.some((one) => takes(one, COUNT_ALIAS))) {
    explained.add(COUNT_ALIAS);
    yield {
      rule: "ambiguous-count",
      message: `The same call fills a plural, which takes "count", and a message with no forms, which takes "n". Write {count} there, or pass both.`,
    };
  }
}

/** A message, and those that its links lead to. They all get the same arguments. */
function withLinked(context: MessageContext): Set<Message> {
  const messages = new Set([context.message]);
  for (const message of messages) {
    for (const reference of referencesOf(message)) {
      const id = literalIdOf(reference);
      const linked = id === undefined ? undefined : messageIn(context, id, context.locale);
      if (linked && messages.add(linked).size > MAX_LINKED) return messages;
    }
  }
  return messages;
}

export function* renamedCount(context: IdContext): Generator<string> {
  const names = storedFormsOf(context)?.flatMap(namesIn);
  if (names?.includes(COUNT_ALIAS)) yield `{n} is "count" now, so a call that passes "n" has to pass that.`;
}

/** A form that shows its count is of no use without one, so no app calls it so. */
export function* callsWithNoCount(context: IdContext): Generator<string> {
  const forms = storedFormsOf(context);
  const form = forms?.[ruleIn(context, context.locale, forms.length).formOf(-1, forms.length) ?? -1];
  if (!form || namesIn(form).some((name) => name === COUNT || name === COUNT_ALIAS)) return;
  yield "A call with no count showed the singular. Now it has to pass 1.";
}
