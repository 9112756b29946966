/** Rules on references. `referenced-parts.ts` shows the other rules what is in the referenced messages. */

import type { Node } from "../../ast/nodes.ts";
import {
  ARGUMENT_OPTION,
  CASE_OPTION,
  hasPrefix,
  INHERIT_OPTION,
  inheritsArguments,
  isReference,
  literalIdOf,
  PREFIX_OPTION,
  type Reference,
  targetOf,
} from "../../ast/references.ts";
import type { Remedy } from "../../libraries/rules.ts";
import { memoize, once } from "../../meaning/memoize.ts";
import { createLookups, type Lookup, referencesOf } from "../../meaning/references/find.ts";
import { createInliner, type Inliner } from "../../meaning/references/inline.ts";
import type { InlineProblem } from "../../meaning/references/types.ts";
import { list, nearestNames, suggestion } from "../../meaning/wording.ts";
import { hasAnyMessage } from "../../project/catalog-index.ts";
import { referencesIn } from "../../project/entry.ts";
import { servingLocales } from "../../registry/serving-locales.ts";
import type { CatalogContext, MessageContext } from "./context.ts";
import type { Finding } from "./finding.ts";

/** The values of the function's own options. Any text can be a prefix. */
const OPTION_VALUES = new Map([
  [ARGUMENT_OPTION, ["true"]],
  [INHERIT_OPTION, ["true", "false"]],
  [CASE_OPTION, ["upper", "lower", "capitalize"]],
  [PREFIX_OPTION, undefined],
]);

/** A suggestion compares an id with all the others. A locale that would take more comparisons gets none. */
const MAX_COMPARISONS = 1_000_000;

/** What is known of a catalog's ids. A catalog with no references never needs it. */
interface Index {
  lookupIn(locale: string): Lookup;
  inline: Inliner;
  sortedIds(): string[];
  suggest(id: string, locale: string): string[];
}

function createIndex(context: CatalogContext): Index {
  const { catalog } = context;
  const sortedIds = once(() => [...catalog.ids()].filter((id) => hasAnyMessage(catalog, id)).sort());
  const suggest = memoize((id) => {
    // The commonest slip is to leave out the namespace.
    const inNamespace = sortedIds().filter((other) => other.endsWith(`.${id}`));
    if (inNamespace.length > 0) return inNamespace;
    const mostEdits = Math.min(3, id.length / 2);
    const near = sortedIds().filter((other) => Math.abs(other.length - id.length) <= mostEdits);
    return nearestNames(id, near, mostEdits);
  });
  const countUnknown = memoize(
    (locale) => [...context.once(indexReferenced)(locale)].filter((id) => !catalog.ids().has(id)).length,
  );
  return {
    lookupIn: createLookups(catalog),
    inline: createInliner(catalog),
    sortedIds,
    suggest: (id, locale) => (countUnknown(locale) * sortedIds().length > MAX_COMPARISONS ? [] : suggest(id)),
  };
}

/** The ids that a locale's messages name. */
function indexReferenced({ catalog }: CatalogContext): (locale: string) => Set<string> {
  return memoize((locale) => {
    const references = [...catalog.entriesIn(locale).values()].flatMap(referencesIn);
    return new Set(references.flatMap((reference) => literalIdOf(reference) ?? []));
  });
}

export function* checkReferences(context: MessageContext): Generator<Finding> {
  const { id, locale, message } = context;
  const references = referencesOf(message);
  if (references.length === 0) return;
  for (const reference of references) {
    yield* checkOptions(reference);
    const sentence = explainMissingTarget(reference, context);
    if (!sentence) continue;
    const from = literalIdOf(reference) ?? "";
    const isUnknown = from !== "" && !hasAnyMessage(context.catalog, from);
    const guesses = isUnknown ? context.once(createIndex).suggest(from, locale) : [];
    const remedy: Remedy = { type: "reference", from, guesses: guesses.filter((guess) => guess !== id) };
    yield { rule: "unknown-reference", message: sentence, about: [from], node: isLike(reference), remedy };
  }
  const { problems } = context.once(createIndex).inline(id, { ...message, locale }, locale);
  for (const problem of problems) yield* explainProblem(problem, references, id);
}

/** A file's string is parsed again to find a place, so a node is known by what it says. */
function isLike(reference: Reference): (node: Node) => boolean {
  const { text, isPrefix } = targetOf(reference);
  return (node) => isReference(node) && targetOf(node).text === text && targetOf(node).isPrefix === isPrefix;
}

function explainMissingTarget(reference: Reference, context: MessageContext): string | undefined {
  const { locale, catalog, origin } = context;
  if (!reference.arg) return "The reference names no message. Give it an id, as in {brand :catalog:message}.";
  // The message may be in a file that could not be read.
  if (origin?.files.some((file) => file.fault && [locale, catalog.sourceLocale].includes(file.locale)))
    return undefined;
  const { lookupIn, sortedIds, suggest } = context.once(createIndex);
  const { text: id, isPrefix } = targetOf(reference);
  if (isPrefix)
    return hasPrefix(sortedIds(), id) ? undefined : `No id begins with "${id}". Correct the reference.`;
  if ([locale, catalog.sourceLocale].some((tag) => context.lookups.isPassedOver(id, tag))) return undefined;
  const target = lookupIn(locale)(id);
  if (!target) {
    const isBroken = hasAnyMessage(catalog, id);
    return isBroken
      ? undefined
      : `No message has the id "${id}".${suggestion(suggest(id, locale)) || " Add it, or correct the reference."}`;
  }
  const serves = (wanted: string): boolean => servingLocales(wanted, [target.locale]).length > 0;
  if (serves(locale) || serves(catalog.sourceLocale)) return undefined;
  const lacking = list([...new Set([locale, catalog.sourceLocale])]);
  return `"${id}" is missing in ${lacking}, so its text in "${target.locale}" shows here. Add it.`;
}

function* checkOptions(reference: Reference): Generator<Finding> {
  for (const { name, value } of reference.annotation.options) {
    if (!name.startsWith("catalog:")) continue;
    const node = (node: Node): boolean =>
      isReference(node) &&
      isLike(reference)(node) &&
      node.annotation.options.some((option) => option.name === name);
    const allowed = OPTION_VALUES.get(name);
    if (!OPTION_VALUES.has(name)) {
      const guesses = nearestNames(name, [...OPTION_VALUES.keys()], 3);
      const message = `A reference has no option "${name}".${suggestion(guesses) || " Remove it."}`;
      yield { rule: "bad-option", message, node, remedy: { type: "option", from: name, guesses } };
    } else if (allowed && value.type === "literal" && !allowed.includes(value.value)) {
      const message = `${name} cannot be "${value.value}". Its values are ${list(allowed)}.`;
      yield { rule: "bad-option", message, node };
    }
  }
}

/** A fault of another message is reported there, and not in each message that leads to it. */
function* explainProblem(problem: InlineProblem, references: Reference[], id: string): Generator<Finding> {
  const { kind, message, cycle = [] } = problem;
  if (kind === "limit") yield { rule: "limit-exceeded", message };
  if (kind === "circular" && cycle.includes(id)) {
    const next = cycle[cycle.indexOf(id) + 1];
    const node = (node: Node): boolean => isReference(node) && literalIdOf(node) === next;
    yield { rule: "circular-reference", message: `${message} Write the text out in one of them.`, node };
  }
  const closed =
    kind === "missing-argument" ? references.find((other) => !inheritsArguments(other)) : undefined;
  if (closed)
    yield { rule: "unknown-variable", message: `${message} Add it as an option.`, node: isLike(closed) };
}

/** A message that only a translation refers to, such as a noun in another grammatical case, is not stale there. */
export function isReferredTo({ catalog, once }: CatalogContext, id: string, locale: string): boolean {
  return [catalog.sourceLocale, ...catalog.relativesOf(locale)].some((other) =>
    once(indexReferenced)(other).has(id),
  );
}
