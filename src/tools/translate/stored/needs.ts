/** Which ids a locale should have, and what it has for them. */
import { errorsOf, hasMessage, storedOf } from "../../../project/entry.ts";
import type { CatalogContext } from "../../check/context.ts";
import { isLeftToParent, isMarkedUnneeded, isPrivate } from "../../check/gaps.ts";
import { formIds, formOf } from "./plural-maps.ts";

export interface Need {
  id: string;
  /**
   * Only `missing` is a gap that a machine may fill. The others are someone's work:
   *
   * - `translated`: also what a regional locale leaves to its parent.
   * - `needs-review`: fuzzy, or marked for review. The catalog has no message for a fuzzy one.
   * - `broken`: it has a syntax error, is no text, or would be in a file that cannot be read.
   */
  state: "missing" | "translated" | "needs-review" | "broken";
  /** Set where no machine is to write it, whatever its state. */
  isForPeople?: true;
}

/** Leaves out private terms, excerpts, stale ids, empty sources, and what a file marks as not to be translated. */
export function neededIds(context: CatalogContext, locale: string): Set<string> {
  const ids = new Set<string>();
  for (const id of locale === context.catalog.sourceLocale ? [] : context.catalog.ids()) {
    const form = formOf(context, id);
    if (form) for (const sibling of formIds(context, form.stem, locale)) ids.add(sibling);
    else if (isWanted(context, id, locale)) ids.add(id);
  }
  return ids;
}

/** Gives nothing for an id that is not among `neededIds`. */
export function needOf(context: CatalogContext, id: string, locale: string): Need | undefined {
  const form = formOf(context, id);
  const isNeeded = form ? formIds(context, form.stem, locale).includes(id) : isWanted(context, id, locale);
  if (!isNeeded || locale === context.catalog.sourceLocale) return undefined;
  const state = stateOf(context, id, locale);
  return isForPeople(context, id, locale) ? { id, state, isForPeople: true } : { id, state };
}

function isWanted(context: CatalogContext, id: string, locale: string): boolean {
  const { sources, catalog } = context;
  if (isUnneeded(context, id, locale) || isPrivate(context, id, locale)) return false;
  if (sources.isNeeded(id, locale)) return true;
  // A language may have one text where the source has a plural map, or the reverse.
  return catalog.has(id, locale) && !catalog.has(id, catalog.sourceLocale) && sources.of(id).length > 0;
}

/** A locale whose file lacks the unit goes by the other files. */
function isUnneeded(context: CatalogContext, id: string, locale: string): boolean {
  const { storedOf, locales } = context.catalog;
  const isMarked = (tag: string): boolean => storedOf(id, tag)?.item.entries[0].absence === "unneeded";
  return storedOf(id, locale) ? isMarkedUnneeded(context, id, locale) : locales.some(isMarked);
}

function isForPeople({ catalog }: CatalogContext, id: string, locale: string): boolean {
  const [own, source] = [locale, catalog.sourceLocale].map(
    (tag) => catalog.storedOf(id, tag)?.item.entries[0],
  );
  return Boolean(own?.isForPeople || source?.isForPeople) || source?.absence === "unneeded";
}

function stateOf(context: CatalogContext, id: string, locale: string): Need["state"] {
  const entry = context.catalog.entriesIn(locale).get(id);
  const warnings = context.warningsIn(locale).get(id) ?? [];
  const needsReview = warnings.some(({ rule }) => rule === "needs-review");
  if (entry && hasMessage(entry)) {
    if (errorsOf(entry).length > 0) return "broken";
    return needsReview ? "needs-review" : "translated";
  }
  // What is marked and holds back no text is empty, or a copy of its source.
  if (needsReview)
    return storedOf(entry)?.item.entries[0].unreviewed === undefined ? "missing" : "needs-review";
  if (warnings.length > 0 || isInUnreadFile(context, id, locale)) return "broken";
  return isLeftToParent(context, id, locale) ? "translated" : "missing";
}

function isInUnreadFile({ origin }: CatalogContext, id: string, locale: string): boolean {
  return (origin?.open(locale).documents ?? []).some(
    ({ file: { fault, namespace } }) => fault && (namespace === undefined || id.startsWith(`${namespace}.`)),
  );
}
