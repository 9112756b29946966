/**
 * Makes the `.cjs` and `.d.cts` files from the built ES modules. They are for Jest, which has neither `import()`
 * nor `require` of an ES module. Node and bundlers get the ES modules, even from `require`.
 */
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { Rolldown } from "tsdown";
import { noticesOf } from "./notices.js";

/** Libraries that Jest cannot load, so they are inlined. */
const ES_MODULES_ONLY = [
  "@exodus/bytes",
  "@formatjs/icu-messageformat-parser",
  "@formatjs/icu-skeleton-parser",
  // These have CommonJS for Node, but not under jsdom's export conditions.
  "@intlify/message-compiler",
  "@intlify/shared",
  "yaml",
];

/** Globals that jsdom lacks in whole or in part, with the expression that takes the place of each. */
const GLOBALS = {
  TextEncoder: 'globalThis.TextEncoder ?? fromNode("util")?.TextEncoder',
  TextDecoder: 'globalThis.TextDecoder ?? fromNode("util")?.TextDecoder',
  crypto:
    'globalThis.crypto?.subtle ? globalThis.crypto : (fromNode("crypto")?.webcrypto ?? globalThis.crypto)',
};

const GLOBALS_ID = "\0globals";

const globalsPlugin = {
  name: "globals",
  resolveId: { filter: { id: /^\0globals$/ }, handler: () => GLOBALS_ID },
  load: {
    filter: { id: /^\0globals$/ },
    handler: () =>
      [
        "const fromNode = (name) => globalThis.process?.getBuiltinModule?.(name);",
        ...Object.entries(GLOBALS).map(([name, value]) => `export const ${name} = ${value};`),
      ].join("\n"),
  },
};

/** The names of the entries for which package.json promises CommonJS. */
function entryNames() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.values(exports).flatMap((entry) => (entry.require ? basename(entry.require, ".cjs") : []));
}

const isPackage = (id) => id !== GLOBALS_ID && !id.startsWith(".") && !isAbsolute(id);
const isOurs = (id) => id.startsWith(resolve("dist"));

/** Each chunk stays a file, as does each library. So all entries share one copy, which loads when its ES module would. */
function chunkNameOf(id) {
  if (id === GLOBALS_ID) return "globals";
  if (isOurs(id)) return dirname(id) === resolve("dist/chunks") ? basename(id, ".js") : null;
  const library = ES_MODULES_ONLY.find((name) => id.includes(join("node_modules", name, "/")));
  return library ? `library-${library.replace("@", "").replace("/", "-")}` : null;
}

/** Gives the licence notice of each library that it inlines. */
export async function buildCommonJs() {
  const { output } = await Rolldown.build({
    input: Object.fromEntries(entryNames().map((name) => [name, resolve(`dist/${name}.js`)])),
    platform: "neutral",
    preserveEntrySignatures: "allow-extension",
    external: (id) => isPackage(id) && !ES_MODULES_ONLY.some((name) => `${id}/`.startsWith(`${name}/`)),
    resolve: { mainFields: ["module", "main"] },
    plugins: [globalsPlugin],
    transform: { inject: Object.fromEntries(Object.keys(GLOBALS).map((name) => [name, [GLOBALS_ID, name]])) },
    output: {
      dir: "dist",
      format: "cjs",
      exports: "named",
      esModule: true,
      strict: true,
      dynamicImportInCjs: false,
      entryFileNames: "[name].cjs",
      chunkFileNames: "chunks/[name].cjs",
      banner: ({ name }) => (name === "react-client" ? '"use client";' : ""),
      codeSplitting: { groups: [{ name: chunkNameOf }], includeDependenciesRecursively: false },
    },
  });
  const inlined = output.flatMap(({ moduleIds }) => moduleIds).filter((id) => !isOurs(id));
  return noticesOf(inlined, "The CommonJS build");
}

/**
 * Gives each entry a `.d.cts` file. What entries share is declared once, as CommonJS, which both kinds of module
 * can import. So a bundle keeps its type in a program that mixes the two.
 */
export function writeCommonJsTypes() {
  const withCommonJsImports = (path) =>
    readFileSync(path, "utf8").replace(/((?:from |import |import\()"\.\/[^"]+)\.js"/g, '$1.cjs"');
  const commonJsPathOf = (path) => path.replace(/\.d\.ts$/, ".d.cts");
  const declarationsIn = (folder) =>
    readdirSync(folder).flatMap((file) => (file.endsWith(".d.ts") ? `${folder}/${file}` : []));

  for (const path of declarationsIn("dist/chunks")) {
    writeFileSync(commonJsPathOf(path), withCommonJsImports(path));
    rmSync(path);
  }
  for (const path of declarationsIn("dist")) {
    const declarations = withCommonJsImports(path);
    writeFileSync(path, declarations);
    if (existsSync(path.replace(/\.d\.ts$/, ".cjs"))) writeFileSync(commonJsPathOf(path), declarations);
  }
}
