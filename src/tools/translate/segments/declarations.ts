/** An existing translation has declarations of its own, and may yet take a placeholder from the source. */
import { fingerprint } from "../../../ast/fingerprint.ts";
import { freshName } from "../../../ast/names.ts";
import type { Declaration, Message, Node } from "../../../ast/nodes.ts";
import { transform } from "../../../ast/transform.ts";
import { type Tree, walk } from "../../../ast/walk.ts";

export interface Borrowing {
  borrowed: Declaration[];
  /** Gives a node of the source the names that it has in the translation. */
  rename<T extends Node>(node: T): T;
}

function namesIn(tree: Tree): Set<string> {
  const names = new Set<string>();
  walk(tree, (node) => node.type === "variable-reference" && names.add(node.name.normalize()));
  return names;
}

const declaredIn = ({ declarations }: Message): string[] => declarations.map(({ name }) => name.normalize());

/** An argument that the translation knows is formatted as the translation has it. */
export function borrowDeclarations(source: Message, frame: Message): Borrowing {
  const borrowed: Declaration[] = [];
  const renamed = new Map<string, string>();
  const rename = <T extends Node>(tree: T): T => {
    if (renamed.size === 0) return tree;
    return transform(tree, (node) => {
      if (node.type === "variable-reference") node.name = renamed.get(node.name.normalize()) ?? node.name;
    });
  };
  if (frame === source || source.declarations.length === 0) return { borrowed, rename };

  const known = new Set([...namesIn(frame), ...declaredIn(frame)]);
  const taken = new Set([...known, ...namesIn(source), ...declaredIn(source)]);
  const own = new Set(frame.declarations.map(fingerprint));
  for (const original of source.declarations) {
    const declaration = rename(original);
    const name = declaration.name.normalize();
    if (!known.has(name)) borrowed.push(declaration);
    else if (declaration.type === "local-variable" && !own.has(fingerprint(declaration))) {
      const fresh = freshName(taken, name);
      renamed.set(name, fresh);
      borrowed.push({ ...declaration, name: fresh });
    }
  }
  return { borrowed, rename };
}

/** The declarations that a message uses, and those that its frame had without using them. */
export function neededDeclarations(message: Message, frame: Message): Declaration[] {
  if (message.declarations.length === 0) return [];
  const usedInFrame = namesIn(frame);
  const used = namesIn({ ...message, declarations: [] });
  for (const name of declaredIn(frame)) if (!usedInFrame.has(name)) used.add(name);
  return message.declarations
    .toReversed()
    .filter((declaration) => {
      if (!used.has(declaration.name.normalize())) return false;
      for (const name of namesIn(declaration)) used.add(name);
      return true;
    })
    .reverse();
}
