/**
 * What an entry's comments say. PO has no place for a source text that differs from its id, nor for the name of a
 * plural's argument, so we keep these in extracted comments of our own.
 */
import { FileFault } from "../fault.ts";
import type { CommentLine, PoEntry } from "./scan.ts";
import { type Quoted, quote, readQuoted } from "./strings.ts";

export const EXTRACTED = "#.";
export const FLAGS = "#,";
/** Newer versions of gettext read flags from this line too. */
const STICKY_FLAGS = "#=";
/** gettext parts flags by commas or spaces. Only `range: 1..9` has two words. */
const FLAG = /(?:range:\s*)?[^\s,]+/g;
export const FUZZY = "fuzzy";

const SOURCE = /^mf2kit-source(?<index>\[\d+\])?: (?=")/;
const ARGUMENT = /^mf2kit-count: (?=")/;
const RESERVED = /^(mf2kit-(source|count)|js-lingui)/;
/** A description's line that looks reserved gets one more backslash. */
const LOOKS_RESERVED = /^\\*(mf2kit-(source|count)|js-lingui)/;

export type NoteKind = "description" | "source" | "argument" | "other";

export function kindOf({ mark, text }: CommentLine): NoteKind {
  if (mark !== EXTRACTED) return "other";
  if (SOURCE.test(text)) return "source";
  if (ARGUMENT.test(text)) return "argument";
  return RESERVED.test(text) ? "other" : "description";
}

export function descriptionOf({ comments }: PoEntry): string | undefined {
  const lines = comments.filter((line) => kindOf(line) === "description");
  return (
    lines.map(({ text }) => (LOOKS_RESERVED.test(text) ? text.slice(1) : text).trimEnd()).join("\n") ||
    undefined
  );
}

export function descriptionLines(description: string): string[] {
  const lines = description === "" ? [] : description.split(/\r\n?|[\n\u2028\u2029]/);
  return lines.map((line) => `${EXTRACTED}${line && " "}${LOOKS_RESERVED.test(line) ? "\\" : ""}${line}`);
}

/** The source text, where the comments hold it. A plural has the usual forms of its locale. */
export function notedSourceOf({ comments }: PoEntry): { strings: Quoted[]; isPlural: boolean } | undefined {
  const lines = comments.filter((line) => kindOf(line) === "source");
  const [first] = lines;
  if (!first) return undefined;
  const isPlural = SOURCE.exec(first.text)?.groups?.index !== undefined;
  return { strings: (isPlural ? lines : [first]).map(stringIn), isPlural };
}

export function sourceLines(strings: string[], isPlural: boolean): string[] {
  return strings.map(
    (value, index) => `${EXTRACTED} mf2kit-source${isPlural ? `[${index}]` : ""}: ${quote(value)}`,
  );
}

export function notedArgumentOf(entry: PoEntry): string | undefined {
  const line = entry.comments.find((one) => kindOf(one) === "argument");
  return line && stringIn(line).value;
}

export const argumentLine = (name: string): string => `${EXTRACTED} mf2kit-count: ${quote(name)}`;

function stringIn({ text, end }: CommentLine): Quoted {
  const offset = end - text.length;
  try {
    const quoted = readQuoted(text, text.indexOf('"'), () => undefined);
    return { value: quoted.value, start: offset + quoted.start, end: offset + quoted.end };
  } catch (error) {
    throw error instanceof FileFault ? new FileFault(error.message, offset + error.offset) : error;
  }
}

export function flagsIn({ mark, text }: CommentLine): string[] {
  return mark === FLAGS || mark === STICKY_FLAGS ? (text.match(FLAG) ?? []) : [];
}

export const flagsOf = ({ comments }: PoEntry): string[] => comments.flatMap(flagsIn);

export const isFuzzy = (entry: PoEntry): boolean => flagsOf(entry).includes(FUZZY);
