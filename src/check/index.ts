import type { MessageError } from "../ast/errors.ts";
import { fingerprint } from "../ast/fingerprint.ts";
import type { Message } from "../ast/nodes.ts";
import { validateMessage } from "../ast/validate.ts";
import type { Stored } from "../catalog/document.ts";
import { parseItem, type StringLeaf } from "../catalog/items.ts";
import { type Origin, originOf } from "../catalog/origin.ts";
import type { Catalog, Diagnostic } from "../catalog/types.ts";
import { type Finding, SEVERITIES } from "./finding.ts";
import { checkFunctions, functionsOf } from "./functions.ts";
import { checkApostrophes, checkLiterals, checkMarkup, checkVariables } from "./placeholders.ts";
import { findNode, indexItems, type Place, placeOfMessage, placeOfSpan } from "./places.ts";
import { checkKeys, checkPlurals } from "./plurals.ts";
import { indexSources, type Sources } from "./sources.ts";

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
  const { sourceLocale, bundles } = catalog;
  const origin = originOf(catalog);
  const stored = indexItems(origin);
  const sources = indexSources(catalog);
  const diagnostics = [...catalog.diagnostics];
  const unread = origin?.files.filter(({ fault }) => fault) ?? [];
  const isUnread = (locale: string, namespace: string | undefined): boolean =>
    unread.some(
      (file) => file.locale === locale && (file.namespace === namespace || namespace === undefined),
    );
  const brokenSources = new Set<string>();

  for (const locale of catalog.locales) {
    const files = origin?.files.filter((file) => file.locale === locale) ?? [];
    const paths = new Map(files.map(({ namespace, path }) => [namespace, path]));
    for (const { id, messages } of bundles) {
      const message = messages.find((message) => message.locale === locale);
      const here = stored.get(locale)?.get(id);
      const add = (
        rule: string,
        severity: Diagnostic["severity"],
        text: string,
        place: Place | undefined,
      ): void => {
        diagnostics.push({ rule, severity, message: text, id, locale, ...place });
      };
      const note = ({ rule, message, node, span }: Finding): void => {
        const found = span ?? (here && node && findNode(here, node));
        add(
          rule,
          SEVERITIES[rule],
          message,
          here && (found ? placeOfSpan(here, ...found) : placeOfMessage(here)),
        );
      };

      const namespace = (here ?? stored.get(sourceLocale)?.get(id))?.document.file.namespace;
      const isWanted = sources.isNeeded(id, locale);
      const isBlank = here?.item.entries.some(({ value }) => value === "") && locale !== sourceLocale;
      if (isBlank && isWanted && (!message || here?.item.isGroup)) {
        note({
          rule: "empty-translation",
          message: message
            ? "A form of this translation is empty, so another form shows. Translate it."
            : "This translation is empty, so a fallback shows. Translate it.",
        });
      } else if (!message && isWanted && !isUnread(locale, namespace)) {
        const path = paths.get(namespace) ?? origin?.pattern.fill(files[0]?.localeName ?? locale, namespace);
        add(
          "missing-translation",
          "warning",
          `"${id}" has no translation. Add it.`,
          path ? { file: path, line: 1, column: 1 } : undefined,
        );
      }
      if (!message) continue;
      if (sources.of(id).length === 0 && !isUnread(sourceLocale, namespace)) {
        note({
          rule: "stale-translation",
          message: `${sourceLocale} has no such message. Remove it, or correct its key.`,
        });
      }

      const errors = errorsOf(message, here);
      for (const [{ type, message, range }, leaf] of errors) {
        add(
          type,
          "error",
          message,
          here && (leaf && range ? placeOfSpan(here, leaf, range) : placeOfMessage(here)),
        );
      }
      // What a broken message lacks says nothing new.
      if (errors.length > 0 && locale === sourceLocale) brokenSources.add(id);
      if (errors.length > 0) continue;
      const compared = locale === sourceLocale || brokenSources.has(id) ? [] : sources.of(id);
      const seen = new Set<string>();
      for (const finding of findingsOf(
        message,
        locale,
        compared,
        here?.item.entries ?? [],
        origin,
        options.functions,
      )) {
        if (seen.size < seen.add(finding.message).size) note(finding);
      }
    }
  }
  return diagnostics;
}

/** Syntax errors are known only from the file, as long as the message is still the one that was read from it. */
function errorsOf(message: Message, here: Stored | undefined): [MessageError, StringLeaf?][] {
  const errors: [MessageError, StringLeaf?][] = [];
  const read = here && parseItem(here.item, here.document, (error, leaf) => errors.push([error, leaf]));
  if (errors.length > 0 && read && fingerprint(read) === fingerprint(message)) return errors;
  return validateMessage(message).map((error) => [error]);
}

function* findingsOf(
  message: Message,
  locale: string,
  compared: ReturnType<Sources["of"]>,
  strings: StringLeaf[],
  origin: Origin | undefined,
  functions: readonly string[] = [],
): Generator<Finding> {
  const [source] = compared;
  const explained = new Set<string>();
  yield* checkLiterals(message, strings, explained);
  if (origin?.syntax.syntax?.name === "icu") yield* checkApostrophes(message, strings, explained);
  if (source) yield* checkVariables(message, compared, explained);
  yield* checkMarkup(message, source);
  if (source) yield* checkKeys(message, source);
  yield* checkPlurals(message, locale, source);
  // A function that the source message calls is reported there, and not again for each translation.
  yield* checkFunctions(
    message,
    new Set([...functions, ...(source ? functionsOf(source) : []).map(({ name }) => name)]),
  );
}
