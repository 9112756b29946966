/** Which of a string's forms a count takes, and the keys that say the same. */
import { categoryOf, FRACTIONS, possibleCategories } from "../../meaning/categories.ts";
import { type NamedForms, nameForms } from "../../meaning/numbered-forms.ts";
import { remember } from "../../registry/cache.ts";
import { PLURAL_TYPES, type PluralType, typeNameOf } from "./plural-types.ts";
import type { PluralTypeName, PolyglotSettings } from "./settings.ts";

export interface PluralRule
  extends Pick<NamedForms, "formByKey" | "formOfCatchAll">,
    Omit<PluralType, "locales"> {
  /** Whether it is CLDR's, for fractions and negative numbers too. */
  isCldr?: boolean;
}

const knownRules = new Map<string, PluralRule>();

export function ruleOf({ plurals = {} }: PolyglotSettings, locale = "en"): PluralRule {
  const [language = ""] = locale.split("-");
  const chosen = new Map(Object.entries(plurals));
  const name = chosen.get(locale) ?? chosen.get(language) ?? chosen.get("*") ?? typeNameOf(locale);
  const key = `${name} ${locale}`;
  return knownRules.get(key) ?? remember(knownRules, key, createRule(name, locale));
}

function createRule(name: PluralTypeName | "cldr", locale: string): PluralRule {
  const categories = possibleCategories(locale);
  const { count, formOf } =
    name === "cldr"
      ? {
          count: categories.length,
          formOf: (number: number) => categories.indexOf(categoryOf(number, locale)),
        }
      : PLURAL_TYPES[name];
  // Here `one` holds more than 1, so an exact key says it best.
  if (name === "german" && [0, 21, ...FRACTIONS].some((number) => categoryOf(number, locale) === "one"))
    return { count, formOf, formByKey: new Map([["1", 0]]), formOfCatchAll: 1 };
  const { formByKey, formOfCatchAll } = nameForms(count, formOf, locale);
  return { count, formOf, formByKey, formOfCatchAll, isCldr: name === "cldr" };
}
