import { MessageError } from "./errors.ts";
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

type Literal = { type: "literal"; value: string };
type Operand = Literal | { type: "variable"; name: string };
type Options = Record<string, Operand>;
type Attributes = Record<string, Literal | true>;
type Expression = {
  type: "expression";
  arg?: Operand;
  function?: { type: "function"; name: string; options?: Options };
  attributes?: Attributes;
};
type Markup = {
  type: "markup";
  kind: keyof typeof MARKUP_TYPES;
  name: string;
  options?: Options;
  attributes?: Attributes;
};
type Pattern = (string | Expression | Markup)[];
type Declaration = { type: "input" | "local"; name: string; value: Expression };

/** A message in Unicode's interchange data model. */
export type DataModelMessage =
  | { type: "message"; declarations: Declaration[]; pattern: Pattern }
  | {
      type: "select";
      declarations: Declaration[];
      selectors: { type: "variable"; name: string }[];
      variants: { keys: (Literal | { type: "*"; value?: string })[]; value: Pattern }[];
    };

const MARKUP_TYPES = { open: "markup-start", close: "markup-end", standalone: "markup-standalone" } as const;

/**
 * Converts a message to Unicode's interchange JSON. That model keeps options in a map, so an option that
 * is set twice throws `duplicate-option-name`.
 *
 * @example
 * toDataModel(parseMessage("Hi")); // { type: "message", declarations: [], pattern: ["Hi"] }
 */
export function toDataModel(message: Ast.Message): DataModelMessage {
  expectMessage("toDataModel", message);
  const declarations = message.declarations.map(
    (declaration): Declaration => ({
      type: declaration.type === "input-variable" ? "input" : "local",
      name: declaration.name,
      value: toExpression(declaredExpression(declaration)),
    }),
  );
  if (message.selectors.length === 0) {
    if (message.variants.length > 1) {
      throw new MessageError("duplicate-variant", "The message has several variants and no selector.");
    }
    return { type: "message", declarations, pattern: toPattern(fallbackPattern(message)) };
  }
  return {
    type: "select",
    declarations,
    selectors: message.selectors.map(({ name }) => ({ type: "variable", name })),
    variants: message.variants.map(({ matches, pattern }) => ({
      keys: matches.map((match) => (match.type === "literal-match" ? toLiteral(match) : { type: "*" })),
      value: toPattern(pattern),
    })),
  };
}

function toPattern(pattern: Ast.Pattern): Pattern {
  return pattern.map((node) => {
    if (node.type === "text") return node.value;
    if (node.type === "expression") return toExpression(node);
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

function toExpression({ arg, annotation, attributes }: Ast.Expression): Expression {
  return {
    type: "expression",
    ...(arg && { arg: toOperand(arg) }),
    ...(annotation && {
      function: { type: "function", name: annotation.name, ...toOptions(annotation.options) },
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

/**
 * Converts Unicode's interchange JSON to a message. A node of an unknown type throws `invalid-tree`.
 *
 * @example
 * serializeMessage(fromDataModel({ type: "message", declarations: [], pattern: ["Hi"] })); // "Hi"
 */
export function fromDataModel(model: DataModelMessage): Ast.Message {
  if (model.type !== "message" && model.type !== "select") throw unknownNode(model);
  const declarations = model.declarations.map(fromDeclaration);
  if (model.type === "message") return patternMessage(fromPattern(model.pattern), declarations);
  const selectors = model.selectors.map(({ name }) => ({ type: "variable-reference" as const, name }));
  const variants = model.variants.map(({ keys, value }) => ({
    matches: keys.map((match, index): Ast.Match => {
      const key = selectors[index]?.name ?? "";
      return match.type === "*"
        ? { type: "catchall-match", key }
        : { type: "literal-match", key, value: match.value };
    }),
    pattern: fromPattern(value),
  }));
  return { declarations, selectors, variants };
}

function fromDeclaration(declaration: Declaration): Ast.Declaration {
  const { type, name } = declaration;
  if (type !== "input" && type !== "local") throw unknownNode(declaration);
  const value = fromExpression(declaration.value);
  if (type === "local") return { type: "local-variable", name, value };
  const { arg: _self, ...rest } = value;
  return { ...rest, type: "input-variable", name };
}

function fromPattern(pattern: Pattern): Ast.Pattern {
  const nodes = pattern.map((node): Ast.PatternElement => {
    if (typeof node === "string") return textNode(node);
    if (node.type === "expression") return fromExpression(node);
    if (node.type !== "markup" || !Object.hasOwn(MARKUP_TYPES, node.kind)) throw unknownNode(node);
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

function fromExpression({ arg, function: fn, attributes }: Expression): Ast.Expression {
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
  return Object.entries(options).map(([name, value]) => ({ name, value: fromOperand(value) }));
}

function fromAttributes(map: Attributes = {}): { attributes?: Ast.Attribute[] } {
  const attributes = Object.entries(map).map(
    ([name, value]): Ast.Attribute => ({ name, value: value === true || toLiteral(value) }),
  );
  return attributes.length > 0 ? { attributes } : {};
}

function fromOperand(node: Operand): Ast.Literal | Ast.VariableReference {
  if (node.type === "literal") return toLiteral(node);
  if (node.type === "variable") return { type: "variable-reference", name: node.name };
  throw unknownNode(node);
}

function unknownNode(node: unknown): MessageError {
  return new MessageError(
    "invalid-tree",
    `The data model has no such node: ${JSON.stringify(node).slice(0, 80)}`,
  );
}
