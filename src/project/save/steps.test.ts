/** The steps of a save, one by one. */
import { i18next, mf2 } from "mf2kit/syntax";
import { expect, it, onTestFinished, vi } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { json } from "../../files/json/index.ts";
import { po } from "../../files/po/index.ts";
import { indexById } from "../document.ts";
import { compilePattern } from "../path-pattern.ts";
import { toChanges } from "./changes.ts";
import { chooseFiles } from "./choose-files.ts";
import { findEdits } from "./edits.ts";
import { createLayout } from "./layout.ts";
import { mergeEdits } from "./merge.ts";
import { areSameValues, splice } from "./splice.ts";
import { survey } from "./survey.ts";

const fail = ({ error }) => {
  throw error;
};
const names = (edits) => edits.map(({ type, id }) => `${type} ${id}`);

/** A catalog in which `n` is edited, `old` is removed and `new` is added, while someone else edits `old`. */
async function editedProject() {
  const before = '{"n_one": "1", "n_other": "2", "same": "s", "old": "o"}';
  const project = await open({ "en/app.json": before }, "{locale}/{namespace}.json", { syntax: i18next });
  project.set("app.n", "en", ".input {$count :number} .match $count one {{one}} * {{2}}");
  project.remove("app.old");
  project.set("app.new", "en", "x");
  project.files.set("en/app.json", before.replace('"o"', '"theirs"'));
  const pattern = compilePattern("{locale}/{namespace}.json");
  const save = await survey(project.catalog, { pattern, syntax: { syntax: i18next }, fs: project.fs });
  const [target] = chooseFiles(save, fail);
  return { save, target, edits: findEdits(indexById([target.original]), target.wanted) };
}

it("chooses a file for each message", async () => {
  const { save, target } = await editedProject();
  expect(save).toMatchObject({ isInPlace: true, changesSyntax: false });
  expect([target.locale, target.namespace, [...target.wanted.keys()]]).toEqual([
    "en",
    "app",
    ["app.n", "app.same", "app.new"],
  ]);
});

it("finds our edits, and merges them with the disk's", async () => {
  const { target, edits } = await editedProject();
  expect(names(edits)).toEqual(["remove app.old", "write app.n", "write app.new"]);
  const { accepted, conflicts } = mergeEdits(edits, target.original, target.onDisk);
  expect([names(accepted), names(conflicts)]).toEqual([["write app.n", "write app.new"], ["remove app.old"]]);
});

it("changes only the strings that differ, and splices them in", async () => {
  const { save, target, edits } = await editedProject();
  const changes = toChanges(target.original, edits, target.wanted, save.reading, fail);
  expect([[...changes.replace.values()], changes.remove.size, changes.add.length]).toEqual([["one"], 1, 1]);
  const writing = { target, location: target.original.file, reading: save.reading, report: fail };
  expect(splice(target.original, changes, writing).text).toBe(
    '{"n_one": "one", "n_other": "2", "same": "s", "new": "x"}',
  );
});

it.each([
  ['{"a": "x", "gap": null}', true],
  ['{"a": "y"}', false],
  ['{"a": "x", "b": "more"}', false],
  ["{}", false],
])("reads %s back", async (text, expected) => {
  const { target } = await editedProject();
  expect(
    areSameValues(target.original.file.format.read(text, {}).leaves, [{ path: ["a"], value: "x" }]),
  ).toBe(expected);
});

it.each([
  [["nav", "home"], "nav.about.title", ["nav", "about", "title"]],
  [["nav.home"], "nav.about", ["nav.about"]],
  [["nav", "home"], "Done. Next", ["Done. Next"]],
  [["list", 0], "list.1", ["list", 1]],
])("beside %j, places the new id %s", (path, id, expected) => {
  const layout = createLayout([{ namespace: undefined, path }]);
  expect(layout(id).path).toEqual(expected);
});

it.each([
  ["json", json, (text) => `{"a": "${text}", "b": "B {$x}"}`],
  ["po", po, (text) => `msgid "a"\nmsgstr "${text}"\n\nmsgid "b"\nmsgstr "B {$x}"\n`],
])(
  "reads only its results, each once, however often a .%s catalog is saved",
  async (type, format, fileOf) => {
    const files = Object.fromEntries(["en", "de", "nl"].map((name) => [`${name}.${type}`, fileOf(name)]));
    const project = await open(files, `{locale}.${type}`, { syntax: mf2 });
    const read = vi.spyOn(format, "read");
    onTestFinished(() => read.mockRestore());
    for (const text of ["eins", "zwei"]) {
      project.set("a", "de", text);
      await project.save();
    }
    // A PO file's source text is a side of its own.
    const texts = read.mock.calls.flatMap(([text, { side }]) =>
      text && side !== "embedded-source" ? text : [],
    );
    expect(texts).toEqual([fileOf("eins"), fileOf("zwei")]);
  },
);
