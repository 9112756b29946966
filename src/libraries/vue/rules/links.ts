import { literalIdOf } from "../../../ast/references.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import type { IdContext } from "../../rules.ts";
import { messageIn } from "./strings.ts";

/** Where a linked message gives no text, vue-i18n shows its key. */
export function* linksToNothing(context: IdContext): Generator<string> {
  const { message, locale, catalog } = context;
  const ids = new Set(message ? referencesOf(message).flatMap((link) => literalIdOf(link) ?? []) : []);
  for (const id of ids) {
    const isBlank = catalog.storedOf(id, locale)?.item.entries[0].value === "";
    const hasEmptyForm = messageIn(context, id, locale)?.variants.some(({ pattern }) => pattern.length === 0);
    if (isBlank || hasEmptyForm)
      yield `Where "${id}" is empty, the link to it showed that key, and no longer does.`;
  }
}
