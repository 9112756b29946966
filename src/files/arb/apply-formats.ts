/** Gives a message's placeholders the formats that its metadata names. */
import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import type { Expression, Message, Pattern } from "../../ast/nodes.ts";
import { declaredExpression, mergeText, textNode } from "../../ast/pattern.ts";
import { clone } from "../../ast/transform.ts";
import { DATE_FORMATS, readDateFormat } from "../../libraries/flutter/dates.ts";
import { markUnsupported } from "../../libraries/flutter/format.ts";
import { readNumberFormat } from "../../libraries/flutter/numbers.ts";
import type { Styled } from "../../libraries/icu/styles.ts";
import { isNumeric, type Placeholder, type Placeholders } from "./placeholders.ts";

/** More than any date needs. Each part is a placeholder, in every variant. */
const MAX_DATE_PARTS = 10;

/**
 * What a placeholder shows. It is empty for no format, and has several parts for dates that are joined by "+".
 * A format that gen-l10n refuses gives nothing.
 *
 * @param isCount Whether a plural selects on it, which makes it a number.
 */
export function stylesOf({ type, format, ...rest }: Placeholder, isCount: boolean): Styled[] | undefined {
  if (type === "DateTime") {
    const parts = format?.split("+") ?? [""];
    if (parts.length <= MAX_DATE_PARTS && parts.every((part) => DATE_FORMATS.includes(part)))
      return parts.map((format) => readDateFormat({ format }));
    return format && rest.isCustomDateFormat
      ? [readDateFormat({ format, isCustomDateFormat: true })]
      : undefined;
  }
  if (format === undefined || !(type === undefined ? isCount : isNumeric(type))) return [];
  const styled = readNumberFormat({ format, optionalParameters: rest.optionalParameters });
  return styled && [styled];
}

export function applyFormats(message: Message, placeholders: Placeholders, onError: ErrorHandler): Message {
  const counts = new Set(
    message.declarations
      .map(declaredExpression)
      .flatMap(({ arg, annotation }) =>
        annotation?.name === "number" && arg?.type === "variable-reference" ? arg.name : [],
      ),
  );
  const styles = new Map<string, Styled[]>();
  const stylesFor = (name: string): Styled[] => {
    if (!styles.has(name)) {
      const placeholder = placeholders.get(name) ?? {};
      const own = stylesOf(placeholder, counts.has(name));
      if (!own) onError(refusal(name, placeholder));
      styles.set(name, own ?? []);
    }
    return styles.get(name) ?? [];
  };
  const format = (node: Expression): Pattern => {
    const parts = node.arg?.type === "variable-reference" && !node.annotation ? stylesFor(node.arg.name) : [];
    if (parts.length === 0) return [node];
    return parts.flatMap((styled) => [textNode(" "), clone({ ...node, ...styled })]).slice(1);
  };
  const variants = message.variants.map((variant) => ({
    ...variant,
    pattern: mergeText(variant.pattern.flatMap((node) => (node.type === "expression" ? format(node) : node))),
  }));
  return markUnsupported({ ...message, variants });
}

function refusal(name: string, { type, format }: Placeholder): MessageError {
  const sentence =
    format === undefined
      ? `The DateTime {${name}} needs a "format" under "placeholders", such as "yMd".`
      : `The format "${format}" of {${name}} is no constructor of ${type === "DateTime" ? 'DateFormat. For a pattern, set "isCustomDateFormat"' : "NumberFormat"}.`;
  return new MessageError("syntax-error", sentence);
}
