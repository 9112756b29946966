/** Trees are also written by hand and read from storage. A writer gets them through here, so it can trust their shape. */
import { type ErrorHandler, MessageError } from "./errors.ts";
import type * as Ast from "./nodes.ts";
import { patternMessage, textNode } from "./pattern.ts";
import { isObject } from "./walk.ts";

/** A pattern in which a variable or a literal may stand for its placeholder. */
export type LoosePattern = readonly (Ast.PatternElement | Ast.VariableReference | Ast.Literal)[];

/** The error for a part of a tree. It quotes the part. */
export function invalidTree(sentence: string, part: unknown): MessageError {
  return new MessageError("invalid-tree", `${sentence}: ${`${JSON.stringify(part)}`.slice(0, 200)}`);
}

/** Gives the same pattern if it is well-formed. An element that is not is reported, and becomes U+FFFD. */
export function wellFormedPattern(pattern: LoosePattern, onError: ErrorHandler): Ast.Pattern {
  if (isPattern(pattern)) return pattern;
  return pattern.map((given) => {
    const node = isOperand(given) ? { type: "expression", arg: given } : withOptions(given);
    if (isElement(node)) return node;
    onError(invalidTree(`This is no text, placeholder or markup${hintFor(given)}`, given));
    return textNode("\ufffd");
  });
}

/** The same for a message. If more than its patterns is malformed, the whole becomes U+FFFD. */
export function wellFormedMessage(message: Ast.Message, onError: ErrorHandler): Ast.Message {
  const { declarations, selectors, variants } = message;
  const isWellFormed =
    isListOf(declarations, isDeclaration) &&
    isListOf(selectors, isVariable) &&
    variants.every((variant) => isVariant(variant) && isPattern(variant.pattern));
  if (isWellFormed) return message;

  const completed = Array.isArray(declarations) ? declarations.map(withOptions) : declarations;
  const fault =
    findFault("declarations", completed, isDeclaration) ??
    findFault("selectors", selectors, isVariable) ??
    findFault("variants", variants, isVariant);
  if (fault) {
    onError(fault);
    return patternMessage([textNode("\ufffd")]);
  }
  return {
    ...message,
    declarations: completed,
    variants: variants.map((variant) => ({
      ...variant,
      pattern: wellFormedPattern(variant.pattern, onError),
    })),
  };
}

function findFault(field: string, list: unknown, fits: (item: unknown) => boolean): MessageError | undefined {
  if (!Array.isArray(list)) return invalidTree(`A message's ${field} must be a list`, list);
  const index = list.findIndex((item) => !fits(item));
  if (index < 0) return undefined;
  return invalidTree(`One of the message's ${field} is malformed${hintFor(list[index])}`, list[index]);
}

/** Options are the likeliest mistake, since most other libraries keep them in an object. */
function hintFor(node: unknown): string {
  if (!isObject(node)) return "";
  const { options = [] } = isObject(node.annotation) ? node.annotation : node;
  return isListOf(options, isOption) ? "" : '. Options are a list of { name, value: literal("…") }';
}

/** A function with no options may leave out their list. */
function withOptions<Node>(node: Node): Node {
  if (!isObject(node)) return node;
  if (node.type === "local-variable") return { ...node, value: withOptions(node.value) };
  if (!isObject(node.annotation)) return node;
  return { ...node, annotation: { ...node.annotation, options: node.annotation.options ?? [] } };
}

const isListOf = (list: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(list) && list.every(fits);

const isNamed = (node: unknown): node is Record<string, unknown> =>
  isObject(node) && typeof node.name === "string";

const isVariable = (node: unknown): boolean => isNamed(node) && node.type === "variable-reference";

const isLiteral = (node: unknown): boolean =>
  isObject(node) && node.type === "literal" && typeof node.value === "string";

const isOperand = (node: unknown): boolean => isVariable(node) || isLiteral(node);

const isOption = (option: unknown): boolean => isNamed(option) && isOperand(option.value);

const isAttribute = (attribute: unknown): boolean =>
  isNamed(attribute) && (attribute.value === true || isLiteral(attribute.value));

const isFunction = (node: unknown): boolean => isNamed(node) && isListOf(node.options, isOption);

const hasSoundExtras = ({ annotation, attributes }: Record<string, unknown>): boolean =>
  (!annotation || isFunction(annotation)) && (!attributes || isListOf(attributes, isAttribute));

function isElement(node: unknown): node is Ast.PatternElement {
  if (!isObject(node)) return false;
  switch (node.type) {
    case "text":
      return typeof node.value === "string";
    case "expression":
      return (!node.arg || isOperand(node.arg)) && hasSoundExtras(node);
    case "markup-start":
    case "markup-end":
    case "markup-standalone":
      return isNamed(node) && (!node.options || isListOf(node.options, isOption)) && hasSoundExtras(node);
    default:
      return false;
  }
}

const isPattern = (pattern: LoosePattern): pattern is Ast.Pattern => pattern.every(isElement);

function isDeclaration(node: unknown): boolean {
  if (!isNamed(node)) return false;
  if (node.type === "input-variable") return hasSoundExtras(node);
  return node.type === "local-variable" && isElement(node.value) && node.value.type === "expression";
}

function isMatch(node: unknown): boolean {
  if (!isObject(node) || typeof node.key !== "string") return false;
  return node.type === "catchall-match" || (node.type === "literal-match" && typeof node.value === "string");
}

const isVariant = (variant: unknown): boolean =>
  isObject(variant) && isListOf(variant.matches, isMatch) && Array.isArray(variant.pattern);
