import { expect, it } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { openProject } from "../../project/index.ts";
import { readCatalog } from "../../project/read.ts";
import { createCompiler } from "../compile/project.ts";
import { checkCatalog } from "./index.ts";
import { createJudge } from "./verdict.ts";

const pathPattern = "{locale}/a.json";

/** `closed` has the folders that may not be listed. */
const diskWith = (closed = new Set()) => ({
  async readdir(folder) {
    if (closed.has(folder)) throw Object.assign(new Error("EACCES"), { code: "EACCES" });
    return folder === "." ? ["de", "en", "fr"] : ["a.json"];
  },
  readFile: async () => '{ "a": "A", "b": "B" }',
});

const summary = (findings) => findings.map(({ rule, locale }) => `${rule} ${locale}`);

it("fails a check and a build where a locale's folder cannot be listed", async () => {
  const fs = diskWith(new Set(["fr"]));
  const project = await openProject({ pathPattern }, fs);
  expect(summary(checkCatalog(await readCatalog({ pathPattern, fs })))).toEqual(["malformed-file fr"]);
  expect(summary(createJudge(project)().findings)).toEqual(["malformed-file fr"]);
  expect(createCompiler(project)().failed).toBe(true);
  expect(createJudge(project)({ locales: ["en", "de"] }).findings).toEqual([]);
});

it("finds the folders that cannot be listed at each reload", async () => {
  const closed = new Set(["fr"]);
  const project = await openProject({ pathPattern }, diskWith(closed));
  await project.reload();
  expect(summary(project.catalog.diagnostics())).toEqual(["malformed-file fr"]);
  closed.clear();
  await project.reload();
  expect(project.catalog.diagnostics()).toEqual([]);
});

it("calls the translations stale whose source message was taken out of its bundle", async () => {
  const catalog = await readCatalog({ pathPattern, fs: diskWith() });
  catalog.bundles[0].messages.shift();
  expect(summary(checkCatalog(catalog))).toEqual(["stale-translation de", "stale-translation fr"]);
});

it("lets the baseline excuse a wrong syntax that is only a warning", async () => {
  const { run } = await workIn(
    { "en.json": { a: "Hi %s", b: "%d files", c: "%s of %s" } },
    { pathPattern: "{locale}.json" },
  );
  expect((await run("check")).output).toContain("warning wrong-syntax");
  await run("check --update-baseline");
  const { status, output } = await run("check --strict");
  expect(output).not.toContain("is fixed");
  expect(status).toBe(0);
});

it("prints each finding of a rule with its own severity", async () => {
  const { run } = await workIn({ "en.json": { a: "A" }, "jp.json": { a: "あ" }, "package.json": { x: "X" } });
  const { output } = await run("check {locale}.json");
  expect(output).toContain("jp.json:1:1 error unknown-locale");
  expect(output).toContain("package.json:1:1 warning unknown-locale");
});
