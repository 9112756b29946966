/**
 * Finds what would show wrongly. A rule is a function from a context to findings. The general rules on messages are
 * listed in `messages.ts`, and `verdict.ts` says what a project makes of the findings.
 */

import { GENERAL_RULES } from "../../libraries/by-name.ts";
import { memoize } from "../../meaning/memoize.ts";
import { type CatalogIndex, indexCatalog } from "../../project/catalog-index.ts";
import { type Entry, hasMessage } from "../../project/entry.ts";
import type { LockedCatalog } from "../../project/lock/index.ts";
import { indexSources, isFormId } from "../../project/sources.ts";
import type { Catalog, Diagnostic } from "../../project/types.ts";
import { knownFunctions, type OwnFunctions } from "../../registry/signatures.ts";
import { type CatalogContext, type CatalogRule, createLookups, idContextOf } from "./context.ts";
import { diagnosticOf } from "./diagnostics.ts";
import { type Found, foundIn } from "./finding.ts";
import { withFixes } from "./fixes/index.ts";
import { checkEmptyCatalog, findGap, findStale } from "./gaps.ts";
import { checkMaxLength } from "./max-length.ts";
import { checkEntry, type Extent, mirrorsSource } from "./messages.ts";
import { checkOutdated } from "./outdated.ts";
import { fileWarnings, findWarnings } from "./warnings.ts";
import { findWrongSyntax } from "./wrong-syntax.ts";

const CATALOG_RULES: Record<Extent, CatalogRule[]> = {
  all: [checkEmptyCatalog, fileWarnings, checkOutdated, checkMaxLength],
  errors: [],
  conversion: [fileWarnings],
};

/**
 * Finds mistakes in a catalog's files and messages, and gaps in its translations.
 *
 * @param options `functions` has the names or the signatures of the app's own functions, which are unknown otherwise.
 * @example
 * checkCatalog(await readCatalog({ pathPattern: "messages/{locale}.json" }));
 * // [{ rule: "unknown-variable", severity: "error", id: "hello", locale: "de", line: 2, column: 20, … }]
 */
export function checkCatalog(catalog: Catalog, options: { functions?: OwnFunctions } = {}): Diagnostic[] {
  const context = createContext(indexCatalog(catalog), knownFunctions(options.functions));
  return findAll(context).map((found) => withFixes(diagnosticOf(found, context), found, context));
}

export function createContext(
  catalog: CatalogIndex,
  known = knownFunctions(),
  locked?: LockedCatalog,
): CatalogContext {
  const results = new Map<unknown, unknown>();
  const context: CatalogContext = {
    catalog,
    origin: catalog.origin,
    library: catalog.origin?.rulesOf(catalog.origin.syntax) ?? GENERAL_RULES,
    functions: known.ownNames,
    known,
    locked,
    sources: indexSources(catalog),
    warningsIn: memoize((locale) => findWarnings(locale, context)),
    lookups: createLookups((id, locale) => idContextOf(context, id, locale), catalog),
    once<Result>(compute: (context: CatalogContext) => Result) {
      if (!results.has(compute)) results.set(compute, compute(context));
      return results.get(compute) as Result;
    },
  };
  return context;
}

/** By id and locale. Findings point into their entry's strings, so they hold for that very entry. */
export type KeptFindings = Map<string, Map<string, { entry?: Entry; found: Found[] }>>;

interface Search {
  /** The default is all, with those that could not be read. */
  locales?: readonly string[];
  extent?: Extent;
  kept?: KeptFindings;
}

export function findAll(context: CatalogContext, search: Search = {}): Found[] {
  const { catalog, library } = context;
  const { locales = catalog.locales, extent = "all", kept } = search;
  const found = [findWrongSyntax(catalog) ?? [], catalog.diagnostics(locales).map(fromDiagnostic)].flat();
  for (const locale of locales) checkLocale(context, locale, { extent, kept }, found);
  for (const rule of [...(library.catalogRules ?? []), ...CATALOG_RULES[extent]]) {
    for (const finding of rule(context, locales)) found.push(foundIn(finding.id, finding.locale, finding));
  }
  const wanted = new Set([undefined, ...locales]);
  return search.locales ? found.filter(({ locale }) => wanted.has(locale)) : found;
}

function fromDiagnostic({ rule, severity, message, id, locale, ...place }: Diagnostic): Found {
  return { rule, severity, message, id, locale, place };
}

function checkLocale(
  context: CatalogContext,
  locale: string,
  { extent = "all", kept }: Search,
  found: Found[],
): void {
  const { sourceLocale, entriesIn } = context.catalog;
  const [sources, own] = [entriesIn(sourceLocale), entriesIn(locale)];
  const checkOnce = (id: string, entry: Entry): Found[] => {
    const known = kept?.get(id)?.get(locale);
    if (known && (known.entry ?? entry) === entry) return known.found;
    const found = checkEntry(context, id, locale, extent);
    kept?.set(id, (kept.get(id) ?? new Map()).set(locale, found.length > 0 ? { entry, found } : { found }));
    return found;
  };
  const checkOwn = (id: string, entry: Entry, source?: Entry): void => {
    if (!hasMessage(entry)) return;
    if (extent !== "errors" && !hasMessage(source)) found.push(...findStale(context, id, locale));
    found.push(...checkOnce(id, entry));
  };

  let shared = 0;
  for (const [id, source] of sources) {
    const entry = own.get(id);
    if (entry) shared++;
    if (entry && own !== sources && mirrorsSource(entry, source) && !isFormId(id)) continue;
    // A translation that has only some forms empty loses those in a conversion.
    const mindsGap = extent === "all" || (extent === "conversion" && hasMessage(entry));
    const gap = mindsGap && findGap(context, id, locale);
    if (gap) found.push(gap);
    if (entry) checkOwn(id, entry, source);
  }
  for (const [id, entry] of shared < own.size ? own : []) if (!sources.has(id)) checkOwn(id, entry);
}
