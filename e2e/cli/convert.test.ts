import { expect, it } from "vitest";
import { exists, mf2kit, read, run, script, tool, write } from "../support/app.ts";
import { writeCatalogs } from "./catalogs.ts";

writeCatalogs();

it("needs --force for files that exist, and writes nothing on a dry run", () => {
  const args = ["convert", "icu/{locale}.json", "yaml/{locale}.yml", "--from", "icu", "--to", "mf2"];
  expect([mf2kit([...args, "--dry-run"]).stdout, exists("yaml")]).toEqual([
    expect.stringMatching(/was 2026, and is now 2,026.*bareNumbers/s),
    false,
  ]);
  expect([args, args, [...args, "--force"]].map((call) => mf2kit(call).status)).toEqual([0, 2, 0]);
  expect(read("yaml/pl.yml")).toContain('home:\n  hi: ""\n');
});

it("takes a broken message over as text, and lists renamed variables", () => {
  const { status, stdout } = mf2kit([
    "convert",
    "broken/{locale}.json",
    "mended/{locale}.mf2",
    "--from",
    "icu",
    "--to",
    "mf2",
  ]);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/syntax-error a.*Positions.*b: 0 → _0 \(en\)/s),
  ]);
  expect(read("mended/en.mf2")).toContain("a = Hi \\{name\nb = \\x1b[31m{$_0}\n");
});

it("writes i18next's plural keys, and lists what they cannot hold", () => {
  const { status, stdout } = mf2kit([
    "convert",
    "icu/{locale}.json",
    "i18next/{locale}.json",
    "--from",
    "icu",
    "--to",
    "i18next",
  ]);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/files: n → count.*party: i18next cannot express/s),
  ]);
  const polish = JSON.parse(read("i18next/pl.json"));
  // i18next would show an empty string as it is.
  expect([polish.files_few, polish.home]).toEqual(["{{count}} pliki", undefined]);
});

it("writes a catalog that Paraglide compiles, with its plurals right", () => {
  expect(
    mf2kit(["convert", "icu/{locale}.json", "paraglide/{locale}.json", "--from", "icu", "--to", "inlang"])
      .status,
  ).toBe(0);
  const modules = ["./node_modules/@inlang/plugin-message-format/dist/index.js"];
  const settings = {
    baseLocale: "en",
    locales: ["en", "pl"],
    modules,
    "plugin.inlang.messageFormat": { pathPattern: "./paraglide/{locale}.json" },
  };
  write("project.inlang/settings.json", JSON.stringify({ ...settings, telemetry: "off" }));
  run(tool("paraglide-js"), ["compile", "--project", "./project.inlang", "--outdir", "./paraglide-out"]);
  const outputs = script(`import * as m from "./paraglide-out/messages.js";
      console.log([m.files({ n: 0 }), m.files({ n: 1 }), m.files({ n: 1200 }), ...[1, 22, 5, 1.5].map((n) => m.files({ n }, { locale: "pl" })),
        m.party({ host: "female", guests: 21 }), m.party({ host: "x", guests: 1 }), m.due({ d: new Date(2026, 2, 1) })].join("|"))`);
  expect(outputs).toBe(
    "No files|1 file|1,200 files|1 plik|22 pliki|5 plików|1,5 pliku|Her 21st party|Their party|Due March 1, 2026",
  );
});

it("reports a plural form that is empty", () => {
  write("half/en.json", '{"f_one": "1 file", "f_other": "files"}');
  write("half/de.json", '{"f_one": "1 Datei", "f_other": ""}');
  const { status, stdout } = mf2kit(
    "convert half/{locale}.json whole/{locale}.json --from i18next --to mf2".split(" "),
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining("f: A plural form is empty, so another text takes its place. (de)"),
  ]);
});

it.each([
  ["icu", "mf2", "Hi {name}", "Hi {$name}"],
  ["icu", "mf2", "'{'a'}'", "\\{a\\}"],
  ["mf2", "icu", "Hi {$name}", "Hi {name}"],
  ["i18next", "icu", "Hi {{name}}", "Hi {name}"],
  ["icu", "i18next", "Hi {name}", "Hi {{name}}"],
])("refuses a second conversion in place from %s to %s: %s", (from, to, before, after) => {
  write("twice/en.json", JSON.stringify({ a: before, b: "Plain" }));
  const args = [
    "convert",
    "twice/{locale}.json",
    "./twice/{locale}.json",
    "--from",
    from,
    "--to",
    to,
    "--force",
  ];
  expect(mf2kit(args).status).toBe(0);
  expect(mf2kit(args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`no longer ${from}, as "a" in`),
  });
  expect(JSON.parse(read("twice/en.json"))).toEqual({ a: after, b: "Plain" });
});

it("says which comments another file format leaves behind", () => {
  write("noted/en.yml", "# Shown at the top\na: Hi\n");
  expect(mf2kit(["convert", "noted/{locale}.yml", "noted/{locale}.json"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(
      "Left behind:\n  noted/en.yml: The comment on line 1 is not carried over.",
    ),
  });
});

it("counts only what it wrote", () => {
  write("some/en.json", '{"a": {"x": "1", "y": "2"}, "alone": "3"}');
  write("some/de.json", '{"a": {"x": "eins"}}');
  const args = ["convert", "some/{locale}.json", "split/{locale}/{namespace}.json", "--force"];
  expect(mf2kit(args).stdout).toMatch(/^Not written:\n {2}alone: .*Wrote 2 messages to 2 files:/s);
  expect(mf2kit(args).stdout).toContain("Wrote nothing.\n2 files are up to date.\n");
  write("some/de.json", '{"a": {"x": "Eins"}}');
  expect(mf2kit(args).stdout).toContain(
    "Wrote 1 message to 1 file:\n  split/de/a.json\n1 file is up to date.\n",
  );
});

it.each([
  ["i18next", "icu", { f_one: "{{count}} file", f_other: "{{count}} files" }, false],
  ["icu", "i18next", { f: "{count, plural, one {# file} other {# files}}" }, true],
])("says from %s to %s whether a plural's number is formatted differently", (from, to, messages, differs) => {
  write("counted/en.json", JSON.stringify(messages));
  const args = [
    "convert",
    "counted/{locale}.json",
    "out/{locale}.json",
    "--from",
    from,
    "--to",
    to,
    "--dry-run",
  ];
  expect(mf2kit(args).stdout.includes("The number that a plural selects on was 1,200")).toBe(differs);
});
