import { chmod, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { afterEach, beforeEach, expect, test } from "vitest";
import { openCatalogFiles } from "../open-files.ts";
import { saveTexts } from "./texts.ts";

let root = "";
beforeEach(async () => {
  root = await mkdtemp(`${tmpdir()}/mf2kit-texts-`);
  await mkdir(`${root}/messages`);
  await writeFile(`${root}/messages/en.json`, Buffer.from('\ufeff{"a": "A"}', "utf16le"));
  await writeFile(`${root}/app.js`, '\ufefft("a")');
});
afterEach(() => rm(root, { recursive: true }));

const open = async () =>
  (await openCatalogFiles({ pathPattern: `${root}/messages/{locale}.json` })).catalog.origin;
const renaming = () => [
  { path: `${root}/messages/en.json`, before: '{"a": "A"}', after: '{"b": "A"}' },
  { path: `${root}/app.js`, before: 't("a")', after: 't("b")' },
];
const catalogText = () => readFile(`${root}/messages/en.json`, "utf16le");

test("saves the catalog's files, new ones and code, each in its encoding", async () => {
  const created = { path: `${root}/messages/de.json`, before: undefined, after: "{}" };
  await saveTexts(await open(), [...renaming(), created]);
  expect(await catalogText()).toBe('\ufeff{"b": "A"}');
  expect(await readFile(`${root}/app.js`, "utf8")).toBe('\ufefft("b")');
  expect(await readFile(created.path, "utf16le")).toBe("\ufeff{}");
});

test.each([
  ["code that has changed since", () => writeFile(`${root}/app.js`, 't("c")'), /Another program/],
  ["read-only code", () => chmod(`${root}/app.js`, 0o444), /read-only/],
  ["a read-only catalog file", () => chmod(`${root}/messages/en.json`, 0o444), /read-only/],
])("changes nothing beside %s", async (_, prepare, reason) => {
  const origin = await open();
  await prepare();
  await expect(saveTexts(origin, renaming())).rejects.toThrow(reason);
  expect(await catalogText()).toBe('\ufeff{"a": "A"}');
});

test("writes through a link only if both names get the same text", async () => {
  await symlink("en.json", `${root}/messages/en-GB.json`);
  const [english] = renaming();
  const british = { ...english, path: `${root}/messages/en-GB.json` };
  await expect(saveTexts(await open(), [british])).rejects.toThrow(/link/);
  await saveTexts(await open(), [english, british]);
  expect(await catalogText()).toBe('\ufeff{"b": "A"}');
});
