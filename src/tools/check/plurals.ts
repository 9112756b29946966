/** Rules on the keys of a message's variants. */
import type { Message, Variant } from "../../ast/nodes.ts";
import { type MissingCategory, missingCategories } from "../../libraries/missing-categories.ts";
import { hasPluralRules, possibleCategories, samplesOf } from "../../meaning/categories.ts";
import { getOrCreate, groupBy } from "../../meaning/maps.ts";
import {
  budgetFor,
  type Column,
  hasTextBesideOther,
  isNumber,
  isPlural,
  type Key,
  MAX_COLUMNS,
  type Matcher,
  matcherOf,
  type Row,
  rowTreeOf,
  selectRow,
} from "../../meaning/matcher.ts";
import { list, nearestNames, suggestion } from "../../meaning/wording.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import type { MessageContext } from "./context.ts";
import { subjectOf } from "./dropped.ts";
import type { Finding } from "./finding.ts";
import { choosesArguments } from "./variables.ts";

const EXACT_KEYS = new Map([
  ["zero", "0"],
  ["one", "1"],
  ["two", "2"],
]);

const wordsOf = ({ keys }: Column): string[] => [...keys].filter((key) => !isNumber(key));
/** Whether keys tell one from many at all. Beside `=0`, or a code such as `=-1`, `other` has a text for any count. */
const inflects = (keys: Iterable<Key>): boolean =>
  [...keys].some((key) => key !== undefined && (!isNumber(key) || key === "1" || key === "2"));

/** The app passes the source's keys, so a translation that has none of them has most likely translated them. */
export function* checkKeys({
  message,
  locale,
  sourceMessages: [source],
}: MessageContext): Generator<Finding> {
  if (!source || message.selectors.length === 0) return;
  const inSource = selectKeysOf(source, locale);
  for (const [arg, own] of selectKeysOf(message, locale)) {
    const offered = inSource.get(arg);
    if (!offered || [...own].some((key) => offered.has(key))) continue;
    yield {
      rule: "mismatched-keys",
      message: `The source message selects "${arg}" by ${list([...offered])}, and this one by ${list([...own])}. Do not translate keys.`,
      about: [arg],
    };
  }
}

/** By argument. */
function selectKeysOf(message: Message, locale: string): Map<string, Set<string>> {
  const byArgument = new Map<string, Set<string>>();
  for (const { arg, kind, keys } of matcherOf(message, locale).columns) {
    if (kind !== "string") continue;
    for (const key of keys) getOrCreate(byArgument, arg, () => new Set()).add(key);
  }
  return byArgument;
}

export function* checkUnusedCategories({ message, locale }: MessageContext): Generator<Finding> {
  if (message.selectors.length === 0 || !hasPluralRules(locale)) return;
  const { columns } = matcherOf(message, locale);
  for (const [index, column] of columns.entries()) {
    if (column.kind === "string") continue;
    const selector = message.selectors[index]?.name;
    const possible = isPlural(column) ? possibleCategories(locale, column.kind) : [];
    for (const key of wordsOf(column).filter((key) => !possible.includes(key))) {
      const exact = EXACT_KEYS.get(key) ?? /^_(\d+)$/.exec(key)?.[1];
      const guesses = PLURAL_CATEGORIES.includes(key) ? [] : nearestNames(key, possible, 2);
      const advice = suggestion(guesses) || ` Remove it${exact ? `, or use the exact key ${exact}` : ""}.`;
      yield {
        rule: "unused-plural-category",
        message: `In ${locale}, "${column.arg}" never has the category "${key}".${advice}`,
        about: [key],
        node: (node) => node.type === "literal-match" && node.key === selector && node.value === key,
        remedy: { type: "key", from: key, guesses },
      };
    }
  }
}

export function* checkMissingCategories(context: MessageContext): Generator<Finding> {
  const {
    message,
    locale,
    sourceMessages: [source],
    library,
  } = context;
  if (message.selectors.length === 0 || !hasPluralRules(locale)) return;
  const matcher = matcherOf(message, locale);
  if (matcher.columns.length > MAX_COLUMNS || choosesArguments(message)) return;
  const inSource = source ? matcherOf(source, locale).columns : [];

  for (const column of matcher.columns) {
    const { arg, kind, keys, isFaithful } = column;
    const siblings = matcher.columns.filter((other) => other.kind !== "string" && other.arg === arg);
    const leavesWordsToSibling =
      wordsOf(column).length === 0 && siblings.some((other) => wordsOf(other).length > 0);
    if (!isPlural(column) || !isFaithful || leavesWordsToSibling) continue;
    const sourceInflects = inSource.some(
      (other) => other.arg === arg && other.kind === kind && inflects(other.keys),
    );
    if (!inflects(keys) && !sourceInflects) continue;

    const needed = neededCategories(column, siblings, locale);
    const missing = needed.filter(({ category }) => !keys.has(category));
    // A catch-all with a text of its own can stand for one category, but only if every branch has one.
    const besideOther = hasTextBesideOther(matcher, column);
    const servedByCatchAll = besideOther.length > 0 && besideOther.every(Boolean) ? 1 : 0;
    if (missing.length > servedByCatchAll) yield lacking(missing, `"${arg}"`, arg, locale);
    // What a library without a fallback shows in such a branch is for its own rules to say.
    if (matcher.columns.length === 1 || !library.fallsBackToOther) continue;
    yield* checkBranches(
      matcher,
      column,
      needed.filter(({ category }) => keys.has(category)),
    );
  }
}

function lacking(missing: MissingCategory[], subject: string, arg: string, locale: string): Finding {
  const categories = missing.map(({ category }) => category);
  return { ...missingCategories(missing, subject, locale), remedy: { type: "forms", categories, arg } };
}

/** The categories besides `other` that hold a number for which there is no exact key. */
function neededCategories({ kind, offset }: Column, siblings: Column[], locale: string): MissingCategory[] {
  const exact = new Set(
    siblings.flatMap((other) =>
      [...other.keys].filter(isNumber).map((key) => Number(key) + other.offset - offset),
    ),
  );
  return [...samplesOf(locale, kind)].flatMap(([category, numbers]) => {
    // In French 0 is `one`. An exact 1 shows that the singular was thought of.
    const open = numbers.filter((n) => !exact.has(n) && (n > 0 || category === "zero"));
    return category === "other" || open.length === 0
      ? []
      : { category, example: open.find((n) => n > 0) ?? 0 };
  });
}

/** With several selectors, `male` can have a category that `female` lacks. */
function* checkBranches(
  matcher: Matcher<Variant>,
  column: Column,
  needed: MissingCategory[],
): Generator<Finding> {
  const index = matcher.columns.indexOf(column);
  const tree = rowTreeOf(matcher);
  const budget = budgetFor([matcher]);
  for (const branch of branchesOf(matcher.rows, index)) {
    const fallback = branch.find(({ keys }) => keys[index] === undefined);
    if (!fallback || !inflects(branch.map(({ keys }) => keys[index]))) continue;
    const missing = needed.filter(({ category }) => {
      const matching = (at: number): Key[] =>
        [at === index ? category : fallback.keys[at]].filter((key) => key !== undefined);
      const { row } = selectRow(tree, matching, budget);
      return row !== undefined && row.keys[index] !== category;
    });
    if (missing.length === 0) continue;
    const subject = `"${column.arg}", beside ${subjectOf(fallback.value)},`;
    yield { ...lacking(missing, subject, column.arg, matcher.locale), variant: fallback.value };
  }
}

/** The rows that differ only in one column. */
function branchesOf(rows: Row<Variant>[], column: number): Iterable<Row<Variant>[]> {
  return groupBy(rows, (row) => JSON.stringify(row.keys.toSpliced(column, 1))).values();
}
