/** A format as the placeholders of an ARB file name it, and the attribute that keeps one which `Intl` lacks. */
import type { Expression, FunctionReference, Message } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { attribute, attributeValue } from "../../meaning/annotations.ts";
import type { Styled } from "../icu/styles.ts";

export type Parameters = Record<string, string | number | boolean>;

export interface Format {
  /** A constructor of Dart's `NumberFormat` or `DateFormat`, or a custom date pattern. */
  format: string;
  optionalParameters?: Parameters;
  isCustomDateFormat?: true;
}

export const FORMAT_ATTRIBUTE = "flutter:format";

/** Where the function is only the nearest, the format itself is kept beside it. */
export function inexact(
  annotation: FunctionReference,
  { format, optionalParameters, isCustomDateFormat }: Format,
): Styled {
  const kept = JSON.stringify({ format, optionalParameters, isCustomDateFormat });
  return { annotation, attributes: [attribute(FORMAT_ATTRIBUTE, kept)] };
}

/** The format that `inexact` has kept, if the attribute holds one. */
export function keptFormat(attributes: Expression["attributes"]): Format | undefined {
  const kept = attributeValue(attributes, FORMAT_ATTRIBUTE);
  if (kept === undefined) return undefined;
  try {
    const { format, optionalParameters, isCustomDateFormat } = JSON.parse(kept);
    if (typeof format !== "string") return undefined;
    const parameters = Object.entries(optionalParameters ?? {}).filter(
      ([, value]) => typeof value !== "object",
    );
    return {
      format,
      ...(parameters.length > 0 && { optionalParameters: Object.fromEntries(parameters) as Parameters }),
      ...(isCustomDateFormat === true && { isCustomDateFormat }),
    };
  } catch {
    return undefined;
  }
}

/** Marks a message that has a format which `Intl` lacks. */
export function markUnsupported(message: Message): Message {
  for (const node of elementsOf(message)) {
    const kept = node.type === "expression" && keptFormat(node.attributes);
    if (kept) return { ...message, unsupported: `Dart's format "${kept.format}"` };
  }
  return message;
}

/** Whether two placeholders have the same function and the same kept format. */
export function isSameStyle(a: Styled, b: Styled): boolean {
  const summary = ({ annotation, attributes }: Styled): string =>
    JSON.stringify([
      annotation?.name,
      annotation?.options
        .map(({ name, value }) => `${name}=${value.type === "literal" ? `|${value.value}` : value.name}`)
        .sort(),
      attributeValue(attributes, FORMAT_ATTRIBUTE),
    ]);
  return summary(a) === summary(b);
}

/** A format, and whether it shows what was asked for. */
export interface Written extends Format {
  isFaithful: boolean;
}
