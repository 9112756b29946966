/** `compile`'s output for a catalog in memory, and what it must hold, as the public functions work that out. */
import { defaultsOf } from "../../src/ast/defaults.ts";
import { findInvalidities } from "../../src/ast/validity.ts";
import { rank } from "../../src/format/rank.ts";
import { inlineBundles } from "../../src/meaning/references/bundles.ts";
import { chooseMessage, hasReferences } from "../../src/meaning/references/find.ts";
import { createInliner } from "../../src/meaning/references/inline.ts";
import { indexCatalog } from "../../src/project/catalog-index.ts";
import { keepsFromInlining } from "../../src/tools/compile/compilation.ts";
import { createGenerator } from "../../src/tools/compile/index.ts";

/** The modules of the bundles, by path. */
export function compileCatalog(catalog, onProblem = undefined) {
  const { files, problems } = createGenerator(undefined)(indexCatalog(catalog));
  for (const problem of problems) onProblem?.(problem);
  return files;
}

export const compileFunctions = (catalog, options = {}) =>
  createGenerator(options)(indexCatalog(catalog)).functions;

export const bundleDefaultsOf = ({ bundles }) => defaultsOf(bundles[0]);

/** The bundles of `index.js`, by id. */
export function bundlesForIndex(catalog, onProblem = undefined) {
  const { bundles, sourceLocale, locales } = catalog;
  const inlined = inlineBundles(bundles, { sourceLocale, locales, onProblem });
  return new Map(inlined.map(({ id, messages }) => [id, { id, ...bundleDefaultsOf(catalog), messages }]));
}

/** Gives the messages of a locale's module, by id. */
export function createLocaleMessages(catalog) {
  const { bundles, sourceLocale } = catalog;
  const inline = createInliner(catalog);
  const inlineIfExact = (id, original, locale) => {
    if (!hasReferences(original) || findInvalidities(original).length > 0) return original;
    const { message, problems, problemsAs } = inline(id, original, locale);
    return [...problems, ...problemsAs(message.locale)].some(keepsFromInlining) ? original : message;
  };
  return (locale) => {
    const chosen = new Map();
    for (const { id, messages } of bundles) {
      const best = chooseMessage(messages, locale, sourceLocale) ?? rank(messages, [locale, sourceLocale])[0];
      if (best) chosen.set(id, inlineIfExact(id, best, locale));
    }
    return chosen;
  };
}
