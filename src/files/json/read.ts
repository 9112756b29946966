import { createScanner } from "jsonc-parser";
import type { Path } from "../../ast/entries.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import { duplicateKey, FileFault, tooDeep } from "../fault.ts";
import type { Leaf } from "../types.ts";

/** The values of jsonc-parser's `SyntaxKind`, which is a const enum. */
const [
  OPEN_BRACE,
  CLOSE_BRACE,
  OPEN_BRACKET,
  CLOSE_BRACKET,
  COMMA,
  COLON,
  NULL,
  TRUE,
  FALSE,
  STRING,
  NUMBER,
] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
const END = 17;

/** By jsonc-parser's `ScanError`. */
const SCAN_ERRORS = [
  "",
  "This comment is never closed.",
  "This string is not closed on its line. Write a line break as \\n.",
  "This number is not complete.",
  "This string has a \\u that four hex digits do not follow.",
  "This string has an escape that JSON lacks. Write a backslash as \\\\.",
  "This string holds a control character. Write a tab as \\t.",
];

/** Walks the scanner's tokens itself, which is twice as fast as the library's visitor and stops at the first fault. */
export function readJson(text: string, _locale: string, report: (fault: FileFault) => void): Leaf[] {
  const scanner = createScanner(text, true);
  const leaves: Leaf[] = [];
  let token = 0;
  const next = (): void => {
    token = scanner.scan();
    const error: number = scanner.getTokenError();
    if (error) throw new FileFault(SCAN_ERRORS[error] as string, scanner.getTokenOffset());
  };
  const expected = (what: string): FileFault => {
    const start = scanner.getTokenOffset();
    const found =
      token === END
        ? "the file ends"
        : `found ${text.slice(start, start + Math.min(scanner.getTokenLength(), 30))}`;
    return new FileFault(`Expected ${what}, but ${found}.`, start);
  };

  const readContainer = (path: Path): void => {
    if (path.length >= MAX_NESTING) throw tooDeep(scanner.getTokenOffset());
    const isList = token === OPEN_BRACKET;
    const close = isList ? CLOSE_BRACKET : CLOSE_BRACE;
    // A key that stands twice for messages shows as one id twice. Those of other values are looked for here.
    let others: Set<string | number> | undefined;
    next();
    for (let index = 0; token !== close; index++) {
      const keyStart = scanner.getTokenOffset();
      let key: string | number = index;
      if (!isList) {
        if (token !== STRING) throw expected("a key in double quotes");
        key = scanner.getTokenValue();
        next();
        if (token !== COLON) throw expected('":"');
        next();
      }
      if (token !== STRING) {
        others ??= new Set();
        if (others.size === others.add(key).size) report(duplicateKey(`${key}`, keyStart));
      }
      const own = path.length === 0 ? [key] : path.length === 1 ? [path[0] as string, key] : [...path, key];
      if (token === OPEN_BRACE || token === OPEN_BRACKET) readContainer(own);
      else
        leaves.push({
          path: own,
          value: readScalar(),
          keyStart,
          start: scanner.getTokenOffset(),
          end: scanner.getPosition(),
          escapes: "all",
        });
      next();
      if (token === COMMA) next();
      else if (token !== close) throw expected(`"," or "${isList ? "]" : "}"}"`);
    }
  };
  const readScalar = (): Leaf["value"] => {
    if (token === STRING) return scanner.getTokenValue();
    if (token === NUMBER) return Number(scanner.getTokenValue());
    if (token === NULL) return null;
    if (token === TRUE || token === FALSE) return token === TRUE;
    throw expected("a value");
  };

  next();
  if (token === END) return leaves;
  if (token !== OPEN_BRACE) throw expected('"{" to begin the messages');
  readContainer([]);
  next();
  if (token !== END) throw expected("the end of the file");
  return leaves;
}
