/** `@fluent/bundle`. Each locale is a bundle of its own, whose terms are its own business. */

import { getInputs } from "../../ast/inputs.ts";
import type { Expression, Message, Node } from "../../ast/nodes.ts";
import { declaredExpression, elementsOf } from "../../ast/pattern.ts";
import { inheritsArguments, isReference, literalIdOf } from "../../ast/references.ts";
import { literalsOf } from "../../meaning/annotations.ts";
import { matcherOf } from "../../meaning/matcher.ts";
import { referencesOf } from "../../meaning/references/find.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import type { Finding, IdContext, LibraryRules, MessageContext, StoredItem } from "../rules.ts";
import { expectAfter } from "./expect.ts";
import { isAttribute, isTerm } from "./ids.ts";
import { IGNORED_PREFIX, isIgnoredOption, isNumberLiteral, LITERAL_LOCAL } from "./names.ts";

export const rules: LibraryRules = {
  expectAfter,
  messageRules: [checkPassedKeys, checkOwnTargets, checkOptions, checkPassedCategories, checkQuirks],
  replaces: ["mismatched-keys"],
  fallsBackToOther: true,
  // A term's variables are parameters, which its own locale passes.
  implicitVariables: (context) =>
    isTerm(nameOf(context)) ? getInputs(context.message).map(({ name }) => name) : [],
  isPrivate: (context) => isTerm(nameOf(context)) && isAttribute(nameOf(context)),
  companionOf,
  belongsTo: (context, owner) => isAttribute(nameOf(context)) && context.id.lastIndexOf(".") === owner.length,
  explainExtra: (context) => (isTerm(nameOf(context)) ? [] : undefined),
  *changesOnLeaving(context) {
    const { message } = context;
    if (!message) return;
    if (expressionsOf(message).some(setsHourCycle))
      yield "With hour12, the hour after midnight or noon shows as 12 or 00, where Fluent may show 0 or 24.";
  },
};

/** The id without its namespace. */
function nameOf({ id, stored, catalog }: IdContext): string {
  return (stored ?? catalog.storedOf(id, catalog.sourceLocale))?.item.path.join(".") ?? id;
}

/** A locale that has an attribute has the whole message, so Fluent asks no other locale for its value or its label. */
function companionOf(context: IdContext): string | undefined {
  const { id, catalog, origin } = context;
  const inSource = origin?.open(catalog.sourceLocale).stored;
  const own = inSource?.get(id);
  if (!own || !isAttribute(nameOf(context))) return undefined;
  const entry = id.slice(0, id.lastIndexOf("."));
  if (inSource?.has(entry)) return entry;
  const isText = ({ id, entries }: StoredItem): boolean =>
    id.startsWith(`${entry}.`) && !entries[0].isForPeople;
  return isText(own.item) ? undefined : own.document.items.find(isText)?.id;
}

function expressionsOf(message: Message): Expression[] {
  const placeholders = elementsOf(message).filter((node) => node.type === "expression");
  return [...message.declarations.map(declaredExpression), ...placeholders];
}

const setsHourCycle = ({ annotation }: Expression): boolean =>
  annotation?.options.some(({ name }) => name === "hour12" || name === "hourCycle") === true;

/** The keys of a term's parameter and of its attribute are chosen by the translator. The others come from the app. */
function checkPassedKeys(context: MessageContext): Iterable<Finding> {
  const selectsOnTerm = context.message.declarations.map(declaredExpression).some(isReference);
  return isTerm(nameOf(context)) || selectsOnTerm ? [] : context.ask("mismatched-keys");
}

/** A reference never falls back to another locale in Fluent, as it does here. */
function* checkOwnTargets(context: MessageContext): Generator<Finding> {
  const { message, locale, catalog, origin, lookups } = context;
  for (const id of referencesOf(message).flatMap((reference) => literalIdOf(reference) ?? [])) {
    if (catalog.has(id, locale) || !catalog.has(id, catalog.sourceLocale) || lookups.isPassedOver(id, locale))
      continue;
    if (origin?.files.some((file) => file.fault && file.locale === locale)) return;
    yield {
      rule: "unknown-reference",
      message: `"${id}" is missing in ${locale}, and Fluent looks in no other locale. Add it.`,
      node: (node) => isReference(node) && literalIdOf(node) === id,
    };
  }
}

function* checkOptions({ message }: MessageContext): Generator<Finding> {
  for (const { annotation, attributes = [] } of expressionsOf(message)) {
    if (annotation && literalsOf(annotation)?.select === "ordinal") {
      yield {
        rule: "ignored-option",
        message:
          '@fluent/bundle ignores type: "ordinal" in a message, and selects by cardinal rules. Pass a FluentNumber with that type.',
      };
    }
    for (const { name } of attributes.filter(isIgnoredOption)) {
      const option = name.slice(IGNORED_PREFIX.length);
      const advice =
        option === "useGrouping" ? "To turn it off, write useGrouping: 0." : "Only the app can set it.";
      const node = (node: Node): boolean =>
        node.type === "expression" && node.attributes?.some((other) => other.name === name) === true;
      yield {
        rule: "ignored-option",
        message: `@fluent/bundle ignores this ${option}, and so does mf2kit. ${advice}`,
        node,
      };
    }
  }
}

/** A select whose keys are all categories is read as a plural, and so takes no word. */
function* checkPassedCategories({ message, locale, catalog }: MessageContext): Generator<Finding> {
  for (const reference of referencesOf(message)) {
    const id = literalIdOf(reference) ?? "";
    for (const { name, value } of reference.annotation.options) {
      if (value.type !== "literal" || !PLURAL_CATEGORIES.includes(value.value)) continue;
      const term = catalog.messageOf(id, locale);
      const columns = term ? matcherOf(term, locale).columns : [];
      const matching = columns.filter(({ arg, keys }) => arg === name && keys.has(value.value));
      if (matching.length === 0 || matching.some(({ kind }) => kind === "string")) continue;
      yield {
        rule: "fluent-quirk",
        message: `Once "${id}" is inlined or converted, it is a plural, which the word "${value.value}" does not select in. Pass a number, or rename the key.`,
        node: (node) => isReference(node) && literalIdOf(node) === id,
      };
    }
  }
}

const MAX_PLACEABLES = 100;
/** White space other than a space at the start of a line, and a carriage return with no line feed. */
const UNREAD_SPACE = /[^\S \n](?<=(?:^|\n) *\s)|\r(?!\n)/;

/** Where `@fluent/bundle` does not do what the message says. */
function* checkQuirks(context: MessageContext): Generator<Finding> {
  const { message, stored } = context;
  const rule = "fluent-quirk";
  if (
    message.variants.some(
      ({ pattern }) => pattern.filter(({ type }) => type === "expression").length > MAX_PLACEABLES,
    )
  )
    yield {
      rule,
      message: `@fluent/bundle shows no message with over ${MAX_PLACEABLES} placeables. Split it up.`,
    };
  if (passesAmbiguousNumber(message)) {
    yield {
      rule,
      message:
        "A term is given a number with decimals, or a number in quotes. mf2kit passes just its value, so the term may show or select differently.",
    };
  }
  const leaf = stored?.item.entries[0];
  if (!stored || !leaf) return;
  const space = leaf.value.search(UNREAD_SPACE);
  const isCut = space >= 0 && /[\r\n]/.test(leaf.value);
  const leaks = isTerm(nameOf(context)) && readsVariableAfterTerm(leaf.value);
  if (!(isCut || leaks) || !context.isAsStored) return;
  if (isCut) {
    const sentence =
      "@fluent/bundle drops this white space, or ends the message at it. Write it as a string literal.";
    yield { rule, message: sentence, span: { leaf, range: [space, space + 1] } };
  }
  if (leaks) {
    yield {
      rule,
      message:
        "After a term inside a term, @fluent/bundle reads the app's arguments in the place of this term's parameters. Write the inner term out.",
    };
  }
}

function readsVariableAfterTerm(source: string): boolean {
  const term = source.search(/\{\s*-[a-zA-Z]/);
  return term >= 0 && /[{(]\s*\$[a-zA-Z]/.test(source.slice(term));
}

function passesAmbiguousNumber(message: Message): boolean {
  const ambiguous = message.declarations.filter((declaration) => {
    const { arg, annotation } = declaredExpression(declaration);
    const isTyped =
      declaration.name.startsWith(LITERAL_LOCAL) && arg?.type === "literal" && isNumberLiteral(arg.value);
    return isTyped && (annotation?.name === "string" || annotation?.options.length !== 0);
  });
  if (ambiguous.length === 0) return false;
  const names = new Set(ambiguous.map(({ name }) => name));
  return referencesOf(message)
    .filter((reference) => !inheritsArguments(reference))
    .some(({ annotation }) =>
      annotation.options.some(({ value }) => value.type !== "literal" && names.has(value.name)),
    );
}
