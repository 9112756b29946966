import { cpSync, rmSync } from "node:fs";
import { expect, it } from "vitest";
import { describeWithData } from "../../spec-tests/support/public-data.ts";
import { run } from "../support/app.ts";
import { createFaultyProject, createProject, GERMAN } from "./projects.ts";

const BASELINE = "mf2kit.baseline.json";

it("fails only on new findings, and mentions fixed ones", () => {
  const project = createFaultyProject();
  project.write("m/index.json", {});
  expect(project.run("check --update-baseline --quiet", "src").status).toBe(0);
  expect(project.read(BASELINE)).toBe(`{
  "version": 1,
  "findings": [
    { "locale": "de", "id": "hi", "rule": "unknown-variable", "about": "x" },
    { "locale": "fr", "id": "bye", "rule": "missing-translation" },
    { "rule": "unknown-locale", "file": "m/index.json" }
  ]
}
`);
  project.write("m/de.json", { bye: "Tschüss", hi: "{x}, hallo {name}" });
  expect(project.run("check --strict", "m")).toMatchObject({ status: 0, stderr: "" });
  expect(project.run("compile").status).toBe(0);
  expect(project.findings(`./m/{locale}.json --syntax icu --baseline ${BASELINE}`)).toEqual([]);

  project.write("m/fr.json", { hi: "Salut {name}", bye: "Adieu" });
  expect(project.run("check --strict")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`1 finding in ${BASELINE} is fixed`),
  });
  project.write("m/de.json", { bye: "Tschüss", hi: "{y} {x}, hallo {name}" });
  expect(project.findings()).toEqual([GERMAN]);
  expect(project.run("compile").status).toBe(1);
  expect(project.run("check --update-baseline").stdout).toContain("(1 new, 1 removed)");
});

it("has a default with no configuration too", () => {
  const project = createFaultyProject();
  rmSync(`${project.path}/mf2kit.config.json`);
  project.run("check m/{locale}.json --syntax icu --update-baseline");
  expect(project.findings("m/{locale}.json --syntax icu")).toEqual([]);
});

it("keeps what an update did not check", () => {
  const project = createFaultyProject({ check: { baseline: "ci/known.json" } });
  project.run("check --update-baseline", "src");
  const whole = project.read("ci/known.json").replaceAll("\n", "\r\n");
  project.write("ci/known.json", `\ufeff${whole}`);
  for (const flags of ["--locales de", "--rule missing-translation=off"]) {
    expect(project.run(`check ${flags}`).stderr).toBe("");
    project.run(`check --update-baseline ${flags}`);
    expect(project.read("ci/known.json")).toBe(whole);
  }
  project.write("m/de.json", "{");
  project.run("check --update-baseline");
  expect(project.read("ci/known.json")).toContain("unknown-variable");
});

it("merges two branches' updates", () => {
  const en = { a: "A", b: "B", c: "C", d: "D", e: "E" };
  const project = createProject({
    "mf2kit.config.json": { pathPattern: "m/{locale}.json" },
    "m/en.json": en,
  });
  for (const [name, de] of Object.entries({
    base: {},
    ours: { a: "A" },
    theirs: { d: "D" },
    both: { a: "A", d: "D" },
  })) {
    project.write("m/de.json", de);
    project.run(`check --update-baseline --baseline ${name}`);
  }
  expect(run("git", ["merge-file", "-p", "ours", "base", "theirs"], project.path)).toBe(
    project.read("both").trim(),
  );
});

it.each([
  ['{ "version": 1, "findings": [\n<<<<<<< HEAD\n] }', ":2:1: A merge conflict is not resolved here."],
  ['{ "version": 1, "findings": [{ "id": "a" }] }', ':1:30: "findings[0]" needs "rule".'],
  ['{ "version": 2, "other": [] }', " has version 2"],
  ["", ':1:1: Expected "{"'],
])("refuses the baseline %j, and leaves it alone", (content, words) => {
  const project = createFaultyProject();
  project.write(BASELINE, content);
  expect(project.run("check --update-baseline")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(BASELINE + words),
  });
  expect(project.read(BASELINE)).toBe(content);
});

describeWithData("MF2_CATALOGS", "adopting check in a real project", (root) => {
  it("passes on seerr with a baseline, and prints one new fault alone", () => {
    const project = createProject({ "package.json": { dependencies: { "react-intl": "^6.6.8" } } });
    cpSync(`${root}/seerr`, `${project.path}/src/i18n/locale`, { recursive: true });
    expect(project.run("init").status).toBe(0);
    expect(project.run("check --update-baseline").status).toBe(0);
    expect(project.run("check --strict").status).toBe(0);

    const german = JSON.parse(project.read("src/i18n/locale/de.json"));
    project.write("src/i18n/locale/de.json", { ...german, "i18n.cancel": "Abbrechen {oops}" });
    const { status, stdout } = project.run("check --strict");
    expect([status, stdout.match(/ (error|warning) [\w-]+ .*/g)]).toEqual([
      1,
      [" error unknown-variable i18n.cancel"],
    ]);
  });
});
