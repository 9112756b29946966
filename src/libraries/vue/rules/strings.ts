/** A message as vue-i18n sees it: forms in one string, under the locale's rule. */
import type { Message } from "../../../ast/nodes.ts";
import type { CatalogContext, IdContext } from "../../rules.ts";
import { type Form, findForms } from "../forms.ts";
import { type PluralRule, ruleOf } from "../plural-rule.ts";

export function ruleIn({ origin }: CatalogContext, locale: string): PluralRule {
  return ruleOf(origin?.syntax.syntax?.settings ?? {}, locale);
}

/** The forms of a plural that is still as its file has it. */
export function storedFormsOf({ message, stored, isAsStored }: IdContext): Form[] | undefined {
  if (!message?.selectors.length || !stored || !isAsStored) return undefined;
  const forms = findForms(stored.item.entries[0].value);
  return Array.isArray(forms) ? forms : undefined;
}

/** The message that a locale shows for an id: its own, or else the source locale's. */
export function messageIn({ catalog }: CatalogContext, id: string, locale: string): Message | undefined {
  return catalog.messageOf(id, locale) ?? catalog.messageOf(id, catalog.sourceLocale);
}
