/**
 * Some references cannot be inlined: an argument decides what shows, or the two messages follow the rules of different
 * languages. The function of such a message does what a translator on `loadMessages` does, with `format` only where it must.
 */
import { defaultsOf } from "../../../ast/defaults.ts";
import type { LocalizedMessage, MessageBundle } from "../../../ast/nodes.ts";
import { type Target, targetOf } from "../../../ast/references.ts";
import { memoize, once } from "../../../meaning/memoize.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import { directionOf } from "../../../registry/locale.ts";
import { literal } from "../argument-types.ts";
import type { Compilation, Resolved } from "../compilation.ts";
import { createReach } from "../reached-ids.ts";
import { compileEntry, compileFormatEntry } from "./entry.ts";
import { type FunctionBody, functionBodyOf, gatherNeeds, hasMarkup } from "./function.ts";
import { underRules } from "./pattern.ts";

/** The messages that some references may show. */
interface Shown {
  /** Makes the list of their bundles. */
  code(): string;
  hasMarkup: boolean;
}

interface Entry {
  code: string;
  /** The locale whose rules the call must bring, if any. */
  rules?: string;
}

export function createReferringCompiler(compilation: Compilation): (id: string) => FunctionBody {
  const { catalog, resolve, ownDefaultsOf, serving } = compilation;
  const { locales } = catalog;
  const finderIn = memoize((locale) => createShownFinder(compilation, locale));
  /** Gives one that the helpers can format. */
  const usualIn = (id: string, locale: string): LocalizedMessage | undefined => {
    const resolved = ownDefaultsOf(id) ? undefined : resolve(id);
    return resolved?.valid.length ? resolved.messageIn(locale) : undefined;
  };

  return (id) => {
    const { messageIn } = resolve(id) as Resolved;
    const shownIn = (locale: string): Shown => finderIn(locale)(messageIn(locale));
    const isRich = locales.some((locale) => hasMarkup(messageIn(locale)) || shownIn(locale).hasMarkup);
    const context = gatherNeeds();
    const compileIn = (locale: string): Entry => {
      const message = messageIn(locale);
      const neighbours = { locales, messageOf: (other: string) => usualIn(other, locale) };
      const code = usualIn(id, locale) && compileEntry(message, isRich, context, neighbours);
      // A plain text follows no rules.
      if (code) return { code, rules: code.startsWith('"') ? undefined : message.locale };
      const bundle = { id, ...defaultsOf(catalog.notesOn(id)), messages: [message] };
      return {
        code: compileFormatEntry(bundle, isRich, context, context.share("bundles", shownIn(locale).code())),
      };
    };
    const entryIn = memoize(compileIn);
    const [first] = locales.map(entryIn);
    const isAsFirst = (locale: string): boolean =>
      entryIn(locale).code === first?.code && entryIn(locale).rules === first.rules;
    const entries = locales.map((locale, index) => {
      if (index > 0 && [locale, ...serving(locale)].every(isAsFirst)) return undefined;
      const { code, rules = locale } = entryIn(locale);
      return rules === locale
        ? code
        : `(call) => ${underRules(code, rules, directionOf(rules), locales, context)}`;
    });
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
      code: once(() => `JSON.parse(${literal(JSON.stringify(bundles))})`),
      hasMarkup: bundles.some((bundle) => bundle.messages.some(hasMarkup)),
    };
  });
  return (message) => shownBy(JSON.stringify(targetsOf(message)));
}

const targetsOf = (message?: LocalizedMessage): Target[] =>
  message ? referencesOf(message).map(targetOf) : [];
