import type { Expression, Node, Pattern, PatternElement } from "../../ast/nodes.ts";
import type { Speller } from "../../serialize/nearest-name.ts";
import type { Styled } from "./styles.ts";

/** How one library spells ICU. The nesting of plurals and selects is the same for all. */
export interface Dialect {
  /** Its name in error messages. */
  name: string;
  /** The attribute in which its parser keeps a style. */
  styleAttribute?: string;
  /** Whether an exact key or an offset may be below zero. */
  hasNegativeNumbers: boolean;
  /** Whether a plural may have this key, apart from the exact ones. */
  isPluralKey(key: string, type: string): boolean;
  /** The argument that a variable stands for. */
  argumentName(variable: string): string;
  /** What follows the name in a placeholder, such as `number, percent`, if it can be said. */
  writeStyle(styled: Styled): string | undefined;
  writePattern(pattern: Pattern, writer: PatternWriter): string;
}

/** Where a pattern stands, and the steps that all dialects share. */
export interface PatternWriter {
  /** Whether it is the branch of a plural, where `#` is the number. */
  inPlural: boolean;
  /** Whether a plural encloses it, at any distance. */
  isWithinPlural: boolean;
  /** Whether it is the whole message. */
  isTop: boolean;
  /** Reports what ICU lacks in a node, and gives text for a placeholder that shows no argument. */
  withNearestText(node: PatternElement): PatternElement;
  writeExpression(node: Expression): string;
  spell: Speller;
  /** Reports a node as unrepresentable, once. */
  report(node: Node, how?: string): void;
}
