/** The names in a message. They are found by its tokens, which a broken message has too. */
import type { Range } from "../../../ast/nodes.ts";
import { literalIdOf } from "../../../ast/references.ts";
import type { Token } from "../../../ast/token.ts";
import { referencesOf } from "../../../meaning/references/find.ts";
import { parseMessage } from "../../../parser/parse.ts";
import { tokenize } from "../../../parser/tokenize.ts";
import type { MessageOptions } from "../types.ts";

export interface Name {
  name: string;
  range: Range;
}

export interface Variable extends Name {
  /** Set where it is being declared. */
  keyword?: ".input" | ".local";
}

/** A cursor at either end of a range counts as in it. */
export const touches = ([start, end]: Range, offset: number): boolean => start <= offset && offset <= end;

/** Each place where a variable is written. The range leaves out a `$`. */
export function variablesIn(source: string, options: MessageOptions): Variable[] {
  const tokens = tokenize(source, options).filter(({ type }) => type !== "punctuation");
  return tokens.flatMap(({ type, range: [from, end] }, index): Variable[] => {
    const start = source[from] === "$" ? from + 1 : from;
    if (type !== "variable" || start === end) return [];
    const name = source.slice(start, end).normalize();
    return [{ name, range: [start, end], keyword: declaringWord(source, tokens[index - 1]) }];
  });
}

function declaringWord(source: string, token: Token | undefined): Variable["keyword"] {
  const word = token?.type === "keyword" ? source.slice(...token.range) : undefined;
  return word === ".input" || word === ".local" ? word : undefined;
}

export function variableAt(source: string, offset: number, options: MessageOptions): Variable | undefined {
  return variablesIn(source, options).find(
    ({ range }) => touches(range, offset) || (source[offset] === "$" && range[0] === offset + 1),
  );
}

/** Where the variable at an offset is declared. */
export function declarationInMessage(
  source: string,
  offset: number,
  options: MessageOptions = {},
): Variable | undefined {
  const wanted = variableAt(source, offset, options)?.name;
  return variablesIn(source, options).find(({ name, keyword }) => keyword && name === wanted);
}

/** The ids that its references name. */
export function idsIn(source: string, options: MessageOptions): Name[] {
  return referencesOf(parseMessage(source, { ...options, ranges: true })).flatMap((reference) => {
    const [name, range] = [literalIdOf(reference), reference.arg?.range ?? reference.range];
    return name !== undefined && range ? { name, range } : [];
  });
}
