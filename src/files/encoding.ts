/** A file's bytes to text and back, by its byte-order mark or the charset that it declares. Nothing is guessed. */
import { FileFault } from "./fault.ts";
import type { Charset, FileFormat } from "./types.ts";

/** How a file's text is stored, so that it can be stored that way again. */
export type Encoding = Unicode | Legacy;

interface Unicode {
  name: "utf-8" | "utf-16le" | "utf-16be";
  hasBom: boolean;
}

/** A charset that the file declares. */
interface Legacy {
  name: "legacy";
  charset: Charset;
  /** The lines that `charset` would not write as the file has them, since some characters have two spellings. */
  spellings: Map<string, Uint8Array>;
}

interface Decoded {
  text: string;
  encoding: Encoding;
}

type Declaring = Pick<FileFormat, "declaredEncoding" | "charsetByName">;

export const UTF8: Encoding = { name: "utf-8", hasBom: false };
export const REPLACEMENT = "\ufffd";
export const HAS_NUL =
  "The file has NUL characters, so it is in UTF-16 with no byte-order mark, is in UTF-32, or is no text.";

const MAX_FILE_SIZE = 64 * 2 ** 20;
/** How far into a file its declaration is looked for. Long comments can stand before a PO header. */
const HEAD_SIZE = 2 ** 16;
const LINE_FEED = 0x0a;

/** A byte-order mark goes before what the file declares, since editors leave that as it was. */
export function decode(content: Uint8Array | string, format?: Declaring): Decoded {
  if (content.length > MAX_FILE_SIZE)
    throw new FileFault("The file is over 64 MiB. Split it up.", 0, "limit-exceeded");
  const declared = format?.declaredEncoding?.(headOf(content));
  if (declared === undefined || /^utf-?(8|16)/i.test(declared))
    return decodeUnicode(
      content,
      `Save it as UTF-8${format?.declaredEncoding ? ", or declare its charset" : ""}.`,
    );
  const charset = format?.charsetByName?.(declared);
  if (charset) return decodeLegacy(content, charset);
  const sentence = `The file declares the charset "${declared}", which is not supported. Save it as UTF-8, and declare that.`;
  throw undecodable(sentence, headOf(content), declared);
}

/** Where a declaration may stand. After a byte-order mark, none counts. */
function headOf(content: Uint8Array | string): string {
  const head =
    typeof content === "string"
      ? content.slice(0, HEAD_SIZE)
      : new TextDecoder("latin1").decode(content.subarray(0, HEAD_SIZE));
  return /^(?:\ufeff|\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(head) ? "" : head;
}

/** The encoding that a byte-order mark names, and otherwise UTF-8. */
export function unicodeByMark([first, second]: Uint8Array): Unicode["name"] {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** @param remedy The last sentence of a fault. */
export function decodeUnicode(content: Uint8Array | string, remedy: string): Decoded {
  const name = typeof content === "string" ? "utf-8" : unicodeByMark(content);
  const read = (fatal: boolean): string =>
    typeof content === "string" ? content : new TextDecoder(name, { fatal, ignoreBOM: true }).decode(content);
  const text = read(false);
  // A file soon has some ASCII, which has a zero byte in UTF-16.
  if (text.slice(0, 100).includes("\0")) throw undecodable(`${HAS_NUL} ${remedy}`, text, "\0");
  try {
    // A file may well have this character itself.
    if (text.includes(REPLACEMENT)) read(true);
  } catch {
    if (text.includes("\0")) throw undecodable(`${HAS_NUL} ${remedy}`, text, "\0");
    const cause =
      name === "utf-8"
        ? "It may be in a legacy code page, such as Windows-1252, and which one cannot be told."
        : "It may be cut short.";
    const sentence = `The file is not valid ${name.toUpperCase()}. ${cause} ${remedy}`;
    throw undecodable(sentence, text.replace(/^\ufeff/, ""), REPLACEMENT);
  }
  const hasBom = text.startsWith("\ufeff");
  return { text: hasBom ? text.slice(1) : text, encoding: { name, hasBom } };
}

function undecodable(sentence: string, text: string, culprit: string): FileFault {
  return Object.assign(new FileFault(sentence, Math.max(text.indexOf(culprit), 0)), { text });
}

function decodeLegacy(content: Uint8Array | string, charset: Charset): Decoded {
  const encoding: Legacy = { name: "legacy", charset, spellings: new Map() };
  if (typeof content === "string") return { text: content, encoding };

  const { name, isSingleByte } = charset;
  const text = charset.decode(content);
  const asUtf8 = new TextDecoder().decode(content);
  const isUtf8 = asUtf8.length < content.length && !asUtf8.includes(REPLACEMENT);
  // A short text in a charset of two bytes to a character can be valid UTF-8 by chance.
  if (isUtf8 && (isSingleByte || text.includes(REPLACEMENT)))
    throw undecodable(`The file declares the charset ${name}, but is in UTF-8. Declare UTF-8.`, asUtf8, name);
  if (text.includes(REPLACEMENT)) {
    const sentence = `The file declares the charset ${name}, but has bytes that are not valid in it. Declare the charset that it is in.`;
    throw undecodable(sentence, text, REPLACEMENT);
  }
  for (let start = 0, end = 0; !isSingleByte && start < content.length; start = end) {
    end = content.indexOf(LINE_FEED, start) + 1 || content.length;
    const bytes = content.subarray(start, end);
    const line = charset.decode(bytes);
    if (charset.encode(line)?.join() !== bytes.join()) encoding.spellings.set(line, Uint8Array.from(bytes));
  }
  return { text, encoding };
}

/** The encoding of a new file. A legacy charset may lack the new locale's letters, so it is not taken over. */
export function encodingLike(model: Encoding | undefined): Encoding {
  return model && model.name !== "legacy" ? model : UTF8;
}

const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

const encodeLine = (line: string, { charset, spellings }: Legacy): Uint8Array | undefined =>
  spellings.get(line) ?? charset.encode(line);

/** Says why a text cannot be stored, if it cannot. */
export function explainUnencodable(text: string, encoding: Encoding): string | undefined {
  if (encoding.name !== "legacy") return undefined;
  const line = linesOf(text).find((one) => !encodeLine(one, encoding)) ?? "";
  const char = [...line].find((one) => encoding.charset.encode(one) === undefined);
  const codePoint = char?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return (
    char &&
    `The file's charset ${encoding.charset.name} has no "${char}" (U+${codePoint}). Save the file as UTF-8, and declare that.`
  );
}

/** Ask `explainUnencodable` first. */
export function encode(body: string, encoding: Encoding): Uint8Array {
  if (encoding.name === "legacy") {
    const refuse = (): never => {
      throw new FileFault(explainUnencodable(body, encoding) ?? "", 0);
    };
    return Uint8Array.from(linesOf(body).flatMap((line) => [...(encodeLine(line, encoding) ?? refuse())]));
  }
  const { name, hasBom } = encoding;
  const text = hasBom ? `\ufeff${body}` : body;
  if (name === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), name === "utf-16le");
  return new Uint8Array(view.buffer);
}
