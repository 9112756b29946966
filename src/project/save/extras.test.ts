/** What a save keeps beside the messages: the shape of lists, empty files, odd keys and comments. */
import { createInstance } from "i18next";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { readCatalog } from "../read.ts";

async function translated(extension, source, ids, de) {
  const files = {
    [`en.${extension}`]: JSON.stringify(source),
    ...(de && { [`de.${extension}`]: JSON.stringify(de) }),
  };
  const project = await open(files, `{locale}.${extension}`);
  for (const id of ids) project.set(id, "de", "neu");
  await project.save();
  return parse(project.text(`de.${extension}`));
}

describe.each(["json", "yml"])("a list in .%s", (extension) => {
  it("has null for an untranslated item, on which i18next falls back", async () => {
    const en = { steps: ["one", "two", "three"] };
    const de = await translated(extension, en, ["steps.0", "steps.2"]);
    expect(de).toEqual({ steps: ["neu", null, "neu"] });
    const resources = { en: { translation: en }, de: { translation: de } };
    const t = await createInstance().init({
      lng: "de",
      fallbackLng: "en",
      resources,
      showSupportNotice: false,
    });
    expect(t("steps.1")).toBe("two");
  });

  it.each([
    [[{ l: "A" }, {}, { l: "C" }], ["rows.0.l", "rows.2.l"], undefined, [{ l: "neu" }, {}, { l: "neu" }]],
    [["a", [], 5, { n: true }, "e", {}], ["rows.4"], undefined, [null, [], 5, { n: true }, "neu"]],
    [["a", {}, "c"], ["rows.2"], { rows: ["alt"] }, ["alt", {}, "neu"]],
    [["a", "b", "c"], ["rows.1"], { rows: ["alt", null, "alt"] }, ["alt", "neu", "alt"]],
  ])("keeps the items of %j that are no messages", async (rows, ids, de, expected) => {
    expect(await translated(extension, { rows }, ids, de)).toEqual({ rows: expected });
  });
});

it.each([
  ["json", "yml"],
  ["yml", "json"],
])("keeps empty maps and lists from .%s to .%s", async (from, to) => {
  const source = { rows: [{ l: "A" }, {}, { l: "C" }, []], none: {}, nothing: null, filled: null };
  const project = await open({ [`en.${from}`]: JSON.stringify(source) }, `{locale}.${from}`);
  project.set("filled", "en", "x");
  await project.save({ pathPattern: `out/{locale}.${to}` });
  expect(parse(project.text(`out/en.${to}`))).toEqual({ ...source, filled: "x" });
});

it.each([
  ['{"a": {"": {"b": "x"}}}', "a..b"],
  ['{"a": {"": "x", "b": "y"}}', "a."],
  ['{"": {"": {"b": "x"}}}', "..b"],
  ['{"l": [null, {}, "x"]}', "l.2"],
])("keeps the id of %s in .mf2", async (json, id) => {
  const project = await open({ "en.json": json }, "{locale}.json");
  await project.save({ pathPattern: "{locale}.mf2" });
  const copy = outline(await readCatalog({ pathPattern: "{locale}.mf2", fs: project.fs }));
  expect([copy, copy[id]]).toEqual([outline(project.catalog), { en: "x" }]);
});

it.each([
  ["{locale}.json", "out/{locale}.yml"],
  ["{locale}.json", "out/{locale}/{namespace}.json"],
  ["{locale}/{namespace}.json", "out/{locale}.mf2"],
  ["{locale}/{namespace}.json", "out/{locale}/{namespace}.yml"],
])("gives a locale that is {} an empty file, from %s to %s", async (from, to) => {
  const pathOf = (locale) => from.replace("{locale}", locale).replace("{namespace}", "n");
  const project = await open({ [pathOf("en")]: '{"a": {"b": "x"}}', [pathOf("de")]: "{}" }, from);
  await project.save({ pathPattern: to });
  const copy = await readCatalog({ pathPattern: to, fs: project.fs });
  expect([copy.locales, outline(copy), copy.diagnostics]).toEqual([
    ["en", "de"],
    outline(project.catalog),
    [],
  ]);
});

it.each([
  [
    "yml",
    "json",
    "# top\na: x # note\nb: |\n  # text\nc: '#text'\n",
    "en.yml: The comments on lines 1, 2 are not carried over.",
  ],
  ["json", "mf2", '{\n"a": "// text" /* note */}', "en.json: The comment on line 2 is not carried over."],
  [
    "mf2",
    "yml",
    "@locale en\n---\n@param $x - A name\na = {$x}\n",
    "en.mf2: The comment on line 3 is not carried over.",
  ],
  ["yml", "yml", "# top\na: x\n", undefined],
])(
  "reports the comments that stay behind from .%s to .%s, and is not stopped by them",
  async (from, to, text, notice) => {
    const project = await open({ [`en.${from}`]: text }, `{locale}.${from}`);
    const pathPattern = `out/{locale}.${to}`;
    await project.save({ pathPattern });
    const errors = [];
    await project.save({ pathPattern, onError: ({ message }) => errors.push(message) });
    expect([project.files.has(`out/en.${to}`), errors]).toEqual([true, notice ? [notice] : []]);
  },
);
