import { expect, it } from "vitest";
import { charsetByName } from "./charset.ts";
import { decode, encode, encodingLike, explainUnencodable, UTF8 } from "./encoding.ts";

const format = { charsetByName, declaredEncoding: (head) => /charset=(\S+)/.exec(head)?.[1] };
const fileOf = (name, hex) => Buffer.concat([Buffer.from(`charset=${name}\n`), Buffer.from(hex, "hex")]);

it.each([
  ["ISO-8859-1", "e480", "ä\x80"],
  ["windows-1252", "8093e4", "€“ä"],
  ["ISO-8859-15", "a4", "€"],
  ["ISO-8859-2", "b3f3", "łó"],
  ["KOI8-R", "c4c1", "да"],
  ["CP1251", "e4e0", "да"],
  ["Shift_JIS", "955c8ea6", "表示"],
  ["CP932", "81e00a8790", "≒\n≒"],
  ["EUC-KR", "c7d1", "한"],
  ["CP949", "8141", "갂"],
  ["EUC-JP", "c6fc0a8fb0a1", "日\n丂"],
  ["GB2312", "d6d041", "中A"],
  ["ISO-8859-9", "80d0", "\x80Ğ"],
  ["GB18030", "d6d081308130", "中\x80"],
  ["Big5", "b35c", "許"],
  ["utf8", "c3a4", "ä"],
  ["UTF-16", "c3a4", "ä"],
])("reads and writes %s byte for byte", (name, hex, expected) => {
  const { text, encoding } = decode(fileOf(name, hex), format);
  expect(text).toBe(`charset=${name}\n${expected}`);
  expect(explainUnencodable(text, encoding)).toBeUndefined();
  expect(Buffer.from(encode(`x\n${text}`, encoding)).subarray(2)).toEqual(fileOf(name, hex));
});

it.each([
  ["EBCDIC", "41", 'declares the charset "EBCDIC", which is not supported'],
  ["ISO-2022-JP", "41", "which is not supported"],
  ["ASCII", "e4", "declares the charset ASCII, but has bytes that are not valid in it"],
  ["Shift_JIS", "95", "not valid in it"],
  ["ISO-8859-1", "c3a4", "declares the charset ISO-8859-1, but is in UTF-8"],
  ["UTF-8", "e4", "is not valid UTF-8"],
])("names the cause where %s does not fit", (name, hex, sentence) => {
  expect(() => decode(fileOf(name, hex), format)).toThrow(sentence);
});

it("believes a byte-order mark before a declaration", () => {
  const text = "ä charset=ISO-8859-1";
  for (const name of ["utf8", "utf16le"])
    expect(decode(Buffer.from(`\ufeff${text}`, name), format).text).toBe(text);
});

it.each(['{"a": "b"}', "ä: b", "Привет: да"])("refuses %s in UTF-16 with no byte-order mark", (text) => {
  for (const bytes of [Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()])
    expect(() => decode(bytes)).toThrow("UTF-16 with no byte-order mark");
});

it("keeps a replacement character that a file has itself", () => {
  expect(decode(Buffer.from("a\ufffd")).text).toBe("a\ufffd");
});

it.each([
  ["ISO-8859-1", "€", "U+20AC"],
  ["US-ASCII", "ä", "U+00E4"],
  ["GB2312", "國", "U+570B"],
  ["Shift_JIS", "😀", "U+1F600"],
  ["Shift_JIS", "¥", "U+00A5"],
  ["EUC-KR", "갂", "U+AC02"],
])("names a character that %s lacks", (name, char, codePoint) => {
  const { encoding } = decode(fileOf(name, ""), format);
  expect(explainUnencodable(`a\nb${char}`, encoding)).toContain(`${name} has no "${char}" (${codePoint})`);
  expect(() => encode(char, encoding)).toThrow(codePoint);
  expect(encodingLike(encoding)).toBe(UTF8);
});
