/**
 * Reads the type of an MF2 literal into facts, from brace to brace. The facts are those that `getInputs` finds in the
 * parsed message. A source that cannot be read has `Unreadable` among them, and is never a compiler error.
 */
import type { Key, Use } from "./facts.ts";
import type { Digit, InputFacts, LiteralOf, LocalFacts, NameOf, PlaceholderFacts } from "./placeholder.ts";
import type {
  Containing,
  Cut,
  CutAt,
  Exhausted,
  HideEscapes,
  IsLiteral,
  Next,
  TrimStart,
  Turns,
  Unreadable,
  Words,
} from "./text.ts";

/** The facts of a source, or of each in a union of them. */
export type FactsOf<Source> = Source extends string
  ? IsLiteral<Source> extends true
    ? ReadMessage<TrimStart<HideEscapes<Source>>>
    : Unreadable
  : Unreadable;

/** Tells a complex message from a simple one. A backslash that is left was no escape. */
type ReadMessage<Text extends string> = string extends Text
  ? Unreadable
  : Text extends Containing<"\\">
    ? Unreadable
    : Text extends `.${string}` | `{{${string}`
      ? ReadDeclarations<Text>
      : ReadSimpleMessage<Text>;

/** A pattern's facts, and the text from the `}` that ended it, if one did. */
type Pattern<Facts, Rest extends string> = { facts: Facts; rest: Rest };

/** Reads placeholders up to the end, or up to a `}` that closes none. */
type ReadPattern<Text extends string, Facts = never, Taken extends Turns = []> = Taken extends Exhausted
  ? Unreadable
  : Text extends `${infer Before}}${infer After}`
    ? Before extends `${string}{${infer Start}`
      ? CutAt<"}", `${Start}}${After}`> extends Cut<infer Code, infer Rest>
        ? ReadPattern<Rest, Facts | PlaceholderFacts<Code>, Next<Taken>>
        : Unreadable
      : Pattern<Facts, `}${After}`>
    : Text extends Containing<"{">
      ? Unreadable
      : Pattern<Facts, "">;

/** A simple message is one pattern, up to the end. */
type ReadSimpleMessage<Text extends string> =
  ReadPattern<Text> extends Pattern<infer Facts, ""> ? Facts : Unreadable;

/** Reads `.input` and `.local`, and then the body, which starts at the first `{{`. */
type ReadDeclarations<Text extends string, Facts = never, Taken extends Turns = []> = Taken extends Exhausted
  ? Unreadable
  : CutAt<"{", Text> extends Cut<infer Head, infer Inside>
    ? Inside extends `{${infer Body}`
      ? Facts | ReadBody<Words<Head>, Body>
      : CutAt<"}", Inside> extends Cut<infer Code, infer Rest>
        ? ReadDeclarations<Rest, Facts | DeclarationFacts<Words<Head>, Code>, Next<Taken>>
        : Unreadable
    : Unreadable;

/** `Head` is the words before the expression. */
type DeclarationFacts<Head, Code extends string> = Head extends [".input"]
  ? InputFacts<Code>
  : Head extends [".local", `$${infer Name}`, "="]
    ? LocalFacts<Name, Code>
    : Unreadable;

/** A quoted pattern with no `.match` is a variant with no keys. */
type ReadBody<Head, Text extends string> = Head extends []
  ? ReadVariants<[], [], Text>
  : Head extends [".match", `$${string}`, ...string[]]
    ? Head extends [".match", ...infer List]
      ? ReadSelectors<List, Text>
      : never
    : Unreadable;

/** Takes the selectors from a list of words. The rest are the first variant's keys. */
type ReadSelectors<List, Text extends string, Selectors extends string[] = []> = List extends [
  infer Word extends `$${string}`,
  ...infer Rest,
]
  ? ReadSelectors<Rest, Text, [...Selectors, NameOf<Word>]>
  : Use<Selectors[number], "unknown"> | ReadVariants<Selectors, List, Text>;

/** Reads the pattern at the start of `Text`, whose keys are `Keys`, and then the variants after it. */
type ReadVariants<
  Selectors extends string[],
  Keys,
  Text extends string,
  Facts = never,
  Taken extends Turns = [],
> = Taken extends Exhausted
  ? Unreadable
  : ReadPattern<Text> extends Pattern<infer Found, `}}${infer Rest}`>
    ? CutAt<"{", Rest> extends Cut<infer Head, `{${infer Body}`>
      ? ReadVariants<Selectors, Words<Head>, Body, Facts | Found | KeyFacts<Selectors, Keys>, Next<Taken>>
      : Facts | Found | KeyFacts<Selectors, Keys> | (Words<Rest> extends [] ? never : Unreadable)
    : Unreadable;

/** Pairs each selector with its key. */
type KeyFacts<Selectors extends string[], Keys> = Keys extends string[] & { length: Selectors["length"] }
  ? { [Index in keyof Selectors]: KeyFact<Selectors[Index], LiteralOf<Keys[Index & keyof Keys]>> }[number]
  : Unreadable;

/** A string selector with the key `1` or `true` also takes a number or a boolean. */
type KeyFact<Selector, Value> = Value extends `${"-" | ""}${Digit}${string}`
  ? Key<Selector, "number-key">
  : Value extends "true" | "false"
    ? Key<Selector, "boolean-key">
    : never;
