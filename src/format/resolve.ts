/** The specification's "Expression and Markup Resolution". `null` is a fallback value, whose cause is reported. */

import type { BundleDefaults } from "../ast/nodes.ts";
import { REFERENCE } from "../ast/references.ts";
import { isDirection } from "../registry/option-names.ts";
import { DEFAULT_REGISTRY } from "../registry/registry.ts";
import { string } from "../registry/string.ts";
import type { FunctionOptions, MessageFunction, MessageValue } from "../registry/types.ts";
import { readArgument } from "./arguments.ts";
import { resolveCount } from "./library-ways.ts";
import type {
  Operand,
  OptionList,
  PreparedDeclaration,
  PreparedExpression,
  ResolvedOptions,
} from "./prepared.ts";
import { type Resolved, report, type Scope } from "./scope.ts";

/**
 * `:string` on a failed operand. The Unicode suite has it select the catch-all with no further error.
 * As a placeholder or an operand it is a fallback value like any other.
 */
const FAILED_STRING: Resolved = { value: undefined, result: { match: () => false } };

export const hasValue = (resolved: Resolved | null): resolved is Resolved =>
  resolved !== null && resolved !== FAILED_STRING;

/**
 * Literal and variable resolution.
 *
 * @param forNull Stands for an argument that is `null`, which otherwise counts as missing.
 */
export function resolveOperand(scope: Scope, operand: Operand, forNull?: string): Resolved | null {
  switch (operand?.type) {
    case "variable-reference":
      return resolveArgument(scope, operand.name, forNull);
    case "declaration":
      return resolveDeclaration(scope, operand);
    case "literal":
      return { value: operand.value };
    default:
      // A newer or foreign tree has a node that we do not know, or none where one must be.
      return report(scope, "\ufffd", "invalid-tree");
  }
}

/** A declaration is resolved when first needed, and at most once in a call. */
function resolveDeclaration(scope: Scope, { index, expression }: PreparedDeclaration): Resolved | null {
  if (scope.declared[index] === undefined) scope.declared[index] = resolveExpression(scope, expression);
  return scope.declared[index];
}

/** Expression resolution, for a declaration. A placeholder's references are followed before it is formatted. */
function resolveExpression(scope: Scope, expression: PreparedExpression): Resolved | null {
  const isReference = expression.functionName === REFERENCE && !findFunction(scope, REFERENCE);
  if (isReference && scope.call) return scope.call.resolveReference(scope, expression);
  return resolveFunction(scope, expression, resolveOperand(scope, expression.operand));
}

function resolveArgument(scope: Scope, name: string, forNull?: string): Resolved | null {
  let cause: unknown;
  try {
    let value = readInScope(scope, name);
    if (value === null) value = forNull;
    if (value !== undefined) return { value };
  } catch (thrown) {
    cause = thrown;
  }
  return report(scope, `$${name}`, "unresolved-variable", cause);
}

export function readInScope({ args, inherits, referrer }: Scope, name: string): unknown {
  const own = readArgument(args, name);
  return own ?? (inherits && referrer ? readInScope(referrer, name) : own);
}

export const findFunction = (scope: Scope, name: string): MessageFunction | undefined =>
  (scope.options.registry ?? DEFAULT_REGISTRY)[name];

/** Function resolution, once the operand is resolved. With no function, the result is the operand. */
export function resolveFunction(
  scope: Scope,
  expression: PreparedExpression,
  operand: Resolved | null,
): Resolved | null {
  const { source, functionName: name } = expression;
  if (name === undefined) return operand;
  const handler = findFunction(scope, name);
  if (!handler) return report(scope, source, "unknown-function", name);
  if (!hasValue(operand)) return handler === string ? FAILED_STRING : report(scope, source, "bad-operand");
  const options = resolveOptions(scope, expression.options, source);
  const { counts } = scope.bundle;
  const called = counts && isPlainCount(expression) ? asCount(handler, counts) : handler;
  return callFunction(scope, expression, called, operand, options);
}

const asCount =
  (handler: MessageFunction, counts: BundleDefaults["counts"]): MessageFunction =>
  (value, options, context) =>
    resolveCount(counts, value, (number) => handler(number, options, context) as MessageValue);

const isPlainCount = ({ functionName, operand, options }: PreparedExpression): boolean =>
  functionName === "number" && operand?.type === "variable-reference" && options.entries.length === 0;

/** Calls a function handler. A `u:dir` or `u:id` that the expression does not set is its operand's. */
export function callFunction(
  scope: Scope,
  expression: PreparedExpression,
  handler: MessageFunction,
  operand: Resolved,
  options: ResolvedOptions,
): Resolved | null {
  const { source, memo } = expression;
  const dir = readDirection(scope, options.dir, source) ?? operand.dir;

  // Bound, because a closure here would cost every call an allocation more.
  const onError = report.bind(null, scope, source, "message-function-error");
  const context = {
    locale: scope.locale,
    timeZone: scope.options.timeZone,
    dir,
    operand: operand.result,
    variableOptions: expression.options.variableOptions,
    onError,
    memo,
  };
  try {
    const returned = handler(operand.value, options.values, context);
    const result = typeof returned === "string" ? string(returned) : returned;
    return { value: result.value ?? result.format?.(), result, dir, id: options.id ?? operand.id };
  } catch (thrown) {
    return onError(thrown);
  }
}

/** The direction that a `u:dir` sets, if any. A bad one is reported. */
export function readDirection(scope: Scope, dir: string | undefined, source: string): Resolved["dir"] {
  if (isDirection(dir)) return dir;
  if (dir && dir !== "inherit") report(scope, source, "bad-option", "u:dir");
}

/** Option resolution. An option whose value fails is reported and left out. */
export function resolveOptions(scope: Scope, list: OptionList, source: string): ResolvedOptions {
  if (list.constant) return list.constant;
  // With no prototype, `__proto__` is a name like any other.
  const all: Record<string, unknown> = Object.create(null);
  for (const { name, operand } of list.entries) {
    const value = optionValue(name, resolveOperand(scope, operand));
    if (value === undefined) report(scope, source, "bad-option", name);
    else all[name] = value;
  }
  const resolved = takeOutUnicodeOptions(all);
  if (list.variableOptions.length === 0) {
    // `oncePerExpression` knows constant options by their being frozen.
    Object.freeze(resolved.values);
    list.constant = resolved;
  }
  return resolved;
}

/** `u:dir` and `u:id` are strings, and take no object. Any other option takes any value. */
function optionValue(name: string, resolved: Resolved | null): unknown {
  const value = resolved?.value;
  if (name !== "u:dir" && name !== "u:id") return value;
  return value === undefined || typeof value === "object" ? undefined : String(value);
}

function takeOutUnicodeOptions({ "u:dir": dir, "u:id": id, ...values }: FunctionOptions): ResolvedOptions {
  return { values, dir, id } as ResolvedOptions;
}
