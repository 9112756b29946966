/** The catalog names no format, so one that it has never seen gets descriptions, groups and embedded source text. */
import { parseMessage } from "mf2kit";
import { checkCatalog } from "mf2kit/catalog";
import { afterAll, beforeAll, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { FORMATS } from "../../files/formats.ts";

const COLUMNS = { source: 1, "embedded-source": 1, translation: 2 };
const rowsOf = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split(";"));

/** Lines of `id;source;translation;description`. The rows `id#one` and `id#*` are one message. */
const table = {
  embedsSource: true,
  read(text, { side }) {
    const leaves = rowsOf(text).map((row) => {
      const keyStart = text.indexOf(row.join(";"));
      const start = keyStart + row.slice(0, COLUMNS[side]).join(";").length + 1;
      const [value, description] = [row[COLUMNS[side]], row[3] || undefined];
      return {
        path: row[0].split("#"),
        value,
        description,
        keyStart,
        keyEnd: keyStart + row[0].length,
        start,
        end: start + value.length,
      };
    });
    return { leaves, faults: [], holdsDescriptions: true, groups };
  },
  offsetOf: (_text, leaf, index) => leaf.start + index,
  findComments: () => [],
  admit: (additions) => additions,
  edit(text, { replace, remove, add, describe }, { side }) {
    const rows = new Map(rowsOf(text).map((row) => [row[0], row]));
    const rowOf = ({ path }) =>
      rows.get(path.join("#")) ?? rows.set(path.join("#"), [path.join("#"), "", "", ""]).get(path.join("#"));
    for (const [leaf, value] of [...replace, ...add.map((addition) => [addition, addition.value])])
      rowOf(leaf)[COLUMNS[side]] = value;
    for (const [leaf, note] of [...describe, ...add.map((addition) => [addition, addition.description])])
      rowOf(leaf)[3] = note ?? rowOf(leaf)[3];
    for (const leaf of remove)
      side === "translation" ? rowOf(leaf).fill("", 2, 3) : rows.delete(leaf.path.join("#"));
    return Array.from(rows.values(), (row) => `${row.join(";")}\n`).join("");
  },
};
const groups = {
  find(entries) {
    const forms = entries.filter(({ path }) => path.length > 1);
    return [...new Set(forms.map(({ path }) => path[0]))].map((id) => ({
      path: [id],
      entries: forms.filter(({ path }) => path[0] === id),
    }));
  },
  parse: ({ entries }) =>
    parseMessage(
      `.input {$n :number} .match $n ${entries.map(({ path, value }) => `${path[1]} {{${value}}}`).join(" ")}`,
    ),
  serialize: ({ selectors, variants }, _context, { path }, write) =>
    selectors[0] &&
    variants.map(({ matches, pattern }) => ({
      path: [...path, matches[0].value ?? "*"],
      value: write({ declarations: [], selectors: [], variants: [{ matches: [], pattern }] }),
    })),
};
beforeAll(() => void FORMATS.push({ extensions: [".table"], load: async () => table }));
afterAll(() => void FORMATS.pop());

const DE = "hi;Hi {$x};Hallo {$y};A greeting\nbye;Bye;;\n";
const PL = "hi;Hi {$x};Hej {$x};A greeting\n";
const openTables = (more = {}) => open({ "de.table": DE, "pl.table": PL, ...more }, "{locale}.table");
const texts = ({ files, text }) => Object.fromEntries([...files.keys()].map((path) => [path, text(path)]));

it("reads the source locale and its descriptions from the translations' files", async () => {
  const { catalog } = await openTables();
  expect(outline(catalog)).toEqual({
    hi: { en: "Hi {$x}", de: "Hallo {$y}", pl: "Hej {$x}" },
    bye: { en: "Bye" },
  });
  expect([catalog.diagnostics, catalog.bundles.map(({ description }) => description)]).toEqual([
    [],
    ["A greeting", undefined],
  ]);
  expect(checkCatalog(catalog)[0]).toMatchObject({
    rule: "unknown-variable",
    file: "de.table",
    line: 1,
    column: 19,
  });
});

it("saves and copies them as they were, with no file for the source locale", async () => {
  const project = await openTables();
  await project.save();
  await project.save({ pathPattern: "out/{locale}.table" });
  expect(texts(project)).toEqual({ "de.table": DE, "pl.table": PL, "out/de.table": DE, "out/pl.table": PL });
});

it("makes an edit of the source in every file, and gives a new translation its source", async () => {
  const project = await openTables();
  project.set("hi", "en", "Hello {$x}");
  project.catalog.bundles[0].description = "";
  project.set("hi", "de");
  project.set("bye", "pl", "Pa");
  project.set("bye", "fr", "Salut");
  await project.save();
  expect(texts(project)).toEqual({
    "de.table": "hi;Hello {$x};;\nbye;Bye;;\n",
    "pl.table": "hi;Hello {$x};Hej {$x};\nbye;Bye;Pa;\n",
    "fr.table": "hi;Hello {$x};;\nbye;Bye;Salut;\n",
  });
});

it("edits only the source locale's own file where it has one, but removes a bundle from all", async () => {
  const project = await openTables({ "en.table": "hi;Hi {$x};;\nbye;Bye;;\n" });
  project.set("hi", "en", "Hello {$x}");
  project.remove("bye");
  await project.save();
  expect(texts(project)).toEqual({
    "en.table": "hi;Hello {$x};;\n",
    "de.table": DE.replace("bye;Bye;;\n", ""),
    "pl.table": PL,
  });
});

it("reports a description that changed on both sides", async () => {
  const project = await openTables();
  project.files.set("pl.table", PL.replace("A greeting", "Theirs"));
  project.catalog.bundles[0].description = "Ours";
  await expect(project.save()).rejects.toThrow('pl.table, "hi": The description was also changed');
});

it("lets the format spread a message over several strings", async () => {
  const project = await open({ "en.table": "n#one;A file;;Counts\nn#*;Files;;\n" }, "{locale}.table");
  project.set("n", "en", ".input {$n :number} .match $n * {{{$n} files}}");
  await project.save();
  expect(project.text("en.table")).toBe("n#*;{$n} files;;Counts\n");
});

it("gives the source locale a file in a format that embeds none, and says which descriptions stay behind", async () => {
  const project = await openTables();
  const errors = [];
  await project.save({ pathPattern: "{locale}.json", onError: ({ message }) => errors.push(message) });
  expect(JSON.parse(project.text("en.json"))).toEqual({ hi: "Hi {$x}", bye: "Bye" });
  expect(errors).toEqual([expect.stringMatching(/en.json, "hi": .* no place for a description/)]);
});
