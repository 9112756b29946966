/** The commands after a save that was killed while it moved its files into place. */
import * as disk from "node:fs/promises";
import { chrome } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { openProject } from "../src/project/index.ts";
import { compilePattern } from "../src/project/path-pattern.ts";
import { convertProject } from "../src/tools/convert/index.ts";
import { workIn } from "./support/commands.ts";
import { diesAt } from "./support/disk.ts";

const CONFIG = { pathPattern: "m/{locale}.json", syntax: "icu" };
const FILES = { "m/en.json": { "a b": "Hi", a_b: "Bye" }, "m/de.json": { "a b": "Tag", a_b: "Ade" } };

/** A conversion that renames an id, and so changes the lock too. */
async function killedAfter(count) {
  const work = await workIn(FILES, CONFIG);
  await work.run("lock");
  const project = await openProject({ ...CONFIG, configFile: "mf2kit.config.json" });
  let renames = 0;
  const fs = diesAt(disk, (name) => name === "rename" && renames++ === count);
  const destination = { pattern: compilePattern("out/{locale}.json"), syntax: { syntax: chrome }, fs };
  await convertProject(project, destination, { isDryRun: false, replaces: false }).catch(() => {});
  await work.write({ "mf2kit.config.json": { pathPattern: "out/{locale}.json", syntax: "chrome" } });
  return work;
}

it.each([1, 2])("check repairs the files and the lock, of which %i were moved", async (count) => {
  const { run, files } = await killedAfter(count);
  expect((await files())["mf2kit.lock.json"]).not.toMatch(/"a_b_2"/);
  expect(await run("check")).toMatchObject({
    status: 0,
    output: expect.stringContaining("A save was unfinished"),
  });
  const after = await files();
  expect(
    Object.keys(after)
      .filter((path) => /^out\/.|\.mf2kit-/.test(path))
      .sort(),
  ).toEqual(["out/de.json", "out/en.json"]);
  expect(after["mf2kit.lock.json"]).toMatch(/"a_b_2"/);
  expect((await run("check")).output).not.toContain("unfinished");
});

it("a command that only reads says so", async () => {
  const { run } = await killedAfter(1);
  expect((await run("export all.csv")).output).toContain("is unfinished");
});
