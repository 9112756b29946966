/** Chooses the source's variant for a case, and the numbers that show what it means. */
import type { Variant } from "../../../ast/nodes.ts";
import { type Column, isPlural, type Matcher, type Row } from "../../../meaning/matcher.ts";
import { type Case, isCategory } from "./cases.ts";
import { everydayNumbers, selectorOf, type Value } from "./values.ts";

interface Choice {
  variant: Variant;
  /** A value of each argument, for which both the case and the variant show. */
  example: Map<string, Value>;
}

/**
 * A case takes the variant for its most general number: Japanese `other` covers 1, and is no translation of "One
 * file". It takes the category of its own name where that shows as much, so Russian `one`, which covers 21 too,
 * takes "{$n} file" and not "One file".
 */
export function createChooser(
  source: Matcher<Variant>,
  columns: readonly Column[],
  shownBy: (variant: Variant) => ReadonlySet<string>,
): (found: Case) => Choice {
  const select = selectorOf(source);
  return ({ keys, values }) => {
    const example = new Map([...values].map(([arg, list]) => [arg, mostGeneral(list)]));
    // A valid message has a variant for every value.
    let row = select(example) as Row<Variant>;
    for (const [arg, list] of values) {
      const numbers = everydayNumbers(list);
      const rowFor = (number: number): Row<Variant> => select(new Map(example).set(arg, number)) ?? row;
      const [first] = numbers;
      if (first === undefined) continue;

      const nearest = rowFor(first);
      const category = keys.find((key, at) => columns[at]?.arg === arg && isCategory(key, columns[at]));
      const isNamesake = source.columns.some(
        (column, at) => column.arg === arg && isPlural(column) && category && nearest.keys[at] === category,
      );
      const showsAsMuch = [...shownBy(row.value)].every((name) => shownBy(nearest.value).has(name));
      if (isNamesake && showsAsMuch) row = nearest;
      // 1 would make a machine write the singular, in a case that is mostly for other numbers.
      const fitting = numbers.slice(0, 30).filter((number) => rowFor(number) === row);
      const plural = category === undefined && fitting[0] === 1 ? fitting[1] : undefined;
      example.set(arg, plural ?? fitting[0] ?? example.get(arg));
    }
    return { variant: row.value, example };
  };
}

function mostGeneral(values: readonly Value[]): Value {
  const numbers = everydayNumbers(values);
  if (numbers.length > 2) return Math.max(...numbers.slice(0, 100));
  // Of French `one`, this gives 0, for which "One file" would be wrong.
  if (numbers.length > 0) return numbers.at(-1);
  return (
    values.find((value) => typeof value === "number") ?? (values.includes(undefined) ? undefined : values[0])
  );
}
