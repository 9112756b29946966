/** PO's quoted strings. Several in a row are one, and their escapes are C's. */
import { FileFault } from "../fault.ts";

/** One or more quoted strings, from the first quote to the last. */
export interface Quoted {
  value: string;
  start: number;
  end: number;
}

/** Reads the bytes that octal and hexadecimal escapes stand for. Gives nothing if they are no text. */
export type ByteDecoder = (bytes: Uint8Array) => string | undefined;

const CONTROLS = new Map(Object.entries({ n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" }));
const ESCAPES = new Map(Array.from(CONTROLS, ([letter, char]) => [char, `\\${letter}`]));
/** GNU's tools know the first two, and JavaScript's all. */
const SELF_ESCAPING = `\\"'?`;

const PLAIN = /[^"\\\r\n]*/y;
const BYTE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2}))/y;
const SPACE = /\s*/y;

export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

export function skipSpace(text: string, at: number): number {
  // Mostly one space or line break stands before a letter or a sign of ASCII.
  const next = text[at] === " " || text[at] === "\n" ? at + 1 : at;
  const code = text.charCodeAt(next);
  return code > 0x20 && code < 0x7f ? next : endOfMatch(SPACE, text, next);
}

/** @param onPiece Gets each stretch of the value with its offset, and whether the file has it as it is. */
export function readQuoted(
  text: string,
  start: number,
  decodeBytes: ByteDecoder,
  onPiece?: (piece: string, offset: number, isVerbatim: boolean) => void,
): Quoted {
  if (text[start] !== '"') throw new FileFault("A string in double quotes is missing here.", start);
  let value = "";
  let opening = start;
  for (let at = start + 1; ; ) {
    const plainEnd = endOfMatch(PLAIN, text, at);
    const plain = text.slice(at, plainEnd);
    onPiece?.(plain, at, true);
    value += plain;
    at = plainEnd;
    if (text[at] === "\\") {
      const sequence = readEscape(text, at, decodeBytes);
      onPiece?.(sequence.value, at, false);
      value += sequence.value;
      at = sequence.end;
    } else if (text[at] === '"') {
      opening = skipSpace(text, at + 1);
      if (text[opening] !== '"') return { value, start, end: at + 1 };
      at = opening + 1;
    } else
      throw new FileFault(
        'This string has no closing quote on its line. Write \\" for a quote inside it.',
        opening,
      );
  }
}

function readEscape(text: string, start: number, decodeBytes: ByteDecoder): Quoted {
  const letter = text[start + 1] ?? "\n";
  const char = SELF_ESCAPING.includes(letter) ? letter : CONTROLS.get(letter);
  if (char) return { value: char, start, end: start + 2 };

  const bytes: number[] = [];
  let end = start;
  BYTE.lastIndex = start;
  for (let match = BYTE.exec(text); match; match = BYTE.exec(text)) {
    bytes.push(match[1] ? Number.parseInt(match[1], 8) : Number.parseInt(match[2] ?? "", 16));
    end = BYTE.lastIndex;
  }
  if (bytes.length === 0)
    throw new FileFault("This backslash begins no escape. Write \\\\ for a backslash.", start);
  const value = decodeBytes(Uint8Array.from(bytes));
  if (value === undefined)
    throw new FileFault("These escaped bytes are no text in the file's charset.", start);
  return { value, start, end };
}

/** Where in the file a character of a string's value stands. */
export function offsetIn(text: string, start: number, index: number, decodeBytes: ByteDecoder): number {
  let rest = index;
  let found: number | undefined;
  const { end } = readQuoted(text, start, decodeBytes, (piece, offset, isVerbatim) => {
    if (rest < piece.length) found ??= isVerbatim ? offset + rest : offset;
    rest -= piece.length;
  });
  return found ?? end - 1;
}

/** On one line. */
export function quote(value: string): string {
  return `"${value.replace(/["\\]|\p{Cc}/gu, (char) => (/["\\]/.test(char) ? `\\${char}` : (ESCAPES.get(char) ?? char)))}"`;
}
