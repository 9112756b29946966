import * as disk from "node:fs/promises";
import { i18next, icu, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open } from "../../../spec-tests/support/catalogs.ts";
import { workIn } from "../../../spec-tests/support/commands.ts";
import { readCatalog } from "../read.ts";
import { writeCatalog } from "../write.ts";

const CONFIG = { pathPattern: "m/{locale}.json", syntax: "icu" };
const FILES = { "m/en.json": { a: "Hi {name}" }, "m/de.json": { a: "Hallo {name}" } };

describe("a protected file", () => {
  const importFor = async ({ run, write }, locale, id = "a") => {
    await write({ "sheet.csv": `id,${locale}\n${id},Hello {name}\n` });
    return run("import sheet.csv");
  };

  it.each([
    ["is a link to another locale's", "en-GB", () => disk.symlink("en.json", "m/en-GB.json"), "m/en.json"],
    ["is read-only", "de", () => disk.chmod("m/de.json", 0o444), "read-only"],
  ])("that %s is refused by import", async (_, locale, protect, words) => {
    const project = await workIn(FILES, CONFIG);
    await protect();
    const before = await project.files();
    expect(await importFor(project, locale)).toEqual({ status: 1, output: expect.stringContaining(words) });
    expect(await project.files()).toMatchObject(before);
  });

  it.each(["x.a", "y.a"])("is refused in a linked folder, be it there or new: %s", async (id) => {
    const given = {
      "m/en/x.json": { a: "{name}" },
      "m/en/y.json": { a: "{name}" },
      "m/de/x.json": { a: "{name}" },
    };
    const project = await workIn(given, { ...CONFIG, pathPattern: "m/{locale}/{namespace}.json" });
    await disk.symlink("de", "m/de-AT");
    expect(await importFor(project, "de-AT", id)).toEqual({
      status: 1,
      output: expect.stringContaining("m/de/"),
    });
    expect([await disk.readdir("m/de"), await disk.readFile("m/de/x.json", "utf8")]).toEqual([
      ["x.json"],
      '{"a":"{name}"}',
    ]);
  });

  it("is not the one that a link leads to, nor a link that leads out of the catalog", async () => {
    const project = await workIn({ ...FILES, "shared/french.json": {} }, CONFIG);
    await disk.symlink("de.json", "m/de-AT.json");
    await disk.symlink("../shared/french.json", "m/fr.json");
    for (const locale of ["de", "fr"]) expect((await importFor(project, locale)).status).toBe(0);
    const changed = expect.stringContaining("Hello");
    expect(await project.files()).toMatchObject({ "m/de-AT.json": changed, "shared/french.json": changed });
  });

  it("stops an import before it changes the catalog, if it is the lock", async () => {
    const project = await workIn(FILES, CONFIG);
    await project.run("lock");
    await disk.chmod("mf2kit.lock.json", 0o444);
    const before = await project.files();
    expect((await importFor(project, "de")).status).toBe(2);
    expect(await project.files()).toMatchObject(before);
  });

  it.each([
    ["check --update-baseline", "mf2kit.baseline.json"],
    ["lock", "mf2kit.lock.json"],
    ["export sheet.csv", "sheet.csv"],
  ])("is not replaced by %s", async (command, name) => {
    const { run, write } = await workIn(FILES, CONFIG);
    await run(command);
    await disk.chmod(name, 0o444);
    await write({ "m/en.json": { a: "Hi {name}", b: "B" }, "m/fr.json": { b: "B" } });
    expect(await run(command)).toEqual({ status: 2, output: expect.stringContaining("read-only") });
  });
});

describe("a conversion in place", () => {
  it.each([
    ["locales leaves a file out", { "m/fr.json": { a: "Salut {name}" } }, { locales: ["en", "de"] }],
    ["a file cannot be read", { "m/fr.json": '{ "a": "Salut {name}" ' }, {}],
    ["a file's name is no locale", { "m/jp.json": { a: "{name}" } }, {}],
    ["a locale has two files", { "m/pt-BR.json": {}, "m/pt_BR.json": { a: "Oi {name}" } }, {}],
  ])("is refused where %s", async (_, more, settings) => {
    const { run, files } = await workIn({ ...FILES, ...more }, { ...CONFIG, ...settings });
    const before = await files();
    const { status, output } = await run("convert m/{locale}.json --to i18next --force");
    expect([status, await files()]).toEqual([1, before]);
    expect(output).toMatch(new RegExp(`${Object.keys(more).at(-1)}: .*no file is converted`));
  });

  it("is refused as a whole with onError too, and leaves the catalog fit to save", async () => {
    const project = await open({ "en.json": '{"a": "Hi {name}"}', "de.json": "{" }, "{locale}.json", {
      syntax: icu,
    });
    await project.save({ syntax: i18next, onError() {} });
    project.set("a", "en", "Hello {$name}");
    await project.save();
    expect(project.text("en.json")).toBe('{"a": "Hello {name}"}');
  });

  it("goes ahead beside a file that is no translation, and a link", async () => {
    const { run, files } = await workIn({ ...FILES, "m/package.json": { type: "module" } }, CONFIG);
    await disk.symlink("de.json", "m/de-AT.json");
    expect((await run("convert m/{locale}.json --to i18next --force")).status).toBe(0);
    expect((await files())["m/de-AT.json"]).toContain("{{name}}");
  });
});

it("says which locales a conversion elsewhere leaves out", async () => {
  const { run } = await workIn(FILES, { ...CONFIG, locales: ["en"] });
  expect((await run("convert new/{locale}.mf2")).output).toContain("leaves them out: de.");
});

it.each(["mf2", "po", "ftl", "arb", "xlf", "yml", "json --to icu", "json --to chrome"])(
  "converts Paraglide's files to .%s with no word of their $schema",
  async (target) => {
    const $schema = "https://inlang.com/schema/inlang-message-format";
    const { run, files } = await workIn({
      "m/en.json": { $schema, a: "Hi" },
      "m/de.json": { $schema, a: "Hallo" },
    });
    const result = await run(`convert m/{locale}.json --from inlang new/{locale}.${target}`);
    expect(result).toEqual({ status: 0, output: expect.not.stringContaining("schema") });
    const written = Object.entries(await files()).filter(([path]) => path.startsWith("new/"));
    expect(written.join()).toContain("Hallo");
  },
);

it("converts Paraglide's variants to .mf2 files as MF2, where no syntax is named", async () => {
  const variants = { declarations: ["input g"], selectors: ["g"], match: { "g=f": "Hers", "g=*": "Theirs" } };
  const { run, files } = await workIn({ "m/en.json": { whose: [variants] } });
  expect((await run("convert m/{locale}.json {locale}.mf2 --from inlang")).status).toBe(0);
  expect((await files())["en.mf2"]).toContain("f {{Hers}}");
});

it("has a file's new text on the disk before it takes the old one's place", async () => {
  await workIn(FILES);
  const [flushed, moved] = [[], []];
  const fs = {
    ...disk,
    writeFile(path, data, options) {
      if (options?.flush) flushed.push(path);
      return disk.writeFile(path, data, options);
    },
    rename(from, to) {
      if (to.endsWith(".json")) moved.push(flushed.includes(from));
      return disk.rename(from, to);
    },
  };
  const { pathPattern } = CONFIG;
  await writeCatalog(await readCatalog({ pathPattern, syntax: icu, fs }), { pathPattern, syntax: mf2, fs });
  expect(moved).toEqual([true, true]);
});
