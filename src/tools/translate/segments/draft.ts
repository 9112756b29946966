/** Cuts a bundle into the segments that a locale needs. */
import type { Message, MessageBundle, Pattern, Variant } from "../../../ast/nodes.ts";
import { patternMessage } from "../../../ast/pattern.ts";
import { validateMessage } from "../../../ast/validate.ts";
import { matchingKeys } from "../../../meaning/cases.ts";
import { isPlural, type Key, MAX_COLUMNS, type Matcher, matcherOf } from "../../../meaning/matcher.ts";
import { type Case, findCases, isCategory, MAX_SEGMENTS } from "./cases.ts";
import { createChooser } from "./choose-source.ts";
import { borrowDeclarations } from "./declarations.ts";
import { labelsOf } from "./labels.ts";
import { indexPlaceholders, placeholderOf } from "./placeholders.ts";
import { joinTwins } from "./twins.ts";
import type { Draft, DraftOptions, Placeholders, Segment } from "./types.ts";
import { allValues, everydayNumbers, selectorOf, type Value } from "./values.ts";

const NO_SAMPLES: ReadonlyMap<string, number> = new Map();
const NOTHING_SETTLED: ReadonlySet<string> = new Set();

export function draftOf(bundle: MessageBundle<unknown>, options: DraftOptions): Draft {
  const { sourceLocale, locale, errors } = options;
  const { id, description } = bundle;
  const messageIn = (tag: string): Message | undefined =>
    bundle.messages.find(({ locale }) => locale === tag);
  const source = messageIn(sourceLocale);
  const empty = { id, description, locale, segments: [], frame: source ?? patternMessage([]), borrowed: [] };
  if (!source) return { ...empty, problem: `${sourceLocale} has no such message.` };
  const sourceError = errors?.source ?? firstError(source);
  if (sourceError) return { ...empty, problem: `The source message is broken: ${sourceError}` };

  const translation = options.afresh ? undefined : messageIn(locale);
  const translationError = translation && (errors?.translation ?? firstError(translation));
  const existing = translationError ? undefined : translation;
  if (!existing && source.selectors.length === 0 && source.variants[0]?.pattern.length === 0) return empty;

  const frame = existing ?? source;
  const borrowing = borrowDeclarations(source, frame);
  const placeholders = indexPlaceholders(source, existing, borrowing);
  const segments =
    source.selectors.length + frame.selectors.length === 0
      ? [plainSegment(source, existing, placeholders)]
      : variantSegments(source, existing, placeholders, options);
  if (!segments) return { ...empty, problem: `It has over ${MAX_SEGMENTS} forms in ${locale}. Split it up.` };
  return {
    id,
    description,
    locale,
    segments,
    translationError,
    existing,
    frame,
    borrowed: borrowing.borrowed,
  };
}

function firstError(message: Message): string | undefined {
  return validateMessage(message)[0]?.message;
}

function plainSegment(source: Message, existing: Message | undefined, placeholders: Placeholders): Segment {
  return {
    label: "",
    source: source.variants[0]?.pattern ?? [],
    translation: existing?.variants[0]?.pattern,
    samples: NO_SAMPLES,
    isOptional: false,
    keys: [],
    twins: [],
    settled: NOTHING_SETTLED,
    placeholders,
  };
}

function variantSegments(
  sourceMessage: Message,
  existing: Message | undefined,
  placeholders: Placeholders,
  { sourceLocale, locale, forms }: DraftOptions,
): Segment[] | undefined {
  const source = matcherOf(sourceMessage, sourceLocale);
  const frame = existing ? matcherOf(existing, locale) : source;
  const { columns } = frame;
  if (Math.max(columns.length, source.columns.length) > MAX_COLUMNS) return undefined;
  if (Math.max(frame.rows.length, source.rows.length) > MAX_SEGMENTS) return undefined;
  const shownBy = rememberShown(placeholders);
  const found = findCases({
    frame,
    source,
    locale,
    forms,
    shows: (variant, arg) => shownBy(variant).has(arg),
  });
  if (!found) return undefined;

  const own = new Map(existing && frame.rows.map(({ keys, value }) => [nameOf(keys), value.pattern]));
  const translationAt = (keys: Key[]): Pattern | undefined => own.get(nameOf(keys));
  const all = existing ? withOwnVariants(found, frame, source) : found;
  const joined = joinTwins(all, columns, forms, translationAt);
  const labels = labelsOf(
    joined.map(({ keys }) => keys),
    columns,
    source.columns,
  );
  const choose = createChooser(source, columns, shownBy);
  return joined.map(({ written: [first = [], ...twins], ...found }, index) => {
    const { keys, values } = found;
    const { variant, example } = choose(found);
    const translation = translationAt(first);
    // French `many` begins at a million. `check` asks for no such form, and the catch-all does for it.
    const isRare = columns.some(
      (column, at) =>
        isCategory(keys[at], column) &&
        keys[at] !== "other" &&
        everydayNumbers(values.get(column.arg) ?? []).length === 0,
    );
    return {
      label: labels[index] as string,
      source: variant.pattern,
      translation,
      ...samplesOf(example, keys, frame),
      isOptional: existing ? !translation : isRare && !forms?.keys,
      keys: first,
      twins,
      settled: new Set([...values].filter(([, list]) => isOneValue(list)).map(([arg]) => arg)),
      placeholders,
    };
  });
}

const nameOf = (keys: Key[]): string => JSON.stringify(keys);

function rememberShown(placeholders: Placeholders): (variant: Variant) => ReadonlySet<string> {
  const known = new Map<Variant, Set<string>>();
  return (variant) => {
    const shown =
      known.get(variant) ??
      new Set(
        variant.pattern.flatMap((node) =>
          node.type === "expression" ? (placeholderOf(node, placeholders).shows?.arg ?? []) : [],
        ),
      );
    known.set(variant, shown);
    return shown;
  };
}

/** Every variant of a translation is a segment, even one that no value selects. */
function withOwnVariants(cases: Case[], frame: Matcher<Variant>, source: Matcher<Variant>): Case[] {
  const names = new Set(cases.map(({ keys }) => nameOf(keys)));
  const rest = frame.rows.filter(({ keys }) => !names.has(nameOf(keys)));
  if (rest.length === 0) return cases;
  const select = selectorOf(frame);
  const selected = cases.map(({ values }) =>
    select(new Map([...values].map(([arg, list]) => [arg, list[0]]))),
  );
  const anyValue = allValues([...frame.columns, ...source.columns]);
  const valuesFor = (keys: Key[]): Case["values"] => {
    const values = new Map(anyValue);
    for (const [at, column] of frame.columns.entries()) {
      const key = keys[at];
      // No number has this category here, so the source's numbers say what was meant by it.
      const fits = (value: Value): boolean => matchingKeys(value, column, source.locale)[0] === key;
      if (key !== undefined) values.set(column.arg, values.get(column.arg)?.filter(fits) ?? []);
    }
    return values;
  };
  const added = rest.map((row) => ({
    keys: row.keys,
    values: cases[selected.indexOf(row)]?.values ?? valuesFor(row.keys),
  }));
  return [...cases, ...added];
}

function samplesOf(
  example: Map<string, Value>,
  keys: Key[],
  { columns }: Matcher<Variant>,
): Pick<Segment, "sample" | "samples"> {
  const samples = new Map<string, number>();
  let sample: number | undefined;
  for (const [at, column] of columns.entries()) {
    const value = example.get(column.arg);
    if (column.kind === "string" || typeof value !== "number") continue;
    samples.set(column.arg, value);
    const decidesLater = columns.some(
      (later, index) => index > at && later.arg === column.arg && isPlural(later),
    );
    if (keys[at] !== undefined || !decidesLater) sample ??= value - column.offset;
  }
  return { sample, samples };
}

/** As `check` has it: French `one` holds 0 as well as 1, but few counts are ever 0. */
function isOneValue(values: readonly Value[]): boolean {
  const numbers = everydayNumbers(values);
  if (numbers.length > 0) return numbers.filter((number) => number !== 0).length <= 1;
  return values.length === 1 && typeof values[0] === "string";
}
