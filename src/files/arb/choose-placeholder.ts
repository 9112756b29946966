/** Decides the metadata of one argument. In Dart it has one type in all locales, and one format in each. */
import type { GroupContext } from "../../ast/entries.ts";
import { writeDateFormat } from "../../libraries/flutter/dates.ts";
import { isSameStyle, type Written } from "../../libraries/flutter/format.ts";
import { writeNumberFormat } from "../../libraries/flutter/numbers.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { stylesOf } from "./apply-formats.ts";
import { isNumeric, type Placeholder, type Placeholders } from "./placeholders.ts";
import type { Shown, Uses } from "./uses.ts";

/** Where a message is written. */
export interface Place {
  /** The placeholders that hold there now. */
  known: Placeholders;
  isSource: boolean;
  isNew: boolean;
  /** For a translation, the source text, if there is one. It decides the types. */
  template: string | undefined;
}

interface Choice {
  /** The known one itself, if that will do. */
  placeholder: Placeholder;
  /** The uses that it formats. */
  formatted: Shown[];
}

/** An argument at its place. */
interface Argument extends Uses {
  name: string;
  known: Placeholder | undefined;
  /** The type to declare. It is absent where any will do, or where the source locale has none that fits. */
  type: string | undefined;
  report(what: string): void;
}

export function choosePlaceholder(name: string, uses: Uses, place: Place, context: GroupContext): Choice {
  const known = place.known.get(name);
  const report = (what: string): void => reportUnrepresentable(context, "Flutter", what);
  const [first, ...others] = uses.formatted;
  const date = first && writeDateFormat(first);
  const number = first && writeNumberFormat(first, context.locale);
  const wanted = uses.selectsAs ?? (date ? "DateTime" : number && "num");
  const type = wanted && typeFor(name, wanted, uses, place);
  // Where the source declares no type, gen-l10n infers it from a translation's plural, select or date.
  if (wanted && !type && known?.type)
    report(`{${name}} as a ${wanted}, since the source locale gives it the type ${known.type}`);

  const argument = { ...uses, name, known, type, report };
  if (first && number && isNumeric(type)) return withFormat(argument, first, number);
  if (first && date && type === "DateTime") {
    const hasOneFormat = others.every((use) => isSameStyle(use, first));
    if (hasOneFormat || date.isCustomDateFormat) return withFormat(argument, first, date);
  }
  // A date can say its format in the text, and nothing else can.
  const showsBare = uses.isRaw || (first !== undefined && !date);
  return { placeholder: withoutFormat(argument, showsBare, place), formatted: [] };
}

function withFormat(argument: Argument, first: Shown, { isFaithful, ...format }: Written): Choice {
  const { name, known, type, report } = argument;
  const formatted = argument.formatted.filter((use) => isSameStyle(use, first));
  if (argument.isRaw) report(`{${name}} both with and without a format`);
  const [current, ...more] = (known && stylesOf(known, argument.selectsAs === "num")) ?? [];
  const isCurrent = current !== undefined && more.length === 0 && isSameStyle(current, first);
  if (known && isCurrent && hasType(known, type)) return { placeholder: known, formatted };
  if (!isFaithful) report(describe({ ...first.node, annotation: first.annotation }));
  return { placeholder: { type, ...format }, formatted };
}

function withoutFormat(argument: Argument, showsBare: boolean, { isSource }: Place): Placeholder {
  const { name, known, selectsAs, report } = argument;
  const hasFormat = known && stylesOf(known, selectsAs === "num")?.length !== 0;
  if (known && hasType(known, argument.type) && !(showsBare && hasFormat)) return known;
  const type = argument.type ?? known?.type;
  if (type !== "DateTime" || !showsBare) return { type };
  if (isSource && argument.type === undefined) return {};
  report(`the date {${name}} with no format`);
  return known?.format ? known : { type, format: "yMd" };
}

function hasType(known: Placeholder, type: string | undefined): boolean {
  return type === undefined || known.type === undefined || known.type === type;
}

/** A translation must repeat the source's type, and so gets none if that does not fit. */
function typeFor(
  name: string,
  wanted: string,
  { selectsAs }: Uses,
  { known, template }: Place,
): string | undefined {
  const declared =
    known.get(name)?.type ?? (template === undefined ? undefined : inferredType(name, template));
  // A plural does not take a double.
  const isNumberType = declared === "int" || (declared === "double" && !selectsAs);
  if (declared === wanted || (wanted === "num" && isNumberType)) return declared;
  return template === undefined ? wanted : undefined;
}

const INFERRED_TYPES = new Map(
  Object.entries({ plural: "num", select: "String", date: "DateTime", time: "DateTime" }),
);

function inferredType(name: string, source: string): string | undefined {
  const use = new RegExp(String.raw`\{\s*${name}\s*,\s*(\w+)`).exec(source)?.[1];
  return INFERRED_TYPES.get(use ?? "");
}
