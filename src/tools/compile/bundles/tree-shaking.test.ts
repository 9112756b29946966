import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { open } from "../../../../spec-tests/support/catalogs.ts";
import { compileCatalog } from "../../../../spec-tests/support/generate.ts";
import { writeModules } from "../write.ts";

const folder = mkdtempSync(join(tmpdir(), "mf2kit-shaking-"));
const input = join(folder, "page.js");

beforeAll(async () => {
  const files = {
    "en/a.json": '{"hi": "Hi {$name}", "bye": "Farewell"}',
    "en/b.json": '{"cats": ".input {$n :number} .match $n one {{Kitten}} * {{Kittens {#hr/}}}"}',
    "de/a.json": '{"hi": "Hallo {$name}"}',
  };
  const { catalog } = await open(files, "{locale}/{namespace}.json");
  await writeModules(join(folder, "messages"), compileCatalog(catalog));
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Each gives the code of every chunk. With `splitting`, esbuild also writes chunks that nothing loads. */
const BUNDLERS = {
  async vite() {
    const options = { write: false, rolldownOptions: { input } };
    const { output } = await vite({ root: folder, configFile: false, logLevel: "error", build: options });
    return output.map(({ code }) => code);
  },
  async esbuild() {
    const options = {
      bundle: true,
      minify: true,
      format: "esm",
      outdir: folder,
      write: false,
    };
    return (await esbuild({ entryPoints: [input], ...options })).outputFiles.map(({ text }) => text);
  },
};

describe.each(Object.keys(BUNDLERS))("%s", (bundler) => {
  const chunksOf = (names, module) => {
    writeFileSync(input, `import { ${names} } from "./messages/${module}"; console.log(${names});`);
    return BUNDLERS[bundler]();
  };

  it("keeps one bundle of index.js, and the builders of that one", async () => {
    const [code] = await chunksOf("a_hi", "index.js");
    expect(code).toContain("Hallo");
    expect(code).not.toMatch(/Farewell|Kitten|catchall-match|function-reference|standalone/);
  });

  it("keeps no loader and no chunk for loadLocale and locales", async () => {
    const chunks = await chunksOf("loadLocale, locales", "locales.js");
    expect(chunks).toHaveLength(1);
    expect(chunks[0].length).toBeLessThan(80);
  });
});
