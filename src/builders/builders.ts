/** Builders for bundles, messages and variants. Their results are deterministic and share no node with their input. */
import { defaultsOf } from "../ast/defaults.ts";
import { expectMessage, wrongArgument } from "../ast/expect.ts";
import { inSelectorOrder } from "../ast/matches.ts";
import type * as Ast from "../ast/nodes.ts";
import { mergeText, patternMessage } from "../ast/pattern.ts";
import type { LoosePattern } from "../ast/shape.ts";
import { clone } from "../ast/transform.ts";
import { type ParseOptions, parseMessage, parsePattern } from "../parser/parse.ts";
import { expression, text, variable } from "./nodes.ts";

/** A pattern in which a string stands for text, and a variable or literal for its placeholder. */
type PatternInput = readonly (LoosePattern[number] | string)[];

type VariantInput = { match?: Record<string, string | number> } & (
  | ({ source: string } & ParseOptions)
  | { pattern: PatternInput }
);

type MessageInput = { locale: string } & (
  | ({ source: string } & ParseOptions)
  | { declarations?: readonly Ast.Declaration[]; pattern: PatternInput }
  | {
      declarations?: readonly Ast.Declaration[];
      selectors?: readonly (Ast.VariableReference | string)[];
      variants: readonly Ast.Variant[];
    }
);

interface BundleInput extends ParseOptions {
  id: string;
  /** A note for translators. */
  description?: string;
  messages: Readonly<Record<string, string | Ast.Message>> | readonly Ast.LocalizedMessage[];
}

/**
 * Builds a bundle from sources by locale, or from a list of messages. It formats as the library of its `syntax` does.
 *
 * @example
 * createMessageBundle({ id: "inbox", messages: { en: "Hello {$name}", de: "Hallo {$name}" } });
 */
export function createMessageBundle<Args = Record<string, unknown>>(
  input: BundleInput,
): Ast.MessageBundle<Args> {
  if (!input || typeof input !== "object")
    throw wrongArgument("createMessageBundle", "{ id, messages }", input);
  const { id, description, messages, ...options } = input;
  if (typeof id !== "string" || typeof messages !== "object" || messages === null) {
    throw new TypeError('A bundle needs an id and messages, as in { id: "hi", messages: { en: "Hi" } }.');
  }
  if (description !== undefined && typeof description !== "string")
    throw new TypeError("A bundle's description must be a string.");
  const head = { id, ...(description !== undefined && { description }), ...defaultsOf(options.syntax) };
  if (Array.isArray(messages)) {
    for (const message of messages) expectMessage("createMessageBundle", message);
    return { ...head, messages: messages.map(clone) };
  }
  return {
    ...head,
    messages: Object.entries(messages).map(([locale, message]) =>
      createMessage(
        typeof message === "string" ? { ...options, locale, source: message } : { ...message, locale },
      ),
    ),
  };
}

/**
 * Builds a message from a source, a pattern, or variants. Each variant's matches are put in selector order,
 * with the catch-all for a selector that it leaves out. Selectors default to the names that the variants match.
 *
 * @example
 * createMessage({ locale: "en", pattern: [text("Hello "), variable("name")] });
 */
export function createMessage(input: MessageInput): Ast.LocalizedMessage {
  if (!input || typeof input !== "object") throw wrongArgument("createMessage", "{ locale, source }", input);
  const { locale } = input;
  if (typeof locale !== "string") throw new TypeError("A message needs a locale.");
  if ("source" in input) return { locale, ...parseMessage(input.source, input) };
  const declarations = (input.declarations ?? []).map(clone);
  if ("pattern" in input) return { locale, ...patternMessage(toPattern(input.pattern), declarations) };
  if (!Array.isArray(input.variants)) throw new TypeError("A message needs a source, a pattern or variants.");

  const given: readonly Ast.Variant[] = input.variants;
  for (const variant of given) {
    if (!Array.isArray(variant?.matches))
      throw wrongArgument("createMessage", "variants, as from createVariant", variant);
  }
  const names = input.selectors ?? new Set(given.flatMap(({ matches }) => matches.map(({ key }) => key)));
  const selectors = Array.from(names, (selector) =>
    typeof selector === "string" ? variable(selector) : clone(selector),
  );
  const variants = given.map((variant) => ({
    ...clone(variant),
    matches: inSelectorOrder(variant.matches, selectors),
  }));
  return { locale, declarations, selectors, variants };
}

/**
 * Builds a variant from its keys by selector name, where `"*"` is the catch-all, and a source or a pattern.
 *
 * @example
 * createVariant({ match: { count: "one" }, source: "One file" });
 */
export function createVariant(input: VariantInput): Ast.Variant {
  if (!input || typeof input !== "object") throw wrongArgument("createVariant", "{ match, source }", input);
  const matches = Object.entries(input.match ?? {}).map(
    ([key, value]): Ast.Match =>
      value === "*" ? { type: "catchall-match", key } : { type: "literal-match", key, value: String(value) },
  );
  return {
    matches,
    pattern: "source" in input ? parsePattern(input.source, input) : toPattern(input.pattern),
  };
}

function toPattern(input: PatternInput): Ast.Pattern {
  if (!Array.isArray(input as unknown))
    throw new TypeError("Give a source, or a pattern as an array of nodes.");
  const nodes = input.map((node) => {
    if (typeof node === "string") return text(node);
    if (typeof node?.type !== "string") throw wrongArgument("A pattern", "nodes and strings", node);
    return node.type === "variable-reference" || node.type === "literal" ? expression(node) : clone(node);
  });
  return mergeText(nodes);
}
