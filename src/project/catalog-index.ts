/** A catalog as the tools look things up in it. Each part is worked out when it is first asked for, and only once. */

import { defaultsOf } from "../ast/defaults.ts";
import type { LocalizedMessage, MessageBundle } from "../ast/nodes.ts";
import { languageOf } from "../files/locale-names.ts";
import { groupBy } from "../meaning/maps.ts";
import { memoize, once } from "../meaning/memoize.ts";
import { servingLocales } from "../registry/serving-locales.ts";
import type { Stored } from "./document.ts";
import { type Entry, hasMessage, isStoredIn, messageOf, storedOf } from "./entry.ts";
import { descriptionOf, syntaxOfString } from "./items.ts";
import { ORIGIN, type Origin, originOf } from "./origin.ts";
import type { Catalog, Diagnostic } from "./types.ts";

type Notes = Omit<MessageBundle, "id" | "messages">;

interface Contents {
  sourceLocale: string;
  /** Canonical tags, the source locale first. */
  locales: readonly string[];
  /** Absent for a catalog that was made in memory. */
  origin: Origin | undefined;
  /** By id. An excerpt is no entry, since its string belongs to another message. */
  entriesIn(locale: string): ReadonlyMap<string, Entry>;
  /** Those of all locales and of the excerpts, in the source locale's order. */
  ids(): ReadonlySet<string>;
  bundleOf(id: string): MessageBundle | undefined;
  /** What its bundle has besides messages. It makes no tree. */
  notesOn(id: string): Notes;
  /** What went wrong with files. With a list, it need not tell of the other locales. */
  diagnostics(locales?: readonly string[]): Diagnostic[];
}

export interface CatalogIndex extends Contents {
  /** The catalog's locales that have a locale's language. */
  relativesOf(locale: string): readonly string[];
  /** An id's messages that serve a locale or the source. It gives none for an id that the source lacks. */
  nearestOf(id: string, locale: string): LocalizedMessage[];
  /** It makes no tree. */
  has(id: string, locale: string): boolean;
  messageOf(id: string, locale: string): LocalizedMessage | undefined;
  storedOf(id: string, locale: string): Stored | undefined;
  /** The same as plain data, with every tree made. The trees are shared with the index, so they are never changed. */
  view(): Catalog;
}

function withLookups(contents: Contents, view: () => Catalog): CatalogIndex {
  const { entriesIn, locales, sourceLocale } = contents;
  const nearestTo = memoize((locale) => {
    const serving = [locale, sourceLocale].flatMap((tag) => [tag, ...servingLocales(tag, [...locales])]);
    return locales.filter((tag) => serving.includes(tag));
  });
  const byLanguage = groupBy(locales, languageOf);
  return {
    ...contents,
    relativesOf: (locale) => byLanguage.get(languageOf(locale)) ?? [],
    nearestOf: (id, locale) =>
      hasMessage(entriesIn(sourceLocale).get(id))
        ? nearestTo(locale).flatMap((tag) => messageOf(entriesIn(tag).get(id)) ?? [])
        : [],
    has: (id, locale) => hasMessage(entriesIn(locale).get(id)),
    messageOf: (id, locale) => messageOf(entriesIn(locale).get(id)),
    storedOf: (id, locale) => storedOf(entriesIn(locale).get(id)),
    view,
  };
}

/** The catalog that some files hold. */
export function indexFiles(
  origin: Origin,
  locales: readonly string[],
  diagnostics: Contents["diagnostics"],
): CatalogIndex {
  const { sourceLocale } = origin;
  const entriesIn = (locale: string): ReadonlyMap<string, Stored> => origin.open(locale).stored;
  const ids = once(() => {
    const all = new Set<string>();
    for (const locale of locales) for (const id of entriesIn(locale).keys()) all.add(id);
    for (const id of origin.excerpts().keys()) all.add(id);
    return all;
  });
  const bundleOf = memoize((id): MessageBundle | undefined => {
    const excerpts = origin.excerpts().get(id);
    const messages: LocalizedMessage[] = [];
    let first: Stored | undefined;
    for (const locale of locales) {
      const stored = entriesIn(locale).get(id);
      const message = messageOf(stored) ?? excerpts?.get(locale)?.message;
      if (message) messages.push(message);
      first ??= stored;
    }
    return first || messages.length > 0 ? { id, messages, ...(first && notesIn(first)) } : undefined;
  });
  const notesOn = (id: string): Notes => {
    const first = entriesIn(locales.find((locale) => entriesIn(locale).has(id)) ?? sourceLocale).get(id);
    return first ? notesIn(first) : {};
  };
  const view = once(() => {
    const bundles = Array.from(ids(), (id) => bundleOf(id) as MessageBundle);
    return { sourceLocale, locales: [...locales], bundles, diagnostics: diagnostics(), [ORIGIN]: origin };
  });
  return withLookups({ sourceLocale, locales, origin, entriesIn, ids, bundleOf, notesOn, diagnostics }, view);
}

function notesIn({ item, document }: Stored): Notes {
  const isSource = document.side !== "translation";
  const description = isSource && descriptionOf(item);
  const { absence, isForPeople, syntax } = item.entries[0];
  const doNotTranslate = isSource && (isForPeople || absence === "unneeded");
  return {
    ...(description && { description }),
    ...(doNotTranslate && { doNotTranslate }),
    ...defaultsOf(syntaxOfString(document, syntax).syntax),
    ...document.defaults,
  };
}

/** The catalog that some bundles hold. A message that is still as its file has it is that file's entry. */
export function indexCatalog(catalog: Catalog): CatalogIndex {
  const { sourceLocale, locales, bundles } = catalog;
  const origin = originOf(catalog);
  const byId = new Map(bundles.map((bundle) => [bundle.id, bundle]));
  const byLocale = once(() => messagesByLocale(bundles));
  const entriesIn = memoize((locale) => {
    const messages = byLocale().get(locale);
    const inFiles = origin?.open(locale).stored;
    const entries = new Map<string, Entry>();
    for (const id of byId.keys()) {
      const [edited, stored] = [messages?.get(id), inFiles?.get(id)];
      if (!(edited || stored) || origin?.excerpts().get(id)?.has(locale)) continue;
      entries.set(id, stored && isStoredIn(edited, stored) ? stored : { edited, stored });
    }
    return entries;
  });
  const ids = once(() => new Set(byId.keys()));
  const bundleOf: Contents["bundleOf"] = (id) => byId.get(id);
  const notesOn = (id: string): Notes => bundleOf(id) ?? {};
  const diagnostics = (): Diagnostic[] => catalog.diagnostics;
  return withLookups(
    { sourceLocale, locales, origin, entriesIn, ids, bundleOf, notesOn, diagnostics },
    () => catalog,
  );
}

/** By locale and id. Of two messages for one locale, the first counts. */
function messagesByLocale(bundles: MessageBundle[]): Map<string, Map<string, LocalizedMessage>> {
  const byLocale = new Map<string, Map<string, LocalizedMessage>>();
  for (const { id, messages } of bundles) {
    for (const message of messages) {
      const byId = byLocale.get(message.locale) ?? new Map<string, LocalizedMessage>();
      if (!byId.has(id)) byLocale.set(message.locale, byId.set(id, message));
    }
  }
  return byLocale;
}

/** Whether some locale has a message for an id. It makes no tree. */
export function hasAnyMessage({ locales, has, origin }: CatalogIndex, id: string): boolean {
  return locales.some((locale) => has(id, locale)) || origin?.excerpts().has(id) === true;
}
