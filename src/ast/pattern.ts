import type { Declaration, Expression, Message, Pattern, PatternElement, Range, Text } from "./nodes.ts";

/** The specification's name for each kind of markup. */
export const MARKUP_KINDS = {
  "markup-start": "open",
  "markup-end": "close",
  "markup-standalone": "standalone",
} as const;

/** Appends a node, and keeps text nodes from being empty or adjacent. Changes no node. */
export function append(pattern: Pattern, node: PatternElement): void {
  const last = pattern.at(-1);
  if (node.type !== "text") pattern.push(node);
  else if (node.value === "") return;
  else if (last?.type !== "text") pattern.push(node);
  else {
    const range: Range | undefined = last.range && node.range && [last.range[0], node.range[1]];
    pattern[pattern.length - 1] = textNode(last.value + node.value, range);
  }
}

export function mergeText(nodes: readonly PatternElement[]): Pattern {
  const pattern: Pattern = [];
  for (const node of nodes) append(pattern, node);
  return pattern;
}

export function textNode(value: string, range?: Range): Text {
  return range ? { type: "text", value, range } : { type: "text", value };
}

/** The whole source as text: the result for plain strings, and for what cannot be parsed. */
export function textPattern(source: string, ranges?: boolean): Text[] {
  return source === "" ? [] : [textNode(source, ranges ? [0, source.length] : undefined)];
}

export function patternMessage(pattern: Pattern, declarations: Declaration[] = []): Message {
  return { declarations, selectors: [], variants: [{ matches: [], pattern }] };
}

/** The pattern that shows when no key matches. */
export function fallbackPattern({ variants }: Message): Pattern {
  const fallback = variants.find(({ matches }) => matches.every(({ type }) => type === "catchall-match"));
  return (fallback ?? variants.at(-1))?.pattern ?? [];
}

/** The expression that a declaration binds. An input is its own operand. */
export function declaredExpression(declaration: Declaration): Expression {
  if (declaration.type === "local-variable") return declaration.value;
  return { ...declaration, type: "expression", arg: { type: "variable-reference", name: declaration.name } };
}

/** Those of all its variants. */
export const elementsOf = ({ variants }: Message): Pattern => variants.flatMap(({ pattern }) => pattern);

export const isOnlyText = ({ selectors, variants }: Message): boolean =>
  selectors.length === 0 && variants.every(({ pattern }) => pattern.every(({ type }) => type === "text"));
