/** Reads the words between a placeholder's braces. */
import type { OperandTypes } from "../../ast/inputs.ts";
import type { REFERENCE } from "../../ast/references.ts";
import type { Annotated, Derived, Local, Option, Reference, Use } from "./facts.ts";
import type { Containing, Unreadable, Words } from "./text.ts";

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type CharactersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;
type Punctuation = CharactersOf<"!\"#$%&'()*,/:;<=>?@[\\]^`{|}~">;

/** The name in `$name`. Any other word has none. */
export type NameOf<Word> = Word extends `$${infer Name}`
  ? Name extends "" | `${Digit | "-" | "."}${string}` | Containing<Punctuation>
    ? never
    : Name
  : never;

/** The value of a literal, quoted or not. Any other word has none. */
export type LiteralOf<Word> = Word extends `|${infer Value}|`
  ? Value
  : Word extends Containing<Punctuation>
    ? never
    : Word;

/** Whether a word is a variable or a literal. */
type IsValue<Word> = [NameOf<Word> | LiteralOf<Word>] extends [never] ? false : true;

/** The use of a word that is a variable. A literal is no use. */
type UseOf<Word, As> = [NameOf<Word>] extends [never] ? never : Use<NameOf<Word>, As>;

/** Reads `name = value` pairs, and passes over attributes. */
type ReadOptions<List, Found = never> = List extends []
  ? Found
  : List extends [infer Name, "=", infer Value, ...infer Rest]
    ? IsValue<Value> extends true
      ? ReadOptions<Rest, Name extends `@${string}` ? Found : Found | Option<Name, Value>>
      : Unreadable
    : List extends [`@${string}`, ...infer Rest]
      ? ReadOptions<Rest, Found>
      : Unreadable;

/** An expression's parts. `""` stands for an operand or a function that it lacks. */
type Expression<Operand, Callee, Options> = { operand: Operand; callee: Callee; options: Options };

/** Tells the operand, the function and the options apart. */
type ReadExpression<List> = List extends [`:${infer Callee}`, ...infer Rest]
  ? Expression<"", Callee, ReadOptions<Rest>>
  : List extends [infer Operand, ...infer Rest]
    ? IsValue<Operand> extends false
      ? Unreadable
      : Rest extends [`:${infer Callee}`, ...infer Options]
        ? Expression<Operand, Callee, ReadOptions<Options>>
        : Expression<Operand, "", [ReadOptions<Rest>] extends [never] ? never : Unreadable>
    : Unreadable;

/** What a function takes. An amount whose currency or unit is an option is a plain number. */
type OperandKind<Callee, Options> = Callee extends keyof OperandTypes
  ? [Extract<Options, Option<Callee & ("currency" | "unit")>>] extends [never]
    ? OperandTypes[Callee]
    : "number"
  : "unknown";

type NumericOption = `${string}Digits` | "add" | "subtract" | "roundingIncrement";

/** The variables in options. Only a function gives the names in `Numeric` their meaning. */
type OptionUses<Options, Numeric = never> =
  Options extends Option<infer Name, infer Value>
    ? UseOf<Value, Name extends Numeric ? "number" : "unknown">
    : Unreadable;

/** Nothing is known of the message that a variable names. */
type ReferenceFacts<Operand, Options> = Operand extends `$${string}`
  ? Unreadable
  : Reference<LiteralOf<Operand>, Options> | OptionUses<Options>;

/** All that an expression reads. */
type ExpressionFacts<Read> =
  Read extends Expression<infer Operand, infer Callee, infer Options>
    ? Callee extends typeof REFERENCE
      ? ReferenceFacts<Operand, Options>
      : UseOf<Operand, OperandKind<Callee, Options>> | OptionUses<Options, NumericOption>
    : Unreadable;

/** Markup reads only the variables in its options. */
type MarkupFacts<Code extends string> =
  Words<Code extends `${infer Open}/` ? Open : Code> extends [string, ...infer Options]
    ? OptionUses<ReadOptions<Options>>
    : Unreadable;

/** The facts of an expression or of markup in a pattern. */
export type PlaceholderFacts<Code extends string> =
  Words<Code> extends [`${"#" | "/"}${string}`, ...string[]]
    ? MarkupFacts<Code>
    : ExpressionFacts<ReadExpression<Words<Code>>>;

/** The facts of `.input {Code}`. */
export type InputFacts<Code extends string, Read = ReadExpression<Words<Code>>> =
  Read extends Expression<`$${infer Name}`, infer Callee, infer Options>
    ? ExpressionFacts<Read> | (Callee extends "" ? never : Annotated<Name, OperandKind<Callee, Options>>)
    : Unreadable;

/** The facts of `.local $Name = {Code}`. */
export type LocalFacts<Name, Code extends string, Read = ReadExpression<Words<Code>>> =
  | Local<Name>
  | ExpressionFacts<Read>
  | (Read extends Expression<`$${infer Operand}`, infer Callee, unknown>
      ? Derived<Operand, Name, Callee extends "" ? true : false>
      : never);
