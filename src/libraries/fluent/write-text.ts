/** Fluent has no escapes in text. What it would read as syntax or drop goes into a string literal. */
import { isNumberLiteral } from "./names.ts";

/** `@fluent/bundle` ends a text at a carriage return, and looks for entries after these separators. */
const INVISIBLE = /[\p{Cc}\u2028\u2029]/gu;

export function writeString(value: string): string {
  const escaped = value
    .replace(/["\\]/g, "\\$&")
    .replace(INVISIBLE, (char) => `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
  return `"${escaped}"`;
}

export const writeLiteral = (value: string): string => (isNumberLiteral(value) ? value : writeString(value));

export const placeable = (expression: string): string => `{ ${expression} }`;

const quote = (text: string): string => placeable(writeString(text));

/** Where a text stands in its pattern. */
interface Surroundings {
  isFirst: boolean;
  isLast: boolean;
  /** Whether the pattern begins on a line of its own. */
  isBlock: boolean;
  /** Whether something in it would be read as a tag. */
  hidesTags: boolean;
}

export function writeText(text: string, { isFirst, isLast, isBlock, hidesTags }: Surroundings): string {
  const start = isFirst ? text.length - text.trimStart().length : 0;
  const end = isLast ? Math.max(start, text.trimEnd().length) : text.length;
  const special = hidesTags ? /[{}\r\u2028\u2029<]+/g : /[{}\r\u2028\u2029]+/g;
  const lines = text.slice(start, end).split("\n");
  const written = lines.map((line, index) => {
    const beginsLine = index > 0 || (isFirst && isBlock && start === 0);
    const head = beginsLine ? syntaxAtStartOf(line, index < lines.length - 1) : "";
    return (head && quote(head)) + line.slice(head.length).replace(special, quote);
  });
  const [before, after] = [text.slice(0, start), text.slice(end)].map((blank) => blank && quote(blank));
  return before + written.join("\n") + after;
}

/** Spaces are kept as indentation, unless they are all of a line. Other white space ends a message in `@fluent/bundle`. */
function syntaxAtStartOf(line: string, isWhole: boolean): string {
  if (isWhole && line.trim() === "") return line;
  return /^ *(?:[[*.]|[^\S ]\s*)/.exec(line)?.[0] ?? "";
}

export function indent(text: string, by: string): string {
  return text.replace(/\n(?!\n)/g, `\n${by}`);
}
