import { describe, expect, it } from "vitest";
import { open, outline } from "../../spec-tests/support/catalogs.ts";
import { ResourceGrammar } from "../files/resource/grammar.ts";
import { readCatalog } from "./read.ts";

const places = ({ diagnostics }) =>
  diagnostics.map(({ rule, file, line, column }) => `${rule} ${file}:${line}:${column}`);

it.each([
  ["messages/{locale}.json", ["messages/de.json", "messages/en.json"], "en de", "a"],
  ["./l/{languageTag}/{namespace}.json", ["./l/pt_BR/x.json", "./l/en-GB/x.json"], "en-GB pt-BR", "x.a"],
  [
    "app/{namespace}/_data/{locale}.json",
    ["app/shop/cart/_data/zh_Hans.json", "app/node_modules/x/_data/fr.json"],
    "zh-Hans",
    "shop/cart.a",
  ],
  ["messages_{locale}.yml", ["messages_ptBR.yml", "messages_zhCHT.yml"], "pt-BR zh-Hant", "a"],
  ["{namespace}-{locale}.json", ["my-app-pt-BR.json"], "pt-BR", "my-app.a"],
  ["/{locale}/{locale}.json", ["/de/de.json", "/de/fr.json"], "de", "a"],
])("finds files by %s", async (pattern, paths, locales, id) => {
  const { catalog } = await open(Object.fromEntries(paths.map((path) => [path, '{"a": "x"}'])), pattern);
  expect([
    catalog.locales.join(" "),
    catalog.bundles.map((bundle) => bundle.id),
    catalog.diagnostics,
  ]).toEqual([locales, [id], []]);
});

it("reports a file that names no locale, or a locale twice", async () => {
  const { catalog } = await open(
    { "en.json": "{}", "package.json": "{}", "pt-BR.json": "{}", "pt_BR.json": "{}" },
    "{locale}.json",
  );
  expect(places(catalog)).toEqual(["unknown-locale package.json:1:1", "duplicate-file pt_BR.json:1:1"]);
});

it("takes the locales that it is given, and says when nothing fits", async () => {
  const files = { "en.json": '{"a":"x"}', "de.json": '{"a":"y"}', "pirate.json": '{"a":"z"}' };
  const { catalog } = await open(files, "{locale}.json", { locales: ["pirate"], sourceLocale: "de" });
  expect(outline(catalog)).toEqual({ a: { de: "y", pirate: "z" } });
  expect((await open(files, "x/{locale}.json")).catalog.diagnostics).toMatchObject([
    { rule: "missing-file" },
  ]);
  await expect(readCatalog({ pathPattern: "en.json" })).rejects.toThrow("needs {locale}");
  await expect(readCatalog({ pathPattern: "{locale}.txt" })).rejects.toThrow("must end in");
});

const SAME = { "Done. Next": { en: "x" }, "http.503": { en: "y" }, "list.1": { en: "one\ntwo" } };
const FORMS = {
  json: '{\n  // note\n  "$schema": "s", "Done. Next": "x", "n": 1, "b": true,\n  "http": {"503": "y",},\n  "list": [null, "one\\ntwo"],\n}\n',
  yml: "# note\nen:\n  Done. Next: x\n  n: 1\n  http:\n    503: 'y'\n  list:\n  -\n  - |-\n    one\n    two\n",
  mf2: "# note\n@locale en\n---\nDone\\.\\ Next = x\n\n@param $a - one\n  two\n[http]\n503=\\x79\n[ list ]\n1 =\n  one\n  tw\\\n  o\n",
};

describe.each(Object.entries(FORMS))("%s as people save it", (extension, text) => {
  const utf16 = (body) => Buffer.from(body, "utf16le");
  it.each([
    ["clean", text],
    ["with a BOM", Buffer.from(`\ufeff${text}`)],
    ["in UTF-16LE", utf16(`\ufeff${text}`)],
    ["in UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with no last newline", text.trimEnd()],
  ])("%s", async (_, content) => {
    const { catalog } = await open({ [`en.${extension}`]: content }, `{locale}.${extension}`);
    expect([
      catalog.bundles.map(({ id, messages }) => [id, messages[0].variants[0].pattern[0].value]),
      catalog.diagnostics,
    ]).toEqual([Object.entries(SAME).map(([id, { en }]) => [id, en]), []]);
  });

  it("in UTF-16 with no BOM is refused", async () => {
    const { catalog } = await open({ [`en.${extension}`]: utf16(text) }, `{locale}.${extension}`);
    expect(catalog.diagnostics).toMatchObject([
      { rule: "malformed-file", message: expect.stringContaining("UTF-16 with no byte-order mark") },
    ]);
  });
});

it.each([
  ["json", '{\n  "a": "x"\n  "b": "y"}', "malformed-file de.json:3:3", 'Expected "," or "}"'],
  ["json", '{"a": "C:\\dir"}', "malformed-file de.json:1:7", "backslash"],
  ["json", "[]", "malformed-file de.json:1:1", 'Expected "{"'],
  ["json", Buffer.from('{\n"a": "grün"}', "latin1"), "malformed-file de.json:2:9", "legacy code page"],
  ["json", '{"a":'.repeat(50_000), "limit-exceeded de.json:1:501", "nested"],
  ["json", Buffer.alloc(2 ** 26 + 1, " "), "limit-exceeded de.json:1:1", "64 MiB"],
  ["json", '{"a": "x",\n "a": "y"}', "duplicate-key de.json:2:2", "line 1"],
  ["json", '{"a": {"b": "x"},\n "a.b": "y"}', "duplicate-key de.json:2:2", '"a.b"'],
  ["json", '{"a": {"b": "x"},\n "a": {"c": "y"}}', "duplicate-key de.json:2:2", "stands twice"],
  ["json", '{"a": "x",\n "a": {"c": "y"}}', "duplicate-key de.json:2:2", "stands twice"],
  ["json", '{"a": {"c": "y"},\n "a": "x"}', "duplicate-key de.json:2:2", "stands twice"],
  ["yml", "a:\n  c: y\na: x", "duplicate-key de.yml:3:1", "stands twice"],
  ["yml", "a: x\n\tb: y", "malformed-file de.yml:", ""],
  ["yml", "a: {name}", "malformed-file de.yml:1:5", "in quotes"],
  ["yml", "a: *bold", "malformed-file de.yml:1:4", "in quotes"],
  ["yml", "a: x\na: y", "duplicate-key de.yml:2:1", "line 1"],
  ["yml", "a: &a\n  b: *a", "limit-exceeded de.yml:", "nested"],
  ["yml", `a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "limit-exceeded de.yml:", "nested"],
  ["mf2", "# a\rb = x", "malformed-file de.mf2:1:4", "CR alone"],
  ["mf2", "a b = x", "malformed-file de.mf2:1:3", 'Expected "="'],
  ["mf2", "a = x\n---", "malformed-file de.mf2:2:1", "only once"],
])("reports the fault in file %#, and loads the others", async (extension, content, place, words) => {
  const { catalog } = await open(
    { [`de.${extension}`]: content, [`en.${extension}`]: extension === "mf2" ? "ok = 1" : '{"ok": "1"}' },
    `{locale}.${extension}`,
  );
  expect([places(catalog), outline(catalog).ok]).toEqual([[expect.stringContaining(place)], { en: "1" }]);
  expect(catalog.diagnostics[0].message).toContain(words);
});

it("recovers in a resource entry by entry", async () => {
  const { catalog } = await open(
    { "en.mf2": "a = 1\nbad line\n  goes on\nb = \\{2\\}\n[x\nc = 3\n[y]\nd = 4" },
    "{locale}.mf2",
  );
  expect([outline(catalog), places(catalog)]).toEqual([
    { a: { en: "1" }, b: { en: "\\{2\\}" }, "y.d": { en: "4" } },
    ["malformed-file en.mf2:2:5", "malformed-file en.mf2:5:3"],
  ]);
  expect(Object.keys(new ResourceGrammar(true).getGAstProductions())).toContain("section-head");
});

it("follows YAML's aliases and merges", async () => {
  const { catalog } = await open(
    { "en.yml": "a: &a\n  x: &x one\n  y: two\nb:\n  <<: *a\n  y: *x\n" },
    "{locale}.yml",
  );
  expect(outline(catalog)).toEqual({
    "a.x": { en: "one" },
    "a.y": { en: "two" },
    "b.x": { en: "one" },
    "b.y": { en: "one" },
  });
});

it("takes __proto__ and constructor for ordinary keys", async () => {
  const { catalog, show } = await open(
    { "en.json": '{"__proto__": {"polluted": "x"}, "constructor": "y"}' },
    "{locale}.json",
  );
  expect([
    show("__proto__.polluted", "en"),
    show("constructor", "en"),
    catalog.bundles.length,
    {}.polluted,
  ]).toEqual(["x", "y", 2, undefined]);
});
