/**
 * YAML. Each string is an entry, under the keys that lead to it, less a lone root key that is the locale. Aliases
 * and merges are followed.
 */
import { inYamlFile } from "../../libraries/rails/index.ts";
import { alignOffset, backslashEscapeAt } from "../align.ts";
import type { FileFormat, Leaf } from "../types.ts";
import { admitToYaml } from "./admit.ts";
import { editYaml, yamlBlocks, yamlKeys } from "./edit.ts";
import { findYamlComments, readYaml } from "./read.ts";

export const yaml: FileFormat = {
  read: readYaml,
  offsetOf,
  findComments: findYamlComments,
  refineSyntax: inYamlFile,
  admit: admitToYaml,
  keysIn: yamlKeys,
  blocksIn: yamlBlocks,
  edit: editYaml,
};

function offsetOf(text: string, leaf: Leaf, index: number): number {
  const manner = text[leaf.start];
  let from = leaf.start;
  if (manner === '"' || manner === "'") from++;
  else if (manner === "|" || manner === ">") from = text.indexOf("\n", from) + 1;
  return alignOffset(text, leaf, index, from, (offset) =>
    manner === '"' ? backslashEscapeAt(text, offset) : undefined,
  );
}
