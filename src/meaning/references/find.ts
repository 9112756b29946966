/** Finds references in messages, and the messages that they show. */

import type {
  BundleDefaults,
  Declaration,
  LocalizedMessage,
  Message,
  MessageBundle,
} from "../../ast/nodes.ts";
import { declaredExpression } from "../../ast/pattern.ts";
import { isReference, REFERENCE, type Reference } from "../../ast/references.ts";
import { findInvalidities } from "../../ast/validity.ts";
import { rank } from "../../format/rank.ts";
import { memoize, once } from "../memoize.ts";

/** Gives the message that an id shows in one locale. */
export type Lookup = (id: string) => LocalizedMessage | undefined;

/** A catalog's bundles, as references see them. */
export interface Library {
  bundles: readonly MessageBundle[];
  sourceLocale: string;
}

/** The same, for a catalog that finds a bundle by its id and so need not make them all. */
export interface IndexedLibrary {
  bundleOf(id: string): MessageBundle | undefined;
  /** Those of its messages that serve a locale or the source. With this, the other locales need not be opened. */
  nearestOf?(id: string, locale: string): LocalizedMessage[];
  /** Has the defaults of its bundle, and makes no tree. */
  notesOn?(id: string): BundleDefaults;
  sourceLocale: string;
}

/** Those of the declarations, and then those of the patterns. */
export function referencesOf({ declarations, variants }: Message): Reference[] {
  const references: Reference[] = [];
  for (const declaration of declarations) {
    if (declaration.type === "local-variable") {
      if (isReference(declaration.value)) references.push(declaration.value);
    } else if (declaration.annotation) {
      const expression = declaredExpression(declaration);
      if (isReference(expression)) references.push(expression);
    }
  }
  for (const { pattern } of variants)
    for (const node of pattern) if (isReference(node)) references.push(node);
  return references;
}

export function hasReferences({ declarations, variants }: Message): boolean {
  const declaresOne = (declaration: Declaration): boolean =>
    (declaration.type === "local-variable" ? declaration.value : declaration).annotation?.name === REFERENCE;
  return variants.some(({ pattern }) => pattern.some(isReference)) || declarations.some(declaresOne);
}

/** The runtime's choice, where the source locale is the fallback. */
export function chooseMessage(
  messages: LocalizedMessage[],
  locale: string,
  sourceLocale: string,
): LocalizedMessage | undefined {
  const isValid = (message: Message): boolean => findInvalidities(message).length === 0;
  return (
    messages.find((message) => message.locale === locale && isValid(message)) ??
    rank(messages, [locale, sourceLocale]).find(isValid)
  );
}

export function indexLibrary(library: Library | IndexedLibrary): IndexedLibrary {
  if ("bundleOf" in library) return library;
  const byId = once(() => new Map(library.bundles.map((bundle) => [bundle.id, bundle])));
  return { bundleOf: (id) => byId().get(id), sourceLocale: library.sourceLocale };
}

/** Gives each locale's look-up. Nothing is indexed until an id is asked for. */
export function createLookups(library: Library | IndexedLibrary): (locale: string) => Lookup {
  const { bundleOf, nearestOf, sourceLocale } = indexLibrary(library);
  return memoize((locale) => {
    const choose = (messages: LocalizedMessage[] = []): LocalizedMessage | undefined =>
      chooseMessage(messages, locale, sourceLocale);
    return memoize((id) => choose(nearestOf?.(id, locale)) ?? choose(bundleOf(id)?.messages));
  });
}
