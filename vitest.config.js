import { fileURLToPath } from "node:url";
import { compile } from "svelte/compiler";
import { defineConfig } from "vitest/config";
import { bundledPlugin } from "./build/bundled.js";

const source = (path) => fileURLToPath(new URL(`src/entries/${path}`, import.meta.url));

const sveltePlugin = {
  name: "svelte-on-a-server",
  transform: (code, filename) =>
    filename.endsWith(".svelte") ? compile(code, { filename, generate: "server" }).js : null,
};

export default defineConfig({
  plugins: [bundledPlugin, sveltePlugin],
  resolve: {
    alias: [
      { find: /^mf2kit$/, replacement: source("index.ts") },
      { find: /^mf2kit\/(\w+)$/, replacement: source("$1.ts") },
    ],
  },
  test: {
    include: ["src/**/*.test.ts", "spec-tests/**/*.test.ts", "e2e/docs/*.test.ts"],
    setupFiles: ["spec-tests/support/setup.ts"],
    // A zone west of UTC shows a date that slips by a day.
    env: { TZ: "America/Los_Angeles" },
    isolate: false,
    testTimeout: process.env.FUZZ_RUNS ? 0 : 120_000,
  },
});
