import type { Syntax } from "../../ast/syntax.ts";
import { parseIcu } from "./parse.ts";
import { serializeIcu } from "./serialize.ts";

/**
 * ICU MessageFormat 1, as next-intl and react-intl read it.
 *
 * @example
 * serializeMessage(parseMessage("{n, plural, one {# file} other {# files}}", { syntax: icu }));
 * // ".input {$n :number}\n.match $n\none {{{$n} file}}\n* {{{$n} files}}"
 */
export const icu: Syntax = {
  name: "icu",
  bareNumbers: "raw",
  bareNull: "empty",
  brTag: "newline",
  parseMessage: parseIcu,
  serializeMessage: serializeIcu,
  simpleForms: {
    special: /[{}<]|'['>]/,
    parts: /(?<!')(?:\{[A-Za-z]\w*\}|<([A-Za-z]\w*)>|<\/([A-Za-z]\w*)>)/g,
  },
};
