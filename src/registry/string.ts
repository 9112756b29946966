import { badOperand } from "./options.ts";
import type { MessageValue } from "./types.ts";

const BEYOND_ASCII = /[^ -~]/;

/** `:string` */
export function string(operand: unknown): MessageValue {
  if (operand === undefined) throw badOperand("a string");
  const value = String(operand);
  let normalized: string | undefined;
  const match = (key: string): boolean => {
    // Normalizing takes longer than all the rest of a selection, and changes no ASCII.
    normalized ??= BEYOND_ASCII.test(value) ? value.normalize() : value;
    return key === value || key === normalized;
  };
  return { value, format: () => value, match };
}
