import { expect, it } from "vitest";
import { workIn } from "../../../spec-tests/support/commands.ts";

const typed = (type, syntax) => ({ pathPattern: `{locale}.${type}`, sourceLocale: "en", syntax });
const PO_HEAD = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n';

it.each([
  [
    "en.json",
    "icu",
    '{\n  "a": {\n    "x": "X"\n  },\n  "z": "Z"\n}\n',
    "a.y {n,plural,other{#}}",
    '"x": "X",\n    "y": "{n,plural,other{#}}"\n  },',
  ],
  ["en.json", "i18next", '{"a.x": "X"}', "b.y $t(a.x){{-n}}", '{"a.x": "X", "b.y": "$t(a.x){{-n}}"}'],
  ["en.yml", "icu", "en:\n  a: A\n", "b {n}", 'a: A\n  b: "{n}"\n'],
  ["en.mf2", undefined, "a = A\n", "b {$n} --description Why", "# Why\nb = {$n}\n"],
  ["en.ftl", undefined, "a = A\n", "a.title {$n}", "a = A\n    .title = {$n}\n"],
  ["en.arb", undefined, '{"a": "A"}', "b B --description Why", '"b": "B", "@b": {"description": "Why"}'],
  [
    "de.po",
    undefined,
    `${PO_HEAD}msgid "A"\nmsgstr "B"\n`,
    "Hi Hi --description Why",
    '#. Why\nmsgid "Hi"\nmsgstr ""\n',
  ],
])("adds to %s (%s), as it was typed", async (path, syntax, text, line, expected) => {
  const project = await workIn({ [path]: text }, typed(path.split(".")[1], syntax));
  expect(await project.run(`add ${line} --dry-run`)).toMatchObject({ status: 0 });
  expect((await project.files())[path]).toBe(text);
  expect(await project.run(`add ${line}`)).toEqual({
    status: 0,
    output: expect.stringContaining("Changed 1 file."),
  });
  expect((await project.files())[path]).toContain(expected);
});

it("says where a file has no place for the description", async () => {
  const project = await workIn({ "en.json": { a: "A" } }, typed("json"));
  expect((await project.run("add b B --description Why")).output).toContain("no place for a description");
  expect((await project.files())["en.json"]).toBe('{"a":"A","b":"B"}');
});

it("makes the file of a new namespace, and needs no translation to be readable", async () => {
  const config = { pathPattern: "{locale}/{namespace}.json", sourceLocale: "en" };
  const project = await workIn({ "en/a.json": '{\n  "x": "X"\n}\n', "de/a.json": "{" }, config);
  const before = await project.files();
  await project.run("add b.y Y");
  expect(await project.files()).toEqual({ ...before, "en/b.json": '{\n  "y": "Y"\n}\n' });
});

it.each([
  ["is taken", "a X", "icu"],
  ["is broken", "b {n", "icu"],
  ["is broken", "b {n,plural,one{#}}", "icu"],
  ['No message has the id "gone"', "b $t(gone)", "i18next"],
  ["form of another message", "cat_zero X", "i18next"],
  ["already holds", "n X", "icu"],
  ['clashes with "n.x"', "n.x.y X", "icu"],
])("refuses, and says: %s", async (sentence, line, syntax) => {
  const files = { "en.json": { a: "A", n: { x: "X" }, cat_one: "A", cat_other: "B" } };
  const project = await workIn(files, typed("json", syntax));
  const before = await project.files();
  const output = expect.stringContaining(sentence);
  expect(await project.run(`add ${line}`)).toEqual({ status: 1, output });
  expect(await project.files()).toEqual(before);
});
