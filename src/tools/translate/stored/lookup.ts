/** What a catalog has for one id in one locale. */
import type { Message } from "../../../ast/nodes.ts";
import type { Stored } from "../../../project/document.ts";
import { errorsOf } from "../../../project/entry.ts";
import type { CatalogContext } from "../../check/context.ts";

export function messageIn({ catalog }: CatalogContext, id: string, locale: string): Message | undefined {
  return catalog.messageOf(id, locale);
}

export function storedIn({ catalog }: CatalogContext, id: string, locale: string): Stored | undefined {
  return catalog.storedOf(id, locale);
}

export function errorIn({ catalog }: CatalogContext, id: string, locale: string): string | undefined {
  const entry = catalog.entriesIn(locale).get(id);
  return entry && errorsOf(entry)[0]?.error.message;
}
