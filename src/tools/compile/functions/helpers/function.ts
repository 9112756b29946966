import type { FunctionOptions, MessageValue } from "../../../../registry/types.ts";
import { read } from "./arguments.ts";
import type { BoundFunction, Call, Value } from "./types.ts";

// `compile` writes this above the helpers. See `withOptionsKnownLater`.
declare const MAY_HAVE_OPTIONS: boolean;

/** Does a built-in function's work on a value. For a bad one it throws, or gives nothing. */
export type BuiltIn = (value: unknown, call: Call) => Value;

/**
 * Function resolution. A call's registry may replace a built-in function, so where there is one, it decides.
 *
 * @param builtIn Absent for a function of the app's own.
 */
export function bind(name: string, options: FunctionOptions, builtIn?: BuiltIn): BoundFunction {
  return (call, argument) => {
    const { registry, timeZone } = call.options ?? {};
    const value = read(call, argument);
    if (value === undefined || value === null) return undefined;
    try {
      if (!MAY_HAVE_OPTIONS || !registry) return builtIn?.(value, call);
      const { rules, operand } = call;
      const context = { locale: rules.locale, timeZone, operand, variableOptions: [], onError() {} };
      const result = registry[name]?.(value, options, context);
      if (typeof result === "string") return stringValue(result);
      // As in `format`, a result with no value fails here if it cannot be formatted.
      if (result?.value === undefined) result?.format?.();
      return result;
    } catch {
      return undefined;
    }
  };
}

/** Calls a function on what another gave. */
export function chain({ rules, options }: Call, next: BoundFunction, operand: Value): Value {
  try {
    return next({ rules, args: { value: operand?.value ?? operand?.format?.() }, options, operand }, "value");
  } catch {
    return undefined;
  }
}

export function stringValue(operand: unknown): MessageValue {
  const value = String(operand);
  return { value, format: () => value, match: (key) => key === value.normalize() };
}
