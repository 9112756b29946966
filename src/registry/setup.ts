import type { MessageError } from "../ast/errors.ts";
import type { FunctionContext, FunctionOptions } from "./types.ts";

/**
 * The part of a function's work that does not depend on the operand's value: reading options, and getting
 * `Intl` objects.
 *
 * @param inherited The options of the function that made the operand.
 */
type Setup<Result> = (
  options: FunctionOptions,
  context: FunctionContext,
  inherited?: FunctionOptions,
  timeZone?: string,
) => Result;

/** The formatter keeps one of these for each expression, and passes it in the context. */
export interface SetupMemo {
  /** The last setup that ran, what it was given, and what it made. */
  last?: {
    setup: Setup<unknown>;
    options: FunctionOptions;
    locale: string;
    inherited?: FunctionOptions;
    timeZone?: string;
    result: unknown;
  };
}

/**
 * Runs a setup once for each expression, and again only when one of its inputs has changed. For options that
 * are all literals, the formatter passes the same frozen object each time, so identity tells.
 */
export function oncePerExpression<Result>(setup: Setup<Result>): Setup<Result> {
  return (options, context: FunctionContext & { memo?: SetupMemo }, inherited, timeZone) => {
    const { locale, memo } = context;
    const last = memo?.last;
    const isSameCall = last?.setup === setup && last.options === options && last.inherited === inherited;
    if (isSameCall && last.locale === locale && last.timeZone === timeZone) return last.result as Result;

    let isReusable = Object.isFrozen(options);
    const onError = (error: MessageError): void => {
      // Each call must report the error anew.
      isReusable = false;
      context.onError(error);
    };
    const result = setup(options, { ...context, onError }, inherited, timeZone);
    if (memo && isReusable) memo.last = { setup, options, locale, inherited, timeZone, result };
    return result;
  };
}
