/** Pairs each variant of a translation with the source variants that it answers to. */
import { getInputs } from "../../ast/inputs.ts";
import type { Message, Variant } from "../../ast/nodes.ts";
import type { Case } from "../../meaning/cases.ts";
import { budgetFor, type Matcher, matcherOf, type Row } from "../../meaning/matcher.ts";
import { type Outcome, outcomesOf } from "../../meaning/outcomes.ts";
import type { MessageContext } from "./context.ts";

export interface Pair {
  /** Absent where the message is compared as a whole. */
  variant?: Variant;
  /** The variant as a message of its own, and likewise the source's. */
  own: Message;
  sources: Message[];
  /** The arguments that have one value wherever the variant shows, so that it can say that value in words. */
  settled: Set<string>;
}

/** How many times over a source message may be read for one translation. */
const MAX_READINGS = 100;

const pairsByContext = new WeakMap<MessageContext, Pair[]>();

/** A variant that nothing selects has no pair. */
export function pairsOf(context: MessageContext): Pair[] {
  const [source] = context.sourceMessages;
  if (!source) return [];
  const { message } = context;
  const whole = { own: message, sources: [source], settled: new Set<string>() };
  const pairs = pairsByContext.get(context) ?? pairForms(context) ?? pairVariants(context, source) ?? [whole];
  pairsByContext.set(context, pairs);
  return pairs;
}

/** In a plural map, each form is a message of its own, and stands where a variant would. */
function pairForms(context: MessageContext): Pair[] | undefined {
  const { id, locale, message, sourceMessages, sources, catalog } = context;
  const own = sources.formsAround(id, locale);
  const source = sources.formsAround(id, catalog.sourceLocale);
  if (!own || !source) return undefined;
  // The context may hold copies, to which the parts of referenced messages were added.
  const originals = sources.of(id);
  // `zero` has two rows, of which the later is the more general.
  const pairing = pairRows(own, source)?.findLast(({ row }) => isRowOfForm(row, id));
  if (!pairing) return [];
  const sourceForms = Array.from(pairing.sources, (form) => sourceMessages[originals.indexOf(form)] ?? form);
  // A map does not say which argument it selects on. It is `count`, or else the only one.
  const names = sourceForms.flatMap(getInputs).map(({ name }) => name);
  const count = names.length === 1 ? names : ["count"];
  return [{ own: message, sources: sourceForms, settled: new Set(pairing.settled.size > 0 ? count : []) }];
}

function isRowOfForm({ keys }: Row<Message>, id: string): boolean {
  const [key = "other"] = keys;
  return keys.length === 0 || id.endsWith(`.${key === "0" ? "zero" : key}`);
}

/** Gives nothing where there is nothing to pair, or too much. */
function pairVariants({ message, locale, catalog }: MessageContext, source: Message): Pair[] | undefined {
  if (message.selectors.length + source.selectors.length === 0) return undefined;
  const pairings = pairRows(matcherOf(message, locale), matcherOf(source, catalog.sourceLocale));
  if (!pairings) return undefined;

  const alone = ({ declarations }: Message, { pattern }: Variant): Message => ({
    declarations,
    selectors: [],
    variants: [{ matches: [], pattern }],
  });
  // The catch-alls of a partial message only repeat others, and a fallback shows in their place.
  const shown = pairings.filter(({ row }) => !message.partial || row.keys[0] !== undefined);
  const pairs = shown.map(({ row, sources, settled }) => ({
    variant: message.selectors.length > 0 ? row.value : undefined,
    own: alone(message, row.value),
    sources: Array.from(sources, (variant) => alone(source, variant)),
    settled,
  }));
  const toRead = pairs.flatMap(({ own, sources }) => [own, ...sources]);
  return sizeOf(toRead) > MAX_READINGS * sizeOf([message, source]) ? undefined : pairs;
}

function sizeOf(messages: Message[]): number {
  let size = 0;
  for (const { declarations, variants } of messages) {
    size += declarations.length;
    for (const { pattern } of variants) size += pattern.length + 1;
  }
  return size;
}

interface Pairing<Value> {
  row: Row<Value>;
  sources: Set<Value>;
  settled: Set<string>;
}

function pairRows<Value>(own: Matcher<Value>, source: Matcher<Value>): Pairing<Value>[] | undefined {
  const budget = budgetFor([own, source]);
  const byRow = new Map<Row<Value> | undefined, Outcome<Value>[]>(own.rows.map((row) => [row, []]));
  for (const outcome of outcomesOf(own, source, budget)) byRow.get(outcome.own)?.push(outcome);
  if (budget.steps < 0) return undefined;
  return own.rows.flatMap((row) => {
    const outcomes = byRow.get(row) ?? [];
    return outcomes.length > 0 ? { row, sources: sourcesOf(outcomes), settled: settledIn(outcomes) } : [];
  });
}

/**
 * A variant answers to the source's for each select key that it covers, but only for its most general number.
 * Japanese `other` covers 1 too, and yet is no translation of the English `one`.
 */
function sourcesOf<Value>(outcomes: Outcome<Value>[]): Set<Value> {
  const numbers = new Map<string, Case>();
  const sources = new Set<Value>();
  for (const { cases, source } of outcomes) {
    if (!source || [...cases].some(([arg, found]) => (numbers.get(arg) ?? found) !== found)) continue;
    for (const [arg, found] of cases) if (typeof found.sample === "number") numbers.set(arg, found);
    sources.add(source.value);
  }
  return sources;
}

function settledIn(outcomes: Outcome<unknown>[]): Set<string> {
  const args = [...(outcomes[0]?.cases.keys() ?? [])];
  return new Set(args.filter((arg) => isOneValue(new Set(outcomes.map(({ cases }) => cases.get(arg))))));
}

/** French `one` holds 0 and 1.5 as well as 1. Few counts are ever those, so they matter only where they are alone. */
function isOneValue(cases: Set<Case | undefined>): boolean {
  let size = 0;
  for (const found of cases) size += found?.size ?? Number.POSITIVE_INFINITY;
  const [first] = cases;
  const isFraction = typeof first?.sample === "number" && !Number.isInteger(first.sample);
  return size === 1 || (size === 0 && !isFraction);
}
