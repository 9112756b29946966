/** A finding gets its line and column only when it is listed. */
import type { Diagnostic } from "../../project/types.ts";
import type { CatalogContext } from "./context.ts";
import type { Found } from "./finding.ts";
import { explainGap } from "./gaps.ts";
import { placeOf } from "./places.ts";

export function diagnosticOf(found: Found, context: CatalogContext): Diagnostic {
  const { rule, severity, message, id, locale } = found;
  const subject = { rule, severity, message, ...(id !== undefined && { id }), ...(locale && { locale }) };
  if (id === undefined || locale === undefined) return { ...subject, ...found.place };
  if (rule === "missing-translation") return { ...subject, ...explainGap(context, id, locale) };
  return { ...subject, ...placeOf(found, context.catalog.storedOf(id, locale)) };
}
