import { freshName } from "../ast/names.ts";
import type { Declaration, FunctionReference, Pattern, PatternElement, Variant } from "../ast/nodes.ts";
import { walk } from "../ast/walk.ts";
import { local } from "./annotations.ts";

/** Whether it is a placeholder for this variable, with no function of its own. */
export function isBare(node: PatternElement, name: string): boolean {
  return (
    node.type === "expression" &&
    !node.annotation &&
    node.arg?.type === "variable-reference" &&
    node.arg.name === name
  );
}

export function showsBare(variants: Variant[], name: string): boolean {
  return variants.some(({ pattern }) => pattern.some((node) => isBare(node, name)));
}

/** Declares the selector of a plural. Where the argument is shown bare too, it is a local, which leaves that as it is. */
export function declareCount(arg: string, annotation: FunctionReference, patterns: Pattern[]): Declaration {
  if (!patterns.flat().some((node) => isBare(node, arg)))
    return { type: "input-variable", name: arg, annotation };
  return local(freshName(variablesIn(patterns), `${arg}_number`), arg, annotation);
}

export function variablesIn(patterns: Pattern[]): Set<string> {
  const names = new Set<string>();
  for (const pattern of patterns)
    walk(pattern, (node) => node.type === "variable-reference" && names.add(node.name));
  return names;
}
