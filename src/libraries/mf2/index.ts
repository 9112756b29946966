import type { Syntax } from "../../ast/syntax.ts";
import { parseMf2Message, parseMf2Pattern } from "../../parser/mf2.ts";
import { serializeMf2Message, serializeMf2Pattern } from "../../serialize/mf2.ts";

/**
 * Unicode MessageFormat 2, the default.
 *
 * @example
 * parseMessage("Hello {$name}", { syntax: mf2 });
 */
export const mf2: Syntax = {
  name: "mf2",
  parseMessage: parseMf2Message,
  parsePattern: parseMf2Pattern,
  serializeMessage: serializeMf2Message,
  serializePattern: serializeMf2Pattern,
};
