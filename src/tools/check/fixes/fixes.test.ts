import { angular, i18next, icu, inlang, lingui, ngxTranslate, polyglot, transloco, vue } from "mf2kit/syntax";
import { describe, expect, it, vi } from "vitest";
import { open } from "../../../../spec-tests/support/catalogs.ts";
import { workIn } from "../../../../spec-tests/support/commands.ts";
import { json as jsonFormat } from "../../../files/json/index.ts";
import { checkCatalog } from "../index.ts";
import { isSlip } from "./slips.ts";

const applied = (text, { edits: [{ range, text: added }] }) =>
  text.slice(0, range[0]) + added + text.slice(range[1]);

/** The translation's text after the one fix of the one finding, which must then be gone. */
async function fixed(extension, source, text, options = {}, locale = "de") {
  const path = `${locale}.${extension}`;
  const findingsIn = async (own) => {
    const files = { ...(source && { [`en.${extension}`]: source }), [path]: own };
    return checkCatalog(
      (await open(files, `{locale}.${extension}`, { sourceLocale: "en", ...options })).catalog,
    );
  };
  const found = await findingsIn(text);
  expect(found).toMatchObject([{ fixes: [{ edits: [{ file: path }] }] }]);
  const after = applied(text, found[0].fixes[0]);
  expect(await findingsIn(after)).toEqual([]);
  return after;
}

const m = (value) => JSON.stringify(typeof value === "string" ? { m: value } : value, null, 2);
const PO = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n';
const POLISH_PO = PO.replace(
  "UTF-8",
  "UTF-8\\nPlural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);",
);
const xliff = (...units) =>
  `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"><file source-language="en" datatype="plaintext" original="ng2.template"><body>\n${units.join("")}</body></file></xliff>\n`;
const unit = (id, source, target) =>
  `<trans-unit id="${id}"><source>${source}</source>${target ? `<target state="final">${target}</target>` : ""}</trans-unit>\n`;
const RAILS = { variableReferencePattern: ["%{", "}"] };
const PLURAL = ".input {$n :number} .match $n one {{a {$n}}} * {{b {$n}}}";

describe("a misspelt name is replaced, and no other character", () => {
  it.each([
    ["json", m("{$name}"), '{"m": "\\u00fc 😀 \\"nmae\\" { $§ }"}', "nmae", "name"],
    [
      "json",
      m("{count}"),
      m("{§, plural,\n  one {# cuont}\n  other {{§}}}"),
      "cuont",
      "count",
      { syntax: icu },
    ],
    ["json", m("{{name}}"), m("{{- §, number}}"), "nmae", "name", { syntax: i18next }],
    [
      "json",
      m({ m_one: "{{count}}", m_other: "{{count}}" }),
      m({ m_one: "{{§}}", m_other: "{{§}}" }),
      "cuont",
      "count",
      { syntax: i18next },
    ],
    ["json", m("{name} | {name}s"), m("{§} | { § }n"), "nmae", "name", { syntax: vue }],
    ["json", m("{name}"), m("{§}"), "nmae", "name", { syntax: inlang }],
    ["json", m("{{name}}"), m("{{ § }}"), "nmae", "name", { syntax: ngxTranslate }],
    ["json", m("{{name}}"), m("{{ § }}"), "nmae", "name", { syntax: transloco }],
    ["json", m("%{name}"), m("%{§}"), "nmae", "name", { syntax: polyglot }],
    ["yml", "en:\n  m: '%{name}'\n", "de:\r\n  m: >-\r\n    it's\r\n    %{§}\r\n", "nmae", "name", RAILS],
    [
      "mf2",
      "m = {$name}\n",
      "# nmae\nm =\n  .input {$§ :string}\n  .match $§\n  a   {{{$§}}}\n  *   {{{$§}}}\n",
      "nmae",
      "name",
    ],
    ["ftl", "m = { $name }\n", "m =\n    Hallo\n    {$§}\n", "nmae", "name"],
    ["arb", m("{name}"), m("{§}"), "nmae", "name"],
    ["js", "export default { m: '{$name}' };", "export default { m: `it's {$§}` };", "nmae", "name"],
    ["po", "", `${PO}#, python-format\nmsgid "Hi %(name)s"\nmsgstr ""\n"Hallo "\n"%(§)s"\n`, "nmae", "name"],
    ["po", "", `${PO}msgid "Hi {name}"\nmsgstr "\\"{§}\\""\n`, "nmae", "name", { syntax: lingui }],
    [
      "xlf",
      xliff(unit("m", '<x id="NAME"/>')),
      xliff(unit("m", '<x id="NAME"/>', '&amp; <x id="§"/>')),
      "NMAE",
      "NAME",
      { syntax: angular },
    ],
    ["json", m("{$n}"), m("{$n :number §=1}"), "minimumFractionDigit", "minimumFractionDigits"],
    ["json", m("{{n}}"), m("{{n, number(§: compact)}}"), "notaton", "notation", { syntax: i18next }],
    ["json", m("{$d}"), m("{$d :date length = §}"), "lnog", "long"],
    ["json", m("{$n}"), m("{$n :§}"), "nubmer", "number"],
    ["json", m(PLURAL), m(".input {$n :number} .match $n §  {{{$n}}} one {{{$n}}} * {{{$n}}}"), "02", "2"],
    ["json", m("Hi {$name}"), m("name {§}"), "name", "$name"],
    ["json", m("{$n}"), m("{ § :number}"), "n", "$n"],
    ["json", m({ brand: "B", m: "x" }), m({ brand: "B", m: "{§ :catalog:message}" }), "brnad", "brand"],
    [
      "json",
      m({ a: { brand: "B" }, m: "x" }),
      m({ a: { brand: "B" }, m: "$t(a.§)" }),
      "brnad",
      "brand",
      { syntax: i18next },
    ],
    [
      "json",
      m({ a: { brand: "B" }, m: "x" }),
      m({ a: { brand: "B" }, m: "@.upper:a.§" }),
      "brnad",
      "brand",
      { syntax: vue },
    ],
    ["ftl", "-brand = B\nm = x\n", "-brand = B\nm = {-§}\n", "brnad", "brand"],
  ])("in .%s: %s, %s", async (extension, source, text, wrong, right, options) => {
    const after = await fixed(extension, source, text.replaceAll("§", wrong), options);
    expect(after).toBe(text.replaceAll("§", () => right));
  });

  it("escapes the new name as its syntax and its file need", async () => {
    const [source, text] = ["x", "{|say hi| :catalog:message}"].map((value) =>
      m({ 'say "hi"': "B", m: value }),
    );
    expect(await fixed("json", source, text)).toContain('"{|say \\"hi\\"| :catalog:message}"');
  });
});

describe("missing plural forms are added, with the text of other", () => {
  const variants = (match) =>
    m({ m: [{ declarations: ["input n", "local p = n: plural"], selectors: ["p"], match }] });
  it.each([
    ["json", m(PLURAL), "few {{b {$n}}}"],
    [
      "json",
      m("{n, plural, offset:1 =0 {c} one {a #} other {b #}}"),
      "few {b #} many {b #} other",
      { syntax: icu },
    ],
    [
      "json",
      m("{g, select, f {{n, plural, one {a #} other {b #}}} other {{n, plural, one {c #} other {d #}}}}"),
      "many {d #}",
      { syntax: icu },
    ],
    [
      "json",
      m({ m_one: "a {{count}}", m_other: 'b "{{count}}"' }),
      '"m_many": "b \\"{{count}}\\"",\n  "m_other"',
      { syntax: i18next },
    ],
    ["json", variants({ "p=one": "a {n}", "p=other": "b {n}" }), '"p=few": "b {n}"', { syntax: inlang }],
    [
      "yml",
      "m:\n  one: a %{count}\n  other: b %{count}\n",
      "  few: b %{count}\n  many: b %{count}\n  other",
      RAILS,
    ],
    ["json", m({ "m.one": "a", "m.other": "b" }), '"m.many": "b",\n  "m.other"', RAILS],
    [
      "json",
      m({ m: "a", m_plural: "b" }),
      '"m_1": "y",\n  "m_2": "y"',
      { syntax: i18next.with({ version: 3 }) },
      m({ m_0: "x", m_1: "y" }),
    ],
    [
      "po",
      "",
      'msgstr[1] "y"\nmsgstr[2] "y"\n',
      {},
      `${POLISH_PO}msgid "a"\nmsgid_plural "b"\nmsgstr[0] "x"\nmsgstr[1] "y"\n`,
    ],
    ["json", m("a | b"), "a | b | b", { syntax: vue.with({ plurals: { pl: ["one", "few", "many"] } }) }],
    ["ftl", "m = { $n ->\n    [one] a { $n }\n   *[other] b { $n }\n}\n", "[few] b { $n }"],
    ["arb", m("{n, plural, one{a {n}} other{b {n}}}"), "few{b {n}}"],
    ["mf2", `m = ${PLURAL}\n`, "many {{b {$n}}}"],
    [
      "po",
      "",
      "many {b #}",
      { syntax: lingui },
      `${PO}msgid "{n, plural, one {a #} other {b #}}"\nmsgstr "{n, plural, one {a #} other {b #}}"\n`,
    ],
  ])("in .%s: %s", async (extension, source, expected, options, text = source) => {
    expect(await fixed(extension, source, text, options, "pl")).toContain(expected);
  });
});

it.each([
  ["json", m("x"), '{\n  "m": "y"§\n}', ',\n  "old": "z"'],
  ["yml", "m: x\n", "§m: y\n", "old: z\n"],
  ["mf2", "m = x\n", "m = y\n§", "# Why\nold = z\n"],
  ["ftl", "m = x\n", "m = y\n§", "old = z\n"],
  ["arb", m("x"), '{\n  "m": "y"§\n}', ',\n  "old": "z",\n  "@old": {}'],
  ["ts", "export default { m: 'x' };", "export default { m: 'y'§ };", ", old: 'z'"],
  ["po", `${PO}msgid "m"\nmsgstr "x"\n`, `${PO}msgid "m"\nmsgstr "y"\n§`, '\nmsgid "old"\nmsgstr "z"\n'],
  ["xlf", xliff(unit("m", "x")), xliff(unit("m", "x", "y"), "§"), unit("old", "w", "z"), { syntax: angular }],
])("removes a stale entry from .%s", async (extension, source, text, entry, options) => {
  expect(await fixed(extension, source, text.replace("§", entry), options)).toBe(text.replace("§", ""));
});

it("offers each name that is as near, and nothing for a message that was edited in memory", async () => {
  const project = await open(
    { "en.json": m("{$cat} {$car}"), "de.json": m("{$cab} {$cat} {$car}") },
    "{locale}.json",
  );
  const titles = () => checkCatalog(project.catalog).map(({ fixes }) => fixes?.map(({ title }) => title));
  expect(titles()).toEqual([['Change "cab" to "cat"', 'Change "cab" to "car"']]);
  project.set("m", "de", "{$cab} {$cat} {$car}!");
  expect(titles()).toEqual([undefined]);
});

it("works a fix out only when it is read, and once", async () => {
  const { catalog } = await open({ "en.json": m({}), "de.json": m("x") }, "{locale}.json");
  const edit = vi.spyOn(jsonFormat, "edit");
  const [stale] = checkCatalog(catalog);
  expect(edit).toHaveBeenCalledTimes(0);
  expect(stale.fixes).toBe(stale.fixes);
  expect(edit).toHaveBeenCalledTimes(1);
  edit.mockRestore();
});

it.each([
  ["a.js", 'import { t } from "i18next"; t("§");', "shop:basket.cuont", "shop:basket.count"],
  [
    "a.js",
    'import { useTranslation } from "react-i18next"; const { t } = useTranslation("shop", { keyPrefix: "basket" }); t(`§`);',
    "cuont",
    "count",
  ],
  ["a.js", "import { t } from 'i18next'; t('shop:§');", "dont go", "don\\'t go"],
  ["a.js", 'import * as m from "../out/functions.js"; m["shop.basket.§"]("en");', "cuont", "count"],
])("corrects an id in %s: %s", async (name, code, wrong, right) => {
  const config = {
    pathPattern: "{locale}/{namespace}.json",
    syntax: "i18next",
    compile: { out: "out" },
    check: { sources: ["src"] },
  };
  const text = code.replace("§", wrong);
  const { run } = await workIn(
    { "en/shop.json": { basket: { count: "x" }, "don't go": "y" }, [`src/${name}`]: text },
    config,
  );
  const { diagnostics } = JSON.parse((await run("check --json")).output);
  const { fixes } = diagnostics.find(({ rule }) => rule === "unknown-id");
  expect(fixes.map((fix) => [fix.edits[0].file, applied(text, fix)])).toEqual([
    [`src/${name}`, code.replace("§", right)],
  ]);
});

it.each([
  ["nmae", "name", true],
  ["nam", "name", true],
  ["namee", "name", true],
  ["user_name", "userName", true],
  ["min", "max", false],
  ["m", "n", false],
  ["name1", "name2", false],
  ["minimumDigits", "maximumDigits", false],
])("takes %s for a slip of %s: %s", (wrong, right, expected) => {
  expect(isSlip(wrong, right)).toBe(expected);
});

describe("check --fix", () => {
  const config = { pathPattern: "{locale}.json", sourceLocale: "en" };
  const en = { a: "{$name} {$count}", b: "{$n :number §=1}", c: "Hi {$name}" };
  const withOption = (option) => m(en).replace("§", option);

  it("applies the sure fixes as one save, and then reports what is left", async () => {
    const de = { a: "{$nmae} {$cuont}", b: "{$n}", c: "{name}" };
    const { run, files } = await workIn(
      { "en.json": withOption("minimumFractionDigit"), "de.json": de },
      config,
    );
    const before = await files();
    const dry = await run("check --fix --dry-run");
    expect(dry.output).toContain('de.json:1:8  Change "nmae" to "name"');
    expect(dry).toMatchObject({ status: 1, output: expect.stringContaining("Would change 2 files") });
    expect(await files()).toEqual(before);
    expect(await run("check --fix")).toMatchObject({
      status: 0,
      output: expect.stringContaining("No problems"),
    });
    expect(await files()).toEqual({
      ...before,
      "en.json": withOption("minimumFractionDigits"),
      "de.json": JSON.stringify({ a: "{$name} {$count}", b: "{$n}", c: "{$name}" }),
    });
  });

  it("leaves whatever may change a meaning, and what is ignored", async () => {
    const source = {
      far: "{$name}",
      two: "{$cart} {$card}",
      key: "Press {Enter}",
      n: PLURAL,
      ref: "x",
      off: "{$name}",
    };
    const pl = {
      ...source,
      far: "{$count}",
      two: "{$care} {$cart} {$card}",
      ref: "{fat :catalog:message}",
      off: "{$nmae}",
      old: "x",
    };
    const { run, files } = await workIn(
      { "en.json": source, "pl.json": pl },
      { ...config, check: { ignore: [{ id: "off" }] } },
    );
    const before = await files();
    expect(await run("check --fix")).toMatchObject({
      status: 1,
      output: expect.stringContaining("No file needs"),
    });
    expect(await files()).toEqual(before);
    const { diagnostics } = JSON.parse((await run("check --json")).output);
    expect(new Set(diagnostics.flatMap(({ id, fixes }) => (fixes ? id : [])))).toEqual(
      new Set(["far", "two", "key", "n", "ref", "old"]),
    );
  });

  it("keeps an outdated translation outdated, and the others up to date", async () => {
    const de = { a: "{$nmae} {$count}", b: "{$n}", c: "{$name}" };
    const { run, write } = await workIn(
      { "en.json": withOption("minimumFractionDigit"), "de.json": de },
      config,
    );
    await run("lock");
    await write({ "en.json": withOption("minimumFractionDigit").replace("{$count}", "{$count}!") });
    for (const line of ["check --fix --json", "check --json"]) {
      const { output } = await run(line);
      const { diagnostics } = JSON.parse(output.slice(output.indexOf("{\n")));
      expect(diagnostics).toMatchObject([{ rule: "outdated-translation", id: "a" }]);
    }
  });

  it("refuses --dry-run alone", async () => {
    const { run } = await workIn({ "en.json": en }, config);
    expect(await run("check --dry-run")).toMatchObject({
      status: 2,
      output: expect.stringContaining("--fix"),
    });
  });
});
