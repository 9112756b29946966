import type {
  AnyMessage,
  Attributes,
  DataModelMessage,
  AnyDeclaration as Declaration,
  AnyExpression as Expression,
  FunctionKey,
  Literal,
  Operand,
  Options,
  AnyPattern as Pattern,
} from "./data-model-types.ts";
import { MessageError, throwError } from "./errors.ts";
import { expectMessage } from "./expect.ts";
import type * as Ast from "./nodes.ts";
import {
  declaredExpression,
  fallbackPattern,
  MARKUP_KINDS,
  mergeText,
  patternMessage,
  textNode,
} from "./pattern.ts";
import { invalidTree, wellFormedMessage } from "./shape.ts";
import { transform } from "./transform.ts";
import { isObject } from "./walk.ts";

const MARKUP_TYPES = { open: "markup-start", close: "markup-end", standalone: "markup-standalone" } as const;

/**
 * Converts a message to Unicode's interchange JSON. That model keeps options in a map, so an option that
 * is set twice throws `duplicate-option-name`.
 *
 * @param options With `for: "messageformat"`, it has the shape of that package, which has `functionRef` for `function`.
 * @example
 * toDataModel(parseMessage("Hi")); // { type: "message", declarations: [], pattern: ["Hi"] }
 */
export function toDataModel(
  message: Ast.Message,
  options: { for: "messageformat" },
): DataModelMessage<"functionRef">;
export function toDataModel(message: Ast.Message): DataModelMessage;
export function toDataModel(given: Ast.Message, options?: { for?: "messageformat" }): AnyMessage {
  expectMessage("toDataModel", given);
  if (options?.for !== undefined && options.for !== "messageformat")
    throw new TypeError(
      `The option "for" of toDataModel can only be "messageformat", not ${JSON.stringify(options.for)}.`,
    );
  const key = options?.for ? "functionRef" : "function";
  const sound = wellFormedMessage(given, throwError);
  const message = options?.for ? transform(sound, normalizeNames) : sound;
  const declarations = message.declarations.map(
    (declaration): Declaration => ({
      type: declaration.type === "input-variable" ? "input" : "local",
      name: declaration.name,
      value: toExpression(declaredExpression(declaration), key),
    }),
  );
  if (message.selectors.length === 0) {
    if (message.variants.length > 1) {
      throw new MessageError("duplicate-variant", "The message has several variants and no selector.");
    }
    return { type: "message", declarations, pattern: toPattern(fallbackPattern(message), key) };
  }
  return {
    type: "select",
    declarations,
    selectors: message.selectors.map(({ name }) => ({ type: "variable", name })),
    variants: message.variants.map(({ matches, pattern }) => ({
      keys: matches.map((match) => (match.type === "literal-match" ? toLiteral(match) : { type: "*" })),
      value: toPattern(pattern, key),
    })),
  };
}

/** The parser of `messageformat` puts names and keys in NFC, and its formatter relies on that. */
function normalizeNames(node: Ast.Node): void {
  if ("name" in node) node.name = node.name.normalize();
  if (node.type === "literal-match") node.value = node.value.normalize();
  const options = "options" in node ? node.options : undefined;
  for (const option of options ?? []) option.name = option.name.normalize();
}

function toPattern(pattern: Ast.Pattern, key: FunctionKey): Pattern {
  return pattern.map((node) => {
    if (node.type === "text") return node.value;
    if (node.type === "expression") return toExpression(node, key);
    const kind = MARKUP_KINDS[node.type];
    return {
      type: "markup",
      kind,
      name: node.name,
      ...toOptions(node.options),
      ...toAttributes(node.attributes),
    };
  });
}

function toExpression({ arg, annotation, attributes }: Ast.Expression, key: FunctionKey): Expression {
  return {
    type: "expression",
    ...(arg && { arg: toOperand(arg) }),
    ...(annotation && {
      [key]: { type: "function", name: annotation.name, ...toOptions(annotation.options) },
    }),
    ...toAttributes(attributes),
  };
}

function toOptions(list: Ast.Option[] = []): { options?: Options } {
  const options = new Map<string, Operand>();
  for (const { name, value, range } of list) {
    if (options.has(name)) {
      throw new MessageError("duplicate-option-name", `The option ${name} is set twice.`, { range });
    }
    options.set(name, toOperand(value));
  }
  return options.size > 0 ? { options: Object.fromEntries(options) } : {};
}

function toAttributes(list: Ast.Attribute[] = []): { attributes?: Attributes } {
  const entries = list.map(({ name, value }) => [name, value === true || toLiteral(value)] as const);
  return entries.length > 0 ? { attributes: Object.fromEntries(entries) } : {};
}

function toOperand(node: Ast.Literal | Ast.VariableReference): Operand {
  return node.type === "literal" ? toLiteral(node) : { type: "variable", name: node.name };
}

function toLiteral({ value }: { value: string }): Literal {
  return { type: "literal", value };
}

/** The keys of each type of node, beside `type`. What another key says would be lost. */
const KEYS = {
  message: ["declarations", "pattern"],
  select: ["declarations", "selectors", "variants"],
  input: ["name", "value"],
  local: ["name", "value"],
  expression: ["arg", "function", "functionRef", "attributes"],
  function: ["name", "options"],
  markup: ["kind", "name", "options", "attributes"],
  literal: ["value"],
  variable: ["name"],
  "*": ["value"],
};

/**
 * Converts Unicode's interchange JSON to a message, or the model of the package `messageformat`. A malformed node, or one
 * with an unknown type or key, throws `invalid-tree`.
 *
 * @example
 * serializeMessage(fromDataModel({ type: "message", declarations: [], pattern: ["Hi"] })); // "Hi"
 */
export function fromDataModel(model: AnyMessage): Ast.Message {
  expectNode(model, "message", "select");
  const declarations = listOf(model.declarations).map(fromDeclaration);
  const message =
    model.type === "message"
      ? patternMessage(fromPattern(model.pattern), declarations)
      : { declarations, ...fromMatcher(model) };
  return wellFormedMessage(message, throwError);
}

function fromMatcher(model: AnyMessage & { type: "select" }): Omit<Ast.Message, "declarations"> {
  const selectors = listOf(model.selectors).map((selector): Ast.VariableReference => {
    expectNode(selector, "variable");
    return { type: "variable-reference", name: selector.name };
  });
  const variants = listOf(model.variants).map((variant) => {
    expectKeys(variant, ["keys", "value"]);
    const matches = listOf(variant.keys).map((match, index): Ast.Match => {
      expectNode(match, "literal", "*");
      const key = selectors[index]?.name ?? "";
      return match.type === "*"
        ? { type: "catchall-match", key }
        : { type: "literal-match", key, value: match.value };
    });
    return { matches, pattern: fromPattern(variant.value) };
  });
  return { selectors, variants };
}

function fromDeclaration(declaration: Declaration): Ast.Declaration {
  expectNode(declaration, "input", "local");
  const { type, name } = declaration;
  const value = fromExpression(declaration.value);
  if (type === "local") return { type: "local-variable", name, value };
  const { arg, ...rest } = value;
  if (arg?.type !== "variable-reference" || arg.name !== name)
    throw invalidTree("An input must have its own variable as its operand", declaration);
  return { ...rest, type: "input-variable", name };
}

function fromPattern(pattern: Pattern): Ast.Pattern {
  const nodes = listOf(pattern).map((node): Ast.PatternElement => {
    if (typeof node === "string") return textNode(node);
    if (node?.type === "expression") return fromExpression(node);
    expectNode(node, "markup");
    if (!Object.hasOwn(MARKUP_TYPES, node.kind)) throw invalidTree("Markup has no such kind", node);
    const options = fromOptions(node.options);
    const type = MARKUP_TYPES[node.kind];
    return {
      type,
      name: node.name,
      ...(options.length > 0 && { options }),
      ...fromAttributes(node.attributes),
    };
  });
  return mergeText(nodes);
}

function fromExpression(expression: Expression): Ast.Expression {
  expectNode(expression, "expression");
  const { arg, functionRef, function: fn = functionRef, attributes } = expression;
  if (fn) expectNode(fn, "function");
  else if (!arg) throw invalidTree("An expression needs an operand or a function", expression);
  return {
    type: "expression",
    ...(arg && { arg: fromOperand(arg) }),
    ...(fn && {
      annotation: { type: "function-reference", name: fn.name, options: fromOptions(fn.options) },
    }),
    ...fromAttributes(attributes),
  };
}

function fromOptions(options: Options = {}): Ast.Option[] {
  return entriesOf(options).map(([name, value]) => ({ name, value: fromOperand(value) }));
}

function fromAttributes(map: Attributes = {}): { attributes?: Ast.Attribute[] } {
  const attributes = entriesOf(map).map(([name, value]): Ast.Attribute => {
    if (value !== true) expectNode(value, "literal");
    return { name, value: value === true || toLiteral(value) };
  });
  return attributes.length > 0 ? { attributes } : {};
}

function fromOperand(node: Operand): Ast.Literal | Ast.VariableReference {
  expectNode(node, "literal", "variable");
  return node.type === "literal" ? toLiteral(node) : { type: "variable-reference", name: node.name };
}

function expectNode(node: { type: string }, ...types: (keyof typeof KEYS)[]): void {
  const type = types.find((type) => type === node?.type);
  if (!type) throw invalidTree("The data model has no such node here", node);
  expectKeys(node, ["type", ...KEYS[type]]);
}

function expectKeys(node: object, keys: string[]): void {
  const stray = entriesOf({ ...node }).find(([key, value]) => value !== undefined && !keys.includes(key));
  if (stray) throw invalidTree(`The data model has no key "${stray[0]}" here`, node);
}

function listOf<Item>(list: Item[]): Item[] {
  if (!Array.isArray(list)) throw invalidTree("The data model needs a list here", list);
  return list;
}

/** `Object.entries` would find nothing in a `Map`. */
function entriesOf<Value>(map: Record<string, Value>): [string, Value][] {
  if (!isObject(map) || Symbol.iterator in map)
    throw invalidTree("The data model needs a plain object here", map);
  return Object.entries(map);
}
