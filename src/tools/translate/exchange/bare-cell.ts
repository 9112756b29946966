/** Most strings are text, with bare placeholders at most. Their cells take no tree and no draft. */
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import { isEdited, outlineOf } from "../../../project/entry.ts";
import { syntaxOfString } from "../../../project/items.ts";
import { PLAIN, simpleFormsOf } from "../../../project/outline.ts";
import { isFormId } from "../../../project/sources.ts";

/** What a cell may spell otherwise than the string does. */
const ESCAPED = /[\\{}]/;
const NAME = /[A-Za-z]\w*/;

/** Empty where there is no translation. Gives nothing for a string that is anything more, such as one with tags. */
export function bareCellOf(catalog: CatalogIndex, id: string, locale: string): string | undefined {
  if (isFormId(id)) return undefined;
  const entry = catalog.entriesIn(locale).get(id);
  if (!entry) return "";
  const outline = outlineOf(entry);
  if (outline === undefined || isEdited(entry)) return undefined;
  const [{ value, syntax, unreviewed }] = entry.item.entries;
  if (unreviewed) return undefined;
  if (outline === PLAIN) return ESCAPED.test(value) ? undefined : value;

  const parts = simpleFormsOf(syntaxOfString(entry.document, syntax))?.parts;
  if (!parts || ESCAPED.test(value.replace(parts, ""))) return undefined;
  let isBare = true;
  const cell = value.replace(parts, (part: string, opened: unknown) => {
    const name = NAME.exec(part)?.[0];
    isBare &&= name !== undefined && typeof opened !== "string";
    return `{$${name}}`;
  });
  return isBare ? cell : undefined;
}
