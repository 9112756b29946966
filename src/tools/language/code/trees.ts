/** A source file's nodes, with their places in its text. */
import type { Range } from "../../../ast/nodes.ts";
import { FileFault } from "../../../files/fault.ts";
import type { Node } from "../../check/usage/nodes.ts";
import { parseFile } from "../../check/usage/read-source.ts";
import type { Visit } from "../../check/usage/scopes.ts";
import { sourceAt } from "../../check/usage/source-kinds.ts";
import type { Tree } from "../../check/usage/trees.ts";

export interface Placed {
  visit: Visit;
  tree: Tree;
}

export type Parsed = ReturnType<typeof parseFile>;

/** HTML counts, since it may be a component's template. */
export function isCodePath(path: string): boolean {
  const source = sourceAt(path);
  return source?.kind === "code" || source?.extension === "html";
}

/** Gives nothing for a file that is no code, or does not parse. */
export function parseCode(path: string, text: string): Parsed | undefined {
  const source = sourceAt(path);
  try {
    return source?.kind === "code" ? parseFile({ ...source, text }) : undefined;
  } catch (error) {
    if (error instanceof FileFault) return undefined;
    throw error;
  }
}

/** Parents first. */
export function nodesOf(parsed: Parsed | undefined): Placed[] {
  return parsed?.trees.flatMap(({ tree, visits }) => visits.map((visit) => ({ visit, tree }))) ?? [];
}

export const rangeIn = ({ shift }: Tree, { start, end }: Node): Range => [
  (start ?? 0) + shift,
  (end ?? 0) + shift,
];

/** The text of a string, or of a template with no expressions. */
export function stringValueOf(node: Node | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  const isPlain = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}
