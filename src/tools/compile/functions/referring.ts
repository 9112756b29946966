/**
 * Some references cannot be inlined: a variable chooses the id, or the two messages follow the rules of different
 * languages. The function of such a message does what a translator on `loadMessages` does.
 */
import type { LocalizedMessage, MessageBundle } from "../../../ast/nodes.ts";
import { targetOf } from "../../../ast/references.ts";
import { memoize } from "../../../meaning/memoize.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import type { Catalog } from "../../../project/types.ts";
import { literal } from "../argument-types.ts";
import { createReach } from "../reached-ids.ts";
import { type BundleDefaults, bundleDefaultsOf, createLocaleMessages } from "../references.ts";
import { compileFormatEntry } from "./entry.ts";
import { createContext, type FunctionBody, hasMarkup } from "./function.ts";
import type { Context } from "./values.ts";

/** The messages that some references may show. */
interface Shown {
  /** Makes the list of their bundles. */
  code: string;
  hasMarkup: boolean;
}

export function createReferringCompiler(
  catalog: Catalog,
  share: Context["share"],
): (id: string) => FunctionBody {
  const messagesIn = createLocaleMessages(catalog);
  const defaults = bundleDefaultsOf(catalog);
  const viewOf = memoize((locale) => {
    const messages = messagesIn(locale);
    return { messages, shownBy: createShownFinder(messages, defaults) };
  });
  return (id) => {
    const inLocales = catalog.locales.map(viewOf).map(({ messages, shownBy }) => {
      const message = messages.get(id) as LocalizedMessage;
      return { message, shown: shownBy(message) };
    });
    const isRich = inLocales.some(({ message, shown }) => hasMarkup(message) || shown.hasMarkup);
    const { context, helpers } = createContext(share);
    const entries = inLocales.map(({ message, shown }) =>
      compileFormatEntry(
        { id, ...defaults, messages: [message] },
        isRich,
        context,
        context.share("bundles", shown.code),
      ),
    );
    return { wrapper: isRich ? "richMessage" : "message", entries, helpers: [...helpers] };
  };
}

/** Messages with the same targets share one list, since a prefix may lead to the whole catalog. */
function createShownFinder(
  messages: ReadonlyMap<string, LocalizedMessage>,
  defaults: BundleDefaults,
): (message: LocalizedMessage) => Shown {
  const reach = createReach(messages);
  const shownBy = memoize((targets): Shown => {
    const bundles = [...reach(JSON.parse(targets))].flatMap((id): MessageBundle[] => {
      const message = messages.get(id);
      return message ? [{ id, ...defaults, messages: [message] }] : [];
    });
    return {
      code: `JSON.parse(${literal(JSON.stringify(bundles))})`,
      hasMarkup: bundles.some((bundle) => bundle.messages.some(hasMarkup)),
    };
  });
  return (message) => shownBy(JSON.stringify(referencesOf(message).map(targetOf)));
}
