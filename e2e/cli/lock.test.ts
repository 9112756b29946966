import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CONFIG, createProject } from "./projects.ts";

const LOCK = "mf2kit.lock.json";
const EN = { bye: "Bye", hi: "Hi {name}", files: "{n, plural, one {# file} other {# files}}" };
const DE = { bye: "Tschüss", hi: "Hallo {name}", files: "{n, plural, one {# Datei} other {# Dateien}}" };
const FILES = { "m/en.json": EN, "m/de.json": DE, "m/nl.json": DE };
const OUTDATED = ["de", "nl"].map((locale) => `warning outdated-translation ${locale} hi`);

function createOutdatedProject() {
  const project = createProject({ "mf2kit.config.json": CONFIG, ...FILES });
  expect(project.run("lock", "deep")).toMatchObject({
    status: 0,
    stdout: `Recorded 6 translations in ../${LOCK}.\n`,
  });
  project.write("m/en.json", { ...EN, hi: "Hello {name}" });
  return project;
}

it("warns of a translation whose source has changed, until it is edited or accepted", () => {
  const project = createOutdatedProject();
  expect(project.run("check")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("m/de.json:3:3 warning outdated-translation hi"),
  });
  expect(project.findings()).toEqual(OUTDATED);
  expect(project.run("lock --locales nl").stdout).toContain("1 outdated one now counts as up to date.");
  expect(project.findings()).toEqual([OUTDATED[0]]);
  project.write("m/de.json", { ...DE, hi: "Guten Tag {name}" });
  expect(project.findings()).toEqual([]);
});

it("holds the warning to rules, ignores and the baseline", () => {
  const project = createOutdatedProject();
  expect(project.run("check --rule outdated-translation=error").status).toBe(1);
  project.write("mf2kit.config.json", { ...CONFIG, check: { ignore: [{ locale: "nl" }] } });
  expect(project.findings()).toEqual([OUTDATED[0]]);
  project.run("check --update-baseline");
  expect(project.findings()).toEqual([]);
});

it("leaves the configuration's lock alone where a pattern is given, unless --lock names it", () => {
  const project = createOutdatedProject();
  const pattern = "m/{locale}.json --syntax icu";
  const { diagnostics, coverage } = JSON.parse(project.run(`check ${pattern} --json`).stdout);
  expect([diagnostics, coverage[1]]).toEqual([[], { locale: "de", translated: 3, total: 3 }]);
  expect(project.findings(`${pattern} --lock ${LOCK}`)).toEqual(OUTDATED);
  expect(project.run(`lock ${pattern}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--lock"),
  });
  expect(project.run("check --lock none.json").stderr).toContain("There is no lock file none.json");
});

it("keeps the lock in the working folder where there is no configuration, even among the catalog's files", () => {
  const project = createProject({ "en.json": EN, "de.json": DE });
  expect(project.run("lock {locale}.json --syntax icu").status).toBe(0);
  project.write("en.json", { ...EN, hi: "Hello {name}" });
  expect(project.findings("{locale}.json --syntax icu")).toEqual([OUTDATED[0]]);
});

it("drops the records of an id and a locale that are gone, and not those that a list of locales hides", () => {
  const project = createOutdatedProject();
  project.write("m/en.json", { hi: EN.hi });
  project.write("mf2kit.config.json", { ...CONFIG, locales: ["en", "de"] });
  const recorded = () =>
    project.run("lock") &&
    JSON.parse(project.read(LOCK)).translations.map(([locale, id]) => `${locale} ${id}`);
  expect(recorded()).toEqual(["de hi", "nl bye", "nl files", "nl hi"]);
  project.write("mf2kit.config.json", {
    ...CONFIG,
    pathPattern: ["en", "de"].map((locale) => ({ path: `m/${locale}.json`, locale })),
  });
  expect(recorded()).toEqual(["de hi"]);
});

it.each(["check", "lock", "translate --provider pseudo"])(
  "%s stops at a damaged lock, and writes nothing",
  (command) => {
    const damaged = '{\n<<<<<<< HEAD\n"version": 1\n=======\n>>>>>>> other\n}';
    const project = createProject({ "mf2kit.config.json": CONFIG, ...FILES, [LOCK]: damaged });
    expect(project.run(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${LOCK}:2:1: A merge conflict`),
    });
    expect([project.read(LOCK), existsSync(join(project.path, "m/en-XA.json"))]).toEqual([damaged, false]);
  },
);

it("holds through a conversion that renames and loses things", () => {
  const project = createOutdatedProject();
  project.run("convert c/{locale}/messages.json --to chrome");
  expect(project.findings()).toEqual(OUTDATED);
  project.write("mf2kit.config.json", { pathPattern: "c/{locale}/messages.json", syntax: "chrome" });
  expect(project.findings()).toEqual(OUTDATED);
  project.write("c/en/messages.json", project.read("c/en/messages.json").replace(' files"', ' documents"'));
  expect(project.findings()).toContain("warning outdated-translation de files");
});

it("merges where two branches accept different locales", () => {
  const project = createOutdatedProject();
  project.write("base", project.read(LOCK));
  for (const locale of ["de", "nl"]) {
    project.write(`${locale}.lock`, project.read("base"));
    project.run(`lock --locales ${locale} --lock ${locale}.lock`);
  }
  const merged = execFileSync("git", ["merge-file", "-p", "de.lock", "base", "nl.lock"], {
    cwd: project.path,
  });
  project.run("lock");
  expect(`${merged}`).toBe(project.read(LOCK));
});
