/** What a library shows and no tree can is refused where mf2kit would show it, and nowhere else. */
import { createTranslator, parseMessage } from "mf2kit";
import { printf } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open } from "./support/catalogs.ts";
import { workIn } from "./support/commands.ts";

const entryOf = (flag, text) => `${flag && `#, ${flag}-format\n`}msgid "${text}"\nmsgstr "${text}!"\n`;
const PLURAL = `msgid ""
msgstr "Plural-Forms: nplurals=2; plural=(n%10 != 1 || n%100 == 11);\\n"

msgid "a file"
msgid_plural "files"
msgstr[0] "Datei"
msgstr[1] "Dateien"
`;

async function errorsOf(text, locale, args) {
  const { catalog } = await open({ [`${locale}.po`]: text }, "{locale}.po");
  const errors = [];
  const onError = ({ type, message }) => errors.push(`${type}: ${message}`);
  createTranslator(catalog.bundles, locale, { onError })(catalog.bundles[0].id, args);
  return errors;
}

it.each([
  ...["%x", "%e", "%-8s", "%5d", "%.3s"].flatMap((text) => [
    ["", text],
    ["c", text],
  ]),
  ["c", "%'d"],
  ["c", "%<PRIx64>"],
  ["c", "%m"],
  ["python", "%r"],
  ["python-brace", "{:>8}"],
  ["python-brace", "{0:,}"],
  ["csharp", "{0:N2}"],
  ["lisp", "~A"],
])("reports %s %s", async (flag, text) => {
  expect(await errorsOf(entryOf(flag, `At ${text}`), "de", { 0: 255 })).toEqual([
    `unsupported-operation: In "At ${text}" at ${text}: unsupported operation`,
  ]);
});

it.each([
  ...["%s", "%d", "%05d", "%+.2f", "%lu", "%ls", "%<PRIu64>"].map((text) => ["c", text]),
  ["python-brace", "{:.2f}"],
  ["python-brace", "{!s}"],
  ["go", "%v"],
  ["qt", "%L1"],
])("has nothing against %s %s", async (flag, text) => {
  expect(await errorsOf(entryOf(flag, `At ${text}`), "de", { 0: 255 })).toEqual([]);
});

it("marks a message that is in no file", () => {
  expect(parseMessage("%s at %#x", { syntax: printf }).unsupported).toBe("%#x");
});

it("reports a formula that no categories express", async () => {
  expect(await errorsOf(PLURAL, "de", { count: 21 })).toEqual([expect.stringContaining("Plural-Forms")]);
  expect(await errorsOf(PLURAL, "is", { count: 21 })).toEqual([]);
});

it.each([
  ["de", entryOf("c", "At %x"), "%x"],
  ["de-AT", PLURAL, "Plural-Forms"],
])("fails only the build of %s.po", async (locale, text, what) => {
  const { run, write } = await workIn({ [`${locale}.po`]: text }, { pathPattern: "{locale}.po" });
  for (const line of ["check", "export all.csv", "import all.csv"])
    expect(await run(line)).toMatchObject({ status: 0 });
  expect(await run("compile --out out")).toEqual({
    status: 1,
    output: expect.stringContaining(`mf2kit cannot follow ${what}`),
  });

  const check = { rules: { "unsupported-message": "off" } };
  await write({ "mf2kit.config.json": { pathPattern: "{locale}.po", check } });
  expect(await run("compile --out out")).toMatchObject({ status: 0 });
});
