/** What a catalog has for one id in one locale. */
import type { Message } from "../../../ast/nodes.ts";
import type { Stored } from "../../../project/document.ts";
import type { CatalogContext, IdContext } from "../../check/context.ts";
import { errorsOf } from "../../check/errors.ts";
import { libraryOf } from "../../check/libraries/index.ts";

export function messageIn({ bundles }: CatalogContext, id: string, locale: string): Message | undefined {
  return bundles.get(id)?.messages.find((message) => message.locale === locale);
}

export function storedIn({ storedItems }: CatalogContext, id: string, locale: string): Stored | undefined {
  return storedItems.get(locale)?.get(id);
}

/** A message that is in no file yet goes beside its source, and has that file's syntax. */
export function idContextOf(context: CatalogContext, id: string, locale: string): IdContext {
  const stored = storedIn(context, id, locale);
  const model =
    context.origin?.syntaxByFormat && (stored ?? storedIn(context, id, context.catalog.sourceLocale));
  const library = model ? libraryOf(model.document.reading.syntax) : context.library;
  return { ...context, id, locale, message: messageIn(context, id, locale), stored, library };
}

/**
 * A source is asked about for every locale, and finding its errors means parsing it again. They are kept by document,
 * since a weak entry for each message slows the garbage collector down.
 */
const knownErrors = new WeakMap<object, Map<Message, string | undefined>>();

export function errorIn(context: CatalogContext, id: string, locale: string): string | undefined {
  const message = messageIn(context, id, locale);
  if (!message) return undefined;
  const stored = storedIn(context, id, locale);
  const owner = stored?.document ?? context;
  const known = knownErrors.get(owner) ?? new Map<Message, string | undefined>();
  if (!known.has(message))
    knownErrors.set(owner, known.set(message, errorsOf(message, stored)[0]?.error.message));
  return known.get(message);
}
