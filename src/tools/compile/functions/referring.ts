/**
 * Some references cannot be inlined: a variable chooses the id, or the two messages follow the rules of different
 * languages. The function of such a message does what a translator on `loadMessages` does.
 */
import { defaultsOf } from "../../../ast/defaults.ts";
import type { LocalizedMessage, MessageBundle } from "../../../ast/nodes.ts";
import { type Target, targetOf } from "../../../ast/references.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import { literal } from "../argument-types.ts";
import type { Compilation } from "../compilation.ts";
import { createReach } from "../reached-ids.ts";
import { compileFormatEntry } from "./entry.ts";
import { type FunctionBody, functionBodyOf, gatherNeeds, hasMarkup } from "./function.ts";

/** The messages that some references may show. */
interface Shown {
  /** Makes the list of their bundles. */
  code: string;
  hasMarkup: boolean;
}

export function createReferringCompiler(compilation: Compilation): (id: string) => FunctionBody {
  const { catalog, resolve } = compilation;
  const finderIn = memoize((locale) => createShownFinder(compilation, locale));
  return (id) => {
    const inLocales = catalog.locales.map((locale) => {
      const message = resolve(id)?.messageIn(locale) as LocalizedMessage;
      return { message, shown: finderIn(locale)(message) };
    });
    const isRich = inLocales.some(({ message, shown }) => hasMarkup(message) || shown.hasMarkup);
    const context = gatherNeeds();
    const entries = inLocales.map(({ message, shown }) =>
      compileFormatEntry(
        { id, ...defaultsOf(catalog.notesOn(id)), messages: [message] },
        isRich,
        context,
        context.share("bundles", shown.code),
      ),
    );
    return functionBodyOf(entries, isRich, context);
  };
}

/** Messages with the same targets share one list, since a prefix may lead to the whole catalog. */
function createShownFinder(
  { ids, catalog, resolve }: Compilation,
  locale: string,
): (message: LocalizedMessage) => Shown {
  const reach = createReach(ids, (id) => targetsOf(resolve(id)?.messageIn(locale)));
  const shownBy = memoize((targets): Shown => {
    const bundles = [...reach(JSON.parse(targets))].flatMap((id): MessageBundle[] => {
      const message = resolve(id)?.messageIn(locale);
      return message ? [{ id, ...defaultsOf(catalog.notesOn(id)), messages: [message] }] : [];
    });
    return {
      code: `JSON.parse(${literal(JSON.stringify(bundles))})`,
      hasMarkup: bundles.some((bundle) => bundle.messages.some(hasMarkup)),
    };
  });
  return (message) => shownBy(JSON.stringify(targetsOf(message)));
}

const targetsOf = (message?: LocalizedMessage): Target[] =>
  message ? referencesOf(message).map(targetOf) : [];
