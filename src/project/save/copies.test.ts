/** A catalog object has its own state, which a spread copy takes over. */
import { createMessage } from "mf2kit";
import { icu, mf2 } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { writeCatalog } from "../write.ts";

const pathPattern = "{locale}.json";

async function project() {
  const files = { "en.json": '{"a": "A {x}", "b": "B"}', "de.json": '{"b": "be"}', "fr.json": '{"b": "bé"}' };
  const opened = await open(files, pathPattern, { syntax: icu });
  const save = async (catalog, more = {}) => {
    await writeCatalog(catalog, { pathPattern, fs: opened.fs, ...more });
    return catalog;
  };
  return { ...opened, save };
}

const withA = (catalog, locale, source) => ({
  ...catalog,
  bundles: catalog.bundles.map(({ id, messages }) => ({
    id,
    messages:
      id === "a"
        ? [...messages.filter((old) => old.locale !== locale), createMessage({ locale, source })]
        : messages,
  })),
});

it("keeps one copy's German when another saves French, and when the original is saved", async () => {
  const { catalog, save, text } = await project();
  await save(withA(catalog, "de", "ah"));
  await save(withA(catalog, "fr", "à"));
  await save(catalog);
  expect([text("de.json"), text("fr.json")]).toEqual(['{"a": "ah", "b": "be"}', '{"a": "à", "b": "bé"}']);
});

it("takes back an edit in a copy of the catalog that saved it", async () => {
  const { catalog, save, text } = await project();
  const saved = await save(withA(catalog, "de", "ah"));
  await save({ ...saved, bundles: catalog.bundles });
  expect(text("de.json")).toBe('{"b": "be"}');
});

it("lets copies replace each other's version of a message, and nobody else's", async () => {
  const { catalog, save, text, files } = await project();
  for (const source of ["a", "ah"]) await save(Object.freeze(withA(catalog, "de", source)));
  expect(text("de.json")).toBe('{"a": "ah", "b": "be"}');
  files.set("de.json", '{"a": "theirs"}');
  await expect(save(withA(catalog, "de", "aha"))).rejects.toThrow("also changed");
});

it("orders two saves of one object that run at once", async () => {
  const { catalog, save, text } = await project();
  await Promise.all([save(catalog, { syntax: mf2 }), save(catalog, { syntax: mf2 })]);
  expect(text("en.json")).toBe('{"a": "A {$x}", "b": "B"}');
});

it("goes on in the syntax that it was converted to, and refuses a copy from before", async () => {
  const { catalog, save, text } = await project();
  const converted = await save({ ...catalog }, { syntax: mf2 });
  await save(withA(converted, "de", "{$x}"));
  await expect(save(withA(catalog, "fr", "{$x}"))).rejects.toThrow("converted the files");
  expect([text("de.json"), text("fr.json")]).toEqual(['{"a": "{$x}", "b": "be"}', '{"b": "bé"}']);
});
