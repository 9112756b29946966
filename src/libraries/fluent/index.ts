/**
 * Project Fluent, as `@fluent/bundle` formats it. A string is one value of an `.ftl` file, without the indentation
 * that the file gives it. Its selects become one matcher, and its messages and terms become references.
 */
import type { Syntax } from "../../ast/syntax.ts";
import { asFile, type Homes, homesOf } from "./ids.ts";
import { parseFluent } from "./parse.ts";
import { serializeFluent } from "./serialize.ts";
import { canWriteReference } from "./write-reference.ts";

function createSyntax(homes: Homes): Syntax {
  return {
    name: "fluent",
    parseMessage: (source, context) => parseFluent(source, context, homes),
    serializeMessage: (message, context) => serializeFluent(message, context, homes),
    canWriteReference: (reference, isSelector) => canWriteReference(reference, isSelector, homes),
    settle: (source) => createSyntax(homesOf(source)),
    withNamespacedIds: (ids) => createSyntax(homesOf(ids.map(asFile), homes)),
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
