import type { Expression, FunctionReference, Message, Pattern } from "../../ast/nodes.ts";
import { append, patternMessage, textNode } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import type { TokenHandler } from "../../ast/token.ts";
import { attribute, call } from "../../meaning/annotations.ts";
import { excerpt, MAX_ERRORS, syntaxError } from "../../parser/diagnostics.ts";
import {
  annotationOf,
  type Directive,
  isSupported,
  readSpecification,
  SPECIFICATION,
  specificationOf,
} from "./directive.ts";
import type { Arguments, Format } from "./format.ts";
import { isShown, type Piece, piecesOf, type Shown } from "./pieces.ts";

/** The attribute that keeps what follows the argument between braces, as in `@format=|:>5|`. */
export const BRACE_SPECIFICATION = "format";

/** A placeholder whose argument we do not read is a literal, which shows as it is typed. */
export function parseFormat(
  source: string,
  flag: string,
  format: Format,
  { onError, onToken, ranges, locale }: ParseContext,
): Message {
  const pattern: Pattern = [];
  const message = patternMessage(pattern);
  const pieces = piecesOf(source, format);
  for (const piece of pieces) {
    const at = ranges ? { range: piece.range } : undefined;
    if (piece.type === "argument") {
      const arg = { type: "variable-reference", name: piece.name } as const;
      pattern.push({ type: "expression", arg, ...functionFor(piece.specification, format, locale), ...at });
      if (onToken) markArgument(source, piece, onToken);
    } else if (piece.type === "text" || piece.type === "stray")
      append(pattern, textNode(piece.value, at?.range));
    else pattern.push({ type: "expression", arg: { type: "literal", value: piece.value }, ...at });
    if (!isShownAlike(piece, format)) message.unsupported ??= source.slice(...piece.range);
  }

  for (const { range } of pieces.filter(({ type }) => type === "stray").slice(0, MAX_ERRORS)) {
    const [written, first] = [source.slice(...range), pieces.find(isShown)];
    // What is a whole placeholder, and yet a stray, names its argument in another way than the first.
    const fault =
      first && written.length > 1
        ? `cannot stand in one string with ${source.slice(...first.range)}. Write all placeholders in one way`
        : `is not valid here in a ${flag} string`;
    const escaped = format.escape(written.charAt(0));
    const advice = escaped.length > 1 ? ` Write ${escaped} for the character.` : "";
    onError?.(syntaxError(`${excerpt(written)} ${fault}.${advice}`, range));
  }
  return message;
}

export const QT_LOCALIZED = "L";

/** With these between braces, a value shows as it is. Qt's `L` and Java's `number` ask for the locale's digits. */
const PLAIN_BRACES = ["", ":", ":s", "!s", QT_LOCALIZED, ",number"];

/** A placeholder that does not spell its argument's name is that variable as a whole. */
function markArgument(source: string, { range, spelled }: Piece & Shown, onToken: TokenHandler): void {
  onToken(spelled === undefined ? "variable" : "punctuation", range);
  if (spelled === undefined) return;
  const [start, end] = range;
  const nameStart = start + source.slice(start, end).search(/[(<{]/) + 1;
  const nameEnd = nameStart + spelled.length;
  const isInBraces = source[nameStart - 1] === "{";
  onToken("variable", [nameStart, nameEnd]);
  onToken("function", [nameEnd + 1, isInBraces ? end - 1 : end]);
}

/** Whether a piece shows here as it does in the format's own language. */
function isShownAlike(piece: Piece, format: Format): boolean {
  if (piece.type !== "argument") return piece.type === "text" || piece.type === "stray";
  const { specification } = piece;
  const directive = nearestDirective(specification, familyOf(format));
  if (familyOf(format) === "brace" && !directive) return PLAIN_BRACES.includes(specification);
  return isSupported(specification, directive) && !format.unlikeC?.test(specification);
}

const familyOf = (format: Format): Arguments["family"] => format.arguments?.family ?? "printf";

function functionFor(
  specification: string,
  format: Format,
  locale?: string,
): Pick<Expression, "annotation" | "attributes"> {
  const family = familyOf(format);
  const directive = nearestDirective(specification, family);
  // With the flag `I`, the digits are the locale's own.
  const annotation =
    specification === QT_LOCALIZED
      ? call("number")
      : directive &&
        annotationOf(directive, /^[^<]*I/.test(specification) ? undefined : locale, format.localizesPoint);
  const isUsual = specification === usualSpecification(annotation, family);
  const attributes = [attribute(family === "printf" ? SPECIFICATION : BRACE_SPECIFICATION, specification)];
  return { ...(annotation && { annotation }), ...(!isUsual && { attributes }) };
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
