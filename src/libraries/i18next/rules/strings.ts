/** A message as i18next sees it: strings under keys. */
import type { EntryGroup } from "../../../ast/entries.ts";
import type { CatalogContext, IdContext } from "../../rules.ts";
import { type Forms, formsOf } from "../forms.ts";
import { type Dialect, dialectOf } from "../settings.ts";

const dialectOfCatalog = ({ origin }: CatalogContext): Dialect => dialectOf(origin?.syntax.syntax?.settings);

export const dialectIn = ({ once }: CatalogContext): Dialect => once(dialectOfCatalog);

/** The keys of a message that selects. An empty string counts, since i18next finds it. */
export function formsIn(context: IdContext): Forms | undefined {
  const group = groupIn(context);
  return group && formsOf(group, { locale: context.locale, isSource: true }, dialectIn(context));
}

function groupIn({ id, locale, message, stored, isAsStored, lookups }: IdContext): EntryGroup | undefined {
  if (!message || !stored || message.selectors.length === 0) return undefined;
  return isAsStored ? stored.item : lookups.regroup(id, locale);
}

/** The same id in the source locale. */
export function inSource(context: IdContext): IdContext {
  return context.lookups.contextOf(context.id, context.catalog.sourceLocale);
}
