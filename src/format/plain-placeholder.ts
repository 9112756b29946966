/**
 * The fast path for the commonest placeholders: a string with no function, and a number with none or with the
 * built-in `:number` or `:integer`. With no options, their text needs no function call.
 */
import { integer, number } from "../registry/number.ts";
import { isSmallInteger } from "../registry/numeric.ts";
import { getPlainNumbers } from "../registry/plain-number.ts";
import { chooseIsolate } from "./bidi.ts";
import type { PreparedExpression } from "./prepared.ts";
import { findFunction } from "./resolve.ts";
import { type Resolved, type Scope, showsRawNumbers } from "./scope.ts";

/** Gives nothing where the general path is needed: for any other value or function, and for isolation. */
export function formatPlain(
  scope: Scope,
  { functionName, options }: PreparedExpression,
  operand: Resolved | null,
  hasBidiText: boolean,
): string | undefined {
  if (!operand || operand.result || scope.parts || options.entries.length > 0) return undefined;
  const { value } = operand;
  if (typeof value === "string" && functionName === undefined) {
    return chooseIsolate(scope, null, value, hasBidiText) ? undefined : value;
  }
  if (typeof value !== "number" || !showsAsItIs(scope, functionName, value)) return undefined;
  const { dir, format } = getPlainNumbers(scope.locale);
  return dir === "ltr" && scope.dir === "ltr" ? format(value) : undefined;
}

function showsAsItIs(scope: Scope, functionName: string | undefined, value: number): boolean {
  if (Number.isNaN(value)) return false;
  if (functionName === undefined) return !showsRawNumbers(scope);
  const handler = findFunction(scope, functionName);
  return handler === number || (handler === integer && isSmallInteger(value));
}
