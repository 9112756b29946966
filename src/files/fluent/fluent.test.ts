import fc from "fast-check";
import { createTranslator, parseMessage } from "mf2kit";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { checkFiles } from "../../../spec-tests/support/check.ts";
import { createPeer } from "../../../spec-tests/support/fluent.ts";
import { fluent } from "../../libraries/fluent/index.ts";
import { indexCatalog } from "../../project/catalog-index.ts";
import { openTranslations } from "../../tools/translate/save.ts";

const FILE = `### The app

## Login

# The button
# .title: Its tooltip
login   = Log in
  .title = Come in
  .key =
      L

-app =
  { $case ->
      [gen] Atlas's
     *[nom] Atlas
  }
  .gender = neuter

# Alone

last = Bye {-app}
`;

const openOne = (text) => open({ "en.ftl": text }, "{locale}.ftl");
const describeAs = (id, description) => (project) => {
  project.catalog.bundles.find((bundle) => bundle.id === id).description = description;
};

it("reads ids and descriptions", async () => {
  const { catalog } = await openOne(FILE);
  expect(catalog.bundles.map(({ id, description }) => [id, description].join(" ").trim())).toEqual([
    "login The button",
    "login.title Its tooltip",
    "login.key",
    "-app",
    "-app.gender",
    "last",
  ]);
});

describe.each(["\n", "\r\n"])("changes one place, with the line break %j", (newline) => {
  it.each([
    ["a value", (p) => p.set("login", "en", "Enter"), "Log in", "Enter"],
    ["a block", (p) => p.set("login.key", "en", "E"), "      L", "      E"],
    ["more lines", (p) => p.set("login.title", "en", "a\n\n.b"), " Come in", '\n    a\n\n    { "." }b'],
    [
      "a variant",
      (p) => (p.catalog.bundles[3].messages[0].variants[0].pattern[0].value = "its"),
      "Atlas's",
      "its",
    ],
    ["a new attribute", (p) => p.set("login.alt", "en", "A"), "      L", "      L\n  .alt = A"],
    ["a new entry", (p) => p.set("next", "en", "N"), "{-app}", "{-app}\nnext = N"],
    ["no value", (p) => p.remove("login"), " Log in", ""],
    ["no attribute", (p) => p.remove("login.key"), "\n  .key =\n      L", ""],
    ["no entry", (p) => p.remove("last"), "last = Bye {-app}\n", ""],
    ["a description", describeAs("login", "One\n\nTwo"), "# The button", "# One\n#\n# Two"],
    ["no description", describeAs("login.title", ""), "# .title: Its tooltip\n", ""],
    ["a new description", describeAs("-app.gender", "G"), "-app =", "# .gender: G\n-app ="],
  ])("%s", async (_, change, before, after) => {
    const project = await openOne(FILE.replaceAll("\n", newline));
    change(project);
    await project.save();
    expect(project.text("en.ftl")).toBe(FILE.replace(before, after).replaceAll("\n", newline));
  });
});

it("holds what the catalog holds after any edits", async () => {
  const ids = fc.constantFrom(
    "login",
    "login.title",
    "login.key",
    "login.new",
    "last",
    "last.a",
    "new",
    "new.a",
  );
  const sources = fc.constantFrom(
    undefined,
    "a",
    "{{ [a\n b}}",
    ".input {$n :number} .match $n one {{a\nb}} * {{c}}",
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(ids, fc.constantFrom("en", "de"), sources)), async (edits) => {
      const project = await openOne(FILE);
      for (const edit of edits) project.set(...edit);
      await project.save();
      const again = await open(Object.fromEntries(project.files), "{locale}.ftl");
      const bundles = project.catalog.bundles.filter(({ messages }) => messages.length > 0);
      expect([outline(again.catalog), again.catalog.diagnostics]).toEqual([outline({ bundles }), []]);
      expect(project.text("en.ftl")).toMatch(/### The app\n\n## Login\n.*# Alone\n/s);
    }),
  );
});

it("reports junk and repeats, and keeps them beside an edit", async () => {
  const text = "a = 1\nb = { $x\nc = 3\n  .t = }\nd = 4\na = 5\n";
  const project = await openOne(text);
  expect(project.catalog.diagnostics.map(({ rule, line, column }) => `${rule} ${line}:${column}`)).toEqual([
    "malformed-file 2:9",
    "malformed-file 4:8",
    "duplicate-key 6:1",
  ]);
  expect(outline(project.catalog)).toEqual({ a: { en: "1" }, d: { en: "4" } });
  project.set("d", "en", "four");
  await project.save();
  expect(project.text("en.ftl")).toBe(text.replace("4", "four"));
});

it("keeps the entry above a line that begins with a dot and is no attribute, as @fluent/bundle does", async () => {
  const text = "a = One\n    .More\nb = Two\n  .title = T\n  . and so on\nc =\n    .Three\n";
  const project = await openOne(text);
  const peer = createPeer("en", [text]);
  expect(outline(project.catalog)).toEqual(
    Object.fromEntries(["a", "b", "b.title"].map((id) => [id, { en: peer(id) }])),
  );
  expect(project.catalog.diagnostics.map(({ line }) => line)).toEqual([2, 5, 6]);
  project.set("a", "en", "1");
  await project.save();
  expect(project.text("en.ftl")).toBe(text.replace("One", "1"));
});

describe("translating", () => {
  const en =
    "save = Save\n  .title = Saves\n  .accesskey = S\nmenu =\n  .label = File\n  .key = F\n  .style = width: 3em\n";

  it.each([
    [["save.title"], "save"],
    [["menu.key"], "menu.label"],
    [["save.title", "save"], undefined],
    [["menu.label"], undefined],
  ])("%j alone awaits %s", async (ids, awaits) => {
    const project = await openOne(en);
    const given = ids.map((id) => ({ id, locale: "de", message: parseMessage("x") }));
    const { refused } = await openTranslations(indexCatalog(project.catalog)).save(given);
    expect(refused.map((refusal) => refusal.awaits)).toEqual(awaits ? [awaits] : []);
    expect(project.files.has("de.ftl")).toBe(!awaits);
  });

  it("leaves keys and styles to people", async () => {
    const needs = openTranslations(indexCatalog((await openOne(en)).catalog)).needsOf("de");
    expect(needs.flatMap(({ id, isForPeople }) => (isForPeople ? id : []))).toEqual([
      "save.accesskey",
      "menu.key",
      "menu.style",
    ]);
  });
});

it.each([
  ["that only it has", "", "-own = Atlas\n"],
  ["that the source has in another file", "-own = Atlas\n", "-own = Atlas\n"],
])("finds a locale's term %s", async (_, enHome, deBrand) => {
  const files = {
    "en/home.ftl": `${enHome}m = Hi\n`,
    "de/brand.ftl": deBrand,
    "de/home.ftl": "m = Hallo { -own }\n",
  };
  const project = await checkFiles(files, "{locale}/{namespace}.ftl");
  expect(project.found.filter((finding) => finding.startsWith("unknown"))).toEqual([]);
  expect(createTranslator(structuredClone(project.catalog.bundles), "de")("home.m")).toBe("Hallo Atlas");
  project.set("home.m", "de", outline(project.catalog)["home.m"].de.replace("Hallo", "Moin"));
  await project.save();
  expect(project.text("de/home.ftl")).toBe("m = Moin { -own }\n");
});

it("refuses to leave a term with attributes alone", async () => {
  const project = await openOne("-a = 1\n  .b = 2\n");
  project.remove("-a");
  await expect(project.save()).rejects.toThrow("The term -a cannot lose its value");
});

it("reports each id that it cannot spell, and writes out a reference to one", async () => {
  const json = {
    a: { b: { c: "deep" }, d: "{a.b.c :catalog:message}!" },
    "Hello, you": "x",
    "-t": { g: "y" },
    n: ["z"],
  };
  const { save, text } = await open({ "en.json": JSON.stringify(json) }, "{locale}.json");
  await expect(save({ pathPattern: "{locale}.ftl" })).rejects.toThrow("cannot hold");
  const left = [];
  await save({
    pathPattern: "{locale}.ftl",
    onError: ({ message }) => left.push(/hold "(.*?)"/.exec(message)[1]),
  });
  expect(left.sort()).toEqual(["-t.g", "Hello, you", "a.b.c", "n.0"]);
  expect(text("en.ftl")).toBe("a =\n    .d = deep!\n");
});

it("finds a reference in its own namespace first, and writes it back", async () => {
  const files = {
    "en/brand.ftl": "-app = Atlas\nok = Fine\nhelp =\n    .title = Help\n",
    "en/home.ftl": "ok = OK\nm = { -app } { ok } { help.title }\n",
  };
  const pattern = "{locale}/{namespace}";
  const { catalog, save, files: written } = await open(files, `${pattern}.ftl`);
  expect(outline(catalog)["home.m"].en.match(/(?<=\{)\S+/g)).toEqual([
    "brand.-app",
    "home.ok",
    "brand.help.title",
  ]);
  await save({ pathPattern: `${pattern}.mf2` });
  const converted = await open(Object.fromEntries(written), `${pattern}.mf2`);
  await converted.save({ pathPattern: `back/${pattern}.ftl`, syntax: fluent });
  for (const [path, text] of Object.entries(files)) expect(converted.text(`back/${path}`)).toBe(text);

  converted.set("home.m", "en", "{brand.ok :catalog:message}");
  await expect(converted.save({ pathPattern: `again/${pattern}.ftl` })).rejects.toThrow('"brand.ok"');
});

it.each([
  ["a private term and attribute", "m = a", "-own = b\n  .gender = x\nm = c", []],
  ["the source's own attribute", "-t = a\n  .vowel = yes", "-t = b", []],
  [
    "a parameter",
    "-t = a\nm = { -t }",
    '-t = { $case ->\n [gen] b\n *[nom] c\n}\nm = { -t(case: "gen") }',
    [],
  ],
  ["a select on a term", "-t = a\nm = b", "-t = a\n  .g = f\nm = { -t.g ->\n [f] b\n *[m] c\n}", []],
  ["a stale message", "m = a", "m = a\nold = b", ["stale-translation old"]],
  ["a variable on a later line", "m = a", "m =\n    a\n      { $x }", ["unknown-variable $x"]],
  [
    "a term of another locale",
    "-t = a\nm = { -t }",
    "m = { -t }",
    ["missing-translation", "unknown-reference { -t }"],
  ],
  [
    "an ignored option",
    "m = { $n }",
    'm = { NUMBER($n, useGrouping: "false") }',
    ['ignored-option { NUMBER($n, useGrouping: "false") }'],
  ],
  [
    "an ordinal",
    "m = { $n }",
    'm = { $n }{ NUMBER($n, type: "ordinal") ->\n [1] a\n *[other] b\n}',
    ["ignored-option m"],
  ],
  ["a line that begins with a tab", "m = a", "m = a\n  \tb", ["fluent-quirk"]],
  ["a parameter after a term", "m = a", "-a = a\n-b = { -a }{ $x }\nm = a", ["fluent-quirk -b"]],
  ["a parameter beside a term", "m = a", "-a = a\n-b = { $x ->\n [a] { -a }\n *[b] { $x }\n}\nm = a", []],
  ["decimals that a value has", "m = a", '-a = { $n }\nm = { -a(n: 1.5) }{ -a(n: "1") }', []],
  ["decimals for a term", "m = a", "-a = { $n }\nm = { -a(n: 1.0) }", ["fluent-quirk m"]],
])("check: %s", async (_, en, de, expected) => {
  expect((await checkFiles({ "en.ftl": en, "de.ftl": de }, "{locale}.ftl")).found).toEqual(expected);
});
