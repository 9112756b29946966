/** Inlines references, so that each compiled bundle formats with no other. */
import type { LocalizedMessage, MessageBundle } from "../../ast/nodes.ts";
import { findInvalidities } from "../../ast/validity.ts";
import { rank } from "../../format/rank.ts";
import { type BundleProblem, inlineBundles } from "../../meaning/references/bundles.ts";
import { chooseMessage, hasReferences } from "../../meaning/references/find.ts";
import { createInliner } from "../../meaning/references/inline.ts";
import type { Catalog } from "../../project/types.ts";

export type ProblemHandler = (problem: BundleProblem) => void;

/** What a catalog's bundles have in common, besides their messages. */
export type BundleDefaults = Pick<MessageBundle, "bareDates">;

export function bundleDefaultsOf({ bundles }: Catalog): BundleDefaults {
  const bareDates = bundles[0]?.bareDates;
  return bareDates ? { bareDates } : {};
}

/** The bundles of `index.js`, by id. They hold no description. */
export function bundlesForIndex(catalog: Catalog, onProblem?: ProblemHandler): Map<string, MessageBundle> {
  const { bundles, sourceLocale, locales } = catalog;
  const inlined = inlineBundles(bundles, { sourceLocale, locales, onProblem });
  return new Map(inlined.map(({ id, messages }) => [id, { id, ...bundleDefaultsOf(catalog), messages }]));
}

/** Gives the messages of a locale's module, by id. Its gaps are filled by fallback. */
export function createLocaleMessages(catalog: Catalog): (locale: string) => Map<string, LocalizedMessage> {
  const { bundles, sourceLocale } = catalog;
  const inline = createModuleInliner(catalog);
  return (locale) => {
    const chosen = new Map<string, LocalizedMessage>();
    for (const { id, messages } of bundles) {
      const best = chooseMessage(messages, locale, sourceLocale) ?? rank(messages, [locale, sourceLocale])[0];
      if (best) chosen.set(id, inline(id, best, locale));
    }
    return chosen;
  };
}

/**
 * Gives a message as a locale's module holds it. It is alone in its bundle there, so it can keep the locale of a
 * fallback language. The module is for a translator, so a reference stays where its text would be wrong.
 */
function createModuleInliner(
  catalog: Catalog,
): (id: string, message: LocalizedMessage, locale: string) => LocalizedMessage {
  const inline = createInliner(catalog);
  return (id, original, locale) => {
    if (!hasReferences(original) || findInvalidities(original).length > 0) return original;
    const { message, problems, problemsAs } = inline(id, original, locale);
    const isInexact = [...problems, ...problemsAs(message.locale)].some(({ kind }) => kind === "inexact");
    return isInexact ? original : message;
  };
}
