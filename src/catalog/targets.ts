/** Shares out a catalog's messages among the files that should hold them. */
import { MessageError } from "../ast/errors.ts";
import type { MessageBundle } from "../ast/nodes.ts";
import { canonicalLocale } from "../files/locale-names.ts";
import type { Addition, Leaf } from "../files/types.ts";
import type { Wanted } from "./changes.ts";
import { type Item, isMessageLeaf } from "./items.ts";
import { adapt, createLayout, type Place } from "./layout.ts";
import type { CatalogFile } from "./origin.ts";
import type { PathPattern } from "./path-pattern.ts";

/** Takes an error, with the file and the message that it is about. */
export type Report = (error: MessageError, file?: string, id?: string, locale?: string) => void;

export interface Opened {
  file: CatalogFile;
  leaves: Leaf[];
  items: Item[];
}

/** One locale and namespace. */
interface Target {
  locale: string;
  namespace: string | undefined;
  wanted: Map<string, Wanted>;
  /** Values that are no messages, for a new file. */
  extras: Addition[];
  existing?: Opened;
  /** The file that the catalog read for this locale and namespace. */
  counterpart?: Opened;
}

/**
 * @param existing The files that are at the destination now.
 * @param read The files that the catalog was read from.
 */
export function findTargets(
  bundles: MessageBundle[],
  locales: string[],
  existing: Opened[],
  read: Opened[],
  { hasNamespace }: PathPattern,
  { keepsSyntax, isHome }: { keepsSyntax: boolean; isHome: boolean },
  report: Report,
): Target[] {
  const targets = new Map<string, Target>();
  const targetOf = (locale: string, namespace: string | undefined): Target => {
    const key = JSON.stringify([locale, namespace]);
    if (!targets.has(key)) targets.set(key, { locale, namespace, wanted: new Map(), extras: [] });
    return targets.get(key) as Target;
  };
  for (const opened of existing) targetOf(opened.file.locale, opened.file.namespace).existing ??= opened;
  for (const opened of read) {
    if (hasNamespace === (opened.file.namespace !== undefined))
      targetOf(opened.file.locale, opened.file.namespace).counterpart = opened;
  }

  const known = new Map<string, Place>();
  const own = new Map(locales.map((locale) => [locale, new Map<string, { place: Place; item?: Item }>()]));
  for (const opened of [...existing, ...read]) {
    const { locale, namespace } = opened.file;
    const isRead = read.includes(opened);
    for (const item of opened.items) {
      const place = adapt({ namespace, path: item.path }, hasNamespace);
      if (!place) continue;
      if (!known.has(item.id)) known.set(item.id, place);
      const mine = own.get(locale);
      mine?.set(item.id, {
        place: mine.get(item.id)?.place ?? place,
        item: isRead ? item : undefined,
      });
    }
  }
  const layout = createLayout(known, hasNamespace);

  const ranks = new Map<string, number>();
  const canonical = new Map<string, string>();
  for (const [rank, { id, messages }] of bundles.entries()) {
    const general = layout(id);
    if (ranks.has(id) || !general) {
      const sentence = general
        ? "Two bundles have this id."
        : "The id needs a namespace before its first dot, as in common.title.";
      report(new MessageError("unrepresentable", sentence), undefined, id);
      continue;
    }
    ranks.set(id, rank);
    for (const { locale } of messages)
      if (!canonical.has(locale)) canonical.set(locale, canonicalLocale(locale));
    for (const locale of locales) {
      const { place = general, item } = own.get(locale)?.get(id) ?? {};
      const message = messages.find((message) => canonical.get(message.locale) === locale);
      const wasBlank = !isHome && item?.entries.some(({ value }) => value === "") === true;
      const blankFor = wasBlank ? (messages[0] ?? true) : undefined;
      targetOf(locale, place.namespace).wanted.set(id, {
        rank,
        path: place.path,
        message,
        blankFor,
        spelling: keepsSyntax ? item : undefined,
      });
    }
  }

  // A new file gets the values that are no messages from its locale's old file, or else the source's `$schema`.
  for (const { file, leaves, items } of read) {
    const idAt = new Map(
      items.flatMap(({ id, entries }) => entries.map((leaf): [Leaf, string] => [leaf, id])),
    );
    let rank = -1;
    for (const leaf of leaves) {
      if (isMessageLeaf(leaf)) rank = (ranks.get(idAt.get(leaf) as string) ?? Math.floor(rank)) + 0.99;
      const isSchema = leaf.path[0] === "$schema";
      const place = isMessageLeaf(leaf)
        ? undefined
        : adapt({ namespace: file.namespace, path: leaf.path }, hasNamespace);
      if (!place || (isSchema && place.namespace !== file.namespace)) continue;
      const newLocales =
        isSchema && file.locale === locales[0]
          ? locales.filter((locale) => !read.some((other) => other.file.locale === locale))
          : [];
      for (const locale of [file.locale, ...newLocales])
        targetOf(locale, place.namespace).extras.push({ path: place.path, value: leaf.value, rank });
    }
  }
  return [...targets.values()];
}
