/** What a bundle's defaults ask for, where `format` and compiled functions can share the code. */
import type { BundleDefaults } from "../ast/nodes.ts";
import type { MessageValue } from "../registry/types.ts";
import type { MarkupPart } from "./types.ts";

export const breaksLine = ({ kind, name }: Pick<MarkupPart, "kind" | "name">): boolean =>
  name === "br" && kind !== "close";

/** A list, or an object that has no text of its own. */
export const isData = (value: unknown): value is object =>
  Array.isArray(value) || value?.toString === Object.prototype.toString;

export const showData = (value: object, bareObjects: BundleDefaults["bareObjects"]): string =>
  bareObjects === "inline" && Array.isArray(value)
    ? value.join(", ")
    : JSON.stringify(value, null, bareObjects === "inline" ? 0 : 2);

export const NUMBER_KEY = /^-?\d/;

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
  if (counts === "typed" || !number || typeof value !== "number") return number;
  const matches = (count: number, key: string): boolean => !!asNumber(count)?.match?.(key);
  const standIn = counts === "signed" ? signedStandIn(value) : standInForRanges(value, matches);
  return standIn === value ? number : { ...number, match: (key) => matches(standIn, key) };
}

/**
 * A number to which CLDR gives the category that a count has with its sign, and with its whole part rounded.
 * So -1 equals no number that a rule names, and leaves the remainder 9. No rule reads more than six digits.
 */
const signedStandIn = (count: number): number =>
  count > -0.5 ? Math.round(count) + (count % 1) : 2e6 + (count % 1e6);

/**
 * A whole number in the same range as a count. Of the counts that are in none, the small ones go with 0, and the
 * others with 100, which has the last form. Three languages differ, and each is told by a category that it has.
 */
function standInForRanges(count: number, matches: (count: number, key: string) => boolean): number {
  const whole = Math.floor(count);
  // In Romanian 0 has a middle form, and 101 has the last, though it is `few` to CLDR.
  if (count % 100 < 2 && count !== 0 && count !== 1 && matches(0, "few")) return 100;
  if (count === whole && count >= 0) return count;
  // Arabic has no form for a fraction below 3, and its range from 11 has no end.
  if (matches(0, "zero") && (count < 3 || count % 100 > 11)) return count < 3 ? 0 : 11;
  if (count < 2) return 0;
  // Slovenian 3 and 4 are no range.
  return matches(whole, "few") && matches(whole + 1, "few") && !matches(102, "two") ? whole : 100;
}
