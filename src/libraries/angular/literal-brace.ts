/** In XLIFF, `&#123;` is a brace that begins nothing. Angular's strings have no way to say that, so those of its files get one. */
import type { Syntax, SyntaxOptions } from "../../ast/syntax.ts";

export const LITERAL_BRACE = "{'{'}";

export interface AngularSyntax extends Syntax {
  /** The same, but that it writes a literal brace. */
  readonly inXliff: SyntaxOptions;
}

const isAngular = (syntax: Syntax | undefined): syntax is AngularSyntax =>
  syntax !== undefined && "inXliff" in syntax;

export function inXliffFile(options: SyntaxOptions): SyntaxOptions {
  return isAngular(options.syntax) ? options.syntax.inXliff : options;
}

/** Outside branches, this is the one other form in which `{` is text. */
export const DOUBLE_BRACES = String.raw`\{\{(?!\$)[^{}]*\}\}`;

const BRACES = new RegExp(`${DOUBLE_BRACES}|\\{`, "g");

export function replaceLoneBraces(text: string, replacement: string): string {
  return text.replace(BRACES, (braces) => (braces === "{" ? replacement : braces));
}
