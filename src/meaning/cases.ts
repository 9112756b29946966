/** Sorts the values of an argument into the few cases that some matchers tell apart. */
import { remember } from "../registry/cache.ts";
import { COUNTS, categoryOf, MILLIONS, USUAL_FRACTION } from "./categories.ts";
import { type Column, isNumber, isPlural, type Matcher } from "./matcher.ts";

/** Values of one argument that select alike. */
export interface Case {
  /** `undefined` stands for every text that is no key, and for an argument that is not given. */
  sample: number | string | undefined;
  /** How many of its values were tried. 0 and fractions are not counted. */
  size: number;
}

/** Those of a column's keys that a value matches, best first. */
export function matchingKeys(value: Case["sample"], column: Column, locale: string): string[] {
  const { kind, offset, keys } = column;
  if (value === undefined) return [];
  if (typeof value === "string") return kind === "string" && keys.has(value) ? [value] : [];
  const number = value - offset;
  const matching = isPlural(column) ? [`${number}`, categoryOf(number, locale, kind)] : [`${number}`];
  return matching.filter((key) => keys.has(key));
}

/** A column that selects on the argument. */
interface Use {
  column: Column;
  locale: string;
}

/** Most messages of a catalog have the same few sets of keys. */
const casesByKeys = new Map<string, Case[]>();

/** The most general case comes first: the one with large numbers, or with the texts that are no keys. */
export function casesOf(arg: string, matchers: Matcher<unknown>[]): Case[] {
  const uses = matchers.flatMap(({ columns, locale }) =>
    columns.filter((column) => column.arg === arg).map((column) => ({ column, locale })),
  );
  const key = JSON.stringify(
    uses.map(({ column, locale }) => [locale, column.kind, column.offset, ...column.keys]),
  );
  return casesByKeys.get(key) ?? remember(casesByKeys, key, findCases(uses));
}

function findCases(uses: Use[]): Case[] {
  const columns = uses.map(({ column }) => column);
  const texts = new Set(columns.flatMap(({ kind, keys }) => (kind === "string" ? [...keys] : [])));
  const isNumeric = columns.some(({ kind }) => kind !== "string") || [...texts].every(isNumber);
  const textCases = Array.from(texts, (sample) => ({ sample, size: 1 }));
  if (!isNumeric) return [{ sample: undefined, size: Number.POSITIVE_INFINITY }, ...textCases];
  const words = textCases.filter(({ sample }) => sample !== `${Number(sample)}`);
  return [...numberCases(uses), ...words, { sample: undefined, size: 0 }];
}

function numberCases(uses: Use[]): Case[] {
  const cases = new Map<string, Case>();
  for (const { sample, size } of sampleNumbers(uses.map(({ column }) => column))) {
    const key = JSON.stringify(uses.map(({ column, locale }) => matchingKeys(sample, column, locale)));
    const found = cases.get(key);
    if (found) found.size += size;
    else cases.set(key, { sample, size });
  }
  return [...cases.values()];
}

/** One case for each number, from the most general to the most special. */
function sampleNumbers(columns: Column[]): Case[] {
  const offset = Math.max(...columns.map((column) => column.offset));
  const exact = new Set(
    columns.flatMap((column) => [...column.keys].filter(isNumber).map((key) => Number(key) + column.offset)),
  );
  const general = [...COUNTS.toReversed(), ...MILLIONS]
    .map((number) => number + offset)
    .filter((n) => !exact.has(n));
  const isZero = (number: number): boolean => number === 0 || number === offset;
  return [
    ...[...general, ...exact].filter((number) => !isZero(number)).map((sample) => ({ sample, size: 1 })),
    ...[offset, 0, offset + USUAL_FRACTION].map((sample) => ({ sample, size: 0 })),
  ];
}
