/** The plural forms that a syntax or a file has room for. Most have the language's own. */
import type { Message } from "../../../ast/nodes.ts";
import type { Forms } from "../../../libraries/forms.ts";
import { contextOf, type Stored } from "../../../project/document.ts";
import type { CatalogFile } from "../../../project/file.ts";
import type { CatalogContext } from "../../check/context.ts";

export function formsFor(
  context: CatalogContext,
  id: string,
  locale: string,
  source: Message,
): Forms | undefined {
  const { catalog, origin } = context;
  const stored = catalog.storedOf(id, locale) ?? catalog.storedOf(id, catalog.sourceLocale);
  const ofFile = stored && formsOfFile(context, stored, locale);
  const options = stored?.document.reading.syntax ?? origin?.syntax ?? {};
  return ofFile ?? origin?.rulesOf(options).formsFor?.(options.syntax?.settings ?? {}, locale, source);
}

/** A file is parsed for its forms once. */
const knownForms = (): Map<CatalogFile, Forms> => new Map();

/** Takes the id as the locale stores it, or else as the source does. */
function formsOfFile(context: CatalogContext, { document, item }: Stored, locale: string): Forms | undefined {
  const { namespace, entry, format } = document.file;
  const [leaf] = item.entries;
  if (!format.pluralForms?.holdsPlural(leaf)) return undefined;
  const file = context.origin?.files.find(
    (file) => file.locale === locale && file.namespace === namespace && file.entry.family === entry.family,
  );
  if (!file || file.fault) return format.pluralForms.ofNewFile(locale);
  const known = context.once(knownForms);
  if (!known.has(file))
    known.set(
      file,
      format.pluralForms.ofFile(file.text, contextOf({ ...document, file, side: "translation" }), leaf),
    );
  return known.get(file);
}
