import type { Expression, Literal, Option, VariableReference } from "../ast/nodes.ts";
import type { Memo } from "../registry/options.ts";
import { DEFAULT_REGISTRY } from "../registry/registry.ts";
import { string } from "../registry/string.ts";
import type { FunctionOptions, MessageFunction } from "../registry/types.ts";
import { readArgument } from "./arguments.ts";
import { type Resolved, type Resolver, report, type Scope } from "./scope.ts";

/** The resolvers of the declarations so far, by name in NFC. */
export type Bindings = Map<string, Resolver>;

/**
 * `:string` on a failed operand. The Unicode suite has it select the catch-all with no further error.
 * As a placeholder or an operand it is a fallback value like any other.
 */
export const FAILED_STRING: Resolved = { value: undefined, result: { match: () => false } };

/** What stands between the braces when an expression fails. */
export const fallbackSource = ({ arg, annotation }: Expression): string =>
  arg?.type === "variable-reference"
    ? `$${arg.name}`
    : arg?.type === "literal"
      ? `|${arg.value.replace(/[\\|]/g, "\\$&")}|`
      : annotation
        ? `:${annotation.name}`
        : "\ufffd";

export function prepareOperand(node: Literal | VariableReference | undefined, bindings: Bindings): Resolver {
  if (node?.type === "literal") return () => ({ value: node.value });
  if (node?.type !== "variable-reference") return (scope) => report(scope, "\ufffd", "invalid-tree");
  const { name } = node;
  const readInput: Resolver = (scope) => {
    try {
      const value = readArgument(scope.args, name) ?? null;
      return value === null ? report(scope, `$${name}`, "unresolved-variable") : { value };
    } catch (thrown) {
      return report(scope, `$${name}`, "unresolved-variable", thrown);
    }
  };
  return bindings.get(name.normalize()) ?? readInput;
}

/** Options, with `u:dir` and `u:id` taken out. */
type ResolvedOptions = [options: FunctionOptions, dir?: string, id?: string];

/** Options that are all literals resolve to the same frozen object each time, which functions rely on. */
export function prepareOptions(
  list: Option[],
  bindings: Bindings,
  place: string,
): (scope: Scope) => ResolvedOptions {
  const resolvers = list.map(
    (option) => [option.name.normalize(), prepareOperand(option.value, bindings)] as const,
  );
  let constant: ResolvedOptions | undefined;
  return (scope) => {
    if (constant) return constant;
    const values: Record<string, unknown> = { __proto__: null };
    for (const [name, resolve] of resolvers) {
      const value = resolve(scope)?.value;
      const isUnicode = name === "u:id" || name === "u:dir";
      if (value === undefined || (isUnicode && typeof value === "object"))
        report(scope, place, "bad-option", name);
      else values[name] = isUnicode ? String(value) : value;
    }
    const { "u:dir": dir, "u:id": id, ...options } = values;
    const resolved = [options, dir, id] as ResolvedOptions;
    if (list.every((option) => option.value.type === "literal")) {
      Object.freeze(options);
      constant = resolved;
    }
    return resolved;
  };
}

/** Applies a function to a resolved operand. */
export type Call = (scope: Scope, operand: Resolved, handler: MessageFunction) => Resolved | null;

export function prepareCall(list: Option[], bindings: Bindings, place: string): Call {
  const resolveOptions = prepareOptions(list, bindings, place);
  const variableOptions = list
    .filter((option) => option.value.type !== "literal")
    .map((option) => option.name);
  const memo: Memo = [];
  return (scope, operand, handler) => {
    const resolved = resolveOptions(scope);
    const own = resolved[1];
    let { dir } = operand;
    if (own === "ltr" || own === "rtl" || own === "auto") dir = own;
    else if (own && own !== "inherit") report(scope, place, "bad-option", "u:dir");
    // Bound, because a closure here would cost every call an allocation more.
    const onError = report.bind(null, scope, place, "message-function-error");
    try {
      const { locale, options } = scope;
      const context = {
        locale,
        timeZone: options.timeZone,
        dir,
        operand: operand.result,
        variableOptions,
        onError,
        memo,
      };
      const returned = handler(operand.value, resolved[0], context);
      const result = typeof returned === "string" ? string(returned) : returned;
      return { value: result.value ?? result.format?.(), result, dir, id: resolved[2] ?? operand.id };
    } catch (thrown) {
      return onError(thrown);
    }
  };
}

export function prepareExpression(expression: Expression, bindings: Bindings): Resolver {
  const { arg, annotation } = expression;
  const resolveOperand: Resolver =
    arg || !annotation ? prepareOperand(arg, bindings) : () => ({ value: undefined });
  if (!annotation) return resolveOperand;

  const name = annotation.name.normalize();
  const place = fallbackSource(expression);
  const call = prepareCall(annotation.options, bindings, place);
  return (scope) => {
    const operand = resolveOperand(scope);
    const handler = (scope.options.registry ?? DEFAULT_REGISTRY)[name];
    if (!handler) return report(scope, place, "unknown-function", name);
    if (operand && operand !== FAILED_STRING) return call(scope, operand, handler);
    return handler === string ? FAILED_STRING : report(scope, place, "bad-operand");
  };
}
