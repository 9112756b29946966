/** One directive: its grammar, and the function that shows what it shows. */
import type { FunctionReference } from "../../ast/nodes.ts";
import { call, type Literals, literalsOf, sameLiterals } from "../../meaning/annotations.ts";
import { remember } from "../../registry/cache.ts";
import { parseLocale } from "../../registry/locale.ts";

/** The attribute that keeps a specification which the function does not tell, as in `@printf=x`. */
export const SPECIFICATION = "printf";

const ARGUMENT = String.raw`(?<position>[1-9]\d{0,3})\$|\((?<name>[^()%]{1,200})\)`;
/** sprintf-js pads with the character after an apostrophe. In glibc, an apostrophe asks for grouping. */
const FLAGS = String.raw`(?<flags>(?:[-+0# ]|'[^\w$%.](?=-?[1-9])|'){0,6})`;
const SIZE = String.raw`[1-9]\d{0,3}|\*(?:[1-9]\d{0,3}\$)?`;
const CONVERSION = "(?:hh|ll|[hlLjzt])?(?<conversion>[diufFeEgGxXob])|(?<other>[scrj])";
const SPECIFIED = String.raw`${FLAGS}(?<width>${SIZE})?(?:\.(?<precision>0|${SIZE}))?(?:${CONVERSION})`;

/** In "50% off" and "50%-off", C would see `% o` and `%-o`. A person sees text, and so do we. */
const TEXT = String.raw`[-+0#']{0,5} |-(?![-+#' \d*])|(?<=\d%)[-+0#]{0,5}'`;

export const DIRECTIVE = `%(?:${ARGUMENT}|(?!${TEXT}))(?<specification>${SPECIFIED})`;
const DIRECTIVE_HERE = new RegExp(DIRECTIVE, "y");

/** The simplest directives. Unnumbered ones go by their order, which `SimpleForms` do not keep. */
export const BARE_NAMES = /%\([A-Za-z]\w{0,99}\)s/g;

/** JavaScript's libraries show all digits for `%f`, pass over an integer's precision, and take a code for `%c`. */
export const UNLIKE_C_IN_SCRIPTS = /^[^.]*[fF]$|\..*[diu]$|^c$/;

/** What `Intl` takes on every host. */
const MOST_DIGITS = 20;
const INTEGER_CONVERSIONS = ["d", "i", "u"];
const DECIMAL_CONVERSIONS = ["f", "F"];

export interface Directive {
  /** All that follows the argument, such as `05.2f`. */
  specification: string;
  flags: string;
  width?: string;
  precision?: string;
  conversion: string;
}

export function directiveAt(source: string, at: number): Directive | undefined {
  DIRECTIVE_HERE.lastIndex = at;
  const groups = DIRECTIVE_HERE.exec(source)?.groups;
  if (!groups) return undefined;
  const { specification = "", flags = "", width, precision, conversion, other = "" } = groups;
  return { specification, flags, width, precision, conversion: conversion ?? other };
}

/** Reads the value of the attribute. */
export function readSpecification(specification: string): Directive | undefined {
  const directive = directiveAt(`%1$${specification}`, 0);
  return directive?.specification === specification ? directive : undefined;
}

const isInteger = ({ conversion }: Directive): boolean => INTEGER_CONVERSIONS.includes(conversion);
export const isDecimal = ({ conversion }: Directive): boolean => DECIMAL_CONVERSIONS.includes(conversion);

/** Whether its width is filled with zeros, which are digits, and not with spaces. */
export function padsWithZeros(directive: Directive): boolean {
  const { flags, precision } = directive;
  const isNumber = isDecimal(directive) || (isInteger(directive) && precision === undefined);
  return isNumber && flags.includes("0") && !/[-']/.test(flags);
}

/** Whether it adds spaces or marks, which no function does. */
function padsOrGroups(directive: Directive): boolean {
  return (directive.width !== undefined && !padsWithZeros(directive)) || /[ '#]/.test(directive.flags);
}

/** These show a value as it is: strings and characters, Objective-C's objects, and Go's default and booleans. */
const AS_IT_IS = /^(?:l?[sc]|[@vt])$/;

/** Whether the placeholder that a specification is read as shows what printf shows. */
export function isSupported(specification: string, directive = readSpecification(specification)): boolean {
  if (AS_IT_IS.test(specification)) return true;
  return directive !== undefined && numberOptionsOf(directive) !== undefined && !padsOrGroups(directive);
}

const WITH_POINT = { locale: "en" };
const WITH_LATIN_DIGITS = { useGrouping: "false", numberingSystem: "latn" };

/** Gives nothing for `%s`, and for what no function shows. */
export function annotationOf(
  directive: Directive,
  locale: string | undefined,
  localizesPoint = false,
): FunctionReference | undefined {
  const options = numberOptionsOf(directive);
  if (!options) return undefined;
  const { hasLatinDigits, hasPoint } = signsOf(locale);
  if (options.minimumFractionDigits && !hasPoint && !localizesPoint)
    return call("intl:number", { ...options, ...WITH_POINT });
  return hasLatinDigits ? call("number", options) : call("intl:number", { ...options, ...WITH_LATIN_DIGITS });
}

function numberOptionsOf(directive: Directive): Literals | undefined {
  if (!isInteger(directive) && !isDecimal(directive)) return undefined;
  const { flags, width, precision } = directive;
  const hasSign = flags.includes("+");
  const decimals = isDecimal(directive) ? Number(precision ?? 6) : 0;
  const besideDigits = (hasSign ? 1 : 0) + (decimals > 0 ? decimals + 1 : 0);
  let digits = isInteger(directive) ? Number(precision ?? 1) : 1;
  if (width && padsWithZeros(directive)) digits = Number(width) - besideDigits;
  // A size that an argument gives is no number.
  if (!(decimals <= MOST_DIGITS && digits <= MOST_DIGITS)) return undefined;
  return {
    useGrouping: "never",
    ...(decimals > 0 && { minimumFractionDigits: `${decimals}` }),
    maximumFractionDigits: `${decimals}`,
    ...(isInteger(directive) && { roundingMode: "trunc" }),
    ...(digits > 1 && { minimumIntegerDigits: `${digits}` }),
    ...(hasSign && { signDisplay: "always" }),
  };
}

interface Signs {
  hasLatinDigits: boolean;
  /** These two are about its numbers in Latin digits. */
  hasPoint: boolean;
  hasHyphenMinus: boolean;
}

const signsByLocale = new Map<string, Signs>();

export function signsOf(locale = "en"): Signs {
  const known = signsByLocale.get(locale);
  if (known) return known;
  const tag = parseLocale(locale)?.canonical ?? "en";
  const shown = new Intl.NumberFormat(tag, { numberingSystem: "latn" }).format(-1.5);
  return remember(signsByLocale, locale, {
    hasLatinDigits: new Intl.NumberFormat(tag).resolvedOptions().numberingSystem === "latn",
    hasPoint: shown.includes("."),
    hasHyphenMinus: shown.startsWith("-"),
  });
}

/** The specification that is nearest to a function. `shows` tells whether it is the same. */
export function specificationOf(annotation: FunctionReference | undefined): string {
  if (!annotation || !["number", "integer", "intl:number"].includes(annotation.name)) return "s";
  const options = literalsOf(annotation) ?? {};
  const fraction = annotation.name === "integer" ? "0" : options.maximumFractionDigits;
  const decimals = Number(fraction ?? options.minimumFractionDigits);
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > MOST_DIGITS) return "s";

  const sign = options.signDisplay === "always" ? "+" : "";
  const digits = Math.min(Number.parseInt(options.minimumIntegerDigits ?? "1", 10), MOST_DIGITS);
  const width = digits > 1 ? `0${digits + sign.length + (decimals > 0 ? decimals + 1 : 0)}` : "";
  const truncates = decimals === 0 && (annotation.name === "integer" || options.roundingMode === "trunc");
  return `${sign}${width}${truncates ? "d" : `.${decimals}f`}`;
}

/** Whether a directive is read as this function, in any locale. */
export function shows(directive: Directive, annotation: FunctionReference | undefined): boolean {
  const wanted = numberOptionsOf(directive);
  if (!wanted) return !annotation || (annotation.name === "string" && annotation.options.length === 0);
  const options = annotation && literalsOf(annotation);
  if (!options) return false;
  if (annotation.name === "intl:number")
    return [WITH_POINT, WITH_LATIN_DIGITS].some((more) => sameLiterals(options, { ...wanted, ...more }));
  return annotation.name === "number" && sameLiterals(options, wanted);
}
