import { MessageError } from "../ast/errors.ts";
import type { FunctionContext, FunctionOptions } from "./types.ts";

/** Options on their way to `Intl`. */
export type Settings = Record<string, string | boolean | undefined>;

export const DIGIT_SIZE = /^(0|[1-9]\d?)$/;

export function badOption(name: string, value: unknown): MessageError {
  return new MessageError("bad-option", `The option ${name} cannot be ${value} here.`);
}

export function badOperand(expected: string): MessageError {
  return new MessageError("bad-operand", `The value must be ${expected}.`);
}

/** Whether a variable set an option that only a literal may set. If so, that is reported. */
export function rejectVariable(name: string, context: FunctionContext): boolean {
  const isVariable = context.variableOptions.includes(name);
  if (isVariable) context.onError(badOption(name, "a variable"));
  return isVariable;
}

/** The named options that are set, as strings, in the order of `names`. */
export function pick(options: FunctionOptions | undefined, names: readonly string[]): Settings {
  const picked: Settings = {};
  for (const name of names) if (options?.[name] !== undefined) picked[name] = String(options[name]);
  return picked;
}

type Setup<T> = (options: FunctionOptions, context: FunctionContext, inherited?: FunctionOptions) => T;

/**
 * Runs a function's setup once for each expression, not on each call. The formatter passes one frozen
 * object for as long as an expression's options are all literals. A setup that reported an error is not
 * kept, so that each call reports it.
 */
export function oncePerExpression<T>(setup: Setup<T>): Setup<T> {
  const kept = new WeakMap<object, { locale: string; timeZone?: string; inherited?: object; result: T }>();
  return (options, context, inherited) => {
    const { locale, timeZone } = context;
    const last = kept.get(options);
    if (last?.locale === locale && last.timeZone === timeZone && last.inherited === inherited)
      return last.result;
    let keep = Object.isFrozen(options);
    const onError = (error: MessageError): void => {
      keep = false;
      context.onError(error);
    };
    const result = setup(options, { ...context, onError }, inherited);
    if (keep) kept.set(options, { locale, timeZone, inherited, result });
    return result;
  };
}
