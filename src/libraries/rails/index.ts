/** Ruby's i18n, as Rails uses it: `%{name}`, `%<name>.2f`, and `%%` for the sign beside them. */
import type { Syntax, SyntaxOptions } from "../../ast/syntax.ts";
import { parseRails } from "./parse.ts";
import { serializeRails } from "./serialize.ts";

export const rails: Syntax = {
  name: "rails",
  bareNumbers: "raw",
  bareNull: "empty",
  parseMessage: parseRails,
  serializeMessage: serializeRails,
  simpleForms: { special: /%/, parts: /%\{[A-Za-z]\w*\}/g },
};

const RAILS: SyntaxOptions = { syntax: rails };

/** Other libraries have these delimiters too, with no escape. They keep their messages in JSON or in modules. */
export function inYamlFile(options: SyntaxOptions): SyntaxOptions {
  const [open, close] = options.variableReferencePattern ?? [];
  return open === "%{" && close === "}" ? RAILS : options;
}
