import type { Expression, Message, Pattern, Range } from "../../ast/nodes.ts";
import { append, patternMessage, textNode, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { attribute } from "../../meaning/annotations.ts";
import { excerpt, MAX_ERRORS, syntaxError } from "../../parser/diagnostics.ts";
import {
  annotationOf,
  type Directive,
  directiveAt,
  isSupported,
  SPECIFICATION,
  specificationOf,
} from "./directive.ts";

/** How directives say which argument they show. gettext allows one way in a string. */
type Style = "%s" | "%1$s" | "%(name)s";

function styleOf({ position, name }: Directive): Style {
  if (name !== undefined) return "%(name)s";
  return position === undefined ? "%s" : "%1$s";
}

/** A `%` that begins no directive is text. */
export function parsePrintf(source: string, { onError, ranges, locale }: ParseContext): Message {
  if (!source.includes("%")) return patternMessage(textPattern(source, ranges));
  const pattern: Pattern = [];
  const message = patternMessage(pattern);
  let style: Style | undefined;
  let nextPosition = 0;
  let errors = 0;
  for (let at = 0, end = 0; at < source.length; at = end) {
    const directive = directiveAt(source, at);
    end = directive ? at + directive.length : endOfText(source, at);
    const range: Range | undefined = ranges ? [at, end] : undefined;
    const written = source.slice(at, end);
    style ??= directive && styleOf(directive);
    if (directive && styleOf(directive) === style) {
      // A width or a precision of `*` takes an argument of its own.
      const position =
        nextPosition + [directive.width, directive.precision].filter((size) => size === "*").length;
      nextPosition = position + 1;
      pattern.push(toExpression(directive, position, locale, range));
      if (!isSupported(directive.specification, directive)) message.unsupported ??= written;
      continue;
    }
    append(pattern, textNode(written === "%%" ? "%" : written, range));
    if (directive && onError && errors++ < MAX_ERRORS) {
      const sentence = `${excerpt(written)} cannot stand in one string with ${style}. Write all directives in one way, and %% for a percent sign.`;
      onError(syntaxError(sentence, [at, end]));
    }
  }
  return message;
}

function endOfText(source: string, at: number): number {
  if (source.startsWith("%%", at)) return at + 2;
  const next = source.indexOf("%", at + 1);
  return next < 0 ? source.length : next;
}

/** @param position The argument that it takes if it names none. */
function toExpression(directive: Directive, position: number, locale?: string, range?: Range): Expression {
  const name =
    directive.name?.replace(/\[(\d+)\]/g, ".$1") ??
    `${directive.position ? Number(directive.position) - 1 : position}`;
  const node: Expression = {
    type: "expression",
    arg: { type: "variable-reference", name, ...(range && { range }) },
  };
  const annotation = annotationOf(directive, locale);
  if (annotation) node.annotation = annotation;
  const { specification } = directive;
  if (specification !== specificationOf(annotation))
    node.attributes = [attribute(SPECIFICATION, specification)];
  if (range) node.range = range;
  return node;
}
