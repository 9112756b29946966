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

export interface PoEntry {
  comments: CommentLine[];
  msgctxt?: Field;
  msgid: Field;
  msgidPlural?: Field;
  /** One, or one for each plural form. */
  msgstr: [Field, ...Field[]];
  start: number;
  end: number;
}

/** The `#~` lines of one obsolete entry, with the comments above them. */
export interface Obsolete {
  comments: CommentLine[];
  start: number;
  end: number;
}

export const OBSOLETE = "#~";
const MARKS = ["#.", "#:", "#,", "#=", "#|", OBSOLETE];
const KEYWORD = /[a-z_]+(?:[ \t]*\[[ \t]*\d{1,9}[ \t]*\])?/y;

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

export const isEntry = (block: PoEntry | Obsolete): block is PoEntry => "msgid" in block;

export function idOfEntry({ msgctxt, msgid }: PoEntry): string {
  return msgctxt ? `${msgctxt.value}::${msgid.value}` : msgid.value;
}

/** Throws a `FileFault` when it comes to what is malformed. */
export function* scan(text: string, decodeBytes: ByteDecoder): Generator<PoEntry | Obsolete> {
  let comments: CommentLine[] = [];
  let hasObsoleteMsgstr = false;
  function* endObsolete(): Generator<Obsolete> {
    const [first, last] = [comments[0], comments.at(-1)];
    if (!hasObsoleteMsgstr || !first || !last) return;
    yield { comments, start: first.start, end: last.end };
    comments = [];
    hasObsoleteMsgstr = false;
  }

  for (let at = skipSpace(text, 0); at < text.length; at = skipSpace(text, at)) {
    if (text[at] === "#") {
      const line = readComment(text, at);
      const isObsolete = line.mark === OBSOLETE;
      if (!isObsolete || !/^\s*(msgstr|")/.test(line.text)) yield* endObsolete();
      hasObsoleteMsgstr ||= isObsolete && /^\s*msgstr/.test(line.text);
      comments.push(line);
      at = line.end;
    } else if (text[at] === "d" && endOfMatch(DOMAIN, text, at) > at) {
      yield* endObsolete();
      // As for `msgfmt -o`, all domains are one. The comments above the line belong to no entry.
      comments = [];
      at = endOfMatch(DOMAIN, text, at);
    } else {
      yield* endObsolete();
      const entry = readEntry(text, at, comments, decodeBytes);
      yield entry;
      comments = [];
      at = entry.end;
    }
  }
  yield* endObsolete();
}

function readComment(text: string, start: number): CommentLine {
  const end = lineEnd(text, start);
  const mark = MARKS.find((one) => text.startsWith(one, start)) ?? "#";
  const from = start + mark.length;
  return { mark, text: text.slice(text[from] === " " ? from + 1 : from, end), start, end };
}

function readEntry(text: string, start: number, comments: CommentLine[], decodeBytes: ByteDecoder): PoEntry {
  let end = start;
  const take = (keyword: string): Field | undefined => {
    const keywordStart = skipSpace(text, end);
    const keywordEnd = endOfMatch(KEYWORD, text, keywordStart);
    const found = text.slice(keywordStart, keywordEnd);
    if (found !== keyword && found.replace(/[ \t]/g, "") !== keyword) return undefined;
    const quoted = readQuoted(text, skipSpace(text, keywordEnd), decodeBytes);
    end = quoted.end;
    return { value: quoted.value, start: quoted.start, end, keywordStart };
  };
  const expect = (keyword: string): Field => {
    const field = take(keyword);
    if (field) return field;
    const at = skipSpace(text, end);
    const found = text.slice(at, Math.min(lineEnd(text, at), at + 20));
    throw new FileFault(
      `${keyword} is expected here, but ${found ? `there is ${JSON.stringify(found)}` : "the file ends"}.`,
      at,
    );
  };

  const msgctxt = take("msgctxt");
  const msgid = expect("msgid");
  const msgidPlural = take("msgid_plural");
  const msgstr: PoEntry["msgstr"] = [expect(msgidPlural ? "msgstr[0]" : "msgstr")];
  for (let form = msgidPlural && take("msgstr[1]"); form; form = take(`msgstr[${msgstr.length}]`))
    msgstr.push(form);
  return { comments, msgctxt, msgid, msgidPlural, msgstr, start: comments[0]?.start ?? start, end };
}
