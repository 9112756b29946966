/**
 * Flattens nested and sibling selections into the rows of one matcher. It decides one selector at a time, and
 * asks only for the keys of selections that can still be reached, so branches that exclude each other are not
 * multiplied. Every subtree has its own catch-all, which makes MF2's best match the row that ICU would take.
 */
import type { MessageFormatElement, PluralElement, SelectElement } from "@formatjs/icu-messageformat-parser";
import { MAX_DECLARATIONS } from "../../ast/limits.ts";
import { TYPE } from "./element-types.ts";
import { pastLimit } from "./errors.ts";

export type Selection = PluralElement | SelectElement;

/** One selector of the matcher. */
export interface Dimension {
  arg: string;
  kind: "string" | "cardinal" | "ordinal" | "exact";
  offset: number;
}

/** ICU's keys, such as `=1` and `few`, by dimension. `other` is the catch-all. */
export type Row = ReadonlyMap<Dimension, string>;

export interface Flattened {
  dimensions: Dimension[];
  rows: Row[];
  /** The branch that a selection takes in a row. */
  branch(selection: Selection, row: Row): MessageFormatElement[];
}

const MAX_VARIANTS = 10_000;
/** Keys in all variants together. */
const MAX_KEYS = 250_000;
/** Elements visited. Few variants can still take long, where each repeats a huge message. */
const MAX_STEPS = 20_000_000;

const isExact = (key: string): boolean => key.startsWith("=");
const isCategory = (key: string): boolean => key !== "other" && !isExact(key);
const has = (selection: Selection, key: string): boolean => Object.hasOwn(selection.options, key);
const elementsOf = (selection: Selection, key: string): MessageFormatElement[] =>
  selection.options[key]?.value ?? [];

export function isSelection(element: MessageFormatElement): element is Selection {
  return element.type === TYPE.plural || element.type === TYPE.select;
}

/** The dimensions that a selection's exact keys and its other keys belong to. Often they are one. */
interface Axes {
  exact?: Dimension;
  category?: Dimension;
  exactKeys: string[];
  categoryKeys: string[];
}

export function flatten(elements: MessageFormatElement[], selections: Selection[]): Flattened {
  const split = new Set<string>();
  const budget = { steps: MAX_STEPS };
  for (;;) {
    const result = tryToFlatten(elements, assignAxes(selections, split), budget);
    if (typeof result !== "string") return result;
    split.add(result);
  }
}

/** @param split The arguments whose exact keys need a selector of their own. */
function assignAxes(selections: Selection[], split: Set<string>): Map<Selection, Axes> {
  const dimensions = new Map<string, Dimension>();
  const dimension = (arg: string, kind: Dimension["kind"], offset = 0): Dimension => {
    const key = `${kind} ${offset} ${arg}`;
    if (!dimensions.has(key)) dimensions.set(key, { arg, kind, offset });
    return dimensions.get(key) as Dimension;
  };
  const hasKeys = (selection: Selection): boolean => Object.keys(selection.options).length > 1;
  const argsWithKeys = new Set(selections.filter(hasKeys).map(({ value }) => value));

  const axes = new Map<Selection, Axes>();
  for (const selection of selections) {
    const arg = selection.value;
    const keys = Object.keys(selection.options);
    const own: Axes = { exactKeys: keys.filter(isExact), categoryKeys: keys.filter(isCategory) };
    // A selection with only `other` is kept as a selector, unless another one already selects on its argument.
    const selects = own.categoryKeys.length > 0 || !argsWithKeys.has(arg);
    if (selection.type === TYPE.select) own.category = selects ? dimension(arg, "string") : undefined;
    else {
      const kind = selection.pluralType === "ordinal" ? "ordinal" : "cardinal";
      const isSplit = selection.offset !== 0 || split.has(arg);
      const category = (): Dimension => dimension(arg, kind, selection.offset);
      if (own.exactKeys.length > 0) own.exact = isSplit ? dimension(arg, "exact") : category();
      if (selects) own.category = category();
    }
    axes.set(selection, own);
  }
  if (dimensions.size > MAX_DECLARATIONS) throw pastLimit(`has over ${MAX_DECLARATIONS} selectors`);
  return axes;
}

/** Gives an argument's name if its exact keys turn out to need a selector of their own. */
function tryToFlatten(
  elements: MessageFormatElement[],
  axes: Map<Selection, Axes>,
  budget: { steps: number },
): Flattened | string {
  const dimensions = orderDimensions(elements, axes);
  const rows: Row[] = [];
  const row = new Map<Dimension, string>();
  let conflict: string | undefined;

  const possibleKeys = (selection: Selection, row: Row): string[] => {
    const { exact, category, exactKeys, categoryKeys } = axes.get(selection) as Axes;
    const exactKey = exact && row.get(exact);
    if (exactKey && isExact(exactKey) && has(selection, exactKey)) return [exactKey];
    const open = exactKey ? [] : exactKeys;
    const key = category ? row.get(category) : "other";
    if (key === undefined) return [...open, ...categoryKeys, "other"];
    // The number is known, but which category it has depends on the locale.
    if (isExact(key) && categoryKeys.length > 0) conflict = selection.value;
    return [...open, has(selection, key) ? key : "other"];
  };

  const reachable = (elements: MessageFormatElement[], found: Selection[]): Selection[] => {
    budget.steps -= elements.length + 1;
    if (budget.steps < 0) throw pastLimit("is too large to flatten");
    for (const element of elements) {
      if (element.type === TYPE.tag) reachable(element.children, found);
      if (!isSelection(element)) continue;
      found.push(element);
      for (const key of possibleKeys(element, row)) reachable(elementsOf(element, key), found);
    }
    return found;
  };

  /** Whether a selection can still be decided by its keys in a dimension. */
  const asks = (selection: Selection, dimension: Dimension): boolean => {
    const { exact, category } = axes.get(selection) as Axes;
    const exactKey = exact !== dimension && exact && row.get(exact);
    return (
      exact === dimension ||
      (category === dimension && !(exactKey && isExact(exactKey) && has(selection, exactKey)))
    );
  };

  const decide = (level: number, reached: Selection[]): void => {
    const dimension = dimensions[level];
    if (!dimension) {
      if (rows.length * row.size > MAX_KEYS) throw pastLimit("is too large to flatten");
      if (rows.push(new Map(row)) > MAX_VARIANTS) throw pastLimit(`needs over ${MAX_VARIANTS} variants`);
      return;
    }
    const keys = reached.flatMap((selection) => {
      const { exact, category, exactKeys, categoryKeys } = axes.get(selection) as Axes;
      if (!asks(selection, dimension)) return [];
      return [...(exact === dimension ? exactKeys : []), ...(category === dimension ? categoryKeys : [])];
    });
    for (const key of new Set([...keys.filter(isExact), ...keys, "other"])) {
      row.set(dimension, key);
      const still = keys.length > 0 ? reachable(elements, []) : reached;
      const matters =
        key === "other" || still.some((selection) => asks(selection, dimension) && has(selection, key));
      if (matters && !conflict) decide(level + 1, still);
    }
    row.delete(dimension);
  };

  decide(0, reachable(elements, []));
  return (
    conflict ?? {
      dimensions,
      rows,
      branch: (selection, row) => elementsOf(selection, possibleKeys(selection, row)[0] as string),
    }
  );
}

/** Outer selections come before inner ones, and earlier siblings before later ones, in every branch if possible. */
function orderDimensions(elements: MessageFormatElement[], axes: Map<Selection, Axes>): Dimension[] {
  const order = elements.flatMap((element): Dimension[] => {
    if (element.type === TYPE.tag) return orderDimensions(element.children, axes);
    if (!isSelection(element)) return [];
    const { exact, category, exactKeys, categoryKeys } = axes.get(element) as Axes;
    const inner: Dimension[] = [];
    for (const key of [...exactKeys, ...categoryKeys, "other"]) {
      let at = inner.length;
      for (const dimension of orderDimensions(elementsOf(element, key), axes).reverse()) {
        if (inner.includes(dimension)) at = Math.min(at, inner.indexOf(dimension));
        else inner.splice(at, 0, dimension);
      }
    }
    return [exact ?? [], category ?? [], inner].flat();
  });
  return [...new Set(order)];
}
