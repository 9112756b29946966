import { MessageError } from "../ast/errors.ts";
import type { FunctionContext, FunctionOptions } from "./types.ts";

/** Options on their way to `Intl`. */
export type Settings = Record<string, string | false | undefined>;

export const badOption = (name: string, value: unknown): MessageError =>
  new MessageError("bad-option", `${name}=${value}`);

export const badOperand = (expected: string): MessageError =>
  new MessageError("bad-operand", `expected ${expected}`);

/** The options whose names match, as strings. They are sorted, since their order must not matter. */
export function pick(options: FunctionOptions = {}, names = /./): Settings {
  const picked: Settings = {};
  // `getIntl` may try them one by one, and no function has anything like 50.
  for (const name of Object.keys(options)
    .filter((name) => names.test(name))
    .sort()
    .slice(-50))
    picked[name] = `${options[name]}`;
  return picked;
}

/** An option that must be a literal and one of `values`. Any other is reported and ignored. */
export function literalOption(
  options: FunctionOptions,
  name: string,
  values: RegExp,
  context: FunctionContext,
): string | undefined {
  const value = context.variableOptions.includes(name) ? "$variable" : (options[name] as string | undefined);
  if (value === undefined || values.test(value)) return value;
  context.onError(badOption(name, value));
}

type Setup<T> = (
  options: FunctionOptions,
  context: FunctionContext,
  inherited?: FunctionOptions,
  zone?: string,
) => T;

/** What the formatter keeps for each expression: the last setup, what it was given, and what it made. */
export type Memo = [
  setup?: unknown,
  options?: object,
  locale?: string,
  inherited?: object,
  zone?: string,
  result?: unknown,
];

/**
 * Runs a function's setup once for each expression, not on each call. The formatter passes one frozen
 * object for as long as an expression's options are all literals. A setup that reported an error is not
 * kept, so that each call reports it.
 */
export const oncePerExpression =
  <T>(setup: Setup<T>): Setup<T> =>
  (options, context: FunctionContext & { memo?: Memo }, inherited, zone) => {
    const { locale, memo = [] } = context;
    if (
      memo[0] === setup &&
      memo[1] === options &&
      memo[2] === locale &&
      memo[3] === inherited &&
      memo[4] === zone
    ) {
      return memo[5] as T;
    }
    let keep = Object.isFrozen(options);
    const onError = (error: MessageError): void => {
      keep = false;
      context.onError(error);
    };
    const result = setup(options, { ...context, onError }, inherited, zone);
    if (keep) Object.assign(memo, [setup, options, locale, inherited, zone, result]);
    return result;
  };
