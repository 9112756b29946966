import type { Expression, Literal, Option, VariableReference } from "../ast/nodes.ts";
import { badOption } from "../registry/options.ts";
import { DEFAULT_REGISTRY } from "../registry/registry.ts";
import { string } from "../registry/string.ts";
import type { FunctionContext, FunctionOptions, MessageFunction, MessageValue } from "../registry/types.ts";
import { readArgument } from "./arguments.ts";
import { type Resolved, type Resolver, report, reportThrown, type Scope } from "./scope.ts";

/** The resolvers of the declarations so far, by name in NFC. */
export type Bindings = Map<string, Resolver>;

/**
 * `:string` on a failed operand. The Unicode suite has it select the catch-all with no further error.
 * As a placeholder or an operand it is a fallback value like any other.
 */
export const FAILED_STRING: Resolved = { value: undefined, result: { match: () => false } };

/** What stands between the braces when an expression fails. */
export function fallbackSource({ arg, annotation }: Expression): string {
  if (arg?.type === "variable-reference") return `$${arg.name}`;
  if (arg?.type === "literal") return `|${arg.value.replace(/[\\|]/g, "\\$&")}|`;
  return annotation && !arg ? `:${annotation.name}` : "\ufffd";
}

export function prepareOperand(node: Literal | VariableReference | undefined, bindings: Bindings): Resolver {
  if (node?.type === "literal") {
    const resolved = { value: node.value };
    return () => resolved;
  }
  if (node?.type !== "variable-reference") {
    return (scope) => report(scope, "\ufffd", "invalid-tree", "The message has an unknown node.");
  }
  const { name } = node;
  const readInput: Resolver = (scope) => {
    try {
      const value = readArgument(scope.args, name);
      if (value !== undefined && value !== null) return { value };
      return report(scope, `$${name}`, "unresolved-variable", "No value was given.");
    } catch (thrown) {
      return reportThrown(scope, `$${name}`, thrown, "unresolved-variable");
    }
  };
  return bindings.get(name.normalize()) ?? readInput;
}

/** Options, with those of the `u:` namespace taken out. */
interface ResolvedOptions {
  options: FunctionOptions;
  dir?: unknown;
  id?: string;
}

/** Options that are all literals resolve to the same frozen object each time, which functions rely on. */
export function prepareOptions(
  list: Option[],
  bindings: Bindings,
  place: string,
): (scope: Scope) => ResolvedOptions {
  const resolvers = list.map(
    ({ name, value }) => [name.normalize(), prepareOperand(value, bindings)] as const,
  );
  const isConstant = list.every(({ value }) => value.type === "literal");
  let constant: ResolvedOptions | undefined;
  return (scope) => {
    if (constant) return constant;
    const entries: [string, unknown][] = [];
    for (const [name, resolve] of resolvers) {
      const value = resolve(scope)?.value;
      if (value === undefined || (name === "u:id" && !/string|number|bigint/.test(typeof value))) {
        report(scope, place, "bad-option", `The option ${name} has no usable value.`);
      } else entries.push([name, value]);
    }
    const { "u:dir": dir, "u:id": id, ...options } = Object.fromEntries(entries);
    const resolved = { options, dir, id: id?.toString() };
    if (isConstant) {
      Object.freeze(options);
      constant = resolved;
    }
    return resolved;
  };
}

export function prepareExpression(expression: Expression, bindings: Bindings): Resolver {
  const { arg, annotation } = expression;
  const resolveOperand = arg || !annotation ? prepareOperand(arg, bindings) : () => ({ value: undefined });
  if (!annotation) return resolveOperand;

  const name = annotation.name.normalize();
  const place = fallbackSource(expression);
  const resolveOptions = prepareOptions(annotation.options, bindings, place);
  const variableOptions = annotation.options
    .filter(({ value }) => value.type !== "literal")
    .map(({ name }) => name);

  return (scope) => {
    const operand: Resolved | null = resolveOperand(scope);
    const handler = (scope.options.registry ?? DEFAULT_REGISTRY)[name];
    if (!handler) return report(scope, place, "unknown-function", `There is no function :${name}.`);
    if (!operand || operand === FAILED_STRING) {
      return handler === string ? FAILED_STRING : report(scope, place, "bad-operand", "Its operand failed.");
    }
    const { options, dir: ownDir = "inherit", id = operand.id } = resolveOptions(scope);
    let dir = operand.dir;
    if (ownDir === "ltr" || ownDir === "rtl" || ownDir === "auto") dir = ownDir;
    else if (ownDir !== "inherit") {
      reportThrown(
        scope,
        place,
        badOption("u:dir", typeof ownDir === "string" ? ownDir : "that"),
        "bad-option",
      );
    }
    try {
      const result = call(handler, operand, options, scope, place, variableOptions, dir);
      return { value: result.value ?? result.format?.() ?? operand.value, result, dir, id };
    } catch (thrown) {
      return reportThrown(scope, place, thrown, "message-function-error");
    }
  };
}

export function call(
  handler: MessageFunction,
  operand: Resolved,
  options: FunctionOptions,
  scope: Scope,
  place: string,
  variableOptions: string[] = [],
  dir?: FunctionContext["dir"],
): MessageValue {
  const result = handler(operand.value, options, {
    locale: scope.locale,
    timeZone: scope.options.timeZone,
    dir,
    operand: operand.result,
    variableOptions,
    onError: (error) => reportThrown(scope, place, error, "message-function-error"),
  });
  if (typeof result !== "object" && typeof result !== "string")
    throw new TypeError("The function gave no string.");
  return typeof result === "string" ? string(result) : result;
}
