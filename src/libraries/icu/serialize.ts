import type { Expression, Message, Pattern, PatternElement, VariableReference } from "../../ast/nodes.ts";
import { textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { collapse, isPlainNumber, type Selection, selectionOf } from "../../meaning/declarations.ts";
import type { LiteralMatch } from "../../meaning/nest.ts";
import { createWriter, type Writer } from "../../meaning/writer.ts";
import type { Dialect } from "./dialect.ts";
import { isExact } from "./flatten.ts";
import { FORMATJS } from "./formatjs.ts";
import { type Branching, type WriteBranch, writeBranches, writeNested } from "./nest.ts";

const NOT_IN_NAMES = /[\p{White_Space}\p{Pattern_White_Space}\p{Pattern_Syntax}]/gu;
const nearestName = (name: string): string => name.replace(NOT_IN_NAMES, "_") || "_";
const ICU_TYPES = { string: "select", cardinal: "plural", exact: "plural", ordinal: "selectordinal" };

interface IcuWriter extends Writer {
  dialect: Dialect;
  /** How many plurals enclose what is being written. */
  plurals: number;
}

export function serializeIcu(message: Message, context: SerializeContext, dialect = FORMATJS): string {
  const writer = { ...createWriter(message, dialect.name, context), dialect, plurals: 0 };
  return writeNested(
    message,
    { selectionOf: writableSelection, keyOf, writeBranching, writePattern },
    writer,
  );
}

const canWriteNumber = (number: number, { dialect }: IcuWriter): boolean =>
  number >= 0 || dialect.hasNegativeNumbers;

const spellArgument = (name: string, { dialect, spell }: IcuWriter): string =>
  spell(dialect.argumentName(name), nearestName);

function writableSelection(selector: VariableReference, writer: IcuWriter): Selection {
  const selection = selectionOf(selector, writer.follow);
  const hasOffset = canWriteNumber(selection.offset, writer);
  if (!selection.isFaithful || !hasOffset) writer.report(selector, " as a selector with this function");
  return hasOffset ? selection : { ...selection, offset: 0 };
}

function keyOf(match: LiteralMatch, { kind, offset }: Selection, writer: IcuWriter): string | undefined {
  const { value } = match;
  const isNumber = kind !== "string" && /^(0|-?[1-9]\d{0,14})$/.test(value);
  if (isNumber && canWriteNumber(Number(value) + offset, writer)) return `=${Number(value) + offset}`;
  const isCategory = kind !== "string" && kind !== "exact" && writer.dialect.isPluralKey(value, kind);
  if (kind === "string" ? value !== "other" : isCategory) return writer.spell(value, nearestName);
  writer.report(match);
  return undefined;
}

function writeBranching(tree: Branching, writeBranch: WriteBranch, writer: IcuWriter): string {
  const offset = tree.kind === "string" ? 0 : offsetFor(tree, writer);
  const { plurals } = writer;
  if (tree.kind !== "string") writer.plurals++;
  const branches = writeBranches({ ...tree, offset }, writeBranch);
  writer.plurals = plurals;
  const name = spellArgument(tree.arg, writer);
  return `{${name}, ${ICU_TYPES[tree.kind]}, ${offset ? `offset:${offset} ` : ""}${branches}}`;
}

/** A plural with only exact keys can take any offset, so it takes the one that its `#` needs. */
function offsetFor({ arg, offset, branches, other }: Branching, writer: IcuWriter): number {
  if (branches.size === 0 || ![...branches.keys()].every(isExact)) return offset;
  for (const node of [other, ...branches.values()].flatMap((tree) => (Array.isArray(tree) ? tree : []))) {
    const chain = node.type === "expression" ? writer.follow(node) : undefined;
    const used =
      chain?.arg?.type === "variable-reference" && chain.arg.name === arg && collapse(chain.steps)?.offset;
    if (used && canWriteNumber(used, writer)) return used;
  }
  return offset;
}

function writePattern(pattern: Pattern, around: Selection | undefined, writer: IcuWriter): string {
  const plural = around?.kind === "string" ? undefined : around;
  return writer.dialect.writePattern(pattern, {
    inPlural: plural !== undefined,
    isWithinPlural: writer.plurals > 0,
    isTop: around === undefined,
    withNearestText: (node) => withNearestText(node, writer),
    writeExpression: (node) => writeExpression(node, plural, writer),
    spell: writer.spell,
    report: writer.report,
  });
}

/** ICU has placeholders only for arguments. */
function withNearestText(node: PatternElement, { follow, report }: Writer): PatternElement {
  if (node.type === "text") return node;
  if (node.type === "expression") {
    const { arg } = follow(node);
    if (arg?.type === "variable-reference") return node;
    report(node);
    return textNode(arg?.value ?? `{:${node.annotation?.name}}`);
  }
  if (node.options?.length || node.attributes?.length) report(node, " with its options");
  return node;
}

/** @param plural The one whose number `#` is. */
function writeExpression(node: Expression, plural: Selection | undefined, writer: IcuWriter): string {
  const { dialect, report } = writer;
  const { arg, steps } = writer.follow(node);
  const collapsed = collapse(steps);
  const { annotation, offset } = collapsed ?? { annotation: steps.at(-1), offset: 0 };
  if (!collapsed || node.attributes?.some(({ name }) => name !== dialect.styleAttribute)) report(node);
  const variable = arg?.type === "variable-reference" ? arg.name : "";
  const name = spellArgument(variable, writer);
  if (!annotation || (annotation.name === "string" && annotation.options.length === 0)) return `{${name}}`;

  const isNumber = isPlainNumber(annotation) && !node.attributes;
  const isPlainInteger = annotation.name === "integer" && annotation.options.length === 0;
  if (offset !== 0 && !isNumber && !isPlainInteger) report(node);
  if ((isNumber || offset !== 0) && plural?.arg === variable && plural.offset === offset) return "#";
  if (!canWriteNumber(offset, writer)) report(node);
  else if (offset !== 0) return `{${name}, plural, offset:${offset} other {#}}`;

  const style = dialect.writeStyle({ annotation, attributes: node.attributes });
  if (style === undefined) report(node);
  return `{${name}${style === undefined ? nearestStyle(annotation.name) : `, ${style}`}}`;
}

function nearestStyle(name: string): string {
  if (/^(intl:)?(number|integer|percent|currency|unit)$/.test(name)) return ", number";
  return name === "time" ? ", time" : /^(intl:)?date/.test(name) ? ", date" : "";
}
