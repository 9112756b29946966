/** Foreign syntaxes have no declarations. This follows them, to say what a placeholder or a selector does. */
import type {
  Declaration,
  Expression,
  FunctionReference,
  Literal,
  Message,
  VariableReference,
} from "../ast/nodes.ts";
import { declaredExpression } from "../ast/pattern.ts";
import type { SerializeContext } from "../ast/syntax.ts";
import { walk } from "../ast/walk.ts";
import { describe, reportUnrepresentable } from "../serialize/unrepresentable.ts";
import { call, literalsOf, sameLiterals } from "./annotations.ts";

/** An argument or a literal, and the functions that are applied to it, in order. */
export interface Chain {
  arg: Literal | VariableReference | undefined;
  steps: FunctionReference[];
}

export type Follow = (expression: Pick<Expression, "arg" | "annotation">) => Chain;

/** Follows a message's declarations, for a reader to whom it does not matter what no chain holds. */
export function followQuietly({ declarations }: Pick<Message, "declarations">): Follow {
  const chains = new Map<string, Chain>();
  const follow: Follow = ({ arg, annotation }) => {
    const declared = arg?.type === "variable-reference" ? chains.get(arg.name.normalize()) : undefined;
    const chain = declared ?? { arg, steps: [] };
    return annotation ? { arg: chain.arg, steps: [...chain.steps, annotation] } : chain;
  };
  for (const declaration of declarations)
    chains.set(declaration.name.normalize(), follow(declaredExpression(declaration)));
  return follow;
}

/** The same for a serializer. It reports what no chain holds: the declarations' attributes, and the unused ones. */
export function followDeclarations(message: Message, syntax: string, context: SerializeContext): Follow {
  const used = new Set<string>();
  if (message.declarations.length > 0)
    walk(message, (node) => node.type === "variable-reference" && used.add(node.name.normalize()));
  for (const declaration of message.declarations) {
    const saysNothing = declaration.type === "input-variable" && !declaration.annotation;
    const isUnused = !used.has(declaration.name.normalize()) && !saysNothing;
    if (isUnused || declaredExpression(declaration).attributes?.length)
      reportUnrepresentable(context, syntax, describe(declaration), declaration);
  }
  return followQuietly({ declarations: message.declarations.map((one) => asPlainCount(one, message)) });
}

/** A whole count that does nothing but select is written as a plain plural. */
function asPlainCount(declaration: Declaration, message: Message): Declaration {
  const { annotation } = declaredExpression(declaration);
  if (annotation?.name !== "number" || !sameLiterals(literalsOf(annotation) ?? {}, WHOLE_COUNT))
    return declaration;
  let onlySelects = true;
  walk(message, (node) => {
    if (node.type === "variable-reference" && node.name === declaration.name)
      onlySelects &&= message.selectors.includes(node);
  });
  if (!onlySelects) return declaration;
  return declaration.type === "input-variable"
    ? { ...declaration, annotation: call("number") }
    : { ...declaration, value: { ...declaration.value, annotation: call("number") } };
}

/** One function that does what a chain does, to the operand less `offset`. */
interface Collapsed {
  annotation: FunctionReference | undefined;
  offset: number;
}

const NUMERIC = /^(number|integer|plural|percent|currency|unit)$/;
const DATE = /^(date|time|datetime)$/;

export function collapse(steps: FunctionReference[]): Collapsed | undefined {
  let annotation: FunctionReference | undefined;
  let offset = 0;
  for (const step of steps) {
    const previous = annotation?.name ?? "string";
    if (step.name === "offset") {
      if (step.options.length !== 1) return undefined;
      const { add, subtract } = literalsOf(step) ?? {};
      if (!/^\d+$/.test(add ?? subtract ?? "") || !/^(string|number|integer|plural)$/.test(previous))
        return undefined;
      offset += Number(subtract ?? 0) - Number(add ?? 0);
      if (previous === "string") annotation = call("number");
    } else if (previous === "string" && !annotation?.options.length) annotation = step;
    // No option rounds the operand before it is scaled or given decimals.
    else if (previous === "integer" && step.name !== "integer" && !isPlainNumber(step)) return undefined;
    else if (annotation && NUMERIC.test(previous) && NUMERIC.test(step.name)) {
      // What `:integer` has rounded stays rounded.
      const name = previous === "integer" && step.name === "number" ? previous : step.name;
      annotation = inherit(
        { ...step, name },
        annotation,
        name === "integer" ? /^(sign|use|minimumInt|maximumSig|roundingMode)/ : /^(?!select$|type$)/,
      );
    } else if (annotation && DATE.test(previous) && DATE.test(step.name))
      annotation = inherit(step, annotation, /^(timeZone|hour12|calendar)$/);
    else if (
      isPlainNumber(annotation) &&
      offset === 0 &&
      /^intl:|^(date|time|datetime|string)$/.test(step.name)
    )
      annotation = step;
    else return undefined;
  }
  return { annotation, offset };
}

function inherit(step: FunctionReference, from: FunctionReference, names: RegExp): FunctionReference {
  const own = new Set(step.options.map(({ name }) => name));
  return {
    ...step,
    options: [...from.options.filter(({ name }) => names.test(name) && !own.has(name)), ...step.options],
  };
}

/** Whether it shows a number with no options. */
export function isPlainNumber(annotation: FunctionReference | undefined): boolean {
  if (annotation?.name !== "number" && annotation?.name !== "plural") return false;
  return annotation.options.every(({ name }) => name === "select" || name === "type");
}

/** The options of a plural that chooses its category by a number's whole part. Like `:integer`, it counts as a plain one. */
export const WHOLE_COUNT = { maximumFractionDigits: "0", roundingMode: "trunc" };

/** How a selector chooses. */
export interface Selection {
  arg: string;
  kind: "string" | "cardinal" | "ordinal" | "exact";
  offset: number;
  /** False where the selector does more than this says, as one with a custom function does. */
  isFaithful: boolean;
}

export function selectionsOf(message: Message): Selection[] {
  if (message.selectors.length === 0) return [];
  const follow = followQuietly(message);
  return message.selectors.map((selector) => selectionOf(selector, follow));
}

export function selectionOf(selector: VariableReference, follow: Follow): Selection {
  const { arg, steps } = follow({ arg: selector });
  const { annotation, offset = 0 } = collapse(steps) ?? { annotation: steps.at(-1) };
  const name = annotation?.name ?? "string";
  const { select, type, ...options } = (annotation && literalsOf(annotation)) ?? {};
  const mode = type ?? select;
  const isNumeric = /^(number|integer|plural|percent)$/.test(name);
  const rounds = Object.keys(options).some((option) => /Fraction|Significant|rounding/.test(option));
  const changesKeys = name === "percent" || (rounds && !sameLiterals(options, WHOLE_COUNT));
  const isKnown =
    (isNumeric || name === "string") && !changesKeys && (!annotation || literalsOf(annotation) !== undefined);
  return {
    arg: arg?.type === "variable-reference" ? arg.name : selector.name,
    kind: !isNumeric ? "string" : mode === "ordinal" || mode === "exact" ? mode : "cardinal",
    offset,
    isFaithful: isKnown && arg?.type === "variable-reference" && collapse(steps) !== undefined,
  };
}
