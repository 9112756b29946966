/** For a syntax that selects on fixed names. Other arguments get those names, in all locales and in references. */
import type { MessageError } from "../ast/errors.ts";
import { getInputs } from "../ast/inputs.ts";
import type { Message, MessageBundle } from "../ast/nodes.ts";
import { inheritsArguments, isReference, literalIdOf, type Reference } from "../ast/references.ts";
import { mapVariables } from "../ast/rename-variable.ts";
import type { SerializeContext } from "../ast/syntax.ts";
import { transform } from "../ast/transform.ts";
import { Renaming } from "../serialize/unrepresentable.ts";
import { memoize } from "./memoize.ts";
import { createLookups, hasReferences, type Library } from "./references/find.ts";
import { createInliner } from "./references/inline.ts";

/** @param rename Gives a bundle that selects with its new names, and reports each as a `Renaming`. */
export function renameInLibrary(
  library: Library,
  onError: (error: MessageError, id: string) => void,
  rename: (bundle: MessageBundle, context: SerializeContext) => MessageBundle,
): MessageBundle[] {
  const renamings = new Map<string, Renaming[]>();
  const renamed = library.bundles.map((bundle) => {
    const { id } = bundle;
    const note = (error: MessageError): void => {
      if (error instanceof Renaming) renamings.set(id, [...(renamings.get(id) ?? []), error]);
      onError(error, id);
    };
    const selects = bundle.messages.some(({ selectors }) => selectors.length > 0);
    return selects ? rename(bundle, { onError: note }) : bundle;
  });
  if (renamings.size === 0) return renamed;

  const newName = (id: string, name: string): string => (renamings.get(id) ?? []).reduce(swap, name);
  const argumentsOf = createArgumentFinder(library);
  /** Where two messages no longer agree on a name, the argument cannot be inherited, and becomes an option. */
  const mend = (reference: Reference, id: string): void => {
    const { options } = reference.annotation;
    const target = literalIdOf(reference);
    if (target === undefined) return;
    for (const name of inheritsArguments(reference) ? argumentsOf(target) : []) {
      const isLost =
        newName(id, name) !== newName(target, name) && !options.some((option) => option.name === name);
      if (isLost) options.push({ name, value: { type: "variable-reference", name: newName(id, name) } });
    }
    for (const option of options) option.name = newName(target, option.name);
  };
  return renamed.map((bundle) =>
    bundle.messages.some(hasReferences)
      ? transform(bundle, (node) => (isReference(node) ? mend(node, bundle.id) : undefined))
      : bundle,
  );
}

/** The two names of a renaming change places. */
function swap(name: string, { from, to }: Renaming): string {
  if (name === from) return to;
  return name === to ? from : name;
}

/** Gives the arguments that an id's source message reads, itself or through its references. */
function createArgumentFinder(library: Library): (id: string) => string[] {
  const { sourceLocale } = library;
  const lookup = createLookups(library)(sourceLocale);
  const inline = createInliner(library);
  return memoize((id) => {
    const message = lookup(id);
    return message ? getInputs(inline(id, message, sourceLocale).message).map(({ name }) => name) : [];
  });
}

export function swapNames<Tree extends Message | MessageBundle>(tree: Tree, a: string, b: string): Tree {
  return mapVariables(tree, (name) => (name === a ? b : name === b ? a : name));
}
