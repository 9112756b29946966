import type { Declaration, Message } from "../ast/nodes.ts";
import { type Tree, walk } from "../ast/walk.ts";

function namesIn(tree: Tree | undefined): string[] {
  const names: string[] = [];
  if (tree) walk(tree, (node) => node.type === "variable-reference" && names.push(node.name));
  return names;
}

/** The declarations that a message needs, each after those that it uses. A bare input says nothing, and is left out. */
export function usedDeclarations(message: Message): Declaration[] {
  const declared = new Map(message.declarations.map((declaration) => [declaration.name, declaration]));
  const used = new Set(namesIn({ ...message, declarations: [] }));
  for (const name of used) for (const operand of namesIn(declared.get(name))) used.add(operand);

  const ordered: Declaration[] = [];
  const visited = new Set<string>();
  const add = (name: string): void => {
    const declaration = declared.get(name);
    if (!declaration || visited.size === visited.add(name).size) return;
    namesIn(declaration).forEach(add);
    if (declaration.type === "local-variable" || declaration.annotation || declaration.attributes)
      ordered.push(declaration);
  };
  for (const name of declared.keys()) if (used.has(name)) add(name);
  return ordered;
}
