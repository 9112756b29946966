/** A message's segments, as the catalog's files can hold them. */
import type { LocalizedMessage } from "../../../ast/nodes.ts";
import type { CatalogContext } from "../../check/context.ts";
import { type Draft, draftOf } from "../segments/index.ts";
import { formsFor } from "./forms.ts";
import { errorIn, messageIn, storedIn } from "./lookup.ts";
import { chooseForm, formOf } from "./plural-maps.ts";

export function draftIn(context: CatalogContext, id: string, locale: string, afresh: boolean): Draft {
  const { sourceLocale } = context.catalog;
  const form = formOf(context, id);
  const chosen = form && chooseForm(context, form, locale);
  const source = chosen?.source ?? context.sources.of(id)[0];
  const sourceId = form && [id, `${form.stem}.one`, `${form.stem}.other`].find(isSource);
  function isSource(other: string): boolean {
    return messageIn(context, other, sourceLocale) === source;
  }

  const translation = messageIn(context, id, locale);
  const messages: LocalizedMessage[] = [];
  if (source) messages.push({ ...source, locale: sourceLocale });
  if (translation) messages.push({ ...translation, locale });
  const selects = source && source.selectors.length + (translation?.selectors.length ?? 0) > 0;
  const draft = draftOf(
    { id, description: context.catalog.bundleOf(sourceId ?? id)?.description, messages },
    {
      sourceLocale,
      locale,
      afresh,
      errors: {
        source: errorIn(context, sourceId ?? id, sourceLocale),
        translation: errorIn(context, id, locale),
      },
      forms: selects ? formsFor(context, id, locale, source) : undefined,
    },
  );
  const syntax = (storedIn(context, id, locale) ?? storedIn(context, id, sourceLocale))?.item.entries[0]
    .syntax;
  if (syntax) for (const segment of draft.segments) segment.syntax = syntax;
  if (!chosen || selects) return draft;
  const { sample, samples, settled } = chosen.segment;
  return { ...draft, segments: draft.segments.map((segment) => ({ ...segment, sample, samples, settled })) };
}
