/** In a plural map each form is a message with an id of its own, such as `days.few`. */

import type { Message, Variant } from "../../../ast/nodes.ts";
import { fallbackPattern } from "../../../ast/pattern.ts";
import { ZERO_IS_EXACT } from "../../../libraries/forms.ts";
import { call } from "../../../meaning/annotations.ts";
import { possibleCategories } from "../../../meaning/categories.ts";
import { isFormId } from "../../../project/sources.ts";
import { PLURAL_CATEGORIES } from "../../../registry/plural-category.ts";
import type { CatalogContext } from "../../check/context.ts";
import { draftOf, type Segment } from "../segments/index.ts";

interface Form {
  stem: string;
  category: string;
}

/** Gives nothing unless the source has the map. */
export function formOf({ sources, catalog }: CatalogContext, id: string): Form | undefined {
  if (!isFormId(id) || !sources.formsAround(id, catalog.sourceLocale)?.columns.length) return undefined;
  const dot = id.lastIndexOf(".");
  return { stem: id.slice(0, dot), category: id.slice(dot + 1) };
}

/** The ids of a map that a locale has or needs. `zero` is for 0 in every language. */
export function formIds({ catalog }: CatalogContext, stem: string, locale: string): string[] {
  const { has, sourceLocale } = catalog;
  const hasOneText = has(stem, locale);
  const isNeeded = (category: string): boolean =>
    possibleCategories(locale).includes(category) ||
    (category === "zero" && has(`${stem}.zero`, sourceLocale));
  return PLURAL_CATEGORIES.filter(
    (category) => has(`${stem}.${category}`, locale) || (!hasOneText && isNeeded(category)),
  ).map((category) => `${stem}.${category}`);
}

/** The source's form that a locale's form translates, and its segment in the plural that the map stands for. */
export function chooseForm(
  context: CatalogContext,
  { stem, category }: Form,
  locale: string,
): { source: Message; segment: Segment } | undefined {
  const { sourceLocale } = context.catalog;
  const rows = context.sources.formsAround(`${stem}.other`, sourceLocale)?.rows ?? [];
  const key = "count";
  const variants = rows.map(
    ({ keys: [value], value: form }): Variant => ({
      matches: [
        value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value },
      ],
      pattern: fallbackPattern(form),
    }),
  );
  const plural: Message = {
    declarations: [{ type: "input-variable", name: key, annotation: call("number") }],
    selectors: [{ type: "variable-reference", name: key }],
    variants,
  };
  const bundle = { id: stem, messages: [{ locale: sourceLocale, ...plural }] };
  const { segments } = draftOf(bundle, { sourceLocale, locale, forms: ZERO_IS_EXACT });
  const segment = segments.find(({ label }) => (label === "0" ? "zero" : label) === category);
  const source = rows[variants.findIndex(({ pattern }) => pattern === segment?.source)]?.value;
  return segment && source && { source, segment };
}
