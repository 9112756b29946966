import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { relative } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { scratch } from "../../spec-tests/support/disk.ts";
import { findSources } from "../tools/check/usage/find-sources.ts";
import { detectCatalogs } from "../tools/init/index.ts";
import { walkFiles } from "./walk.ts";

const hasGit = spawnSync("git", ["--version"]).status === 0;
const empty = (paths) => Object.fromEntries(paths.split(" ").map((path) => [path, ""]));
const choose = (entries) => entries.filter(({ name }) => !name.startsWith(".git"));
const listed = (root, options = {}) =>
  Array.from(walkFiles([root], { choose, ...options }), (path) =>
    relative(root, path).replaceAll("\\", "/"),
  ).sort();

it("has init and --sources pass over a folder that a wildcard ignores", async () => {
  const app = (folder) => ({ [`${folder}/locales/en.json`]: '{ "hi": "Hi" }', [`${folder}/app.js`]: "" });
  const { path } = await scratch({ ".gitignore": "build-*\n", ...app("build-web"), ...app("src") });
  const { candidates } = await detectCatalogs(path(""));
  expect(candidates.map(({ settings }) => settings.pathPattern)).toEqual(["src/locales/{locale}.json"]);
  expect(findSources([path("")], expect.unreachable).map((source) => source.path)).toEqual([
    path("src/app.js"),
    path("src/locales/en.json"),
  ]);
});

it.skipIf(!hasGit).each(["", "app", "app/deep"])("lists what Git lists, from %j", async (start) => {
  const { path } = await scratch({
    ".gitignore":
      "\ufeffbuild-*\r\n# a.js\r\n/top.js\r\n*.gen.js\r\ncache/\r\napp/deep/b.js \r\nlib/*\r\n!lib/own\r\n",
    "app/.gitignore": "!build-tools\n!kept.gen.js\n/c.js\n**/x/*.js\n",
    ...empty("a.js top.js a.gen.js cache/a.js build-web/a.js Build-A/a.js lib/a.js lib/own/a.js .../a.js"),
    ...empty("app/top.js app/cache app/c.js app/kept.gen.js app/build-web/a.js app/build-tools/a.js"),
    ...empty("app/deep/a.js app/deep/b.js app/deep/c.js app/deep/a.gen.js app/deep/x/a.js"),
  });
  spawnSync("git", ["init"], { cwd: path("") });
  const args = ["-c", "core.ignoreCase=false", "ls-files", "--others", "--exclude-per-directory=.gitignore"];
  const byGit = spawnSync("git", args, { cwd: path(start), encoding: "utf8" }).stdout.split("\n");
  expect(listed(path(start))).toEqual(byGit.filter((file) => file && !file.endsWith(".gitignore")).sort());
});

it("walks an ignored folder that is named", async () => {
  const { path } = await scratch({ ".git/": "", ".gitignore": "build-*", ...empty("build-web/src/a.js") });
  expect([listed(path("build-web")), listed(path("build-web/src"))]).toEqual([["src/a.js"], ["a.js"]]);
});

it("heeds no file above the repository, or else above the working folder", async () => {
  const { path } = await scratch({
    ".gitignore": "a.js",
    "loose/.gitignore": "b.js",
    ...empty("repo/.git repo/src/a.js loose/src/a.js loose/src/b.js"),
  });
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(path("loose"));
  onTestFinished(() => cwd.mockRestore());
  expect([listed(path("repo/src")), listed(path("loose/src"))]).toEqual([["a.js"], ["a.js"]]);
});

it("follows links to folders only if asked, and never in a circle", async () => {
  const { path } = await scratch(empty("app/a.js shared/b.js"));
  symlinkSync(path("shared"), path("app/shared"), "junction");
  symlinkSync(path("app"), path("app/loop"), "junction");
  expect(listed(path("app"))).toEqual(["a.js", "loop", "shared"]);
  expect(listed(path("app"), { followsLinks: true })).toEqual(["a.js", "shared/b.js"]);
});
