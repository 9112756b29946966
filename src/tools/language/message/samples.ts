/** Formats each variant of a message, with arguments that select it. */

import { getInputs, type Input } from "../../../ast/inputs.ts";
import type { Message, MessageBundle, Variant } from "../../../ast/nodes.ts";
import { patternMessage } from "../../../ast/pattern.ts";
import { format } from "../../../format/format.ts";
import { matchingKeys } from "../../../meaning/cases.ts";
import { FRACTIONS, USUAL_SAMPLES } from "../../../meaning/categories.ts";
import { followQuietly, selectionOf } from "../../../meaning/declarations.ts";
import { groupBy } from "../../../meaning/maps.ts";
import {
  bestRow,
  type Column,
  isNumber,
  MAX_COLUMNS,
  type Matcher,
  matcherOf,
  type Row,
  rowTreeOf,
} from "../../../meaning/matcher.ts";

export interface Sample {
  /** The variant's keys, with `*` for the catch-all. */
  keys: string[];
  /** The selecting arguments. It is absent where no values were found that select the variant. */
  selectedBy?: Selecting;
  text: string;
}

type Selecting = Record<string, string | number>;

/** What the bundle has besides the message, and the bundles that references show. */
export interface Surroundings {
  defaults?: Partial<MessageBundle>;
  bundles?: MessageBundle[];
}

/** Selectors multiply, so the search for one variant's arguments ends here. */
const MAX_TRIES = 256;

const BY_TYPE: Partial<Record<Input["type"], unknown>> = {
  number: 1234,
  date: new Date("2026-03-14T15:30:00Z"),
  list: ["A", "B", "C"],
  currency: { value: 1234.5, currency: "EUR" },
  unit: { value: 12, unit: "kilometer" },
};

export function samplesOfTree(message: Message, locale: string, around: Surroundings): Sample[] {
  const { defaults, bundles = [] } = around;
  const matcher = matcherOf(message, locale);
  const select = createSelector(matcher, roundedArgumentsOf(message));
  const inputs = [...bundles.flatMap(({ messages }) => messages), message].flatMap(getInputs);
  return matcher.rows.map((row) => {
    const selectedBy = select(row);
    // A library may show the count under another name than it selects by.
    const count = Object.values(selectedBy ?? {}).find((value) => typeof value === "number");
    const sampleFor = ({ name, type }: Input): unknown =>
      (type === "number" ? count : undefined) ?? BY_TYPE[type] ?? `‹${name}›`;
    const usual = Object.fromEntries(inputs.map((input) => [input.name, sampleFor(input)]));
    // The app's own functions are not here to select, so the variant is formatted by itself.
    const alone = { ...patternMessage(row.value.pattern, message.declarations), locale };
    const bundle = { ...defaults, id: "", messages: [alone] };
    const options = { bundles, timeZone: "UTC", bidiIsolation: "none" } as const;
    const text = format(bundle, locale, { ...usual, ...selectedBy }, options);
    return { keys: row.keys.map((key) => key ?? "*"), selectedBy, text };
  });
}

/** `:integer` selects by the rounded number, so a fraction is no sample of its own there. */
function roundedArgumentsOf(message: Message): string[] {
  const follow = followQuietly(message);
  return message.selectors
    .filter((arg) => follow({ arg }).steps.some(({ name }) => name === "integer"))
    .map((selector) => selectionOf(selector, follow).arg);
}

function createSelector(
  matcher: Matcher<Variant>,
  rounded: string[],
): (row: Row<Variant>) => Selecting | undefined {
  const { columns, locale } = matcher;
  if (columns.length > MAX_COLUMNS) return () => undefined;
  const tree = rowTreeOf(matcher);
  const choices = Array.from(
    groupBy(columns, ({ arg }) => arg),
    ([arg, own]) => ({ arg, values: distinctValues(own, locale, rounded.includes(arg) ? [] : FRACTIONS) }),
  );
  return (row) => {
    let tries: Selecting[] = [{}];
    for (const { arg, values } of choices) {
      const fits = (value: string | number): boolean =>
        columns.every((column, index) => {
          const key = row.keys[index];
          return column.arg !== arg || key === undefined || matchingKeys(value, column, locale).includes(key);
        });
      const fitting = values.filter(fits);
      tries = tries
        .flatMap((args) => fitting.map((value) => ({ ...args, [arg]: value })))
        .slice(0, MAX_TRIES);
    }
    const keysFor = (args: Selecting): string[][] =>
      columns.map((column) => matchingKeys(args[column.arg], column, locale));
    return tries.find((args) => bestRow(tree, keysFor(args)) === row);
  };
}

/** The most usual value of each kind that an argument's columns tell apart. */
function distinctValues(
  columns: Column[],
  locale: string,
  fractions: readonly number[],
): (string | number)[] {
  const values = columns.flatMap(({ kind, keys, offset }): (string | number)[] => {
    if (kind === "string") return ["…", ...keys];
    const exact = [...keys].filter(isNumber).map(Number);
    return [...USUAL_SAMPLES, ...exact, ...fractions].map((number) => number + offset);
  });
  const kinds = groupBy(values, (value) =>
    JSON.stringify(columns.map((column) => matchingKeys(value, column, locale))),
  );
  return [...kinds.values()].flatMap((alike) => alike.slice(0, 1));
}
