import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { script } from "../support/app.ts";
import { CONFIG, createProject } from "./projects.ts";

/** Evaluates an expression over the compiled modules. */
function evaluate(project, expression) {
  const out = `./${basename(project.path)}/out`;
  return JSON.parse(
    script(`import { createTranslator, format } from "mf2kit/runtime";
      import * as m from "${out}/functions.js"; import * as bundles from "${out}/index.js";
      import { loadMessages } from "${out}/locales.js";
      console.log(JSON.stringify(${expression}))`),
  );
}

const YEAR = { "m/en.json": '{ "year": "In {year}", "then": "Then" }' };

it("writes functions on request, and removes them when it is not asked again", () => {
  const project = createProject(YEAR);
  const compile = (flags) => project.run(`compile m/{locale}.json --syntax icu --out out ${flags}`.trim());
  expect(compile("--emit-functions --bare-numbers raw --bidi-isolation spec")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('its function is "then_"'),
  });
  expect(evaluate(project, 'm.year("en", { year: 2026 })')).toMatch(/^In [\u2066\u2068]?2026\u2069?$/);
  expect(evaluate(project, 'm.year("en", { year: "x" })')).toBe("In \u2068x\u2069");

  expect(compile("--bare-numbers raw").stderr).toContain("Add --emit-functions");
  const left = ["functions.js", "functions.d.ts", "helpers.js", "index.js"].filter((name) =>
    existsSync(join(project.path, "out", name)),
  );
  expect(left).toEqual(["index.js"]);
  expect(compile("--on-error ignore").status).toBe(2);
});

it("writes functions with a configuration, whose keys a flag overrides", () => {
  const compile = { out: "out", bareNumbers: "raw" };
  const project = createProject({ ...YEAR, "mf2kit.config.json": { ...CONFIG, compile } });
  const shown = ["compile", "compile --bare-numbers localized"].map((args) => {
    project.run(args);
    return evaluate(project, 'm.year("en", { year: 2026 })');
  });
  expect(shown).toEqual(["In 2026", "In 2,026"]);
});

it("lets a broken translation give way in every module, and fails on a broken source", () => {
  const project = createProject({
    "mf2kit.config.json": { ...CONFIG, compile: { out: "out", onError: "fallback" } },
    "m/en.json": { hi: "Hi {name}" },
    "m/de.json": { hi: "Hallo {name" },
  });
  expect(project.run("compile --on-error fail").status).toBe(1);
  expect(project.run("compile")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/m\/de.json:2:\d+ warning syntax-error hi/),
  });
  const args = '{ name: "Ada" }';
  const calls = `[m.hi("de", ${args}), format(bundles.hi, "de", ${args}), createTranslator(await loadMessages("de"), "de")("hi", ${args})]`;
  expect(evaluate(project, calls)).toEqual(["Hi Ada", "Hi Ada", "Hi Ada"]);

  project.write("m/en.json", { hi: "Hi {name" });
  const { status, stderr } = project.run("compile");
  expect([status, stderr.match(/\w+ syntax-error/g)]).toEqual([
    1,
    ["warning syntax-error", "error syntax-error"],
  ]);
});
