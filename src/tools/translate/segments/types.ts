import type {
  Declaration,
  Expression,
  LocalizedMessage,
  Markup,
  Message,
  Pattern,
} from "../../../ast/nodes.ts";
import type { Syntax } from "../../../ast/syntax.ts";
import type { Forms } from "../../../libraries/forms.ts";
import type { Key } from "../../../meaning/matcher.ts";

export interface DraftOptions {
  sourceLocale: string;
  locale: string;
  /** Sets the existing translation aside, so that the source alone decides the segments. */
  afresh?: boolean;
  /** The first syntax error of each message. A bundle does not show them, since what fails to parse is text. */
  errors?: { source?: string; translation?: string };
  /** The keys that a file has room for, where those are not the language's plural categories. */
  forms?: Forms;
}

/** One message on its way into one locale. */
export interface Draft {
  id: string;
  description?: string;
  locale: string;
  /** Empty where there is a `problem`, and where the source is empty. */
  segments: Segment[];
  /** Why it cannot be translated: its source is absent or broken, or it has too many forms. */
  problem?: string;
  /** The error of an existing translation that is broken. The segments are then those of a new one. */
  translationError?: string;
  /** The sound translation that the segments edit. */
  existing?: Message;
  /** The message whose selectors the result has: the existing translation, or else the source. */
  frame: Message;
  /** The source's declarations that the frame lacks. */
  borrowed: Declaration[];
}

export interface Segment {
  /** A word for each argument that selects: `one`, `0`, `female few`. Empty for a plain message. */
  label: string;
  /** The source's pattern for this case. */
  source: Pattern;
  translation?: Pattern;
  /** A number of its plural category. With several plurals, that of the first. */
  sample?: number;
  /** A value for each argument that a plural selects on. Unlike `sample`, it has no offset taken off. */
  samples: ReadonlyMap<string, number>;
  /** Whether a message can be assembled while this one is empty. */
  isOptional: boolean;
  /** In the order of the frame's selectors. */
  keys: Key[];
  /** The keys of further variants that get the same pattern. */
  twins: Key[][];
  /** The arguments that have just one value here, so that a person may say it in words. */
  settled: ReadonlySet<string>;
  /** Those of the whole message, in the source and in the translation. */
  placeholders: Placeholders;
  /** Where its string has a syntax of its own, a person may also type the placeholders as the file has them. */
  syntax?: Syntax;
}

/** What a translator moves and does not change. */
export interface Placeholder {
  /** As in a cell: `{$name}`, `{$d#2}`, `{#b}`, `{@id}`. */
  spelling: string;
  /** What a translation has for it. */
  node: Expression | Markup;
  /** The argument that it shows, less an offset. */
  shows?: { arg: string; offset: number };
}

export interface Placeholders {
  bySpelling: ReadonlyMap<string, Placeholder>;
  /** For the very nodes of the source, of the translation, and of patterns that were read. */
  byNode: ReadonlyMap<Expression | Markup, Placeholder>;
}

export interface XmlOptions {
  /** Words that stay as they are. */
  excludedTerms?: readonly string[];
}

/** A pattern that passed the checks, or a sentence on why it did not. */
export type Reading = { pattern: Pattern; reason?: undefined } | { pattern?: undefined; reason: string };

export type Assembly =
  { message: LocalizedMessage; reason?: undefined } | { message?: undefined; reason: string };
