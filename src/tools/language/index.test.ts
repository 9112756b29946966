import { describe, expect, it } from "vitest";
import { applyEdits, openAtCursor } from "../../../spec-tests/support/editor.ts";
import { Refusal } from "../refactor/plan.ts";
import * as language from "./index.ts";

const PLURAL = ".input {$n :number} .match $n one {{{$n} plik}} few {{{$n} pliki}} * {{{$n} plików}}";
const json = (messages) => JSON.stringify(messages);

async function underlined(files, settings) {
  const { project, path, text } = await openAtCursor(files, settings);
  return language.findingsInFile(project, path).map(({ rule, range }) => `${rule} ${text.slice(...range)}`);
}

describe("findings", () => {
  it.each([
    ["json", '{"a": "{$n}"}', '{"a": "\\u00e9\\n😀 {$n} {$\\u006d}"}', "$\\u006d"],
    ["yaml", "a: x %{n}", "a: >\r\n  😀 %{n}\r\n  and %{m}\r\n", "m"],
    ["mf2", "a = {$n}", "a =\n  \\x20😀 {$n}\n  {$m}", "$m"],
    ["ftl", "a = { $n }", "a =\n  😀 { $n }\n  { $m }", "$m"],
    ["po", 'msgid "%(n)s"\nmsgstr ""', 'msgid "%(n)s"\nmsgstr ""\n"\\"😀 %(n)s"\n"%(m)s"', "m"],
  ])("stand at the exact characters in %s", async (ending, source, translation, name) => {
    expect(await underlined({ [`en.${ending}`]: source, [`de.${ending}`]: translation })).toEqual([
      `unknown-variable ${name}`,
    ]);
  });

  it("follow the rules, the baseline and the source", async () => {
    const files = { "en.json": json({ a: "{$n}", b: "B" }), "de.json": json({ a: "{$n}" }) };
    const { project } = await openAtCursor(files, { check: { rules: { "missing-translation": "off" } } });
    const rules = () => language.findingsInFile(project, "de.json").map(({ rule }) => rule);
    expect(rules()).toEqual([]);
    await project.replace("en.json", json({ a: "Text", b: "B" }));
    expect(rules()).toEqual(["unknown-variable"]);
    project.baseline = [{ locale: "de", id: "a", rule: "unknown-variable", about: "n" }];
    expect(rules()).toEqual([]);
  });

  it.each([
    ["json", '{"a": "A", "b": "B"}', '{"a": "A", "b" "B"}'],
    ["yaml", "a: A\nb: B", "a: A\nb: [B"],
    ["po", 'msgid "a"\nmsgstr "A"\n', 'msgid "a\nmsgstr "A"\n'],
    ["mf2", "[s]\na = A\nb = B", "[s\na = A\nb = B"],
    ["mf2", "a = A\nb = B", "a = A\nb B"],
    ["ftl", "a = A\nb = B\nc = { b }", "a = A\nb = B {\nc = { b }"],
  ])("are only the fault of a malformed %s file", async (ending, sound, broken) => {
    const paths = [`en.${ending}`, `de.${ending}`];
    for (const path of paths) {
      const { project } = await openAtCursor(Object.fromEntries(paths.map((one) => [one, sound])));
      await project.replace(path, broken);
      const rules = paths.flatMap((one) =>
        language.findingsInFile(project, one).map(({ rule }) => `${one} ${rule}`),
      );
      expect(rules).toEqual([`${path} malformed-file`]);
    }
  });

  it.each([
    ["jp.json", {}, ["unknown-locale"]],
    ["fr.json", { locales: ["en"] }, []],
  ])("call nothing missing in %s, which is not read", async (path, settings, rules) => {
    const text = json({ a: "A", b: "B" });
    const { project } = await openAtCursor({ "en.json": text, [path]: text }, settings);
    expect(language.findingsInFile(project, path).map(({ rule }) => rule)).toEqual(rules);
  });

  it("are only the wrong syntax, while there is one", async () => {
    const text = json({ a: "Hi {{name}}", b: "Bye {{name}}" });
    expect(await underlined({ "en.json": text, "de.json": text })).toEqual([]);
    expect(await underlined({ "de.json": text, "en.json": text })).toEqual(["wrong-syntax Hi {{name}}"]);
  });

  it.each([
    ["/app/texts.mf2", "", []],
    ["/pl/texts.mf2", "", ["missing-plural-category"]],
    ["/app/de.mf2", "@locale pl\n---\n", ["missing-plural-category"]],
  ])("need no configuration in %s", async (path, head, rules) => {
    const text = `${head}a = .input {$n :number} .match $n one {{x}} * {{y}}`;
    const project = await language.openLoneFile(path, text);
    await project.replace(path, `${text}\nb = {$n :nmber}`);
    expect(language.findingsInFile(project, path).map(({ rule }) => rule)).toEqual([
      ...rules,
      "unknown-function",
    ]);
  });

  it("have fixes", async () => {
    const { project, path, text, at } = await openAtCursor({
      "en.json": json({ a: "{$name}" }),
      "de.json": json({ a: "😀 {$n‸mae}", b: "B" }),
    });
    const [fix, ...others] = language.fixesIn(project, path, [at[2], at[2]]);
    expect([fix.isPreferred, fix.finding.rule, others]).toEqual([true, "unknown-variable", []]);
    expect(applyEdits(text, fix.changes[0].edits)).toBe(json({ a: "😀 {$name}", b: "B" }));
  });
});

describe("tokens", () => {
  it.each([
    ["json", '{"a": "\\n{$\\u006e :number}"}', "variable $\\u006e, function :number"],
    ["mf2", "a =\n  .local $x = {|a\n  b|} {{}}", "keyword .local, variable $x, literal |a, literal b|"],
    ["po", 'msgid "%(a)s"\nmsgstr "%(b)s"', "variable a, function s, variable b, function s"],
    ["yaml", "a: &x Hi %{n}\nb: *x", "variable n"],
  ])("are the file's own characters in %s", async (ending, text, expected) => {
    const { project, path } = await openAtCursor({ [`en.${ending}`]: "", [`de.${ending}`]: text });
    const tokens = language.tokensInFile(project, path).filter(({ type }) => type !== "punctuation");
    expect(tokens.map(({ type, range }) => `${type} ${text.slice(...range)}`).join(", ")).toBe(expected);
  });
});

it("outlines a file by its keys", async () => {
  const { project, path, text } = await openAtCursor({
    "en.json": json({ nav: { a: "A\nB", "": "C" }, d: "D" }),
  });
  const plain = ({ name, detail, keyRange, children }) => [
    name,
    detail,
    text.slice(...keyRange),
    ...children.map(plain),
  ];
  expect(language.outlineOfFile(project, path).map(plain)).toEqual([
    ["nav", undefined, '"a"', ["a", "A B", '"a"'], ['""', "C", '""']],
    ["d", "D", '"d"'],
  ]);
});

describe("hover", () => {
  const hover = async (files, settings) =>
    language.hoverAt(...(await openAtCursor(files, settings)).at).markdown;

  it("has the source text, the description, and a sample of each variant", async () => {
    expect(await hover({ "en.mf2": "# Under the list\na = {$n} files", "pl.mf2": `‸a = ${PLURAL}` })).toBe(
      [
        "**a**",
        "Under the list",
        "Source (en):\n```text\n{$n} files\n```",
        "| Variant | For | Text |\n| :-- | :-- | :-- |\n| one | n = 1 | 1 plik |\n| few | n = 2 | 2 pliki |\n| \\* | n = 5 | 5 plików |",
      ].join("\n\n"),
    );
  });

  it("shows the count that chooses a form of a PO plural", async () => {
    const text = 'msgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] "‸%d Datei"\nmsgstr[1] "%d Dateien"';
    expect(await hover({ "de.po": text })).toMatch(/1 Datei \|\n.*\| 2 Dateien/);
  });

  it("keeps users' text as text", async () => {
    const text = "``` ![x](https://example.com) <img> {$n}";
    const markdown = await hover({ "en.mf2": `# [a](command:b)\na = ‸${text}` });
    expect(markdown).toContain("\\[a\\](command\\:b)");
    expect(markdown).toContain(`\`\`\`\`text\n${text}\n\`\`\`\``);
    expect(markdown).toContain("\\`\\`\\` \\!\\[x\\](https\\://example.com) \\<img\\> ‹n›");
  });

  it.each([
    [undefined, "{$n :int‸eger}", "Rounds a number"],
    [undefined, "{$n :int‸eger =}", "Rounds a number"],
    [undefined, "{$n :number sel‸ect=exact}", "select: plural \\| ordinal \\| exact"],
    ["icu", "{n, num‸ber}", "Shows a number"],
    [undefined, "{b‸ :catalog:message}", "Acme"],
    [undefined, "‸Try {b :catalog:message}", "Try Acme"],
  ])("in %s, on %s", async (syntax, a, expected) => {
    expect(await hover({ "en.json": json({ a, b: "Acme" }) }, { syntax })).toContain(expected);
  });
});

describe("navigation", () => {
  const EN = json({ brand: "Acme", a: "{brand :catalog:message} {$n}" });
  async function places(feature, de) {
    const { at, files } = await openAtCursor({ "en.json": EN, "de.json": json(de) });
    return feature(...at).map(({ path, range }) => `${path} ${range[0]} ${files.get(path).slice(...range)}`);
  }

  it.each([
    [{ a: ".local $x = {$n} {{{‸$x}}}" }, "de.json 14 x"],
    [{ a: "{$‸n}" }, 'en.json 16 "a"'],
    [{ "‸a": "" }, 'en.json 16 "a"'],
    [{ a: "{br‸and :catalog:message}" }, 'en.json 1 "brand"'],
    [{ brand: "B", a: "{br‸and :catalog:message}" }, 'de.json 1 "brand"'],
  ])("goes from %j", async (de, expected) => {
    expect(await places(language.definitionsAt, de)).toEqual([expected]);
  });

  it("finds an id's translations and references", async () => {
    expect(await places(language.referencesAt, { brand: "‸B" })).toEqual([
      'en.json 1 "brand"',
      'de.json 1 "brand"',
      "en.json 22 brand",
    ]);
  });
});

describe("rename", () => {
  async function rename(de, name) {
    const { at, files } = await openAtCursor({
      "en.mf2": "a = {$n}\nb = {a :catalog:message}",
      "de.mf2": de,
    });
    const { changes } = await language.renameAt(...at, name);
    return changes.map(language.fileEditOf).map(({ path, edits }) => applyEdits(files.get(path), edits));
  }

  it("changes a local in its own message", async () => {
    expect(await rename("a = .local $x = {$n} {{{$‸x} x}}", "$y")).toEqual([
      "a = .local $y = {$n} {{{$y} x}}",
    ]);
  });

  it("changes an argument and an id in every locale", async () => {
    expect(await rename("a = {$‸n}!", "m")).toEqual(["a = {$m}\nb = {a :catalog:message}", "a = {$m}!"]);
    expect(await rename("‸a = A", "c")).toEqual(["c = {$n}\nb = {c :catalog:message}", "c = A"]);
  });

  it.each([
    ["a = .local $x = {$n} {{{$‸x}}}", "n"],
    ["a = .local $x = {$n} {{{$‸x}}}", "a b"],
    ["a = Te‸xt", "c"],
    ["‸a = A", "b"],
  ])("refuses %s to %s", async (de, name) => {
    await expect(rename(de, name)).rejects.toThrow(Refusal);
  });
});

it("formats as fmt does, line by line", async () => {
  const { project, path, text } = await openAtCursor({ "en.mf2": "a={ $n }\nb = B\nc  = C\n" });
  const edits = language.formatFile(project, path);
  expect([applyEdits(text, edits), edits.length]).toEqual(["a = {$n}\nb = B\nc = C\n", 2]);
});
