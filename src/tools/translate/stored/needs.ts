/** Which ids a locale should have, and what it has for them. */
import type { CatalogContext } from "../../check/context.ts";
import { isLeftToParent, isMarkedUnneeded, isPrivate } from "../../check/gaps.ts";
import { isPo } from "./forms.ts";
import { errorIn, messageIn, storedIn } from "./lookup.ts";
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
export function findNeeds(context: CatalogContext, locale: string): Need[] {
  const { catalog, origin } = context;
  if (locale === catalog.sourceLocale) return [];
  const ids = new Set<string>();
  for (const id of catalog.ids()) {
    const form = formOf(context, id);
    if (form) for (const sibling of formIds(context, form.stem, locale)) ids.add(sibling);
    else if (isWanted(context, id, locale)) ids.add(id);
  }
  const faulty = origin?.files.filter((file) => file.locale === locale && file.fault) ?? [];
  const isUnread = (id: string): boolean =>
    faulty.some(({ namespace }) => namespace === undefined || id.startsWith(`${namespace}.`));
  return Array.from(ids, (id): Need => {
    const state = stateOf(context, id, locale, isUnread(id));
    return isForPeople(context, id, locale) ? { id, state, isForPeople: true } : { id, state };
  });
}

function isWanted(context: CatalogContext, id: string, locale: string): boolean {
  const { sources, catalog } = context;
  if (isUnneeded(context, id, locale) || isPrivate(context, id, locale)) return false;
  if (sources.isNeeded(id, locale)) return true;
  // A language may have one text where the source has a plural map, or the reverse.
  const hasOwnShape = messageIn(context, id, locale) && !messageIn(context, id, catalog.sourceLocale);
  return hasOwnShape === true && sources.of(id).length > 0;
}

/** A locale whose file lacks the unit goes by the other files. */
function isUnneeded(context: CatalogContext, id: string, locale: string): boolean {
  const isMarked = (tag: string): boolean =>
    storedIn(context, id, tag)?.item.entries[0].absence === "unneeded";
  return storedIn(context, id, locale)
    ? isMarkedUnneeded(context, id, locale)
    : context.catalog.locales.some(isMarked);
}

function isForPeople(context: CatalogContext, id: string, locale: string): boolean {
  const [own, source] = [locale, context.catalog.sourceLocale].map(
    (tag) => storedIn(context, id, tag)?.item.entries[0],
  );
  return Boolean(own?.isForPeople || source?.isForPeople) || source?.absence === "unneeded";
}

function stateOf(context: CatalogContext, id: string, locale: string, isUnread: boolean): Need["state"] {
  const rules = (context.warningsIn(locale).get(id) ?? []).map(({ rule }) => rule);
  const needsReview = rules.includes("needs-review");
  if (messageIn(context, id, locale)) {
    if (errorIn(context, id, locale)) return "broken";
    return needsReview ? "needs-review" : "translated";
  }
  // An XLIFF target that is marked and does not count is empty, or a copy of its source.
  const stored = storedIn(context, id, locale);
  if (needsReview) return stored && isPo(stored.document) ? "needs-review" : "missing";
  if (isUnread || rules.length > 0) return "broken";
  return isLeftToParent(context, id, locale) ? "translated" : "missing";
}
