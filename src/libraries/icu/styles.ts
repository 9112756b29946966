import type { Expression } from "../../ast/nodes.ts";
import { attribute, attributeValue, type Literals, sameLiterals } from "../../meaning/annotations.ts";
import { DEFAULT_DATE, fromIntl, toIntl } from "../../meaning/intl-options.ts";
import {
  type ArgumentType,
  DATE_STYLES,
  kindOf,
  type NamedStyles,
  TIME_STYLES,
  typeOf,
  writeNamedStyle,
} from "./named-styles.ts";
import { readSkeleton, relevant, writeSkeleton } from "./skeletons.ts";

export type Styled = Pick<Expression, "annotation" | "attributes">;

/** Keeps a style that the function alone would not bring back, such as the name of an app's own format. */
export const STYLE_ATTRIBUTE = "icu:style";

/** The named styles, as `intl-messageformat` defines them. */
export const STYLES: NamedStyles = {
  number: {
    "": {},
    integer: { maximumFractionDigits: "0" },
    percent: { style: "percent" },
    currency: { style: "currency" },
  },
  date: { "": DEFAULT_DATE, short: { ...DEFAULT_DATE, year: "2-digit" }, ...DATE_STYLES },
  time: TIME_STYLES,
};

function optionsOf(type: ArgumentType, style: string): Literals {
  if (style.startsWith("::")) return relevant(readSkeleton(kindOf(type), style.slice(2)));
  return STYLES[type][Object.hasOwn(STYLES[type], style) ? style : ""] as Literals;
}

/** The function for `{x, type, style}`. Throws for a skeleton that FormatJS does not support. */
export function readStyle(type: ArgumentType, style: string): Styled {
  const annotation = fromIntl({ kind: kindOf(type), options: optionsOf(type, style) });
  const isUnderstood = style.startsWith("::")
    ? writeStyle({ annotation }) !== undefined &&
      (type !== "number" || style.slice(2).split(/\s+/).every(saysSomething))
    : Object.hasOwn(STYLES[type], style);
  return isUnderstood
    ? { annotation }
    : { annotation, attributes: [attribute(STYLE_ATTRIBUTE, `${type}, ${style}`)] };
}

function saysSomething(token: string): boolean {
  return token === "" || Object.keys(readSkeleton("number", token)).length > 0;
}

/** What follows the name in a placeholder, such as `number, percent`, if ICU can say it. */
export function writeStyle({ annotation, attributes }: Styled): string | undefined {
  const format = annotation && toIntl(annotation);
  if (format?.kind !== "number" && format?.kind !== "datetime") return undefined;
  const { kind, options } = format;

  const kept = /^(number|date|time), ((?:'[^']*'|[^'}])+)$/.exec(
    attributeValue(attributes, STYLE_ATTRIBUTE) ?? "",
  );
  if (kept && stillFits(kept[1] as ArgumentType, kept[2] as string, options)) return kept[0];

  const type = typeOf(kind, options);
  const named = writeNamedStyle(STYLES, type, options);
  if (named) return named;
  const skeleton = writeSkeleton(kind, options);
  return skeleton && `${type}, ::${skeleton}`;
}

function stillFits(type: ArgumentType, style: string, options: Literals): boolean {
  try {
    const kept = toIntl(fromIntl({ kind: kindOf(type), options: optionsOf(type, style) }));
    return kept !== undefined && sameLiterals(kept.options, options);
  } catch {
    return false;
  }
}
