/** `pathPattern` as a list. */
import * as disk from "node:fs/promises";
import { checkCatalog, readCatalog, writeCatalog } from "mf2kit/catalog";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../spec-tests/support/catalogs.ts";
import { scratch } from "../../spec-tests/support/disk.ts";

const APP = [
  "app/[locale]/{namespace}/_data/{locale}.json",
  "components/_data/{locale}.json",
  { path: "app/[locale]/_data/{locale}.json", namespace: "home" },
  { path: "base.json", locale: "en" },
];
const APP_FILES = {
  "app/[locale]/about/_data/en.json": '{"title": "About"}',
  "app/[locale]/_data/en.json": '{"title": "Home"}',
  "app/[locale]/_data/de.json": '{"title": "Start"}',
  "components/_data/en.json": '{"button": {"ok": "OK"}}',
  "base.json": '{"brand": "Atlas"}',
};
const TWO = ["a/{locale}.json", "b/{locale}.yml"];
const TWO_FILES = { "a/en.json": '{"x": "1"}', "b/en.yml": "# Note\ny: Two\n", "b/de.yml": "y: Zwei\n" };

const texts = ({ files, text }) => Object.fromEntries([...files.keys()].map((path) => [path, text(path)]));
const changed = (project, before) =>
  Object.fromEntries(Object.entries(texts(project)).filter(([path, text]) => text !== before[path]));

describe("reading", () => {
  it("joins the entries, and saves them as they were", async () => {
    const project = await open(APP_FILES, APP);
    expect(outline(project.catalog)).toEqual({
      "about.title": { en: "About" },
      "button.ok": { en: "OK" },
      "home.title": { en: "Home", de: "Start" },
      brand: { en: "Atlas" },
    });
    expect(project.catalog.diagnostics).toEqual([]);
    await project.save();
    expect(Object.fromEntries(project.files)).toEqual(APP_FILES);
  });

  it("reports an id that two entries have, and keeps both", async () => {
    const files = { ...TWO_FILES, "a/en.json": '{"y": "1"}' };
    const project = await open(files, TWO);
    expect(project.catalog.diagnostics).toMatchObject([
      { rule: "duplicate-key", file: "b/en.yml", line: 2, message: expect.stringContaining("a/en.json") },
    ]);
    await project.save();
    expect(Object.fromEntries(project.files)).toEqual(files);
  });

  it.each([
    [["m/{locale}.json", "./m/{locale}.json"], "m/en.json", "x"],
    [["m/{locale}.json", "{namespace}/{locale}.json"], "m/en.json", "x"],
    [["m/{locale}.json", { path: "m/base.json", locale: "en" }], "m/base.json", "x"],
    [["m/{locale}.json", "m/{namespace}.{locale}.json"], "m/app.en.json", "app.x"],
  ])("under %j, reads %s once", async (pattern, path, id) => {
    const { catalog } = await open({ [path]: '{"x": "1"}' }, pattern);
    expect([outline(catalog), catalog.diagnostics]).toEqual([{ [id]: { en: "1" } }, []]);
  });

  it("points a missing translation at the file beside its source", async () => {
    const { catalog } = await open(
      { "a/en.json": '{"x": "1"}', "a/de.json": '{"x": "1"}', "b/en.yml": "y: z" },
      TWO,
    );
    expect(checkCatalog(catalog)).toMatchObject([{ rule: "missing-translation", id: "y", file: "b/de.yml" }]);
  });

  it.each([
    [[], "is empty"],
    [[{ path: "base.json" }], "needs {locale}"],
    [[{ path: "{locale}.json", locale: "en" }], "cannot fix the locale"],
    [[{ path: "{locale}.json", namespace: "" }], "needs a name"],
    [[{ path: "{locale}.json", ns: "a" }], 'has "ns"'],
    ["res/values-{locale}/strings.xml", "Android"],
    ["res/values/strings.xml", "Android"],
    ["{locale}.lproj/Localizable.strings", "Apple"],
    ["{locale}.lproj/Localizable.stringsdict", "Apple"],
    ["Localizable.xcstrings", "Apple"],
  ])("refuses %j", (pattern, words) => expect(open({}, pattern)).rejects.toThrow(words));
});

describe("saving", () => {
  it.each([
    ["home.title", "de", "app/[locale]/_data/de.json"],
    ["home.title", "fr", "app/[locale]/_data/fr.json"],
    ["about.title", "de", "app/[locale]/about/_data/de.json"],
    ["brand", "en", "base.json"],
    ["brand", "de", "components/_data/de.json"],
    ["home.more", "en", "app/[locale]/_data/en.json"],
    ["button.cancel", "en", "components/_data/en.json"],
    ["plain", "en", "components/_data/en.json"],
    ["shop.title", "en", "app/[locale]/shop/_data/en.json"],
  ])("writes %s in %s to %s alone", async (id, locale, path) => {
    const project = await open(APP_FILES, APP);
    project.set(id, locale, "New");
    await project.save();
    expect(Object.keys(changed(project, APP_FILES))).toEqual([path]);
    expect(outline(await readCatalog({ pathPattern: APP, fs: project.fs }))).toEqual(
      outline(project.catalog),
    );
  });

  it("pairs each file of a fixed locale with the nearest entry, and gives it the new ids", async () => {
    const pattern = [
      "a/{locale}.json",
      "b/{locale}.json",
      ...["a", "b"].map((name) => ({ path: `${name}/base.json`, locale: "en" })),
    ];
    const files = { "a/base.json": '{"x": "1"}', "b/base.json": '{"y": "2"}' };
    const project = await open(files, pattern);
    project.set("y", "de", "Zwei");
    project.set("z", "en", "3");
    await project.save();
    expect(changed(project, files)).toEqual({
      "a/base.json": '{"x": "1", "z": "3"}',
      "b/de.json": expect.stringContaining("Zwei"),
    });
  });

  it("refuses a locale or a namespace that no entry holds", async () => {
    const project = await open({ "base.json": '{"x": "1"}' }, [
      { path: "base.json", locale: "en", namespace: "app" },
    ]);
    project.set("app.x", "de", "Eins");
    project.set("other.x", "en", "2");
    const errors = [];
    await project.save({ onError: ({ message }) => errors.push(message) });
    expect(errors).toEqual([
      expect.stringContaining("namespaces before a dot: app"),
      expect.stringContaining("fits no entry"),
    ]);
    expect(project.files.size).toBe(1);
  });

  it("keeps the edits of others, and reports a conflict, in whatever order the entries are given", async () => {
    const project = await open(TWO_FILES, TWO);
    project.files.set("b/de.yml", "y: Deux\n");
    project.set("x", "en", "one");
    await project.save({ pathPattern: TWO.toReversed() });
    expect(changed(project, TWO_FILES)).toEqual({ "a/en.json": '{"x": "one"}', "b/de.yml": "y: Deux\n" });
    project.set("y", "de", "2");
    await expect(project.save()).rejects.toThrow('b/de.yml, "y": The message was also changed');
  });

  it("converts from a list to one pattern, and to a list", async () => {
    const project = await open(TWO_FILES, TWO);
    for (const pathPattern of ["one/{locale}.yml", ["c/{locale}.mf2", "d/{locale}.yml"]]) {
      await project.save({ pathPattern });
      expect(outline(await readCatalog({ pathPattern, fs: project.fs }))).toEqual(outline(project.catalog));
    }
    expect([project.text("d/en.yml"), project.files.has("c/de.mf2")]).toEqual([TWO_FILES["b/en.yml"], false]);
  });

  it("converts from one pattern to a list", async () => {
    const project = await open(
      { "en.json": '{"home": {"a": "1"}, "b": "2"}', "de.json": '{"b": "3"}' },
      "{locale}.json",
    );
    const pathPattern = [{ path: "home/{locale}.json", namespace: "home" }, "rest/{locale}.json"];
    await project.save({ pathPattern });
    expect(["home/en", "rest/en", "rest/de"].map((name) => JSON.parse(project.text(`${name}.json`)))).toEqual(
      [{ a: "1" }, { b: "2" }, { b: "3" }],
    );
  });
});

describe("on a disk", () => {
  async function edited() {
    const folder = await scratch(TWO_FILES);
    const pathPattern = TWO.map((pattern) => folder.path(pattern));
    const catalog = await readCatalog({ pathPattern });
    for (const { messages } of catalog.bundles) messages[0].variants[0].pattern[0].value = "New";
    const state = async () => ({
      sources: (await readCatalog({ pathPattern })).bundles.map(
        ({ messages }) => messages[0].variants[0].pattern[0].value,
      ),
      strays: (await disk.readdir(folder.path(""), { recursive: true })).filter((name) =>
        name.includes(".mf2kit"),
      ),
    });
    return { folder, pathPattern, catalog, state };
  }

  it("changes no folder if one fails", async () => {
    const { pathPattern, catalog, state } = await edited();
    const rename = (from, to) =>
      from.endsWith(".new") && to.endsWith(".yml") ? Promise.reject(new Error("No")) : disk.rename(from, to);
    await expect(writeCatalog(catalog, { pathPattern, fs: { ...disk, rename } })).rejects.toMatchObject({
      type: "file-error",
    });
    expect(await state()).toEqual({ sources: ["1", "Two"], strays: [] });
  });

  it.each([
    ["the same", (list) => list],
    ["another", (list) => list.toReversed()],
  ])(
    "repairs a save that was cut off between two folders, with the entries in %s order",
    async (_, order) => {
      const { pathPattern, catalog, state } = await edited();
      let isDead = false;
      const fs = { ...disk };
      for (const name of ["rename", "unlink", "writeFile"]) {
        const call = fs[name];
        fs[name] = async (...args) => {
          if (isDead) throw new Error("Killed");
          await call(...args);
          isDead = name === "rename";
        };
      }
      await writeCatalog(catalog, { pathPattern, fs }).catch(() => {});
      expect((await state()).sources).toEqual(["New", "Two"]);
      await writeCatalog({ bundles: [] }, { pathPattern: order(pathPattern) });
      expect(await state()).toEqual({ sources: ["New", "New"], strays: [] });
    },
  );

  it("locks each folder, and makes only the folders that it needs", async () => {
    const { folder, pathPattern, catalog } = await edited();
    const locked = new Set();
    const writeFile = (path, data) => {
      if (!/\.(new|old|journal|moving)$/.test(path)) locked.add(path.split("/").at(-2));
      return disk.writeFile(path, data);
    };
    await writeCatalog(catalog, {
      pathPattern: [folder.path("c/{locale}.json"), ...pathPattern],
      fs: { ...disk, writeFile },
    });
    expect([[...locked].sort(), await disk.readdir(folder.path(""))]).toEqual([
      ["a", "b"],
      ["a", "b"],
    ]);
  });
});

describe("a folder that cannot be listed", () => {
  async function openClosed(closed, pathPattern) {
    const files = {
      "en/app.json": '{"a": "1"}',
      "de/app.json": '{"a": "2"}',
      "lost+found/x": "",
      "app/en.json": "{}",
    };
    const { fs } = await open(files, pathPattern);
    const readdir = (path) =>
      path === closed
        ? Promise.reject(Object.assign(new Error("Denied"), { code: "EACCES" }))
        : fs.readdir(path);
    return open(files, pathPattern, { fs: { ...fs, readdir } }).then((project) => ({
      ...project,
      fs: { ...fs, readdir },
    }));
  }

  it.each([
    ["de", "{locale}/app.json", [{ rule: "malformed-file", severity: "error", locale: "de", file: "de" }]],
    ["lost+found", "{locale}/app.json", []],
    [
      "lost+found",
      "{namespace}/en/{locale}.json",
      [{ rule: "missing-file" }, { severity: "warning", file: "lost+found" }],
    ],
  ])("%s, under %s", async (closed, pathPattern, expected) => {
    expect((await openClosed(closed, pathPattern)).catalog.diagnostics).toMatchObject(expected);
  });

  it("is not written to", async () => {
    const project = await openClosed("de", "{locale}/app.json");
    project.set("a", "de", "3");
    await expect(project.save({ fs: project.fs })).rejects.toThrow("cannot be listed");
  });
});
