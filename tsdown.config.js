import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { transformSync } from "esbuild";
import { defineConfig } from "tsdown";
import { bundledPlugin } from "./build/bundled.js";
import { buildCommonJs, writeCommonJsTypes } from "./build/commonjs.js";
import { buildInlangPlugin } from "./build/inlang.js";
import { leaveOutPlugin } from "./build/left-out.js";
import { noticesOf } from "./build/notices.js";
import { buildProtocol, PROTOCOL_PATHS } from "./build/protocol.js";
import { writeSchema } from "./build/schema.js";

/** Chevrotain as installed takes over half a second to import, so it is inlined, with these licence files. */
const INLINED = { chevrotain: "LICENSE.txt", "lodash-es": "LICENSE" };

const CLIENT_CHUNKS = ["react-client", "next-provider", "next-link"];

export default defineConfig({
  entry: {
    index: "src/entries/index.ts",
    runtime: "src/entries/runtime.ts",
    syntax: "src/entries/syntax.ts",
    catalog: "src/entries/catalog.ts",
    inlang: "src/entries/inlang.ts",
    web: "src/entries/web.ts",
    react: "src/entries/react.ts",
    vue: "src/entries/vue.ts",
    svelte: "src/entries/svelte.ts",
    // `Parts.svelte` imports this, and is copied beside it.
    "svelte/nodes": "src/adapters/svelte/nodes.ts",
    cli: "src/cli/main.ts",
    testing: "src/entries/testing.ts",
    translate: "src/entries/translate.ts",
    vite: "src/entries/vite.ts",
    next: "src/entries/next.ts",
    "next-server": "src/entries/next-server.ts",
    "next-plugin": "src/entries/next-plugin.ts",
    "next-loader": "src/entries/next-loader.ts",
  },
  copy: [{ from: "src/adapters/svelte/Parts.svelte", to: "dist/svelte" }],
  platform: "neutral",
  target: "es2022",
  dts: true,
  hash: false,
  minify: false,
  deps: {
    neverBundle: [/^node:/, ...Object.keys(PROTOCOL_PATHS)],
    onlyBundle: [/chevrotain/, "lodash-es", "valibot"],
  },
  inputOptions: { shimMissingExports: true, resolve: { mainFields: ["module", "main"] } },
  outputOptions: {
    banner: ({ name }) => (CLIENT_CHUNKS.includes(name) ? '"use client";' : ""),
    chunkFileNames: "chunks/[name].js",
    paths: PROTOCOL_PATHS,
    // A bundler drops a whole file that an app does not use, but not the parser's set-up code within a file.
    codeSplitting: {
      // Each takes its modules' dependencies too, unless an earlier one has them.
      groups: [
        // Inlined, since we use a tenth of it and every command loads it.
        ["valibot", /node_modules\/valibot\//],
        ["chevrotain", /node_modules/],
        // The locale store needs these, and nothing else of the runtime.
        ["locales", /src\/registry\/(locale|serving-locales)\.ts/],
        ["format", /src\/format\//],
        // The MF2 writer needs no parser, and the catalog handler uses it alone.
        ["ast", /src\/(ast\/|serialize\/mf2\.ts)/],
        ["parser", /src\/(parser|serialize|builders)\//],
        ["markup", /src\/adapters\/markup\//],
        ["react-render", /src\/adapters\/react\/render\.ts/],
        ["react-client", /src\/adapters\/react\/client\.ts/],
        ["react-locale", /src\/adapters\/react\/use-locale\.ts/],
        ["escapes", /src\/files\/resource\/escapes\.ts/],
        // No bundler drops `negotiator` from a file that imports it, so the store and the entry must not.
        ["web-store", /src\/adapters\/web\/locale-store\.ts/],
        ["web-links", /src\/adapters\/web\/links\.ts/],
        ["web-router", /src\/adapters\/web\/router\.ts/],
        ["web-handler", /src\/adapters\/web\/catalog-handler\.ts/],
        // A page gets only the files that it uses, and the plugin's loader replaces the first.
        ...[
          "locales",
          "texts",
          "provider",
          "link",
          "navigation",
          "client-routing",
          "request",
          "wrap-route",
        ].map((name) => [`next-${name}`, new RegExp(`src/adapters/next/${name}\\.ts`)]),
        // Node takes half a millisecond for each module, so what every command needs comes in a few.
        ["wording", /src\/meaning\/(maps|memoize|wording)\.ts/],
        ["libraries", /src\/libraries\/(by-name|rule-names)\.ts/],
        ["meaning", /src\/meaning\//],
        ["terminal", /src\/(cli\/(terminal|patterns)|project\/settings\/(choices|config-error))\.ts/],
        ["catalog-files", /src\/project\/open-files\.ts/],
        ["checks", /src\/tools\/check\/index\.ts/],
        // A catalog needs these in a browser too, and the settings need Node.
        ["catalog-shared", /src\/(project\/disk\/write-file|files\/splice)\.ts/],
        ["file-trees", /src\/files\/(align\.ts|tree\/)/],
        ["json-reader", /src\/files\/json\/read\.ts/],
        ["project", /src\/(project\/(index|settings\/find)|tools\/check\/verdict)\.ts/],
        ["commands", /src\/cli\/(options|settings|report|scope|lock-file|detection)\.ts/],
      ].map(([name, path], index, { length }) => ({
        name,
        test: (id) => path.test(relative(".", id).replaceAll("\\", "/")) && !id.endsWith(".d.ts"),
        priority: length - index,
      })),
    },
  },
  plugins: [
    bundledPlugin,
    {
      // Every import has to read these chunks. Ours lose only their comments, so that a stack trace can be read.
      name: "lighten-core",
      renderChunk(code, { name }) {
        if (!["chevrotain", "parser", "ast", "format", "locales"].includes(name)) return null;
        const minify = name === "chevrotain";
        return transformSync(code, {
          minifyWhitespace: minify,
          minifyIdentifiers: minify,
          format: "esm",
        }).code;
      },
    },
    {
      name: "keep-svelte-source",
      resolveId: {
        filter: { id: /\/Parts\.svelte$/ },
        handler: () => ({ id: "./svelte/Parts.svelte", external: true }),
      },
    },
    leaveOutPlugin,
  ],
  hooks: {
    "build:done": async () => {
      await writeSchema();
      const notices = Object.entries(INLINED).map(([name, file]) => {
        const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
        const licence = readFileSync(`node_modules/${name}/${file}`, "utf8");
        return `This package includes parts of ${name} ${version}, with unused modules left out.\n\n${licence}`;
      });
      const laterNotices = await Promise.all([buildInlangPlugin(notices), buildCommonJs(), buildProtocol()]);
      laterNotices.push(noticesOf(["node_modules/valibot"], "chunks/valibot.js"));
      writeFileSync("dist/THIRD-PARTY-LICENSES.txt", [...notices, ...laterNotices.flat()].join("\n\n"));
      writeCommonJsTypes();
    },
  },
});
