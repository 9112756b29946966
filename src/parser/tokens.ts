import { createToken, type IToken, type TokenType } from "chevrotain";

/** A token's `image` is its value: a name without its sigil, or text with its escapes resolved. */
export interface Token extends IToken {
  end: number;
  /** Whether the production `s` stands before it. White space makes no tokens. */
  spaced: boolean;
}

/** The label is what a diagnostic calls the token when it is missing. */
const token = (name: string, label = name): TokenType => createToken({ name, label });

export const Text = token("text");
// A "{" takes its type from the token after it, so that one token of lookahead decides every choice.
export const OpenVariable = token("open-variable", "a variable in braces, such as {$name}");
export const OpenLiteral = token("open-literal");
export const OpenFunction = token("open-function");
export const OpenMarkup = token("open-markup");
/** A "{" before something that begins no placeholder. No rule takes it. */
export const Open = token("open");
/** All of `{$name}`, by far the commonest placeholder. As one token it passes through one rule, not five. */
export const BareVariable = token("bare-variable");
export const Close = token("close", '"}" to end the placeholder');
export const StandaloneClose = token("standalone-close");
export const QuotedOpen = token("quoted-open", '"{{" to begin the text');
export const QuotedClose = token("quoted-close", '"}}" to end the text');
export const Variable = token("variable-name", "a variable such as $name");
export const FunctionName = token("function-name");
export const MarkupOpen = token("markup-open");
export const MarkupClose = token("markup-close");
export const AttributeName = token("attribute-name");
export const Identifier = token("identifier");
export const Equals = token("equals", '"="');
export const LiteralValue = token("literal-value", "a value such as 1 or |some text|");
export const Star = token("star");
export const Input = token("input");
export const Local = token("local");
export const Match = token("match");
/** What begins no token. No rule takes it. */
export const Invalid = token("invalid");

export const TOKENS = [
  Text,
  OpenVariable,
  OpenLiteral,
  OpenFunction,
  OpenMarkup,
  Open,
  BareVariable,
  Close,
  StandaloneClose,
  QuotedOpen,
  QuotedClose,
  Variable,
  FunctionName,
  MarkupOpen,
  MarkupClose,
  AttributeName,
  Identifier,
  Equals,
  LiteralValue,
  Star,
  Input,
  Local,
  Match,
  Invalid,
];
