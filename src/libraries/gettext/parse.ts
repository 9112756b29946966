import type { Expression, FunctionReference, Message, Pattern } from "../../ast/nodes.ts";
import { append, patternMessage, textNode } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { attribute } from "../../meaning/annotations.ts";
import { excerpt, MAX_ERRORS, syntaxError } from "../../parser/diagnostics.ts";
import {
  annotationOf,
  type Directive,
  isSupported,
  readSpecification,
  SPECIFICATION,
  specificationOf,
} from "../printf/directive.ts";
import type { Arguments, Format } from "./format.ts";
import { type Piece, piecesOf, type Shown } from "./pieces.ts";

/** The attribute that keeps what follows the argument between braces, as in `@format=|:>5|`. */
export const BRACE_SPECIFICATION = "format";

/** A placeholder whose argument we do not read is a literal, which shows as it is typed. */
export function parseFormat(
  source: string,
  flag: string,
  format: Format,
  { onError, ranges, locale }: ParseContext,
): Message {
  const pattern: Pattern = [];
  const message = patternMessage(pattern);
  const family = format.arguments?.family ?? "printf";
  let errors = 0;
  for (const piece of piecesOf(source, format)) {
    const range = ranges ? piece.range : undefined;
    if (piece.type === "argument") {
      pattern.push({ ...toExpression(piece, family, locale), ...(range && { range }) });
    } else if (piece.type === "text" || piece.type === "stray") append(pattern, textNode(piece.value, range));
    else
      pattern.push({
        type: "expression",
        arg: { type: "literal", value: piece.value },
        ...(range && { range }),
      });

    if (!isShownAlike(piece, family)) message.unsupported ??= source.slice(...piece.range);
    if (piece.type === "stray" && onError && errors++ < MAX_ERRORS) {
      const sentence = `${excerpt(piece.value)} is not valid here in a ${flag} string.`;
      const escaped = format.escape(piece.value.charAt(0));
      onError(
        syntaxError(
          escaped.length > 1 ? `${sentence} Write ${escaped} for the character.` : sentence,
          piece.range,
        ),
      );
    }
  }
  return message;
}

/** With these between braces, a value shows as it is. Qt's `L` and Java's `number` ask for the locale's digits. */
const PLAIN_BRACES = ["", ":", ":s", "!s", "L", ",number"];

/** Whether a piece shows here as it does in the format's own language. */
function isShownAlike(piece: Piece, family: Arguments["family"]): boolean {
  if (piece.type !== "argument") return piece.type === "text" || piece.type === "stray";
  const directive = nearestDirective(piece.specification, family);
  if (family === "printf") return isSupported(piece.specification, directive);
  return directive !== undefined || PLAIN_BRACES.includes(piece.specification);
}

function toExpression(
  { name, specification }: Shown,
  family: Arguments["family"],
  locale?: string,
): Expression {
  const node: Expression = { type: "expression", arg: { type: "variable-reference", name } };
  const directive = nearestDirective(specification, family);
  // With the flag `I`, the digits are the locale's own.
  const annotation = directive && annotationOf(directive, /^[^<]*I/.test(specification) ? undefined : locale);
  if (annotation) node.annotation = annotation;
  if (specification !== usualSpecification(annotation, family))
    node.attributes = [attribute(family === "printf" ? SPECIFICATION : BRACE_SPECIFICATION, specification)];
  return node;
}

/** The directive of plain printf that shows the same: `%u` for `%<PRIu64>`, and `%.2f` for `{:.2f}`. */
export function nearestDirective(specification: string, family: Arguments["family"]): Directive | undefined {
  if (family === "printf") return readSpecification(specification.replace(/<PRI(.).*|I/g, "$1"));
  return readSpecification(/^:(\+?(?:0\d+)?(?:d|\.\d+f))$/.exec(specification)?.[1] ?? "");
}

/** What a placeholder with this function is written with, where no attribute says more. */
export function usualSpecification(
  annotation: FunctionReference | undefined,
  family: Arguments["family"],
): string {
  return family === "printf" ? specificationOf(annotation) : "";
}
