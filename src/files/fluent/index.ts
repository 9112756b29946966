/** Fluent's `.ftl` files. A value's path is one key: `name`, `name.attribute` or `-term`. */
import type { FileFormat } from "../types.ts";
import { admit } from "./admit.ts";
import { editFluent } from "./edit.ts";
import { fluentKeys } from "./keys.ts";
import { findFluentComments, parseFile, readFluent } from "./read.ts";
import { offsetInValue } from "./values.ts";

export const fluent: FileFormat = {
  defaultSyntax: () => "fluent",
  skipsBrokenMessages: true,
  read: readFluent,
  offsetOf: offsetInValue,
  escape: (piece) => piece,
  findComments: findFluentComments,
  admit,
  keysIn: fluentKeys,
  blocksIn: (text) => parseFile(text).entries.map(({ start, end, name }) => ({ start, end, key: [name] })),
  edit: editFluent,
};
