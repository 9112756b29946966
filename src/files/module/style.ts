import { indentAt } from "../splice.ts";
import type { Member, Value } from "../tree/edits.ts";
import { commaAfter, type FlowStyle } from "../tree/flow.ts";
import { isQuote, writeString } from "./strings.ts";

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** Learns from an object how its module writes strings, keys, indentation and commas. */
export function styleOf(text: string, root: Value | undefined, newline: string): FlowStyle {
  const members = root ? membersBelow(root) : [];
  const [first] = root?.members ?? [];
  const last = root?.members?.at(-1);
  const quote = commonest(members.map(({ value }) => text[value.start]).filter(isPlainQuote)) ?? '"';
  const named = members.filter(({ key }) => typeof key === "string");
  const keyQuote = commonest(named.map(({ start }) => text[start]).filter(isPlainQuote));
  const words = named.filter(({ key }) => isIdentifier(`${key}`));
  const quotedWords = words.filter(({ start }) => isQuote(text[start]));
  const quotesAllKeys = words.length > 0 ? quotedWords.length > words.length / 2 : keyQuote !== undefined;
  const colon = first ? text.slice(first.keyEnd, first.value.start) : "";
  return {
    newline,
    unit: (first && indentAt(text, first.start)) || "  ",
    colon: /^ ?: ?$/.test(colon) ? colon : ": ",
    hasTrailingComma: !last || commaAfter(text, last) !== undefined,
    quote: (value) => writeString(value, quote, newline),
    writeKey(key) {
      const quoted = writeString(key, keyQuote ?? quote, newline);
      // Any other spelling of this key sets the object's prototype.
      if (key === "__proto__") return `[${quoted}]`;
      return isIdentifier(key) && !quotesAllKeys ? key : quoted;
    },
  };
}

const isPlainQuote = (char: string | undefined): char is string => char === '"' || char === "'";

function membersBelow({ members = [] }: Value): Member[] {
  return members.flatMap((member) => [member, ...membersBelow(member.value)]);
}

function commonest(quotes: string[]): string | undefined {
  if (quotes.length === 0) return undefined;
  return quotes.filter((quote) => quote === "'").length > quotes.length / 2 ? "'" : '"';
}
