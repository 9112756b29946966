import { MessageError } from "../../ast/errors.ts";
import { MAX_NESTING, MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { Expression, Message, Node, Pattern, PatternElement, Text } from "../../ast/nodes.ts";
import { fallbackPattern, mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { validateMessage } from "../../ast/validate.ts";
import {
  collapse,
  type Follow,
  followDeclarations,
  type Selection,
  selectionOf,
} from "../../meaning/declarations.ts";
import { tagText } from "../../meaning/tags.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { createSpeller, type Speller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { type Branching, type KeyOf, nest, type Tree } from "../icu/nest.ts";
import { isTime, writeDateFormat } from "./dates.ts";
import { FORMAT_ATTRIBUTE } from "./format.ts";
import { isSelectKey, nearestParameter } from "./names.ts";
import { keysToCases, NUMBERED_CASES, pluralRulesOf } from "./plural-rules.ts";
import { readsBack, writeText } from "./text.ts";

interface Writer {
  context: SerializeContext;
  useEscaping: boolean;
  follow: Follow;
  spell: Speller;
  /** Reports something as unrepresentable, once. */
  report(what: string, node?: Node): void;
  /** The Dart type that each argument's selectors and dates have given it. It can have only one. */
  types: Map<string, "num" | "String" | "DateTime">;
  /** The characters so far. Nesting repeats the variants that several branches fall back to. */
  length: number;
}

/** Writes whole sentences in each branch, as translators need them. */
export function serializeFlutter(message: Message, context: SerializeContext, useEscaping: boolean): string {
  const reported = new Set<string>();
  const writer: Writer = {
    context,
    useEscaping,
    follow: followDeclarations(message, "Flutter", context),
    spell: createSpeller(message, "Flutter", context),
    report(what, node) {
      if (reported.size < reported.add(what).size) reportUnrepresentable(context, "Flutter", what, node);
    },
    types: new Map(),
    length: 0,
  };
  const [invalidity] = validateMessage(message).filter(({ type }) => type !== "missing-selector-annotation");
  if (invalidity) writer.report(`a message with the error ${invalidity.type}`);

  const fallback = fallbackPattern(message);
  if (message.selectors.length <= MAX_NESTING) {
    const source = writeTree(toTree(message, writer), writer, 0);
    if (writer.length <= MAX_SOURCE_LENGTH || message.selectors.length === 0) return source;
  }
  context.onError(
    new MessageError("limit-exceeded", "The message is too large to nest for Flutter. Split it up."),
  );
  return writePattern(fallback, writer);
}

function claimType(arg: string, type: "num" | "String" | "DateTime", { types }: Writer): boolean {
  if (!types.has(arg)) types.set(arg, type);
  return types.get(arg) === type;
}

/** A selector that Flutter lacks keeps only its catch-all, and its exact keys where it has some. */
function toTree(message: Message, writer: Writer): Tree {
  const selections = message.selectors.map((selector): Selection => {
    const selection = selectionOf(selector, writer.follow);
    const { arg, kind, offset, isFaithful } = selection;
    const fits = claimType(arg, kind === "string" ? "String" : "num", writer);
    if (!isFaithful || !fits || kind === "ordinal" || offset !== 0) {
      writer.report(`${describe(selector)} as a selector with this function`, selector);
    }
    return selection;
  });
  const keyOf: KeyOf = (match, { kind, offset }) => {
    const { value } = match;
    const number = /^(0|-?[1-9]\d*)$/.test(value) ? Number(value) + offset : Number.NaN;
    const isCategory = PLURAL_CATEGORIES.some((category) => category === value);
    if (kind === "string" && isSelectKey(value) && value !== "other") return value;
    if (kind !== "string" && number in NUMBERED_CASES) return `=${number}`;
    if (kind === "cardinal" && offset === 0 && isCategory) return value;
    writer.report(describe(match), match);
    return undefined;
  };
  return nest(message, selections, keyOf, fallbackPattern(message), writer.context.locale);
}

function writeTree(tree: Tree, writer: Writer, depth: number): string {
  if (writer.length > MAX_SOURCE_LENGTH || depth > MAX_NESTING) return "";
  if (Array.isArray(tree)) {
    const source = writePattern(tree, writer);
    writer.length += source.length + 8;
    return source;
  }
  const isSelect = tree.kind === "string";
  const other = writeTree(tree.other, writer, depth + 1);
  if (!claimType(tree.arg, isSelect ? "String" : "num", writer)) return other;
  const keys = new Map(
    Array.from(tree.branches, ([key, branch]) => [key, writeTree(branch, writer, depth + 1)]),
  );
  const branches = isSelect
    ? Array.from(keys, ([key, text]) => `${key}{${text}}`)
    : writeCases(tree, keys, other, writer);
  const name = writer.spell(tree.arg, nearestParameter);
  return `{${name}, ${isSelect ? "select" : "plural"}, ${[...branches, `other{${other}}`].join(" ")}}`;
}

function writeCases({ arg }: Branching, keys: Map<string, string>, other: string, writer: Writer): string[] {
  const { cases, isFaithful } = keysToCases(keys, other, pluralRulesOf(writer.context.locale));
  if (!isFaithful)
    writer.report(`the exact keys of $${arg}, since there =0, =1 and =2 also mean zero, one and two`);
  return PLURAL_CATEGORIES.flatMap((name) => {
    const text = cases.get(name);
    if (text === undefined) return [];
    // A text that no key has is a copy.
    if (!keys.has(name) && !keys.has(`=${NUMBERED_CASES.indexOf(name)}`)) writer.length += text.length;
    return `${keys.has(name) ? name : `=${NUMBERED_CASES.indexOf(name)}`}{${text}}`;
  });
}

function writePattern(pattern: Pattern, writer: Writer): string {
  const pieces = mergeText(pattern.map((node) => withNearestText(node, writer))).map((node) => {
    if (node.type === "expression") return writeExpression(node, writer);
    const { value } = node as Text;
    const written = writeText(value, writer.useEscaping);
    if (!readsBack(written, value, writer.useEscaping)) {
      writer.report(describe(node) + (writer.useEscaping ? "" : " without the setting useEscaping"), node);
    }
    return written;
  });
  return pieces.join("");
}

/** Flutter has no markup, and placeholders only for arguments. */
function withNearestText(node: PatternElement, { follow, report }: Writer): Text | Expression {
  if (node.type === "text") return node;
  const arg = node.type === "expression" ? follow(node).arg : undefined;
  if (node.type === "expression" && arg?.type === "variable-reference") return node;
  report(describe(node), node);
  if (node.type !== "expression") return textNode(tagText(node));
  return textNode(arg?.type === "literal" ? arg.value : "");
}

function writeExpression(node: Expression, writer: Writer): string {
  const { arg, steps } = writer.follow(node);
  const variable = arg?.type === "variable-reference" ? arg.name : "";
  const name = writer.spell(variable, nearestParameter);
  const { annotation } = collapse(steps) ?? { annotation: steps.at(-1) };
  const report = (): void => writer.report(describe({ ...node, annotation }), node);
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
