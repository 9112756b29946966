/** A message as i18next sees it: strings under keys. */
import type { EntryGroup } from "../../../../ast/entries.ts";
import { type Forms, formsOf } from "../../../../libraries/i18next/forms.ts";
import { type Dialect, dialectOf } from "../../../../libraries/i18next/settings.ts";
import { groupContextOf, groupsOf } from "../../../../project/items.ts";
import { type CatalogContext, type IdContext, idContextOf } from "../../context.ts";

export function dialectIn({ origin }: CatalogContext): Dialect {
  return dialectOf(origin?.syntax.syntax?.settings);
}

/** The keys of a message that selects. An empty string counts, since i18next finds it. */
export function formsIn(context: IdContext): Forms | undefined {
  const group = groupIn(context);
  return group && formsOf(group, { locale: context.locale, isSource: true }, dialectIn(context));
}

/** For a message that was edited since it was read, the keys that a save would write. */
function groupIn({ id, message, stored, isAsStored }: IdContext): EntryGroup | undefined {
  if (!message || !stored || message.selectors.length === 0) return undefined;
  const { item, document } = stored;
  if (isAsStored) return item;
  const previous = { path: item.path, entries: item.isGroup ? item.entries : [] };
  const silent = groupContextOf(id, document, () => {});
  const entries = groupsOf(document)?.serialize(message, silent, previous, () => "");
  return entries && { path: item.path, entries };
}

/** The same id in the source locale. */
export function inSource(context: IdContext): IdContext {
  return idContextOf(context, context.id, context.catalog.sourceLocale);
}
