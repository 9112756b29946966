import { locate, readCatalog, writeCatalog } from "mf2kit/catalog";
import { i18next } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { indexCatalog } from "./catalog-index.ts";
import { memoryFileSystem } from "./disk/file-system.ts";
import { locateStrings } from "./locate.ts";

async function open(extension, text, options) {
  const files = new Map([[`en.${extension}`, text]]);
  const fs = memoryFileSystem(files);
  return readCatalog({ pathPattern: `{locale}.${extension}`, sourceLocale: "en", fs, ...options });
}

const { raw } = String;
const xliff = (source) =>
  `<xliff version="1.2"><file source-language="en" original="a" datatype="plaintext"><body>\n<trans-unit id="m"><source>${source}</source></trans-unit></body></file></xliff>`;

/** Each word of the form `w1` stands once in its file, behind something that the file spells in its own way. */
const FILES = [
  ["json", raw`{ "a": "😀", "m": "w1\n\"w2\u00e9w3 😀 w4\ud83d\ude00w5\\\\w6\/w7" }`],
  ["arb", raw`{ "m": "w1\tw2\u0041w3😀w4" }`],
  [
    "yaml",
    raw`m: "w1\x41w2\U0001F600w3  ${"\n"}   \ w4\ ${"\n\n\n"}  w5\
    w6\\w7\ \ w8"`,
  ],
  ["yaml", "m: 'w1''''w2''\n   w3\n\n   w4 '' w5'"],
  ["yaml", "m: &a w1 😀  \n  w2\n\n  w3 # w"],
  ["yaml", "m: >- # note\n  w1\n  w2\n\n  w3\n     w4\n  😀 w5\nn: x"],
  ["yaml", "m: |2\n    w1\n\n  w2  \n   w3\nn: x"],
  [
    "mf2",
    raw`m = w1\\x41 w2\u005cw3\{w4\x41w5\U01F600w6${"\n"}   \ w7\n\
    w8\qw9`,
  ],
  ["ftl", "m =\n    w1 😀\n      w2\n\n    { $n ->\n       *[other] w3\n    } w4\n"],
  ["ftl", "m = w1\n  w2 { $n }\n     w3\n"],
  ["po", raw`msgid "m"${"\n"}msgstr ""${"\n"}"w1\nw2\303\251w3"${"\n"}"w4😀\"w5"${"\n"}`],
  ["js", `export default { m: "w1\\u{1F600}w2\\x41w3" +\n  'w4\\\nw5\\'w6' + \`w7\nw8\` };`],
  ["xlf", xliff('w1&amp;w2&#x1F600;w3<![CDATA[<w4&amp;]]>w5<x id="n"/>w6{w7<!-- c -->w8\nw9')],
];

describe.each(["\n", "\r\n"])("with the line break %j", (newline) => {
  it.each(FILES)("maps a string of a .%s file to its text and back (%#)", async (extension, given) => {
    const text = given.replaceAll("\n", newline);
    const [string] = locateStrings(indexCatalog(await open(extension, text)), "m", "en");
    const words = [...string.source.matchAll(/w\d/g)];
    expect(words.map(([word]) => word)).toEqual(text.match(/w\d/g));
    for (const { 0: word, index } of words) {
      const start = text.indexOf(word);
      expect(string.toFile([index, index + 2]), word).toEqual([start, start + 2]);
      expect([string.toSource(start), string.toSource(start + 1)], word).toEqual([index, index + 1]);
    }
  });
});

it("takes in the whole of an escape or a tag", async () => {
  const text = xliff('a&amp;<x id="name"/>&#x1F600;');
  const [{ source, toFile, toSource }] = locateStrings(indexCatalog(await open("xlf", text)), "m", "en");
  const spelled = (part) => text.slice(...toFile([source.indexOf(part), source.indexOf(part) + part.length]));
  expect(["a&", "name", "\ud83d"].map(spelled)).toEqual(["a&amp;", '<x id="name"/>', "&#x1F600;"]);
  expect(toSource(text.indexOf("name"))).toBe(source.indexOf("{"));
});

it("gives the place and the string of a message, and follows a save", async () => {
  const fs = memoryFileSystem(new Map([["en.json", '\ufeff{\n  "a": "x",\n  "m": "Caf\\u00e9"\n}']]));
  const catalog = await open("json", "", { fs });
  const place = { file: "en.json", line: 3, column: 9, range: [22, 31], source: "Café" };
  expect(locate(catalog, "m", "en")).toEqual(place);
  catalog.bundles.shift();
  await writeCatalog(catalog, { pathPattern: "{locale}.json", fs });
  expect(locate(catalog, "m", "en")).toEqual({ ...place, line: 2, range: [10, 19] });
  expect([locate(catalog, "a", "en"), locate(catalog, "m", "de")]).toEqual([undefined, undefined]);
  expect(locate(JSON.parse(JSON.stringify(catalog)), "m", "en")).toBeUndefined();
});

it("finds each string of a plural", async () => {
  const catalog = await open("json", '{ "m_one": "One", "m_other": "Many" }', { syntax: i18next });
  expect(locateStrings(indexCatalog(catalog), "m", "en").map(({ range }) => range)).toEqual([
    [12, 15],
    [30, 34],
  ]);
  expect(locate(catalog, "m", "en").source).toBe("One");
});
