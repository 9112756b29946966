/** Cuts the type of a string literal into pieces. Nothing here knows what a piece means. */

/**
 * A loop in a type that takes 1,000 turns is a compiler error. So each loop counts its turns in a list, and gives
 * up well before that.
 */
export type Turns = readonly unknown[];
export type Exhausted = { length: 300 };
export type Next<Taken extends Turns> = [...Taken, 0];

/** What a step gives for a source that is broken, too long, or no literal. */
export type Unreadable = "unreadable";

/** Any text with `Part` in it. */
export type Containing<Part extends string> = `${string}${Part}${string}`;

/** False for `string`, and for a template with a hole in it. */
export type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, 0> ? false : true;

type Whitespace = " " | "\n" | "\t" | "\r" | "\u3000";
type BidiMark = "\u061c" | "\u200e" | "\u200f" | "\u2066" | "\u2067" | "\u2068" | "\u2069";
type Space = Whitespace | BidiMark;

/** Replaces each `From`. Too many of them give a plain `string`. */
type Replace<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = "",
  Taken extends Turns = [],
> = Taken extends Exhausted
  ? string
  : Text extends `${infer Before}${From}${infer After}`
    ? Replace<After, From, To, `${Done}${Before}${To}`, Next<Taken>>
    : string extends Text
      ? string
      : `${Done}${Text}`;

/** Replaces each of a list of texts, in the list's order. */
type ReplaceEach<Text extends string, List, To extends string> = List extends [
  infer From extends string,
  ...infer Rest,
]
  ? ReplaceEach<Replace<Text, From, To>, Rest, To>
  : Text;

/** Hides the escapes, so that each brace and bar that is left is syntax. */
export type HideEscapes<Source extends string> =
  Source extends Containing<"\\"> ? ReplaceEach<Source, ["\\\\", "\\{", "\\|", "\\}"], "?"> : Source;

/** Text that needs more than its line ends replaced. */
type WithRareSpace = Containing<"\t" | "\r" | "\u3000"> | Containing<BidiMark>;

/** Makes all whitespace spaces, and drops the bidi marks that may stand around a name. */
export type PlainSpaces<Text extends string> = Text extends WithRareSpace
  ? ReplaceEach<
      ReplaceEach<Text, ["\n", "\t", "\r", "\u3000"], " ">,
      ["\u061c", "\u200e", "\u200f", "\u2066", "\u2067", "\u2068", "\u2069"],
      ""
    >
  : Text extends Containing<"\n">
    ? Replace<Text, "\n", " ">
    : Text;

/** Drops the whitespace at the start, or as much of it as the turns allow. */
export type TrimStart<
  Text extends string,
  Taken extends Turns = [],
> = Text extends `${infer First}${infer Rest}`
  ? First extends Space
    ? Taken extends Exhausted
      ? string
      : TrimStart<Rest, Next<Taken>>
    : Text
  : Text;

/** Splits at whitespace. `=` is a word of its own. */
export type Words<Text extends string> = Split<
  PlainSpaces<Text extends Containing<"="> ? Replace<Text, "=", " = "> : Text>
>;

type Split<
  Text extends string,
  Found extends string[] = [],
  Taken extends Turns = [],
> = Taken extends Exhausted
  ? Unreadable
  : Text extends `${infer Word} ${infer Rest}`
    ? Split<Rest, Word extends "" ? Found : [...Found, Word], Next<Taken>>
    : string extends Text
      ? Unreadable
      : Text extends ""
        ? Found
        : [...Found, Text];

/** Keeps a quoted literal one word. */
type OneWord<Quoted extends string> =
  Quoted extends Containing<Whitespace | "="> ? ReplaceEach<PlainSpaces<Quoted>, [" ", "="], "?"> : Quoted;

/** Code, as opposed to text, and what follows it. */
export type Cut<Code extends string, Rest extends string> = { code: Code; rest: Rest };

/** Cuts at the first `Brace` that is in no quoted literal. */
export type CutAt<
  Brace extends "{" | "}",
  Text extends string,
  Code extends string = "",
  Taken extends Turns = [],
> = Taken extends Exhausted
  ? Unreadable
  : Text extends `${infer Before}${Brace}${infer Rest}`
    ? Before extends Containing<"|">
      ? Text extends `${infer Unquoted}|${infer Quoted}|${infer After}`
        ? string extends OneWord<Quoted>
          ? Unreadable
          : CutAt<Brace, After, `${Code}${Unquoted}|${OneWord<Quoted>}|`, Next<Taken>>
        : Unreadable
      : Cut<`${Code}${Before}`, Rest>
    : Unreadable;
