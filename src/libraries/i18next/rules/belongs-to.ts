import type { IdContext } from "../../rules.ts";
import { ordinalMark, pluralSuffixOf } from "../keys.ts";
import { isContextOfSource } from "./contexts.ts";
import { dialectIn } from "./strings.ts";

/** A form or a context may be read as a message of its own, and i18next still finds it by its stem. */
export function belongsTo(context: IdContext, owner: string, passed: ReadonlySet<string>): boolean {
  const { id, catalog } = context;
  const dialect = dialectIn(context);
  if ([owner + ordinalMark(dialect), `${owner}_interval`].includes(id)) return true;
  const suffix = pluralSuffixOf(id, dialect, 4) || pluralSuffixOf(id, dialect, 3);
  const row = id.slice(0, id.length - suffix.length);
  // In the source locale, `step_1` beside `step` is most likely a plain key.
  if (row === owner) return passed.has("count") || !catalog.storedOf(id, catalog.sourceLocale);
  const { contextSeparator } = dialect;
  if (!row.startsWith(owner + contextSeparator) || row.includes(".", owner.length + 1)) return false;
  const isOneWord = row.lastIndexOf(contextSeparator) === owner.length;
  return passed.has("context") || (isOneWord && isContextOfSource({ ...context, id: row }));
}
