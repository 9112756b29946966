import type { PatternElement, Variant } from "../ast/nodes.ts";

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
