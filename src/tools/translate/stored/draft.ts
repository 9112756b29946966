/** A message's segments, as the catalog's files can hold them. */

import type { LocalizedMessage } from "../../../ast/nodes.ts";
import { asReviewed } from "../../../project/as-reviewed.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import { type Entry, errorsOf, messageOf, storedOf } from "../../../project/entry.ts";
import { descriptionOf } from "../../../project/items.ts";
import type { CatalogContext } from "../../check/context.ts";
import { type Draft, draftOf } from "../segments/index.ts";
import { formsFor } from "./forms.ts";
import { chooseForm, formOf } from "./plural-maps.ts";

export const firstErrorOf = (entry: Entry | undefined): string | undefined =>
  entry && errorsOf(entry)[0]?.error.message;

export function descriptionIn({ storedOf, sourceLocale }: CatalogIndex, id: string): string | undefined {
  const source = storedOf(id, sourceLocale);
  return (source && descriptionOf(source.item)) || undefined;
}

/** Unlike the catalog, it has a translation that its file holds back for review. */
export function draftIn(context: CatalogContext, id: string, locale: string, afresh: boolean): Draft {
  const { catalog } = context;
  const { sourceLocale } = catalog;
  const form = formOf(context, id);
  const chosen = form && chooseForm(context, form, locale);
  const source = chosen?.source ?? context.sources.of(id)[0];
  const sourceId = form && [id, `${form.stem}.one`, `${form.stem}.other`].find(isSource);
  function isSource(other: string): boolean {
    return catalog.messageOf(other, sourceLocale) === source;
  }

  const own = catalog.entriesIn(locale).get(id);
  const entry = asReviewed(storedOf(own)) ?? own;
  const translation = messageOf(entry);
  const messages: LocalizedMessage[] = [];
  if (source) messages.push({ ...source, locale: sourceLocale });
  if (translation) messages.push({ ...translation, locale });
  const selects = source && source.selectors.length + (translation?.selectors.length ?? 0) > 0;
  const draft = draftOf(
    { id, description: descriptionIn(catalog, sourceId ?? id), messages },
    {
      sourceLocale,
      locale,
      afresh,
      errors: {
        source: firstErrorOf(catalog.entriesIn(sourceLocale).get(sourceId ?? id)),
        translation: firstErrorOf(entry),
      },
      forms: selects ? formsFor(context, id, locale, source) : undefined,
    },
  );
  const syntax = (catalog.storedOf(id, locale) ?? catalog.storedOf(id, sourceLocale))?.item.entries[0].syntax;
  if (syntax) for (const segment of draft.segments) segment.syntax = syntax;
  if (!chosen || selects) return draft;
  const { sample, samples, settled } = chosen.segment;
  return { ...draft, segments: draft.segments.map((segment) => ({ ...segment, sample, samples, settled })) };
}
