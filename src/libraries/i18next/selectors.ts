/** i18next selects on two arguments only, `context` and `count`. */

import type { Message, MessageBundle } from "../../ast/nodes.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { type Selection, selectionsOf } from "../../meaning/declarations.ts";
import { swapNames } from "../../meaning/rename-arguments.ts";
import { Renaming } from "../../serialize/unrepresentable.ts";

/** A selector, and its place among the message's. */
export interface Column extends Selection {
  index: number;
}

export interface Columns {
  context?: Column;
  count?: Column;
}

/**
 * How a message selects, if keys can hold it.
 *
 * @param contexts A string that is not named `context` counts as one if all its keys are among these.
 */
export function columnsOf(message: Message, contexts: readonly string[]): Columns | undefined {
  const columns = selectionsOf(message).map((selection, index) => ({ ...selection, index }));
  const hasListedKeys = ({ index }: Column): boolean =>
    message.variants.every(({ matches: { [index]: match } }) =>
      match?.type === "literal-match" ? contexts.includes(match.value) : contexts.length > 0,
    );
  const context = columns.find(
    (column) => column.kind === "string" && (column.arg === "context" || hasListedKeys(column)),
  );
  const count = columns.find(({ kind, offset }) => kind !== "string" && offset === 0);
  const holdsAll = columns.length > 0 && columns.every((column) => column === context || column === count);
  return holdsAll ? { context, count } : undefined;
}

/** Gives the selectors i18next's names. In a bundle that is done in all locales, those that do not select too. */
export function renameSelectors<Tree extends Message | MessageBundle>(
  tree: Tree,
  contexts: readonly string[],
  context: SerializeContext,
): Tree {
  let renamed = tree;
  for (const name of ["count", "context"] as const) {
    const messages: Message[] = "messages" in renamed ? renamed.messages : [renamed];
    const arg = messages.map((message) => columnsOf(message, contexts)?.[name]).find(Boolean)?.arg ?? name;
    if (arg === name) continue;
    const what = name === "count" ? "a plural of" : "a selection on";
    context.onError(new Renaming("i18next", `${what} "${arg}"`, arg, name));
    renamed = swapNames(renamed, arg, name);
  }
  return renamed;
}
