/** Fluent's inline expressions: variables, literals, calls and references. */

import type * as Ftl from "@fluent/syntax";
import { MessageError } from "../../ast/errors.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import { freshName } from "../../ast/names.ts";
import type { Expression, Literal, LocalVariable, Option, VariableReference } from "../../ast/nodes.ts";
import { INHERIT_OPTION, REFERENCE } from "../../ast/references.ts";
import { call } from "../../meaning/annotations.ts";
import { tooDeep } from "../../meaning/flatten.ts";
import { type BuiltinCall, type BuiltinOptions, isBuiltin, readBuiltin } from "./builtins.ts";
import { isNumberLiteral, LITERAL_LOCAL, POSITION_PREFIX } from "./names.ts";

type Operand = Literal | VariableReference;

/** What the expressions of one message share. */
export interface Scope {
  idOf(name: string): string;
  /** The locals that have been declared, by what they hold. */
  locals: Map<string, LocalVariable>;
  /** Their names. */
  taken: Set<string>;
}

/** A call of `NUMBER` or `DATETIME`, or a number literal, which is a call with its own digits. */
interface FormattedValue extends BuiltinCall {
  arg: Operand | undefined;
}

const literal = (value: string): Literal => ({ type: "literal", value });

/** Gives a variable for an expression. The wished name must be one that no argument has. */
export function declare(scope: Scope, wish: string, value: Expression): VariableReference {
  const key = JSON.stringify(value);
  const local = scope.locals.get(key) ?? { type: "local-variable", name: nextName(scope, wish), value };
  scope.locals.set(key, local);
  return { type: "variable-reference", name: local.name };
}

/** Numbers the name at once, so that many locals with one wish need no search. */
function nextName({ taken, locals }: Scope, wish: string): string {
  return freshName(taken, taken.has(wish) ? `${wish}${locals.size + 1}` : wish);
}

export function readExpression(node: Ftl.Expression, scope: Scope, depth = 0): Expression {
  if (depth > MAX_NESTING) throw tooDeep();
  const formatted = readFormatted(node, scope, depth);
  if (formatted)
    return { type: "expression", ...(formatted.arg && { arg: formatted.arg }), ...readBuiltin(formatted) };
  switch (node.type) {
    case "Placeable":
      return readExpression(node.expression, scope, depth + 1);
    case "VariableReference":
      return { type: "expression", arg: { type: "variable-reference", name: node.id.name } };
    case "StringLiteral":
      return { type: "expression", arg: literal(stringOf(node)) };
    case "MessageReference":
      return reference(node.id.name, node.attribute, [], scope);
    case "TermReference": {
      const closed = { name: INHERIT_OPTION, value: literal("false") };
      const options = [closed, ...readNamed(node.arguments?.named ?? [], scope)];
      return reference(`-${node.id.name}`, node.attribute, options, scope);
    }
    case "FunctionReference":
      return readCall(node, scope, depth);
    default:
      throw new MessageError(
        "syntax-error",
        "A select cannot be read as the argument of a function. Put the call into each of its variants.",
      );
  }
}

/** The parser's own `parse` throws for a code point past Unicode's last. */
export function stringOf(node: Ftl.StringLiteral): string {
  try {
    return node.parse().value;
  } catch {
    throw new MessageError("syntax-error", "An escape names no Unicode character. The last is \\U10FFFF.");
  }
}

/** Gives nothing for any other expression. A call inside one of the same function hands on its options. */
export function readFormatted(node: Ftl.Expression, scope: Scope, depth = 0): FormattedValue | undefined {
  if (depth > MAX_NESTING) throw tooDeep();
  if (node.type === "NumberLiteral") {
    const { value, precision } = node.parse();
    const options: BuiltinOptions = precision > 0 ? { minimumFractionDigits: precision } : {};
    return { name: "NUMBER", arg: literal(Object.is(value, -0) ? "-0" : `${value}`), options };
  }
  if (node.type !== "FunctionReference" || !isBuiltin(node.id.name)) return undefined;
  const { name } = node.id;
  const options: BuiltinOptions = Object.fromEntries(
    node.arguments.named.map(({ name, value }) => [
      name.name,
      value.type === "NumberLiteral" ? value.parse().value : stringOf(value),
    ]),
  );
  const [first] = node.arguments.positional;
  if (!first) return { name, arg: undefined, options };
  const inner = readFormatted(first, scope, depth + 1);
  if (inner?.name === name) return { name, arg: inner.arg, options: { ...inner.options, ...options } };
  const arg = inner ? declareFormatted(inner, scope) : readOperand(first, scope, depth + 1);
  return { name, arg, options };
}

function declareFormatted(value: FormattedValue, scope: Scope): Operand {
  const { arg } = value;
  return declare(scope, "_value", { type: "expression", ...(arg && { arg }), ...readBuiltin(value) });
}

/** An MF2 literal has no type. So a number, and a string that looks like one, each get a local that tells it. */
function readOperand(node: Ftl.Expression, scope: Scope, depth: number): Operand {
  const expression = readExpression(node, scope, depth);
  const { arg, annotation } = expression;
  if (annotation || !arg)
    return declare(scope, node.type === "NumberLiteral" ? LITERAL_LOCAL : "_value", expression);
  const looksLikeNumber = arg.type === "literal" && isNumberLiteral(arg.value);
  return looksLikeNumber ? declare(scope, LITERAL_LOCAL, { ...expression, annotation: call("string") }) : arg;
}

function readNamed(named: Ftl.NamedArgument[], scope: Scope): Option[] {
  return named.map(({ name, value }) => ({ name: name.name, value: readOperand(value, scope, 0) }));
}

function readCall({ id, arguments: args }: Ftl.FunctionReference, scope: Scope, depth: number): Expression {
  const [arg, ...rest] = args.positional.map((node) => readOperand(node, scope, depth + 1));
  const positions = rest.map((value, index) => ({ name: `${POSITION_PREFIX}${index + 1}`, value }));
  const options = [...positions, ...readNamed(args.named, scope)];
  return { type: "expression", ...(arg && { arg }), annotation: { ...call(id.name), options } };
}

function reference(
  entry: string,
  attribute: Ftl.Identifier | null,
  options: Option[],
  scope: Scope,
): Expression {
  const id = scope.idOf(attribute ? `${entry}.${attribute.name}` : entry);
  return { type: "expression", arg: literal(id), annotation: { ...call(REFERENCE), options } };
}
