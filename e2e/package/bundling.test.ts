import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { app, bundle, run, write } from "../support/app.ts";

// The target is 9,000 bytes, and docs/performance.md says why it is missed. This keeps the miss from growing.
it.each(["mf2kit", "mf2kit/runtime"])("keeps format from %s within 13,100 bytes, with no parser", (entry) => {
  const code = bundle(`export { format } from "${entry}"`);
  expect(gzipSync(code).length).toBeLessThanOrEqual(13_100);
  expect(code.includes("simple-message")).toBe(false);
});

it.each(["browser", "node"])("gives a bundle for %s the ES modules, even from require", (platform) => {
  const code = bundle('console.log(require("mf2kit/runtime"))', { platform, minify: false });
  expect(code).toContain("mf2kit/dist/runtime.js");
  expect(code).not.toContain(".cjs");
});

it("loads no other package and no foreign syntax from mf2kit", () => {
  const { inputs } = buildSync({
    stdin: { contents: 'export * from "mf2kit"', resolveDir: app },
    bundle: true,
    metafile: true,
    write: false,
    format: "esm",
  }).metafile;
  const files = Object.keys(inputs).filter((path) => path !== "<stdin>");
  expect(files.map((path) => path.split("mf2kit/dist/")[1]).sort()).toEqual([
    "chunks/ast.js",
    "chunks/chevrotain.js",
    "chunks/format.js",
    "chunks/locales.js",
    "chunks/parser.js",
    "index.js",
  ]);
});

it.each([
  { name: "createLocaleStore", entry: "web", chunks: ["locales", "web-store"], limit: 3500 },
  { name: "useLocale", entry: "react", chunks: ["react-locale"], limit: 200 },
  { name: "renderParts", entry: "react", chunks: ["markup", "react-render"], limit: 1300 },
])("keeps $name within $limit bytes, with only what it needs", ({ name, entry, chunks, limit }) => {
  const { metafile, outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from "mf2kit/${entry}"`, resolveDir: app },
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    format: "esm",
    external: ["react", "vue"],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  expect(files.map((path) => path.replace(/.*mf2kit\/dist\//, "")).sort()).toEqual(
    chunks.map((chunk) => `chunks/${chunk}.js`),
  );
  expect(gzipSync(outputFiles[0].text).length).toBeLessThanOrEqual(limit);
});

it("reads and writes a catalog in a bundle for the browser", () => {
  const code = bundle(`import { readCatalog, writeCatalog } from "mf2kit/catalog";
    const files = { "en.yml": "a: Hi {$name}" };
    const fs = { readdir: async () => Object.keys(files), readFile: async (path) => files[path], mkdir: async () => {},
      writeFile: async (path, bytes) => { files[path] = new TextDecoder().decode(bytes); } };
    await writeCatalog(await readCatalog({ pathPattern: "{locale}.yml", fs }), { pathPattern: "{locale}.json", fs });
    console.log(files["en.json"]);`);
  expect(code.match(/["']node:\w+/)?.[0]).toBeUndefined();
  write("catalog.js", code);
  expect(JSON.parse(run("node", ["catalog.js"]))).toEqual({ a: "Hi {$name}" });
});
