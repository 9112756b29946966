/**
 * Our selectors in Paraglide's terms. It compares one value with a key, so a number takes two columns: the argument
 * for exact keys, and then its plural category. Earlier columns outrank later ones, as selectors do in MF2.
 */
import type { FunctionReference, Message, Option } from "../../ast/nodes.ts";
import { call, literalsOf } from "../../meaning/annotations.ts";
import { type Chain, collapse, type Follow } from "../../meaning/declarations.ts";
import { isAccepted } from "../../meaning/intl-options.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { followOptions, ROUNDED } from "./paraglide-functions.ts";

/** A variant's key. The catch-all is `undefined`. */
export type Key = string | undefined;

export interface Column {
  kind: "string" | "exact" | "category";
  /** Paraglide's functions that make the value to compare, from the selector's argument. */
  steps: FunctionReference[];
  /** One for each variant. */
  keys: Key[];
  /** Whether it has the key `true` or `false`, which Paraglide does not match with a boolean. */
  takesBooleans?: boolean;
}

export interface Columns {
  /** Those that the keys need. */
  columns: Column[];
  /** Those that any keys could need. */
  possible: Column[];
  /** What was added to each exact key. */
  offset: number;
  isFaithful: boolean;
}

const NUMERIC_FUNCTIONS = ["number", "integer", "plural", "percent"];

/** Options that change a number's category, and that `Intl.PluralRules` takes. */
const DIGIT_OPTIONS = [
  "minimumFractionDigits",
  "maximumFractionDigits",
  "minimumSignificantDigits",
  "maximumSignificantDigits",
];

/** Options that change the category, and that it does not take in every engine. */
const ROUNDING_OPTIONS = ["roundingMode", "roundingIncrement", "roundingPriority", "trailingZeroDisplay"];

export function keysOf({ variants }: Message, selector: number): Key[] {
  return variants.map(({ matches }) => {
    const match = matches[selector];
    return match?.type === "literal-match" ? match.value : undefined;
  });
}

/** Whether it is a number in the one spelling that MF2 matches. */
export const isNumberKey = (key: string): boolean => /^-?\d/.test(key) && `${Number(key)}` === key;

export function toColumns(chain: Chain, keys: Key[], follow: Follow): Columns {
  const collapsed = collapse(chain.steps);
  const last = (collapsed ? collapsed.annotation : chain.steps.at(-1)) ?? call("string");
  const { options, isFaithful: hasAllOptions } = followOptions(last.options, follow);
  const result = NUMERIC_FUNCTIONS.includes(last.name)
    ? numberColumns({ ...last, options }, collapsed?.offset ?? 0, keys)
    : stringColumns(last, keys);
  return { ...result, isFaithful: result.isFaithful && hasAllOptions && collapsed !== undefined };
}

function stringColumns({ name }: FunctionReference, keys: Key[]): Columns {
  const takesBooleans = keys.includes("true") || keys.includes("false");
  const columns: Column[] = [{ kind: "string", steps: [], keys, takesBooleans }];
  return { columns, possible: columns, offset: 0, isFaithful: name === "string" };
}

function numberColumns(annotation: FunctionReference, offset: number, keys: Key[]): Columns {
  const { name, options } = annotation;
  const mode = (
    options.find((option) => option.name === "type") ?? options.find((option) => option.name === "select")
  )?.value;
  const selection = mode?.type === "literal" ? mode.value : "cardinal";
  const rounding = name === "integer" ? [ROUNDED] : [];
  const isCategory = (key: Key): boolean => selection !== "exact" && PLURAL_CATEGORIES.includes(key ?? "");
  const toArgument = (key: Key): Key => (key && isNumberKey(key) ? `${Number(key) + offset}` : key);

  const digits = options.filter((option) => DIGIT_OPTIONS.includes(option.name));
  const plural = call("plural", {
    ...(selection === "ordinal" && { type: selection }),
    ...(offset !== 0 && { offset: `${offset}` }),
  });
  const exact: Column = {
    kind: "exact",
    steps: rounding,
    keys: keys.map((key) => (isCategory(key) ? undefined : toArgument(key))),
  };
  const category: Column = {
    kind: "category",
    steps: categorySteps(name, plural, areAccepted(digits) ? digits : []),
    keys: keys.map((key) => (isCategory(key) ? key : undefined)),
  };
  const possible = selection === "exact" ? [exact] : [exact, category];
  const needed = possible.filter((column) => column.keys.some((key) => key !== undefined));

  // Paraglide takes `1.0` for 1, and a rounded number has its locale's minus sign.
  const isComparable = (key: Key): boolean =>
    key === undefined ||
    (isNumberKey(key) ? name !== "integer" || /^\d+$/.test(key) : Number.isNaN(Number(key)));
  const roundsOtherwise =
    options.some((option) => ROUNDING_OPTIONS.includes(option.name)) || !areAccepted(digits);
  const isFaithful =
    name !== "percent" &&
    mode?.type !== "variable-reference" &&
    exact.keys.every(isComparable) &&
    !(roundsOtherwise && needed.includes(category));
  return { columns: needed.length > 0 ? needed : possible.slice(-1), possible, offset, isFaithful };
}

function categorySteps(name: string, plural: FunctionReference, digits: Option[]): FunctionReference[] {
  const withOptions = (more: Option[]): FunctionReference => ({
    ...plural,
    options: [...plural.options, ...more],
  });
  if (name !== "integer") return [withOptions(digits)];
  // `plural` can round by itself, unless something else must follow the rounding.
  const onlyRounds = digits.length === 0 && !plural.options.some((option) => option.name === "offset");
  return onlyRounds
    ? [withOptions(call("plural", { maximumFractionDigits: "0" }).options)]
    : [ROUNDED, withOptions(digits)];
}

function areAccepted(digits: Option[]): boolean {
  const literals = digits.filter(({ value }) => value.type === "literal");
  return isAccepted({ kind: "number", options: literalsOf({ ...call("number"), options: literals }) ?? {} });
}
