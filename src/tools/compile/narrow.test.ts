import { expect, it } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { openProject } from "../../project/index.ts";
import { createCompiler } from "./project.ts";

const FILES = {
  "m/en.json": { a: "Yes", b: "No" },
  "m/de.json": { a: "Ja", b: "Nein" },
  "m/es.json": { a: "Sí", b: "No" },
  "m/es-MX.json": { a: "Órale" },
  "m/fr.json": { a: "Oui {", stale: "x" },
  "m/it.json": "{ broken",
};

it.each([
  ["de", ["de", "en"]],
  ["es_MX", ["en", "es-MX", "es"]],
])("compiles --locales %s, whatever is wrong with the others", async (names, locales) => {
  const { run, files } = await workIn(FILES);
  expect((await run(`compile m/{locale}.json --out out --locales ${names}`)).status).toBe(0);
  const modules = Object.keys(await files()).filter((path) => /^out\/locales\/.*\.js$/.test(path));
  expect(modules).toEqual(locales.map((locale) => `out/locales/${locale}.js`));
});

it.each(["mf2", "i18next"])("opens no file of the others, in %s", async (syntax) => {
  await workIn(FILES);
  const project = await openProject({ pathPattern: "m/{locale}.json", syntax });
  const { files } = createCompiler(project, { emitFunctions: true, chooseLocales: () => ["de"] })();
  expect(files.get("functions.js")).toContain("Nein");
  expect([...project.catalog.origin.opened.keys()]).toEqual(["en", "de"]);
});

it("refuses a locale that has no file", async () => {
  const { run } = await workIn(FILES);
  expect(await run("compile m/{locale}.json --out out --locales da")).toEqual({
    status: 2,
    output: expect.stringContaining('no file for the locale "da"'),
  });
});
