/** The legacy charsets that a file can declare. The host decodes them, and we encode by what it decodes. */

export interface Charset {
  /** As the file spells it. */
  name: string;
  isSingleByte: boolean;
  /** Bytes that are no character become U+FFFD. */
  decode(bytes: Uint8Array): string;
  /** Gives nothing for a character that the charset lacks. */
  bytesOf(char: string): readonly number[] | undefined;
}

export const REPLACEMENT = "\ufffd";

const MULTI_BYTE = ["big5", "euc-jp", "euc-kr", "gb18030", "gbk", "shift_jis"];
/** These shift between states, so that one edit would change the meaning of other bytes. */
const STATEFUL = ["iso-2022-jp"];
const ASCII = ["ascii", "us-ascii", "ansi_x3.4-1968"];
/** Hosts read these as a larger code page, whose further characters have a byte below 0xA1. */
const EUC_ONLY = ["gb2312", "euc-kr"];
/** The names that GNU iconv has, and hosts lack. */
const ALIASES = new Map([
  ["cp874", "windows-874"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["latin-1", "latin1"],
]);

const known = new Map<string, Charset>();

/** Gives nothing for a charset that the host does not have, or that we cannot write. */
export function charsetByName(name: string): Charset | undefined {
  const label = name.toLowerCase();
  const charset = known.get(label) ?? createCharset(label);
  if (charset) known.set(label, charset);
  return charset && { ...charset, name };
}

function createCharset(label: string): Charset | undefined {
  const hostName = hostNameOf(ALIASES.get(label) ?? label);
  if (!hostName || STATEFUL.includes(hostName) || hostName.startsWith("utf-")) return undefined;
  const decoder = new TextDecoder(hostName);
  // Without `stream`, some versions of Node read Windows-1252 as ISO-8859-1.
  const decodeOnHost = (bytes: Uint8Array): string =>
    decoder.decode(bytes, { stream: true }) + decoder.decode();
  const isSingleByte = !MULTI_BYTE.includes(hostName);
  const decode = isSingleByte ? singleByteDecoder(label, decodeOnHost) : decodeOnHost;

  let table: Map<string, number[]> | undefined;
  const bytesOf = (char: string): number[] | undefined => {
    table ??= invert(decode, sequencesOf(label, isSingleByte));
    return table.get(char);
  };
  return { name: label, isSingleByte, decode, bytesOf };
}

function hostNameOf(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Hosts read ASCII and some ISO charsets as Windows code pages. The tools that own such files do not. */
function singleByteDecoder(label: string, decodeOnHost: Charset["decode"]): Charset["decode"] {
  const hasControls = /^(iso|latin|l\d)/.test(label);
  const chars = Array.from({ length: 256 }, (_, byte) => {
    if (byte < 0x80 || (hasControls && byte < 0xa0)) return String.fromCharCode(byte);
    return ASCII.includes(label) ? REPLACEMENT : decodeOnHost(Uint8Array.of(byte));
  });
  const units = Uint16Array.from(chars, (char) => char.charCodeAt(0));
  return (bytes) => new TextDecoder("utf-16le").decode(Uint16Array.from(bytes, (byte) => units[byte] ?? 0));
}

function* sequencesOf(label: string, isSingleByte: boolean): Generator<number[]> {
  for (let byte = 0; byte <= 0xff; byte++) yield [byte];
  if (isSingleByte) return;
  const isEuc = EUC_ONLY.includes(label);
  for (let lead = isEuc ? 0xa1 : 0x81; lead < 0xff; lead++) {
    for (let trail = isEuc ? 0xa1 : 0x40; trail < 0xff; trail++) yield [lead, trail];
  }
}

/** Of two sequences for one character, the first counts. */
function invert(decode: Charset["decode"], sequences: Iterable<number[]>): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const sequence of sequences) {
    const char = decode(Uint8Array.from(sequence));
    if (char !== REPLACEMENT && [...char].length === 1 && !table.has(char)) table.set(char, sequence);
  }
  return table;
}
