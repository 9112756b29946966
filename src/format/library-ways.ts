/** What a bundle's defaults ask for, where `format` and compiled functions can share the code. */
import type { BundleDefaults } from "../ast/nodes.ts";
import type { MessageValue } from "../registry/types.ts";
import type { MarkupPart } from "./types.ts";

export const breaksLine = ({ kind, name }: Pick<MarkupPart, "kind" | "name">): boolean =>
  name === "br" && kind !== "close";

const NUMBER_KEY = /^-?\d/;

/** No plural rule reads more than six digits. */
const MILLION = 1e6;

/**
 * `:number` on an argument, under the default `counts`.
 *
 * @param asNumber Does what `:number` does.
 */
export function resolveCount<Value extends MessageValue | undefined>(
  counts: BundleDefaults["counts"],
  value: unknown,
  asNumber: (value: unknown) => Value,
): Value | MessageValue {
  if (counts === "typed" && typeof value === "string")
    return { value, format: () => value, match: (key) => key === value && !NUMBER_KEY.test(key) };
  const number = asNumber(value);
  if (counts === "typed" || !number || !(typeof value === "number" && value < 0)) return number;
  // With its sign, a number equals none that a rule names, and -1 leaves the remainder 9. The same holds for this one.
  return { ...number, match: (key) => !!asNumber(2 * MILLION + (value % MILLION))?.match?.(key) };
}
