import { describe, expect, it } from "vitest";
import { open, outline } from "../../spec-tests/support/catalogs.ts";
import { workIn } from "../../spec-tests/support/commands.ts";

const FILES = { "m/en.json": { a: "Yes", b: "No" }, "m/de.json": { a: "Ja" }, "m/jp.json": { a: "はい" } };
const CONFIG = { pathPattern: "m/{locale}.json", compile: { out: "out", onError: "fallback" } };

describe("a file whose name is no locale", () => {
  it.each([
    ["jp", '{"a": "x", "old": "x", "older": "x"}', "error"],
    ["kab-KAB", '{"a": "x"}', "error"],
    ["japanese", '{"a": "x", "b": "x"}', "error"],
    ["jp", '{"a": "x" "b"', "error"],
    ["jp", '{"other": "x"}', "warning"],
    ["package", '{"a": "x", "version": "1"}', "warning"],
    ["template", '{"a": "", "b": ""}', "warning"],
  ])("%s.json with %s is an %s", async (name, text, severity) => {
    const { catalog } = await open(
      { "en.json": '{"a": "A", "b": "B"}', [`${name}.json`]: text },
      "{locale}.json",
    );
    expect(catalog.diagnostics).toMatchObject([{ rule: "unknown-locale", severity, file: `${name}.json` }]);
  });

  it.each([
    ["check", 1],
    ["compile", 1],
    ["convert new/{locale}.mf2", 1],
    ["export sheet.csv", 0],
    ["lock", 0],
    ["translate --provider pseudo", 0],
  ])("is named by %s, with the remedy", async (command, status) => {
    const { run } = await workIn(FILES, CONFIG);
    expect(await run(command)).toEqual({
      status,
      output: expect.stringMatching(/m\/jp\.json.*localeNames/s),
    });
  });

  it("is named by init", async () => {
    const { run } = await workIn(FILES);
    expect((await run("init")).output).toContain("jp as ja");
  });

  it("fails compile despite a baseline, and where locales lists its language", async () => {
    const { run, write } = await workIn(FILES, CONFIG);
    await run("check --update-baseline");
    expect((await run("compile")).status).toBe(1);
    await write({ "mf2kit.config.json": { ...CONFIG, locales: ["en", "ja"] } });
    expect((await run("compile")).status).toBe(1);
  });

  it.each([{ locales: ["en", "de"] }, { check: { rules: { "unknown-locale": "off" } } }])(
    "is left out on purpose by %j",
    async (settings) => {
      const { run } = await workIn(FILES, { ...CONFIG, ...settings });
      expect(await run("compile")).toEqual({
        status: 0,
        output: "Compiled 2 messages in 2 locales to out.\n",
      });
    },
  );
});

describe("localeNames", () => {
  it("reads and saves under the names, also that of another language and one with no file yet", async () => {
    const files = { "en.json": '{"a": "A"}', "jp.json": '{"a": "J"}', "tw.json": '{"a": "T"}' };
    const project = await open(files, "{locale}.json", { localeNames: { jp: "ja", tw: "zh_TW", cz: "cs" } });
    expect([outline(project.catalog), project.catalog.diagnostics]).toEqual([
      { a: { en: "A", ja: "J", "zh-TW": "T" } },
      [],
    ]);
    for (const locale of ["ja", "cs"]) project.set("a", locale, "new");
    await project.save();
    expect([...project.files.keys()]).toEqual([...Object.keys(files), "cz.json"]);
    expect(project.text("jp.json")).toBe('{"a": "new"}');
  });

  it("takes the name for the root key of a YAML file", async () => {
    const files = { "en.yml": "en:\n  a: A\n", "jp.yml": "jp:\n  a: J\n" };
    const project = await open(files, "{locale}.yml", { localeNames: { jp: "ja", cz: "cs" } });
    project.set("a", "cs", "C");
    await project.save();
    expect([outline(project.catalog).a.ja, project.text("cz.yml")]).toEqual(["J", "cz:\n  a: C\n"]);
  });

  it("refuses a locale whose own name stands for another", async () => {
    const project = await open({ "en.json": '{"a": "A"}' }, "{locale}.json", { localeNames: { se: "sv" } });
    project.set("a", "se", "Sami");
    await expect(project.save()).rejects.toThrow("read as another locale");
  });

  it.each([{ locales: ["en", "jp"] }, { sourceLocale: "jp" }])("refuses a name in %j", async (options) => {
    await expect(open({}, "{locale}.json", { ...options, localeNames: { jp: "ja" } })).rejects.toThrow(
      "write ja",
    );
  });

  it("is suggested where the source has no file", async () => {
    const { run } = await workIn(FILES, { ...CONFIG, sourceLocale: "ja" });
    expect((await run("check")).output).toContain("If it is m/jp.json, say so in localeNames");
  });

  it("refuses what is no tag", async () => {
    await expect(open({}, "{locale}.json", { localeNames: { jp: "a b" } })).rejects.toThrow("language tag");
  });

  it.each([
    ["compile", { localeNames: { jp: "ja" } }],
    ["compile --locale-names jp=ja", {}],
  ])("holds for %s with %j", async (command, settings) => {
    const { run, files } = await workIn(FILES, { ...CONFIG, ...settings });
    expect((await run(command)).status).toBe(0);
    expect((await files())["out/locales/ja.js"]).toContain("はい");
  });
});
