/** Most strings are text with a few bare placeholders and tags. Their outline says so with no tree being made. */
import type { SimpleForms, SyntaxOptions } from "../ast/syntax.ts";

/** The outline of a string that is its own text. */
export const PLAIN = "";

/** Beyond these a string may pass one of the parsers' limits. */
const MOST_CHARACTERS = 10_000;
const MOST_PARTS = 50;

const MF2: SimpleForms = {
  special: /[{}\\\0]|^\W*\./,
  parts: /\{\$[A-Za-z]\w*\}|\{#([A-Za-z]\w*)\}|\{\/([A-Za-z]\w*)\}/g,
};

export function simpleFormsOf({ syntax, variableReferencePattern }: SyntaxOptions): SimpleForms | undefined {
  if (variableReferencePattern) return undefined;
  return syntax ? syntax.simpleForms : MF2;
}

/**
 * Equal for two strings of one syntax that have the same placeholders and tags, in any order. Gives nothing for a
 * string that has anything more, or a fault.
 */
export function outlineOfString(source: string, options: SyntaxOptions): string | undefined {
  const forms = simpleFormsOf(options);
  if (!forms || source.length > MOST_CHARACTERS) return undefined;
  if (!forms.special.test(source)) return PLAIN;

  const parts: string[] = [];
  const open: string[] = [];
  let isNested = true;
  const text = source.replace(forms.parts, (part: string, opened: unknown, closed: unknown) => {
    // Where a syntax has no tags, and so no groups, these two are the offset and the whole string.
    if (opened === undefined && typeof closed === "string") isNested &&= open.pop() === closed;
    else parts.push(part);
    if (typeof opened === "string") open.push(opened);
    return "_";
  });
  if (!isNested || open.length > 0 || parts.length > MOST_PARTS || forms.special.test(text)) return undefined;
  return parts.length === 1 ? parts[0] : [...new Set(parts)].sort().join("");
}
