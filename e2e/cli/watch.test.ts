import { spawn } from "node:child_process";
import { renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { binary } from "../support/app.ts";
import { CONFIG, createProject } from "./projects.ts";

async function watch(files, args = []) {
  const project = createProject(files);
  const child = spawn(binary, ["compile", "--watch", ...args], { cwd: project.path });
  onTestFinished(() => child.kill());
  let output = "";
  child.stderr.on("data", (data) => {
    output += data;
  });
  /** Gives what was printed since the last call. */
  const printed = async (end = "Compiled") => {
    await vi.waitFor(() => expect(output).toContain(end), 30_000);
    const text = output;
    output = "";
    return text;
  };
  const edit = (path, content, end) => {
    // The watcher must not see a half-written file, or what it prints would depend on timing.
    project.write("draft", content);
    renameSync(join(project.path, "draft"), join(project.path, path));
    return printed(end);
  };
  return { ...project, first: await printed(), edit };
}

it("sees a new file, and rewrites only what has changed", async () => {
  const project = await watch({ "m/en.json": { a: "first" } }, ["m/{locale}.json", "--out", "out"]);
  await project.edit("m/de.json", { a: "zweite" });
  const english = () => statSync(join(project.path, "out/locales/en.js")).mtimeMs;
  const before = english();
  await project.edit("m/de.json", { a: "dritte" });
  expect([project.read("out/locales/de.js"), english()]).toEqual([expect.stringContaining("dritte"), before]);
});

it("prints a problem once, and says when it is fixed", async () => {
  const project = await watch({
    "mf2kit.config.json": CONFIG,
    "m/en.json": { a: "A", b: "B" },
    "m/de.json": { a: "{x}" },
  });
  const rules = (text) => text.match(/(?<= error )[\w-]+/g);
  expect(rules(project.first)).toEqual(["unknown-variable"]);
  // The known one moves down a line.
  expect(rules(await project.edit("m/de.json", { b: "{", a: "{x}" }))).toEqual(["syntax-error"]);
  const unread = await project.edit("m/de.json", "{", "Nothing is written");
  expect([rules(unread), unread.includes("fixed")]).toEqual([["malformed-file"], false]);
  const mended = await project.edit("m/de.json", { a: "{x}" });
  expect([rules(mended), mended]).toEqual([
    null,
    expect.stringContaining("2 problems are fixed. 1 is left."),
  ]);
  expect(await project.edit("m/de.json", { a: "A" })).toContain("1 problem is fixed. None is left.");
});

it("follows the configuration, also past a mistake in it", async () => {
  const project = await watch({
    "mf2kit.config.json": CONFIG,
    "m/en.json": { a: "old" },
    "other/en.json": { a: "moved" },
  });
  await project.edit("mf2kit.config.json", { ...CONFIG, syntx: "icu" }, 'Did you mean "syntax"?');
  await project.edit("mf2kit.config.json", { ...CONFIG, pathPattern: "other/{locale}.json" });
  expect(project.read("out/functions.js")).toContain("moved");
  await project.edit("other/en.json", { a: "edited" });
  expect(project.read("out/functions.js")).toContain("edited");
});
