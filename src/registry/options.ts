import { MessageError } from "../ast/errors.ts";
import type { FunctionContext, FunctionOptions } from "./types.ts";

/** Options with their values as strings. */
export type StringOptions = Record<string, string | undefined>;

/** `getIntl` may try options one by one, and no function has anything like this many. */
const MAX_OPTIONS = 50;

export const badOption = (name: string, value: unknown): MessageError =>
  new MessageError("bad-option", `${name}=${value}`);

export const badOperand = (expected: string): MessageError =>
  new MessageError("bad-operand", `expected ${expected}`);

/** The wanted options, as strings. They are sorted by name, since their order in a message must not matter. */
export function stringOptions(
  options: FunctionOptions = {},
  isWanted = (_name: string) => true,
): StringOptions {
  const strings: StringOptions = {};
  const names = Object.keys(options).filter(isWanted).sort().slice(-MAX_OPTIONS);
  for (const name of names) strings[name] = `${options[name]}`;
  return strings;
}

export const pickOptions = (options: FunctionOptions | undefined, names: readonly string[]): StringOptions =>
  stringOptions(options, (name) => names.includes(name));

export const omitOptions = (options: FunctionOptions | undefined, names: readonly string[]): StringOptions =>
  stringOptions(options, (name) => !names.includes(name));

/** Puts an expression's options over its operand's. A bad one is reported, and leaves the operand's in force. */
export function overrideOptions(
  inherited: StringOptions,
  own: StringOptions,
  isValid: (name: string, value?: string) => boolean,
  context: FunctionContext,
): StringOptions {
  const options = { ...inherited };
  for (const [name, value] of Object.entries(own)) {
    if (name in inherited && !isValid(name, value)) context.onError(badOption(name, value));
    else options[name] = value;
  }
  return options;
}

/** Reads an option that must be a literal, and one of `values`. Any other is reported and ignored. */
export function literalOption(
  options: FunctionOptions,
  name: string,
  values: readonly string[],
  context: FunctionContext,
): string | undefined {
  const value = context.variableOptions.includes(name) ? "$variable" : (options[name] as string | undefined);
  if (value === undefined || values.includes(value)) return value;
  context.onError(badOption(name, value));
}

export const isDigitSize = (value: unknown): boolean => /^[1-9]?\d$/.test(`${value}`);
