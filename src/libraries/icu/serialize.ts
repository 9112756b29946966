import { MessageError } from "../../ast/errors.ts";
import { MAX_NESTING, MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { Expression, Message, Node, Pattern, PatternElement } from "../../ast/nodes.ts";
import { fallbackPattern, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { validateMessage } from "../../ast/validate.ts";
import { collapse, followDeclarations, isPlainNumber, selectionOf } from "../../meaning/declarations.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import type { Dialect } from "./dialect.ts";
import { FORMATJS } from "./formatjs.ts";
import { type Branching, type KeyOf, nest, type Tree } from "./nest.ts";

const NOT_IN_NAMES = /[\p{White_Space}\p{Pattern_White_Space}\p{Pattern_Syntax}]/gu;
export const nearestName = (name: string): string => name.replace(NOT_IN_NAMES, "_") || "_";
const ICU_TYPES = { string: "select", cardinal: "plural", exact: "plural", ordinal: "selectordinal" };

/** The innermost plural, which `#` refers to. */
type Plural = Pick<Branching, "arg" | "offset">;

/** Writes whole sentences in each branch, as translators need them. */
export function serializeIcu(
  message: Message,
  context: SerializeContext,
  dialect: Dialect = FORMATJS,
): string {
  const reported = new Set<Node>();
  const report = (node: Node, how = ""): void => {
    if (reported.size < reported.add(node).size)
      reportUnrepresentable(context, dialect.name, describe(node) + how, node);
  };
  const spell = createSpeller(message, dialect.name, context);
  const follow = followDeclarations(message, dialect.name, context);
  const [invalidity] = validateMessage(message).filter(({ type }) => type !== "missing-selector-annotation");
  if (invalidity) reportUnrepresentable(context, dialect.name, `a message with the error ${invalidity.type}`);

  const spellArgument = (name: string): string => spell(dialect.argumentName(name), nearestName);
  const canWriteNumber = (number: number): boolean => number >= 0 || dialect.hasNegativeNumbers;

  const keyOf: KeyOf = (match, { kind, offset }) => {
    const { value } = match;
    const isExact = kind !== "string" && /^(0|-?[1-9]\d{0,14})$/.test(value);
    if (isExact && canWriteNumber(Number(value) + offset)) return `=${Number(value) + offset}`;
    const isCategory = kind !== "string" && kind !== "exact" && dialect.isPluralKey(value);
    if (kind === "string" ? value !== "other" : isCategory) return spell(value, nearestName);
    report(match);
    return undefined;
  };

  const writeExpression = (node: Expression, plural: Plural | undefined): string => {
    const { arg, steps } = follow(node);
    const { annotation, offset = 0 } = collapse(steps) ?? { annotation: steps.at(-1) };
    if (!collapse(steps) || node.attributes?.some(({ name }) => name !== dialect.styleAttribute))
      report(node);
    const name = spellArgument(arg?.type === "variable-reference" ? arg.name : "");
    if (!annotation || (annotation.name === "string" && annotation.options.length === 0)) return `{${name}}`;
    const isNumber = isPlainNumber(annotation) && !node.attributes;
    if (offset !== 0 && !isNumber && (annotation.name !== "integer" || annotation.options.length > 0))
      report(node);
    if (
      (isNumber || offset !== 0) &&
      plural?.arg === (arg as { name: string }).name &&
      plural.offset === offset
    )
      return "#";
    if (!canWriteNumber(offset)) report(node);
    else if (offset !== 0) return `{${name}, plural, offset:${offset} other {#}}`;
    const style = dialect.writeStyle({ annotation, attributes: node.attributes });
    if (style === undefined) report(node);
    return `{${name}${style === undefined ? nearestStyle(annotation.name) : `, ${style}`}}`;
  };

  /** ICU has placeholders only for arguments. */
  const withNearestText = (node: PatternElement): PatternElement => {
    if (node.type === "text") return node;
    if (node.type === "expression") {
      const { arg } = follow(node);
      if (arg?.type === "variable-reference") return node;
      report(node);
      return textNode(arg?.value ?? `{:${node.annotation?.name}}`);
    }
    if (node.options?.length || node.attributes?.length) report(node, " with its options");
    return node;
  };

  const writePattern = (pattern: Pattern, plural: Plural | undefined, isTop: boolean): string =>
    dialect.writePattern(pattern, {
      inPlural: plural !== undefined,
      isTop,
      withNearestText,
      writeExpression: (node) => writeExpression(node, plural),
      spell,
      report,
    });

  /** A plural with only exact keys can take any offset, so it takes the one that its `#` needs. */
  const offsetFor = ({ arg, offset, branches, other }: Branching): number => {
    if (branches.size === 0 || [...branches.keys()].some((key) => !key.startsWith("="))) return offset;
    for (const node of [other, ...branches.values()].flatMap((tree) => (Array.isArray(tree) ? tree : []))) {
      const chain = node.type === "expression" ? follow(node) : undefined;
      const used =
        chain?.arg?.type === "variable-reference" && chain.arg.name === arg && collapse(chain.steps)?.offset;
      if (used && canWriteNumber(used)) return used;
    }
    return offset;
  };

  let written = 0;
  const writeTree = (tree: Tree, plural: Plural | undefined, depth: number): string => {
    // Nesting repeats the variants that several branches fall back to, and can do so without bound.
    if (written > MAX_SOURCE_LENGTH || depth > MAX_NESTING) return "";
    if (Array.isArray(tree)) {
      const source = writePattern(tree, plural, depth === 0);
      written += source.length + 8;
      return source;
    }
    const { arg, kind } = tree;
    const offset = kind === "string" ? 0 : offsetFor(tree);
    const inner = kind === "string" ? undefined : { arg, offset };
    const branches = [...tree.branches, ["other", tree.other] as const].map(
      ([key, branch]) => `${key} {${writeTree(branch, inner, depth + 1)}}`,
    );
    return `{${spellArgument(arg)}, ${ICU_TYPES[kind]}, ${offset ? `offset:${offset} ` : ""}${branches.join(" ")}}`;
  };

  const selections = message.selectors.map((selector) => {
    const selection = selectionOf(selector, follow);
    const hasOffset = canWriteNumber(selection.offset);
    if (!selection.isFaithful || !hasOffset) report(selector, " as a selector with this function");
    return hasOffset ? selection : { ...selection, offset: 0 };
  });
  const fallback = fallbackPattern(message);
  if (selections.length <= MAX_NESTING) {
    const source = writeTree(nest(message, selections, keyOf, fallback, context.locale), undefined, 0);
    if (written <= MAX_SOURCE_LENGTH || selections.length === 0) return source;
  }
  context.onError(
    new MessageError("limit-exceeded", `The message is too large to nest as ${dialect.name}. Split it up.`),
  );
  return writePattern(fallback, undefined, true);
}

function nearestStyle(name: string): string {
  if (/^(intl:)?(number|integer|percent|currency|unit)$/.test(name)) return ", number";
  return name === "time" ? ", time" : /^(intl:)?date/.test(name) ? ", date" : "";
}
