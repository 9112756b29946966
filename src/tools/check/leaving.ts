/** What shows differently once a catalog leaves its library, though nothing in it is a mistake. */
import type { SyntaxOptions } from "../../ast/syntax.ts";
import { type CatalogContext, idContextOf } from "./context.ts";

interface Change {
  id: string;
  locale: string;
  message: string;
  /** Set where every call shows another text. */
  isLoss: boolean;
}

export function changesOnLeaving(
  context: CatalogContext,
  { syntax, variableReferencePattern }: SyntaxOptions,
): Change[] {
  const { catalog, library, origin } = context;
  const target = variableReferencePattern ? "delimiters" : (syntax?.name ?? "mf2");
  if (target === origin?.syntax.syntax?.name) return [];
  const changes: Change[] = [];
  for (const locale of catalog.locales) {
    for (const id of catalog.entriesIn(locale).keys()) {
      const one = idContextOf(context, id, locale);
      if (!one.message) continue;
      const { unsupported } = one.message;
      const messages = unsupported
        ? [`mf2kit cannot follow ${unsupported}, so the converted message shows another text.`]
        : (library.changesOnLeaving?.(one, target) ?? []);
      for (const message of messages) changes.push({ id, locale, message, isLoss: Boolean(unsupported) });
    }
  }
  return changes;
}
