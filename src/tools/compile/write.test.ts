import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { HEADER } from "../../project/generated.ts";
import { writeModules } from "./write.ts";

const root = mkdtempSync(join(tmpdir(), "mf2kit-write-"));
afterAll(() => rmSync(root, { recursive: true }));

function folderWith(files = {}) {
  const folder = mkdtempSync(join(root, "out-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
const modules = (...paths) => new Map(paths.map((path) => [path, HEADER]));
const list = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .sort();

it("writes only what has changed, and says which", async () => {
  const folder = join(root, "new/out");
  const files = modules("index.js", "locales/de.js");
  expect(await writeModules(folder, files)).toEqual(["package.json", "index.js", "locales/de.js"]);
  expect(await writeModules(folder, files)).toEqual([]);
  expect(await writeModules(folder, files.set("index.js", `${HEADER}1`))).toEqual(["index.js"]);
});

it("removes what the last run wrote at any depth, with the folders that are then empty, and no copy of it", async () => {
  const catalog = { "m/en/a/b.json": { a: "A" }, "m/en/c.json": { a: "A" }, "m/de/a/b.json": { a: "B" } };
  const { run, write, files } = await workIn(catalog);
  await run("compile m/{locale}/{namespace}.json --out src --emit-functions");
  const first = await files();
  const edited = `${first["src/locales/de.js"]}// Edited`;
  const copies = { "src/keep/de.js": edited, "src/locales/de-old.js": edited, "src/mine.js": edited };
  await write({ ...copies, "src/functions.js": first["src/functions.js"].replaceAll("\n", "\r\n") });

  await run("compile m/{locale}/c.json --out src");
  await run("compile m/{locale}/c.json --out fresh");
  const all = Object.keys(await files());
  const fresh = all.filter((path) => path.startsWith("fresh/")).map((path) => path.replace("fresh", "src"));
  expect(all.filter((path) => path.startsWith("src/"))).toEqual([...fresh, ...Object.keys(copies)].sort());
});

it("leaves alone the user's files, another project's output, and what a link leads to", async () => {
  const folder = folderWith({
    "mine.js": "mine",
    "empty.js": "",
    "locales/mine.js": "mine",
    "notes.txt": HEADER,
    "admin/index.js": HEADER,
    "admin/locales.d.ts": HEADER,
    "node_modules/library/index.js": HEADER,
  });
  symlinkSync(folderWith({ "index.js": HEADER }), join(folder, "linked"), "junction");
  expect(await writeModules(folder, modules("index.js"))).toEqual(["index.js"]);
});

it("changes nothing if a file of the user's is in the way", async () => {
  const folder = folderWith({ "helpers.js": "mine", "stale.js": HEADER });
  await expect(writeModules(folder, modules("index.js", "helpers.js"))).rejects.toThrow(
    "helpers.js was not written by mf2kit",
  );
  expect([list(folder), readFileSync(join(folder, "helpers.js"), "utf8")]).toEqual([
    ["helpers.js", "stale.js"],
    "mine",
  ]);
});

it.each([
  [".gitignore", true],
  ["mine.js", false],
])("beside %s, declares the folder ESM: %s", async (name, declares) => {
  const changed = await writeModules(folderWith({ [name]: "" }), modules("index.js"));
  expect(changed.includes("package.json")).toBe(declares);
});

it("does not take its memory for the disk, where a module was edited or removed since", async () => {
  const [folder, files, written] = [
    folderWith(),
    modules("index.js", "locales.js", "functions.js"),
    new Map(),
  ];
  await writeModules(folder, files, written);
  expect(await writeModules(folder, files, written)).toEqual([]);
  writeFileSync(join(folder, "index.js"), `${HEADER}// Edited`);
  rmSync(join(folder, "locales.js"));
  expect(await writeModules(folder, files, written)).toEqual(["index.js", "locales.js"]);
  expect(await writeModules(folder, modules("index.js", "locales.js"), written)).toEqual(["functions.js"]);
  writeFileSync(join(folder, "index.js"), "mine");
  await expect(writeModules(folder, files, written)).rejects.toThrow("index.js was not written by mf2kit");
});
