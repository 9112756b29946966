/** Cases in which a save could succeed and still lose a message. */
import { createMessage, createMessageBundle } from "mf2kit";
import { i18next, icu } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { writeCatalog } from "../write.ts";

it("reports a second message for a locale, unless it is the same", async () => {
  const project = await open({ "en.json": '{"a": "old"}' }, "{locale}.json");
  const { messages } = project.catalog.bundles[0];
  messages.push(createMessage({ locale: "en", source: "old" }));
  await project.save();
  messages.push(createMessage({ locale: "en", source: "new" }));
  await expect(project.save()).rejects.toThrow('"a": The bundle has two messages for en');
});

it.each([
  ["{locale}/{namespace}.json", "app/.drafts.title", "en"],
  ["{namespace}/{locale}.json", "node_modules.title", "en"],
  ["{locale}/{namespace}.json", "app.json/menu.title", "en"],
  ["{locale}-{namespace}.json", "US-taxes.title", "en"],
  ["{namespace}-{locale}.json", "app.title", "de-x-du"],
])("writes no file under %s from which %s in %s would not come back", async (pathPattern, id, locale) => {
  const source = { [id.replace(/\.title$/, "")]: { title: "x" } };
  const project = await open({ [`${locale}.json`]: JSON.stringify(source) }, "{locale}.json");
  await expect(project.save({ pathPattern: `out/${pathPattern}` })).rejects.toMatchObject({
    type: "file-error",
    message: expect.stringContaining("is hidden, or that is read as another"),
  });
  expect(project.files.size).toBe(1);
});

it("does not take a folder that fails to list for an empty one", async () => {
  const pathPattern = "{locale}/app.json";
  const project = await open({ "en/app.json": '{"a": "1"}' }, pathPattern);
  const theirs = '{"a": "1", "b": "theirs"}';
  project.files.set("en/app.json", theirs);
  const readdir = async (path) => {
    if (path === "en") throw Object.assign(new Error("Too many open files"), { code: "EMFILE" });
    return project.fs.readdir(path);
  };
  const bundles = [createMessageBundle({ id: "a", messages: { en: "ours" } })];
  const saving = writeCatalog(
    { ...project.catalog, bundles },
    { pathPattern, fs: { ...project.fs, readdir } },
  );
  await expect(saving).rejects.toThrow("Too many open files");
  expect(project.text("en/app.json")).toBe(theirs);
});

it("reports a message that would become a file's $schema", async () => {
  const project = await open({ "en.json": '{"a": {"$schema": "x", "b": "y"}}' }, "{locale}.json");
  await expect(project.save({ pathPattern: "{locale}/{namespace}.json" })).rejects.toThrow(
    '"a.$schema": At the top',
  );
});

it("keeps both strings of an id that stands in two files, until it is removed", async () => {
  const files = { "en/a.b.json": '{"c": "shadowed"}', "en/a.json": '{"b.c": "counts"}' };
  const project = await open(files, "{locale}/{namespace}.json");
  await project.save();
  expect(Object.fromEntries(project.files)).toEqual(files);
  project.remove("a.b.c");
  await project.save();
  expect(Object.keys(files).map(project.text)).toEqual(["{}", "{}"]);
});

it.each([
  [{ k_one: "a", k_other: "b", z: "c" }, ["k_one", "k_other"]],
  [{ k: "{count} file", k_plural: "{count} files" }, ["k_plural"]],
  [{ k_one: "a", z: "c" }, []],
])("reports the ids of %j that i18next's keys would take away", async (source, ids) => {
  const project = await open({ "en.json": JSON.stringify(source) }, "{locale}.json", { syntax: icu });
  const errors = [];
  await project.save({
    pathPattern: "out/{locale}.json",
    syntax: i18next,
    onError: ({ message }) => errors.push(message),
  });
  expect(errors).toEqual(ids.map((id) => expect.stringContaining(`"${id}": Its key is not read back`)));
});

it("reports an old id that a new key would take away", async () => {
  const project = await open({ "en.json": '{"k_one": "a"}' }, "{locale}.json", { syntax: i18next });
  project.set("k_other", "en", "b");
  await expect(project.save()).rejects.toThrow('"k_one": Its key is not read back');
});

const PLURAL = "{count, plural, one {One} other {Many}}";

it.each([
  { p: PLURAL, p_one: "Mine" },
  { p_one: "Mine", p: PLURAL },
  { p: PLURAL, p_one: "Mine", p_few: "Mine" },
])("leaves out the ids of %j that would be forms of its plural", async (source) => {
  const files = { "en.json": JSON.stringify(source), "de.json": '{"p_one": "Meins"}' };
  const project = await open(files, "{locale}.json", { syntax: icu });
  const errors = [];
  await project.save({
    pathPattern: "out/{locale}.json",
    syntax: i18next,
    onError: ({ message }) => errors.push(message),
  });
  expect(JSON.parse(project.text("out/en.json"))).toEqual({ p_one: "One", p_other: "Many" });
  expect(JSON.parse(project.text("out/de.json"))).toEqual({});
  const lost = [...Object.keys(source).filter((id) => id !== "p"), "p_one"];
  expect(errors.map((message) => /"(\w+)": Its key/.exec(message)?.[1]).sort()).toEqual(lost.sort());
});

it.each([
  ["k_other", "b"],
  ["k", ".input {$count :number} .match $count one {{One}} * {{Many}}"],
])("leaves out a new %s that would take an old id away, and saves the rest", async (id, source) => {
  const project = await open({ "en.json": '{"k_one": "a"}' }, "{locale}.json", { syntax: i18next });
  project.set(id, "en", source);
  project.set("z", "en", "c");
  const errors = [];
  await project.save({ onError: ({ message }) => errors.push(message) });
  expect(project.text("en.json")).toBe('{"k_one": "a", "z": "c"}');
  expect(errors).toContainEqual(expect.stringContaining(`"${id}": Its key`));
});
