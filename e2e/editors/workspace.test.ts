/** How the language server finds a file's project, and keeps up with the editor and the disk. */
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, expect, it } from "vitest";
import { app, binary, read, run, write } from "../support/app.ts";
import { startEditor } from "./client.ts";

const editor = await startEditor();
afterEach(editor.closeAll);
afterAll(editor.stop);

/** Makes a project whose translation has a variable that its source lacks. */
function project(folder, settings = {}) {
  const [config, en, de] = ["mf2kit.config.json", "messages/en.json", "messages/de.json"].map((path) =>
    join(folder, path),
  );
  write(config, JSON.stringify({ pathPattern: "messages/{locale}.json", syntax: "icu", ...settings }));
  write(en, '{ "hi": "Hi" }');
  write(de, '{ "hi": "Hallo {name}" }');
  return { config, en, de };
}
const UNKNOWN = ["unknown-variable: name"];

it("gives each file the nearest configuration, with its rules and its baseline", async () => {
  const outer = project("mono");
  const inner = project("mono/@shop/mein Büro", { check: { rules: { "unknown-variable": "off" } } });
  const known = project("mono/known");
  run(binary, ["check", "--update-baseline"], join(app, "mono/known"));
  for (const { de } of [outer, inner, known]) editor.open(de);
  await editor.expectFindings(outer.de).toEqual(UNKNOWN);
  await editor.expectFindings(inner.de).toEqual([]);
  await editor.expectFindings(known.de).toEqual([]);
  editor.replace(inner.de, "{name}", "{name");
  await editor.expectFindings(inner.de).toEqual([expect.stringMatching(/^syntax-error/)]);
});

it.each([
  ["lone/notes.mf2", ""],
  ["untitled:Untitled-1", "mf2"],
])("needs no configuration for %s", async (path, languageId) => {
  editor.open(path, "a = {$n :nubmer}\n", languageId);
  await editor.expectFindings(path).toEqual([expect.stringMatching(/^unknown-function: .*nubmer/)]);
  const [fix] = await editor.actions(path, "nubmer");
  expect(editor.textsAfter(fix.edit)).toEqual({ [path]: "a = {$n :number}\n" });
});

it("leaves other files to other servers", async () => {
  project("others");
  editor.open("others/data.json", '{ "a": "{" }');
  await editor.expectFindings("others/data.json").toEqual([]);
  expect(await editor.ask("semanticTokens/full", "others/data.json")).toBeNull();
  expect(await editor.askAt("rename", "others/data.json", '"‸a', { newName: "b" })).toBeNull();
});

it("follows the disk for an editor that watches no files, but lets unsaved text win", async () => {
  const { config, en, de } = project("disk");
  const settings = read(config);
  rmSync(join(app, config));
  editor.open(de);
  await editor.expectFindings(de).toEqual([]);
  write(config, settings);
  await editor.expectFindings(de).toEqual(UNKNOWN);
  write(de, "{ broken");
  write(en, '{ "hi": "Hi {name}" }');
  await editor.expectFindings(de).toEqual([]);
});

it("sends the findings again for a file that is reloaded", async () => {
  const { de } = project("reloaded");
  for (let round = 0; round < 2; round++) {
    editor.closeAll();
    editor.open(de);
    await editor.expectFindings(de).toEqual(UNKNOWN);
  }
});

it("takes in a file that was never saved", async () => {
  project("unsaved");
  editor.open("unsaved/messages/fr.json", '{ "hi": "Salut {name}" }');
  await editor.expectFindings("unsaved/messages/fr.json").toEqual(UNKNOWN);
});

it("reports a broken configuration, lock and source file, and goes on", async () => {
  const { config, en, de } = project("broken", { syntax: "icy" });
  write("broken/mf2kit.lock.json", "{\n<<<<<<< ours\n}");
  write(en, '{ "hi": ');
  editor.open(de);
  await editor.expectFindings(config).toEqual([expect.stringMatching(/^There is no syntax "icy".*: "$/)]);
  editor.open(config);
  editor.replace(config, "icy", "icu");
  await editor
    .expectFindings("broken/mf2kit.lock.json")
    .toContainEqual(expect.stringMatching(/conflict.*: <$/));
  editor.open(en);
  await editor.expectFindings(en).toEqual([expect.stringMatching(/^malformed-file/)]);
  editor.replace(en, '"hi": ', '"hi": "Hi" }');
  await editor.expectFindings(de).toEqual(UNKNOWN);
  await editor.expectFindings(config).toEqual([]);
});

it.each([
  ["hides", ""],
  ["sends", "\ufeff"],
])(
  "counts right behind CRLF, escapes, emoji and a byte-order mark that the editor %s",
  async (name, mark) => {
    const { en, de } = project(name);
    const text = '{ "hi": "\\u00e4\\n😀 {name}",\r\n  "bye": "\\"😀\\" {who}"\r\n}\r\n';
    write(en, '\ufeff{ "hi": "Hi",\r\n  "bye": "Bye"\r\n}\r\n');
    write(de, `\ufeff${text}`);
    editor.open(de, mark + text);
    await editor.expectFindings(de).toEqual([...UNKNOWN, "unknown-variable: who"]);
    expect(editor.textsAfter(await editor.askAt("rename", de, '"h‸i"', { newName: "hey" }))).toEqual({
      [en]: '{ "hey": "Hi",\r\n  "bye": "Bye"\r\n}\r\n',
      [de]: mark + text.replace("hi", "hey"),
    });
  },
);

it("answers each request on the text that it was asked about, while the project is still opening", async () => {
  const { de } = project("hasty");
  editor.open(de);
  const answers = ["name", "a", "bb", "ccc"].map((name, index, names) => {
    if (index > 0) editor.replace(de, `{${names[index - 1]}}`, `{${name}}`);
    return editor.askAt("prepareRename", de, `{‸${name}}`);
  });
  expect((await Promise.all(answers)).map(({ placeholder }) => placeholder)).toEqual([
    "name",
    "a",
    "bb",
    "ccc",
  ]);
});

it("renames in the locales that the configuration leaves out, for an editor with no abilities", async () => {
  const { en, de } = project("narrow", { locales: ["en"] });
  const plain = await startEditor({});
  plain.open(en);
  const edit = await plain.askAt("rename", en, '"h‸i"', { newName: "hey" });
  expect(Object.keys(edit)).toEqual(["changes"]);
  expect(plain.textsAfter(edit)).toEqual({ [en]: '{ "hey": "Hi" }', [de]: '{ "hey": "Hallo {name}" }' });
  await plain.stop();
});

it("ends with the editor's process", async () => {
  const orphan = await startEditor({}, [`--clientProcessId=${spawnSync("node", ["-e", ""]).pid}`]);
  expect(await orphan.ended).toBe(1);
});
