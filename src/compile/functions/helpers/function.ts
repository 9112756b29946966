import type { FunctionOptions, MessageValue } from "../../../registry/types.ts";
import { read } from "./arguments.ts";
import type { Call, Operand, Value } from "./types.ts";

/** Does a built-in function's work on a value. It throws for a bad one. */
export type BuiltIn = (call: Call, value: unknown) => MessageValue;

/** Function resolution. A call's registry may replace a built-in function, so where there is one, it decides. */
export function apply(
  call: Call,
  name: string,
  operand: Operand,
  options: FunctionOptions,
  builtIn?: BuiltIn,
): Value {
  const registry = call.options?.registry;
  const resolved = typeof operand === "string" ? undefined : operand;
  try {
    const value =
      typeof operand === "string" ? read(call, operand) : (resolved?.value ?? resolved?.format?.());
    if (value === undefined || value === null) return undefined;
    if (!registry) return builtIn?.(call, value);
    const result = registry[name]?.(value, options, {
      locale: call.rules.locale,
      timeZone: call.options?.timeZone,
      operand: resolved,
      variableOptions: [],
      onError() {},
    });
    return typeof result === "string" ? stringValue(call, result) : result;
  } catch {
    return undefined;
  }
}

export const stringValue: BuiltIn = (_call, operand) => {
  const value = String(operand);
  return { format: () => value, match: (key) => key === value.normalize() };
};
