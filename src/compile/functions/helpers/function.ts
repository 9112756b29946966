import type { FunctionOptions, MessageValue } from "../../../registry/types.ts";
import { read } from "./arguments.ts";
import type { Call, Operand, Value } from "./types.ts";

/** Does a built-in function's work on a value. For a bad one it throws, or gives nothing. */
export type BuiltIn = (value: unknown, call: Call) => Value;

/** Function resolution. A call's registry may replace a built-in function, so where there is one, it decides. */
export function apply(
  call: Call,
  name: string,
  source: Operand,
  options: FunctionOptions,
  builtIn?: BuiltIn,
): Value {
  const registry = call.options?.registry;
  const operand = typeof source === "string" ? undefined : source;
  try {
    const value = typeof source === "string" ? read(call, source) : (operand?.value ?? operand?.format?.());
    if (value === undefined || value === null) return undefined;
    if (!registry) return builtIn?.(value, call);
    const { locale } = call.rules;
    const context = { locale, timeZone: call.options?.timeZone, operand, variableOptions: [], onError() {} };
    const result = registry[name]?.(value, options, context);
    return typeof result === "string" ? stringValue(result) : result;
  } catch {
    return undefined;
  }
}

export function stringValue(operand: unknown): MessageValue {
  const value = String(operand);
  return { value, format: () => value, match: (key) => key === value.normalize() };
}
