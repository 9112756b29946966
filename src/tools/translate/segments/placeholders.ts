/** Gives each placeholder of a message a short spelling, from which its functions and options can be had back. */

import { fingerprint } from "../../../ast/fingerprint.ts";
import type { Expression, Markup, Message } from "../../../ast/nodes.ts";
import { isReference, targetOf } from "../../../ast/references.ts";
import { collapse, type Follow, followQuietly } from "../../../meaning/declarations.ts";
import type { Borrowing } from "./declarations.ts";
import type { Placeholder, Placeholders } from "./types.ts";

type PlaceholderNode = Expression | Markup;

const NONE: Placeholders = { bySpelling: new Map(), byNode: new Map() };

/**
 * The source alone decides how its placeholders are spelled, so they are the same for every locale. Where the
 * translation formats one in its own way, that spelling stands for the translation's.
 */
export function indexPlaceholders(
  source: Message,
  existing: Message | undefined,
  { borrowed, rename }: Borrowing,
): Placeholders {
  const sourceNodes = nodesOf(source);
  const ownNodes = existing ? nodesOf(existing) : [];
  if (sourceNodes.length + ownNodes.length === 0) return NONE;

  const frame = existing ?? source;
  const declarations = [...frame.declarations, ...borrowed];
  const follow = followQuietly({ declarations });
  const byNode = new Map<PlaceholderNode, Placeholder>();
  const byPrint = new Map<string, Placeholder>();
  const byName = new Map<string, Placeholder[]>();
  const add = (name: string, node: PlaceholderNode): Placeholder => {
    const uses = byName.get(name) ?? [];
    const placeholder = { spelling: spell(name, uses.length + 1, node), node };
    byName.set(name, uses);
    uses.push(placeholder);
    return placeholder;
  };
  const note = (node: PlaceholderNode, print: string, placeholder: Placeholder): void => {
    byPrint.set(print, placeholder);
    byNode.set(node, placeholder);
  };

  for (const original of sourceNodes) {
    const node = rename(original);
    const print = fingerprint(node);
    note(original, print, byPrint.get(print) ?? add(nameOf(original), node));
  }
  const prints = ownNodes.map(fingerprint);
  const claimed = new Set(prints.map((print) => byPrint.get(print)));
  const claim = (node: PlaceholderNode): Placeholder => {
    const free = byName.get(nameOf(node))?.filter((use) => !claimed.has(use)) ?? [];
    const found = free.find((use) => functionOf(use.node) === functionOf(node)) ?? free[0];
    const placeholder = found ?? add(nameOf(node), node);
    placeholder.node = node;
    claimed.add(placeholder);
    return placeholder;
  };
  for (const [index, node] of ownNodes.entries()) {
    const print = prints[index] as string;
    note(node, print, byPrint.get(print) ?? claim(node));
  }

  const bySpelling = new Map<string, Placeholder>();
  for (const placeholder of [...byName.values()].flat()) {
    placeholder.shows = shownBy(placeholder.node, follow);
    byNode.set(placeholder.node, placeholder);
    bySpelling.set(placeholder.spelling, placeholder);
  }
  return { bySpelling, byNode };
}

export function placeholderOf(node: PlaceholderNode, { byNode }: Placeholders): Placeholder {
  const known = byNode.get(node);
  if (known) return known;
  const arg = node.type === "expression" && node.arg?.type === "variable-reference" ? node.arg : undefined;
  return {
    spelling: spell(nameOf(node), 1, node),
    node,
    shows: arg && { arg: arg.name.normalize(), offset: 0 },
  };
}

function nodesOf({ variants }: Message): PlaceholderNode[] {
  return variants.flatMap(({ pattern }) => pattern.filter((node) => node.type !== "text"));
}

function functionOf(node: PlaceholderNode): string | undefined {
  return node.type === "expression" ? node.annotation?.name : undefined;
}

function shownBy(node: PlaceholderNode, follow: Follow): Placeholder["shows"] {
  if (node.type !== "expression" || isReference(node)) return undefined;
  const { arg, steps } = follow(node);
  if (arg?.type !== "variable-reference") return undefined;
  return { arg: arg.name.normalize(), offset: collapse(steps)?.offset ?? 0 };
}

/** An id or a literal can hold anything. */
const escaped = (name: string): string => name.normalize().replace(/[\\{}#]/g, "\\$&");

function nameOf(node: PlaceholderNode): string {
  if (node.type === "markup-start") return `#${escaped(node.name)}`;
  if (node.type === "markup-end") return `/${escaped(node.name)}`;
  if (node.type === "markup-standalone") return `#${escaped(node.name)}/`;
  const { arg, annotation } = node;
  const variable = arg?.type === "variable-reference" ? `$${escaped(arg.name)}` : "";
  if (isReference(node)) return `@${escaped(targetOf(node).text)}${variable}`;
  if (arg?.type === "literal") return `|${escaped(arg.value)}|`;
  return variable || `:${escaped(annotation?.name ?? "")}`;
}

function spell(name: string, use: number, { type }: PlaceholderNode): string {
  if (use === 1) return `{${name}}`;
  return type === "markup-standalone" ? `{${name.slice(0, -1)}#${use}/}` : `{${name}#${use}}`;
}
