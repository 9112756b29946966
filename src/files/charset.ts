/** The legacy charsets that a file can declare. Only the formats that declare one load this. */
import { normalizeEncoding } from "@exodus/bytes/encoding-lite.js";
import { createMultibyteDecoder, createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { createSinglebyteDecoder, createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import { REPLACEMENT } from "./encoding.ts";
import type { Charset } from "./types.ts";

export { type Charset, REPLACEMENT };

const MULTI_BYTE = ["big5", "euc-jp", "euc-kr", "gb18030", "gbk", "shift_jis"];
/** ISO-2022 shifts between states, so that one edit would change the meaning of other bytes. */
const NOT_WRITABLE = /^(?:utf-|iso-2022|replacement)/;

/** The library has the web's names. These it lacks, or takes for a Windows code page, as GNU iconv does not. */
const OWN_NAMES: [spelling: RegExp, name: string][] = [
  [/^(?:iso[-_]?8859-?1|latin-?1|l1)$/, "iso-8859-1"],
  [/^(?:iso[-_]?8859-?9|latin-?5|l5)$/, "iso-8859-9"],
  [/^iso[-_]?8859-?11$/, "iso-8859-11"],
  [/^cp874$/, "windows-874"],
  [/^cp932$/, "shift_jis"],
  [/^cp936$/, "gbk"],
  [/^cp949$/, "euc-kr"],
  [/^cp950$/, "big5"],
];
const ASCII = ["ascii", "us-ascii", "ansi_x3.4-1968"];
/** The web has a larger code page for each, whose further characters have a byte below 0xA1. */
const EUC_ONLY = ["gb2312", "euc-kr"];

/** Gives nothing for Unicode, and for a charset that is unknown or that we cannot write. */
export function charsetByName(name: string): Charset | undefined {
  const label = name.toLowerCase();
  const known = OWN_NAMES.find(([spelling]) => spelling.test(label))?.[1] ?? normalizeEncoding(label);
  if (!known || NOT_WRITABLE.test(known)) return undefined;
  const isSingleByte = !MULTI_BYTE.includes(known);
  const decoder = (isSingleByte ? createSinglebyteDecoder : createMultibyteDecoder)(known, true);
  const encoder = (isSingleByte ? createSinglebyteEncoder : createMultibyteEncoder)(known);

  function decode(bytes: Uint8Array): string {
    // Under Jest, the bytes of a file are those of another realm, which the library refuses.
    const text = decoder(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
    return ASCII.includes(label) ? text.replace(/[^\0-\x7f]/g, REPLACEMENT) : text;
  }

  function encode(text: string): Uint8Array | undefined {
    try {
      const bytes = encoder(text);
      const isInCharset = !EUC_ONLY.includes(label) || isEuc(bytes);
      // Shift_JIS would write ¥ as a backslash.
      return isInCharset && decode(bytes) === text ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  return { name, isSingleByte, decode, encode };
}

function isEuc(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead >= 0x80 && Math.min(lead, bytes[++at] ?? 0) < 0xa1) return false;
  }
  return true;
}
