/** A group's strings as i18next looks them up, and the variants that choose among them in the same way. */

import type { EntryGroup, GroupContext } from "../../ast/entries.ts";
import { bestRow, isNumber, type RowTree, rowTreeOf } from "../../meaning/matcher.ts";
import { keyOf, ordinalMark, pluralSuffixOf, usesCount } from "./keys.ts";
import { isEverydayCount, type PluralKind, type Plurals, pluralsOf } from "./plurals.ts";
import type { Dialect } from "./settings.ts";

export interface Forms {
  stem: string;
  plurals: Plurals;
  /** The strings that are translated, by their keys' tails. */
  texts: Map<string, string>;
  /** The contexts that have a key. */
  contexts: string[];
  hasCount: boolean;
}

/** The options of a call to `t` that choose a key. */
export interface Call {
  context?: string;
  count?: number;
}

/** The keys of a variant. One that is absent is the catch-all. */
export interface VariantKeys {
  context?: string;
  count?: string;
}

/** A variant, and the string that it shows. */
export interface Slot extends VariantKeys {
  tail: string;
  /** Set where i18next finds no string. A message needs a catch-all, so it repeats another variant. */
  isFiller?: boolean;
}

export function formsOf(
  { path, entries }: EntryGroup,
  { locale, isSource }: Pick<GroupContext, "locale" | "isSource">,
  dialect: Dialect,
  kind = kindOf(entries, dialect),
): Forms {
  const key = keyOf(path);
  const mark = ordinalMark(dialect);
  const stem = kind === "ordinal" && key.endsWith(mark) ? key.slice(0, -mark.length) : key;
  const plurals = pluralsOf(locale, kind, dialect);
  const all = new Map(entries.map((entry) => [keyOf(entry.path).slice(stem.length), entry.value]));
  const texts = new Map([...all].filter(([, value]) => isSource || value !== ""));

  // A listed context may look like a plural suffix, as the gender `other` does. It is one only among other contexts.
  const listed = dialect.contexts.map((context) => plurals.tailOf(context));
  const isSuffix = (tail: string): boolean => plurals.suffixes.includes(tail);
  const areContexts =
    [...all.keys()].every((tail) => tail === "" || listed.includes(tail)) &&
    ([...all.keys()].some((tail) => !isSuffix(tail)) || kind === "v3");
  const isRow = (context: string): boolean =>
    plurals.suffixes.some((suffix) => {
      const tail = plurals.tailOf(context, suffix);
      return all.has(tail) && (areContexts || !isSuffix(tail));
    });
  return { stem, plurals, texts, contexts: dialect.contexts.filter(isRow), hasCount: !areContexts };
}

function kindOf(entries: EntryGroup["entries"], dialect: Dialect): PluralKind {
  if (dialect.version === 3) return "v3";
  const isOrdinal = entries.some(({ path }) =>
    pluralSuffixOf(keyOf(path), dialect).startsWith(ordinalMark(dialect)),
  );
  return isOrdinal ? "ordinal" : "cardinal";
}

/** The tail of the key that i18next takes. A context with no plural form goes before a plural form with no context. */
export function lookUp(
  { context, count }: Call,
  plurals: Plurals,
  keys: { has(tail: string): boolean },
): string | undefined {
  const suffixes = count === undefined ? [""] : plurals.lookups(count);
  const ownTails = context === undefined ? [] : suffixes.map((suffix) => plurals.tailOf(context, suffix));
  return [...ownTails, ...suffixes].find((tail) => keys.has(tail));
}

/** Variants by their context, and then by their count. */
export type VariantIndex<Variant> = RowTree<Variant>;

export function indexVariants<Variant extends VariantKeys>(
  variants: readonly Variant[],
): VariantIndex<Variant> {
  return rowTreeOf({ rows: variants.map((value) => ({ keys: [value.context, value.count], value })) });
}

/** The variant that has exactly these keys. */
export function variantAt<Variant>(index: VariantIndex<Variant>, keys: VariantKeys): Variant | undefined {
  return index.next.get(keys.context)?.next.get(keys.count)?.row?.value;
}

/** The variant that MF2 takes. Its order is i18next's: the context decides first, and then the count. */
export function select<Variant>(
  { context, count }: Call,
  plurals: Plurals,
  index: VariantIndex<Variant>,
): Variant | undefined {
  const counts = count === undefined ? [] : [`${count}`, plurals.categoryOf(count)];
  return bestRow(index, [[context], counts])?.value;
}

/** The variants for a group. Wherever it can be, each string is one variant, so that an edit has one place to go. */
export function slotsOf(forms: Forms, dialect: Dialect): Slot[] {
  const general = withExceptions(undefined, [], forms, dialect);
  const specific = forms.contexts.map((context) => withExceptions(context, general, forms, dialect));
  const fillers = general.length > 0 ? [] : (specific.find((row) => row.length > 0) ?? []);
  const slots = [
    ...specific.flat(),
    ...general,
    ...fillers.map((slot) => ({ ...slot, context: undefined, isFiller: true })),
  ];
  // A row may have nothing but an exception, as where Latvian has only the form for 0.
  const last = slots.at(-1);
  const hasCatchAll = slots.some(({ context, count }) => context === undefined && count === undefined);
  return !last || hasCatchAll ? slots : [...slots, { tail: last.tail, isFiller: true }];
}

/** The variants for one context, or for none. */
function rowOf(context: string | undefined, forms: Forms, dialect: Dialect): Slot[] {
  const { plurals, texts } = forms;
  const base = plurals.tailOf(context);
  const slots: Slot[] = plurals.branches
    .filter(({ key }) => forms.hasCount && !(plurals.kind === "v3" && isNumber(key)))
    .map(({ key, suffix }) => ({ context, count: key, tail: plurals.tailOf(context, suffix) }))
    .filter(({ tail }) => tail !== base && texts.has(tail));
  const other = slots.find(({ count }) => count === "other");
  const lacking = plurals.branches.filter(
    ({ key, example }) =>
      example !== undefined && !isNumber(key) && !slots.some(({ count }) => count === key),
  );
  // A call with no count shows a key with no suffix, unless that needs the count.
  const servesNoCount = (tail: string): boolean =>
    texts.has(tail) && !usesCount(texts.get(tail) ?? "", dialect);

  if (texts.has(base)) {
    const [singular, ...more] = lacking;
    if (!other || !singular || more.length > 0 || servesNoCount(base))
      return [...slots, { context, tail: base }];
    return withCatchAll([{ context, count: singular.key, tail: base }, ...slots], other, plurals);
  }
  const fallsThrough =
    context !== undefined &&
    (servesNoCount("") ||
      lacking.some(({ example }) => lookUp({ count: example }, plurals, texts) !== undefined));
  if (other && !fallsThrough) return withCatchAll(slots, other, plurals);
  const last = slots.at(-1);
  const hasGeneralKey = plurals.suffixes.some((suffix) => texts.has(suffix));
  if (!last || (context !== undefined && hasGeneralKey)) return slots;
  return [...slots, { context, tail: last.tail, isFiller: true }];
}

/** Makes `other` the catch-all. A category for rare counts needs no variant if it shows the same string. */
function withCatchAll(slots: Slot[], other: Slot, { branches }: Plurals): Slot[] {
  const isRare = ({ count }: Slot): boolean =>
    branches.some(({ key, example = 0 }) => key === count && !isEverydayCount(example));
  const needed = slots.filter((slot) => slot !== other && !(slot.tail === other.tail && isRare(slot)));
  return [...needed, { context: other.context, tail: other.tail }];
}

/** A context's row, with a variant for each count at which v3 takes another key than the count's category does. */
function withExceptions(
  context: string | undefined,
  fallback: Slot[],
  forms: Forms,
  dialect: Dialect,
): Slot[] {
  const { plurals, texts, hasCount } = forms;
  const row = rowOf(context, forms, dialect);
  if (plurals.kind !== "v3" || !hasCount) return row;
  const isFiller = row[0]?.isFiller;
  const slotAt = indexVariants([...row, ...fallback]);
  const exceptions = plurals.branches.flatMap(({ key, example: count }): Slot[] => {
    const tail = isNumber(key) ? lookUp({ context, count }, plurals, texts) : undefined;
    const isNeeded = tail !== undefined && tail !== select({ context, count }, plurals, slotAt)?.tail;
    return isNeeded ? [{ context, count: key, tail, isFiller }] : [];
  });
  return [...exceptions, ...row];
}
