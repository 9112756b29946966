/**
 * Shares out a message's variants among keys. A variant that a file has already stays with its key, and a new one
 * gets its own. Then each kind of call is tried, and keys are added until i18next answers it as the message does.
 */
import type { Match } from "../../ast/nodes.ts";
import { type Call, type Forms, isExact, lookUp, type Slot, select, type VariantKeys } from "./forms.ts";
import { tailOf } from "./keys.ts";

/** A variant as a string. */
export interface Written extends VariantKeys {
  text: string;
  /** Its key for the count, or else for the context. */
  match: Match;
}

export interface Choice {
  /** By tail. */
  texts: Map<string, string>;
  /** The variants that i18next will not always show. */
  lost: Set<Written>;
}

/** @param old What the file has. Its texts are spelled as `variants` are, so that equal ones can be told. */
export function chooseKeys(variants: Written[], old: Forms, oldSlots: Slot[]): Choice {
  const choice: Choice = { texts: new Map(), lost: new Set() };
  const fresh = keepOldKeys(variants, old, oldSlots, choice);
  addOwnKeys(fresh, variants, old, choice);
  for (const call of callsFor(variants, old)) answer(call, variants, old, oldSlots, choice);
  return choice;
}

const sameKeys = (a: VariantKeys, b: VariantKeys | undefined): boolean =>
  b !== undefined && a.context === b.context && a.count === b.count;

/** Returns the variants that have no key yet. */
function keepOldKeys(variants: Written[], old: Forms, oldSlots: Slot[], { texts, lost }: Choice): Written[] {
  const fresh = new Set(variants);
  for (const [tail, oldText] of old.texts) {
    const variantsAt = (slots: Slot[]): Written[] =>
      slots.flatMap((slot) => variants.filter((variant) => slot.tail === tail && sameKeys(variant, slot)));
    // v3 shows one string for several categories. An edit of any of them is an edit of that string.
    const own = variantsAt(oldSlots.filter(({ isFiller }) => !isFiller));
    const edited = own.filter(({ text }) => text !== oldText);
    const text = (edited[0] ?? own[0])?.text;
    if (text === undefined) continue;
    texts.set(tail, text);
    for (const variant of edited) if (variant.text !== text) lost.add(variant);
    const fillers = variantsAt(oldSlots).filter((variant) => [oldText, text].includes(variant.text));
    for (const variant of [...own, ...fillers]) fresh.delete(variant);
  }
  return [...fresh];
}

function addOwnKeys(
  fresh: Written[],
  variants: Written[],
  { plurals }: Forms,
  { texts, lost }: Choice,
): void {
  const suffixOf = (key: string): string | undefined =>
    plurals.branches.find((branch) => branch.key === key)?.suffix;
  const catchAllSuffix = (context: string | undefined): string | undefined => {
    const keys = variants.flatMap((variant) => (variant.context === context ? (variant.count ?? []) : []));
    const hasRoomForBase =
      context === undefined ? keys.includes("other") : keys.length === 0 || keys.includes("other");
    if (plurals.kind === "ordinal") return keys.includes("other") ? undefined : suffixOf("other");
    const selectsCount = variants.some(({ count }) => count !== undefined);
    const hasContexts = variants.some((variant) => variant.context !== undefined);
    return hasRoomForBase || (hasContexts && !selectsCount) ? "" : suffixOf("other");
  };

  // Where several want one key, a category has more right to it than a number or the catch-all.
  const isCategory = ({ count }: Written): boolean => count !== undefined && !isExact(count);
  for (const variant of fresh.toSorted((a, b) => Number(isCategory(b)) - Number(isCategory(a)))) {
    const { context, count, text } = variant;
    const suffix = count === undefined ? catchAllSuffix(context) : suffixOf(count);
    const hasNoKey = suffix === undefined || (plurals.kind === "v3" && count !== undefined && isExact(count));
    if (!hasNoKey && !texts.has(tailOf(context, suffix))) texts.set(tailOf(context, suffix), text);
    // A category that the language lacks never shows, but `zero` can only be written as an exact 0, which does.
    else if (suffix === undefined && isCategory(variant) && plurals.kind !== "v3") lost.add(variant);
  }
}

/** The calls with no context come first, since the others fall back to their keys. */
function callsFor(variants: Written[], { plurals, hasCount }: Forms): Call[] {
  const contexts = new Set([undefined, ...variants.map(({ context }) => context)]);
  const exact = variants.flatMap(({ count }) => (count !== undefined && isExact(count) ? Number(count) : []));
  // A count with a variant of its own must not decide the text of its whole category.
  const usual = [...plurals.examples, ...plurals.examples.map((count) => count + 100), 21].filter(
    (count) => !exact.includes(count) && standsForItsCategory(count, plurals),
  );
  const counts = hasCount ? [...usual, ...exact] : [undefined];
  return [...contexts].flatMap((context) => counts.map((count) => ({ context, count })));
}

/** It does not where v3 parts from CLDR beyond what variants can say. `check` names those counts. */
function standsForItsCategory(count: number, { branches, categoryOf, suffixOf }: Forms["plurals"]): boolean {
  const keys = [`${count}`, categoryOf(count)];
  return branches.some(({ key, suffix }) => keys.includes(key) && suffix === suffixOf(count));
}

function answer(
  call: Call,
  variants: Written[],
  old: Forms,
  oldSlots: Slot[],
  { texts, lost }: Choice,
): void {
  const { plurals } = old;
  const wanted = select(call, plurals, variants);
  const found = lookUp(call, plurals, texts);
  if (!wanted || (found !== undefined && texts.get(found) === wanted.text)) return;
  // A gap that the file has stays one.
  if (found === lookUp(call, plurals, old.texts) && sameKeys(wanted, select(call, plurals, oldSlots))) return;
  const tail = tailOf(call.context, call.count === undefined ? "" : plurals.suffixOf(call.count));
  if (!texts.has(tail)) texts.set(tail, wanted.text);
  if (texts.get(lookUp(call, plurals, texts) ?? tail) !== wanted.text) lost.add(wanted);
}
