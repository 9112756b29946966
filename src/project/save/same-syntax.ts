import type { SyntaxOptions } from "../../ast/syntax.ts";

/** Whether strings written in one read the same in the other. */
export function isSameSyntax(a: SyntaxOptions, b: SyntaxOptions): boolean {
  const nameOf = ({ syntax, variableReferencePattern }: SyntaxOptions): string =>
    JSON.stringify(variableReferencePattern ?? syntax?.name ?? "mf2");
  return nameOf(a) === nameOf(b) && settingsOf(a) === settingsOf(b);
}

/** In an order that does not depend on how they were given. */
function settingsOf({ syntax }: SyntaxOptions): string {
  return JSON.stringify(Object.entries(syntax?.settings ?? {}).sort(([a], [b]) => (a < b ? -1 : 1)));
}
