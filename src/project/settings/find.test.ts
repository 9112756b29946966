import { chmod, chown } from "node:fs/promises";
import { expect, it } from "vitest";
import { isRoot, scratch } from "../../../spec-tests/support/disk.ts";
import { findConfig } from "./find.ts";

const CONFIG = '{ "pathPattern": "m/{locale}.json" }';

it.each([".git/", ".git", ".hg/"])("looks no higher than the folder with %s", async (marker) => {
  const { path, write } = await scratch({
    "mf2kit.config.json": CONFIG,
    [`repo/${marker}`]: "",
    "repo/src/": "",
  });
  expect([await findConfig(path("repo")), await findConfig(path("repo/src"))]).toEqual([
    undefined,
    undefined,
  ]);
  await write({ "repo/mf2kit.config.json": CONFIG });
  expect(await findConfig(path("repo/src"))).toMatchObject({ file: "../mf2kit.config.json" });
});

it("looks in the folders above where there is no repository", async () => {
  const { path } = await scratch({ "mf2kit.config.json": CONFIG, "a/b/": "" });
  expect(await findConfig(path("a/b"))).toMatchObject({ file: "../../mf2kit.config.json" });
});

it.runIf(isRoot)("refuses another user's file in a folder above that anyone can write to", async () => {
  const { path } = await scratch({ "mf2kit.config.json": CONFIG, "a/": "" });
  await chown(path("mf2kit.config.json"), 1234, 1234);
  expect(await findConfig(path("a"))).toBeDefined();
  await chmod(path(""), 0o1777);
  await expect(findConfig(path("a"))).rejects.toThrow(/another user's/);
});
