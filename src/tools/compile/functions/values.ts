/** Compiles the expressions of one message to code for their resolved values. */
import type { Expression, FunctionReference, Message, Option } from "../../../ast/nodes.ts";
import { declaredExpression } from "../../../ast/pattern.ts";
import { REFERENCE } from "../../../ast/references.ts";
import type { StringOptions } from "../../../registry/options.ts";
import { DEFAULT_REGISTRY } from "../../../registry/registry.ts";
import { literal } from "../argument-types.ts";
import { bindBuiltIn, bindOwn } from "./bind.ts";

/** Thrown for a message that is left to `format`. */
export class RareShape extends Error {}

/** What the messages of one function share. */
export interface Context {
  /** Notes that a helper is needed, and gives its name. */
  use(helper: string): string;
  /** The name under which `helpers.js` has the result of some code. */
  share(name: string, code: string): string;
}

/** An argument as it is, or what a function gives. */
type Value =
  { type: "argument"; name: string } | { type: "result"; code: string; selects: boolean; isPlain: boolean };

export interface Values {
  resolve(expression: Expression): Value;
  resolveVariable(name: string): Value;
  /** The argument behind a variable that is declared as a plain `:string` of it, and has not been resolved. */
  unusedString(name: string): string | undefined;
  /** The statements that declare the variables resolved so far. */
  statements: string[];
  /** The arguments that were named so far. */
  argumentNames: Set<string>;
}

export function createValues(
  { declarations }: Message,
  context: Context,
  argumentNames = new Set<string>(),
): Values {
  const statements: string[] = [];
  const declared = new Map<number, Value>();

  const indexOf = (name: string): number =>
    declarations.findIndex((other) => other.name.normalize() === name.normalize());

  /** @param visible How many of the declarations stand before the variable. */
  function resolveVariable(name: string, visible = declarations.length): Value {
    const index = indexOf(name);
    const declaration = declarations[index];
    if (!declaration || index >= visible) {
      argumentNames.add(name);
      return { type: "argument", name };
    }
    const value =
      declared.get(index) ?? declare(name, index, resolve(declaredExpression(declaration), index));
    declared.set(index, value);
    return value;
  }

  function declare(name: string, index: number, value: Value): Value {
    if (value.type === "argument") return value;
    // No helper's name begins with `$`. A name of another syntax may be a number, as an index is.
    const constant = /^(?!\d)\w+$/.test(name) ? `$${name}` : `$${index}`;
    statements.push(`const ${constant} = ${value.code};`);
    return { ...value, code: constant };
  }

  function resolve({ arg, annotation }: Expression, visible?: number): Value {
    if (arg?.type !== "variable-reference") throw new RareShape();
    const operand = resolveVariable(arg.name, visible);
    return annotation ? callFunction(annotation, operand, context) : operand;
  }

  function unusedString(name: string): string | undefined {
    const index = indexOf(name);
    const declaration = declarations[index];
    if (!declaration || declared.has(index)) return undefined;
    const { arg, annotation } = declaredExpression(declaration);
    const isPlainString = annotation?.name === "string" && annotation.options.length === 0;
    const operand = isPlainString && arg?.type === "variable-reference" && resolveVariable(arg.name, index);
    return operand && operand.type === "argument" ? operand.name : undefined;
  }

  return { resolve, resolveVariable, unusedString, statements, argumentNames };
}

function callFunction(annotation: FunctionReference, operand: Value, context: Context): Value {
  const name = annotation.name.normalize();
  const options = literalOptions(annotation.options);
  // Options that a function hands on to the next are left to `format`.
  if (name === REFERENCE || (operand.type === "result" && !operand.isPlain)) throw new RareShape();
  const binding = DEFAULT_REGISTRY[name] ? bindBuiltIn(name, options) : bindOwn(name, options);
  if (!binding) throw new RareShape();
  const helper = binding.code === name ? context.use(name) : context.share(name, binding.code);
  const code =
    operand.type === "argument"
      ? `${helper}(call, ${literal(operand.name)})`
      : `${context.use("chain")}(call, ${helper}, ${operand.code})`;
  return { ...binding, type: "result", code };
}

/** `u:dir` and `u:id` are left to `format`, and so is a name that an object cannot simply hold. */
export const isOrdinaryOption = ({ name }: Option): boolean => !name.startsWith("u:") && name !== "__proto__";

function literalOptions(options: Option[]): StringOptions {
  const entries = options.map((option) => {
    if (option.value.type !== "literal" || !isOrdinaryOption(option)) throw new RareShape();
    return [option.name.normalize(), option.value.value];
  });
  return Object.fromEntries(entries);
}
