/** The specification's character classes for names, as sources for regular expressions with the `u` flag. */

const NOT_IN_NAMES = String.raw`\0-*,/:-@[-^\x60{-\xa0\p{White_Space}\p{Bidi_Control}\p{Cs}\p{Noncharacter_Code_Point}`;

const NAME_CHAR = `[^${NOT_IN_NAMES}]`;
const NAME = `(?![-.0-9])${NAME_CHAR}+`;
export const BIDI = String.raw`\u061c\u200e\u200f\u2066-\u2069`;

/** Compiles on first use: the Unicode properties take time that an ASCII-only program need not spend. */
function matcher(ascii: RegExp, source: string): (text: string) => boolean {
  let full: RegExp | undefined;
  return (text) => {
    if (ascii.test(text)) return true;
    full ??= new RegExp(`^${source}$`, "u");
    return full.test(text);
  };
}

export const isName = matcher(/^[A-Za-z_][\w.-]*$/, NAME);
export const isIdentifier = matcher(/^[A-Za-z_][\w.-]*$/, `(?:${NAME}:)?${NAME}`);
export const isUnquotedLiteral = matcher(/^[\w.-]+$/, `${NAME_CHAR}+`);

/** The wish, or the wish with a number, so that it is not yet taken. It is taken afterwards. */
export function freshName(taken: Set<string>, wish: string): string {
  let name = wish;
  for (let count = 2; taken.has(name) || taken.has(name.normalize()); count++) name = `${wish}${count}`;
  taken.add(name.normalize());
  return name;
}
