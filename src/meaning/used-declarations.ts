import type { Declaration, Message, PatternElement } from "../ast/nodes.ts";
import { declaredExpression } from "../ast/pattern.ts";

function variablesIn(node: PatternElement): string[] {
  if (node.type === "text") return [];
  const options = node.type === "expression" ? node.annotation?.options : node.options;
  const names = node.type === "expression" && node.arg?.type === "variable-reference" ? [node.arg.name] : [];
  for (const { value } of options ?? []) if (value.type === "variable-reference") names.push(value.name);
  return names;
}

const operandsOf = (declaration: Declaration | undefined): string[] =>
  declaration ? variablesIn(declaredExpression(declaration)) : [];

/** The declarations that a message needs, each after those that it uses. A bare input says nothing, and is left out. */
export function usedDeclarations(message: Message): Declaration[] {
  const declared = new Map(message.declarations.map((declaration) => [declaration.name, declaration]));
  const used = new Set(message.selectors.map(({ name }) => name));
  for (const { pattern } of message.variants)
    for (const node of pattern) for (const name of variablesIn(node)) used.add(name);
  for (const name of used) for (const operand of operandsOf(declared.get(name))) used.add(operand);

  const ordered: Declaration[] = [];
  const visited = new Set<string>();
  const add = (name: string): void => {
    const declaration = declared.get(name);
    if (!declaration || visited.size === visited.add(name).size) return;
    operandsOf(declaration).forEach(add);
    if (declaration.type === "local-variable" || declaration.annotation || declaration.attributes)
      ordered.push(declaration);
  };
  for (const name of declared.keys()) if (used.has(name)) add(name);
  return ordered;
}
