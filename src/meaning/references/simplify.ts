/**
 * Takes constant columns out of a table, and joins those that select on the same value. Most syntaxes can write
 * neither, and three references to plurals of one number should not give the cube of its forms.
 */

import type { Keys } from "../../ast/validity.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { bestRow, rowTreeOf } from "../matcher.ts";
import { COST, type Spend } from "./budget.ts";
import { type Evaluation, isConstant, rankConstant } from "./constants.ts";
import { declare, definitionOf, variable } from "./locals.ts";
import type { Row, Table } from "./table.ts";

/** The keys that a value matches, best first. The last is the catch-all. */
type Ranking = Keys;

interface Selector {
  name: string;
  isConstant: boolean;
  /** One for each kind of value that the table tells apart. */
  rankings: Ranking[];
}

const PLURAL_FUNCTIONS = ["number", "integer", "plural"];

/** A table is left as it is where a selector's rankings are not known, or where it would grow a great deal. */
export function simplify(table: Table, evaluation: Evaluation, spend: Spend): Table {
  const names = [...new Set(table.columns)];
  const isFixed = (name: string): boolean =>
    isConstant({ type: "expression", arg: variable(name) }, evaluation);
  if (names.length === table.columns.length && !names.some(isFixed)) return table;

  const selectors: Selector[] = [];
  for (const name of names) {
    const keys = keysFor(name, table);
    spend(COST.node * keys.length);
    const fixed = isFixed(name) ? rankConstant(name, keys, evaluation) : undefined;
    const rankings = fixed ? [fixed] : rankingsOf(name, keys, evaluation, spend);
    if (!rankings) return table;
    selectors.push({ name, isConstant: fixed !== undefined, rankings });
  }
  const size = selectors.reduce((product, { rankings }) => product * rankings.length, 1);
  if (size > 4 * table.rows.length) return table;
  spend(size * table.rows.length * table.columns.length);

  const tree = rowTreeOf({ rows: table.rows.map(({ keys, pattern }) => ({ keys, value: pattern })) });
  const positions = table.columns.map((name) => names.indexOf(name));
  const stays = (_: unknown, index: number): boolean => !selectors[index]?.isConstant;
  const rows = combinations(selectors).map((rankings): Row => {
    const matching = positions.map((position) => rankings[position]?.slice(0, -1) ?? []);
    const pattern = bestRow(tree, matching)?.value ?? [];
    spend(pattern.length);
    return { keys: rankings.filter(stays).map(([best]) => best), pattern: [...pattern] };
  });
  return { columns: names.filter(stays), rows };
}

function keysFor(name: string, { columns, rows }: Table): string[] {
  const keys = rows.flatMap((row) => row.keys.filter((_, column) => columns[column] === name));
  return [...new Set(keys)].filter((key) => key !== undefined);
}

function rankingsOf(
  name: string,
  keys: string[],
  evaluation: Evaluation,
  spend: Spend,
): Ranking[] | undefined {
  const annotation = definitionOf(evaluation.locals, variable(name))?.annotation;
  const isPlural = PLURAL_FUNCTIONS.includes(annotation?.name ?? "");
  if (!isPlural && annotation?.name !== "string") return undefined;
  const categories = isPlural ? keys.filter((key) => PLURAL_CATEGORIES.includes(key)) : [];

  const rankings: Ranking[] = [];
  for (const key of keys) {
    if (categories.length === 0 || categories.includes(key)) rankings.push([key, undefined]);
    else {
      // A number matches its category too, which only the locale can tell.
      spend(COST.reference);
      const number = { type: "expression", arg: { type: "literal", value: key }, annotation } as const;
      const ranking =
        isConstant(number, evaluation) &&
        rankConstant(declare(evaluation.locals, "n", number).name, [key, ...categories], evaluation);
      if (!ranking || ranking[0] !== key) return undefined;
      rankings.push(ranking);
    }
  }
  return [...rankings, [undefined]];
}

function combinations(selectors: Selector[]): Ranking[][] {
  return selectors.reduce<Ranking[][]>(
    (starts, { rankings }) => starts.flatMap((start) => rankings.map((ranking) => [...start, ranking])),
    [[]],
  );
}
