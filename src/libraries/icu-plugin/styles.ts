/** The styles of `@messageformat/core`. Lingui's dates are its dates, and its skeletons are near to FormatJS's. */
import { type Literals, sameLiterals } from "../../meaning/annotations.ts";
import { fromIntl, toIntl } from "../../meaning/intl-options.ts";
import type { ArgumentType } from "../icu/named-styles.ts";
import { readSkeleton, relevant, writeSkeleton } from "../icu/skeletons.ts";
import type { Styled } from "../icu/styles.ts";
import { readStyle as readDateStyle, writeStyle as writeDateStyle } from "../lingui/styles.ts";

const NAMED = new Map<string, Literals>([
  ["", {}],
  ["integer", { maximumFractionDigits: "0" }],
  ["percent", { style: "percent" }],
]);

/** Such as `#,##0.00`. With no comma, digits are grouped all the same. */
const DIGIT_PATTERN = /^(?:#,##)?#?0(?:\.(?<least>0{0,20})(?<more>#{0,20}))?$/;

/** Throws an error that completes "The skeleton is not supported: …". */
export function readStyle(type: ArgumentType, style: string, currency = "USD"): Styled {
  if (type !== "number") return { annotation: readDateStyle(type, style).annotation };
  return { annotation: fromIntl({ kind: "number", options: numberOptions(style, currency) }) };
}

function numberOptions(style: string, usualCurrency: string): Literals {
  if (style.startsWith("::")) return relevant(readSkeleton("number", inOtherTerms(style.slice(2))));
  const currency = style === "currency" ? usualCurrency : /^currency:([A-Z]{3})$/.exec(style)?.[1];
  if (currency)
    return { style: "currency", currency, minimumFractionDigits: "2", maximumFractionDigits: "2" };
  const digits = DIGIT_PATTERN.exec(style)?.groups;
  if (digits) {
    const { least = "", more = "" } = digits;
    return {
      ...(least && { minimumFractionDigits: `${least.length}` }),
      maximumFractionDigits: `${least.length + more.length}`,
    };
  }
  const named = NAMED.get(style);
  if (!named) throw new Error("write integer, percent, currency, or a skeleton that begins with ::");
  return named;
}

/** Here `percent` only adds the sign, and it takes `scale/100` to multiply. */
function inOtherTerms(skeleton: string): string {
  const tokens = skeleton.trim().split(/\s+/);
  const isScaled = tokens.includes("percent") && tokens.includes("scale/100");
  return tokens
    .filter((token) => !isScaled || token !== "scale/100")
    .map((token) => (!isScaled && (token === "percent" || token === "%") ? "unit/percent" : token))
    .join(" ");
}

/** What follows the name in a placeholder, such as `number, percent`, if the plugin can say it. */
export function writeStyle({ annotation }: Styled): string | undefined {
  const format = annotation && toIntl(annotation);
  if (format?.kind !== "number") return writeDateStyle({ annotation });
  const { options } = format;
  const skeleton = writeSkeleton("number", options)?.replace(/(?<!\S)percent/, "percent scale/100");
  const styles = [
    ...NAMED.keys(),
    ...(/^[A-Z]{3}$/.test(options.currency ?? "") ? [`currency:${options.currency}`] : []),
    ...(skeleton ? [`::${skeleton}`] : []),
  ];
  const style = styles.find((style) => sameLiterals(numberOptions(style, ""), relevant(options)));
  return style ? `number, ${style}` : style === "" ? "number" : undefined;
}
