/**
 * Shares out a message's variants among keys. A variant that a file has already stays with its key, and a new one
 * gets its own. Then each kind of call is tried, and keys are added until i18next answers it as the message does.
 */

import type { Match } from "../../ast/nodes.ts";
import { USUAL_SAMPLES } from "../../meaning/categories.ts";
import { isNumber } from "../../meaning/matcher.ts";
import {
  type Call,
  type Forms,
  indexVariants,
  lookUp,
  type Slot,
  select,
  type VariantIndex,
  type VariantKeys,
  variantAt,
} from "./forms.ts";
import { isEverydayCount, type Plurals } from "./plurals.ts";

/** A variant as a string. */
export interface Written extends VariantKeys {
  text: string;
  /** Its key for the count, or else for the context. */
  match: Match;
}

interface Choice {
  /** By tail. */
  texts: Map<string, string>;
  /** The variants that i18next will not always show. */
  lost: Set<Written>;
}

interface Work extends Choice {
  variants: Written[];
  byKeys: VariantIndex<Written>;
  old: Forms;
  oldSlots: VariantIndex<Slot>;
}

/** @param old What the file has. Its texts are spelled as `variants` are, so that equal ones can be told. */
export function chooseKeys(variants: Written[], old: Forms, slots: Slot[]): Choice {
  const indexes = { byKeys: indexVariants(variants), oldSlots: indexVariants(slots) };
  const work: Work = { texts: new Map(), lost: new Set(), variants, old, ...indexes };
  keepOldKeys(work);
  // Where several want one key, a category has more right to it than a number or the catch-all.
  const fresh = variants.filter((variant) => !hasOldKey(variant, work));
  for (const variant of fresh.filter(isCategory)) addOwnKey(variant, work);
  for (const variant of fresh.filter((variant) => !isCategory(variant))) addOwnKey(variant, work);
  // A key that is added for one call may catch an earlier one, so all are tried twice.
  const calls = callsFor(work);
  for (const tried of [new Set<string>(), new Set<string>()])
    for (const call of calls) answer(call, work, tried);
  return work;
}

const isCategory = ({ count }: Written): boolean => count !== undefined && !isNumber(count);

/**
 * Several variants may show one string, and an edit of any is an edit of that string. The others must agree, but for
 * one that only rare counts take, as Polish `other` beside `many`.
 */
function keepOldKeys({ variants, old, oldSlots, texts, lost }: Work): void {
  const everydayTexts = new Map<string, string>();
  for (const variant of variants) {
    const slot = variantAt(oldSlots, variant);
    if (!slot || slot.isFiller) continue;
    const oldText = old.texts.get(slot.tail);
    const text = texts.get(slot.tail) ?? oldText;
    if (text === oldText) texts.set(slot.tail, variant.text);
    else if (![oldText, text].includes(variant.text)) lost.add(variant);

    const { example = 0 } = old.plurals.branches.find(({ key }) => key === (variant.count ?? "other")) ?? {};
    if (!isEverydayCount(example)) continue;
    if (!everydayTexts.has(slot.tail)) everydayTexts.set(slot.tail, variant.text);
    if (everydayTexts.get(slot.tail) !== variant.text) lost.add(variant);
  }
}

/** A filler has no key of its own, and needs none for as long as it repeats the string that it was made from. */
function hasOldKey(variant: Written, { old, oldSlots, texts }: Work): boolean {
  const slot = variantAt(oldSlots, variant);
  if (!slot || !texts.has(slot.tail)) return false;
  return !slot.isFiller || [old.texts.get(slot.tail), texts.get(slot.tail)].includes(variant.text);
}

function addOwnKey(variant: Written, work: Work): void {
  const { plurals } = work.old;
  const { context, count, text } = variant;
  // In v3 a number shares its key with a category, and a category that the language lacks never shows.
  if (
    plurals.kind === "v3" &&
    count !== undefined &&
    (isNumber(count) || suffixFor(count, plurals) === undefined)
  )
    return;
  const suffix = count === undefined ? catchAllSuffix(context, work) : suffixFor(count, plurals);
  if (suffix !== undefined && !work.texts.has(plurals.tailOf(context, suffix)))
    work.texts.set(plurals.tailOf(context, suffix), text);
  // Where the language has no category `zero`, the key `_zero` would show for 0, and this variant never does.
  else if (suffix === undefined && isCategory(variant)) work.lost.add(variant);
}

const suffixFor = (key: string, { branches }: Plurals): string | undefined =>
  branches.find((branch) => branch.key === key)?.suffix;

/** The catch-all is the form `other`. Beside that, and for a context that has no plural, it is the key with no suffix. */
function catchAllSuffix(
  context: string | undefined,
  { byKeys, old: { plurals, hasCount } }: Work,
): string | undefined {
  const has = (count: string): boolean => variantAt(byKeys, { context, count }) !== undefined;
  if (plurals.kind === "ordinal") return has("other") ? undefined : suffixFor("other", plurals);
  const isPlural = hasCount && (context === undefined || plurals.branches.some(({ key }) => has(key)));
  return isPlural && !has("other") ? suffixFor("other", plurals) : "";
}

/** The calls with no context come first, since the others fall back to their keys. */
function callsFor({ variants, old: { plurals, hasCount } }: Work): Call[] {
  const contexts = [...new Set([undefined, ...variants.map(({ context }) => context)])];
  if (!hasCount) return contexts.map((context) => ({ context }));
  const exact = variants.flatMap(({ context, count }) =>
    count !== undefined && isNumber(count) ? [{ context, count: Number(count) }] : [],
  );
  const exactCounts = new Set(exact.map(({ count }) => count));
  // A count with a variant of its own must not decide the text of its whole category, so it waits for the others.
  const counts = plurals.examples
    .flatMap((count) =>
      exactCounts.has(count) ? [anotherLike(count, exactCounts, plurals) ?? [], count].flat() : count,
    )
    .filter((count) => standsForItsCategory(count, plurals))
    .sort((a, b) => Number(exactCounts.has(a)) - Number(exactCounts.has(b)));
  return [...contexts.flatMap((context) => counts.map((count) => ({ context, count }))), ...exact];
}

function anotherLike(
  example: number,
  taken: Set<number>,
  { categoryOf, suffixOf }: Plurals,
): number | undefined {
  return USUAL_SAMPLES.find(
    (count) =>
      !taken.has(count) && categoryOf(count) === categoryOf(example) && suffixOf(count) === suffixOf(example),
  );
}

/** It does not where v3 parts from CLDR beyond what variants can say. `check` names those counts. */
function standsForItsCategory(count: number, { branches, categoryOf, suffixOf }: Plurals): boolean {
  const keys = [`${count}`, categoryOf(count)];
  return branches.some(({ key, suffix }) => keys.includes(key) && suffix === suffixOf(count));
}

/** @param tried The own keys of the calls before. A later call cannot claim one that those did without. */
function answer(call: Call, { byKeys, old, oldSlots, texts, lost }: Work, tried: Set<string>): void {
  const { plurals } = old;
  const tail = plurals.tailOf(call.context, call.count === undefined ? "" : plurals.suffixOf(call.count));
  const isFree = !texts.has(tail) && !tried.has(tail);
  tried.add(tail);
  const wanted = select(call, plurals, byKeys);
  const found = lookUp(call, plurals, texts);
  if (!wanted || (found !== undefined && texts.get(found) === wanted.text)) return;
  // A gap that the file has stays one.
  const slot = select(call, plurals, oldSlots);
  if (slot && slot === variantAt(oldSlots, wanted) && found === lookUp(call, plurals, old.texts)) return;
  if (isFree) texts.set(tail, wanted.text);
  if (texts.get(lookUp(call, plurals, texts) ?? tail) !== wanted.text) lost.add(wanted);
}
