/** What shows differently once a catalog leaves its library, though nothing in it is a mistake. */
import type { SyntaxOptions } from "../../ast/syntax.ts";
import type { Catalog } from "../../project/types.ts";
import { createContext, eachId } from "./index.ts";

export interface Change {
  id: string;
  locale: string;
  message: string;
}

export function changesOnLeaving(
  catalog: Catalog,
  { syntax, variableReferencePattern }: SyntaxOptions,
): Change[] {
  const context = createContext(catalog);
  const { library, origin } = context;
  const target = variableReferencePattern ? "delimiters" : (syntax?.name ?? "mf2");
  if (!library.changesOnLeaving || target === origin?.syntax.syntax?.name) return [];
  const changes: Change[] = [];
  for (const one of eachId(context)) {
    const { id, locale } = one;
    if (one.message)
      for (const message of library.changesOnLeaving(one, target)) changes.push({ id, locale, message });
  }
  return changes;
}
