import { checkCatalog, writeCatalog } from "mf2kit/catalog";
import { chrome } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "../../spec-tests/support/catalogs.ts";
import { importRules, importSyntax, libraryOf, SYNTAX_NAMES } from "./by-name.ts";

it.each(SYNTAX_NAMES)("finds the syntax, the library and the rules of %s", async (name) => {
  const syntax = await importSyntax(name);
  expect(syntax.name).toBe(name);
  expect(await importRules({ syntax })).toBe(await libraryOf({ syntax }).importRules());
  expect(libraryOf({ syntax }).settings === undefined).toBe(syntax.with === undefined);
});

it("checks a catalog by the rules of the syntax that it was converted to in place", async () => {
  const { catalog, fs } = await open({ "en.json": '{"@@ui_locale": "A"}' }, "{locale}.json");
  expect(checkCatalog(catalog)).toEqual([]);
  await writeCatalog(catalog, { pathPattern: "{locale}.json", syntax: chrome, fs });
  expect(checkCatalog(catalog).map(({ rule }) => rule)).toEqual(["invalid-key"]);
});
