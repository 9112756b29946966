import type { IToken, TokenType } from "chevrotain";
import { ID_SAFE } from "./escapes.ts";
import * as T from "./grammar.ts";

/** A line with the indented lines that continue it. An error ends with it. */
interface LogicalLine {
  start: number;
  end: number;
  /** Whether an empty line stands before it. Comments and metadata do not reach across one. */
  isApart: boolean;
  tokens: IToken[];
}

const ID_PART = new RegExp(
  String.raw`(?:[${ID_SAFE}-]|\\(?:\r?\n[ \t]+|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{6}|[nrt]|[^\w\r\n]|_))+`,
  "uy",
);
const UNPAIRED_BACKSLASH = /(?<!\\)\\(?:\\\\)*$/;
const SIGNS = new Map([
  ["[", T.OpenBracket],
  ["]", T.CloseBracket],
  [".", T.Dot],
  ["=", T.Equals],
  ["@", T.At],
]);

export function* scanLines(text: string): Generator<LogicalLine> {
  let current: Omit<LogicalLine, "tokens"> | undefined;
  let isApart = false;
  // Only a value goes on over lines. A line of white space alone can be inside one, and an empty line ends it.
  let canContinue = false;
  let endsInBackslash = false;
  for (const { 0: line, index } of text.matchAll(/(?<=^|\n)[^\n]*?(?=\r?\n|$)/g)) {
    const end = index + line.length;
    if (/^[ \t]*$/.test(line)) {
      canContinue &&= line !== "";
      // After a backslash, the break and this line's white space are one escape.
      if (current && canContinue && endsInBackslash) current.end = end;
      else isApart = true;
      endsInBackslash = false;
      continue;
    }
    if (current && canContinue && /^[ \t]/.test(line)) current.end = end;
    else {
      if (current) yield { ...current, tokens: scanLine(text, current) };
      current = { start: index, end, isApart };
      canContinue = !/^(#|---|\[.*\][ \t]*$)/.test(line);
    }
    isApart = false;
    endsInBackslash = UNPAIRED_BACKSLASH.test(line);
  }
  if (current) yield { ...current, tokens: scanLine(text, current) };
}

function scanLine(text: string, { start, end }: { start: number; end: number }): IToken[] {
  const tokens: IToken[] = [];
  let at = start;
  const push = (tokenType: TokenType, to: number): void => {
    tokens.push({
      tokenType,
      tokenTypeIdx: tokenType.tokenTypeIdx as number,
      image: text.slice(at, to),
      startOffset: at,
    });
    at = to;
  };
  const skip = (spaces: string): void => {
    while (at < end && spaces.includes(text[at] as string)) at++;
  };

  if (text[at] === "#") push(T.Comment, end);
  else if (text.startsWith("---", at)) push(T.Frontmatter, at + 3);
  else if (text[at] === " " || text[at] === "\t") push(T.Invalid, end);
  for (skip(" \t"); at < end; skip(" \t")) {
    const sign = SIGNS.get(text[at] as string);
    ID_PART.lastIndex = at;
    if (sign) push(sign, at + 1);
    else if (ID_PART.test(text)) push(T.IdPart, Math.min(ID_PART.lastIndex, end));
    else push(T.Invalid, end);
    if (
      sign === T.Equals ||
      (tokens.length === 2 && tokens[0]?.tokenType === T.At && /[ \t\r\n]/.test(text[at] ?? ""))
    ) {
      skip(" \t");
      // A value may begin on the line after its id.
      if (text[at] === "\r" && at < end) at++;
      if (text[at] === "\n" && at < end) at++;
      skip(" \t");
      push(T.Value, end);
    }
  }
  return tokens;
}
