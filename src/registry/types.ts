import type { ErrorHandler } from "../ast/errors.ts";

/** Resolved options by name. A literal is a string; a variable brings its own value. */
export type FunctionOptions = Readonly<Record<string, unknown>>;

/** What a function knows of its call. */
export interface FunctionContext {
  /** The locale whose rules apply, as a valid BCP 47 tag. */
  readonly locale: string;
  /** The format option `timeZone`. */
  readonly timeZone?: string;
  /** The expression's `u:dir`. */
  readonly dir?: "ltr" | "rtl" | "auto";
  /** What another function returned, when that is the operand. */
  readonly operand?: MessageValue;
  /** The names of the options that a variable set, and not a literal. */
  readonly variableOptions: readonly string[];
  /** Reports an error that the function gets past. To fail, throw. */
  readonly onError: ErrorHandler;
}

/** A piece of a formatted value, as `Intl`'s `formatToParts` gives them. */
export interface ValuePart {
  type: string;
  value: string;
}

/** A function's result, where a string is not enough. Every field is optional. */
export interface MessageValue {
  /** The `type` of its part in `formatToParts`. The default is `"string"`. */
  type?: string;
  /** What another function gets as its operand or option. The default is the formatted string. */
  value?: unknown;
  /** Options that a later function may inherit. */
  options?: FunctionOptions;
  /** The direction of the formatted string, if it is known. */
  dir?: "ltr" | "rtl";
  /** Formats the value. Without it, the value cannot be a placeholder. */
  format?(): string;
  /** The pieces of the formatted string. */
  formatToParts?(): ValuePart[];
  /** Whether a variant key, in NFC, fits. Without it, the value cannot be a selector. */
  match?(key: string): boolean;
  /** Whether the first of two fitting keys fits better. Without it, the earlier variant wins. */
  betterThan?(key1: string, key2: string): boolean;
}

/** Handles `{operand :name options}`. If it throws, the placeholder shows its fallback. */
export type MessageFunction = (
  operand: unknown,
  options: FunctionOptions,
  context: FunctionContext,
) => string | MessageValue;

/** Functions by name. `createRegistry` makes one. */
export type Registry = Readonly<Record<string, MessageFunction>>;
