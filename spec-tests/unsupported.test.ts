/** What a library shows and no tree can is refused where mf2kit would show it, and nowhere else. */

import { createTranslator, parseMessage } from "mf2kit";
import { lingui, printf } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { importModule } from "./support/bundle-modules.ts";
import { open } from "./support/catalogs.ts";
import { workIn } from "./support/commands.ts";
import { compileAndLoad } from "./support/compiled.ts";
import { compileCatalog } from "./support/generate.ts";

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
  ...["%f", "%.3d", "%c"].flatMap((text) => [
    ["", text],
    ["javascript", text],
  ]),
  ["php", "%.3d"],
  ["c", "%'d"],
  ["c", "%<PRIx64>"],
  ["c", "%m"],
  ["python", "%r"],
  ["python-brace", "{:>8}"],
  ["python-brace", "{0:,}"],
  ["csharp", "{0:N2}"],
  ["lisp", "~A"],
])("reports %s %s", async (flag, text) => {
  const error = `unsupported-operation: In "At ${text}" at ${text}: unsupported operation`;
  // One for the translation, and one for its source.
  expect(await errorsOf(entryOf(flag, `At ${text}`), "de", { 0: 255 })).toEqual([error, error]);
});

it.each([
  ...["%s", "%d", "%05d", "%+.2f", "%f", "%.3d", "%lu", "%ls", "%<PRIu64>"].map((text) => ["c", text]),
  ["python-brace", "{:.2f}"],
  ["python-brace", "{!s}"],
  ["go", "%v"],
  ["qt", "%L1"],
])("has nothing against %s %s", async (flag, text) => {
  expect(await errorsOf(entryOf(flag, `At ${text}`), "de", { 0: 255 })).toEqual([]);
});

it("shows no unsupported message, though nobody listens", async () => {
  const files = { "de.po": `#, c-format\nmsgid "At %d"\nmsgstr "Bei %x"\n\n${entryOf("c", "To %x")}` };
  const { show } = await open(files, "{locale}.po");
  expect([show("At %d", "de", [255]), show("To %x", "de", [255])]).toEqual(["At 255", "{To %x}"]);
});

it("shows its nearest text in a build that accepts it", async () => {
  const { catalog } = await open({ "de.po": entryOf("c", "At %5d") }, "{locale}.po");
  const bundle = (await importModule(compileCatalog(catalog), "locales/de.js")).default["At %5d"];
  expect(createTranslator([bundle], "de")("At %5d", [255])).toBe("At 255!");
  expect(compileAndLoad(catalog).m["At %5d"]("de", [255])).toBe("At 255!");
});

it("marks a message that is in no file", () => {
  expect(parseMessage("%s at %#x", { syntax: printf }).unsupported).toBe("%#x");
});

it.each(["number, money", "date, own", "time, ::Hm"])(
  "marks Lingui's {x, %s}, which the app defines",
  (style) => {
    expect(parseMessage(`{x, ${style}}`, { syntax: lingui }).unsupported).toContain(style);
  },
);

it("fails a conversion", async () => {
  const { run } = await workIn(
    { "de.po": entryOf("python-brace", "At {:>8}") },
    { pathPattern: "{locale}.po" },
  );
  expect(await run("convert {locale}.mf2 --to mf2")).toEqual({
    status: 1,
    output: expect.stringContaining("cannot follow {:>8}"),
  });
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
