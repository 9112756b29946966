/** Ruby's i18n, as Rails uses it. A plural is a map of forms, and each form is a message of its own. */
import { hasPluralRules, samplesOf } from "../../meaning/categories.ts";
import { missingCategories } from "../missing-categories.ts";
import type { CatalogContext, CatalogFinding, LibraryRules, MessageContext, Remedy } from "../rules.ts";

export const rules: LibraryRules = {
  catalogRules: [checkPluralMaps],
  fallsBackToOther: false,
  implicitVariables,
};

/** The scopes in which Rails looks up a validation's message. */
const ERROR_SCOPES = ["errors", "activemodel.errors", "activerecord.errors", "mongoid.errors"];

function implicitVariables({ id, locale, stored, sources }: MessageContext): string[] {
  // Rails merges its files, so the name of one is no part of a key.
  const key = stored?.item.path.join(".") ?? id;
  if (ERROR_SCOPES.some((scope) => key.startsWith(`${scope}.`)))
    return ["attribute", "model", "value", "count"];
  if (key.startsWith("helpers.submit.")) return ["model"];
  return sources.formsAround(id, locale) ? ["count"] : [];
}

/** By language: a category of CLDR's that the plural rules of the gem rails-i18n never choose. */
const NEVER_CHOSEN = new Map([
  ["az", "one"],
  ["fa", "one"],
  ["he", "two"],
  ["kn", "one"],
  ["lv", "zero"],
  ["pap", "one"],
]);

/** A form that the source has too is a message like any other, and is reported as a missing translation. */
function* checkPluralMaps(
  { sources }: CatalogContext,
  locales: readonly string[],
): Generator<CatalogFinding> {
  for (const locale of locales) {
    for (const stem of sources.pluralMapsIn(locale)) {
      const forms = sources.formsAround(`${stem}.other`, locale)?.columns[0]?.keys;
      if (!forms || !hasPluralRules(locale)) continue;
      const unneeded = ["other", NEVER_CHOSEN.get(locale.split("-")[0] ?? "")];
      const missing = [...samplesOf(locale)].flatMap(([category, numbers]) => {
        const example = numbers.find((number) => number > 0) ?? numbers[0];
        const isCovered =
          unneeded.includes(category) ||
          forms.has(category) ||
          sources.isNeeded(`${stem}.${category}`, locale);
        return example === undefined || isCovered ? [] : { category, example };
      });
      if (missing.length === 0) continue;
      const remedy: Remedy = { type: "copies", of: "other", keys: missing.map(({ category }) => category) };
      const consequence = 'Rails raises an error there or, with i18n 1.13 and later, shows "other".';
      yield {
        ...missingCategories(missing, `"${stem}"`, locale, consequence),
        id: `${stem}.other`,
        locale,
        remedy,
      };
    }
  }
}
