/** Every released command and flag. What a script reads is compared: exit codes, results, JSON and files. */
import { spawn } from "node:child_process";
import { expect, it, vi } from "vitest";
import { app, binary, exists, mf2kit, read, write } from "../support/app.ts";
import { readJson } from "./support.ts";

const call = (line, input) => mf2kit(line.split(" "), input);
const ICU = "catalogs/icu/{locale}.json";
write("plain/en.json", '{ "hi": "Hi %{name}" }');
write("plain/de.json", '{ "hi": "Hallo %{name}", "bye": "Tschüs" }');

it.each(["--version", "-V"])("%s", (flag) => {
  expect(call(flag).stdout.trim()).toBe(readJson("node_modules/mf2kit/package.json").version);
});

it.each(["--help", "-h", "help", "help check", "check -h"])("%s", (line) => {
  expect(call(line)).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage: mf2kit") });
});

it.each([
  ["parse {$a}"],
  ["parse -", "{$a}"],
  ["parse {$a} --syntax mf2 --source-locale de"],
  ["parse {a} --syntax icu"],
  ["parse {{a}} --syntax i18next"],
  ["parse {a} --syntax inlang"],
  ["parse %{a} --delimiters %{ }"],
  ["parse :a --delimiters :"],
])("%s", (line, input) => {
  const pattern = [{ type: "expression", arg: { type: "variable-reference", name: "a" } }];
  expect(JSON.parse(call(line, input).stdout).variants).toEqual([{ matches: [], pattern }]);
});

it.each([
  ["format {$n} n=1234.5 --locale de", "1.234,5"],
  ["format {$n} n=1234.5 --source-locale de", "1.234,5"],
  ['format {$n} --args {"n":"1234.5"}', "1234.5"],
  ["format %{a} a=b --delimiters %{ }", "b"],
  ["format - a=b", "b", "{$a}"],
  [`format basket.apples count=5 --catalog ${ICU} --syntax icu --locale pl`, "5 jabłek"],
])("%s", (line, result, input) => {
  expect(call(line, input)).toMatchObject({ status: 0, stdout: `${result}\n` });
});

it("check --delimiters --source-locale --json --strict", () => {
  const line = "check plain/{locale}.json --delimiters %{ } --source-locale de";
  const { status, stdout } = call(`${line} --json`);
  expect([status, call(`${line} --strict`).status]).toEqual([0, 1]);
  expect(JSON.parse(stdout)).toMatchObject({
    diagnostics: [{ rule: "missing-translation", severity: "warning", id: "bye", locale: "en" }],
    coverage: [
      { locale: "de", translated: 2, total: 2 },
      { locale: "en", translated: 1, total: 2 },
    ],
  });
});

it("check --syntax --functions", () => {
  const line = "check catalogs/mf2/{locale}.mf2 --syntax mf2 --json";
  expect(call(line).stdout).toContain("unknown-function");
  expect(call(`${line} --functions upper,app:place`).stdout).not.toContain("unknown-function");
});

it("convert --from --to --dry-run --force", () => {
  const line = `convert ${ICU} out/{locale}.json --from icu --to i18next`;
  expect([call(`${line} --dry-run`).status, exists("out")]).toEqual([0, false]);
  expect([line, line, `${line} --force`].map((each) => call(each).status)).toEqual([0, 2, 0]);
  expect(readJson("out/pl.json")).toEqual(readJson("catalogs/i18next/pl.json"));
});

it.each([
  [`convert ${ICU} a/{locale}.yml --syntax icu`, "a/en.yml", "Hello, {name}!"],
  [
    "convert plain/{locale}.json b/{locale}.mf2 --delimiters %{ } --to mf2 --source-locale de",
    "b/en.mf2",
    "Hi {$name}",
  ],
  [`compile ${ICU} --syntax icu --source-locale pl --out c`, "c/locales.d.ts", 'sourceLocale: "pl"'],
  ["compile plain/{locale}.json --delimiters %{ } --out d", "d/index.js", "variable-reference"],
])("%s", (line, path, part) => {
  expect([call(line).status, read(path)]).toEqual([0, expect.stringContaining(part)]);
});

it("compile --watch", async () => {
  const child = spawn(binary, ["compile", "plain/{locale}.json", "--out", "watched", "--watch"], {
    cwd: app,
  });
  try {
    await vi.waitFor(() => expect(read("watched/index.js")).toContain("Hallo"), 30_000);
    write("plain/de.json", '{ "hi": "Servus" }');
    await vi.waitFor(() => expect(read("watched/index.js")).toContain("Servus"), 30_000);
  } finally {
    child.kill();
  }
});
