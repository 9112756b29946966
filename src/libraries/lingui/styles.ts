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
} from "../icu/named-styles.ts";
import type { Styled } from "../icu/styles.ts";
import { readSkeleton, writeSkeleton } from "./skeletons.ts";

/** Keeps the name of a format that the app passes to Lingui. */
export const STYLE_ATTRIBUTE = "lingui:style";

/** The styles that Lingui knows. */
const STYLES: NamedStyles = {
  number: { "": {}, decimal: {}, percent: { style: "percent" } },
  date: { "": DATE_STYLES.medium, default: DATE_STYLES.medium, short: DEFAULT_DATE, ...DATE_STYLES },
  time: { ...TIME_STYLES, default: TIME_STYLES.medium },
};

/** Only a date has skeletons. Any other style that Lingui does not know names a format of the app's. */
function knownOptions(type: ArgumentType, style: string): Literals | undefined {
  if (type === "date" && style.startsWith("::")) return readSkeleton(style.slice(2));
  return Object.hasOwn(STYLES[type], style) ? STYLES[type][style] : undefined;
}

/** The function for `{x, type, style}`. Throws for a skeleton that Lingui does not compile. */
export function readStyle(type: ArgumentType, style: string): Styled {
  const options = knownOptions(type, style);
  const annotation = fromIntl({ kind: kindOf(type), options: options ?? (STYLES[type][""] as Literals) });
  return options
    ? { annotation }
    : { annotation, attributes: [attribute(STYLE_ATTRIBUTE, `${type}, ${style}`)] };
}

/** What follows the name in a placeholder, such as `number, percent`, if Lingui can say it. */
export function writeStyle({ annotation, attributes }: Styled): string | undefined {
  const format = annotation && toIntl(annotation);
  if (format?.kind !== "number" && format?.kind !== "datetime") return undefined;
  const { kind, options } = format;
  if (attributeValue(attributes, STYLE_ATTRIBUTE) !== undefined) return keptStyle(attributes, options);

  const named = writeNamedStyle(STYLES, typeOf(kind, options), options);
  if (named) return named;
  const skeleton = kind === "datetime" ? writeSkeleton(options) : undefined;
  return skeleton === undefined ? undefined : `date, ::${skeleton}`;
}

/** The name of the app's format, as long as the function has not been changed since it was read. */
function keptStyle(attributes: Expression["attributes"], options: Literals): string | undefined {
  const kept = attributeValue(attributes, STYLE_ATTRIBUTE) ?? "";
  const { type, style = "" } = /^(?<type>number|date|time), (?<style>[^{}#'\\]+)$/.exec(kept)?.groups ?? {};
  if (type !== "number" && type !== "date" && type !== "time") return undefined;
  const isKnown =
    Object.hasOwn(STYLES[type], style.trim()) || (type === "date" && style.trim().startsWith("::"));
  return !isKnown && sameLiterals(STYLES[type][""] as Literals, options) ? kept : undefined;
}
