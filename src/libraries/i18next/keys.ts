/** A key is a stem, and a tail of a context and a plural suffix: `friend` and `_male_one`. */
import type { Path } from "../../ast/entries.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import type { Dialect } from "./settings.ts";

/** What may follow the plural separator, by version. */
const PLURAL_WORDS: Record<3 | 4, readonly string[]> = { 3: ["plural", ..."012345"], 4: PLURAL_CATEGORIES };

export const keyOf = (path: Path): string => `${path.at(-1)}`;
export const withKey = (path: Path, key: string): Path => [...path.slice(0, -1), key];

/** What goes before an ordinal's plural suffix: `_ordinal`. */
export const ordinalMark = ({ pluralSeparator }: Dialect): string => `${pluralSeparator}ordinal`;

/** The end of a key that looks like a plural suffix in some language, such as `_one` or `_ordinal_two`, or else `""`. */
export function pluralSuffixOf(key: string, dialect: Dialect, version = dialect.version): string {
  const { pluralSeparator } = dialect;
  const cut = key.lastIndexOf(pluralSeparator);
  if (cut < 1 || !PLURAL_WORDS[version].includes(key.slice(cut + pluralSeparator.length))) return "";
  const mark = ordinalMark(dialect);
  const isOrdinal = version === 4 && cut > mark.length && key.endsWith(mark, cut);
  return key.slice(isOrdinal ? cut - mark.length : cut);
}

export function withoutPluralSuffix(key: string, dialect: Dialect): string {
  return key.slice(0, key.length - pluralSuffixOf(key, dialect).length);
}

/** The key without a listed context at its end. Of `male` and `young_male`, the longer counts. */
export function withoutContext(key: string, { contexts, contextSeparator, plainKeys }: Dialect): string {
  let stem = key;
  for (const context of contexts) {
    const tail = contextSeparator + context;
    const length = key.length - tail.length;
    if (length > 0 && length < stem.length && key.endsWith(tail)) stem = key.slice(0, length);
  }
  return stem !== key && plainKeys.includes(lastPartOf(key)) ? key : stem;
}

export const lastPartOf = (key: string): string => key.slice(key.lastIndexOf(".") + 1);

export function stemOf(key: string, dialect: Dialect): string {
  return withoutContext(withoutPluralSuffix(key, dialect), dialect);
}

/** Whether a string shows `{{count}}`, or hands it to a nesting. */
export function usesCount(value: string, { prefix, suffix }: Dialect): boolean {
  if (!value.includes("count")) return false;
  const [, ...placeholders] = value.split(prefix);
  return placeholders.some((rest) => /^-?\s*count\s*(?:,|$)/.test(rest.split(suffix, 1)[0] ?? ""));
}
