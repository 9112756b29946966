/** What files say for themselves: their syntax and their source locale. */
import { readCatalog } from "mf2kit/catalog";
import { icu, lingui, mf2 } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../spec-tests/support/catalogs.ts";
import { originOf } from "./origin.ts";

const po = (...entries) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n${entries.map(([id, text]) => `\nmsgid "${id}"\nmsgstr "${text}"\n`).join("")}`;
const xliff = (source, unit) =>
  `<xliff version="1.2"><file source-language="${source}"><body><trans-unit id="a">${unit}</trans-unit></body></file></xliff>`;
const texts = ({ files, text }) => Object.fromEntries([...files.keys()].map((path) => [path, text(path)]));

describe("the syntax", () => {
  it("is the format's, unless one is given", async () => {
    const files = { "en.po": po(["a", "%(n)s {$n}"]) };
    const read = async (options) => outline((await open(files, "{locale}.po", options)).catalog).a.en;
    expect([await read({}), await read({ syntax: mf2 })]).toEqual(["{$n} \\{$n\\}", "%(n)s {$n}"]);
  });

  it("is each format's own in a list", async () => {
    const files = { "en.json": '{"a": "Hi {$x}"}', "en.po": po(["b", "Bye %(x)s"]) };
    const project = await open(files, ["{locale}.json", "{locale}.po"]);
    expect(outline(project.catalog)).toEqual({ a: { en: "Hi {$x}" }, b: { en: "Bye {$x}" } });
    project.set("a", "de", "Hallo {$x}");
    project.set("b", "de", "Ade {$x}");
    await project.save();
    await project.save({ pathPattern: "out/{locale}.json" });
    expect(texts(project)).toMatchObject({
      ...files,
      "de.json": expect.stringContaining("Hallo {$x}"),
      "de.po": expect.stringContaining('msgstr "Ade %(x)s"'),
      "out/de.json": expect.stringContaining("Ade {$x}"),
    });
  });

  it.each([
    ["yml", icu, "Hi {x}"],
    ["ftl", icu, "Hi { $x }"],
    ["po", icu, "Hi %(x)s"],
    ["po", lingui, "Hi {x}"],
  ])("is chosen for a new .%s", async (extension, syntax, expected) => {
    const project = await open({ "en.json": '{"a": "Hi {x}"}' }, "{locale}.json", { syntax });
    await project.save({ pathPattern: `{locale}.${extension}` });
    expect(project.text(`en.${extension}`)).toContain(expected);
  });

  it("is MF2 out of a format with its own", async () => {
    const project = await open({ "en.ftl": "a = Hi { $x }\n" }, "{locale}.ftl");
    await project.save({ pathPattern: "{locale}.json" });
    expect(JSON.parse(project.text("en.json"))).toEqual({ a: "Hi {$x}" });
  });
});

describe("the source locale", () => {
  const translation = xliff("fr-FR", "<source>Oui</source><target>Yes</target>");

  it("is the one that the files declare, unless one is given", async () => {
    const read = async (options) => (await open({ "en.xlf": translation }, "{locale}.xlf", options)).catalog;
    expect(outline(await read({}))).toEqual({ a: { "fr-FR": "Oui", en: "Yes" } });
    expect((await read({ sourceLocale: "fr" })).locales).toEqual(["fr", "en"]);
  });

  it("is that of a template", async () => {
    const files = { "messages.xlf": xliff("fr-FR", "<source>Oui</source>"), "messages.en.xlf": translation };
    const { catalog } = await open(files, ["messages.{locale}.xlf", { path: "messages.xlf", locale: "fr" }]);
    expect([outline(catalog), catalog.diagnostics]).toEqual([{ a: { fr: "Oui", en: "Yes" } }, []]);
  });
});

describe("a template", () => {
  const pathPattern = ["{locale}/LC_MESSAGES/app.po", { path: "app.pot", locale: "en" }];
  const FILES = { "app.pot": po(["Yes", ""], ["No", ""]), "de/LC_MESSAGES/app.po": po(["Yes", "Ja"]) };

  it("takes the new ids, and has its translations beside it", async () => {
    const project = await open(FILES, pathPattern);
    await project.save();
    expect(texts(project)).toEqual(FILES);
    project.set("Maybe", "en", "Maybe");
    project.set("No", "de", "Nein");
    project.set("No", "fr", "Non");
    await project.save();
    expect([...project.files.keys()]).toEqual([...Object.keys(FILES), "fr/LC_MESSAGES/app.po"]);
    expect(project.text("app.pot")).toBe(po(["Yes", ""], ["No", ""], ["Maybe", ""]));
    expect(outline(await readCatalog({ pathPattern, fs: project.fs }))).toEqual(outline(project.catalog));
  });

  it("may be repeated by the source locale's own file, which counts", async () => {
    const files = { ...FILES, "en/LC_MESSAGES/app.po": po(["Yes", "Aye"]) };
    const project = await open(files, pathPattern);
    expect([outline(project.catalog).Yes.en, project.catalog.diagnostics]).toEqual(["Aye", []]);
    await project.save();
    expect(texts(project)).toEqual(files);
  });

  it("is written where a conversion names one", async () => {
    const project = await open({ "de.po": po(["Yes", "Ja"]) }, "{locale}.po");
    await project.save({ pathPattern });
    const copy = await readCatalog({ pathPattern, fs: project.fs });
    expect(originOf(copy).files.map(({ path }) => path)).toEqual(Object.keys(FILES));
    expect(outline(copy)).toEqual(outline(project.catalog));
  });
});
