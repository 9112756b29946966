/** Says a plural in numbers, so that another language's rules choose alike: English `one` is 1, and Russian 21 too. */
import type { LocalizedMessage, Match, Variant } from "../../ast/nodes.ts";
import { categoryOf, possibleCategories, samplesOf, WHOLE_SAMPLES } from "../categories.ts";
import { bestRow, isNumber, type Key, matcherOf, rowTreeOf } from "../matcher.ts";

/** A category with more samples than this goes on without end. */
const MOST_NUMBERS = 10;

/** Gives the message as it is where the rules agree, or where numbers cannot say its own. */
export function underRulesOf(locale: string, message: LocalizedMessage): LocalizedMessage {
  const matcher = matcherOf(message, message.locale);
  const column = matcher.columns.findIndex(({ kind }) => kind === "cardinal");
  const apart = [...samplesOf(message.locale)].flatMap(([category, numbers]) =>
    category === "other" ? [] : numbers,
  );
  const agree = WHOLE_SAMPLES.every(
    (number) => categoryOf(number, locale) === categoryOf(number, message.locale),
  );
  if (column < 0 || agree || apart.length > MOST_NUMBERS) return message;

  const exact = matcher.rows.flatMap(({ keys: { [column]: key } }) =>
    key !== undefined && isNumber(key) ? key : [],
  );
  // Each new key, with the old ones that it stands for.
  const meanings = new Map<Key, Key[]>([
    ...[...exact, ...apart.map(String)].map((key): [Key, Key[]] => [
      key,
      [key, categoryOf(Number(key), message.locale)],
    ]),
    ...possibleCategories(locale).map((key): [Key, Key[]] => [key, ["other"]]),
    [undefined, []],
  ]);
  const tree = rowTreeOf(matcher);
  const groups = new Map(matcher.rows.map((row) => [JSON.stringify(row.keys.with(column, undefined)), row]));
  const variants = [...groups.values()].flatMap(({ keys, value: { matches } }) =>
    [...meanings].flatMap(([value, old]): Variant[] => {
      const shown = bestRow(tree, keys.map((key) => [key]).with(column, old))?.value;
      const key = message.selectors[column]?.name ?? "";
      const match: Match =
        value === undefined ? { type: "catchall-match", key } : { type: "literal-match", key, value };
      return shown ? [{ matches: matches.with(column, match), pattern: shown.pattern }] : [];
    }),
  );
  return { ...message, variants };
}
