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

/** What one version of Lingui knows. Any other style names a format of the app's. */
export interface Styles {
  named: NamedStyles;
  hasDateSkeletons: boolean;
}

export const STYLES: Styles = {
  named: {
    number: { "": {}, decimal: {}, percent: { style: "percent" } },
    date: { "": DATE_STYLES.medium, default: DATE_STYLES.medium, short: DEFAULT_DATE, ...DATE_STYLES },
    time: { ...TIME_STYLES, default: TIME_STYLES.medium },
  },
  hasDateSkeletons: true,
};

const isSkeleton = (type: ArgumentType, style: string, styles: Styles): boolean =>
  styles.hasDateSkeletons && type === "date" && style.startsWith("::");

/** What shows for a format that the app does not pass. */
const defaultOf = (type: ArgumentType, { named }: Styles): Literals => named[type][""] ?? TIME_STYLES.medium;

/** The function for `{x, type, style}`. Throws for a skeleton that Lingui does not compile. */
export function readStyle(type: ArgumentType, style: string, styles = STYLES): Styled {
  const named = Object.hasOwn(styles.named[type], style) ? styles.named[type][style] : undefined;
  const options = isSkeleton(type, style, styles) ? readSkeleton(style.slice(2)) : named;
  const annotation = fromIntl({ kind: kindOf(type), options: options ?? defaultOf(type, styles) });
  return options
    ? { annotation }
    : { annotation, attributes: [attribute(STYLE_ATTRIBUTE, style ? `${type}, ${style}` : type)] };
}

/** What follows the name in a placeholder, such as `number, percent`, if Lingui can say it. */
export function writeStyle({ annotation, attributes }: Styled, styles = STYLES): string | undefined {
  const format = annotation && toIntl(annotation);
  if (format?.kind !== "number" && format?.kind !== "datetime") return undefined;
  const { kind, options } = format;
  const kept = attributeValue(attributes, STYLE_ATTRIBUTE);
  if (kept !== undefined) return isStillMeant(kept, options, styles) ? kept : undefined;

  const named = writeNamedStyle(styles.named, typeOf(kind, options), options);
  if (named) return named;
  const skeleton = kind === "datetime" && styles.hasDateSkeletons ? writeSkeleton(options) : undefined;
  return skeleton === undefined ? undefined : `date, ::${skeleton}`;
}

/** Whether it names a format of the app's, and the function has not been changed since it was read. */
function isStillMeant(kept: string, options: Literals, styles: Styles): boolean {
  const [, type, written = ""] = /^(number|date|time)(?:, ([^{}#'\\]+))?$/.exec(kept) ?? [];
  if (type !== "number" && type !== "date" && type !== "time") return false;
  const style = written.trim();
  const isKnown = Object.hasOwn(styles.named[type], style) || isSkeleton(type, style, styles);
  return !isKnown && sameLiterals(defaultOf(type, styles), options);
}
