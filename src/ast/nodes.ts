/**
 * The AST: plain JSON, in the node shapes of `@inlang/sdk`. Optional fields are absent when empty,
 * and text nodes are never empty and never adjacent. This folder imports nothing.
 */

/** Start and end in a source, in UTF-16 offsets. The end is exclusive. */
export type Range = [start: number, end: number];

/** What every node may carry. */
export interface Located {
  /** The source that spells the node, with the parse option `ranges`. What the source only implies has none. */
  range?: Range;
}

/** Translatable text, with its escapes resolved. */
export interface Text extends Located {
  type: "text";
  value: string;
}

/** `$name` */
export interface VariableReference extends Located {
  type: "variable-reference";
  name: string;
}

/** `42` or `|some text|` */
export interface Literal extends Located {
  type: "literal";
  value: string;
}

/** `name=value`, on a function or on markup. */
export interface Option extends Located {
  name: string;
  value: Literal | VariableReference;
}

/** `@name` or `@name=value`. Attributes have no effect on formatting. */
export interface Attribute extends Located {
  name: string;
  value: Literal | true;
}

/** `:name option=value` */
export interface FunctionReference extends Located {
  type: "function-reference";
  name: string;
  options: Option[];
}

/** `{$n :number}`. It has an `arg`, an `annotation`, or both. */
export interface Expression extends Located {
  type: "expression";
  arg?: Literal | VariableReference;
  annotation?: FunctionReference;
  attributes?: Attribute[];
}

interface MarkupFields extends Located {
  name: string;
  options?: Option[];
  attributes?: Attribute[];
}

/** `{#name}` */
export interface MarkupStart extends MarkupFields {
  type: "markup-start";
}

/** `{/name}` */
export interface MarkupEnd extends MarkupFields {
  type: "markup-end";
}

/** `{#name/}` */
export interface MarkupStandalone extends MarkupFields {
  type: "markup-standalone";
}

/** Any of the three kinds of markup. */
export type Markup = MarkupStart | MarkupEnd | MarkupStandalone;

export type PatternElement = Text | Expression | Markup;

/** Text and placeholders that are formatted as a unit. */
export type Pattern = PatternElement[];

/** `.input {$name :function}` */
export interface InputVariable extends Located {
  type: "input-variable";
  name: string;
  annotation?: FunctionReference;
  attributes?: Attribute[];
}

/** `.local $name = {expression}` */
export interface LocalVariable extends Located {
  type: "local-variable";
  name: string;
  value: Expression;
}

/** Binds a name for the rest of the message. */
export type Declaration = InputVariable | LocalVariable;

/** A variant key such as `one`. `key` is the selector's name. */
export interface LiteralMatch extends Located {
  type: "literal-match";
  key: string;
  value: string;
}

/** The variant key `*`. `key` is the selector's name. */
export interface CatchallMatch extends Located {
  type: "catchall-match";
  key: string;
}

/** One key of a variant. */
export type Match = LiteralMatch | CatchallMatch;

/** A pattern and its keys, in selector order. */
export interface Variant extends Located {
  matches: Match[];
  pattern: Pattern;
}

/** One message. With no selectors it has one variant with no matches. */
export interface Message extends Located {
  declarations: Declaration[];
  selectors: VariableReference[];
  variants: Variant[];
  /** What its library shows and no tree can, such as printf's `%x`. Formatting passes it over, and `compile` fails. */
  unsupported?: string;
  /**
   * Set where it has text only for the keys of its first selector. Its variants for `*` only repeat others,
   * so formatting takes a fallback locale's text for any other value, if one has that.
   */
  partial?: true;
}

/** A message in a bundle. */
export type LocalizedMessage = Message & { locale: string };

declare const argumentTypes: unique symbol;
declare const tagNames: unique symbol;

/** Where a library formats otherwise than MF2 does. Its syntax gives these to its bundles. */
export interface BundleDefaults {
  /** A number in a bare placeholder shows as 2026. The format option of this name goes first. */
  bareNumbers?: "raw";
  /** A `Date` in a bare placeholder shows in digits with no time, or as `String` gives it. */
  bareDates?: "date" | "raw";
  /** `null` in a bare placeholder shows as nothing, and is no error. */
  bareNull?: "empty";
  /** `false` in a bare placeholder shows as nothing. */
  bareFalse?: "empty";
  /**
   * How a list or a plain object in a bare placeholder shows in a string. With `json` both are indented JSON.
   * With `inline`, a list is joined by commas and spaces, and an object is JSON in one line.
   */
  bareObjects?: "json" | "inline";
  /** The markup `br` leaves a line break in a string. */
  brTag?: "newline";
  /**
   * How a plain `:number` takes an argument. With `typed`, a string is text, and matches only a key that is a word.
   * With `signed`, the plural rules are given a negative number with its sign, and a fraction's nearest whole number.
   * With `ranges`, a count is held against ranges of whole numbers, so that Russian 2.5 is `few` and -1 is `many`.
   */
  counts?: "typed" | "signed" | "ranges";
}

/** One message in all its locales. `Args` and `Tag` exist only in types, where they check its arguments and its tags. */
export interface MessageBundle<Args = Record<string, unknown>, Tag extends string = string>
  extends BundleDefaults {
  id: string;
  /** The source locale's note for translators. */
  description?: string;
  /** Set where its file says that it is not to be translated, or is no text. It is sent to no machine. */
  doNotTranslate?: true;
  messages: LocalizedMessage[];
  /** The bundles that its references show, at any depth. They are looked for here first. */
  referenced?: MessageBundle<unknown>[];
  readonly [argumentTypes]?: Args;
  readonly [tagNames]?: Tag;
}

/** Any node that has a `type`. */
export type Node = PatternElement | VariableReference | Literal | FunctionReference | Declaration | Match;
