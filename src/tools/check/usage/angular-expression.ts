/**
 * Makes JavaScript of an expression in an Angular template, with each character in its place. A pipe is already an
 * operator there. Its arguments get `^` for their colons, which Angular does not have.
 */

const TOKEN =
  /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`|[\p{L}\p{N}_$]+|\?\?|\?\.(?!\d)|\|\||\S/gsu;

/** Words of JavaScript that are only names here. */
const RESERVED =
  /^(?:as|await|case|class|const|default|delete|do|else|enum|export|for|function|if|import|let|new|return|satisfies|super|switch|var|while|with|yield)$/;
const WORD_OPERATORS = ["typeof", "void", "in", "instanceof"];

/** What is open within one pair of brackets. */
interface Level {
  /** The `?` that still wait for their colons. */
  conditions: number;
  /** How many did at the last pipe. */
  atPipe?: number;
}

/** The clauses of `*ngFor="let a of b; trackBy: c"` and `@if (a; as b)` become a list of expressions. */
export function toJavaScript(expression: string): string {
  const characters = expression.split("");
  const levels: Level[] = [{ conditions: 0 }];
  let [previous, afterOperand, separator] = ["", false, -1];
  for (const { 0: token, index } of expression.matchAll(TOKEN)) {
    const level = levels.at(-1) as Level;
    const isWord = /^[\p{L}\p{N}_$'"`]/u.test(token) && !WORD_OPERATORS.includes(token);
    const endsClause =
      token === ":" && levels.length === 1 && level.conditions === 0 && level.atPipe === undefined;
    if (token === ";" || endsClause || (token === "," && levels.length === 1)) {
      // It becomes a comma only if something stands on both sides.
      characters[index] = " ";
      if (afterOperand) separator = index;
      [levels[levels.length - 1], afterOperand] = [{ conditions: 0 }, false];
      continue;
    }
    if (afterOperand && (isWord || token === "{") && /\s/.test(characters[index - 1] ?? ""))
      separator = index - 1;
    if (separator >= 0) [characters[separator], level.atPipe, separator] = [",", undefined, -1];

    if (RESERVED.test(token) && !previous.endsWith(".")) characters[index] = "_";
    else if ("([{".includes(token)) levels.push({ conditions: 0 });
    else if (")]}".includes(token) && levels.length > 1) levels.pop();
    else if (token === "?") level.conditions++;
    else if (token === "|") level.atPipe = level.conditions;
    else if (token === ",") level.atPipe = undefined;
    else if (token === ":" && level.atPipe === level.conditions) characters[index] = "^";
    else if (token === ":" && level.conditions > 0) level.conditions--;
    afterOperand = isWord || ")]}".includes(token) || (token === "!" && afterOperand);
    previous = token;
  }
  return characters.join("");
}
