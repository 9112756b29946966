import fc from "fast-check";
import { createMessageBundle, serializeMessage } from "mf2kit";
import { writeCatalog } from "mf2kit/catalog";
import { i18next, icu, inlang } from "mf2kit/syntax";
import { messageArbitrary } from "mf2kit/testing";
import { describe, expect, it } from "vitest";
import { fingerprint } from "../src/ast/fingerprint.ts";
import { writeValue } from "../src/files/resource/escapes.ts";
import { memoryFileSystem } from "../src/project/disk/file-system.ts";
import { openCatalogFiles } from "../src/project/open-files.ts";
import { planFormat } from "../src/tools/refactor/fmt/index.ts";
import { workIn } from "./support/commands.ts";
import { describeWithData, FORMAT_PROJECTS, PROJECTS } from "./support/public-data.ts";

async function formatted(name, text, flags = "") {
  const folder = await workIn({ [`en.${name}`]: text });
  const result = await folder.run(`fmt {locale}.${name} ${flags}`.trim());
  return { ...result, text: (await folder.files())[`en.${name}`] };
}

describe("the layout of .mf2 files", () => {
  it.each([
    [
      "spaces and blank lines",
      "\n\n@locale en\n---\na   =x\n\n\n\nb . c= y\n# Part \n[ s ]\nd =\n",
      "@locale en\n---\n\na = x\n\nb.c = y\n\n# Part\n[s]\nd =\n",
    ],
    ["placeholders", "a = Hi { $name   :string }", "a = Hi {$name :string}\n"],
    [
      "variants",
      "a = .input {$n :number} .input {$g :string} .match $n $g one |a b| {{x}} 0 * {{y}} * * {{z}}",
      "a =\n  .input {$n :number}\n  .input {$g :string}\n  .match $n $g\n  one |a b| {{x}}\n  0   *     {{y}}\n  *   *     {{z}}\n",
    ],
    ["indentation, and CRLF", "a = one\r\n\t two\r\n", "a =\r\n  one\r\n  two\r\n"],
    ["around escapes", "a=1\\u00a0{ $unit }\nb=\\u00e9", "a = 1\\u00a0{$unit}\nb = \\u00e9\n"],
    ["around a wrapped line", "a = long \\\n      { $line }", "a =\n  long \\\n  { $line }\n"],
    ["all but a broken message", "a   =  {oops\n     more\nb=x", "a   =  {oops\n     more\nb = x\n"],
  ])("tidies %s", async (_, text, expected) => {
    expect(await formatted("mf2", text)).toMatchObject({ status: 0, text: expected });
  });

  it("leaves a file with a line that cannot be read, and says why", async () => {
    const result = await formatted("mf2", "a=x\nwhat is this\n");
    expect(result).toMatchObject({ status: 1, text: "a=x\nwhat is this\n" });
    expect(result.output).toContain('en.mf2 is left as it is. Expected "="');
  });

  it("writes nothing under --check and --dry-run", async () => {
    expect(await formatted("mf2", "a=x", "--check")).toMatchObject({ status: 1, text: "a=x" });
    expect(await formatted("mf2", "a=x", "--dry-run")).toMatchObject({ status: 0, text: "a=x" });
    expect(await formatted("mf2", "a = x\n", "--check")).toMatchObject({ status: 0 });
  });

  it("is no business of other formats", async () => {
    const result = await formatted("json", '{"b":"x",  "a":"y"}');
    expect(result.text).toBe('{"b":"x",  "a":"y"}');
    expect(result.output).toContain("--sort");
  });
});

const unit = (id) => `<trans-unit id="${id}"><source>${id}</source></trans-unit>`;
const xliff = (...lines) =>
  `<xliff version="1.2"><file source-language="en"><body>\n${lines.join("\n")}\n</body></file></xliff>`;
const po = (...entries) => ['msgid ""\nmsgstr ""', ...entries].join("\n\n");

describe("--sort", () => {
  it.each([
    [
      "json",
      '{\n  "z": "1", // last\n  /* first */\n  "a": {"y": "2", "x": ["d", "c"]},\n  "$schema": "s"\n}',
      '{\n  "$schema": "s",\n  /* first */\n  "a": {"x": ["d", "c"], "y": "2"},\n  "z": "1" // last\n}',
    ],
    [
      "json",
      '{"b": {"description": "d", "defaultMessage": "x"}, "a": {"description": "d", "defaultMessage": "y"}}',
      '{"a": {"description": "d", "defaultMessage": "y"}, "b": {"description": "d", "defaultMessage": "x"}}',
    ],
    [
      "yml",
      "en:\n  z: |-\n    1\n# about b\n  b:\n    y: 2 # two\n    x:\n  a: 3",
      "en:\n  a: 3\n# about b\n  b:\n    x:\n    y: 2 # two\n  z: |-\n    1",
    ],
    [
      "yml",
      "z: z\ny: y\nm: &m\n  q: q\n  p: p\nb: *m\na: a\n",
      "y: y\nz: z\nm: &m\n  p: p\n  q: q\na: a\nb: *m\n",
    ],
    [
      "ts",
      "export default { z: 'z', y: 'y', ...x(), b: 'b', a: 'a' }",
      "export default { y: 'y', z: 'z', ...x(), a: 'a', b: 'b' }",
    ],
    [
      "arb",
      '{"@b": {"z": "1", "description": "d"}, "b": "x", "@@locale": "en", "a": "y", "@a": {}}',
      '{"@@locale": "en", "a": "y", "@a": {}, "@b": {"z": "1", "description": "d"}, "b": "x"}',
    ],
    [
      "ftl",
      "# Zed\nz = 1\n  .b = 2\ny = 3\n\n## Group\n\nb = 4\na = 5\n",
      "y = 3\n# Zed\nz = 1\n  .b = 2\n\n## Group\n\na = 5\nb = 4\n",
    ],
    [
      "mf2",
      "z = 1\n# Why\n@max-length 4\ny = 2\n\n[t]\nb = 3\na = 4\n\n[s]\nc = 5\n",
      "# Why\n@max-length 4\ny = 2\nz = 1\n\n[s]\nc = 5\n\n[t]\na = 4\nb = 3\n",
    ],
    [
      "po",
      po('#: z.c\nmsgid "z"\nmsgstr ""', '#~ msgid "b"\n#~ msgstr "B"', 'msgid "a"\nmsgstr ""'),
      po('msgid "a"\nmsgstr ""', '#: z.c\nmsgid "z"\nmsgstr ""', '#~ msgid "b"\n#~ msgstr "B"'),
    ],
    ["xlf", xliff("<!-- Zed -->", unit("z"), unit("a")), xliff(unit("a"), "<!-- Zed -->", unit("z"))],
  ])("orders a .%s file", async (extension, text, expected) => {
    expect(await formatted(extension, text, "--sort")).toMatchObject({ status: 0, text: expected });
  });

  it.each([
    [
      "yml",
      "en:\n  # --- Checkout ---\n  # Short\n  pay: P\n  cart: C\n\n  z: Z\n  about: A\n  ### Account\n  out: O\n  in: I\n",
      "en:\n  # --- Checkout ---\n  cart: C\n  # Short\n  pay: P\n\n  about: A\n  z: Z\n  ### Account\n  in: I\n  out: O\n",
    ],
    [
      "ts",
      "export default {\r\n\t// =====\r\n\t// Checkout\r\n\t// =====\r\n\t// Short\r\n\tpay: 'P',\r\n\tcart: 'C',\r\n\t// -----\r\n\t// Account\r\n\tb: 'B',\r\n\ta: 'A',\r\n}",
      "export default {\r\n\t// =====\r\n\t// Checkout\r\n\t// =====\r\n\tcart: 'C',\r\n\t// Short\r\n\tpay: 'P',\r\n\t// -----\r\n\t// Account\r\n\ta: 'A',\r\n\tb: 'B',\r\n}",
    ],
    [
      "mf2",
      "# --- Checkout ---\npay = P\n\ncart = C\n\n# --- Account ---\nb = B\na = A\n",
      "# --- Checkout ---\ncart = C\n\npay = P\n\n# --- Account ---\na = A\nb = B\n",
    ],
    ["ftl", "z = Z\n# --- Account ---\nb = B\na = A\n", "z = Z\n# --- Account ---\na = A\nb = B\n"],
    [
      "xlf",
      xliff(`  ${unit("z")}`, "  <!-- === Account === -->", `  ${unit("b")}`, `  ${unit("a")}`),
      xliff(`  ${unit("z")}`, "  <!-- === Account === -->", `  ${unit("a")}`, `  ${unit("b")}`),
    ],
  ])("sorts a .%s file below each heading", async (extension, text, expected) => {
    expect(await formatted(extension, text, "--sort")).toMatchObject({ status: 0, text: expected });
  });

  it("keeps a comment that may be a heading above both its entry and its group", async () => {
    const text = "# Checkout\npay: P\ntax: T\ncart: C\n\n# Account\nout: O\nin: I\n\nb: B\n\na: A\n";
    const sorted = "# Checkout\npay: P\ncart: C\ntax: T\n\n# Account\nout: O\nin: I\n\na: A\n\nb: B\n";
    expect((await formatted("yml", text, "--sort")).text).toBe(sorted);
    expect((await formatted("yml", sorted, "--sort")).text).toBe(sorted);
  });

  it.each([
    ["yml", "# Zed\nz: Z\na: A\n", "a: A\n# Zed\nz: Z\n"],
    ["yml", "# Zed\nz: Z\n\n# Ay\na: A\n", "# Ay\na: A\n\n# Zed\nz: Z\n"],
    ["json", '{\n  /* Zed */ "z": "Z",\n  "a": "A"\n}', '{\n  "a": "A",\n  /* Zed */ "z": "Z"\n}'],
  ])("moves a note with its entry in a .%s file", async (extension, text, expected) => {
    expect((await formatted(extension, text, "--sort")).text).toBe(expected);
  });

  it("leaves a heading in its place when the entry below it is renamed", async () => {
    const folder = await workIn({ "en.yml": "# --- Checkout ---\n# Short\npay: P\ncart: C\nx:\n  a: A\n" });
    await folder.run("rename pay x.pay {locale}.yml");
    expect((await folder.files())["en.yml"]).toBe(
      "# --- Checkout ---\ncart: C\nx:\n  # Short\n  pay: P\n  a: A\n",
    );
  });

  it("keeps a plural's forms together, in their order", async () => {
    const text = '{"n_zero": "0", "n_one": "1", "n_other": "2", "a": "a"}';
    const result = await formatted("json", text, "--sort --syntax i18next");
    expect(result.text).toBe('{"a": "a", "n_zero": "0", "n_one": "1", "n_other": "2"}');
  });

  it("leaves a file in which a comment would have no place", async () => {
    const text = '{"z": "1", // note\n "a": "2"}';
    expect(await formatted("json", text, "--sort")).toMatchObject({ status: 1, text });
  });
});

const treesOf = (catalog) =>
  Object.fromEntries(
    catalog
      .view()
      .bundles.map(({ id, description, messages }) => [id, [description, ...messages.map(fingerprint)]]),
  );

async function expectHarmless(files) {
  const { changes, refusals } = planFormat(files.catalog, { sort: true });
  expect(refusals).toEqual([]);
  let after = files;
  for (const { path, after: text } of changes) after = await after.replace(path, text);
  expect(treesOf(after.catalog)).toEqual(treesOf(files.catalog));
  expect(planFormat(after.catalog, { sort: true })).toEqual({ changes: [], refusals: [] });
  return after.catalog;
}

describe("is idempotent and keeps every tree", () => {
  const ids = fc.uniqueArray(fc.stringMatching(/^[a-c]{1,2}-[a-z]{1,3}$/), { minLength: 2, maxLength: 8 });
  const texts = fc.constantFrom("Hi", "Hi {$name}", "two\nlines", "# no comment", 'a "b", c');

  it.each(["json", "yml", "ts", "mf2", "po", "ftl", "arb", "xlf"])("in a .%s file", async (extension) => {
    const isFlat = ["ftl", "arb"].includes(extension);
    const entries = ids.chain((all) =>
      fc.tuple(...all.map((id) => fc.tuple(fc.constant(id), texts, fc.boolean()))),
    );
    const property = fc.asyncProperty(entries, async (given) => {
      const bundles = given.map(([id, text, isDescribed]) => ({
        ...createMessageBundle({
          id: id.replace("-", isFlat ? "_" : "."),
          messages: { en: text, de: `${text}!` },
        }),
        ...(isDescribed && { description: `About ${id}` }),
      }));
      const place = { pathPattern: `{locale}.${extension}`, fs: memoryFileSystem(new Map()) };
      await writeCatalog({ sourceLocale: "en", locales: ["en", "de"], bundles, diagnostics: [] }, place);
      const sorted = await expectHarmless(await openCatalogFiles(place));
      expect([...sorted.entriesIn("de").keys()]).toEqual(bundles.map(({ id }) => id).sort());
    });
    await fc.assert(property, { numRuns: 25 });
  });

  it("for any message in a .mf2 file", async () => {
    const property = fc.asyncProperty(messageArbitrary(), fc.boolean(), async (message, isLoose) => {
      const value = writeValue(serializeMessage(message), isLoose ? "\t  " : " ", isLoose ? "\r\n" : "\n");
      const fs = memoryFileSystem(new Map([["en.mf2", `b   =${value}\n\n\na=x`]]));
      await expectHarmless(await openCatalogFiles({ pathPattern: "{locale}.mf2", fs }));
    });
    await fc.assert(property, { numRuns: 200 });
  });
});

describeWithData("MF2_CATALOGS", "real catalogs", (root) => {
  it.each(["otp-react-redux", "microbit", "dim", "scriptoria", "rails-i18n", "send"])(
    "sorts %s",
    async (name) => {
      const { syntax, files, sourceLocale } = PROJECTS[name] ?? FORMAT_PROJECTS[name];
      const pathPattern = `${root}/${name}/${files}`;
      await expectHarmless(
        await openCatalogFiles({ pathPattern, sourceLocale, syntax: { i18next, icu, inlang }[syntax] }),
      );
    },
  );
});
