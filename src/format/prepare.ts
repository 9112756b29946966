import type { MessageErrorType } from "../ast/errors.ts";
import type {
  Expression,
  Literal,
  Markup,
  Message,
  Option,
  PatternElement,
  VariableReference,
  Variant,
} from "../ast/nodes.ts";
import { declaredExpression, MARKUP_KINDS } from "../ast/pattern.ts";
import { REFERENCE } from "../ast/references.ts";
import { findInvalidities, keysOf } from "../ast/validity.ts";
import { affectsBidi } from "./bidi.ts";
import type {
  Operand,
  OptionList,
  PreparedElement,
  PreparedExpression,
  PreparedMessage,
  PreparedVariant,
} from "./prepared.ts";

/** The declarations so far, by name in NFC. */
type Bindings = Map<string, Operand>;

/** What a function gets in `{:name}`. */
const NO_OPERAND: Operand = { type: "literal" };

const prepared = new WeakMap<Message, PreparedMessage>();

/** Prepares a message, once. For an invalid one it gives the type of its first error. */
export function prepareMessage(message: Message): PreparedMessage | MessageErrorType {
  try {
    // Its text would look right, and be wrong.
    if (message.unsupported) return "unsupported-operation";
    return prepared.get(message) ?? findInvalidities(message)[0]?.type ?? prepareValid(message);
  } catch {
    return "invalid-tree";
  }
}

function prepareValid(message: Message): PreparedMessage {
  const bindings: Bindings = new Map();
  const declarations = message.declarations.map((declaration, index) => {
    const expression = prepareExpression(declaredExpression(declaration), bindings);
    bindings.set(declaration.name.normalize(), { type: "declaration", index, expression });
    return expression;
  });
  const variants = message.variants.map((variant) => prepareVariant(variant, bindings));
  const selectors = message.selectors.map((selector, column) => ({
    name: selector.name,
    operand: prepareOperand(selector, bindings),
    keys: [...new Set(variants.flatMap(({ keys }) => keys[column] ?? []))],
  }));
  const hasReferences =
    declarations.some(({ reference }) => reference) || variants.some((variant) => variant.hasReferences);
  const result = { selectors, variants, hasReferences, tree: message };
  prepared.set(message, result);
  return result;
}

function prepareVariant(variant: Variant, bindings: Bindings): PreparedVariant {
  const pattern = variant.pattern.map((node) => prepareElement(node, bindings));
  return {
    keys: keysOf(variant),
    pattern,
    hasReferences: pattern.some((element) => (element as PreparedExpression).reference),
    hasBidiText: variant.pattern.some((node) => node.type === "text" && affectsBidi(node.value)),
  };
}

function prepareElement(node: PatternElement, bindings: Bindings): PreparedElement {
  if (node.type === "text") return `${node.value}`;
  // A node from a newer or foreign tree fails alone, as an expression with nothing in it.
  if (!isMarkup(node)) return prepareExpression(node, bindings);
  const { type, name, options = [] } = node;
  return {
    type: "markup",
    kind: MARKUP_KINDS[type],
    name,
    source: `#${name}`,
    options: prepareOptions(options, bindings),
  };
}

const isMarkup = (node: PatternElement): node is Markup => node.type in MARKUP_KINDS;

function prepareExpression(expression: Expression, bindings: Bindings): PreparedExpression {
  const { arg, annotation } = expression;
  const operand = annotation && !arg ? NO_OPERAND : prepareOperand(arg, bindings);
  const result: PreparedExpression = {
    type: "expression",
    source: fallbackSource(expression),
    operand,
    functionName: annotation?.name.normalize(),
    options: prepareOptions(annotation ? annotation.options : [], bindings),
    memo: {},
    reference: !annotation && operand?.type === "declaration" ? operand.expression.reference : undefined,
  };
  if (result.functionName === REFERENCE) result.reference = result;
  return result;
}

/** The specification's fallback resolution. */
function fallbackSource({ arg, annotation }: Expression): string {
  if (arg?.type === "variable-reference") return `$${arg.name}`;
  if (arg?.type === "literal") return `|${arg.value.replace(/[\\|]/g, "\\$&")}|`;
  return annotation ? `:${annotation.name}` : "\ufffd";
}

function prepareOperand(node: Literal | VariableReference | undefined, bindings: Bindings): Operand {
  return node?.type === "variable-reference" ? (bindings.get(node.name.normalize()) ?? node) : node;
}

function prepareOptions(options: Option[], bindings: Bindings): OptionList {
  return {
    entries: options.map(({ name, value }) => ({
      name: name.normalize(),
      operand: prepareOperand(value, bindings),
    })),
    variableOptions: options.filter(({ value }) => value.type !== "literal").map(({ name }) => name),
  };
}
