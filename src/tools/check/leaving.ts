/** What shows differently once a catalog leaves its library, though nothing in it is a mistake. */
import type { SyntaxOptions } from "../../ast/syntax.ts";
import { type CatalogContext, idContextOf } from "./context.ts";

interface Change {
  id: string;
  locale: string;
  message: string;
}

export function changesOnLeaving(
  context: CatalogContext,
  { syntax, variableReferencePattern }: SyntaxOptions,
): Change[] {
  const { catalog, library, origin } = context;
  const target = variableReferencePattern ? "delimiters" : (syntax?.name ?? "mf2");
  if (!library.changesOnLeaving || target === origin?.syntax.syntax?.name) return [];
  const changes: Change[] = [];
  for (const locale of catalog.locales) {
    for (const id of catalog.entriesIn(locale).keys()) {
      const one = idContextOf(context, id, locale);
      if (one.message)
        for (const message of library.changesOnLeaving(one, target)) changes.push({ id, locale, message });
    }
  }
  return changes;
}
