/** The language server's features in a catalog's files, each once through the protocol. */
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeEach, expect, it, onTestFinished } from "vitest";
import { app, mf2kit, read, write } from "../support/app.ts";
import { startEditor } from "./client.ts";

const [EN, PL] = ["messages/en.mf2", "messages/pl.mf2"];
write("mf2kit.config.json", '{ "pathPattern": "messages/{locale}.mf2", "sourceLocale": "en" }');
write(
  EN,
  `brand = Acme
# Shown after signing in.
hello = Hello {$name}, from {#b}{brand :catalog:message}{/b}

[cart]
count =
  .input {$n :integer}
  .match $n
  one {{{$n} item}}
  *   {{{$n} items}}
`,
);
write(
  PL,
  `brand = Acme
hello = Cześć 👋 {$name}, od {#b}{brand :catalog:message}{/b}

[cart]
count =
  .input {$n :integer}
  .match $n
  one  {{{$n} rzecz}}
  few  {{{$n} rzeczy}}
  many {{{$n} rzeczy}}
  *    {{{$n} rzeczy}}
`,
);

const editor = await startEditor();
beforeEach(() => editor.open(PL));
afterEach(editor.closeAll);
afterAll(editor.stop);

const labelsAt = async (marked) => (await editor.askAt("completion", PL, marked)).map(({ label }) => label);
const hoverAt = async (marked) => (await editor.askAt("hover", PL, marked)).contents.value;

it("finds a mistake in unsaved text, at its characters, and offers a fix", async () => {
  await editor.expectFindings(PL).toEqual([]);
  editor.replace(PL, "$name", "$nmae");
  await editor.expectFindings(PL).toContainEqual("unknown-variable: $nmae");
  const [fix] = await editor.actions(PL, "nmae", ["quickfix"]);
  expect(editor.textsAfter(fix.edit)).toEqual({ [PL]: read(PL) });
  expect(await editor.actions(PL, "nmae", ["refactor"])).toEqual([]);
});

it("updates a translation's findings as its source changes, and as that is closed unsaved", async () => {
  editor.open(EN);
  editor.replace(EN, "$name", "$user");
  await editor.expectFindings(PL).toContainEqual("unknown-variable: $name");
  editor.close(EN);
  await editor.expectFindings(PL).toEqual([]);
});

it("gives semantic tokens and an outline", async () => {
  expect(await editor.tokens(PL)).toEqual(
    expect.arrayContaining(["variable $name", "keyword .match", "function :integer", "enumMember few"]),
  );
  const outline = await editor.ask("documentSymbol", PL);
  expect(outline.map(({ name }) => name)).toEqual(["brand", "hello", "cart"]);
  expect(editor.textAt(PL, outline[2].children[0].selectionRange)).toBe("count");
});

it.each([
  ["variables", "{$name}", "{$‸}", "name"],
  ["tags", "{#b}", "{#‸}", "b"],
  ["functions", "n :integer}", "n :‸}", "number"],
  ["options", ":integer", ":integer ‸", "useGrouping"],
  ["their values", ":integer", ":integer useGrouping=‸", "never"],
  ["this locale's plural categories", "many {{", "m‸ {{", "many"],
  ["ids in references", "{brand :", "{c‸ :", "cart.count"],
])("completes %s", async (_, old, marked, label) => {
  editor.replace(PL, old, marked.replace("‸", ""));
  expect(await labelsAt(marked)).toContain(label);
});

it("shows the source, its description, samples and a function's help on hover", async () => {
  expect(await hoverAt("Cze‸ść")).toMatch(/Hello \{\$name\}/);
  expect(await hoverAt("Cze‸ść")).toMatch(/Shown after signing in/);
  expect(await hoverAt("rze‸cz}}")).toMatch(/1 rzecz.*2 rzeczy/s);
  expect(await hoverAt(":int‸eger")).toMatch(/:integer/);
});

it("goes to a declaration and to the source message, and finds an id's translations and uses", async () => {
  const [declared] = await editor.askAt("definition", PL, ".match $‸n");
  expect(declared.range.start.line).toBe(5);
  expect(editor.places(await editor.askAt("definition", PL, "Cze‸ść"))).toEqual([`${EN} hello`]);
  const found = await editor.askAt("references", PL, "bra‸nd =", { context: { includeDeclaration: true } });
  expect(editor.places(found)).toEqual([`${EN} brand`, `${EN} brand`, `${PL} brand`, `${PL} brand`]);
});

it("renames a variable in every locale", async () => {
  const { placeholder } = await editor.askAt("prepareRename", PL, "$na‸me");
  expect(placeholder).toBe("name");
  expect(editor.textsAfter(await editor.askAt("rename", PL, "$na‸me", { newName: "who" }))).toEqual({
    [EN]: read(EN).replace("$name", "$who"),
    [PL]: read(PL).replace("$name", "$who"),
  });
});

it("renames an id with its references and its records in the lock, and writes nothing", async () => {
  expect(mf2kit(["lock"]).status).toBe(0);
  const saved = () => [EN, PL, "mf2kit.lock.json"].map(read);
  const before = saved();
  expect(editor.textsAfter(await editor.askAt("rename", PL, "bra‸nd =", { newName: "business" }))).toEqual({
    [EN]: read(EN).replaceAll("brand", "business"),
    [PL]: read(PL).replaceAll("brand", "business"),
    "mf2kit.lock.json": expect.stringContaining('["pl", "business", '),
  });
  expect(saved()).toEqual(before);
});

it("edits a file once, though a link gives it two names", async () => {
  const link = join(app, "messages/pl-PL.mf2");
  symlinkSync("pl.mf2", link);
  onTestFinished(() => rmSync(link));
  const edit = await editor.askAt("rename", PL, "$na‸me", { newName: "who" });
  expect(Object.keys(editor.textsAfter(edit)).sort()).toEqual([EN, PL, "mf2kit.lock.json"]);
});

it("says why it refuses a rename", async () => {
  await expect(editor.askAt("rename", PL, "bra‸nd =", { newName: "hello" })).rejects.toMatchObject({
    code: -32803,
    message: expect.stringContaining("hello"),
  });
});

it("formats as fmt does", async () => {
  editor.replace(PL, "brand = ", "brand=");
  editor.replace(PL, "few  {{", "few {{");
  const edits = await editor.ask("formatting", PL, { options: { tabSize: 8, insertSpaces: false } });
  expect(editor.edited(PL, edits)).toBe(read(PL));
});
