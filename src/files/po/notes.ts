/**
 * What an entry's comments say. PO has no place for a source text that differs from its id, nor for the name of a
 * plural's argument, so we keep these in extracted comments of our own.
 */
import { FileFault } from "../fault.ts";
import { type CommentLine, commentsIn, type PoEntry } from "./scan.ts";
import { type Quoted, quote, readQuoted } from "./strings.ts";

export const EXTRACTED = "#.";
export const FLAGS = "#,";
/** Newer versions of gettext read flags from this line too. */
const STICKY_FLAGS = "#=";
/** gettext parts flags by commas or spaces. `range: 1..9` has two words, and Weblate's flags can quote any. */
const FLAG = /(?:range:\s*)?(?:"(?:[^"\\]|\\.){0,1000}"|[^\s,])+/g;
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

export function descriptionOf({ notes }: PoEntry): string | undefined {
  if (notes.length === 0) return undefined;
  const lines = notes.filter((line) => kindOf(line) === "description");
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
export function notedSourceOf({ notes }: PoEntry): { strings: Quoted[]; isPlural: boolean } | undefined {
  const lines = notes.filter((line) => kindOf(line) === "source");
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
  const line = entry.notes.find((one) => kindOf(one) === "argument");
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

export const flagsOf = ({ notes }: PoEntry): string[] => notes.flatMap(flagsIn);

export const fuzzyLineOf = ({ notes }: PoEntry): CommentLine | undefined =>
  notes.find((line) => flagsIn(line).includes(FUZZY));

export const isFuzzy = (entry: PoEntry): boolean => fuzzyLineOf(entry) !== undefined;

/** Where the code uses an entry. A new entry in another locale's file gets these lines too. */
export function referenceLines(text: string, entry: PoEntry): string[] {
  return commentsIn(text, entry).flatMap((line) => (line.mark === "#:" ? `#: ${line.text}` : []));
}
