/** vue-i18n selects on one number, which it calls both `count` and `n`. */

import { getInputs } from "../../ast/inputs.ts";
import { freshName } from "../../ast/names.ts";
import type { Message, MessageBundle } from "../../ast/nodes.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { selectionsOf } from "../../meaning/declarations.ts";
import { swapNames } from "../../meaning/rename-arguments.ts";
import { Renaming } from "../../serialize/unrepresentable.ts";
import type { Plural } from "./choose-forms.ts";
import { COUNT, COUNT_ALIAS, LIBRARY } from "./names.ts";

/** The selector on `count`, or else the first one on a number. */
export function pluralOf(message: Message): Plural | undefined {
  const numeric = selectionsOf(message)
    .map((selection, index) => ({ ...selection, index }))
    .filter(({ kind }) => kind !== "string");
  return numeric.find(({ arg }) => arg === COUNT) ?? numeric[0];
}

export const takes = (message: Message, argument: string): boolean =>
  getInputs(message).some(({ name }) => name === argument);

/**
 * Gives the count its name, and any other `count` or `n` beside it another. In a bundle that is done in all locales.
 *
 * @param source The bundle's source message. If that is a plural, `{n}` is the count in every translation.
 */
export function renameCount<Tree extends Message | MessageBundle>(
  tree: Tree,
  context: SerializeContext,
  source?: Message,
): Tree {
  const messages: Message[] = "messages" in tree ? tree.messages : [tree];
  const arg = messages.map(pluralOf).find(Boolean)?.arg;
  if (arg === undefined) return tree;
  const taken = new Set(
    messages.flatMap((message) => [...getInputs(message), ...message.declarations]).map(({ name }) => name),
  );
  let renamed = tree;
  const rename = (what: string, from: string, to: string): void => {
    context.onError(new Renaming(LIBRARY, what, from, to));
    renamed = swapNames(renamed, from, to);
  };

  const counted = source && pluralOf(source) ? messages : messages.filter(pluralOf);
  const holders = new Map([
    [COUNT, messages],
    [COUNT_ALIAS, counted],
  ]);
  for (const [name, holding] of holders) {
    if (name === arg || !holding.some((message) => takes(message, name))) continue;
    rename(`"${name}" beside a plural of "${arg}"`, name, freshName(taken, name));
  }
  if (arg !== COUNT) rename(`a plural of "${arg}"`, arg, COUNT);
  return renamed;
}
