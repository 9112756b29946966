import { expect } from "vitest";
import { indexCatalog } from "../../src/project/catalog-index.ts";
import { openProjectFiles } from "../../src/project/index.ts";
import { diagnosticOf } from "../../src/tools/check/diagnostics.ts";
import { withFixes } from "../../src/tools/check/fixes/index.ts";
import { checkCatalog, createContext, findAll } from "../../src/tools/check/index.ts";
import { isError } from "../../src/tools/check/verdict.ts";
import { open } from "./catalogs.ts";

export const contextOf = (catalog) => createContext(indexCatalog(catalog));

export const catalogOfSettings = async (settings) => (await openProjectFiles(settings)).catalog.view();

/** Each diagnostic as its rule and the text that it marks. */
export function marks(diagnostics, text) {
  return diagnostics.map(({ rule, file, line, column, length = 0 }) =>
    `${rule} ${text(file)
      .split(/\r?\n/)
      [line - 1].substr(column - 1, length)}`.trim(),
  );
}

export async function checkFiles(files, pathPattern, options = {}) {
  const project = await open(files, pathPattern, options);
  const diagnostics = checkCatalog(project.catalog);
  // Every case of every rule holds the fast path to the general one.
  const context = contextOf(project.catalog);
  const errors = findAll(context, { extent: "errors" }).filter(isError);
  const listed = errors.map((found) => withFixes(diagnosticOf(found, context), found, context));
  expect(listed).toEqual(diagnostics.filter(isError));
  return {
    ...project,
    diagnostics,
    found: marks(diagnostics, project.text),
    advice: diagnostics.map(({ message }) => message).join(" "),
  };
}

/** Checks an English file and one translation. A string stands for a file with that one message, `m`. */
export function check(en, translation, { locale = "de", ...options } = {}) {
  const json = (value) => JSON.stringify(typeof value === "string" ? { m: value } : value, null, 2);
  return checkFiles({ "en.json": json(en), [`${locale}.json`]: json(translation) }, "{locale}.json", options);
}
