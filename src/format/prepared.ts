/** A message as the runtime keeps it: the AST, with all that no call can change worked out. */
import type { Message, VariableReference } from "../ast/nodes.ts";
import type { Keys } from "../ast/validity.ts";
import type { SetupMemo } from "../registry/setup.ts";
import type { FunctionOptions } from "../registry/types.ts";
import type { MarkupPart } from "./types.ts";

export interface PreparedMessage {
  selectors: PreparedSelector[];
  variants: PreparedVariant[];
  /** In a declaration or in any variant. */
  hasReferences: boolean;
  tree: Message;
  /** The length of the tree as JSON, once a reference has needed it. */
  size?: number;
}

export interface PreparedSelector {
  name: string;
  operand: Operand;
  /** The literal keys that the variants have for it, each once. */
  keys: string[];
}

export interface PreparedVariant {
  keys: Keys;
  pattern: PreparedElement[];
  /** Whether the pattern's text has right-to-left or bidi control characters. */
  hasBidiText: boolean;
  hasReferences: boolean;
}

export type PreparedElement = string | PreparedExpression | PreparedMarkup;

export interface PreparedExpression {
  type: "expression";
  /** What stands between the braces when it fails. Errors name it too. */
  source: string;
  operand: Operand;
  functionName?: string;
  options: OptionList;
  memo: SetupMemo;
  /** The reference that it stands for: itself, or the one that its variable was declared as. */
  reference?: PreparedExpression;
}

export interface PreparedMarkup {
  type: "markup";
  kind: MarkupPart["kind"];
  name: string;
  /** What errors call it. */
  source: string;
  options: OptionList;
}

/** An operand, an option's value or a selector. A variable that is not declared is an argument. */
export type Operand =
  { type: "literal"; value?: string } | VariableReference | PreparedDeclaration | undefined;

export interface PreparedDeclaration {
  type: "declaration";
  index: number;
  expression: PreparedExpression;
}

export interface OptionList {
  entries: { name: string; operand: Operand }[];
  /** The names of the options that a variable sets. */
  variableOptions: readonly string[];
  /** Where there are none of those, the list is resolved once, and this is the result. */
  constant?: ResolvedOptions;
}

export interface ResolvedOptions {
  /** All but the two below. */
  values: FunctionOptions;
  /** `u:dir`, which may have any value here. */
  dir?: string;
  /** `u:id` */
  id?: string;
}
