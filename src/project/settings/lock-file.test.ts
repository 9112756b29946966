import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import * as disk from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { transact } from "../disk/transact.ts";
import { addRecord } from "../lock/index.ts";
import { compilePattern } from "../path-pattern.ts";
import { lockCompanion, readLock } from "./lock-file.ts";

function newPath(content?) {
  const folder = mkdtempSync(join(tmpdir(), "mf2kit-lock-")).replaceAll("\\", "/");
  onTestFinished(() => rmSync(folder, { recursive: true }));
  if (content !== undefined) writeFileSync(`${folder}/l.json`, content);
  return `${folder}/l.json`;
}

/** A save of nothing else. */
async function updateLock(path, change) {
  const results = [];
  const companion = lockCompanion(path, (lock) => {
    results.push(change(lock));
  });
  await transact(disk, compilePattern(`${dirname(path)}/{locale}.po`), async () => [], undefined, [
    companion,
  ]);
  return results[0];
}

const RECORD = { source: "aaaaaaaa", translation: "bbbbbbbb.cccc", isMachine: false };
const ROW = '["de", "a", "aaaaaaaa", "bbbbbbbb"]';
const fileOf = (...rows) => `{\n"version": 1,\n"translations": [\n${rows.join("\n")}\n]\n}\n`;

it("writes a sorted line for each record, with any id, and reads it back", async () => {
  const path = newPath();
  const written = await updateLock(path, (lock) => {
    addRecord(lock, "10", "fr", RECORD);
    for (const id of ["b", "__proto__", '"\n\ud800', ""])
      addRecord(lock, id, "de", { ...RECORD, isMachine: id === "b" });
    return lock;
  });
  expect(readFileSync(path, "utf8")).toMatchInlineSnapshot(`
    "{
      "version": 1,
      "translations": [
        ["de", "", "aaaaaaaa", "bbbbbbbb.cccc"],
        ["de", "\\"\\n\\ud800", "aaaaaaaa", "bbbbbbbb.cccc"],
        ["de", "__proto__", "aaaaaaaa", "bbbbbbbb.cccc"],
        ["de", "b", "aaaaaaaa", "bbbbbbbb.cccc", "machine"],
        ["fr", "10", "aaaaaaaa", "bbbbbbbb.cccc"]
      ]
    }
    "
  `);
  expect(await readLock(path)).toEqual(written);
});

it("loses nothing of updates that run at once, and leaves no other file", async () => {
  const path = newPath();
  await Promise.all([..."abcdef"].map((id) => updateLock(path, (lock) => addRecord(lock, id, "de", RECORD))));
  expect((await readLock(path)).get("de").size).toBe(6);
  expect(readdirSync(join(path, ".."))).toEqual(["l.json"]);
});

it("takes the lines of both sides of a merge, a byte-order mark, a trailing comma and CRLF", async () => {
  const path = newPath(
    `\ufeff${fileOf(`${ROW},`, `${ROW.replace("aaaaaaaa", "cccccccc")},`)}`.replaceAll("\n", "\r\n"),
  );
  expect((await readLock(path)).get("de").get("a")).toHaveLength(2);
  await updateLock(path, () => {});
  expect(readFileSync(path, "utf8")).toMatch(/^(.*\r\n){7}$/);
});

it.each([
  ['{ "version": 2, "other": 1 }', "has version 2, and this mf2kit reads 1. Update mf2kit."],
  ["", 'l.json:1:1: Expected "{"'],
  ["null", 'l.json:1:1: Expected "{"'],
  ['{ "name": "app" }', 'l.json:1:1: A lock file has "version": 1'],
  [fileOf(ROW).slice(0, -9), "l.json:4:"],
  [fileOf("<<<<<<< HEAD", ROW, "=======", ">>>>>>> b"), "l.json:4:1: A merge conflict is not resolved here."],
  [fileOf(`${ROW},`, '["de", "b", "x", "y"]'), "l.json:5:1: Expected a locale, an id, two fingerprints"],
  [fileOf(ROW.replace("]", ', "robot"]')), "l.json:4:1: Expected a locale"],
])("refuses %j, and does not overwrite it", async (content, message) => {
  const path = newPath(content);
  await expect(updateLock(path, () => {})).rejects.toThrow(message);
  expect(readFileSync(path, "utf8")).toBe(content);
});
