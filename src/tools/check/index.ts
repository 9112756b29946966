/**
 * Finds what would show wrongly. A rule is a function from a context to findings. The general rules are listed here,
 * each library's own in `libraries/`, and all their names in `severities.ts`.
 */
import type { Message } from "../../ast/nodes.ts";
import { documentsOf } from "../../project/document.ts";
import { originOf } from "../../project/origin.ts";
import type { Catalog, Diagnostic } from "../../project/types.ts";
import type { CatalogContext, CatalogRule, IdContext, MessageContext, MessageRule } from "./context.ts";
import { errorsOf } from "./errors.ts";
import type { CatalogFinding, Finding } from "./finding.ts";
import { checkFunctions } from "./functions.ts";
import { checkEmptyCatalog, checkGaps } from "./gaps.ts";
import { withIdentity } from "./identity.ts";
import { libraryOf } from "./libraries/index.ts";
import type { LockedCatalog } from "./lock/index.ts";
import { checkOutdated } from "./lock/outdated.ts";
import { checkBalance, checkMarkup } from "./markup.ts";
import { checkLiterals } from "./placeholders.ts";
import { indexItems, placeOf } from "./places.ts";
import { checkKeys, checkMissingCategories, checkUnusedCategories } from "./plurals.ts";
import { withReferencedParts } from "./referenced-parts.ts";
import { checkReferences } from "./references.ts";
import { SEVERITIES } from "./severities.ts";
import { indexSources } from "./sources.ts";
import { checkTypes, checkUnknownVariables, checkVariables } from "./variables.ts";
import { fileWarnings, indexWarnings } from "./warnings.ts";
import { findWrongSyntax } from "./wrong-syntax.ts";

const MESSAGE_RULES: MessageRule[] = [
  checkLiterals,
  withReferencedParts(checkVariables),
  withReferencedParts(checkTypes),
  checkBalance,
  withReferencedParts(checkMarkup),
  checkKeys,
  checkUnusedCategories,
  checkMissingCategories,
  checkFunctions,
  checkReferences,
];

/** The part of those that can find an error. */
const ERROR_RULES: MessageRule[] = [
  withReferencedParts(checkUnknownVariables),
  checkFunctions,
  checkReferences,
];

const CATALOG_RULES: CatalogRule[] = [checkEmptyCatalog, fileWarnings, checkOutdated];

/** From one rule, in one message. Placing a finding takes time in step with the message. */
const MAX_FINDINGS = 20;

/**
 * Finds mistakes in a catalog's files and messages, and gaps in its translations.
 *
 * @param options `functions` names the app's own functions, which are unknown otherwise.
 * @example
 * checkCatalog(await readCatalog({ pathPattern: "messages/{locale}.json" }));
 * // [{ rule: "unknown-variable", severity: "error", id: "hello", locale: "de", line: 2, column: 20, … }]
 */
export function checkCatalog(
  catalog: Catalog,
  options: { functions?: readonly string[] } = {},
): Diagnostic[] {
  return runRules(createContext(catalog, options.functions), "all");
}

/** With a lock, it also finds outdated translations. */
export function checkLockedCatalog(
  catalog: Catalog,
  locked: LockedCatalog | undefined,
  functions?: readonly string[],
): Diagnostic[] {
  return runRules({ ...createContext(catalog, functions), locked }, "all");
}

/** The errors among the findings of `checkCatalog`, and a wrong syntax. It spends no time on warnings. */
export function findErrors(catalog: Catalog, options: { functions?: readonly string[] } = {}): Diagnostic[] {
  return runRules(createContext(catalog, options.functions), "errors").filter(
    ({ severity, rule }) => severity === "error" || rule === "wrong-syntax",
  );
}

/** With "errors", what can only give warnings may be left out. */
type Extent = "all" | "errors";

function runRules(context: CatalogContext, extent: Extent): Diagnostic[] {
  const { catalog } = context;
  const wrongSyntax = findWrongSyntax(catalog, context.storedItems.get(catalog.sourceLocale)?.values());
  return [
    ...(wrongSyntax ? [wrongSyntax] : []),
    ...catalog.diagnostics,
    ...checkEachMessage(context, extent),
    ...runCatalogRules(context),
  ];
}

export function createContext(catalog: Catalog, functions: readonly string[] = []): CatalogContext {
  const origin = originOf(catalog);
  const documents = origin ? [...documentsOf(origin.files, origin)] : [];
  return {
    catalog,
    origin,
    library: libraryOf(origin?.syntax),
    functions,
    bundles: new Map(catalog.bundles.map((bundle) => [bundle.id, bundle])),
    storedItems: indexItems(documents),
    warnings: indexWarnings(documents),
    sources: indexSources(catalog),
  };
}

export function* checkEachMessage(
  catalogContext: CatalogContext,
  extent: Extent,
  ids: Iterable<IdContext> = eachId(catalogContext),
): Generator<Diagnostic> {
  const { sourceLocale } = catalogContext.catalog;
  const rules = extent === "all" ? MESSAGE_RULES : ERROR_RULES;
  const brokenSources = new Set<string>();
  for (const context of ids) {
    const { id, locale, message, stored, sources } = context;
    if (extent === "all")
      for (const finding of checkGaps(context)) yield diagnosticOf({ id, locale, ...finding }, context);
    if (!message) continue;

    const errors = errorsOf(message, stored);
    for (const { error, span } of errors) {
      const place = placeOf({ span }, stored);
      yield withIdentity(
        { rule: error.type, severity: "error", message: error.message, id, locale, ...place },
        { span },
        stored,
      );
    }
    // What a broken message lacks says nothing new, and neither does a comparison with one.
    if (errors.length > 0) {
      if (locale === sourceLocale) brokenSources.add(id);
      continue;
    }
    if (extent === "errors" && isPlainText(message)) continue;
    const sourceMessages = locale === sourceLocale || brokenSources.has(id) ? [] : sources.of(id);
    for (const finding of runMessageRules(rules, {
      ...context,
      message,
      sourceMessages,
      explained: new Set(),
    })) {
      yield diagnosticOf({ id, locale, ...finding }, context);
    }
  }
}

/** The rules on messages find errors only in placeholders, declarations and selectors. */
function isPlainText({ declarations, selectors, variants }: Message): boolean {
  const hasOnlyText = variants.every(({ pattern }) => pattern.every(({ type }) => type === "text"));
  return hasOnlyText && declarations.length + selectors.length === 0;
}

/** Every id in every locale, the source locale first. */
export function* eachId(context: CatalogContext): Generator<IdContext> {
  const { catalog, origin, functions, bundles, storedItems, sources, warnings } = context;
  for (const locale of catalog.locales) {
    for (const { id, messages } of catalog.bundles) {
      // An excerpt's string is checked with the message that it belongs to.
      if (origin?.excerpts.get(id)?.has(locale)) continue;
      const message = messages.find((message) => message.locale === locale);
      const stored = storedItems.get(locale)?.get(id);
      // In a list of patterns, each file format may have a syntax of its own.
      const hasOwnSyntax = stored && origin?.syntaxByFormat;
      const library = hasOwnSyntax ? libraryOf(stored.document.reading.syntax) : context.library;
      // A spread would take longer than all the rules on a plain text.
      yield {
        catalog,
        origin,
        library,
        functions,
        bundles,
        storedItems,
        sources,
        warnings,
        id,
        locale,
        message,
        stored,
      };
    }
  }
}

/** What is found several times in one message is said once. */
function* runMessageRules(general: MessageRule[], context: MessageContext): Generator<Finding> {
  const said = new Set<string>();
  const { messageRules = [], replaces = [] } = context.library;
  for (const rule of [...messageRules, ...general.filter((rule) => !replaces.includes(rule))]) {
    const most = said.size + MAX_FINDINGS;
    for (const finding of rule(context)) {
      if (!said.has(finding.message)) yield finding;
      if (said.add(finding.message).size === most) break;
    }
  }
}

function* runCatalogRules(context: CatalogContext): Generator<Diagnostic> {
  for (const rule of [...(context.library.catalogRules ?? []), ...CATALOG_RULES]) {
    for (const finding of rule(context)) yield diagnosticOf(finding, context);
  }
}

function diagnosticOf(finding: CatalogFinding, { storedItems, catalog }: CatalogContext): Diagnostic {
  const { rule, message, id, locale } = finding;
  const diagnostic = { rule, severity: SEVERITIES[rule], message, id, locale };
  const stored = id === undefined || locale === undefined ? undefined : storedItems.get(locale)?.get(id);
  const known = stored ?? storedItems.get(catalog.sourceLocale)?.get(id ?? "");
  return withIdentity({ ...diagnostic, ...placeOf(finding, stored) }, finding, known);
}
