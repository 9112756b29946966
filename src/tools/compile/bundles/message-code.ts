/**
 * Writes a message as a string, a list, or calls of the builders. A node gets a builder only if that makes the same
 * fields in the same order. Any other is written as JSON.
 */
import type * as Ast from "../../../ast/nodes.ts";
import { type Target, targetOf } from "../../../ast/references.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import { literal } from "../argument-types.ts";
import { type Builders, type Code, withBuilders } from "./builders.ts";
import { keepsOrder, keyCode } from "./object-code.ts";

/** A name that can stand between braces, and does not look like markup there. */
const INLINE_NAME = /^[^}#/][^}]*$/;

/** The code is for all of a message but its locale. */
export interface Content extends Code {
  locale: string;
  /** What its references name. */
  targets: readonly Target[];
}

export function contentOf(message: Ast.LocalizedMessage): Content {
  const { code, builders } = withBuilders((builders) =>
    isBuildable(message) ? contentCode(message, builders) : literal(message),
  );
  return { code, builders, locale: message.locale, targets: referencesOf(message).map(targetOf) };
}

/** For a message whose bundle has other defaults than its module. `variants` tells it from a group. */
export function wholeBundleContent(
  id: string,
  defaults: Ast.BundleDefaults,
  message: Ast.LocalizedMessage,
): Content {
  const code = literal({ variants: [], bundle: { id, ...defaults, messages: [message] } });
  return { ...contentOf(message), code, builders: NONE };
}

const NONE = [] as const;

/** The same for a message that one string holds, in which its nodes have their `inlineForm`. */
export function stringContentOf(inline: string, locale: string): Content {
  return { code: literal(inline), builders: NONE, locale, targets: NONE };
}

function hasFields(node: object, ...fields: string[]): boolean {
  const own = Object.keys(node);
  return own.length === fields.length && own.every((field, index) => field === fields[index]);
}

const list = (items: string[]): string => `[${items.join(", ")}]`;

/** Whether the builder `message` can make it of its `contentCode`. In a catalog, the locale always comes first. */
export function isBuildable(message: Ast.LocalizedMessage): boolean {
  return hasFields(message, "locale", "declarations", "selectors", "variants");
}

function contentCode({ declarations, selectors, variants }: Ast.Message, builders: Builders): string {
  const isRegular =
    selectors.every(isVariable) && variants.every((variant) => followsSelectors(variant, selectors));
  if (!isRegular) return literal({ declarations, selectors, variants });

  const [first] = variants;
  const isSimple = first && variants.length === 1 && declarations.length === 0 && selectors.length === 0;
  if (isSimple) return patternCode(first.pattern, builders);
  return builders.call(
    "complex",
    list(declarations.map((declaration) => declarationCode(declaration, builders))),
    list(selectors.map(({ name }) => literal(name))),
    ...variants.map(({ matches, pattern }) => list([keysCode(matches), patternCode(pattern, builders)])),
  );
}

function followsSelectors(variant: Ast.Variant, selectors: Ast.VariableReference[]): boolean {
  const isPlain = (match: Ast.Match): boolean =>
    match.type === "literal-match"
      ? hasFields(match, "type", "key", "value")
      : hasFields(match, "type", "key");
  return (
    hasFields(variant, "matches", "pattern") &&
    variant.matches.every((match, index) => isPlain(match) && match.key === selectors[index]?.name)
  );
}

/** The key `*` is `null`, since a literal can be an asterisk too. */
function keysCode(matches: Ast.Match[]): string {
  return list(matches.map((match) => (match.type === "literal-match" ? literal(match.value) : "null")));
}

/** Neighbours that a string can hold share one. */
function patternCode(pattern: Ast.Pattern, builders: Builders): string {
  const items: (string | Ast.PatternElement)[] = [];
  pattern.forEach((node, index) => {
    const inline = inlineForm(node);
    const last = items.at(-1);
    const wouldMerge = node.type === "text" && pattern[index - 1]?.type === "text";
    if (inline !== undefined && typeof last === "string" && !wouldMerge)
      items[items.length - 1] = last + inline;
    else items.push(inline ?? node);
  });
  if (items.length === 1 && typeof items[0] === "string") return literal(items[0]);
  return list(items.map((item) => (typeof item === "string" ? literal(item) : elementCode(item, builders))));
}

/** What the builder `element` reads as this node, if anything. There are no escapes. */
export function inlineForm(node: Ast.PatternElement): string | undefined {
  const inBraces = (sigil: string, name: string): string | undefined =>
    INLINE_NAME.test(name) ? `{${sigil}${name}}` : undefined;
  switch (node.type) {
    case "text":
      return hasFields(node, "type", "value") && /^[^{]+$/.test(node.value) ? node.value : undefined;
    case "expression":
      return hasFields(node, "type", "arg") && isVariable(node.arg) ? inBraces("", node.arg.name) : undefined;
    case "markup-start":
      return hasFields(node, "type", "name") ? inBraces("#", node.name) : undefined;
    case "markup-end":
      return hasFields(node, "type", "name") ? inBraces("/", node.name) : undefined;
    case "markup-standalone":
      return undefined;
  }
}

function isVariable(arg: Ast.Expression["arg"]): arg is Ast.VariableReference {
  return arg?.type === "variable-reference" && hasFields(arg, "type", "name");
}

function elementCode(node: Ast.PatternElement, builders: Builders): string {
  if (node.type === "expression") return expressionCode(node, builders);
  const isStandalone = node.type === "markup-standalone" && hasFields(node, "type", "name");
  return isStandalone ? builders.call("standalone", literal(node.name)) : literal(node);
}

function expressionCode(node: Ast.Expression, builders: Builders): string {
  const { arg, annotation } = node;
  if (!isVariable(arg) || !annotation || !hasFields(node, "type", "arg", "annotation")) return literal(node);
  return builders.call("annotated", literal(arg.name), functionCode(annotation, builders));
}

function functionCode(node: Ast.FunctionReference, builders: Builders): string {
  const fields = node.options.flatMap((option) => {
    const { name, value } = option;
    const isPlain = hasFields(option, "name", "value") && hasFields(value, "type", "value");
    return isPlain && value.type === "literal" ? `${keyCode(name)}: ${literal(value.value)}` : [];
  });
  const fitsObject =
    fields.length === node.options.length && keepsOrder(node.options.map(({ name }) => name));
  if (!fitsObject || !hasFields(node, "type", "name", "options")) return literal(node);
  const options = fields.length > 0 ? [builders.call("literals", `{ ${fields.join(", ")} }`)] : [];
  return builders.call("call", literal(node.name), ...options);
}

function declarationCode(node: Ast.Declaration, builders: Builders): string {
  if (node.type === "local-variable") {
    if (!hasFields(node, "type", "name", "value")) return literal(node);
    return builders.call("local", literal(node.name), expressionCode(node.value, builders));
  }
  if (!node.annotation || !hasFields(node, "type", "name", "annotation")) return literal(node);
  return builders.call("input", literal(node.name), functionCode(node.annotation, builders));
}
