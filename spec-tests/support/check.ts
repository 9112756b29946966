import { expect } from "vitest";
import { checkCatalog, findErrors } from "../../src/tools/check/index.ts";
import { open } from "./catalogs.ts";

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
  expect(findErrors(project.catalog)).toEqual(
    diagnostics.filter(({ severity, rule }) => severity === "error" || rule === "wrong-syntax"),
  );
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
