import { expect, it } from "vitest";
import { read } from "../support/app.ts";
import { CONFIG, createFaultyProject, createProject, FRENCH, GERMAN } from "./projects.ts";

it("gives every command its catalog, from a folder below", () => {
  const project = createFaultyProject({ locales: ["en", "de"] });
  expect(project.run("check", "src/deep").stdout).toMatch(
    /^\.\.\/\.\.\/m\/de\.json:2:\d+ error unknown-variable/,
  );
  expect(project.run("check", "m").stdout).toMatch(/^de\.json:2/);
  project.run("compile", "src");
  expect(project.read("out/locales.js")).not.toContain('"fr"');
  project.run("convert new/{locale}.mf2 --to mf2", "src");
  expect(project.read("src/new/en.mf2")).toContain("Hi {$name}");
  expect(project.run("format bye --locale de", "src").stdout).toBe("Tschüss\n");
  expect(project.run("format {n} n=1").stdout).toBe("1\n");
  expect(project.run("format bey").stderr).toContain('Did you mean "bye"?');
  expect(project.run("parse {n}").stdout).toContain("variable-reference");
});

it("is overridden by a flag, and ignored with a pattern", () => {
  const project = createFaultyProject({ locales: ["de"], sourceLocale: "en", syntaxOptions: {} });
  expect(project.findings()).toEqual([GERMAN]);
  expect(project.findings("--locales fr")).toEqual([FRENCH]);
  expect(project.findings("--source-locale de --locales en")).toEqual(["warning dropped-variable en hi"]);
  expect(project.run("format {n} n=1 --syntax mf2").stdout).toBe("n\n");
  project.run("compile --out other", "src");
  expect(project.read("src/other/index.js")).toContain("bye");
  project.write("mf2kit.config.json", "{ broken");
  expect(project.findings("m/{locale}.json --syntax icu")).toEqual([GERMAN, FRENCH]);
});

it("names a mistake, with exit code 2", () => {
  const project = createProject({ "mf2kit.config.json": { ...CONFIG, locale: ["de"] } });
  expect(project.run("check", "src")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: 'error: ../mf2kit.config.json:7:3: There is no key "locale". Did you mean "locales"?\n',
  });
});

it("has its schema in the package", () =>
  expect(JSON.parse(read("node_modules/mf2kit/schema.json")).required).toEqual(["pathPattern"]));

it("sets rules and ignores findings, for compile too", () => {
  const check = { rules: { "missing-translation": "error" }, ignore: [{ id: "h*", locale: "de" }] };
  const project = createFaultyProject({ check });
  expect(project.findings()).toEqual(["error missing-translation fr bye"]);
  expect(project.findings("--rule missing-translation=warning --rule bad-option=off")).toEqual([FRENCH]);
  project.write("mf2kit.config.json", {
    ...CONFIG,
    check: { rules: { "unknown-variable": "off", "malformed-file": "off" } },
  });
  expect(project.run("compile").status).toBe(0);
  project.write("m/fr.json", "{");
  expect(project.run("compile")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Nothing is written"),
  });
});

it("reports errors only with --quiet", () => {
  const project = createFaultyProject();
  expect(project.findings("--quiet")).toEqual([GERMAN]);
  expect(project.run("check --quiet --locales fr")).toMatchObject({ status: 0, stdout: "No errors.\n" });
  expect(project.run("check --quiet --locales fr --strict").status).toBe(1);
});

it.each([
  ["--rule missing-translaton=off", 'Did you mean "missing-translation"?'],
  ["--rule bad-option", "Write bad-option=off"],
  ["--locales de-DE", 'Did you mean "de"?'],
  ["--baseline none.json", "There is no baseline none.json"],
  ["m/{locale}.json --syntax icu --update-baseline", "belongs to mf2kit.config.json"],
])("refuses check %s", (args, words) =>
  expect(createFaultyProject().run(`check ${args}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  }),
);

it("annotates a pull request with paths from the repository's root", () => {
  const project = createFaultyProject();
  project.write(".git/HEAD", "");
  const { status, stdout } = project.run("check --reporter github", "src");
  expect([status, ...stdout.split("\n").map((line) => line.split("::")[1] ?? line)]).toEqual([
    1,
    "error file=m/de.json,line=2,col=24,endColumn=24,title=unknown-variable hi",
    "warning file=m/fr.json,line=1,col=1,title=missing-translation bye",
    "1 error, 1 warning.",
    "",
  ]);
});
