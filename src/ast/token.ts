import type { Range } from "./nodes.ts";

export type TokenType =
  | "text"
  | "punctuation"
  | "keyword"
  | "variable"
  | "function"
  | "option"
  | "literal"
  | "key"
  | "markup"
  | "attribute"
  | "error";

/** A stretch of a message's source, and what it is. */
export interface Token {
  type: TokenType;
  range: Range;
}

/** Takes the stretches that a parser knows, in any order. They may nest, and then the inner one counts. */
export type TokenHandler = (type: TokenType, range: Range) => void;
