/** A bundle that comes back under another id. */
import { chrome, i18next, icu, inlang } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { readCatalog } from "../read.ts";
import { writeCatalog } from "../write.ts";

/** Renames, checks that the files are read as the renamed catalog, and gives their texts. */
async function rename(files, pathPattern, newIds, options = {}, meanwhile = {}) {
  const project = await open(files, pathPattern, options);
  const { catalog, fs } = project;
  const bundles = catalog.bundles.map((bundle) => ({ ...bundle, id: newIds[bundle.id] ?? bundle.id }));
  expect(bundles.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.values(newIds)));
  for (const [path, text] of Object.entries(meanwhile)) project.files.set(path, text);
  await writeCatalog({ ...catalog, bundles }, { pathPattern, fs });
  if (Object.keys(meanwhile).length === 0)
    expect(outline(await readCatalog({ pathPattern, fs, ...options }))).toEqual(outline({ bundles }));
  return Object.fromEntries([...project.files.keys()].map((path) => [path, project.text(path)]));
}

const po = (body, header = "") =>
  `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n != 1);\\n${header}"\n\n${body}\n`;
const FUZZY = '# Ask Ada\n#: a.py:3\n#, fuzzy\n#| msgid "Was"\nmsgid "old"\nmsgstr "Halb"';
const LINGUI = "X-Generator: @lingui/cli\\n";
const xliff = (key, target) =>
  `<xliff version="1.2"><file source-language="en" original="x"><body>\n<trans-unit ${key}><source>Hi</source>${target}<note>N</note><context-group><context>a.ts</context></context-group></trans-unit>\n</body></file></xliff>`;
const REVIEW = '<target state="needs-review-translation">Tag</target>';

describe("changes only keys", () => {
  it.each([
    [
      "JSON",
      {
        "en.json": '{\n  // Why\n  "old": "Hi {broken", // So\n  "z": "Z"\n}',
        "de.json": '{"z": "Z", "old": ""}',
      },
      { syntax: icu },
    ],
    [
      "plural keys",
      { "en.json": '{"n": {"old_one": "{{ count }}", "x": "X", "old_other": "Many"}}' },
      { syntax: i18next },
      { "n.old": "n.new" },
    ],
    [
      "a container",
      { "en.json": '{\n  // Why\n  "old": {"a": "A", "b": "B"},\n  "z": "Z"\n}' },
      {},
      { "old.a": "new.a", "old.b": "new.b" },
    ],
    [
      "descriptors",
      { "en.json": '{"old": {"defaultMessage": "Hi", "description": "D", "file": "a.ts"}}' },
      { syntax: icu },
    ],
    [
      "Chrome",
      { "en.json": '{"old": {"message": "$A$", "placeholders": {"a": {"content": "$1", "example": "E"}}}}' },
      { syntax: chrome },
    ],
    [
      "ARB",
      {
        "en.arb":
          '{"old": "{n}", "z": "Z", "@old": {"placeholders": {"n": {"type": "int", "example": "1"}}}}',
        "de.arb": '{"old": "{n}!"}',
      },
    ],
    [
      "YAML",
      { "en.yml": "en:\n  # Why\n  'old': >- # So\n      Some %{count}\n  z: Z\n" },
      { variableReferencePattern: ["%{", "}"] },
    ],
    ["a module", { "en.ts": "export default {\n  /** Why */\n  old: `Hi`,\n  z: 'Z',\n} as const;\n" }],
    [".mf2", { "en.mf2": "# Why\n@param $n - N\nold = {$n\nz = Z\n", "de.mf2": "# Warum\nold = Tag\n" }],
    ["a section", { "en.mf2": "# Why\n[old]\n@param $n - N\na = {$n}\n" }, {}, { "old.a": "new.a" }],
    [
      "Fluent",
      { "en.ftl": "# Why\nold = Hi\n    .title = T\n", "de.ftl": "# Warum\nold =\n    .title = T\n" },
      {},
      { old: "new", "old.title": "new.title" },
    ],
    ["an attribute", { "en.ftl": "# .old: Why\na = Hi\n    .old = T\n" }, {}, { "a.old": "a.new" }],
    ["PO", { "en.po": po('#. Why\n#: a.py:3\nmsgid "old"\nmsgstr "Hi"'), "de.po": po(FUZZY) }],
    ["a PO plural", { "en.po": po('#: a.py\nmsgid "old"\nmsgid_plural "p"\nmsgstr[0] "A"\nmsgstr[1] "B"') }],
    [
      "Lingui's PO",
      {
        "en.po": po('#. js-lingui-explicit-id\n#: a.ts\nmsgid "old"\nmsgstr "Hi"', LINGUI),
        "de.po": po('#. js-lingui-explicit-id\n#, fuzzy\nmsgid "old"\nmsgstr "Tag"', LINGUI),
      },
    ],
    ["XLIFF", { "en.xlf": xliff('id="old"', ""), "de.xlf": xliff('id="old"', REVIEW) }],
    ["XLIFF's names", { "de.xlf": xliff('id="1" resname="old"', REVIEW) }],
  ])("in %s", async (_, files, options = {}, newIds = { old: "new" }) => {
    const pathPattern = Object.keys(files)[0].replace(/^\w+/, "{locale}");
    const expected = Object.entries(files).map(([path, text]) => [
      path,
      text.replace(/(?<![a-z])old/g, "new"),
    ]);
    expect(await rename(files, pathPattern, newIds, options)).toEqual(Object.fromEntries(expected));
  });

  it("and keeps a source text that was the key", async () => {
    const saved = await rename({ "de.po": po(FUZZY) }, "{locale}.po", { old: "new" });
    expect(saved["de.po"]).toContain('#: a.py:3\n#, fuzzy\n#| msgid "Was"\nmsgid "new"\nmsgstr "Halb"');
  });

  it("in a Lingui entry whose key was its text", async () => {
    const files = {
      "en.po": po('#: a.ts\nmsgid "Hi"\nmsgstr "Hi"', LINGUI),
      "de.po": po('#: a.ts\nmsgid "Hi"\nmsgstr ""', LINGUI),
    };
    const saved = await rename(files, "{locale}.po", { Hi: "new" });
    for (const text of Object.values(saved))
      expect(text).toContain('#. js-lingui-explicit-id\n#: a.ts\nmsgid "new"');
  });

  it("though inlang shows the id where no variant fits", async () => {
    const text = '{"old": [{"declarations": ["input a"], "selectors": ["a"], "match": {"a=x": "X"}}]}';
    const project = await open({ "en.json": text }, "{locale}.json", { syntax: inlang });
    project.catalog.bundles[0].id = "new";
    await project.save();
    await project.save();
    expect(project.text("en.json")).toBe(text.replace("old", "new"));
  });

  it("of the right one among equal messages", async () => {
    const files = { "en.mf2": "# Verb\na = Open\n# State\nb = Open\n" };
    const project = await open(files, "{locale}.mf2");
    project.catalog.bundles = project.catalog.bundles.reverse().map((one) => ({ ...one, id: `${one.id}2` }));
    await project.save();
    await project.save();
    expect(project.text("en.mf2")).toBe("# Verb\na2 = Open\n# State\nb2 = Open\n");
  });
});

describe("takes an entry's belongings to another place", () => {
  it.each([
    [
      "en.json",
      '{\n  "a": {\n    // Why\n    "x": "{broken", // So\n    "y": "Y"\n  }\n}',
      '{\n  // Why\n  "x": "{broken", // So\n  "a": {\n    "y": "Y"\n  }\n}',
    ],
    ["en.yml", "a:\n  y: Why\n  # Why\n  x: Hi # So\n", "a:\n  y: Why\n# Why\nx: Hi # So\n"],
    [
      "en.mf2",
      "z = Z\n\n[a]\ny = Y\n# Why\n@param $n - N\nx = {$n}\n",
      "z = Z\n# Why\n@param $n - N\nx = {$n}\n\n[a]\ny = Y\n",
    ],
  ])("in %s", async (path, before, after) => {
    expect(await rename({ [path]: before }, path.replace("en", "{locale}"), { "a.x": "x" })).toEqual({
      [path]: after,
    });
  });

  it.each([
    ["po", po('#: a.py:3\nmsgid "old"\nmsgstr "Hi"'), po(FUZZY), FUZZY.replace("old", "new")],
    ["xlf", xliff('id="old"', ""), xliff('id="old"', REVIEW), `${REVIEW}<note>N</note><context-group>`],
    ["ftl", "old = Hi\n", "# Warum\nold = Tag\n", "# Warum\nnew = Tag\n"],
  ])("in another .%s file", async (type, en, de, expected) => {
    const files = { [`en/a.${type}`]: en, [`de/a.${type}`]: de };
    const saved = await rename(files, `{locale}/{namespace}.${type}`, { "a.old": "b.new" });
    expect(saved[`de/b.${type}`]).toContain(expected);
    expect(saved[`de/a.${type}`]).not.toContain("old");
  });
});

describe("beside the edits of others", () => {
  const files = { "en.json": '{"old": "Hi"}' };

  it("takes their new translation along", async () => {
    const theirs = { "en.json": '{"old": "Hi", "z": "Z"}', "de.json": '{"old": "Tag"}' };
    expect(await rename({ ...files, "de.json": "{}" }, "{locale}.json", { old: "new" }, {}, theirs)).toEqual({
      "en.json": '{"new": "Hi", "z": "Z"}',
      "de.json": '{"new": "Tag"}',
    });
  });

  it.each(['{"old": "Hi", "new": "Theirs"}', '{"old": "Hello"}'])(
    "is refused where they made it %s",
    async (text) => {
      const theirs = { "en.json": text };
      await expect(rename(files, "{locale}.json", { old: "new" }, {}, theirs)).rejects.toThrow(
        "also changed",
      );
    },
  );
});

it("takes no new text for a removed message that was broken and showed the same", async () => {
  const project = await open({ "en.json": '{"old": "{n"}' }, "{locale}.json", { syntax: icu });
  const variants = [{ matches: [], pattern: [{ type: "text", value: "{n" }] }];
  expect(project.catalog.bundles[0].messages[0].variants).toEqual(variants);
  project.catalog.bundles = [
    { id: "new", messages: [{ locale: "en", declarations: [], selectors: [], variants }] },
  ];
  await project.save();
  expect(JSON.parse(project.text("en.json"))).toEqual({ new: "'{'n" });
});
