import { freshName } from "../ast/names.ts";
import type { Attribute, FunctionReference, LocalVariable } from "../ast/nodes.ts";

/** Options whose values are all literals. */
export type Literals = Record<string, string>;

export function call(name: string, options: Literals = {}): FunctionReference {
  const list = Object.entries(options).map(([name, value]) => ({
    name,
    value: { type: "literal" as const, value },
  }));
  return { type: "function-reference", name, options: list };
}

/** A function's options, if no variable sets any. */
export function literalsOf({ options }: FunctionReference): Literals | undefined {
  const entries = options.flatMap(({ name, value }) =>
    value.type === "literal" ? [[name, value.value]] : [],
  );
  return entries.length === options.length ? Object.fromEntries(entries) : undefined;
}

export function sameLiterals(a: Literals, b: Literals): boolean {
  return (
    Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((name) => a[name] === b[name])
  );
}

export function attribute(name: string, value?: string): Attribute {
  return { name, value: value === undefined || { type: "literal", value } };
}

export function attributeValue(
  attributes: readonly Attribute[] | undefined,
  name: string,
): string | undefined {
  const value = attributes?.find((attribute) => attribute.name === name)?.value;
  return value === true ? "" : value?.value;
}

/** `.local $name = {$operand :annotation}` */
export function local(name: string, operand: string, annotation: FunctionReference): LocalVariable {
  const arg = { type: "variable-reference" as const, name: operand };
  return { type: "local-variable", name, value: { type: "expression", arg, annotation } };
}

/** The most that one `:offset` can add or subtract. */
export const MAX_OFFSET = 99;

/** Declares `$operand` less an offset, in as many steps as that takes. The last declaration has the result. */
export function offsetLocals(operand: string, offset: number, taken: Set<string>): LocalVariable[] {
  const locals: LocalVariable[] = [];
  for (let rest = Math.abs(offset); rest > 0; rest -= MAX_OFFSET) {
    const step = call("offset", { [offset > 0 ? "subtract" : "add"]: `${Math.min(rest, MAX_OFFSET)}` });
    locals.push(local(freshName(taken, `${operand}_offset`), locals.at(-1)?.name ?? operand, step));
  }
  return locals;
}
