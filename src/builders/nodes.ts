import { wrongArgument } from "../ast/expect.ts";
import type { Expression, Literal, Option, Text, VariableReference } from "../ast/nodes.ts";
import { clone } from "../ast/transform.ts";

/** @example text("Hello ") // { type: "text", value: "Hello " } */
export function text(value: string): Text {
  return { type: "text", value };
}

/** @example variable("name") // { type: "variable-reference", name: "name" } */
export function variable(name: string): VariableReference {
  return { type: "variable-reference", name };
}

/** @example literal("x") // { type: "literal", value: "x" } */
export function literal(value: string): Literal {
  return { type: "literal", value };
}

/**
 * Makes a placeholder from an operand, a function's name, or both.
 *
 * @example
 * expression(variable("n"), "number", { useGrouping: "never" }); // {$n :number useGrouping=never}
 */
export function expression(
  arg: Literal | VariableReference | undefined,
  name?: string,
  options: Record<string, string | number | boolean | Literal | VariableReference> = {},
): Expression {
  if (!arg && name === undefined) throw new TypeError("An expression needs an operand or a function.");
  if (arg && typeof arg !== "object") throw wrongArgument("expression", "variable(…) or literal(…)", arg);
  const node: Expression = { type: "expression" };
  if (arg) node.arg = clone(arg);
  if (name !== undefined) {
    const list = Object.entries(options).map(
      ([name, value]): Option => ({
        name,
        value: typeof value === "object" ? clone(value) : literal(String(value)),
      }),
    );
    node.annotation = { type: "function-reference", name, options: list };
  }
  return node;
}
