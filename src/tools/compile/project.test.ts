import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { format } from "../../format/format.ts";
import { openProject } from "../../project/index.ts";
import { createCompiler } from "./project.ts";

const root = mkdtempSync(join(tmpdir(), "mf2kit-project-"));
afterAll(() => rmSync(root, { recursive: true }));

/** Compiles files, which are named after their locales, under `onError: "fallback"`. */
async function compile(files, { baseline = [], check = {}, ...settings } = {}) {
  const folder = mkdtempSync(join(root, "case-"));
  const all = { ...files, "known/baseline.json": { version: 1, findings: baseline } };
  for (const [path, content] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
  }
  const opened = await openProject({
    pathPattern: `${folder}/{locale}.${Object.keys(files)[0].split(".")[1]}`,
    check: { ...check, baseline: `${folder}/known/baseline.json` },
    compile: { onError: "fallback" },
    ...settings,
  });
  const project = createCompiler(opened)();
  const { bundles } = project.catalog.view();
  return {
    ...project,
    found: project.diagnostics.map(({ severity, rule, locale, id }) => `${severity} ${rule} ${locale} ${id}`),
    show(id, locale, args = { name: "Ada" }) {
      return format(
        bundles.find((bundle) => bundle.id === id),
        locale,
        args,
        { bundles },
      );
    },
    code: [...(project.files?.values() ?? [])].join(""),
  };
}

const HI = { "en.json": { hi: "Hi {$name}" } };

describe("onError: fallback", () => {
  it.each([
    ["syntax-error", "Kaputt {$name"],
    ["unknown-variable", "Kaputt {$nom}"],
    ["missing-fallback-variant", ".input {$name :string} .match $name a {{Kaputt}}"],
    ["missing-selector-annotation", ".input {$name} .match $name * {{Kaputt}}"],
    ["variant-key-mismatch", ".input {$name :string} .match $name a b {{Kaputt}} * {{Kaputt}}"],
    ["duplicate-variant", ".input {$name :string} .match $name * {{Kaputt}} * {{Kaputt}}"],
    ["duplicate-declaration", ".input {$name} .input {$name} {{Kaputt}}"],
    ["duplicate-option-name", "Kaputt {$name :string u:id=a u:id=b}"],
    ["bad-option", "Kaputt {1 :number minimumFractionDigits=many}"],
    ["unknown-reference", "Kaputt {nothing :catalog:message}"],
    ["circular-reference", "Kaputt {hi :catalog:message}"],
  ])("takes a translation with %s out of every module", async (rule, text) => {
    const project = await compile({ ...HI, "de.json": { hi: text } });
    expect([project.failed, project.found]).toEqual([false, [`warning ${rule} de hi`]]);
    expect(project.show("hi", "de")).toBe("Hi Ada");
    expect(project.code).toContain("Hi ");
    expect(project.code).not.toContain("Kaputt");
  });

  it("is not the default", async () => {
    const project = await compile({ ...HI, "de.json": { hi: "Kaputt {$name" } }, { compile: {} });
    expect([project.failed, project.found]).toEqual([true, ["error syntax-error de hi"]]);
    expect(project.code).toContain("Kaputt");
  });

  it("gives way to the nearest sound locale, and names it", async () => {
    const project = await compile({ ...HI, "de.json": { hi: "Hallo {$name}" }, "de-AT.json": { hi: "{" } });
    expect(project.show("hi", "de-AT")).toBe("Hallo Ada");
    expect(project.diagnostics[0].message).toContain("the text of de shows");
  });

  it("fails on a broken source", async () => {
    const project = await compile({ "en.json": { hi: "Hi {" }, "de.json": { hi: "Hallo {" } });
    expect([project.failed, project.found]).toEqual([
      true,
      ["error syntax-error en hi", "warning syntax-error de hi"],
    ]);
  });

  const EXCUSES = {
    off: (rule) => ({ check: { rules: { [rule]: "off" } } }),
    ignored: (rule) => ({ check: { ignore: [{ rule, locale: "de" }] } }),
    lowered: (rule) => ({ check: { rules: { [rule]: "warning" } } }),
    known: (rule, about) => ({ baseline: [{ rule, id: "hi", locale: "de", about }] }),
  };
  it.each([
    ["syntax-error", "off", "Hi Ada", 0],
    ["syntax-error", "ignored", "Hi Ada", 0],
    ["syntax-error", "lowered", "Hi Ada", 1],
    ["syntax-error", "known", "Hi Ada", 0],
    ["unknown-variable", "off", "Hallo Frau", 0],
    ["unknown-variable", "ignored", "Hallo Frau", 0],
    ["unknown-variable", "lowered", "Hi Ada", 1],
    ["unknown-variable", "known", "Hi Ada", 0],
  ])("where %s is %s, shows %s with %i warnings", async (rule, excuse, text, warnings) => {
    const [hi, about] = rule === "syntax-error" ? ["Hallo {"] : ["Hallo {$title}", "title"];
    const project = await compile({ ...HI, "de.json": { hi } }, EXCUSES[excuse](rule, about));
    expect(project.show("hi", "de", { name: "Ada", title: "Frau" })).toBe(text);
    expect([project.failed, project.found.length]).toEqual([false, warnings]);
  });

  it("holds for the rules that a project makes errors, and reports each fault once", async () => {
    const project = await compile(
      {
        "en.json": { hi: "Hi {$name}", bye: "Bye", both: "{hi :catalog:message}" },
        "de.json": { hi: "Hallo", both: "{hi :catalog:message}" },
      },
      { check: { rules: { "dropped-variable": "error", "missing-translation": "error" } } },
    );
    expect(project.found).toEqual(["warning dropped-variable de hi", "warning missing-translation de bye"]);
    expect([project.failed, project.show("hi", "de")]).toEqual([false, "Hi Ada"]);
  });

  it("keeps the last of an id that stands twice", async () => {
    const project = await compile({ ...HI, "de.json": '{ "hi": "Alt {$name}", "hi": "Neu {$name}" }' });
    expect([project.failed, project.found]).toEqual([false, ["warning duplicate-key de hi"]]);
    expect(project.show("hi", "de")).toBe("Neu Ada");
  });

  it("shows the fallback of a message that is referred to", async () => {
    const project = await compile({
      "en.json": { brand: "Orchard", hi: "At {brand :catalog:message}" },
      "de.json": { brand: "Kaputt {", hi: "Bei {brand :catalog:message}" },
    });
    expect([project.found, project.show("hi", "de")]).toEqual([
      ["warning syntax-error de brand"],
      "Bei Orchard",
    ]);
    expect(project.code).not.toContain("Kaputt");
  });

  it("drops what refers to a lost message with no source", async () => {
    const project = await compile({
      ...HI,
      "de.json": { hi: "{$name} {a :catalog:message}", a: "{b :catalog:message}", b: "Kaputt {" },
    });
    expect(project.found).toEqual([
      "warning syntax-error de b",
      "warning unknown-reference de a",
      "warning unknown-reference de hi",
    ]);
    expect([project.failed, project.show("hi", "de")]).toEqual([false, "Hi Ada"]);
  });

  it("drops what comes into a cycle by a fallback", async () => {
    const project = await compile({
      "en.json": { a: "A", b: "B {a :catalog:message}" },
      "de.json": { a: "{b :catalog:message}", b: "Kaputt {" },
    });
    expect(project.found).toEqual(["warning syntax-error de b", "warning circular-reference de a"]);
    expect(project.show("b", "de")).toBe("B A");
  });

  it("drops a plural's single form with the plural", async () => {
    const project = await compile(
      {
        "en.json": { file_one: "file", file_other: "files", all: "All $t(file_other)" },
        "de.json": { file_one: "Datei", file_other: "Kaputt {{nope}}", all: "Alle $t(file_other)" },
      },
      { syntax: "i18next" },
    );
    expect([project.failed, project.show("all", "de")]).toEqual([false, "Alle files"]);
    expect(project.code).not.toContain("Kaputt");
  });

  it("passes over a broken Fluent entry in a translation, and not in the source", async () => {
    const [sound, broken] = ["hi = Hi\nbye = Bye\n", "hi = Kaputt { \nbye = Tschüss\n"];
    const project = await compile({ "en.ftl": sound, "de.ftl": broken });
    expect([project.failed, project.show("hi", "de"), project.show("bye", "de")]).toEqual([
      false,
      "Hi",
      "Tschüss",
    ]);
    expect(project.found).toEqual(["warning malformed-file de undefined"]);
    expect((await compile({ "en.ftl": broken, "de.ftl": sound })).files).toBeUndefined();
  });

  it("never gives up a whole file", async () => {
    const project = await compile(
      { ...HI, "de.json": '{ "hi": ' },
      { check: { rules: { "malformed-file": "off" } } },
    );
    expect([project.failed, project.files]).toEqual([true, undefined]);
  });
});
