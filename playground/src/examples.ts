/** A course in MF2. Each example adds one idea. */
import { BLANK, type State } from "./state.ts";

export interface Example {
  title: string;
  lesson: string;
  state: State;
}

const lines = (...source: string[]): string => source.join("\n");

function stateOf(source: string, args: Record<string, string>, more?: Partial<State>): State {
  return { ...BLANK, source, args: new Map(Object.entries(args)), ...more };
}

const PLURAL: Example = {
  title: "Plural",
  lesson:
    ".match picks a variant, and * takes all other numbers. Choose Polish to see which forms it would need.",
  state: stateOf(
    lines(
      ".input {$count :integer}",
      ".match $count",
      "0   {{Your inbox is empty.}}",
      "one {{You have {#b}one{/b} new message.}}",
      "*   {{You have {#b}{$count}{/b} new messages.}}",
    ),
    { count: "3" },
  ),
};

export const FIRST_SHOWN = PLURAL;

export const EXAMPLES: Example[] = [
  {
    title: "Variable",
    lesson: "A placeholder stands in braces. A name with $ is a variable, which your code passes.",
    state: stateOf("Hello, {$name}!", { name: "Ada" }),
  },
  {
    title: "Functions",
    lesson:
      "A function such as :date formats a value for the locale. Type a space after its name to see its options.",
    state: stateOf("{$total :currency currency=EUR} is due on {$day :date length=long}.", {
      total: "1234.5",
    }),
  },
  {
    title: "Markup",
    lesson: "{#name} and {/name} mark a stretch of text. Your app decides what each name becomes.",
    state: stateOf("Read the {#link}guide{/link} {#b}before{/b} you start.", {}),
  },
  PLURAL,
  {
    title: "Two selectors",
    lesson:
      "With two selectors, each variant has two keys. Every variant is a whole sentence, so it can be translated.",
    state: stateOf(
      lines(
        ".input {$pronoun :string}",
        ".input {$n :integer}",
        ".match $pronoun $n",
        "she one {{{$name} shared her photo.}}",
        "she *   {{{$name} shared her {$n} photos.}}",
        "he  one {{{$name} shared his photo.}}",
        "he  *   {{{$name} shared his {$n} photos.}}",
        "*   one {{{$name} shared their photo.}}",
        "*   *   {{{$name} shared their {$n} photos.}}",
      ),
      { pronoun: "she", n: "2", name: "Ada" },
    ),
  },
  {
    title: "Right to left",
    lesson: "Each value is isolated, so a Latin name cannot upset the order of a Hebrew sentence.",
    state: stateOf(
      "שלום {$name}, יש לך {$n :integer} הודעות.",
      { name: "Ada (admin)", n: "12" },
      { locale: "he" },
    ),
  },
  {
    title: "ICU",
    lesson: "Other syntaxes are read into the same tree. Open “Other syntaxes” to see this one as MF2.",
    state: stateOf(
      "{count, plural, one {# file} other {# files}} in <b>{folder}</b>",
      { folder: "Drafts" },
      { syntax: "icu" },
    ),
  },
];
