import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { configuredSettings } from "../../cli/settings.ts";
import { followProject } from "./follow.ts";
import { nextChange } from "./watch.ts";

const CONFIG = {
  pathPattern: "app/m/{locale}/{namespace}.json",
  sourceLocale: "en",
  compile: { out: "out" },
};
const STRICT = { ...CONFIG, check: { rules: { "outdated-translation": "error" } } };
const FILES = { "app/m/en/a.json": { hi: "Hello" }, "app/m/de/a.json": { hi: "Hallo" } };

const follow = () => followProject(() => configuredSettings({}), {});

/** `after` makes a change once the watchers are idle, and compiles when they have seen it. */
async function watch(files = FILES, config = CONFIG) {
  const folder = await workIn(files, config);
  const follower = follow();
  await follower.compile();
  const after = async (change) => {
    const seen = nextChange(follower);
    await sleep(60);
    await change();
    await seen;
    return follower.compile();
  };
  return { ...folder, follower, after };
}

function put(path, text) {
  mkdirSync(path.replace(/[^/]*$/, "") || ".", { recursive: true });
  writeFileSync(path, JSON.stringify({ hi: text }));
}

it.each([
  ["an edit in place", () => put("app/m/de/a.json", "Hullo")],
  ["a new locale", () => put("app/m/fr/a.json", "Hullo")],
  ["a file in new folders", () => put("app/m/en/deep/down/b.json", "Hullo")],
  [
    "a file that is replaced",
    () => {
      put("draft", "Hullo");
      renameSync("draft", "app/m/de/a.json");
    },
  ],
  [
    "a folder above that is replaced",
    () => {
      put("other/m/en/a.json", "Hullo");
      renameSync("app", "old");
      renameSync("other", "app");
    },
  ],
  [
    "more files than are worth an update each",
    () => {
      for (let count = 0; count < 20; count++) put(`app/m/en/${count}.json`, "Hullo");
    },
  ],
])("sees %s, and compiles as a fresh start would", async (_, change) => {
  const { files } = await (await watch()).after(change);
  expect(files.get("functions.js")).toContain("Hullo");
  expect(files).toEqual((await follow().compile()).files);
});

it("sees a file that comes into a folder some time after the folder", async () => {
  const { after } = await watch();
  const { catalog } = await after(async () => {
    mkdirSync("app/m/fr");
    await sleep(150);
    put("app/m/fr/a.json", "Salut");
  });
  expect(catalog.locales).toEqual(["en", "de", "fr"]);
});

it("waits for a catalog that was removed", async () => {
  const { after } = await watch();
  await expect(after(() => rmSync("app", { recursive: true }))).rejects.toThrow("No file fits");
  expect((await after(() => put("app/m/en/a.json", "Back"))).files.get("index.js")).toContain("Back");
});

it.skipIf(process.platform === "win32")("sees an edit to what a link leads to", async () => {
  const { after } = await watch({ ...FILES, "shared/b.json": { hi: "Linked" } });
  await after(() => symlinkSync("../../../shared/b.json", "app/m/en/b.json"));
  expect((await after(() => put("shared/b.json", "Edited"))).files.get("index.js")).toContain("Edited");
});

it("does not look at the disk while nothing happens to an input", async () => {
  const { follower, after } = await watch();
  const looks = vi.spyOn(follower, "isBehind");
  await after(async () => {
    put("README.json", "Unrelated");
    await sleep(400);
    expect(looks).toHaveBeenCalledOnce();
    put("app/m/de/a.json", "Hullo");
  });
});

it("fails on a changed source where outdated-translation is an error, as check does", async () => {
  const { run } = await workIn(FILES, STRICT);
  await run("lock");
  expect((await run("compile")).status).toBe(0);
  put("app/m/en/a.json", "Goodbye");
  for (const command of ["check", "compile"])
    expect(await run(command)).toEqual({
      status: 1,
      output: expect.stringContaining("error outdated-translation"),
    });
});

it("follows the lock, the baseline and the configuration", async () => {
  const { run, write, follower } = await watch(FILES, STRICT);
  const failsAfter = async (change) => {
    await change();
    expect(await follower.isBehind()).toBe(true);
    return (await follower.compile()).failed;
  };
  expect(await failsAfter(() => run("lock"))).toBe(false);
  expect(await failsAfter(() => put("app/m/en/a.json", "Goodbye"))).toBe(true);
  expect(await failsAfter(() => run("check --update-baseline"))).toBe(false);
  expect(await failsAfter(() => rmSync("mf2kit.baseline.json"))).toBe(true);
  expect(await failsAfter(() => write({ "mf2kit.config.json": CONFIG }))).toBe(false);
  expect(await failsAfter(() => write({ "mf2kit.config.json": STRICT }))).toBe(true);
  expect(await failsAfter(() => rmSync("mf2kit.lock.json"))).toBe(false);
  expect(await follower.isBehind()).toBe(false);
});
