import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { app, binary, exists, read, write } from "../support/app.ts";

const mf2kit = (folder, args) =>
  spawnSync(binary, args.split(" "), { cwd: join(app, folder), encoding: "utf8" });

function writeShop(folder) {
  write(
    `${folder}/messages/en.json`,
    '{ "hi": "Hi {name}", "n": "{n, plural, one {# item} other {# items}}" }',
  );
  write(
    `${folder}/messages/de.json`,
    '{ "hi": "Hallo {name}", "n": "{n, plural, one {# Ding} other {# Dinge}}" }',
  );
}

it("writes a configuration that check takes, and never overwrites it", () => {
  writeShop("shop");
  write("shop/docs/i18n/en.json", '{ "a": "A {$b}" }');
  const { status, stdout } = mf2kit("shop", "init");
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining("mf2kit check 'docs/i18n/{locale}.json' --syntax mf2"),
  ]);
  const config = read("shop/mf2kit.config.json");
  expect(JSON.parse(config)).toEqual({
    $schema: "./node_modules/mf2kit/schema.json",
    pathPattern: "messages/{locale}.json",
    syntax: "icu",
    sourceLocale: "en",
    compile: { out: "src/messages", onError: "fallback" },
  });
  expect(exists(JSON.parse(config).$schema)).toBe(true);
  expect(mf2kit("shop", "check --strict")).toMatchObject({ status: 0, stderr: "" });
  write("shop/mf2kit.config.json", "mine");
  expect(mf2kit("shop", "init")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("exists already"),
  });
  expect(read("shop/mf2kit.config.json")).toBe("mine");
});

it("gives compile a folder that is not the catalog's", () => {
  write("inside/src/messages/en.json", '{ "a": "A {$b}" }');
  write("inside/src/messages/de.json", '{ "a": "Ä {$b}" }');
  expect([mf2kit("inside", "init").status, mf2kit("inside", "compile").status]).toEqual([0, 0]);
  expect(exists("inside/src/compiled-messages/functions.js")).toBe(true);
});

it("lets check detect the catalog, and say so", () => {
  writeShop("bare");
  const { status, stdout, stderr } = mf2kit("bare", "check --json");
  expect([status, JSON.parse(stdout).diagnostics, exists("bare/mf2kit.config.json")]).toEqual([0, [], false]);
  expect(stderr).toContain("detected: 'messages/{locale}.json' --syntax icu --source-locale en");
});

it.each([
  ["empty", "index.js", "No translation files are found"],
  ["android", "res/values/strings.xml", "Only Android's string resources are found"],
  ["apple", "en.lproj/Localizable.strings", "Only Apple's string files are found"],
])("says that it finds nothing in %s", (folder, path, words) => {
  write(`${folder}/${path}`, "");
  expect(mf2kit(folder, "init")).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  expect(exists(`${folder}/mf2kit.config.json`)).toBe(false);
});

it("reports a wrong syntax alone, and records no baseline in it", () => {
  writeShop("wrong");
  const rulesOf = (flags) =>
    JSON.parse(mf2kit("wrong", `check messages/{locale}.json ${flags}`).stdout).diagnostics.map(
      ({ rule }) => rule,
    );
  expect(rulesOf("--json")).toEqual(["wrong-syntax"]);
  expect(rulesOf("--json --rule wrong-syntax=off")).toContain("syntax-error");
  expect(mf2kit("wrong", "check messages/{locale}.json --update-baseline").status).toBe(1);
  expect(exists("wrong/mf2kit.baseline.json")).toBe(false);
});

it.each([
  ["compile", "compile messages/{locale}.json --syntax i18next --out out"],
  ["convert", "convert messages/{locale}.json out/{locale}.json --from i18next --to mf2"],
])("%s writes nothing in a wrong syntax, unless it is told to", (folder, call) => {
  writeShop(folder);
  expect(mf2kit(folder, call)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Use --syntax icu"),
  });
  expect(exists(`${folder}/out`)).toBe(false);
  expect([mf2kit(folder, `${call} --trust-syntax`).status, exists(`${folder}/out`)]).toEqual([0, true]);
});
