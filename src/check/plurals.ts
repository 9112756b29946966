import type { Message } from "../ast/nodes.ts";
import { remember } from "../registry/cache.ts";
import { parseLocale } from "../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../registry/plural-category.ts";
import { getIntl } from "../registry/shared-intl.ts";
import { followDeclarations, type Selection, selectionOf } from "../syntax/meaning.ts";
import type { MessageContext } from "./context.ts";
import { didYouMean, type Finding, list } from "./finding.ts";

interface Column extends Selection {
  keys: string[];
}

function columnsOf(message: Message): Column[] {
  const follow = followDeclarations(message, "", { onError() {} });
  return message.selectors.map((selector, index) => {
    const keys = message.variants.flatMap(({ matches }) =>
      matches[index]?.type === "literal-match" ? matches[index].value : [],
    );
    return { ...selectionOf(selector, follow), keys: [...new Set(keys)] };
  });
}

const isNumber = (key: string): boolean => /^-?\d/.test(key);
/** Whether it tells one from many at all. `=0` and `other` alone make a text that suits any count. */
const inflects = ({ keys }: Column): boolean => keys.some((key) => key !== "0");

const samples = new Map<string, Map<string, number[]>>();

/** Whole numbers up to 200, by category. French `many`, which begins at a million, is not among them. */
function samplesOf(locale: string, type: string): Map<string, number[]> {
  let byCategory = samples.get(type + locale);
  if (byCategory) return byCategory;
  byCategory = new Map(PLURAL_CATEGORIES.map((category) => [category, []]));
  const rules = getIntl("PluralRules", locale, { type });
  for (let n = type === "ordinal" ? 1 : 0; n <= 200; n++) byCategory.get(rules.select(n))?.push(n);
  return remember(samples, type + locale, byCategory);
}

/** The app passes the source's keys, so a translation that has none of them has most likely translated them. */
export function* checkKeys({ message, sourceMessages: [source] }: MessageContext): Generator<Finding> {
  if (!source) return;
  const keysOf = (message: Message, arg: string): string[] =>
    columnsOf(message).flatMap((column) =>
      column.kind === "string" && column.arg === arg ? column.keys : [],
    );
  for (const { arg } of message.selectors.length > 0 ? columnsOf(message) : []) {
    const [own, offered] = [keysOf(message, arg), keysOf(source, arg)];
    if (own.length > 0 && offered.length > 0 && !own.some((key) => offered.includes(key))) {
      yield {
        rule: "mismatched-keys",
        message: `The source message selects "${arg}" by ${list(offered)}, and this one by ${list(own)}. Do not translate keys.`,
      };
    }
  }
}

export function* checkPlurals({
  message,
  locale,
  sourceMessages: [source],
}: MessageContext): Generator<Finding> {
  if (
    message.selectors.length === 0 ||
    !parseLocale(locale) ||
    Intl.PluralRules.supportedLocalesOf(locale).length === 0
  )
    return;
  const columns = columnsOf(message).filter(({ kind }) => kind !== "string");
  for (const column of columns) {
    const { arg, kind, offset, keys, isFaithful } = column;
    const words = keys.filter((key) => !isNumber(key));
    const possible: string[] =
      kind === "exact"
        ? []
        : getIntl("PluralRules", locale, { type: kind }).resolvedOptions().pluralCategories;
    for (const key of words.filter((key) => !possible.includes(key))) {
      const exact = { zero: "0", one: "1", two: "2" }[key] ?? /^_(\d+)$/.exec(key)?.[1];
      const advice =
        (!PLURAL_CATEGORIES.includes(key) && didYouMean(key, possible, 2)) ||
        ` Remove it${exact ? `, or use the exact key ${exact}` : ""}.`;
      yield {
        rule: "unused-plural-category",
        message: `In ${locale}, "${arg}" never has the category "${key}".${advice}`,
      };
    }

    const siblings = columns.filter((other) => other.arg === arg);
    const isOnlyExact =
      words.length === 0 && siblings.some((other) => other.keys.some((key) => !isNumber(key)));
    const sourceInflects =
      source !== undefined &&
      columnsOf(source).some((other) => other.arg === arg && other.kind === kind && inflects(other));
    if (kind === "exact" || !isFaithful || isOnlyExact || !(inflects(column) || sourceInflects)) continue;
    const exact = new Set(
      siblings.flatMap((other) =>
        other.keys.filter(isNumber).map((key) => Number(key) + other.offset - offset),
      ),
    );
    const missing = [...samplesOf(locale, kind)].flatMap(([category, numbers]) => {
      // In French 0 is `one`. An exact 1 shows that the singular was thought of.
      const open = numbers.filter((n) => !exact.has(n) && (n > 0 || category === "zero"));
      return category === "other" || keys.includes(category) || open.length === 0
        ? []
        : [{ category, example: open.find((n) => n > 0) ?? 0 }];
    });
    if (missing.length > 0) {
      const [names, examples] = [
        list(missing.map(({ category }) => category)),
        missing.map(({ example }) => example).join(", "),
      ];
      yield {
        rule: "missing-plural-category",
        message: `In ${locale}, "${arg}" also needs ${names}, as for ${examples}. Add ${missing.length > 1 ? "them" : "it"}.`,
      };
    }
  }
}
