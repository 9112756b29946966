import * as disk from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { createMessageBundle, serializeMessage } from "mf2kit";
import { icu } from "mf2kit/syntax";
import { bundleArbitrary, messageArbitrary } from "mf2kit/testing";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { readCatalog } from "../read.ts";
import { writeCatalog } from "../write.ts";

/** Each change is `[id, source]`, or `[id]` to remove the bundle. */
async function edited(extension, text, ...changes) {
  const project = await open({ [`en.${extension}`]: text }, `{locale}.${extension}`);
  for (const [id, source] of changes)
    source === undefined ? project.remove(id) : project.set(id, "en", source);
  await project.save();
  return project.text(`en.${extension}`);
}

it.each([
  [
    '{"$schema": "s", "zoo": "z", "ant": "a", "10": "t", "2": "w"}',
    ["ant", "A"],
    '{"$schema": "s", "zoo": "z", "ant": "A", "10": "t", "2": "w"}',
  ],
  [
    '{"Done. Next": "x", "http": {"503": "y"}}',
    ["http.504", "z"],
    '{"Done. Next": "x", "http": {"503": "y", "504": "z"}}',
  ],
  ['{"a":"\\u00e9{ $x }!"}', ["a", "é{$x}?"], '{"a":"\\u00e9{ $x }?"}'],
  [
    '{\r\n\t"a": "x" // note\r\n}',
    ["b.c", "y"],
    '{\r\n\t"a": "x", // note\r\n\t"b": {\r\n\t\t"c": "y"\r\n\t}\r\n}',
  ],
  ['{\n  "a": "x",\n}\n', ["b", "y"], '{\n  "a": "x",\n  "b": "y",\n}\n'],
  ['{\n  "a.b": "x"\n}', ["a.c", "y"], '{\n  "a.b": "x",\n  "a.c": "y"\n}'],
  ['{"a": "x"}', ["a.b", "y"], '{"a": "x", "a.b": "y"}'],
  ['{\n  "a": "x",\n  "b": {\n    "c": "y"\n  }\n}', ["b.c"], '{\n  "a": "x"\n}'],
  ['{"l": ["a", "b", "c"]}', ["l.1"], '{"l": ["a", null, "c"]}'],
  ['{"l": ["a", "b"]}', ["l.1"], '{"l": ["a"]}'],
  ['{"a": null}', ["a", "x"], '{"a": "x"}'],
  ["{}\n", ["a", "x"], '{\n  "a": "x"\n}\n'],
])("edits the JSON %j", async (text, change, expected) =>
  expect(await edited("json", text, change)).toBe(expected),
);

it.each([
  ["a: 'x' # note\nb: y\n", ["a", "it's"], "a: 'it''s' # note\nb: y\n"],
  ["a: x\n", ["a", "{$n} left"], 'a: "{$n} left"\n'],
  ["a: x\n", ["a", "no"], 'a: "no"\n'],
  ["a: >-\n    x\n    y\nb: z\n", ["a", "new"], "a: >-\n    new\nb: z\n"],
  [
    "en:\n    a:\n        b: x\n    # end\n",
    ["a.c", "1\n2"],
    "en:\n    a:\n        b: x\n        c: |-\n            1\n            2\n    # end\n",
  ],
  ["a:\n  b: x\nc: y", ["a.b"], "c: y"],
  ["l:\n- a\n", ["l.1", "b"], "l:\n- a\n- b\n"],
  ["a:\nb: y\n", ["a", "x"], "a: x\nb: y\n"],
  ["# todo\n{}\n", ["a", "x"], "# todo\na: x\n"],
  ["a: { b: x }\n", ["a.c", "y"], 'a: { b: x, "c": "y" }\n'],
])("edits the YAML %j", async (text, change, expected) =>
  expect(await edited("yml", text, change)).toBe(expected),
);

it.each([
  [
    "# note\na   = x\n\n[s]\nb = y\n",
    ["s.b", ".input {$n}\n{{ z}}"],
    "# note\na   = x\n\n[s]\nb =\n  .input {$n}\n  {{ z}}\n",
  ],
  ["a = x\n\n[s]\nb = y\n", ["c d", " z "], "a = x\nc\\ d = \\ z\\x20\n\n[s]\nb = y\n"],
  ["a = x\n# about b\n@max 4\nb = y\nc = z", ["b"], "a = x\nc = z"],
  ["", ["a", "x"], "@locale en\n---\n\na = x\n"],
])("edits the resource %j", async (text, change, expected) =>
  expect(await edited("mf2", text, change)).toBe(expected),
);

it("keeps the encoding, broken messages and empty translations", async () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const project = await open(
    { "en.json": '{"a": "A", "b": "B", "c": "C"}', "de.json": utf16('{"a": "", "b": "{kaputt", "c": "x"}') },
    "{locale}.json",
    { syntax: icu },
  );
  expect(project.show("a", "de")).toBe("A");
  project.set("c", "de", "{$y}");
  await project.save();
  expect(Buffer.from(project.files.get("de.json"))).toEqual(utf16('{"a": "", "b": "{kaputt", "c": "{y}"}'));
});

it("gives new keys and files the source locale's order and shape", async () => {
  const en = '{\n\t"$schema": "s",\n\t"a": "1",\n\t"b": {\n\t\t"c.d": "2"\n\t},\n\t"e": "3"\n}';
  const project = await open({ "en_US.json": en, "de.json": '{"b": {"x": "old"}}' }, "{locale}.json");
  for (const locale of ["de", "pt-BR"])
    for (const [id, source] of [
      ["e", "3"],
      ["b.c.d", "2"],
      ["a", "1"],
    ])
      project.set(id, locale, source);
  await project.save();
  expect([project.text("pt_BR.json"), project.text("de.json")]).toEqual([
    en,
    '{"a": "1", "b": {"c.d": "2", "x": "old"}, "e": "3"}',
  ]);

  const yaml = await open({ "en.yml": "en:\n    a: x\n" }, "{locale}.yml");
  yaml.set("a", "de", "z");
  await yaml.save();
  expect(yaml.text("de.yml")).toBe("de:\n    a: z\n");
});

it("keeps what someone else saved in the meantime, over several saves", async () => {
  const project = await open({ "en.json": '{"a": "1", "b": "2"}' }, "{locale}.json");
  project.files.set("en.json", '{"a": "1", "b": "theirs", "c": "new"}');
  for (const a of ["ours", "1"]) {
    project.set("a", "en", a);
    await project.save();
    expect(project.text("en.json")).toBe(`{"a": "${a}", "b": "theirs", "c": "new"}`);
  }
});

describe("refuses", () => {
  const files = { "m/en/x.json": '{"a": "1"}', "m/de/x.json": '{"a": ' };
  it.each([
    ["to overwrite a file that it could not read", "x.a", "de", "not overwritten"],
    ["a locale that leads outside", "x.a", "../..", "outside"],
    ["a namespace that leads outside", "/etc/x.a", "en", "outside"],
    ["an id with no namespace", "a", "en", "needs a namespace"],
  ])("%s", async (_, id, locale, words) => {
    const project = await open(files, "m/{locale}/{namespace}.json");
    project.set("x.a", "en", "changed");
    project.set(id, locale, "y");
    await expect(project.save()).rejects.toThrow(words);
    expect(Object.fromEntries(project.files)).toEqual(files);
    const errors = [];
    await project.save({ onError: (error) => errors.push(error) });
    expect([errors.length, [...project.files.keys()], project.text("m/en/x.json")]).toEqual([
      1,
      Object.keys(files),
      '{"a": "changed"}',
    ]);
  });

  it("an edit that an alias would spread", async () => {
    await expect(edited("yml", "a: &a x\nb: *a\n", ["a", "y"])).rejects.toThrow("alias");
  });

  it("what the syntax cannot express, and names the message", async () => {
    const project = await open({ "en.json": '{"a": "x"}' }, "{locale}.json", { syntax: icu });
    project.set("a", "en", "{$x :upper}");
    await expect(project.save()).rejects.toThrow('en.json, "a": ICU cannot express');
  });
});

it("writes a file whole or not at all, behind its link and with its mode", async () => {
  const folder = await disk.mkdtemp(join(tmpdir(), "mf2kit-"));
  const pathPattern = `${folder}/{locale}.json`;
  await disk.writeFile(`${folder}/real`, '{"a": "old"}', { mode: 0o640 });
  await disk.symlink("real", `${folder}/en.json`);
  const catalog = {
    ...(await readCatalog({ pathPattern })),
    bundles: [createMessageBundle({ id: "a", messages: { en: "new" } })],
  };
  const writeFile = async (path) => {
    await disk.writeFile(path, "{");
    throw new Error("The disk is full.");
  };
  await expect(writeCatalog(catalog, { pathPattern, fs: { ...disk, writeFile } })).rejects.toThrow("full");
  expect([await disk.readdir(folder), await disk.readFile(`${folder}/real`, "utf8")]).toEqual([
    ["en.json", "real"],
    '{"a": "old"}',
  ]);
  await writeCatalog(catalog, { pathPattern });
  expect([
    await disk.readFile(`${folder}/real`, "utf8"),
    (await disk.stat(`${folder}/real`)).mode & 0o777,
  ]).toEqual(['{"a": "new"}', 0o640]);
  await disk.rm(folder, { recursive: true });
});

describe.each(["json", "yml", "mf2", "ts"])("write, then read: %s", (extension) => {
  const pathPattern = `{locale}.${extension}`;
  const key = fc.oneof(
    fc.constantFrom("a", "b", "c", "0", "no", "__proto__", "---", "<<"),
    fc.string({ unit: "binary", minLength: 1, maxLength: 3 }),
    fc.string({ minLength: 1 }),
  );
  const id = fc.array(key, { minLength: 1, maxLength: 3 }).map((keys) => keys.join("."));
  const filled = (message) => message.variants[0].pattern.length + message.selectors.length > 0;

  it("gives any bundles back", async () => {
    const bundles = fc.uniqueArray(fc.tuple(id, bundleArbitrary()), { selector: ([id]) => id, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(bundles, async (list) => {
        const bundles = list
          .map(([id, { messages }]) => ({ id, messages: messages.filter(filled) }))
          .filter(({ messages }) => messages.length > 0);
        const { fs } = await open({}, pathPattern);
        await writeCatalog({ bundles }, { pathPattern, fs });
        expect(outline(await readCatalog({ pathPattern, fs }))).toEqual(outline({ bundles }));
      }),
    );
  });

  const starts = {
    json: [
      '{"a":{"a":"1","b":"2"},"b":["3","4"]}',
      '{\r\n  // c\r\n  "a": {\r\n    "a": "1", /* c */\r\n    "b": "2",\r\n  },\r\n  "n": 1,\r\n  "c": { }\r\n}',
    ],
    yml: [
      "en:\n  a: # c\n    a: |\n      1\n\n    b: '2' # c\n  b:\n  - a: x\n    b: y\n  - z",
      "---\r\na: {a: x, b: [y]}\r\n# c\r\nb: >-\r\n  1\r\n  2\r\nc:\r\n",
    ],
    ts: [
      "export default {a:{a:'1',b:`2`} as const,b:[('3'),'4']}",
      "const x = {};\r\nconst en = {\r\n  // c\r\n  'a': {\r\n    a: '1' +\r\n '1', /* c */\r\n    b: \"2\",\r\n  },\r\n  ...x,\r\n  f() {},\r\n  c: { }\r\n};\r\nexport { en };",
    ],
    mf2: ["# c\n@m 1\n---\nb = 1\n  2\n\n# c\n[a]\na=3\n@m\nb =\n  4", "[a]\r\n\r\n[b]\r\na = 1\r\n"],
  };
  it("holds any series of edits", async () => {
    const short = fc
      .array(fc.constantFrom("a", "b", "c", "0"), { minLength: 1, maxLength: 3 })
      .map((keys) => keys.join("."));
    const source = fc.oneof(
      fc.constant("x"),
      messageArbitrary()
        .filter(filled)
        .map((message) => serializeMessage(message)),
    );
    const rounds = fc.array(fc.array(fc.oneof(fc.tuple(short, source), fc.nat()), { maxLength: 5 }), {
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...starts[extension]), rounds, async (start, rounds) => {
        const project = await open({ [`en.${extension}`]: start }, pathPattern);
        const { bundles } = project.catalog;
        for (const edits of rounds) {
          for (const edit of edits)
            Array.isArray(edit)
              ? project.set(edit[0], "en", edit[1])
              : bundles.splice(edit % (bundles.length + 1), 1);
          const errors = [];
          await project.save({ onError: ({ message }) => errors.push(message) });
          // A top-level key or a list's item cannot hold a message while it holds other keys.
          fc.pre(!errors.some((message) => /The key "(\w|.*\.\d)" already holds/.test(message)));
          const again = await readCatalog({ pathPattern, fs: project.fs });
          expect([errors, again.diagnostics]).toEqual([[], []]);
          expect(outline({ bundles: again.bundles.filter(({ messages }) => filled(messages[0])) })).toEqual(
            outline({ bundles }),
          );
        }
      }),
    );
  });
});

it.each([
  ["b: x\n  # c: old\nd: y", ["b", "1\n2"], 'b: "1\\n2"\n  # c: old\nd: y'],
  ["b: x\n  # c: old\n", ["e", "1\n2"], 'b: x\ne: "1\\n2"\n  # c: old\n'],
  ["a: |- # short\n  x\n", ["a", "y"], "a: |- # short\n  y\n"],
])("keeps YAML comments out of a block scalar, and on its head: %j", async (before, change, after) => {
  expect(await edited("yml", before, change)).toBe(after);
});

it("gives no message the id of a list's item that holds keys, and puts no dotted key into a list", async () => {
  const project = await open({ "en.json": '{"b": [{"a": "1"}]}' }, "{locale}.json");
  for (const id of ["b.0", "b.0.c"]) project.set(id, "en", "2");
  const errors = [];
  await project.save({ onError: ({ message }) => errors.push(message) });
  expect(errors).toEqual([expect.stringContaining('"b.0" already holds')]);
  expect(JSON.parse(project.text("en.json"))).toEqual({ b: [{ a: "1" }], "b.0.c": "2" });
});

it("adds a root key above a lone YAML key that is the locale's name", async () => {
  expect(await edited("yml", "# New\n", ["en.a", "x"])).toBe("# New\nen:\n  en:\n    a: x\n");
});
