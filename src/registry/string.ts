import { badOperand } from "./options.ts";
import type { MessageValue } from "./types.ts";

/** `:string` */
export function string(operand: unknown): MessageValue {
  if (operand === undefined) throw badOperand("a string");
  const value = String(operand);
  return { value, format: () => value, match: (key) => key === value || key === value.normalize() };
}
