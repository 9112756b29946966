import { readFileSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsdown";

/** Chevrotain as installed takes over half a second to import, so it is inlined, with its licences. */
const INLINED = { chevrotain: "LICENSE.txt", "lodash-es": "LICENSE" };

export default defineConfig({
  entry: {
    index: "src/index.ts",
    runtime: "src/runtime.ts",
    testing: "src/testing/index.ts",
  },
  platform: "neutral",
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
  target: "es2022",
  dts: true,
  hash: false,
  deps: { onlyBundle: [/chevrotain/, "lodash-es"] },
  plugins: [
    {
      // lodash finds the global object with `Function`, which edge runtimes reject even where it never runs.
      name: "no-code-generation",
      load: (id) => (/lodash-es[\\/]_root\.js$/.test(id) ? "export default globalThis;" : null),
    },
  ],
  hooks: {
    "build:done": () => {
      const notices = Object.entries(INLINED).map(([name, file]) => {
        const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
        return `This package includes parts of ${name} ${version}.\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8")}`;
      });
      writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n\n"));
    },
  },
});
