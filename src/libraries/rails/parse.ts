import type { Expression, Message, Pattern, Range } from "../../ast/nodes.ts";
import { append, patternMessage, textNode, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { attribute } from "../../meaning/annotations.ts";
import { excerpt, MAX_ERRORS, syntaxError } from "../../parser/diagnostics.ts";
import { markPlaceholder } from "../../parser/mark.ts";
import { annotationOf, isSupported, readSpecification } from "../printf/directive.ts";

/** Keeps the `.2f` of `%<price>.2f`. */
export const FORMAT = "rails:format";

/** In `100%<br>free`, a letter that goes on as a word is no format. */
const SPRINTF = String.raw`(?:[-+#\d.]{1,12}[bBdiouxXeEfgGcps]|[bBdiouxXeEfgGcps](?!\p{Script=Latin}))`;
const PIECE = new RegExp(
  String.raw`[^%]+|%%|%\{(?<name>[\w|]+)\}|%<(?<formatted>\w+)>(?<format>${SPRINTF})|%\{[^%}\n]*\}?|%<\w+>|%`,
  "gu",
);
const TOKENS = /(?<variable>[\w|]+)(?:>(?<function>.+))?/dg;

/** Ruby undoes `%%` only where a call passes values. A string with no placeholder gets none, and shows as it is. */
export function parseRails(source: string, { onError, onToken, ranges, locale }: ParseContext): Message {
  if (!source.includes("%")) return patternMessage(textPattern(source, ranges));
  const pieces = [...source.matchAll(PIECE)];
  const takesValues = pieces.some(({ groups }) => groups?.name ?? groups?.formatted);
  const pattern: Pattern = [];
  const message = patternMessage(pattern);
  let errors = 0;
  for (const { 0: piece, index, groups = {} } of pieces) {
    const range: Range = [index, index + piece.length];
    const name = groups.name ?? groups.formatted;
    if (name !== undefined) {
      const node = toExpression(name, groups.format, locale);
      pattern.push(ranges ? { ...node, range } : node);
      if (onToken) markPlaceholder(source, range, TOKENS, onToken);
      if (groups.format && !isSupported(groups.format)) message.unsupported ??= piece;
      continue;
    }
    append(pattern, textNode(takesValues && piece === "%%" ? "%" : piece, ranges ? range : undefined));
    const fault = onError && faultOf(piece, takesValues);
    if (fault && errors++ < MAX_ERRORS) onError(syntaxError(fault, range));
  }
  return message;
}

function faultOf(piece: string, takesValues: boolean): string | undefined {
  if (piece.startsWith("%{"))
    return `Ruby shows ${excerpt(piece)} as text. A placeholder is a name of ASCII letters, digits and "_", between %{ and }.`;
  if (piece.startsWith("%<") && takesValues)
    return `Ruby takes ${excerpt(piece)} for the start of a placeholder. Write %% for a percent sign.`;
  return undefined;
}

export function toExpression(
  name: string,
  format: string | undefined,
  locale: string | undefined,
): Expression {
  const node: Expression = { type: "expression", arg: { type: "variable-reference", name } };
  if (format === undefined) return node;
  const directive = readSpecification(format);
  const annotation = directive && annotationOf(directive, locale);
  return { ...node, ...(annotation && { annotation }), attributes: [attribute(FORMAT, format)] };
}
