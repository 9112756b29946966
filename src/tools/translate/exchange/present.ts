/** The catalog as it is now. An export shows it, and an import compares with it. */

import { textNode } from "../../../ast/pattern.ts";
import { mf2 } from "../../../libraries/mf2/index.ts";
import { once } from "../../../meaning/memoize.ts";
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import type { Stored } from "../../../project/document.ts";
import { formerIdOf, storedOf } from "../../../project/entry.ts";
import { withoutSelecting } from "../../../project/lock/fingerprint.ts";
import { compareWithLock, type Lock } from "../../../project/lock/index.ts";
import { serializePattern } from "../../../serialize/serialize.ts";
import { createContext } from "../../check/index.ts";
import type { Draft } from "../segments/index.ts";
import { descriptionIn, draftIn } from "../stored/draft.ts";
import { type Need, neededIds, needOf } from "../stored/needs.ts";
import { bareCellOf } from "./bare-cell.ts";
import { digestOf } from "./stamp.ts";

export interface Present {
  sourceLocale: string;
  /** The source locale first. */
  locales: readonly string[];
  hasId(id: string): boolean;
  /** The id of the message that an older sheet knows by another. */
  idAfter(formerId: string): string | undefined;
  /** The ids that a locale should have, in the source's order. */
  neededIds(locale: string): ReadonlySet<string>;
  /** Gives nothing for any other id. */
  stateOf(id: string, locale: string): Need["state"] | undefined;
  /** Unlike the catalog, it has the text of a fuzzy translation. */
  draftOf(id: string, locale: string): Draft;
  /** A message's one cell, where that takes no draft. */
  bareCellOf(id: string, locale: string): string | undefined;
  /** A message's strings and their file. */
  storedIn(id: string, locale: string): Stored | undefined;
  /** It changes with the source's meaning, and not with its syntax. */
  sourceDigestOf(id: string): string | undefined;
  reviewOf(id: string, locale: string): Review | undefined;
  descriptionOf(id: string): string | undefined;
  /** Whether `<b>` in a text stays text, since the syntax escapes it or has other markup. */
  keepsHtmlAsText: boolean;
}

/** Why a translation needs a look. A `fuzzy` one is not in use, and a `marked` one is. */
export type Review = "fuzzy" | "marked" | "outdated";

export function presentOf(catalog: CatalogIndex, lock: Lock | undefined): Present {
  const { sourceLocale, locales } = catalog;
  const context = createContext(catalog);
  const locked = compareWithLock(catalog, lock ?? new Map());
  const renamed = once(
    () =>
      new Map(
        Array.from(catalog.entriesIn(sourceLocale), ([id, entry]) => [formerIdOf(storedOf(entry)), id]),
      ),
  );
  const stateOf: Present["stateOf"] = (id, locale) => needOf(context, id, locale)?.state;

  return {
    sourceLocale,
    locales,
    stateOf,
    neededIds: (locale) => neededIds(context, locale),
    hasId: (id) => catalog.has(id, sourceLocale) || context.sources.of(id).length > 0,
    descriptionOf: (id) => descriptionIn(catalog, id),
    keepsHtmlAsText: keepsHtmlAsText(catalog),
    idAfter: (formerId) => renamed().get(formerId),
    draftOf: (id, locale) => draftIn(context, id, locale, false),
    bareCellOf: (id, locale) => bareCellOf(catalog, id, locale),
    storedIn: catalog.storedOf,
    sourceDigestOf(id) {
      const fingerprint = locked.sourceOf(id);
      return fingerprint && digestOf(withoutSelecting(fingerprint));
    },
    reviewOf(id, locale) {
      if (context.warningsIn(locale).has(id) && stateOf(id, locale) === "needs-review")
        return catalog.has(id, locale) ? "marked" : "fuzzy";
      return locked.isOutdated(id, locale) ? "outdated" : undefined;
    },
  };
}

function keepsHtmlAsText({ origin }: CatalogIndex): boolean {
  const syntaxes = origin ? [origin.syntax, ...(origin.syntaxByFormat?.values() ?? [])] : [];
  return syntaxes.every((options) => {
    const isMf2 = (options.syntax ?? mf2).name === mf2.name && !options.variableReferencePattern;
    return isMf2 || serializePattern([textNode("<b>")], { ...options, onError() {} }) !== "<b>";
  });
}
