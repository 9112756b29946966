import { createRequire } from "node:module";
import { resolve } from "node:path";
import * as esbuild from "esbuild";
import { parseMessage } from "mf2kit";
import * as vite from "vite";
import { describe, expect, it } from "vitest";
import { catalogOf, compileAndLoad } from "../../../../spec-tests/support/compiled.ts";
import { scratch } from "../../../../spec-tests/support/disk.ts";
import { compileFunctions } from "../../../../spec-tests/support/generate.ts";
import { ODD_IDS, ODD_RESULTS, oddCatalog, RENAMED } from "../../../../spec-tests/support/odd-catalog.ts";

const NAMES = ODD_IDS.map((id) => RENAMED.get(id) ?? id);

describe("in Node", () => {
  it("takes any id and any text, and reports the ids that it renames", () => {
    const { m, renamed, both, files } = compileAndLoad(oddCatalog());
    expect(renamed).toEqual(RENAMED);
    expect(NAMES.map((name, n) => m[name]("en", { n }))).toEqual(ODD_RESULTS);
    for (const id of ODD_IDS) {
      const { actual, expected } = both(id, "de");
      expect(actual).toEqual(expected);
    }
    for (const path of ["functions.js", "helpers.js"])
      expect(files.get(path)).not.toMatch(/<\/script|<!--|\p{Cs}/u);
  });

  it.each([[[]], [["en"]]])("loads an empty catalog with the locales %j", (locales) => {
    expect(Object.keys(compileAndLoad(catalogOf({}, locales)).m)).toEqual([]);
  });

  const variants = (count, keysOf) =>
    Array.from({ length: count }, (_, key) => `${keysOf(key)} {{${key % 10}}}`).join(" ");

  it.each([
    ["100,000 placeholders", "{$n}".repeat(100_000), "7".repeat(100_000)],
    // More than a call takes as arguments.
    ["66,000 variants", `.input {$n :number} .match $n ${variants(66_000, String)} * {{}}`, "7"],
    [
      "30,000 variants of two selectors",
      `.input {$n :string} .match $n $n ${variants(30_000, (key) => `${key} ${key}`)} * * {{}}`,
      "7",
    ],
  ])("loads a message with %s", (_, source, expected) => {
    const bundles = [{ id: "large", messages: [{ locale: "en", ...parseMessage(source) }] }];
    const { m } = compileAndLoad({ ...catalogOf({}, ["en"]), bundles });
    expect(m.large("en", { n: 7 }) === expected).toBe(true);
  });
});

const alias = { "mf2kit/runtime": resolve("src/entries/runtime.ts") };

const BUNDLERS = {
  async esbuild(entry) {
    const options = { entryPoints: [entry], bundle: true, minify: true, format: "esm", write: false, alias };
    return (await esbuild.build(options)).outputFiles[0].text;
  },
  async Vite(input) {
    const rolldownOptions = { input, preserveEntrySignatures: "strict" };
    const build = { write: false, rolldownOptions };
    return (await vite.build({ configFile: false, logLevel: "silent", resolve: { alias }, build })).output[0]
      .code;
  },
};

describe.each(Object.keys(BUNDLERS))("in a bundle from %s", (bundler) => {
  /** Gives the bundle's code, and the value of the expression in it. */
  async function bundle(catalog, expression) {
    const { path, write } = await scratch({
      ...Object.fromEntries(compileFunctions(catalog).files),
      "page.js": `import * as m from "./functions.js"; export const result = ${expression};`,
    });
    const code = await BUNDLERS[bundler](path("page.js"));
    await write({ "bundle.mjs": code });
    return { code, result: createRequire(import.meta.url)(path("bundle.mjs")).result };
  }

  it.each([
    ["by name", `[${NAMES.map((name, n) => `m[${JSON.stringify(name)}]("en", { n: ${n} })`)}]`],
    ["as m[id]", `${JSON.stringify(NAMES)}.map((id, n) => m[id]("en", { n }))`],
  ])("takes any id and any text, %s", async (_, expression) => {
    expect((await bundle(oddCatalog(), expression)).result).toEqual(ODD_RESULTS);
  });

  const mixed = catalogOf({
    "page.title": { en: "Welcome", de: "Willkommen" },
    rare: { en: "UNUSED {42 :number}", de: "{#b}UNUSED {$n :string u:dir=rtl}" },
    rich: { en: "{#a href=$url}UNUSED{/a} {$a.b}" },
    styled: {
      en: "UNUSED {$n :integer} {$n :currency currency=EUR} {$n :offset add=1} {$d :date} {$n :custom}",
    },
    plural: { en: ".input {$n :number} .match $n one {{UNUSED}} * {{{$n}}}" },
  });

  it("leaves a page with one plain message nothing else", async () => {
    const { code, result } = await bundle(mixed, 'm["page.title"]("de")');
    expect(result).toBe("Willkommen");
    expect(code).not.toMatch(/UNUSED|NumberFormat|DateTimeFormat|PluralRules|Error|bad-op|markup|year/);
    expect(code.length).toBeLessThan(1500);
  });

  it("brings the runtime to a page with a rare shape alone", async () => {
    const sign = "unresolved-variable";
    expect((await bundle(mixed, 'm.rare("en")')).code).toContain(sign);
    expect((await bundle(mixed, '[m.rich.parts("en"), m.styled("en"), m.plural("en")]')).code).not.toContain(
      sign,
    );
  });
});
