import { expectMessage } from "./expect.ts";
import type { Expression, FunctionReference, Message, Option } from "./nodes.ts";
import { declaredExpression } from "./pattern.ts";
import { REFERENCE } from "./references.ts";

/** An argument that a message reads. */
export interface Input {
  name: string;
  /**
   * What the message's functions take. `currency` and `unit` are amounts that bring their own currency
   * or unit. `unknown` is an argument that no built-in function reads.
   */
  type: (typeof INPUT_TYPES)[number];
}

export const INPUT_TYPES = ["string", "number", "date", "list", "currency", "unit", "unknown"] as const;

const OPERAND_TYPES = {
  string: "string",
  number: "number",
  integer: "number",
  offset: "number",
  percent: "number",
  plural: "number",
  currency: "currency",
  unit: "unit",
  date: "date",
  time: "date",
  datetime: "date",
  "intl:number": "number",
  "intl:relativetime": "number",
  "intl:datetime": "date",
  "intl:list": "list",
} as const;

export const isNumericOption = (name: string): boolean =>
  /Digits$|^(add|subtract|roundingIncrement)$/.test(name);

/** What each built-in function takes. `defineMessages` reads the same table, as a type. */
export type OperandTypes = typeof OPERAND_TYPES;

/**
 * Gives the name and inferred type of each argument, in order of first use.
 *
 * @example
 * getInputs(parseMessage("{$name} has {$n :integer}"));
 * // [{ name: "name", type: "unknown" }, { name: "n", type: "number" }]
 */
export function getInputs(message: Message): Input[] {
  expectMessage("getInputs", message);
  const inputs = new Map<string, Input>();
  // A declared name stands for an input until a function has been applied to it.
  const declared = new Map<string, Input | undefined>();

  const use = (name: string, type: Input["type"]): Input | undefined => {
    const key = name.normalize();
    if (!declared.has(key) && !inputs.has(key)) inputs.set(key, { name, type });
    const input = declared.has(key) ? declared.get(key) : inputs.get(key);
    // Anything can be shown as a string, so every other type says more.
    if (input && type !== "unknown" && (input.type === "unknown" || input.type === "string"))
      input.type = type;
    return input;
  };
  const useOptions = (options: Option[] = [], isFunction = false): void => {
    for (const { name, value } of options) {
      if (value.type !== "variable-reference") continue;
      use(value.name, isFunction && isNumericOption(name) ? "number" : "unknown");
    }
  };
  const useExpression = ({ arg, annotation }: Expression): Input | undefined => {
    const input = arg?.type === "variable-reference" ? use(arg.name, operandType(annotation)) : undefined;
    // The options of a reference are its message's arguments, whatever their names.
    useOptions(annotation?.options, annotation?.name !== REFERENCE);
    return annotation ? undefined : input;
  };

  for (const declaration of message.declarations) {
    declared.set(declaration.name.normalize(), useExpression(declaredExpression(declaration)));
  }
  for (const { name } of message.selectors) use(name, "unknown");
  for (const { pattern } of message.variants) {
    for (const node of pattern) {
      if (node.type === "expression") useExpression(node);
      else if (node.type !== "text") useOptions(node.options);
    }
  }
  return [...inputs.values()];
}

function operandType(annotation: FunctionReference | undefined): Input["type"] {
  const callee = annotation?.name ?? "";
  const type = Object.hasOwn(OPERAND_TYPES, callee) ? OPERAND_TYPES[callee as keyof OperandTypes] : "unknown";
  const isAmount = type === "currency" || type === "unit";
  return isAmount && annotation?.options.some(({ name }) => name === type) ? "number" : type;
}
