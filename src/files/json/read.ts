import { createScanner, visit } from "jsonc-parser";
import type { Path } from "../../ast/entries.ts";
import { MAX_NESTING } from "../../ast/limits.ts";
import { FileFault, tooDeep } from "../fault.ts";
import type { TreeContents } from "../tree/records.ts";
import { faultsOfRepeats, type Repeat } from "../tree/repeats.ts";
import { type Comment, EMPTY_LIST, EMPTY_MAP, type Leaf, type Scalar } from "../types.ts";

// The values of jsonc-parser's `SyntaxKind`, which is a const enum and so cannot be imported.
const OPEN_BRACE = 1;
const CLOSE_BRACE = 2;
const OPEN_BRACKET = 3;
const CLOSE_BRACKET = 4;
const COMMA = 5;
const COLON = 6;
const NULL = 7;
const TRUE = 8;
const FALSE = 9;
const STRING = 10;
const NUMBER = 11;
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

/** A key and a string with no escapes, and the comma up to the next key. Nearly all of a catalog is such members. */
const PLAIN_MEMBER = /"([ !#-[\]-\uffff]*)"(: ?)"([ !#-[\]-\uffff]*)",[ \t\r\n]*(?=")/y;

/** Adds the leaves of the plain members that begin at an offset, and gives the offset after them. */
function readPlainMembers(text: string, offset: number, path: Path, leaves: Leaf[]): number {
  let keyStart = offset;
  PLAIN_MEMBER.lastIndex = offset;
  for (let match = PLAIN_MEMBER.exec(text); match; match = PLAIN_MEMBER.exec(text)) {
    const [key, colon, value] = [match[1], match[2], match[3]] as [string, string, string];
    const keyEnd = keyStart + key.length + '""'.length;
    const start = keyEnd + colon.length;
    leaves.push({
      path: childPath(path, key),
      value,
      keyStart,
      keyEnd,
      start,
      end: start + value.length + '""'.length,
    });
    keyStart = PLAIN_MEMBER.lastIndex;
  }
  return keyStart;
}

/** Walks the scanner's tokens itself, which is twice as fast as the library's visitor and stops at the first fault. */
export function readJson(text: string): TreeContents {
  const scanner = createScanner(text, true);
  const leaves: Leaf[] = [];
  const repeats: Repeat[] = [];
  const topKeys: TreeContents["topKeys"] = new Map();
  let token = 0;
  const next = (): number => {
    token = scanner.scan();
    const error: number = scanner.getTokenError();
    if (error) throw new FileFault(SCAN_ERRORS[error] as string, scanner.getTokenOffset());
    return token;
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
    const firstLeaf = leaves.length;
    // A key that stands twice for messages shows as one id twice. So keys are noted only once another value comes.
    let holdsString: Map<string | number | undefined, boolean> | undefined;
    next();
    for (let index = 0; token !== close; index++) {
      if (token === STRING && !isList && !holdsString) {
        scanner.setPosition(readPlainMembers(text, scanner.getTokenOffset(), path, leaves));
        next();
      }
      const keyStart = scanner.getTokenOffset();
      let keyEnd = keyStart;
      let key: string | number = index;
      if (!isList) {
        if (token !== STRING) throw expected("a key in double quotes");
        key = scanner.getTokenValue();
        keyEnd = scanner.getPosition();
        if (next() !== COLON) throw expected('":"');
        next();
      }
      const isString = token === STRING;
      if (!isString && !isList)
        holdsString ??= new Map(leaves.slice(firstLeaf).map(({ path }) => [path.at(-1), true]));
      if (holdsString?.has(key) && !(isString && holdsString.get(key)))
        repeats.push({ path: childPath(path, key), keyStart });
      holdsString?.set(key, isString);
      const own = childPath(path, key);
      const start = scanner.getTokenOffset();
      const value = readValue(own);
      if (value !== undefined)
        leaves.push({ path: own, value, keyStart, keyEnd, start, end: scanner.getPosition() });
      else if (path.length === 0) topKeys.set(`${key}`, { keyStart, keyEnd });
      next();
      if (token === COMMA) next();
      else if (token !== close) throw expected(`"," or "${isList ? "]" : "}"}"`);
    }
  };
  /** Gives nothing for a container that has leaves of its own. */
  const readValue = (path: Path): Scalar | undefined => {
    if (token === STRING) return scanner.getTokenValue();
    if (token === OPEN_BRACE || token === OPEN_BRACKET) {
      const empty = token === OPEN_BRACE ? EMPTY_MAP : EMPTY_LIST;
      const countBefore = leaves.length;
      readContainer(path);
      return leaves.length === countBefore ? empty : undefined;
    }
    if (token === NUMBER) return Number(scanner.getTokenValue());
    if (token === NULL) return null;
    if (token === TRUE || token === FALSE) return token === TRUE;
    throw expected("a value");
  };

  if (next() === END) return { leaves, faults: [], topKeys };
  if (token !== OPEN_BRACE) throw expected('"{" to begin the messages');
  readContainer([]);
  if (next() !== END) throw expected("the end of the file");
  return { leaves, faults: faultsOfRepeats(repeats, leaves), topKeys };
}

/** Most paths are short, and a literal is much faster to make than a spread copy. */
function childPath(path: Path, key: string | number): Path {
  if (path.length === 0) return [key];
  return path.length === 1 ? [path[0] as string, key] : [...path, key];
}

export function findJsonComments(text: string): Comment[] {
  const comments: Comment[] = [];
  visit(text, {
    onComment(start, length) {
      const end = start + length - (text.startsWith("/*", start) ? "*/".length : 0);
      comments.push({ start, text: text.slice(start + "//".length, end).trim() });
    },
  });
  return comments;
}
