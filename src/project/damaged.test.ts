import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../spec-tests/support/catalogs.ts";
import { mutated, soup } from "../../spec-tests/support/helpers.ts";

const COMMON = ["a", "b.c", " ", "  ", "\t", "\n", "\r\n", "\r", "\\", "é", "😀", "{", "}", "[", "]", "{$x}"];
const FORMATS = {
  arb: {
    samples: [
      '{\n  "@@locale": "en",\n  "a": "{n}",\n  "@a": { "placeholders": { "n": { "type": "int", "format": "compact" } } }\n}\n',
    ],
    pieces: ['"', '"k"', "@", ":", ",", "1", "null"],
  },
  xlf: {
    samples: [
      '<xliff version="1.2"><file><body><trans-unit id="b"><source>1<g id="c">2</g></source></trans-unit></body></file></xliff>',
      '<xliff version="2.0"><file><unit id="b"><segment><source>1<ph id="c"/></source></segment></unit></file></xliff>',
    ],
    pieces: [
      "<",
      ">",
      "/",
      '"',
      "&",
      "&amp;",
      "&#13;",
      "<![CDATA[",
      "]]>",
      "<!--x-->",
      '<x id="1"/>',
      "<target/>",
    ],
  },
  json: {
    samples: ['{\n  // c\n  "a": { "b": "1", "c": ["2", "3"] },\n  "n": 1\n}\n'],
    pieces: ['"', '"k"', ":", ",", "//", "/*", "*/", "1", "null", "\\u00"],
  },
  ts: {
    samples: [
      "import x from 'x';\nexport default {\n  // c\n  a: { b: '1', c: [`2`, \"3\"] },\n  ...x,\n} as const;\n",
    ],
    pieces: [
      '"',
      "'",
      "`",
      ":",
      ",",
      "//",
      "/*",
      "*/",
      "+",
      "(",
      ")",
      "...",
      "=>",
      " as T",
      "export default ",
    ],
  },
  yml: {
    samples: ["en:\n  a: # c\n    b: |\n      1\n    c: &x '2'\n  d:\n  - *x\n  - {e: f}\n"],
    pieces: ['"', "'", ": ", "- ", "#", "|", ">", "&x ", "*x", "<<", "!!str ", "? ", "---", "...", ","],
  },
  ftl: {
    samples: ["## g\n\n# c\nb = 1\n  2\n  .t = { -x }\n-x =\n  { $n ->\n    [one] 3\n   *[other] 4\n  }\n"],
    pieces: ["=", " = ", "#", "# ", ".", "*", "-", "->", '"', "(", "\u2028"],
  },
  po: {
    samples: [
      '# c\nmsgid ""\nmsgstr "Language: en\\n"\n\n#. d\n#, fuzzy\nmsgctxt "x"\nmsgid "a"\nmsgstr ""\n"b"\n\nmsgid "c"\nmsgid_plural "%d"\nmsgstr[0] "1"\nmsgstr[1] "2"\n\n#~ msgid "new"\n#~ msgstr ""\n',
    ],
    pieces: [
      '"',
      '""',
      "msgid ",
      "msgstr ",
      "msgstr[0] ",
      "msgid_plural ",
      "#",
      "#~ ",
      "#, fuzzy",
      "\\n",
      "\\303",
      "%s",
    ],
  },
  mf2: {
    samples: ["# c\n@locale en\n---\nb = 1\n  2\\\n  3\n\n[a.b]\n@m 1\nc =\n  {$x}\\u0020\n"],
    pieces: ["=", " = ", "#", "@", "---", ".", "\\n", "\\x", "\\u0020", "\0", "\u2028"],
  },
};

describe.each(Object.entries(FORMATS))("a damaged .%s file", (extension, { samples, pieces }) => {
  const all = [...COMMON, ...pieces];
  // No file can hold half a surrogate pair.
  const texts = fc
    .oneof(soup(all), mutated(fc.constantFrom(...samples), all))
    .map((text) => text.toWellFormed());
  const name = `en.${extension}`;
  const read = (text) => open({ [name]: text }, `{locale}.${extension}`);

  it("parser: opens, and is saved as it was", async () => {
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        const project = await read(text);
        await project.save({ onError() {} });
        expect(project.text(name)).toBe(text);
      }),
    );
  });

  it("takes a new message and keeps the others, or is left alone with an error", async () => {
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        const project = await read(text);
        project.set("added", "en", "Hi");
        const errors = [];
        await project.save({ onError: (error) => errors.push(error) });
        if (errors.length > 0) expect(project.text(name)).toBe(text);
        else expect(outline((await read(project.text(name))).catalog)).toEqual(outline(project.catalog));
      }),
    );
  });
});

it.each([
  ["a:\n  <<: Back\n", { "a.<<": { en: "Back" } }, []],
  ["? <<", {}, ["malformed-file"]],
])("takes YAML's << with nothing to merge for a key: %j", async (text, messages, rules) => {
  const { catalog } = await open({ "en.yml": text }, "{locale}.yml");
  expect([outline(catalog), catalog.diagnostics.map(({ rule }) => rule)]).toEqual([messages, rules]);
});
