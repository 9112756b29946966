/** Writes a matcher as nested plurals and selects, for ICU and the syntaxes that took them from it. */
import { fingerprint } from "../../ast/fingerprint.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import type { Message, Pattern, VariableReference } from "../../ast/nodes.ts";
import { fallbackPattern } from "../../ast/pattern.ts";
import { possibleCategories } from "../../meaning/categories.ts";
import type { Selection } from "../../meaning/declarations.ts";
import { type Branches, type LiteralMatch, nest } from "../../meaning/nest.ts";
import { isPastLimit, reportTooLarge, type Writer } from "../../meaning/writer.ts";
import { parseLocale } from "../../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { isExact } from "./flatten.ts";

export interface Branching extends Selection {
  /** By ICU's key. An exact one is `=1`, and is compared with the argument before any offset. */
  branches: Map<string, Tree>;
  other: Tree;
}

type Tree = Branching | Pattern;

/** Writes one branch of a plural or select. */
export type WriteBranch = (branch: Tree, around: Selection) => string;

/** What such a syntax decides. Each step reports what it cannot express. */
interface NestedSyntax<Own extends Writer> {
  selectionOf(selector: VariableReference, writer: Own): Selection;
  /** Gives ICU's key for a match, or nothing for one that no value can match. */
  keyOf(match: LiteralMatch, selection: Selection, writer: Own): string | undefined;
  writeBranching(tree: Branching, writeBranch: WriteBranch, writer: Own): string;
  /** @param around The innermost plural or select, unless the pattern is the whole message. */
  writePattern(pattern: Pattern, around: Selection | undefined, writer: Own): string;
}

/** The characters that a key and its braces count as. */
const BRANCH_SIZE = 8;

/** Writes whole sentences in each branch, as translators need them. */
export function writeNested<Own extends Writer>(
  message: Message,
  syntax: NestedSyntax<Own>,
  writer: Own,
): string {
  const write = (tree: Tree, around: Selection | undefined, depth: number): string => {
    if (depth > MAX_NESTING) writer.written = Number.POSITIVE_INFINITY;
    if (isPastLimit(writer)) return "";
    if (!Array.isArray(tree))
      return syntax.writeBranching(tree, (branch, around) => write(branch, around, depth + 1), writer);
    const source = syntax.writePattern(tree, around, writer);
    writer.written += source.length + BRANCH_SIZE;
    return source;
  };

  const fallback = fallbackPattern(message);
  const selectors = message.selectors.map((selector) => syntax.selectionOf(selector, writer));
  if (selectors.length <= MAX_NESTING) {
    const hasKeys = selectors.map((_, level) =>
      message.variants.some(({ matches }) => matches[level]?.type === "literal-match"),
    );
    const tree = nest<Selection, Tree>(message.variants, fallback, {
      selectors,
      keyOf: (match, selection) => syntax.keyOf(match, selection, writer),
      isExact,
      fromPattern: (pattern) => pattern,
      fromBranches: (branches, selection) =>
        toTree(branches, selection, !hasKeys[branches.level], writer.context.locale),
    });
    const source = write(tree, undefined, 0);
    if (!isPastLimit(writer) || selectors.length === 0) return source;
  }
  reportTooLarge(writer);
  return syntax.writePattern(fallback, undefined, writer);
}

/** All branches, `other` last, as in `one {…} other {…}`. */
export function writeBranches(
  tree: Branching,
  writeBranch: WriteBranch,
  spellKey = (key: string) => key,
): string {
  return [...tree.branches, ["other", tree.other] as const]
    .map(([key, branch]) => `${spellKey(key)} {${writeBranch(branch, tree)}}`)
    .join(" ");
}

/** @param isKeyless Whether no variant has a key for the selector. It is then kept, though it decides nothing. */
function toTree(branches: Branches<Tree>, selection: Selection, isKeyless: boolean, locale?: string): Tree {
  const byCategory = branchByCategory(branches, selection, locale);
  const { other } = byCategory;
  const hasCategories = byCategory.branches.size > 0;
  const exact = branches.numbers?.(hasCategories ? byCategory : other);
  if (!exact) return hasCategories || isKeyless ? byCategory : other;
  // Exact keys alone join the plural that follows them, as those before an offset do.
  const joins =
    !hasCategories && !Array.isArray(other) && other.arg === selection.arg && other.kind !== "string";
  const rest = joins ? other : byCategory;
  return { ...rest, branches: new Map([...exact, ...[...rest.branches].filter(([key]) => !exact.has(key))]) };
}

function branchByCategory(
  { words, catchAll }: Branches<Tree>,
  selection: Selection,
  locale?: string,
): Branching {
  const other = words.get("other") ?? catchAll;
  const branches = new Map([...words].filter(([key]) => key !== "other"));
  // In MF2 `other` is one category among six, and the rest fall to the catch-all.
  for (const key of isSameTree(other, catchAll) ? [] : categoriesOf(selection, locale))
    if (key !== "other" && !branches.has(key)) branches.set(key, catchAll);
  return { ...selection, branches, other };
}

function isSameTree(a: Tree, b: Tree): boolean {
  return a === b || (Array.isArray(a) && Array.isArray(b) && fingerprint(a) === fingerprint(b));
}

function categoriesOf({ kind }: Selection, locale: string | undefined): readonly string[] {
  if (locale === undefined || !parseLocale(locale)) return PLURAL_CATEGORIES;
  return possibleCategories(locale, kind === "ordinal" ? kind : "cardinal");
}
