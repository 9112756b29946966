import { type Charset, charsetByName, REPLACEMENT } from "./charset.ts";
import { FileFault } from "./fault.ts";
import type { FileFormat } from "./types.ts";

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

type Declaring = Pick<FileFormat, "declaredEncoding">;

export const UTF8: Encoding = { name: "utf-8", hasBom: false };

const MAX_FILE_SIZE = 64 * 2 ** 20;
/** How far into a file its declaration is looked for. Long comments can stand before a PO header. */
const HEAD_SIZE = 2 ** 16;
const LINE_FEED = 0x0a;

/** A byte-order mark and UTF-16 go before what the file declares, since editors leave that as it was. */
export function decode(content: Uint8Array | string, format?: Declaring): Decoded {
  if (content.length > MAX_FILE_SIZE)
    throw new FileFault("The file is over 64 MiB. Split it up.", 0, "limit-exceeded");
  const name = typeof content === "string" ? "utf-8" : detect(content);
  const declared = name === "utf-8" ? declaredIn(content, format) : undefined;
  if (declared !== undefined && !isUnicode(declared)) return decodeLegacy(content, declared);
  let text: string;
  try {
    text =
      typeof content === "string"
        ? content
        : new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(content);
  } catch {
    const lenient = new TextDecoder(name).decode(content as Uint8Array);
    const cause =
      name === "utf-8"
        ? "It may be in a legacy code page, such as Windows-1252, and which one cannot be told."
        : "It may be cut short.";
    const remedy = format?.declaredEncoding
      ? "Save it as UTF-8, or declare its charset."
      : "Save it as UTF-8.";
    throw undecodable(
      `The file is not valid ${name.toUpperCase()}. ${cause} ${remedy}`,
      lenient,
      REPLACEMENT,
    );
  }
  const hasBom = text.startsWith("\ufeff");
  return { text: hasBom ? text.slice(1) : text, encoding: { name, hasBom } };
}

function undecodable(sentence: string, text: string, culprit: string): FileFault {
  return Object.assign(new FileFault(sentence, Math.max(text.indexOf(culprit), 0)), { text });
}

const isUnicode = (name: string): boolean => /^utf-?(8|16)/i.test(name);

function declaredIn(content: Uint8Array | string, format: Declaring | undefined): string | undefined {
  if (!format?.declaredEncoding) return undefined;
  const head =
    typeof content === "string"
      ? content.slice(0, HEAD_SIZE)
      : new TextDecoder("latin1").decode(content.subarray(0, HEAD_SIZE));
  const hasBom = head.startsWith("\ufeff") || head.startsWith("\xef\xbb\xbf");
  return hasBom ? undefined : format.declaredEncoding(head);
}

function decodeLegacy(content: Uint8Array | string, name: string): Decoded {
  const charset = charsetByName(name);
  if (!charset) {
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    const sentence = `The file declares the charset "${name}", which is not supported. Save it as UTF-8, and declare that.`;
    throw undecodable(sentence, text, name);
  }
  const encoding: Legacy = { name: "legacy", charset, spellings: new Map() };
  if (typeof content === "string") return { text: content, encoding };

  const text = charset.decode(content);
  const asUtf8 = new TextDecoder().decode(content);
  const isUtf8 = asUtf8.length < content.length && !asUtf8.includes(REPLACEMENT);
  // A short text in a charset of two bytes to a character can be valid UTF-8 by chance.
  if (isUtf8 && (charset.isSingleByte || text.includes(REPLACEMENT))) {
    throw undecodable(`The file declares the charset ${name}, but is in UTF-8. Declare UTF-8.`, asUtf8, name);
  }
  if (text.includes(REPLACEMENT)) {
    const sentence = `The file declares the charset ${name}, but has bytes that are not valid in it. Declare the charset that it is in.`;
    throw undecodable(sentence, text, REPLACEMENT);
  }
  if (!charset.isSingleByte) encoding.spellings = findSpellings(content, charset);
  return { text, encoding };
}

function findSpellings(content: Uint8Array, charset: Charset): Legacy["spellings"] {
  const spellings: Legacy["spellings"] = new Map();
  for (let start = 0, end = 0; start < content.length; start = end) {
    end = content.indexOf(LINE_FEED, start) + 1 || content.length;
    const bytes = content.subarray(start, end);
    const line = charset.decode(bytes);
    if (encodeLine(line, charset).join() !== bytes.join()) spellings.set(line, Uint8Array.from(bytes));
  }
  return spellings;
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first character, which is ASCII in most files. */
function detect([first, second, third, fourth]: Uint8Array): Unicode["name"] {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new FileFault("The file is in UTF-32, or is no text. Save it as UTF-8.", 0);
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** The encoding of a new file. A legacy charset may lack the new locale's letters, so it is not taken over. */
export function encodingLike(model: Encoding | undefined): Encoding {
  return model && model.name !== "legacy" ? model : UTF8;
}

/** Whether a character can be stored. A format that has escapes uses them for the others. */
export function canEncode(char: string, encoding: Encoding): boolean {
  return encoding.name !== "legacy" || encoding.charset.bytesOf(char) !== undefined;
}

/** Says why a text cannot be stored, if it cannot. */
export function explainUnencodable(text: string, encoding: Encoding): string | undefined {
  if (encoding.name !== "legacy") return undefined;
  for (const line of linesOf(text)) {
    const char = encoding.spellings.has(line)
      ? undefined
      : [...line].find((one) => !canEncode(one, encoding));
    if (char === undefined) continue;
    const codePoint = char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return `The file's charset ${encoding.charset.name} has no "${char}" (U+${codePoint}). Save the file as UTF-8, and declare that.`;
  }
  return undefined;
}

const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

function encodeLine(line: string, charset: Charset): number[] {
  return [...line].flatMap((char) => charset.bytesOf(char) ?? []);
}

/** Ask `explainUnencodable` first. */
export function encode(body: string, encoding: Encoding): Uint8Array {
  if (encoding.name === "legacy") {
    const { charset, spellings } = encoding;
    return Uint8Array.from(
      linesOf(body).flatMap((line) => [...(spellings.get(line) ?? encodeLine(line, charset))]),
    );
  }
  const { name, hasBom } = encoding;
  const text = hasBom ? `\ufeff${body}` : body;
  if (name === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), name === "utf-16le");
  return new Uint8Array(view.buffer);
}
