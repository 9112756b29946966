/** The grammar of Lingui's compiler, `@messageformat/parser`. That gives no end to a plural, and no offset to an error. */

import type { MessageFormatElement, PluralOrSelectOption } from "@formatjs/icu-messageformat-parser";
import { MAX_NESTING } from "../../ast/limits.ts";
import { tooDeep } from "../../meaning/flatten.ts";
import { excerpt, syntaxError } from "../../parser/diagnostics.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { TYPE } from "../icu/element-types.ts";
import { SENTENCES } from "../icu/errors.ts";
import type { Selection } from "../icu/flatten.ts";
import { errorFrom, locationOf, type Scanner, take, takeAfterSpace, takeCharacter } from "../icu/scanner.ts";
import { readText } from "./text.ts";

const NAME = /[^\p{Pattern_Syntax}\p{Pattern_White_Space}]+/uy;
const ARGUMENT_START = /\{\s*(?!\s)[^\p{Pattern_Syntax}\p{Pattern_White_Space}]/uy;
const EXACT_KEY = /=\d+/y;
const OFFSET = /offset\s*:\s*\d+/y;
/** Two apostrophes, a quotation, or a character and the plain ones after it. A quotation must be closed. */
const TEXT = /''|'[{}#](?:[^']|'')*'(?!')|.[^{}#']*/sy;

const STYLED_TYPES = { number: TYPE.number, date: TYPE.date, time: TYPE.time } as const;

/** What shows the compiled message. A plain one decodes no escapes, and has the number for `#` at any depth. */
type Runtime = "lingui" | "plain";

/** What encloses a body. */
interface Place {
  runtime: Runtime;
  depth: number;
  /** Whether a plural does, at any distance. */
  inPlural: boolean;
  /** Whether the body is that plural's own branch. In a select within it, `#` shows as it is. */
  isPluralBranch: boolean;
}

/** Throws a `MessageError` for a source that Lingui does not compile, or has no formatter for. */
export function parseElements(source: string, runtime: Runtime = "lingui"): MessageFormatElement[] {
  return parseBody({ source, at: 0 }, { runtime, depth: 0, inPlural: false, isPluralBranch: false });
}

export function isPluralKey(key: string): boolean {
  return PLURAL_CATEGORIES.includes(key);
}

function parseBody(scanner: Scanner, place: Place): MessageFormatElement[] {
  if (place.depth > MAX_NESTING) throw tooDeep();
  const elements: MessageFormatElement[] = [];
  while (!isAtEnd(scanner, place)) elements.push(parseArgument(scanner, place) ?? parseText(scanner, place));
  return elements;
}

function isAtEnd({ source, at }: Scanner, { depth }: Place): boolean {
  return at >= source.length || (depth > 0 && source[at] === "}");
}

function parseText(scanner: Scanner, place: Place): MessageFormatElement {
  const start = scanner.at;
  const isPound = place.inPlural && scanner.source[start] === "#";
  let value = takeText(scanner, place);
  while (!isPound && !endsText(scanner, place)) value += takeText(scanner, place);
  const location = locationOf(start, scanner.at);
  if (place.runtime === "plain")
    return isPound ? { type: TYPE.pound, location } : { type: TYPE.literal, value, location };
  // A compiled message cannot tell the number from a quoted `#` that has no text beside it.
  if (value === "#" && place.isPluralBranch) return { type: TYPE.pound, location };
  return { type: TYPE.literal, value: readText(value), location };
}

function endsText(scanner: Scanner, place: Place): boolean {
  if (isAtEnd(scanner, place)) return true;
  const { source, at } = scanner;
  ARGUMENT_START.lastIndex = at;
  return source[at] === "#" ? place.inPlural : source[at] === "{" && ARGUMENT_START.test(source);
}

function takeText(scanner: Scanner, { inPlural }: Place): string {
  const start = scanner.at;
  if (scanner.source[start] === "#") return scanner.source.charAt(scanner.at++);
  const text = take(scanner, TEXT) ?? "";
  if (text[0] !== "'") return text;
  if (text === "''") return "'";
  if (!/^'[{}#]/.test(text)) return text;
  if (inPlural || text[1] !== "#") return text.slice(1, -1).replaceAll("''", "'");
  if (!text.includes("{")) return text;
  const sentence =
    'Outside a plural, no "{" may stand between \'# and the next apostrophe. Double both apostrophes.';
  throw syntaxError(sentence, [start, scanner.at]);
}

/** Gives nothing where none begins. A brace that no name follows is text. */
function parseArgument(scanner: Scanner, place: Place): MessageFormatElement | undefined {
  if (scanner.source[scanner.at] !== "{") return undefined;
  const start = scanner.at++;
  const value = takeName(scanner);
  if (value === undefined) {
    scanner.at = start;
    return undefined;
  }
  if (takeCharacter(scanner, "}"))
    return { type: TYPE.argument, value, location: locationOf(start, scanner.at) };
  if (!takeCharacter(scanner, ",")) {
    const isCut = scanner.source.slice(scanner.at).trim() === "";
    throw errorFrom(
      start,
      scanner,
      isCut ? SENTENCES.EXPECT_ARGUMENT_CLOSING_BRACE : SENTENCES.MALFORMED_ARGUMENT,
    );
  }
  const type = takeName(scanner);
  if (type === "plural" || type === "selectordinal" || type === "select") {
    if (!takeCharacter(scanner, ","))
      throw errorFrom(start, scanner, SENTENCES.EXPECT_SELECT_ARGUMENT_OPTIONS);
    return parseSelection(scanner, place, { start, value, type });
  }
  if (type !== "number" && type !== "date" && type !== "time") {
    throw errorFrom(start, scanner, type ? SENTENCES.INVALID_ARGUMENT_TYPE : SENTENCES.EXPECT_ARGUMENT_TYPE);
  }
  const style = takeCharacter(scanner, ",") ? parseStyle(scanner, place) : "";
  if (!takeCharacter(scanner, "}")) throw errorFrom(start, scanner, SENTENCES.EXPECT_ARGUMENT_CLOSING_BRACE);
  return { type: STYLED_TYPES[type], value, style, location: locationOf(start, scanner.at) };
}

function takeName(scanner: Scanner): string | undefined {
  return takeAfterSpace(scanner, NAME)?.trim();
}

/** A style is read as a body, of which only the first text counts. */
function parseStyle(scanner: Scanner, place: Place): string {
  const start = scanner.at;
  const [first] = parseBody(scanner, { ...place, depth: place.depth + 1, isPluralBranch: false });
  if (!first) return "";
  const isPound = place.inPlural && scanner.source[start] === "#";
  if (first.type === TYPE.literal && !isPound) return first.value.trim();
  throw errorFrom(start, scanner, SENTENCES.EXPECT_ARGUMENT_STYLE);
}

/** The start of a plural or a select, up to its branches. */
interface Head {
  start: number;
  value: string;
  type: "plural" | "selectordinal" | "select";
}

function parseSelection(scanner: Scanner, outer: Place, head: Head): Selection {
  const { start, value, type } = head;
  const isPlural = type !== "select";
  const place = {
    ...outer,
    depth: outer.depth + 1,
    inPlural: outer.inPlural || isPlural,
    isPluralBranch: isPlural,
  };
  const offset = isPlural ? takeOffset(scanner) : 0;
  const options: Record<string, PluralOrSelectOption> = Object.create(null);
  const written: PluralOrSelectOption[] = [];
  while (!takeCharacter(scanner, "}")) {
    const key = takeKey(scanner, head);
    const branchStart = scanner.at;
    if (!takeCharacter(scanner, "{")) {
      throw errorFrom(scanner.at - key.length, scanner, SENTENCES.EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT);
    }
    const elements = parseBody(scanner, place);
    if (!takeCharacter(scanner, "}"))
      throw errorFrom(branchStart, scanner, SENTENCES.EXPECT_ARGUMENT_CLOSING_BRACE);
    // Keys are compared as text, so no number is `=01`. Of two equal keys the last counts.
    const canMatch = !key.startsWith("=") || key === `=${Number(key.slice(1))}`;
    const location = locationOf(scanner.source.indexOf("{", branchStart), scanner.at);
    const branch = { value: elements, location };
    written.push(branch);
    if (canMatch) options[key] = branch;
  }
  const location = locationOf(start, scanner.at);
  // Lingui compiles one that has no `other`. Its empty location tells `check` that none was written.
  options.other ??= { value: [], location: locationOf(scanner.at, scanner.at) };
  if (!isPlural) return { type: TYPE.select, value, options, written, location };
  const pluralType = type === "plural" ? "cardinal" : "ordinal";
  return { type: TYPE.plural, value, options, written, offset, pluralType, location };
}

function takeOffset(scanner: Scanner): number {
  let offset = 0;
  for (let text = takeAfterSpace(scanner, OFFSET); text; text = takeAfterSpace(scanner, OFFSET)) {
    offset = Number(text.slice(text.indexOf(":") + 1));
  }
  return offset;
}

function takeKey(scanner: Scanner, { start, type }: Head): string {
  const exact = type === "select" ? undefined : takeAfterSpace(scanner, EXACT_KEY);
  const key = exact ?? takeName(scanner);
  if (key === undefined) {
    const sentence = "A key and its branch must follow, such as other {…}, or else the closing brace.";
    throw errorFrom(start, scanner, sentence);
  }
  if (type === "select" || exact || isPluralKey(key)) return key;
  const sentence = `${excerpt(key)} is no key of a plural. Write ${PLURAL_CATEGORIES.join(", ")}, or a number as in =1.`;
  throw syntaxError(sentence, [scanner.at - key.length, scanner.at]);
}
