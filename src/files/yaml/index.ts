/**
 * YAML. Each string is an entry, under the keys that lead to it, less a root key that is the locale. Aliases
 * and merges are followed.
 */
import { inYamlFile } from "../../libraries/rails/index.ts";
import { alignOffset, backslashEscapeAt, type Escape } from "../align.ts";
import type { FileFormat, Leaf } from "../types.ts";
import { admitToYaml } from "./admit.ts";
import { editYaml, yamlBlocks, yamlKeys } from "./edit.ts";
import { findYamlComments, readYaml } from "./read.ts";

export const yaml: FileFormat = {
  read: readYaml,
  offsetOf,
  escape: escapeInScalar,
  findComments: findYamlComments,
  refineSyntax: inYamlFile,
  admit: admitToYaml,
  keysIn: yamlKeys,
  blocksIn: yamlBlocks,
  edit: editYaml,
};

/** Outside a block, one line break stands for a space, and several for one fewer. The spaces around them are no text. */
const FOLD = /(?<![^\\][ \t])[ \t]*(?:\r?\n[ \t]*)+/y;

function offsetOf(text: string, leaf: Leaf, index: number): number {
  const manner = text[leaf.start];
  if (manner === "|" || manner === ">")
    return alignOffset(text, leaf, index, text.indexOf("\n", leaf.start) + 1, () => undefined);
  const from = manner === '"' || manner === "'" ? leaf.start + 1 : leaf.start;
  return alignOffset(text, leaf, index, from, (offset): Escape | undefined => {
    if (manner === "'" && text.startsWith("''", offset)) return { length: 2, yields: 1 };
    FOLD.lastIndex = offset;
    const fold = FOLD.exec(text);
    if (fold) return { length: fold[0].length, yields: Math.max(fold[0].split("\n").length - 2, 1) };
    return manner === '"' ? backslashEscapeAt(text, offset) : undefined;
  });
}

function escapeInScalar(
  piece: string,
  text: string,
  { start, keyStart }: Leaf,
  offset: number,
): string | undefined {
  const manner = text[start];
  if (manner === '"') return JSON.stringify(piece).slice(1, -1);
  if (manner === "'") return piece.replaceAll("'", "''");
  if (manner === "|" || manner === ">") return piece;
  const needsQuotes = /: | #/.test(piece) || (offset === start && /^[{[%@&*!|>'"#]/.test(piece));
  // Within brackets, a bracket or a comma would end a text that has no quotes.
  const mayBeInBrackets = /[{[,]$/.test(text.slice(0, keyStart).trimEnd());
  return needsQuotes || (mayBeInBrackets && /[{}[\],]/.test(piece)) ? undefined : piece;
}
