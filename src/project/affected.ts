/** Which ids a change of a catalog's files affects: all whose findings or generated code may be other than before. */

import { idOf } from "../ast/entries.ts";
import { fingerprint } from "../ast/fingerprint.ts";
import { targetOf } from "../ast/references.ts";
import { getOrCreate } from "../meaning/maps.ts";
import { hasReferences } from "../meaning/references/find.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import type { Stored } from "./document.ts";
import { errorsOf, hasMessage, messageOf, outlineOf, referencesIn, storedOf } from "./entry.ts";
import { descriptionOf, type StringLeaf } from "./items.ts";
import { relatedForms } from "./sources.ts";

/** Both catalogs have the same settings and locales. */
export function findAffected(before: CatalogIndex, after: CatalogIndex): Set<string> {
  const { affected, haveIdsChanged } = findChanged(before, after, after.locales);
  // What a reference finds, and what is suggested in its place, also depends on which other messages there are.
  const affectsAll = haveIdsChanged || faultyPaths(before) !== faultyPaths(after);
  if (affected.size > 0 || affectsAll) addReferrers(affected, before, after, affectsAll);
  return affected;
}

/** A comparison opens a locale again. For more than these, working the results out anew is sooner done. */
const MOST_REOPENED = 2;

/**
 * The ids whose results so far may no longer hold. A locale that is closed has none, and neither has a reference that
 * was not parsed. Gives nothing where none should be kept.
 */
export function findOutdated(before: CatalogIndex, after: CatalogIndex): Set<string> | undefined {
  const opened = [...(before.origin?.opened ?? [])];
  const reopened = opened.filter(([locale, was]) => after.origin?.opened.get(locale) !== was);
  if (reopened.length > MOST_REOPENED) return undefined;
  const { affected } = findChanged(
    before,
    after,
    reopened.map(([locale]) => locale),
  );
  for (const [, { stored }] of opened) {
    for (const { item } of stored.values()) {
      const message = item.parsed?.message;
      if (message && hasReferences(message)) for (const id of relatedForms(item.id)) affected.add(id);
    }
  }
  return affected;
}

/** The ids that differ in some locales, with their plural forms. */
function findChanged(
  before: CatalogIndex,
  after: CatalogIndex,
  locales: readonly string[],
): { affected: Set<string>; haveIdsChanged: boolean } {
  const affected = new Set<string>();
  const stems = new Set<string>();
  let haveIdsChanged = false;
  for (const locale of locales) {
    const [was, is] = [before.entriesIn(locale), after.entriesIn(locale)];
    if (was === is) continue;
    const compare = (id: string): void => {
      const [old, fresh] = [storedOf(was.get(id)), storedOf(is.get(id))];
      if (old && fresh && saysTheSame(old, fresh)) return;
      if (locale === after.sourceLocale && !(old && fresh)) stems.add(id).add(stemOf(id));
      haveIdsChanged ||= !old || !fresh || hasMessage(old) !== hasMessage(fresh);
      for (const other of [...relatedForms(id), ...stringIds(old), ...stringIds(fresh)]) affected.add(other);
    };
    for (const id of is.keys()) compare(id);
    for (const id of was.keys()) if (!is.has(id)) compare(id);
  }
  // Whether a key looks like a plural form depends on the keys that differ from it in an ending.
  for (const id of stems.size > 0 ? after.entriesIn(after.sourceLocale).keys() : [])
    if (stems.has(stemOf(id))) affected.add(id);
  return { affected, haveIdsChanged };
}

const stemOf = (id: string): string => id.replace(/_[^_]*$/, "");

function faultyPaths({ origin, locales }: CatalogIndex): string {
  const documents = locales.flatMap((locale) => origin?.open(locale).documents ?? []);
  return documents.flatMap(({ file }) => (file.fault ? file.path : [])).join("\0");
}

function saysTheSame(old: Stored, fresh: Stored): boolean {
  const [a, b] = [old.item, fresh.item];
  const isSameLeaf = (leaf: StringLeaf, index: number): boolean => {
    const { path, value, syntax } = b.entries[index] as StringLeaf;
    const isSamePath = leaf.path.length === path.length && leaf.path.every((key, at) => key === path[at]);
    return leaf.value === value && leaf.syntax === syntax && isSamePath;
  };
  if (a.isGroup !== b.isGroup || a.entries.length !== b.entries.length || !a.entries.every(isSameLeaf))
    return false;
  if (old.document.file.path !== fresh.document.file.path || descriptionOf(a) !== descriptionOf(b))
    return false;
  // A file's header or another string may decide how these are read.
  const standsAlone = !a.isGroup && !fresh.document.reading.syntax.syntax?.settle;
  const isSimple = outlineOf(old) !== undefined && outlineOf(fresh) !== undefined;
  return standsAlone || isSimple || meaningOf(old) === meaningOf(fresh);
}

function meaningOf(stored: Stored): string {
  const message = messageOf(stored);
  return `${message && fingerprint(message)} ${errorsOf(stored).map(({ error }) => error.message)}`;
}

/** A reference may name one string of a group. */
function stringIds(stored: Stored | undefined): string[] {
  return stored?.item.entries.map(({ path }) => idOf(stored.document.file.namespace, path)) ?? [];
}

/** Adds the ids that show an affected one, at any depth. */
function addReferrers(
  affected: Set<string>,
  before: CatalogIndex,
  after: CatalogIndex,
  addsAll: boolean,
): void {
  const excerptIds = [before, after].map(({ origin }) => [...(origin?.excerpts().keys() ?? [])]);
  const [had = [], has = []] = excerptIds;
  const changedExcerpts =
    had.length === has.length && had.every((id, at) => id === has[at]) ? [] : excerptIds.flat();
  for (const id of changedExcerpts) affected.add(id);

  const byTarget = new Map<string, string[]>();
  for (const locale of after.locales) {
    for (const [id, entry] of after.entriesIn(locale)) {
      for (const { text, isPrefix } of referencesIn(entry).map(targetOf)) {
        const referrers = [...relatedForms(id), ...stringIds(storedOf(entry))];
        if (addsAll || isPrefix || changedExcerpts.length > 0)
          for (const other of referrers) affected.add(other);
        else getOrCreate(byTarget, text, () => []).push(...referrers);
      }
    }
  }
  // The loop also reaches the ids that it adds.
  for (const id of affected) for (const referrer of byTarget.get(id) ?? []) affected.add(referrer);
}
