/** Finds a PO file's entries, with the place of each part. */
import { FileFault } from "../fault.ts";
import { lineEnd } from "../splice.ts";
import { type ByteDecoder, endOfMatch, type Quoted, readQuoted, skipSpace } from "./strings.ts";

/** A keyword and its string. */
export interface Field extends Quoted {
  keywordStart: number;
}

/** A line that begins with `#`. */
export interface CommentLine {
  /** `#` for a translator's comment, `#.` for an extracted one, `#:` for references, `#,` or `#=` for flags, and `#|`. */
  mark: string;
  /** What follows the mark and one space. */
  text: string;
  start: number;
  end: number;
}

/** An entry with the comments above it, or the `#~` lines of an obsolete one with those. */
export interface Block {
  start: number;
  end: number;
}

export interface PoEntry extends Block {
  /** Its extracted comments and its flags. Reading needs no other comments, and `commentsIn` finds them. */
  notes: CommentLine[];
  msgctxt?: Field;
  msgid: Field;
  msgidPlural?: Field;
  /** One, or one for each plural form. */
  msgstr: [Field, ...Field[]];
}

export interface Blocks {
  entries: PoEntry[];
  obsolete: Block[];
}

export const OBSOLETE = "#~";
/** What can follow the `#` of a mark, and of a note's. */
const MARKS = [".", ":", ",", "=", "|", "~"];
const NOTE_MARKS = [".", ",", "="];
const KEYWORD = /[a-z_]+(?:[ \t]*\[[ \t]*\d{1,9}[ \t]*\])?/y;
/** An obsolete entry ends with its translation. */
const OBSOLETE_MSGSTR = /#~[ \t]*msgstr[^\r\n]*(?:\s*#~[ \t]*(?:msgstr|")[^\r\n]*)*/y;

const DOMAIN = /domain\s*"(?:[^"\\\r\n]|\\.)*"/y;
const COMMENTS = /(?:\s*#.*$)*\s*/my;

/** The line `domain "x"` above a file's first entry. It names the `.mo` file that `msgfmt` writes. */
export function domainLineOf(text: string): string | undefined {
  return text.slice(endOfMatch(COMMENTS, text, 0), endOfDomain(text)) || undefined;
}

/** Where that line ends, or 0. */
export function endOfDomain(text: string): number {
  const start = endOfMatch(COMMENTS, text, 0);
  const end = endOfMatch(DOMAIN, text, start);
  return end > start ? end : 0;
}

export function idOfEntry({ msgctxt, msgid }: PoEntry): string {
  return msgctxt ? `${msgctxt.value}::${msgid.value}` : msgid.value;
}

/**
 * Throws a `FileFault` when it comes to what is malformed.
 *
 * @param most How many entries to read.
 */
export function scan(text: string, decodeBytes: ByteDecoder, most = Number.POSITIVE_INFINITY): Blocks {
  const entries: PoEntry[] = [];
  const obsolete: Block[] = [];
  for (let at = skipSpace(text, 0); at < text.length && entries.length < most; at = skipSpace(text, at)) {
    const start = at;
    const notes: CommentLine[] = [];
    while (text[at] === "#" && endOfMatch(OBSOLETE_MSGSTR, text, at) === at) {
      if (NOTE_MARKS.includes(text.charAt(at + 1))) notes.push(readComment(text, at));
      at = skipSpace(text, lineEnd(text, at));
    }
    if (text[at] === "#") {
      at = endOfMatch(OBSOLETE_MSGSTR, text, at);
      obsolete.push({ start, end: at });
    } else if (text[at] === "d" && endOfMatch(DOMAIN, text, at) > at) {
      // As for `msgfmt -o`, all domains are one. The comments above the line belong to no entry.
      at = endOfMatch(DOMAIN, text, at);
    } else if (at < text.length) {
      const entry = readEntry(text, at, { start, notes }, decodeBytes);
      entries.push(entry);
      at = entry.end;
    }
  }
  return { entries, obsolete };
}

export function commentsIn(text: string, { start, end }: Block): CommentLine[] {
  const lines: CommentLine[] = [];
  for (let at = start; at < end && text[at] === "#"; at = skipSpace(text, lineEnd(text, at)))
    lines.push(readComment(text, at));
  return lines;
}

function readComment(text: string, start: number): CommentLine {
  const end = lineEnd(text, start);
  const from = start + (MARKS.includes(text.charAt(start + 1)) ? 2 : 1);
  return {
    mark: text.slice(start, from),
    text: text.slice(text[from] === " " ? from + 1 : from, end),
    start,
    end,
  };
}

function keywordAt(text: string, start: number): { name: string; start: number; end: number } {
  const end = endOfMatch(KEYWORD, text, start);
  const name = text.slice(start, end);
  return { name: name.endsWith("]") ? name.replace(/[ \t]/g, "") : name, start, end };
}

function readEntry(
  text: string,
  at: number,
  { start, notes }: Pick<PoEntry, "start" | "notes">,
  decodeBytes: ByteDecoder,
): PoEntry {
  let end = at;
  let keyword = keywordAt(text, at);
  const take = (name: string): Field => {
    const keywordStart = keyword.start;
    if (keyword.name !== name) throw missingKeyword(name, text, keywordStart);
    const quoted = readQuoted(text, skipSpace(text, keyword.end), decodeBytes);
    end = quoted.end;
    keyword = keywordAt(text, skipSpace(text, end));
    return { value: quoted.value, start: quoted.start, end, keywordStart };
  };

  const msgctxt = keyword.name === "msgctxt" ? take("msgctxt") : undefined;
  const msgid = take("msgid");
  const msgidPlural = keyword.name === "msgid_plural" ? take("msgid_plural") : undefined;
  const msgstr: PoEntry["msgstr"] = [take(msgidPlural ? "msgstr[0]" : "msgstr")];
  while (msgidPlural && keyword.name === `msgstr[${msgstr.length}]`) msgstr.push(take(keyword.name));
  return { notes, msgctxt, msgid, msgidPlural, msgstr, start, end };
}

function missingKeyword(name: string, text: string, at: number): FileFault {
  const found = text.slice(at, Math.min(lineEnd(text, at), at + 20));
  const instead = found ? `there is ${JSON.stringify(found)}` : "the file ends";
  return new FileFault(`${name} is expected here, but ${instead}.`, at);
}
