import type {
  Expression,
  Message,
  Node,
  Pattern,
  PatternElement,
  Text,
  VariableReference,
} from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { collapse, type Selection, selectionOf } from "../../meaning/declarations.ts";
import type { LiteralMatch } from "../../meaning/nest.ts";
import { createWriter, type Writer } from "../../meaning/writer.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { tagText } from "../../serialize/delimiters.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { type Branching, type WriteBranch, writeNested } from "../icu/nest.ts";
import { isTime, writeDateFormat } from "./dates.ts";
import { FORMAT_ATTRIBUTE } from "./format.ts";
import { isSelectKey, nearestParameter } from "./names.ts";
import { keysToCases, NUMBERED_CASES, pluralRulesOf } from "./plural-rules.ts";
import { readsBack, writeText } from "./text.ts";

type DartType = "num" | "String" | "DateTime";

interface FlutterWriter extends Writer {
  useEscaping: boolean;
  /** Reports something as unrepresentable, once however many nodes have it. */
  refuse(what: string, node?: Node): void;
  /** The type that each argument's selectors and dates have given it. It can have only one. */
  types: Map<string, DartType>;
}

export function serializeFlutter(message: Message, context: SerializeContext, useEscaping: boolean): string {
  const refused = new Set<string>();
  const writer: FlutterWriter = {
    ...createWriter(message, "Flutter", context),
    useEscaping,
    refuse(what, node) {
      if (refused.size < refused.add(what).size) reportUnrepresentable(context, "Flutter", what, node);
    },
    types: new Map(),
  };
  return writeNested(
    message,
    { selectionOf: writableSelection, keyOf, writeBranching, writePattern },
    writer,
  );
}

function claimType(arg: string, type: DartType, { types }: FlutterWriter): boolean {
  if (!types.has(arg)) types.set(arg, type);
  return types.get(arg) === type;
}

/** A selector that Flutter lacks keeps only its catch-all, and its exact keys where it has some. */
function writableSelection(selector: VariableReference, writer: FlutterWriter): Selection {
  const selection = selectionOf(selector, writer.follow);
  const { arg, kind, offset, isFaithful } = selection;
  const fits = claimType(arg, kind === "string" ? "String" : "num", writer);
  if (!isFaithful || !fits || kind === "ordinal" || offset !== 0)
    writer.refuse(`${describe(selector)} as a selector with this function`, selector);
  return selection;
}

function keyOf(match: LiteralMatch, { kind, offset }: Selection, writer: FlutterWriter): string | undefined {
  const { value } = match;
  const number = /^(0|-?[1-9]\d*)$/.test(value) ? Number(value) + offset : Number.NaN;
  if (kind === "string" && isSelectKey(value) && value !== "other") return value;
  if (kind !== "string" && number in NUMBERED_CASES) return `=${number}`;
  if (kind === "cardinal" && offset === 0 && PLURAL_CATEGORIES.includes(value)) return value;
  writer.refuse(describe(match), match);
  return undefined;
}

function writeBranching(tree: Branching, writeBranch: WriteBranch, writer: FlutterWriter): string {
  const isSelect = tree.kind === "string";
  const other = writeBranch(tree.other, tree);
  if (!claimType(tree.arg, isSelect ? "String" : "num", writer)) return other;
  const keys = new Map(Array.from(tree.branches, ([key, branch]) => [key, writeBranch(branch, tree)]));
  const branches = isSelect
    ? Array.from(keys, ([key, text]) => `${key}{${text}}`)
    : writeCases(tree, keys, other, writer);
  const name = writer.spell(tree.arg, nearestParameter);
  return `{${name}, ${isSelect ? "select" : "plural"}, ${[...branches, `other{${other}}`].join(" ")}}`;
}

function writeCases(
  { arg }: Branching,
  keys: Map<string, string>,
  other: string,
  writer: FlutterWriter,
): string[] {
  const { cases, isFaithful } = keysToCases(keys, other, pluralRulesOf(writer.context.locale));
  if (!isFaithful)
    writer.refuse(`the exact keys of $${arg}, since there =0, =1 and =2 also mean zero, one and two`);
  return PLURAL_CATEGORIES.flatMap((name) => {
    const text = cases.get(name);
    if (text === undefined) return [];
    // A text that no key has is a copy.
    if (!keys.has(name) && !keys.has(`=${NUMBERED_CASES.indexOf(name)}`)) writer.written += text.length;
    return `${keys.has(name) ? name : `=${NUMBERED_CASES.indexOf(name)}`}{${text}}`;
  });
}

function writePattern(pattern: Pattern, _around: unknown, writer: FlutterWriter): string {
  const pieces = mergeText(pattern.map((node) => withNearestText(node, writer))).map((node) => {
    if (node.type === "expression") return writeExpression(node, writer);
    const { value } = node as Text;
    const written = writeText(value, writer.useEscaping);
    if (!readsBack(written, value, writer.useEscaping)) {
      writer.refuse(describe(node) + (writer.useEscaping ? "" : " without the setting useEscaping"), node);
    }
    return written;
  });
  return pieces.join("");
}

/** Flutter has no markup, and placeholders only for arguments. */
function withNearestText(node: PatternElement, { follow, refuse }: FlutterWriter): Text | Expression {
  if (node.type === "text") return node;
  const arg = node.type === "expression" ? follow(node).arg : undefined;
  if (node.type === "expression" && arg?.type === "variable-reference") return node;
  refuse(describe(node), node);
  if (node.type !== "expression") return textNode(tagText(node));
  return textNode(arg?.type === "literal" ? arg.value : "");
}

function writeExpression(node: Expression, writer: FlutterWriter): string {
  const { arg, steps } = writer.follow(node);
  const variable = arg?.type === "variable-reference" ? arg.name : "";
  const name = writer.spell(variable, nearestParameter);
  const { annotation } = collapse(steps) ?? { annotation: steps.at(-1) };
  const report = (): void => writer.refuse(describe({ ...node, annotation }), node);
  if (!collapse(steps) || node.attributes?.some((attribute) => attribute.name !== FORMAT_ATTRIBUTE)) report();
  if (!annotation || (annotation.name === "string" && annotation.options.length === 0)) return `{${name}}`;

  const date = writeDateFormat({ annotation, attributes: node.attributes });
  if (!date || date.isCustomDateFormat || !claimType(variable, "DateTime", writer)) {
    report();
    return `{${name}}`;
  }
  if (!date.isFaithful) report();
  const parts = date.format.split("+");
  return parts.map((format) => `{${name}, ${isTime(format) ? "time" : "date"}, ::${format}}`).join(" ");
}
