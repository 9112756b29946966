/** JSON, with comments and trailing commas. Each string is an entry, under the keys that lead to it. */
import { alignOffset, backslashEscapeAt } from "../align.ts";
import { resolveClashes } from "../tree/clashes.ts";
import type { FileFormat } from "../types.ts";
import { editJson } from "./edit.ts";
import { findJsonComments, readJson } from "./read.ts";

export const json: FileFormat = {
  read: readJson,
  offsetOf: (text, leaf, index) =>
    alignOffset(text, leaf, index, leaf.start + 1, (offset) => backslashEscapeAt(text, offset)),
  findComments: findJsonComments,
  admit: resolveClashes,
  edit: (text, changes, { model }) => editJson(text, changes, model?.text),
};
