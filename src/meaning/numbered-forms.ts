/**
 * Some libraries number a plural's forms, and MF2 names them. To match the two, we try a library's formula and the
 * locale's rules on the same numbers. Where they part for a few small numbers, those get exact keys.
 */
import { categoryOf, FRACTIONS, MILLION, possibleCategories } from "./categories.ts";
import { commonest } from "./commonest.ts";

/** Formulas look at the last two or three digits, so what they do beyond this they do for ever. */
const LAST_EXCEPTION = 100;
/** Where exact keys cannot mend all numbers, they mend the commonest. */
const LAST_COMMON_NUMBER = 20;
/** A formula can say more than a language's rules do, so it is tried on more numbers than those need. */
const LARGE_SAMPLES = [2000, 10_000, 10_001, 100_000, MILLION, MILLION + 1, MILLION + 2, 2 * MILLION, 1e9];
export const FORMULA_SAMPLES = [...Array.from({ length: 1200 }, (_, number) => number), ...LARGE_SAMPLES];
/**
 * Czech and Russian have a category that holds only fractions, and some formulas have a form for it. Those above 2
 * would fall into a formula's ranges for whole numbers.
 */
const FORMULA_FRACTIONS = FRACTIONS.slice(0, 2);

/** Gives the index of a number's form. */
type Formula = (number: number) => number;

export interface NamedForms {
  /** The form of each variant but the catch-all: exact keys first, then categories. */
  formByKey: ReadonlyMap<string, number>;
  formOfCatchAll: number;
  /** The sampled numbers of each category, whole ones if it has any. */
  numbersByCategory: ReadonlyMap<string, readonly number[]>;
  /** Each way in which the keys choose another form than the formula does, with the first such number. */
  mismatches: { number: number; chosen: number; wanted: number }[];
}

export function nameForms(count: number, formOf: Formula, locale: string): NamedForms {
  const numbersByCategory = groupSamples(locale);
  const formByCategory = new Map(
    Array.from(numbersByCategory, ([category, numbers]) => [category, commonestForm(numbers, formOf)]),
  );
  const formOfCatchAll = formByCategory.get("other") ?? count - 1;

  const exceptions = FORMULA_SAMPLES.filter(
    (number) => formByCategory.get(categoryOf(number, locale)) !== formOf(number),
  );
  const isExact = exceptions.every((number) => number <= LAST_EXCEPTION);
  const lastKey = isExact ? LAST_EXCEPTION : LAST_COMMON_NUMBER;
  const formByKey = new Map(
    exceptions.filter((number) => number <= lastKey).map((number) => [`${number}`, formOf(number)]),
  );

  const ofWholeNumbers = [...formByCategory].filter(([category]) => isWhole(numbersByCategory.get(category)));
  // Polish `many` shares its form with fractions alone, and is a form of its own to a reader.
  const isAlone = ofWholeNumbers.filter(([, form]) => form === formOfCatchAll).length === 1;
  for (const [category, form] of formByCategory) {
    const numbers = numbersByCategory.get(category) ?? [];
    // Latvian formulas give 0 a form, and the rest of `zero` that of `other`. That is no oversight for `check` to name.
    const hasExactKey = numbers.some((number) => formByKey.has(`${number}`));
    const saysMore = form !== formOfCatchAll || hasExactKey || (isAlone && isWhole(numbers));
    if (category !== "other" && saysMore) formByKey.set(category, form);
  }
  const mismatches: NamedForms["mismatches"] = [];
  for (const number of exceptions.filter((one) => one > lastKey)) {
    const [chosen, wanted] = [
      formByCategory.get(categoryOf(number, locale)) ?? formOfCatchAll,
      formOf(number),
    ];
    if (!mismatches.some((one) => one.chosen === chosen && one.wanted === wanted))
      mismatches.push({ number, chosen, wanted });
  }
  return { formByKey, formOfCatchAll, numbersByCategory, mismatches };
}

export const isWhole = (numbers: readonly number[] | undefined): boolean => Number.isInteger(numbers?.[0]);

function groupSamples(locale: string): Map<string, number[]> {
  return new Map(
    possibleCategories(locale).map((category) => {
      const isOwn = (number: number): boolean => categoryOf(number, locale) === category;
      const whole = FORMULA_SAMPLES.filter(isOwn);
      return [category, whole.length > 0 ? whole : FORMULA_FRACTIONS.filter(isOwn)];
    }),
  );
}

/** Of forms that tie, that of the larger number counts, so that French `one` is the form of 1, and 0 the exception. */
function commonestForm(numbers: number[], formOf: Formula): number {
  return commonest(numbers.map(formOf).reverse()) ?? 0;
}
