/** How one locale's plural suffixes relate to counts, and to the keys of variants. */
import { categoryOf as categoryIn, FRACTIONS, MILLION, USUAL_SAMPLES } from "../../meaning/categories.ts";
import { remember } from "../../registry/cache.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import type { Dialect } from "./settings.ts";
import { v3RuleOf } from "./v3-plurals.ts";

export type PluralKind = "cardinal" | "ordinal" | "v3";

/** The key of a variant, which is a number or a category, and the suffix that stands for it. */
interface Branch {
  key: string;
  suffix: string;
  /** A count that takes it. Absent for a category that the language never has. */
  example?: number;
}

export interface Plurals {
  kind: PluralKind;
  /** In the order of variants. */
  branches: Branch[];
  /** Every suffix that a key may have, in the order of keys. `""` is the first. */
  suffixes: string[];
  /** A count for each way that a category and a suffix go together. The most usual come first. */
  examples: number[];
  categoryOf(count: number): string;
  /** The suffix that is a count's own. */
  suffixOf(count: number): string;
  /** The suffixes that i18next tries for a count, in order. */
  lookups(count: number): string[];
  /** What a context and a suffix add to a stem. */
  tailOf(context: string | undefined, suffix?: string): string;
}

/** Where v3 parts from CLDR at counts up to this, those get variants of their own. */
const MOST_EXACT = 20;

const OTHER_COUNTS = [...FRACTIONS, -8];

/** Whether an app is likely to pass it. */
export const isEverydayCount = (count: number): boolean =>
  Number.isInteger(count) && count >= 0 && count < MILLION;

const known = new Map<string, Plurals>();

export function pluralsOf(locale: string, kind: PluralKind, dialect: Dialect): Plurals {
  const { pluralSeparator, contextSeparator } = dialect;
  const key = `${kind} ${locale} ${pluralSeparator} ${contextSeparator}`;
  return (
    known.get(key) ??
    remember(known, key, {
      ...(kind === "v3" ? v3Plurals(locale, pluralSeparator) : v4Plurals(locale, kind, pluralSeparator)),
      tailOf: (context, suffix = "") =>
        context === undefined ? suffix : contextSeparator + context + suffix,
    })
  );
}

type Suffixes = Omit<Plurals, "tailOf">;

function v4Plurals(locale: string, kind: "cardinal" | "ordinal", separator: string): Suffixes {
  const categoryOf = (count: number): string => categoryIn(count, locale, kind);
  const infix = kind === "ordinal" ? `${separator}ordinal${separator}` : separator;
  const zero = `${separator}zero`;
  const suffixOf = (count: number): string => infix + categoryOf(count);
  const lookups = (count: number): string[] =>
    count === 0 && kind === "cardinal" ? [zero, suffixOf(count), ""] : [suffixOf(count), ""];
  const counts = kind === "ordinal" ? USUAL_SAMPLES : [...USUAL_SAMPLES, ...OTHER_COUNTS];

  const branches = PLURAL_CATEGORIES.flatMap((key): Branch[] => {
    const branch = { key, suffix: infix + key, example: counts.find((count) => categoryOf(count) === key) };
    if (branch.suffix !== zero || branch.example === 0) return [branch];
    // `_zero` is an exact 0 in every language. In Latvian it is a category too, which also holds 10.
    const exact = { key: "0", suffix: zero, example: 0 };
    return branch.example === undefined ? [exact] : [exact, branch];
  });
  const suffixes = ["", ...PLURAL_CATEGORIES.map((category) => infix + category)];
  const examples = firstOfEach(counts, (count) => `${lookups(count)}`);
  return { kind, branches, suffixes, examples, categoryOf, suffixOf, lookups };
}

function v3Plurals(locale: string, separator: string): Suffixes {
  const { categoryOf, branches: categories } = v4Plurals(locale, "cardinal", separator);
  const { suffixOf, suffixes } = v3RuleOf(locale, separator);
  const counts = [...USUAL_SAMPLES, ...OTHER_COUNTS];

  const branches = categories.flatMap(({ key }): Branch[] => {
    const whole = USUAL_SAMPLES.filter((count) => categoryOf(count) === key);
    const own = whole.length > 0 ? whole : OTHER_COUNTS.filter((count) => categoryOf(count) === key);
    const example = mostTypical(own, suffixOf);
    return example === undefined ? [] : [{ key, suffix: suffixOf(example), example }];
  });
  const isException = (count: number): boolean =>
    branches.find(({ key }) => key === categoryOf(count))?.suffix !== suffixOf(count);
  const exceptions = USUAL_SAMPLES.filter((count) => count <= MOST_EXACT && isException(count)).sort(
    (a, b) => a - b,
  );
  const isExact = (count: number): boolean => exceptions.includes(count);
  return {
    kind: "v3",
    branches: [
      ...exceptions.map((count) => ({ key: `${count}`, suffix: suffixOf(count), example: count })),
      ...branches,
    ],
    suffixes: [...new Set(["", ...suffixes])],
    examples: firstOfEach(
      counts,
      (count) => `${isExact(count) ? count : categoryOf(count)} ${suffixOf(count)}`,
    ),
    categoryOf,
    suffixOf,
    lookups: (count) => [suffixOf(count), ""],
  };
}

/** The first count with the suffix that most of them have. */
function mostTypical(counts: number[], suffixOf: (count: number) => string): number | undefined {
  const shareOf = (example: number): number =>
    counts.filter((count) => suffixOf(count) === suffixOf(example)).length;
  return firstOfEach(counts, suffixOf).sort((a, b) => shareOf(b) - shareOf(a))[0];
}

function firstOfEach(counts: readonly number[], kindOf: (count: number) => string): number[] {
  const first = new Map<string, number>();
  for (const count of counts) if (!first.has(kindOf(count))) first.set(kindOf(count), count);
  return [...first.values()];
}
