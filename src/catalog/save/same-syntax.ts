import type { SyntaxOptions } from "../../ast/syntax.ts";

/** Whether strings written in one read the same in the other. */
export function isSameSyntax(a: SyntaxOptions, b: SyntaxOptions): boolean {
  const nameOf = ({ syntax, variableReferencePattern }: SyntaxOptions): string =>
    JSON.stringify(variableReferencePattern ?? syntax?.name ?? "mf2");
  return nameOf(a) === nameOf(b);
}
