/** A message as vue-i18n sees it: forms in one string, under the locale's rule. */
import type { Message } from "../../../ast/nodes.ts";
import type { CatalogContext, IdContext } from "../../rules.ts";
import type { Form } from "../form.ts";
import { findForms } from "../forms.ts";
import { type PluralRule, ruleOf } from "../plural-rule.ts";
import type { VueSettings } from "../settings.ts";

export const settingsIn = ({ origin }: CatalogContext): VueSettings => origin?.syntax.syntax?.settings ?? {};

export function ruleIn(context: CatalogContext, locale: string, forms: number): PluralRule {
  return ruleOf(settingsIn(context), locale, forms);
}

/** The forms of a plural that is still as its file has it. */
export function storedFormsOf(context: IdContext): Form[] | undefined {
  const { message, stored, isAsStored } = context;
  if (!message?.selectors.length || !stored || !isAsStored) return undefined;
  const forms = findForms(stored.item.entries[0].value, { ...settingsIn(context), call: "plural" });
  return Array.isArray(forms) ? forms : undefined;
}

/** The message that a locale shows for an id: its own, or else the source locale's. */
export function messageIn({ catalog }: CatalogContext, id: string, locale: string): Message | undefined {
  return catalog.messageOf(id, locale) ?? catalog.messageOf(id, catalog.sourceLocale);
}
