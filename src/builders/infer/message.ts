/**
 * Reads the type of an MF2 literal into facts, from brace to brace. The facts are those that `getInputs` finds in the
 * parsed message. A source that cannot be read has `Unreadable` among them, and is never a compiler error.
 */
import type { Key } from "./facts.ts";
import type {
  Digit,
  InputFacts,
  LiteralOf,
  LocalFacts,
  PlaceholderFacts,
  ValueFacts,
} from "./placeholder.ts";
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

type ComplexMessage = `.${string}` | `{{${string}`;

/** Tells a complex message from a simple one. A backslash that is left was no escape. */
type ReadMessage<Text extends string> = string extends Text
  ? Unreadable
  : Text extends Containing<"\\">
    ? Unreadable
    : Text extends ComplexMessage
      ? ReadDeclarations<Text>
      : ReadPattern<Text, NotQuoted>;

/** In the place of the selectors, for the pattern of a simple message. No `}}` ends it. */
type NotQuoted = "not quoted";

/** Reads a pattern's placeholders, each time up to the next `}`, and then the variants after it. */
type ReadPattern<
  Text extends string,
  Selectors,
  Facts = never,
  Taken extends Turns = [],
> = Text extends `${infer Before}}${infer After}`
  ? Taken extends Exhausted
    ? Unreadable
    : Before extends `${string}{${infer Code}`
      ? Code extends Containing<"|">
        ? ReadQuoting<CutAt<"}", `${Code}}${After}`>, Selectors, Facts, Next<Taken>>
        : ReadPattern<After, Selectors, Facts | PlaceholderFacts<Code>, Next<Taken>>
      : ClosePattern<After, Selectors, Facts, Next<Taken>>
  : EndText<Text, Selectors, Facts>;

/** Goes on after a placeholder with a quoted literal, which may hold a brace. */
type ReadQuoting<Placeholder, Selectors, Facts, Taken extends Turns> =
  Placeholder extends Cut<string, string>
    ? ReadPattern<Placeholder["rest"], Selectors, Facts | PlaceholderFacts<Placeholder["code"]>, Taken>
    : Unreadable;

/** Only a simple message may end in text. */
type EndText<Text, Selectors, Facts> = Selectors extends NotQuoted
  ? Text extends Containing<"{">
    ? Unreadable
    : Facts
  : Unreadable;

/** A `}` that closes no placeholder must be the first of a quoted pattern's two. */
type ClosePattern<Text, Selectors, Facts, Taken extends Turns> = Selectors extends NotQuoted
  ? Unreadable
  : Text extends `}${infer Rest}`
    ? ReadVariant<Rest, Selectors, Facts, Taken>
    : Unreadable;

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

/** Reads a quoted pattern, or `.match` and its variants. `Head` is the words before the first pattern. */
type ReadBody<Head, Text extends string> = Head extends [
  ".match",
  infer First extends `$${string}`,
  ...infer Rest,
]
  ? ReadSelectors<Rest, Text, [First]>
  : Head extends []
    ? ReadPattern<Text, []>
    : Unreadable;

/** Takes the selectors from a list of words. The rest are the first variant's keys. */
type ReadSelectors<List, Text extends string, Selectors extends string[]> = List extends [
  infer Word extends `$${string}`,
  ...infer Rest,
]
  ? ReadSelectors<Rest, Text, [...Selectors, Word]>
  : ReadPattern<
      Text,
      Selectors,
      ValueFacts<Selectors[number], "unknown"> | KeyFacts<Selectors, KeyKinds<List>>
    >;

/** Reads a further variant, or the whitespace at the end of the message. */
type ReadVariant<Text extends string, Selectors, Facts, Taken extends Turns> =
  Text extends Containing<"{">
    ? CutAt<"{", Text> extends Cut<infer Head, `{${infer Body}`>
      ? ReadPattern<Body, Selectors, Facts | KeyFacts<Selectors, KeyKinds<Words<Head>>>, Taken>
      : Unreadable
    : Words<Text> extends []
      ? Facts
      : Unreadable;

/** What each key tells of its selector. Most tell nothing. */
type KeyKinds<Keys> = Keys extends [string, ...string[]]
  ? { [Index in keyof Keys]: KeyKind<LiteralOf<Keys[Index]>> }
  : Unreadable;

/** A string selector with the key `1` or `true` also takes a number or a boolean. */
type KeyKind<Value> = Value extends `${"-" | ""}${Digit}${string}`
  ? "number-key"
  : Value extends "true" | "false"
    ? "boolean-key"
    : never;

/** Pairs each selector with what its key tells. */
type KeyFacts<Selectors, Kinds> = Kinds extends never[]
  ? never
  : Kinds extends unknown[]
    ? { [Index in keyof Kinds]: KeyFact<Selectors[Index & keyof Selectors], Kinds[Index]> }[number]
    : Unreadable;

type KeyFact<Selector, As> = Selector extends `$${infer Name}` ? Key<Name, As> : never;
