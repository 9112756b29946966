/**
 * Project Fluent, as `@fluent/bundle` formats it. A string is one value of an `.ftl` file, without the indentation
 * that the file gives it. Its selects become one matcher, and its messages and terms become references.
 */
import type { StringContext, Syntax } from "../../ast/syntax.ts";
import { memoize } from "../../meaning/memoize.ts";
import { asFile, type Homes, homesOf } from "./ids.ts";
import { NEEDS_PARSER, parseFluent } from "./parse.ts";
import { serializeFluent } from "./serialize.ts";
import { canWriteReference } from "./write-reference.ts";

/** @param ownHomesOf Those of one locale, which may have terms of its own, or keep one in another file. */
function createSyntax(homes: Homes, ownHomesOf?: (locale: string) => Homes): Syntax {
  const homesIn = memoize((locale): Homes => new Map([...homes, ...(ownHomesOf?.(locale) ?? [])]));
  const homesFor = ({ locale, namespace }: StringContext): Homes =>
    locale === undefined || namespace === undefined ? homes : homesIn(locale);
  return {
    name: "fluent",
    bareDates: "date",
    brTag: "newline",
    counts: "typed",
    parseMessage: (source, context) => parseFluent(source, context, () => homesFor(context)),
    serializeMessage: (message, context) => serializeFluent(message, context, () => homesFor(context)),
    canWriteReference: (reference, isSelector) => canWriteReference(reference, isSelector, homes),
    simpleForms: { special: NEEDS_PARSER, parts: /\{ \$[A-Za-z]\w* \}/g },
    settlesByKeys: true,
    settle: (source, stringsOf) => {
      const ofTranslation = (locale: string): Homes =>
        homesOf(locale === source[0]?.locale ? [] : (stringsOf?.(locale) ?? []));
      return createSyntax(homesOf(source), memoize(ofTranslation));
    },
    withNamespacedIds: (ids) => createSyntax(homesOf(ids.map(asFile), homes), ownHomesOf),
  };
}

/**
 * Fluent's patterns: variables, selects, functions, references to messages and terms, and tags.
 *
 * @example
 * serializeMessage(parseMessage("Hi { $name }, see { help }", { syntax: fluent }));
 * // "Hi {$name}, see {help :catalog:message}"
 */
export const fluent: Syntax = createSyntax(new Map());
