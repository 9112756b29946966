import { angular } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "../../spec-tests/support/catalogs.ts";
import { hintsOnXliff } from "./xliff-hints.ts";

it.each([
  ['<x id="PH" equiv-text="name"/>', 1],
  ['<x id="PH"/>', 0],
])("says once what stays behind of %s", async (source, count) => {
  const units = ["a", "b"].map((id) => `<trans-unit id="${id}"><source>${source}</source></trans-unit>`);
  const xml = `<xliff version="1.2"><file original="ng2.template"><body>${units.join("")}</body></file></xliff>`;
  const { catalog } = await open({ "en.xlf": xml }, "{locale}.xlf");
  expect(hintsOnXliff(catalog, { syntax: angular }, {})).toHaveLength(count);
});

it.each([
  ["count", 1],
  ["VAR_PLURAL", 0],
])("says whether Angular fills in the selector %s", async (name, count) => {
  const a = `.input {$${name} :number} .match $${name} one {{A}} * {{B}}`;
  const { catalog } = await open({ "en.json": JSON.stringify({ a }) }, "{locale}.json");
  expect(hintsOnXliff(catalog, {}, { syntax: angular })).toHaveLength(count);
});
