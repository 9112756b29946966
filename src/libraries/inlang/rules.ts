/** Paraglide. Only `*` is a catch-all there, `other` is a key like any other, and where no variant fits the id shows. */
import { getInputs } from "../../ast/inputs.ts";
import { inSelectorOrder } from "../../ast/matches.ts";
import type { Case } from "../../meaning/cases.ts";
import { categoryOf, hasPluralRules, LARGEST_SAMPLE, MILLION, samplesOf } from "../../meaning/categories.ts";
import {
  budgetFor,
  type Column,
  createMatcher,
  isPlural,
  keysOf,
  type Matcher,
  matcherOf,
} from "../../meaning/matcher.ts";
import { outcomesOf } from "../../meaning/outcomes.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { type MissingCategory, missingCategories } from "../missing-categories.ts";
import type {
  CatalogContext,
  CatalogFinding,
  Finding,
  IdContext,
  LibraryRules,
  MessageContext,
} from "../rules.ts";
import { DATE_STRINGS } from "./paraglide-functions.ts";
import { readMatches } from "./variant-arrays.ts";

export const rules: LibraryRules = {
  messageRules: [checkVariants],
  replaces: ["missing-plural-category"],
  catalogRules: [checkMillions],
  fallsBackToOther: false,
  hints: [
    {
      concerns: (message) => getInputs(message).some(({ type }) => type === "date"),
      text: DATE_STRINGS,
    },
  ],
};

const CONSEQUENCE = "Paraglide shows the id there.";

/** Arguments for which no variant fits. */
interface Gap {
  cases: ReadonlyMap<string, Case>;
  /** Set where a plural is among them, and lacks a category in all of its variants. */
  plural?: MissingCategory & { arg: string };
  isMillion: boolean;
}

function* checkVariants(context: MessageContext): Generator<Finding> {
  const gaps = findGaps(context).filter(({ isMillion }) => !isMillion);
  // A catch-all keeps the id from showing, and may still be the wrong form.
  if (gaps.length === 0) return yield* context.ask("missing-plural-category");

  const plurals = gaps.flatMap(({ plural }) => plural ?? []);
  for (const arg of new Set(plurals.map(({ arg }) => arg))) {
    const byCategory = new Map(
      plurals.filter((plural) => plural.arg === arg).map((plural) => [plural.category, plural]),
    );
    const missing = [...byCategory.values()].sort((a, b) => a.example - b.example);
    yield missingCategories(missing, `"${arg}"`, context.locale, CONSEQUENCE);
  }
  for (const { cases } of gaps.filter(({ plural }) => !plural)) {
    const values = Array.from(cases, ([arg, { sample }]) =>
      sample === undefined ? `another ${arg}` : `${arg}=${sample}`,
    );
    const sentence = `No variant fits ${values.join(" with ")}. ${CONSEQUENCE} Add one, or one with * as each key.`;
    yield { rule: "missing-variant", message: sentence };
  }
}

/** French and its neighbours have `many` for whole millions. Few counts get there, so a locale is told once. */
function* checkMillions(context: CatalogContext, locales: readonly string[]): Generator<CatalogFinding> {
  for (const locale of locales) {
    if (samplesOf(locale).get(categoryOf(MILLION, locale))?.length !== 0) continue;
    const lacksMillions = (id: string): boolean =>
      context.catalog.storedOf(id, locale)?.item.isGroup === true &&
      findGaps(context.lookups.contextOf(id, locale)).some(({ isMillion }) => isMillion);
    const ids = [...context.catalog.entriesIn(locale).keys()].filter(lacksMillions);
    if (ids.length === 0) continue;
    const others = ids.length > 1 ? `, here and in ${ids.length - 1} more` : "";
    const sentence = `In ${locale}, no variant fits whole millions${others}. ${CONSEQUENCE} Write * for "other", or add "many".`;
    yield { rule: "missing-plural-category", message: sentence, id: ids[0], locale, covers: ids };
  }
}

function findGaps(context: IdContext): Gap[] {
  const { id, locale, message, catalog } = context;
  const own = writtenMatcher(context);
  if (!message || !own) return [];
  const { sourceLocale } = catalog;
  const sourceMessage = catalog.messageOf(id, sourceLocale) ?? message;
  const source = writtenMatcher(context.lookups.contextOf(id, sourceLocale));
  const plurals = own.columns.filter(isPlural);
  const compared = source ?? matcherOf(sourceMessage, sourceLocale);

  return outcomesOf(withEachCategory(own), compared, budgetFor([own, compared])).flatMap((outcome): Gap[] => {
    if (outcome.own) return [];
    const { cases } = outcome;
    const counted = plurals.filter(({ arg }) => cases.has(arg));
    const isNoNumber =
      counted.some(({ arg }) => typeof cases.get(arg)?.sample !== "number") ||
      [...cases.values()].some(({ sample, size }) => sample === undefined && size === 0);
    if (isNoNumber || (counted.length > 0 && !hasPluralRules(locale))) return [];
    // An app can pass any number, but only the texts that the source message has a variant for.
    const areAllListed = [...cases.values()].every(({ sample }) => sample !== undefined);
    if (!outcome.source && !(counted.length > 0 && areAllListed)) return [];
    const [plural] = counted.flatMap((column) =>
      lackingCategory(column, Number(cases.get(column.arg)?.sample), locale),
    );
    const isMillion = counted.some(
      ({ arg, offset }) =>
        Number(cases.get(arg)?.sample) - offset > LARGEST_SAMPLE && cases.get(arg)?.size !== 1,
    );
    return [{ cases, plural, isMillion }];
  });
}

/** So that two categories which both lack a variant are two cases. */
function withEachCategory(matcher: Matcher<unknown>): Matcher<unknown> {
  const columns = matcher.columns.map((column) =>
    isPlural(column) ? { ...column, keys: new Set([...column.keys, ...PLURAL_CATEGORIES]) } : column,
  );
  return { ...matcher, columns };
}

function lackingCategory(
  { arg, kind, offset, keys }: Column,
  sample: number,
  locale: string,
): NonNullable<Gap["plural"]>[] {
  const category = categoryOf(sample - offset, locale, kind);
  const small = samplesOf(locale, kind)
    .get(category)
    ?.find((number) => number > 0);
  return keys.has(category)
    ? []
    : [{ arg, category, example: small === undefined ? sample : small + offset }];
}

/** The keys as the file has them. The tree cannot tell, since it always has a catch-all. */
function writtenMatcher({ message, locale, stored, isAsStored }: IdContext): Matcher<unknown> | undefined {
  const entries = stored?.item.isGroup
    ? stored.item.entries.filter(({ path }) => path.at(-2) === "match")
    : [];
  // Paraglide does not read the keys of a lone variant.
  if (!message || entries.length < 2 || !isAsStored) return undefined;
  const rows = entries.map((entry) => {
    const matches = inSelectorOrder(readMatches(`${entry.path.at(-1)}`), message.selectors);
    return { keys: keysOf({ matches }), value: entry };
  });
  return createMatcher(matcherOf(message, locale).columns, rows, locale);
}
