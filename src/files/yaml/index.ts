/**
 * YAML. Each string is an entry, under the keys that lead to it, less a lone root key that is the locale. Aliases
 * and merges are followed.
 */
import type { Path } from "../../ast/entries.ts";
import { inYamlFile, rails } from "../../libraries/rails/index.ts";
import { alignOffset, backslashEscapeAt } from "../align.ts";
import { resolveClashes } from "../tree/clashes.ts";
import type { Addition, FileFormat, Leaf } from "../types.ts";
import { editYaml } from "./edit.ts";
import { findYamlComments, readYaml } from "./read.ts";

const DOTTED_WORDS = /^[^\s.]+(\.[^\s.]+){1,50}$/;

export const yaml: FileFormat = {
  read: readYaml,
  offsetOf,
  findComments: findYamlComments,
  refineSyntax: inYamlFile,
  admit(additions, staying, onError, _text, { syntaxName, model }) {
    const isNewToRails = syntaxName === rails.name && !model;
    return resolveClashes(isNewToRails ? additions.map(nestDottedKeys) : additions, staying, onError);
  },
  edit: editYaml,
};

/** Rails splits an id at each dot, and so finds no key that has one. */
function nestDottedKeys(addition: Addition): Addition {
  const split = (key: string | number): Path =>
    typeof key === "string" && DOTTED_WORDS.test(key) ? key.split(".") : [key];
  return { ...addition, path: addition.path.flatMap(split) };
}

function offsetOf(text: string, leaf: Leaf, index: number): number {
  const manner = text[leaf.start];
  let from = leaf.start;
  if (manner === '"' || manner === "'") from++;
  else if (manner === "|" || manner === ">") from = text.indexOf("\n", from) + 1;
  return alignOffset(text, leaf, index, from, (offset) =>
    manner === '"' ? backslashEscapeAt(text, offset) : undefined,
  );
}
