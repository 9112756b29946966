/**
 * The declarations of all the messages that are being joined. Until the end they have names that no argument can
 * have, so nothing clashes, and equal expressions share one.
 */

import { fingerprint } from "../../ast/fingerprint.ts";
import { freshName } from "../../ast/names.ts";
import type { Declaration, Expression, Literal, Match, Message, VariableReference } from "../../ast/nodes.ts";
import { mergeText } from "../../ast/pattern.ts";
import { transform } from "../../ast/transform.ts";
import { type Tree, walk } from "../../ast/walk.ts";
import type { Table } from "./table.ts";

export type Operand = Literal | VariableReference;

interface Local {
  /** Its name in the message that declared it first. */
  wish: string;
  value: Expression;
}

export interface Locals {
  /** By their working names, each after those that it uses. */
  byName: Map<string, Local>;
  byValue: Map<string, string>;
}

export const createLocals = (): Locals => ({ byName: new Map(), byValue: new Map() });

export const variable = (name: string): VariableReference => ({ type: "variable-reference", name });

export function declare({ byName, byValue }: Locals, wish: string, value: Expression): VariableReference {
  const key = fingerprint(value);
  const name = byValue.get(key) ?? `\0${byName.size}`;
  if (!byName.has(name)) byName.set(name, { wish, value });
  byValue.set(key, name);
  return variable(name);
}

/** The expression behind an operand. An argument or a literal has none. */
export function definitionOf(locals: Locals, operand: Operand | undefined): Expression | undefined {
  return operand?.type === "variable-reference" ? locals.byName.get(operand.name)?.value : undefined;
}

/** Makes a message of a table, with the declarations that it needs, under readable names. */
export function toMessage({ columns, rows }: Table, locals: Locals): Message {
  const uses = countUses([...columns.map(variable), ...rows.map(({ pattern }) => pattern)], locals);
  const used = [...uses.keys()].filter((name) => locals.byName.has(name)).sort(byDeclarationOrder);
  const taken = new Set([...uses.keys()].map((name) => name.normalize()));
  const names = new Map<string, string>();
  const rename = <T extends Tree>(tree: T): T =>
    transform(tree, (node) =>
      node.type === "variable-reference" ? variable(names.get(node.name) ?? node.name) : node,
    );

  const declarations = used.map((working): Declaration => {
    const { wish, value } = locals.byName.get(working) as Local;
    const { arg, ...rest } = rename(value);
    // `.input` hides its argument, so nothing else may read that.
    const isInput =
      value.arg?.type === "variable-reference" && value.arg.name === wish && uses.get(wish) === 1;
    const name = isInput ? wish : freshName(taken, wish);
    names.set(working, name);
    return isInput
      ? { ...rest, type: "input-variable", name }
      : { type: "local-variable", name, value: { ...rest, ...(arg && { arg }) } };
  });
  const selectors = columns.map((column) => variable(names.get(column) ?? column));
  const variants = rows.map(({ keys, pattern }) => ({
    matches: selectors.map(({ name: key }, column): Match => {
      const value = keys[column];
      return value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value };
    }),
    pattern: rename(mergeText(pattern)),
  }));
  return { declarations, selectors, variants };
}

const byDeclarationOrder = (a: string, b: string): number => Number(a.slice(1)) - Number(b.slice(1));

/** How often each argument and local is read, by some trees and by the locals that they lead to. */
function countUses(trees: Tree[], locals: Locals): Map<string, number> {
  const uses = new Map<string, number>();
  const count = (tree: Tree | undefined): void => {
    if (!tree) return;
    walk(tree, (node) => {
      if (node.type !== "variable-reference") return;
      const name = node.name.normalize();
      uses.set(name, (uses.get(name) ?? 0) + 1);
    });
  };
  trees.forEach(count);
  for (const name of uses.keys()) count(locals.byName.get(name)?.value);
  return uses;
}
