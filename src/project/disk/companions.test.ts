import * as disk from "node:fs/promises";
import { createMessageBundle } from "mf2kit";
import { describe, expect, it } from "vitest";
import { diesAt, scratch } from "../../../spec-tests/support/disk.ts";
import { addRecord } from "../lock/index.ts";
import { compilePattern } from "../path-pattern.ts";
import { readCatalog } from "../read.ts";
import { saveCatalog } from "../save/index.ts";
import { lockCompanion, readLock } from "../settings/lock-file.ts";
import { transact } from "./transact.ts";

const OLD = { "app/m/de.json": '{"k": "alt"}', "app/m/en.json": '{"k": "old"}', "state/a": "0" };
const NEW = {
  "app/m/de.json": '{"k": "new"}',
  "app/m/en.json": '{"k": "new"}',
  "state/a": "2",
  "app/b": "2",
};

const counting = (path) => ({ path, revise: async (_, plan) => Buffer.from(`${plan.files.length}`) });

async function project(files = OLD) {
  const folder = await scratch(files);
  const pathPattern = folder.path("app/m/{locale}.json");
  const pattern = compilePattern(pathPattern);
  const bundles = [createMessageBundle({ id: "k", messages: { en: "new", de: "new" } })];
  const catalog = { ...(await readCatalog({ pathPattern })), bundles };
  const save = (fs = disk, companions = ["state/a", "app/b"].map((name) => counting(folder.path(name)))) =>
    saveCatalog(catalog, { pattern, fs, companions }, () => {});
  const contents = async () =>
    Object.fromEntries(
      Object.entries(await folder.files()).filter(([path]) => !/\/$|claim|\.lock$/.test(path)),
    );
  return { ...folder, pattern, save, contents };
}

describe("the files that are saved with a catalog", () => {
  it("are all old or all new with it, wherever the save is killed", async () => {
    const outcomes = new Set();
    for (let step = 0, isKilled = true; isKilled; step++) {
      const { save, pattern, contents } = await project();
      let changes = 0;
      const dying = diesAt(disk, (name) => /writeFile|rename|unlink/.test(name) && changes++ === step);
      await save(dying).catch(() => {});
      isKilled = changes > step;
      await transact(disk, pattern, async () => []);
      const found = await contents();
      expect([OLD, NEW]).toContainEqual(found);
      outcomes.add(found["state/a"]);
    }
    expect(outcomes.size).toBe(2);
  });

  it("are repaired in a copy of the project only if the caller names them", async () => {
    const killed = await project();
    let renames = 0;
    await killed.save(diesAt(disk, (name) => name === "rename" && renames++ === 2)).catch(() => {});
    const copy = await project(await killed.contents());
    await transact(disk, copy.pattern, async () => []);
    expect((await copy.contents())["state/a"]).toBe("0");
    const named = ["state/a", "app/b"].map((name) => ({
      path: copy.path(name),
      revise: async () => undefined,
    }));
    await transact(disk, copy.pattern, async () => [], undefined, named);
    expect(await copy.contents()).toEqual(NEW);
  });

  it("stop the save if one is read-only", async () => {
    const { save, path, contents } = await project();
    await disk.chmod(path("state/a"), 0o444);
    await expect(save()).rejects.toThrow("read-only");
    expect(await contents()).toEqual(OLD);
  });

  it("lose no record of a command that changes the lock at the same time", async () => {
    const { save, path } = await project();
    const record = (id) => async (lock) => {
      await new Promise((resume) => setTimeout(resume, 50));
      addRecord(lock, id, "de", { source: "0".repeat(8), translation: "0".repeat(8), isMachine: false });
    };
    await Promise.all([
      transact(disk, compilePattern(path("state/{locale}.po")), async () => [], undefined, [
        lockCompanion(path("state/lock.json"), record("theirs")),
      ]),
      save(disk, [
        lockCompanion(path("state/lock.json"), record("ours")),
        lockCompanion(path("other.json"), record("beside")),
      ]),
    ]);
    expect([...(await readLock(path("state/lock.json"))).get("de").keys()]).toEqual(["ours", "theirs"]);
    expect([...(await readLock(path("other.json"))).get("de").keys()]).toEqual(["beside"]);
  });
});
