/** Reads the words between a placeholder's braces. */
import type { OperandTypes } from "../../ast/inputs.ts";
import type { REFERENCE } from "../../ast/references.ts";
import type { Annotated, Local, Option, Reference, Tag, Use } from "./facts.ts";
import type { Containing, PlainSpaces, TrimStart, Unreadable, Words } from "./text.ts";

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type CharactersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;
type Punctuation = CharactersOf<"!\"#$%&'()*,/:;<=>?@[\\]^`{|}~">;

type NoName = "" | `${Digit | "-" | "."}${string}` | Containing<Punctuation>;

/** The value of a literal, quoted or not. Any other word has none. */
export type LiteralOf<Word> = Word extends `|${infer Value}|`
  ? Value
  : Word extends "" | Containing<Punctuation>
    ? never
    : Word;

/** Reads an operand or an option's value. A variable is a use, and a literal is no fact. */
export type ValueFacts<Word, As> = Word extends `$${infer Name}`
  ? Name extends NoName
    ? Unreadable
    : Use<Name, As>
  : [LiteralOf<Word>] extends [never]
    ? Unreadable
    : never;

/** Reads `name = value` pairs, and passes over attributes. */
type ReadOptions<List, Found = never> = List extends []
  ? Found
  : List extends [infer Name, "=", infer Value, ...infer Rest]
    ? ReadOptions<Rest, Name extends `@${string}` ? Found : Found | Option<Name, Value>>
    : List extends [`@${string}`, ...infer Rest]
      ? ReadOptions<Rest, Found>
      : Unreadable;

/** What a function takes. An amount whose currency or unit is an option is a plain number. */
type OperandKind<Callee, Options> = Callee extends "time"
  ? "time"
  : Callee extends "intl:relativetime"
    ? [Extract<Options, Option<"now">>] extends [never]
      ? "distance"
      : "date"
    : Callee extends keyof OperandTypes
      ? [Extract<Options, Option<Callee & ("currency" | "unit")>>] extends [never]
        ? OperandTypes[Callee]
        : "number"
      : "unknown";

type NumericOption = `${string}Digits` | "add" | "subtract" | "roundingIncrement";
type StringOption = "currency" | "unit" | "timeZone" | "calendar" | "numberingSystem" | "u:id";

/** The variables in options. Only a function gives the names in `Numeric` and `Text` their meaning. */
type OptionFacts<Options, Numeric = never, Text = never> = Options extends Option
  ? ValueFacts<
      Options["value"],
      Options["name"] extends Numeric ? "number" : Options["name"] extends Text ? "string" : "unknown"
    >
  : Unreadable;

/** What follows an operand: the function or `""`, what it takes, its options, and the facts of those. */
type Annotation<Callee = string, Takes = unknown, Options = unknown, Facts = unknown> = {
  callee: Callee;
  takes: Takes;
  options: Options;
  facts: Facts;
};

/** Reads the code after an operand. Many placeholders share it, and the compiler reads each text only once. */
type ReadAnnotation<Code extends string> =
  Words<Code> extends [`:${infer Callee}`, ...infer Rest]
    ? CallOf<Callee, ReadOptions<Rest>>
    : Annotation<"", "unknown", never, [ReadOptions<Words<Code>>] extends [never] ? never : Unreadable>;

/** The options of a reference are its message's arguments, whatever their names. */
type CallOf<Callee, Options> = Annotation<
  Callee,
  OperandKind<Callee, Options>,
  Options,
  OptionFacts<
    Options,
    Callee extends typeof REFERENCE ? never : NumericOption,
    Callee extends keyof OperandTypes ? StringOption : never
  >
>;

/** Code with no space at its start, and none but plain ones inside. */
type Tidy<Code extends string> = TrimStart<PlainSpaces<Code>>;

/** The first word of tidy code, which is the operand of an expression that has one. */
type OperandOf<Code extends string> = Code extends `${infer Operand} ${string}` ? Operand : Code;

/** The annotation after that word. */
type AnnotationOf<Code extends string> = ReadAnnotation<Code extends `${string} ${infer Rest}` ? Rest : "">;

/** The facts of an operand. Nothing is known of the message that a variable names. */
type OperandFacts<Operand, After extends Annotation> = After["callee"] extends typeof REFERENCE
  ? Operand extends `$${string}`
    ? Unreadable
    : Reference<LiteralOf<Operand>, After["options"]>
  : ValueFacts<Operand, After["takes"]>;

/** All that an expression reads. Code that was too long to tidy is a `string`. */
type ExpressionFacts<Code extends string> = Code extends `:${string}`
  ? ReadAnnotation<Code>["facts"]
  : Code extends `${infer Operand} ${infer Rest}`
    ? OperandFacts<Operand, ReadAnnotation<Rest>> | ReadAnnotation<Rest>["facts"]
    : string extends Code
      ? Unreadable
      : ValueFacts<Code, "unknown">;

/** Markup has a name, and reads only the variables in the options that come after it. */
type MarkupFacts<Code extends string> = Code extends `${infer Open}/`
  ? MarkupOptionFacts<Open> | TagFact<OperandOf<Open>>
  : MarkupOptionFacts<Code> | TagFact<OperandOf<Code>>;

type TagFact<Word> = Word extends `#${infer Name}` ? Tag<Name> : never;

type MarkupOptionFacts<Code extends string> = Code extends `${string} ${infer Options}`
  ? OptionFacts<ReadOptions<Words<Options>>>
  : never;

/** The facts of an expression or of markup in a pattern. */
export type PlaceholderFacts<Code extends string> = TidyFacts<Tidy<Code>>;

/** Tells markup from an expression. */
type TidyFacts<Code extends string> = Code extends MarkupCode ? MarkupFacts<Code> : ExpressionFacts<Code>;

type MarkupCode = `#${string}` | `/${string}`;

/** The facts of `.input {Code}`. */
export type InputFacts<Code extends string> =
  OperandOf<Tidy<Code>> extends `$${infer Name}`
    ? PlaceholderFacts<Code> | AnnotatedBy<Name, AnnotationOf<Tidy<Code>>>
    : Unreadable;

type AnnotatedBy<Name, After extends Annotation> = After["callee"] extends ""
  ? never
  : Annotated<Name, After["takes"]>;

/** The facts of `.local $Name = {Code}`. */
export type LocalFacts<Name, Code extends string> =
  | ExpressionFacts<Tidy<Code>>
  | Local<
      Name,
      OperandOf<Tidy<Code>> extends `$${infer Operand}` ? Operand : never,
      AnnotationOf<Tidy<Code>>["callee"] extends "" ? true : false
    >;
