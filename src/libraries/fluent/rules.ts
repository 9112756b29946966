/** `@fluent/bundle`. Each locale is a bundle of its own, whose terms are its own business. */

import { getInputs } from "../../ast/inputs.ts";
import type { Expression, Message, Node } from "../../ast/nodes.ts";
import { declaredExpression, elementsOf } from "../../ast/pattern.ts";
import { isReference, literalIdOf } from "../../ast/references.ts";
import { literalsOf } from "../../meaning/annotations.ts";
import { referencesOf } from "../../meaning/references/find.ts";
import type { Finding, IdContext, LibraryRules, MessageContext, StoredItem } from "../rules.ts";
import { expectAfter } from "./expect.ts";
import { isAttribute, isTerm } from "./ids.ts";
import { IGNORED_PREFIX, isIgnoredOption } from "./names.ts";
import { checkQuirks } from "./quirks.ts";

export const rules: LibraryRules = {
  expectAfter,
  messageRules: [
    checkPassedKeys,
    checkOwnTargets,
    checkOptions,
    (context) => checkQuirks(context, isTerm(nameOf(context))),
  ],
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
  const main = [entry, `${entry}.label`].find((other) => inSource?.has(other));
  if (main !== undefined) return main === id ? undefined : main;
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
    // No error, since Fluent's own guide writes ordinals so.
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
