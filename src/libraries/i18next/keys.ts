/** A key is a stem, and a tail of a context and a plural suffix: `friend` and `_male_one`. */
import type { Path } from "../../ast/entries.ts";
import type { Dialect } from "./settings.ts";

export const V4_SUFFIX = /(?<=.)(?:_ordinal)?_(?:zero|one|two|few|many|other)$/s;
export const V3_SUFFIX = /(?<=.)_(?:plural|[0-5])$/s;
export const ORDINAL = "_ordinal";

export const keyOf = (path: Path): string => `${path.at(-1)}`;
export const withKey = (path: Path, key: string): Path => [...path.slice(0, -1), key];
export const tailOf = (context: string | undefined, suffix = ""): string =>
  context === undefined ? suffix : `_${context}${suffix}`;

/** The key without a listed context at its end. Of `male` and `young_male`, the longer counts. */
export function withoutContext(key: string, { contexts }: Dialect): string {
  let stem = key;
  for (const context of contexts) {
    const length = key.length - tailOf(context).length;
    if (length > 0 && length < stem.length && key.endsWith(tailOf(context))) stem = key.slice(0, length);
  }
  return stem;
}

/** Whether a string shows `{{count}}`, or hands it to a nesting. */
export function usesCount(value: string, { prefix, suffix }: Dialect): boolean {
  if (!value.includes("count")) return false;
  const [, ...placeholders] = value.split(prefix);
  return placeholders.some((rest) => /^-?\s*count\s*(?:,|$)/.test(rest.split(suffix, 1)[0] ?? ""));
}
