/**
 * Tells a syntax by the look of its placeholders. A parser cannot: most syntaxes take the placeholders of the others
 * for text, and MF2 takes `{name}` for a literal.
 */
import type { Entry, Path } from "../../ast/entries.ts";
import { isSchemaPath } from "../../project/items.ts";

/** A way to write placeholders. Several syntaxes may share one. */
export type Mark =
  | "dollar-variable"
  | "mf2-declaration"
  | "fluent-expression"
  | "icu-argument"
  | "double-braces"
  | "single-braces"
  | "percent-braces"
  | "vue-message"
  | "inlang-variant"
  | "chrome-placeholder"
  | "printf-directive";

const ICU_MARKS: Mark[] = ["single-braces", "icu-argument"];

/** The marks that each syntax reads. `rails` stands for the delimiters `%{` and `}`. */
const MARKS: Record<string, readonly Mark[]> = {
  mf2: ["dollar-variable", "mf2-declaration"],
  icu: ICU_MARKS,
  i18next: ["double-braces"],
  rails: ["percent-braces"],
  vue: ["single-braces", "vue-message"],
  inlang: ["single-braces", "inlang-variant"],
  printf: ["printf-directive"],
  chrome: ["chrome-placeholder"],
  lingui: ICU_MARKS,
  flutter: ICU_MARKS,
  fluent: ["dollar-variable", "fluent-expression"],
  angular: ["dollar-variable", "icu-argument"],
};

/** The syntaxes that strings alone can point to, the more widely used first. */
const TOLD_BY_STRINGS = ["mf2", "icu", "i18next", "rails", "vue", "inlang", "printf", "chrome"];

/** The start of a string shows its syntax, and bounds the time that the expressions below take. */
const LONGEST_LOOK = 600;

const DECLARATION = /^\s*\.(input|local|match)\s*[{$]/;
const FLUENT_EXPRESSION = /\{\s*(-[a-z][\w-]*\s*[(}]|\$[\w-]+\s*->|[A-Z]+\(\$)/;
const ICU_ARGUMENT = /(?<!\{)\{\s*\w+\s*,\s*(plural|select|selectordinal|number|date|time)\s*[,}]/;
const DOLLAR_VARIABLE = /\{\s*\$[\p{L}_]/u;
const DOUBLE_BRACES = /\{\{-?\s*[\p{L}\p{N}_.]+\s*(,|\}\})|\$t\(/u;
const PERCENT_BRACES = /%\{\w+\}/;
const SINGLE_BRACES = /\{\s*([\p{L}_][\p{L}\p{N}_.-]*|\d+)\s*\}/u;
const VUE_LINK_OR_LITERAL = /(^|\s)@(\.[a-z]+)?:[\w({]|\{'[@|{}$]'\}/;
const CHROME_PLACEHOLDER = /\$\w+\$|\$[1-9](?![\d.,])/;
const PRINTF_DIRECTIVE = /(?<![%\d])%(\d\$|\(\w+\))?(\.\d)?[sdif](?![a-z])/;
const STRFTIME_DIRECTIVE = /%-?[YymbBHM]/;

/** The most telling mark of a string. One with no placeholder has none. */
export function markOf({ path, value }: Entry): Mark | undefined {
  if (path.at(-2) === "match" && typeof path.at(-3) === "number") return "inlang-variant";
  const text = value.slice(0, LONGEST_LOOK);
  if (!/[{$%@]/.test(text)) return undefined;
  if (DECLARATION.test(text)) return "mf2-declaration";
  if (ICU_ARGUMENT.test(text)) return "icu-argument";
  if (FLUENT_EXPRESSION.test(text)) return "fluent-expression";
  if (DOLLAR_VARIABLE.test(text)) return "dollar-variable";
  if (DOUBLE_BRACES.test(text)) return "double-braces";
  if (PERCENT_BRACES.test(text)) return "percent-braces";
  if (VUE_LINK_OR_LITERAL.test(text) || isVuePlural(text)) return "vue-message";
  if (SINGLE_BRACES.test(text)) return "single-braces";
  if (path.length === 2 && path[1] === "message" && CHROME_PLACEHOLDER.test(text))
    return "chrome-placeholder";
  return PRINTF_DIRECTIVE.test(text) && !STRFTIME_DIRECTIVE.test(text) ? "printf-directive" : undefined;
}

/** A title such as `{page} | Shop` has a bar too. The forms of a plural end in one that shows the number. */
function isVuePlural(text: string): boolean {
  const [last = "", ...others] = text.split("|").reverse();
  const placeholder = SINGLE_BRACES.exec(last)?.[0];
  if (placeholder === undefined || others.length === 0) return false;
  return ["{n}", "{count}"].includes(placeholder) || others.some((form) => form.includes(placeholder));
}

/** The syntax that a file's `$schema` stands for. */
export function syntaxOfSchema(values: readonly { path: Path; value: unknown }[]): string | undefined {
  const schema = values.find(({ path }) => isSchemaPath(path))?.value;
  return typeof schema === "string" && schema.includes("inlang-message-format") ? "inlang" : undefined;
}

export function hasMarks(syntaxName: string): boolean {
  return Object.hasOwn(MARKS, syntaxName);
}

export function reads(syntaxName: string, mark: Mark | undefined): boolean {
  return mark !== undefined && hasMarks(syntaxName) && MARKS[syntaxName]?.includes(mark) === true;
}

export function countRead(syntaxName: string, marks: readonly (Mark | undefined)[]): number {
  return marks.filter((mark) => reads(syntaxName, mark)).length;
}

/**
 * The syntax that reads most of the marks, if any reads one.
 *
 * @param favourites These win a tie.
 */
export function likeliestSyntax(
  marks: readonly (Mark | undefined)[],
  favourites: readonly string[] = [],
): string | undefined {
  const [best] = [...favourites, ...TOLD_BY_STRINGS]
    .map((name) => ({ name, count: countRead(name, marks) }))
    .sort((a, b) => b.count - a.count);
  return best?.count ? best.name : undefined;
}

/** A syntax as flags and the configuration name it. */
export type SyntaxChoice = { syntax: string } | { delimiters: [string, string] };

/** @param usual The file format's default syntax. */
export function choiceOf(name: string, marks: readonly (Mark | undefined)[], usual?: string): SyntaxChoice {
  if (name === "rails") return { delimiters: ["%{", "}"] };
  // gettext's brace format, as in Python and C#, has none of ICU's quoting.
  const isBraceFormat = name === "icu" && usual === "printf" && !marks.includes("icu-argument");
  return isBraceFormat ? { delimiters: ["{", "}"] } : { syntax: name };
}
