/** Imports between the folders of src/ run one way. A new folder is a new row below. */
import { isBuiltin } from "node:module";
import { describe, expect, it } from "vitest";
import { findCycles, importsOf, loadedWith, readSources } from "./support/imports.ts";

/** What each folder may import: folders above it, `npm` for other packages, and `node` for Node's modules. */
const LAYERS = {
  ast: "",
  parser: "ast npm",
  serialize: "ast parser",
  builders: "ast parser",
  registry: "ast",
  format: "ast registry",
  meaning: "ast serialize registry format",
  libraries: "ast parser serialize registry meaning npm",
  files: "ast parser serialize registry meaning libraries npm",
  project: "ast parser serialize registry meaning libraries files npm node",
  check: "ast parser serialize registry meaning libraries files project npm node",
  markup: "ast format",
  compile: "ast serialize registry format meaning libraries project check node",
  init: "ast parser registry meaning libraries files project check compile npm node",
  convert: "ast serialize meaning libraries project check",
  refactor: "ast parser serialize registry meaning libraries files project check",
  translate: "ast parser serialize registry meaning libraries files project check npm node",
  language: "ast parser serialize registry format meaning libraries files project check refactor npm",
  lsp: "ast meaning files project check compile refactor language npm node",
  web: "ast serialize registry files npm",
};

/** The same for the thin folders, which only `entries` imports. */
const THIN = {
  cli: "ast parser serialize registry format meaning libraries files project check init compile convert refactor translate language lsp npm node",
  inlang: "ast serialize registry meaning libraries files project",
  react: "ast format markup npm",
  vue: "format markup npm",
  svelte: "format markup npm",
  html: "format markup",
  testing: "ast npm",
  vite: "format meaning files project check compile npm node",
  next: "meaning files project check compile web npm node",
};

const MAY_IMPORT = { ...LAYERS, ...THIN, entries: Object.keys({ ...LAYERS, ...THIN }).join(" ") };

/** Each tool and each adapter counts as a folder of its own. */
const folderOf = (path) => path.replace(/^(tools|adapters)\//, "").split("/")[0];
const allowedIn = (folder) => MAY_IMPORT[folder].split(" ").filter(Boolean);

function kindOf({ path, name }) {
  if (path) return folderOf(path);
  if (folderOf(name) === "mf2kit") return "entries";
  return isBuiltin(name) ? "node" : "npm";
}

function mayImport(folder, imported) {
  const isOwnFile = imported.path !== undefined && folderOf(imported.path) === folder;
  return isOwnFile || allowedIn(folder).includes(kindOf(imported));
}

function findFaults(sources) {
  const faults = [];
  const graph = new Map();
  for (const [path, text] of Object.entries(sources)) {
    if (!Object.hasOwn(MAY_IMPORT, folderOf(path))) {
      faults.push(`${path} is in no folder of the table`);
      continue;
    }
    const imports = importsOf(path, text);
    for (const imported of imports) {
      if (!mayImport(folderOf(path), imported))
        faults.push(`${path} may not import ${imported.path ?? imported.name}`);
    }
    graph.set(
      path,
      imports.flatMap((imported) => imported.path ?? []),
    );
  }
  return [...faults, ...findCycles(graph).map((cycle) => `a cycle: ${cycle.join(" → ")}`)];
}

it("has no import that runs the wrong way or in a cycle", () => {
  const sources = readSources("src");
  expect(Object.keys(sources)).toContain("ast/nodes.ts");
  expect(findFaults(sources)).toEqual([]);
});

it.each(Object.keys({ ...LAYERS, ...THIN }))("lets %s import only layers above it", (folder) => {
  const above = Object.keys(LAYERS).slice(0, Object.keys(MAY_IMPORT).indexOf(folder));
  expect([...above, "npm", "node"]).toEqual(expect.arrayContaining(allowedIn(folder)));
});

describe("a library's code", () => {
  const sources = readSources("src");
  const inLibraries = (...paths) =>
    loadedWith(paths, sources).filter((path) => /^libraries\/.+\//.test(path));
  const isAlwaysLoaded = (path) => /\/(library|calls|signs|settings)\.ts$/.test(path);

  it.each(["cli/check.ts", "entries/catalog.ts"])("waits in %s until a catalog needs it", (path) => {
    const loaded = inLibraries(
      path,
      "files/json/index.ts",
      "libraries/icu/index.ts",
      "libraries/icu/rules.ts",
    );
    expect(loaded).toContain("libraries/vue/library.ts");
    expect(loaded.filter((path) => !isAlwaysLoaded(path) && !path.startsWith("libraries/icu/"))).toEqual([]);
  });

  it("brings no rules into mf2kit/syntax", () => {
    const loaded = inLibraries("entries/syntax.ts");
    expect(loaded).toContain("libraries/vue/parse.ts");
    expect(loaded.filter((path) => /\/(rules|library)\b/.test(path))).toEqual([]);
  });
});

describe("the check", () => {
  it.each([
    ["ast/a.ts", 'import { b } from "../parser/b.ts";', "parser/b.ts"],
    ["ast/a.ts", 'import type { B } from "yaml";', "yaml"],
    ["format/a.ts", 'export * from "../parser/b.ts";', "parser/b.ts"],
    ["files/json/a.ts", 'type B = import("../../project/b.ts").B;', "project/b.ts"],
    ["files/a.ts", 'import "fs";', "fs"],
    ["files/a.ts", 'process.getBuiltinModule("node:fs");', "node:fs"],
    ["libraries/icu/a.ts", 'const load = () => import("../../tools/check/b.ts");', "tools/check/b.ts"],
    ["cli/a.ts", 'import "../adapters/web/b.ts";', "adapters/web/b.ts"],
    ["adapters/web/a.ts", 'import "mf2kit/runtime";', "mf2kit/runtime"],
    ["tools/check/a.ts", 'import "../../../e2e/b.ts";', "../e2e/b.ts"],
  ])("refuses in %s: %s", (path, text, imported) => {
    expect(findFaults({ [path]: text })).toEqual([`${path} may not import ${imported}`]);
  });

  it("refuses a cycle within a folder, even of types", () => {
    const sources = {
      "ast/a.ts": 'import "./b.ts";',
      "ast/b.ts": 'import "./c.ts";',
      "ast/c.ts": 'import type { A } from "./a.ts";',
    };
    expect(findFaults(sources)).toEqual(["a cycle: ast/a.ts → ast/b.ts → ast/c.ts → ast/a.ts"]);
  });

  it("refuses a folder that has no row", () => {
    expect(findFaults({ "other/a.ts": "" })).toEqual(["other/a.ts is in no folder of the table"]);
  });

  it("takes no comment or generated code for an import", () => {
    expect(findFaults({ "ast/a.ts": '// import "yaml"\nconst code = `import "yaml";`;' })).toEqual([]);
  });
});
