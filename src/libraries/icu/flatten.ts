/** The selectors that ICU's plurals and selects need, and the branch that each takes in a row of the matcher. */
import type {
  MessageFormatElement,
  PluralElement,
  PluralOrSelectOption,
  SelectElement,
} from "@formatjs/icu-messageformat-parser";
import { type FlatRow, flatRowsOf, type Question } from "../../meaning/flatten.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { TYPE } from "./element-types.ts";

export type Selection = (PluralElement | SelectElement) & {
  /** Its branches as the source has them, for a dialect in which some do not count, or count twice. */
  written?: PluralOrSelectOption[];
};

/** One selector of the matcher. */
export interface Dimension {
  arg: string;
  kind: "string" | "cardinal" | "ordinal" | "exact";
  offset: number;
}

/** ICU's keys, such as `=1` and `few`, by dimension. `other` is the catch-all. */
export type Row = FlatRow<Dimension>;

export interface Flattened {
  dimensions: Dimension[];
  rows: Row[];
  /** The key of the branch that a selection takes in a row. */
  keyOf(selection: Selection, row: Row): string;
}

/** What decides a selection. Its exact keys and its other keys often belong to one dimension. */
interface Axes {
  exact: Question<Dimension> | undefined;
  category: Question<Dimension> | undefined;
  /** By key, the selections that stand directly in its branch. */
  inner: Map<string, Selection[]>;
}

type AxesOf = (selection: Selection) => Axes;

export const isExact = (key: string): boolean => key.startsWith("=");
const isCategory = (key: string): boolean => key !== "other" && !isExact(key);

export function isSelection(element: MessageFormatElement): element is PluralElement | SelectElement {
  return element.type === TYPE.plural || element.type === TYPE.select;
}

function dimensionOf(selection: Selection): Dimension {
  const { value: arg } = selection;
  if (selection.type === TYPE.select) return { arg, kind: "string", offset: 0 };
  return { arg, kind: selection.pluralType === "ordinal" ? "ordinal" : "cardinal", offset: selection.offset };
}

export function flatten(elements: MessageFormatElement[], selections: Selection[]): Flattened {
  const lone = selections.length === 1 ? selections[0] : undefined;
  if (!lone || (lone.type === TYPE.plural && lone.offset !== 0)) return flattenNested(elements, selections);
  // Most messages have one selection with no offset, whose branches are the rows.
  const dimension = dimensionOf(lone);
  const keys = Object.keys(lone.options);
  return {
    dimensions: [dimension],
    rows: [...keys.filter(isExact), ...keys.filter(isCategory), "other"].map((key) =>
      new Map<Dimension, string>().set(dimension, key),
    ),
    keyOf: (_, row) => row.get(dimension) ?? "other",
  };
}

/** @param split The arguments whose exact keys need a selector of their own. */
export function flattenNested(
  elements: MessageFormatElement[],
  selections: Selection[],
  split: ReadonlySet<string> = new Set(),
): Flattened {
  const axesOf = assignAxes(selections, split);
  const outermost = selectionsIn(elements);
  const dimensions = orderDimensions(outermost, axesOf);
  const toSplit = new Set(split);
  const rows = flatRowsOf({
    columns: dimensions,
    outermost,
    isExact,
    catchAll: "other",
    questionsOf: (selection, row) => openQuestions(axesOf(selection), row),
    choicesInside(selection, row) {
      const axes = axesOf(selection);
      if (needsCategoryOfNumber(axes, row)) toSplit.add(selection.value);
      const inside: Selection[] = [];
      for (const key of openKeys(axes, row))
        for (const inner of axes.inner.get(key) ?? []) inside.push(inner);
      return inside;
    },
  });
  if (toSplit.size > split.size) return flattenNested(elements, selections, toSplit);
  return { dimensions, rows, keyOf: (selection, row) => openKeys(axesOf(selection), row)[0] ?? "other" };
}

function selectionsIn(elements: MessageFormatElement[], found: Selection[] = []): Selection[] {
  for (const element of elements) {
    if (element.type === TYPE.tag) selectionsIn(element.children, found);
    else if (isSelection(element)) found.push(element);
  }
  return found;
}

function assignAxes(selections: Selection[], split: ReadonlySet<string>): AxesOf {
  const dimensions = new Map<string, Dimension>();
  const ask = (wished: Dimension, keys: string[]): Question<Dimension> => {
    const id = `${wished.kind} ${wished.offset} ${wished.arg}`;
    const column = getOrCreate(dimensions, id, () => wished);
    return { column, keys: new Set(keys) };
  };
  const hasKeys = (selection: Selection): boolean => Object.keys(selection.options).length > 1;
  const argsWithKeys = new Set(selections.filter(hasKeys).map(({ value }) => value));

  const axes = new Map<Selection, Axes>();
  for (const selection of selections) {
    const own = dimensionOf(selection);
    const { arg, offset } = own;
    const keys = Object.keys(selection.options);
    const [exactKeys, categoryKeys] = [keys.filter(isExact), keys.filter(isCategory)];
    const isSplit = offset !== 0 || split.has(arg);
    // A selection with only `other` is kept as a selector, unless another one already selects on its argument.
    const selects = categoryKeys.length > 0 || !argsWithKeys.has(arg);
    const innerOf = (key: string): Selection[] => selectionsIn(selection.options[key]?.value ?? []);
    axes.set(selection, {
      exact:
        exactKeys.length > 0 ? ask(isSplit ? { arg, kind: "exact", offset: 0 } : own, exactKeys) : undefined,
      category: selects ? ask(own, categoryKeys) : undefined,
      inner: new Map([...exactKeys, ...categoryKeys, "other"].map((key) => [key, innerOf(key)])),
    });
  }
  return (selection) => axes.get(selection) as Axes;
}

/** The key that a row gives to a question, if it is one of the question's own. */
function answerTo(question: Question<Dimension> | undefined, row: Row): string | undefined {
  const key = question && row.get(question.column);
  return key !== undefined && question?.keys.has(key) ? key : undefined;
}

/** Once an exact key has matched, the category decides nothing. */
function openQuestions({ exact, category }: Axes, row: Row): Question<Dimension>[] {
  return [exact, answerTo(exact, row) ? undefined : category].filter((question) => question !== undefined);
}

/** The keys of the branches that a selection can still take. */
function openKeys({ exact, category }: Axes, row: Row): string[] {
  const exactKey = answerTo(exact, row);
  if (exactKey) return [exactKey];
  const open = (question: Question<Dimension> | undefined): Iterable<string> =>
    question && !row.has(question.column) ? question.keys : [];
  return [...open(exact), ...open(category), answerTo(category, row) ?? "other"];
}

/** Another selection's exact key has fixed the number, but which category that has depends on the locale. */
function needsCategoryOfNumber({ exact, category }: Axes, row: Row): boolean {
  if (!category || category.keys.size === 0 || answerTo(exact, row)) return false;
  return isExact(row.get(category.column) ?? "");
}

/** Outer selections come before inner ones, and earlier siblings before later ones, in every branch if possible. */
function orderDimensions(selections: Selection[], axesOf: AxesOf): Dimension[] {
  const order = new Set<Dimension>();
  for (const { exact, category, inner } of selections.map(axesOf)) {
    const below: Dimension[] = [];
    for (const branch of inner.values()) {
      let at = below.length;
      for (const dimension of orderDimensions(branch, axesOf).reverse()) {
        if (below.includes(dimension)) at = Math.min(at, below.indexOf(dimension));
        else below.splice(at, 0, dimension);
      }
    }
    for (const dimension of [exact?.column, category?.column, ...below]) if (dimension) order.add(dimension);
  }
  return [...order];
}
