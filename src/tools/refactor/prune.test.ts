import { expect, it } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";

const I18NEXT = { pathPattern: "{locale}.json", sourceLocale: "en", syntax: "i18next" };
const WITH_CODE = { ...I18NEXT, check: { sources: ["src"] } };
const typed = (type) => ({ pathPattern: `{locale}.${type}`, sourceLocale: "en" });
const keysIn = async (project, path) => Object.keys(JSON.parse((await project.files())[path]));

it("lists and removes stale translations, with their records", async () => {
  const de = { a: "B", old_one: "C", old_other: "D", box: { gone: "E" } };
  const project = await workIn(
    { "en.json": { ...de, a: "A" }, "de.json": de, "fr.json": { box: de.box } },
    I18NEXT,
  );
  await project.run("lock");
  await project.write({ "en.json": { a: "A" } });
  await project.run("check --update-baseline");
  const before = await project.files();
  expect(before["mf2kit.baseline.json"] + before["mf2kit.lock.json"]).toMatch(/"old".*"old"/s);

  const listed = "3 stale translations:\n  old (de)\n  box.gone (de, fr)\n";
  expect((await project.run("prune --dry-run")).output).toContain(`${listed}Would change 4 files.`);
  expect(await project.files()).toEqual(before);
  expect(await project.run("prune")).toEqual({ status: 0, output: `${listed}Changed 4 files.\n` });
  const after = await project.files();
  expect([after["de.json"], after["fr.json"]]).toEqual(['{"a":"B"}', "{}"]);
  expect(Object.values(after).join()).not.toMatch(/"old"|gone/);
  expect(after["mf2kit.lock.json"]).toContain('["de", "a"');
  expect((await project.run("prune")).output).toBe("No file needs a change.\n");
});

it("keeps what is referred to, ignored, called, or a form or context of a message", async () => {
  const kept = {
    a: "$t(own) $t(by.{{kind}})",
    own: "O",
    by: { x: "X" },
    parent: "P",
    server_x: "S",
    inCode: "C",
    a_female: "F",
    a_plural: "P",
  };
  const project = await workIn(
    {
      "en.json": { a: "A" },
      "de.json": { ...kept, stale: "S" },
      "de-CH.json": { a: "$t(parent)" },
      "src/a.ts": 't("inCode", "Default");',
    },
    { ...I18NEXT, check: { sources: ["src"], ignore: [{ id: "server_*" }] } },
  );
  await project.run("prune");
  expect(await keysIn(project, "de.json")).toEqual(Object.keys(kept));
});

it("keeps a list whole, at any length, while an item of it stays", async () => {
  const kept = { tips: ["A", "B", "C"], faq: [{ q: "Q" }, { q: "R" }] };
  const project = await workIn(
    {
      "en.json": { tips: ["A", "B"], faq: [{ q: "Q" }], idle: ["I"] },
      "de.json": { ...kept, idle: ["I", "J"], gone: ["G"] },
      "src/a.ts": 't("tips.1"); t("faq", { returnObjects: true });',
    },
    WITH_CODE,
  );
  await project.run("prune --unused");
  const files = await project.files();
  expect(JSON.parse(files["en.json"])).toEqual({ tips: ["A", "B"], faq: [{ q: "Q" }] });
  expect(JSON.parse(files["de.json"])).toEqual(kept);
});

it("removes a whole entry where the file repeats its source text", async () => {
  const head = 'msgid ""\nmsgstr ""\n\nmsgid "A"\nmsgstr "B"\n';
  const project = await workIn(
    { "app.pot": head.replace('"B"', '""'), "de.po": `${head}\n#: a.c:1\nmsgid "Old"\nmsgstr "Alt"\n` },
    { pathPattern: ["{locale}.po", { path: "app.pot", locale: "en" }], sourceLocale: "en" },
  );
  await project.run("prune");
  expect((await project.files())["de.po"]).toBe(head);
});

it("removes unused messages only with the flag, and from every locale", async () => {
  const en = { used: "$t(linked)", linked: "L", kept: "K", idle: "I" };
  const project = await workIn(
    { "en.json": en, "pl.json": { ...en, idle_male: "M", idle_plural: "P" }, "src/a.ts": 't("used");' },
    { ...I18NEXT, check: { sources: ["src"], ignore: [{ id: "kept", rule: "unused-message" }] } },
  );
  expect((await project.run("prune")).output).toBe("No file needs a change.\n");
  expect((await project.run("prune --unused")).output).toContain("unused messages:\n  idle\n");
  for (const path of ["en.json", "pl.json"])
    expect(await keysIn(project, path)).toEqual(["used", "linked", "kept"]);
});

it("keeps a translation's own form of an unused message, where that is ignored", async () => {
  const project = await workIn(
    {
      "en.json": { used: "U", idle: "I" },
      "pl.json": { idle: "I", idle_male: "M" },
      "src/a.ts": 't("used");',
    },
    { ...I18NEXT, check: { sources: ["src"], ignore: [{ id: "*_male" }] } },
  );
  await project.run("prune --unused");
  expect(await keysIn(project, "pl.json")).toEqual(["idle_male"]);
});

it("keeps the attributes of a message that is used, and the value of one whose attribute is", async () => {
  const kept = "a = A\n    .title = T\nb = B\n    .title = T\n";
  const project = await workIn(
    { "en.ftl": `${kept}c = C\n    .title = T\n`, "src/a.tsx": '<Localized id="a" />; t("b.title");' },
    { ...typed("ftl"), check: { sources: ["src"] } },
  );
  await project.run("prune --unused");
  expect((await project.files())["en.ftl"]).toBe(kept);
});

const many = (name) =>
  Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${name}${index}`, "Text"]));

it.each([
  ["every file can be read", { "en.json": { a: "A" }, "de.json": { b: "B" }, "fr.json": "{" }, I18NEXT, ""],
  ["40 of 40 translations", { "en.json": { a: "A" }, "de.json": many("b") }, I18NEXT, ""],
  ["1 of 1 translations", { "en.json": {}, "de.json": { b: "B" } }, I18NEXT, ""],
  [
    "en has no file for de/b.json",
    { "en/a.json": { x: "X" }, "de/b.json": { y: "Y" } },
    { ...I18NEXT, pathPattern: "{locale}/{namespace}.json" },
    "",
  ],
  [
    "src/b.ts",
    { "en.json": { a: "A", b: "B" }, "src/a.ts": 't("a");', "src/b.ts": "t({{" },
    WITH_CODE,
    " --unused",
  ],
  [
    "not spelled out",
    { "en.arb": { a: "A" }, "src/a.ts": "" },
    { ...typed("arb"), check: WITH_CODE.check },
    " --unused",
  ],
  [
    "40 of the 41 messages look unused",
    { "en.json": { a: "A", ...many("b") }, "src/a.ts": 't("a");' },
    WITH_CODE,
    " --unused",
  ],
  [
    "set-up is most likely wrong",
    { "en.json": { a: "A", ...many("b") }, "de.json": { x: "X" }, "src/a.ts": 't("a");' },
    WITH_CODE,
    "",
  ],
  [
    'All of no.yml stands below the key "nb"',
    { "en.yml": "en:\n  a: A\n", "de.yml": "de:\n  a: A\n", "no.yml": "nb:\n  a: A\n" },
    typed("yml"),
    "",
  ],
  ["below the key", { "en.json": { a: "A" }, "de.json": { translation: { a: "A", b: "B" } } }, I18NEXT, ""],
  ["--sources", { "en.json": { a: "A" } }, I18NEXT, " --unused"],
])("refuses, and says: %s", async (sentence, files, config, flag) => {
  const project = await workIn(files, config);
  const before = await project.files();
  const { status, output } = await project.run(`prune${flag}`);
  expect(output).toContain(sentence);
  expect(status).not.toBe(0);
  expect(await project.files()).toEqual(before);
});
