/** Tells which of two syntaxes a catalog's strings are written in. */
import { getInputs } from "../../ast/inputs.ts";
import type { SyntaxOptions } from "../../ast/syntax.ts";
import { parseMessage } from "../../parser/parse.ts";
import type { Stored } from "../../project/document.ts";
import { documentsIn, type Origin } from "../../project/origin.ts";

/**
 * The messages that only another syntax makes sense of, if there are more of them than of those that only the
 * catalog's own does. Otherwise none.
 */
export function evidenceFor(other: SyntaxOptions, origin: Origin): Stored[] {
  const forOther: Stored[] = [];
  let forOwn = 0;
  for (const document of documentsIn(origin)) {
    for (const item of document.items) {
      const fitsOwn = item.entries.some(({ value }) => makesSense(value, document.reading.syntax));
      const fitsOther = item.entries.some(({ value }) => makesSense(value, other));
      if (fitsOwn && !fitsOther) forOwn++;
      if (fitsOther && !fitsOwn) forOther.push({ item, document });
    }
  }
  return forOther.length > forOwn ? forOther : [];
}

/** Whether a string is valid in a syntax, and uses something of it: a variable, markup or an escape. */
export function makesSense(source: string, syntax: SyntaxOptions): boolean {
  let isValid = true;
  const onError = (): void => {
    isValid = false;
  };
  const message = parseMessage(source, { ...syntax, onError });
  if (!isValid) return false;
  if (getInputs(message).length > 0) return true;
  const pattern = message.variants[0]?.pattern ?? [];
  // What is left of expressions is literals. MF2 takes any other syntax's `{name}` for one.
  if (pattern.some(({ type }) => type === "expression")) return false;
  return pattern.some((node) => node.type !== "text" || node.value !== source);
}
