/** What the installed package loads, and that none of it makes code from a string. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { app, bundle, read, run, write } from "../support/app.ts";
import { EXTENSIONS, writeSamples } from "../support/samples.ts";

writeSamples("samples");
write(
  "hooks.js",
  `import { appendFileSync } from "node:fs";
  export function resolve(specifier, context, next) {
    const isLibrary = context.parentURL?.includes("/mf2kit/dist/") && !/^(\\.|node:)/.test(specifier);
    if (isLibrary) appendFileSync("libraries.txt", specifier + "\\n");
    return next(specifier, context);
  }`,
);

/** The packages that mf2kit imports while this code runs. */
function librariesOf(code) {
  write("libraries.txt", "");
  write("main.js", `(await import("node:module")).register("./hooks.js", import.meta.url);\n${code}`);
  run("node", ["--disallow-code-generation-from-strings", "main.js"]);
  return [...new Set(read("libraries.txt").split("\n").filter(Boolean))].sort();
}

const CHARSETS = ["encoding-lite", "multi-byte", "single-byte"].map((name) => `@exodus/bytes/${name}.js`);

/** Each file format's own library, and that of its default syntax. */
const FORMATS = [
  { extensions: [".json", ".jsonc", ".json5"], libraries: ["jsonc-parser"] },
  { extensions: [".yaml", ".yml"], libraries: ["yaml"] },
  { extensions: [".mf2"], libraries: [] },
  { extensions: [".po", ".pot"], libraries: CHARSETS },
  { extensions: [".ftl"], libraries: ["@fluent/syntax"] },
  { extensions: [".xlf", ".xliff"], libraries: [...CHARSETS, "@rgrove/parse-xml", "entities/decode"] },
  { extensions: [".js", ".mjs", ".cjs", ".ts"], libraries: ["@babel/parser"] },
  { extensions: [".arb"], libraries: ["@formatjs/icu-skeleton-parser", "jsonc-parser"] },
];

it("loads no library with mf2kit/catalog", () => {
  expect(librariesOf('await import("mf2kit/catalog")')).toEqual([]);
});

it.each(EXTENSIONS)("loads only what a %s file needs", (extension) => {
  const loaded = librariesOf(`const { checkCatalog, readCatalog } = await import("mf2kit/catalog");
    checkCatalog(await readCatalog({ pathPattern: "samples/{locale}${extension}" }));`);
  expect(loaded).toEqual(FORMATS.find(({ extensions }) => extensions.includes(extension))?.libraries);
});

/** The places in a module, and in all that it can load, that use the global `eval` or call `Function`. */
function codeGenerationIn(contents, platform) {
  const define = { eval: "GLOBAL_EVAL", Function: "GLOBAL_FUNCTION" };
  const code = bundle(contents, {
    platform,
    define,
    external: ["react", "fast-check", "vite", "next", "vue", "*.svelte"],
    logLevel: "error",
  });
  return code.match(/(GLOBAL_EVAL|GLOBAL_FUNCTION\(|new GLOBAL_FUNCTION).{0,60}/g) ?? [];
}

it.each(["node", "browser"])("has no eval or new Function, with the libraries' builds for %s", (platform) => {
  const dist = join(app, "node_modules/mf2kit/dist");
  const files = readdirSync(dist).filter(
    (file) =>
      /\.c?js$/.test(file) &&
      (platform === "node" || !["cli.js", "vite.js", "next-plugin.js", "next-loader.js"].includes(file)),
  );
  expect(files).toEqual(expect.arrayContaining(["catalog.js", "catalog.cjs", "inlang-plugin.js"]));
  const imports = files.map((file) => `console.log(await import(${JSON.stringify(join(dist, file))}));`);
  expect(codeGenerationIn(imports.join("\n"), platform)).toEqual([]);
  expect(codeGenerationIn('console.log(eval("1"))', platform)).toHaveLength(1);
  expect(codeGenerationIn('console.log(new Function("1"))', platform)).toHaveLength(1);
});
