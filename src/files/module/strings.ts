/** How JavaScript spells a string. */
import { unicodeEscape } from "../../serialize/unicode-escape.ts";
import type { Leaf } from "../types.ts";

const QUOTES = ['"', "'", "`"];

export const isQuote = (char: string | undefined): char is string => QUOTES.includes(char ?? "");

/** These would end or hide an inline `<script>`, and older parsers take the last two for line breaks. */
const UNSAFE_IN_PAGES = /<(?=\/script|!--)|[\u2028\u2029]/gi;

/** @param newline A template keeps its line breaks, and spells them so. */
export function writeString(value: string, quote: string, newline: string): string {
  const body = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|['`]|\$\{/g, (found) => {
      if (found === '\\"') return quote === '"' ? found : '"';
      if (quote === "`" && found === "\\n") return newline;
      return found === quote || (quote === "`" && found === "${") ? `\\${found}` : found;
    });
  return quote + body.replace(UNSAFE_IN_PAGES, unicodeEscape) + quote;
}

const ESCAPE =
  /\\(?:u\{(?<point>[\da-f]+)\}|u[\da-f]{4}|x[\da-f]{2}|(?<lineBreak>\r\n?|[\n\u2028\u2029])|.)|\r\n/iy;
/** From a closing quote to past the next opening one. */
const JOINT = /["'`]\s*\+\s*["'`]/y;

/** Where in the file a character of a string's value stands. */
export function offsetInString(
  text: string,
  { start, end }: Pick<Leaf, "start" | "end">,
  index: number,
): number {
  let quote = text[start];
  let at = start + 1;
  for (let done = 0; at < end - 1; ) {
    JOINT.lastIndex = at;
    if (text[at] === quote && JOINT.test(text)) {
      at = JOINT.lastIndex;
      quote = text[at - 1];
      continue;
    }
    ESCAPE.lastIndex = at;
    const found = ESCAPE.exec(text);
    const { point = "0", lineBreak } = found?.groups ?? {};
    if (!lineBreak) done += Number.parseInt(point, 16) > 0xffff ? 2 : 1;
    if (done > index) break;
    at += found?.[0].length ?? 1;
  }
  return at;
}
