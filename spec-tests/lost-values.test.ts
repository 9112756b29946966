/** A save changes no value beside its own, and what it writes is what the app shows. */
import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { workIn } from "./support/commands.ts";

async function ran(line, files, config) {
  const project = await workIn(files, config);
  return { ...(await project.run(line)), after: await project.files(), project };
}

describe("a module's key that is set again", () => {
  const importInto = (de, more = {}, pathPattern = "{locale}.js") =>
    ran(
      "import sheet.csv",
      { "en.js": 'export default { g: { a: "A" } };', "de.js": de, "sheet.csv": "id,de\ng.a,Neu", ...more },
      { pathPattern },
    );
  const OWN = '{ g: { a: "Alt" } }';
  const JOINED = 'import more from "./de/more.js"; export default { g: { a: "Alt" }, ...more };';

  it.each([
    'const more = { a: "X" }; export default { g: { a: "Alt", ...more } };',
    'export default { g: { a: "Alt" }, ...(isShop && { g: {} }) };',
    'export default { g: { a: "Alt" }, ...load() };',
    'import en from "./en.js"; export default { g: { a: "Alt" }, ...en };',
    JOINED,
    `import more from "more"; const own = ${OWN}; export default { ...own, ...more };`,
    `const de = ${OWN}; de.g.a = "X"; export default de;`,
    'const de = { g: { a: "Alt" } }; if (isShop) de.g["a"] = "X"; export default de;',
    'const g = { a: "Alt" }; delete g.a; export default { g };',
    `const de = ${OWN}; for (const key of keys) de.g[key] = "X"; export default de;`,
    `const de = ${OWN}; Object.assign(de.g, { a: "X" }); export default de;`,
    `module.exports = ${OWN}; module.exports.g = other;`,
  ])("is not saved: %s", async (de) => {
    const { status, output, after } = await importInto(de);
    expect([status, after["de.js"]]).toEqual([1, de]);
    expect(output).toContain("may show another text");
  });

  it.each([
    'const more = { b: "X" }; export default { g: { a: "Alt", ...more } };',
    'const g = { a: "Alt" }; export default { ...load(), g, [key]: "X" };',
    `const de = ${OWN}; de.g.b = "X"; other.g = 1; export default de;`,
    `module.exports = ${OWN}; module.exports.default = module.exports;`,
  ])("is saved where the code leaves it be: %s", async (de) => {
    const { status, after } = await importInto(de);
    expect([status, after["de.js"]]).toEqual([0, de.replace("Alt", "Neu")]);
  });

  it.each([
    ['{ g: { a: "X" } }', 1],
    ['{ h: "X" }', 0],
  ])("goes by an imported file of the catalog, with %s", async (more, expected) => {
    const files = { "de/more.js": `export default ${more};` };
    const { status, after } = await importInto(JOINED, files, ["{locale}/more.js", "{locale}.js"]);
    expect([status, after["de.js"].includes("Neu")]).toEqual([expected, expected === 0]);
  });

  it("is not added either", async () => {
    const de = 'const de = {}; de.g = { a: "X" }; export default de;';
    const { status, after } = await importInto(de);
    expect([status, after["de.js"]]).toEqual([1, de]);
  });

  it("fails a conversion that would leave the assignment out", async () => {
    const files = { "en.js": 'const en = { a: "A" }; en.b = "B"; export default en;' };
    expect((await ran("convert {locale}.js {locale}.json", files)).status).toBe(1);
  });
});

it("keeps the source's texts beside a new one, in a module that spreads the source", async () => {
  const files = {
    "en.mjs": 'export default { g: { a: "A", "b-b": { c: "C", d: "D" } }, h: { e: "E" } };',
    "de.mjs": 'import en from "./en.mjs";\nexport default { ...en };',
    "sheet.csv": "id,de\ng.b-b.c,Neu\nh.e,Ganz",
  };
  const { after, project } = await ran("import sheet.csv", files, { pathPattern: "{locale}.mjs" });
  const { default: de } = await import(project.path("de.mjs"));
  expect(de).toEqual({ g: { a: "A", "b-b": { c: "Neu", d: "D" } }, h: { e: "Ganz" } });
  expect(after["de.mjs"]).not.toContain("en.h");
});

describe("a conversion", () => {
  const xliff = (source) =>
    `<xliff version="1.2"><file source-language="en"><body><trans-unit id="a"><source>${source}</source></trans-unit></body></file></xliff>`;

  it.each([
    ['<ph id="n">%s</ph>', 1],
    ['<x id="n" equiv-text="{{n}}"/>', 1],
    ['<a href="/help">Help</a>', 1],
    ['<g id="b">Hi <x id="n"/></g>', 0],
  ])("of XLIFF's %s exits with %i", async (source, expected) => {
    const files = { "en.xlf": xliff(source) };
    expect((await ran("convert {locale}.xlf {locale}.mf2", files)).status).toBe(expected);
    expect((await ran("convert {locale}.xlf copy/{locale}.xlf", files)).status).toBe(0);
    const { status, after } = await ran("convert {locale}.xlf {locale}.xlf --to icu --force", files);
    expect([status, after["en.xlf"] === files["en.xlf"]]).toEqual([expected, expected === 1]);
  });

  it("fails where it leaves out half of a translation", async () => {
    const segments =
      "<segment><source>One. </source><target>Eins. </target></segment><segment><source>Two.</source></segment>";
    const de = `<xliff version="2.0" srcLang="en"><file id="f"><unit id="a">${segments}</unit></file></xliff>`;
    const { status, output } = await ran("convert {locale}.xlf {locale}.mf2", { "de.xlf": de });
    expect([status, output]).toEqual([1, expect.stringContaining("Only some of its sentences")]);
  });

  it.each([
    ["12345678901234567890", 1],
    ["0.12345678901234567890", 1],
    ["010", 1],
    [".inf", 1],
    ["1234567890123456", 0],
    ["-1.50", 0],
    ["0x10", 0],
  ])("of the number %s exits with %i", async (number, expected) => {
    const files = { "en.yml": `a: A\nn: ${number}\n` };
    const { status, output, after } = await ran("convert {locale}.yml {locale}.json", files);
    expect([status, output.includes(`The number ${number} becomes`)]).toEqual([expected, expected === 1]);
    expect(JSON.parse(after["en.json"]).a).toBe("A");
    expect((await ran("convert {locale}.yml icu/{locale}.yml --to icu", files)).status).toBe(0);
  });

  it.each([
    ["en.json", '{ "a": { "defaultMessage": "A", "description": "Note" } }', "icu"],
    ["en.json", '{ "a": { "message": "A", "description": "Note" } }', "chrome"],
    ["en.ts", 'export default { a: { defaultMessage: "A" }, b: { defaultMessage: load() } };', "icu"],
  ])("in place leaves %s as it is, if it would lose a part of %s", async (name, text, syntax) => {
    const pathPattern = name.replace("en", "{locale}");
    const line = `convert ${pathPattern} --to i18next --force`;
    const { status, after } = await ran(line, { [name]: text }, { pathPattern, syntax });
    expect([status, after[name]]).toEqual([1, text]);
  });
});

describe.skipIf(spawnSync("ruby", ["-v"]).status !== 0)("for Ruby", () => {
  const RAILS = { pathPattern: "{locale}.yml", delimiters: ["%{", "}"], sourceLocale: "en" };
  const load = (input) =>
    JSON.parse(
      spawnSync("ruby", ["-ryaml", "-rjson", "-e", "puts YAML.load(STDIN).to_json"], { input }).stdout,
    ).de;

  it.each([
    ["de:\n  a: |\n    X", "import sheet.csv", { a: "X", b: "Neu" }],
    ["de:\n  a: >+ # note\n    X", "import sheet.csv", { a: "X", b: "Neu" }],
    ["de:\n  b: Alt\n  a: |\n    X", "import sheet.csv", { a: "X", b: "Neu" }],
    ["de:\n  a: |\n    X\n  old: Y", "prune", { a: "X\n" }],
    ["de:\n  b: Y\n  a: |\n    X", "fmt --sort", { a: "X", b: "Y" }],
    ["de:\n  b: |\n    Y\n  a: X", "fmt --sort", { a: "X", b: "Y\n" }],
  ])("a block in %j is the same after %s", async (de, line, expected) => {
    const files = { "en.yml": "en:\n  a: A\n  b: B\n", "de.yml": de, "sheet.csv": "id,de\nb,Neu" };
    expect(load((await ran(line, files, RAILS)).after["de.yml"])).toEqual(expected);
  });
});

it("takes no YAML value with a tag of its own for a message", async () => {
  const files = { "en.yml": "a: A\nb: !ruby/regexp /b+/\n", "de.yml": 'a: !binary "w6Q="\n' };
  const { after } = await ran("translate {locale}.yml --provider pseudo", files);
  expect(after["de.yml"]).toBe(files["de.yml"]);
});

it("renames the id that a descriptor repeats", async () => {
  const files = { "en.json": { a: { id: "a", defaultMessage: "A" } } };
  const { after } = await ran("rename a b.c", files, { pathPattern: "{locale}.json", syntax: "icu" });
  expect(JSON.parse(after["en.json"])).toEqual({ "b.c": { id: "b.c", defaultMessage: "A" } });
});

it("keeps a descriptor's id that is not its key, or fails", async () => {
  const files = {
    "en.js": 'export default { hi: { id: "app.hi", defaultMessage: "Hi" } };',
    "s.csv": "id,de\nhi,Tag",
  };
  const config = { pathPattern: "{locale}.js", syntax: "icu" };
  expect((await ran("import s.csv", files, config)).after["de.js"]).toMatch(
    /id: "app.hi",\s*defaultMessage: "Tag"/,
  );
  expect((await ran("convert {locale}.json", files, config)).status).toBe(1);
  expect((await ran("convert mf2/{locale}.js --to mf2", files, config)).status).toBe(0);
});

it.each([
  ['export const menu = { a: "A", b: "B" }; export const footer = { c: "C" };', 1, "several objects"],
  ['export const en = { a: "A", b: "B" }; export const meta = { c: "C" };', 1, "and not meta"],
  ['export const errors = { c: "C" }; export default { a: "A" };', 1, "and not errors"],
  ['export const errors = { c: "C" }; export default { a: "A", errors };', 0, "2 messages"],
])("converts no module in part without failing: %s", async (text, expected, said) => {
  const { status, output } = await ran("convert {locale}.js {locale}.json", { "en.js": text });
  expect([status, output]).toEqual([expected, expect.stringContaining(said)]);
});

it("sends no machine the words that Chrome's placeholders keep from translators", async () => {
  const entryOf = (content) => ({ message: "Try $P$", placeholders: { p: { content } } });
  const files = { "en.json": { brand: entryOf("Atlas"), bold: entryOf("<b>$1</b>") } };
  const { after } = await ran(
    "translate {locale}.json --syntax chrome --provider pseudo --locales de",
    files,
  );
  expect(Object.keys(JSON.parse(after["de.json"]))).toEqual(["bold"]);
});

it("cuts no sentence in two, where an edit crosses XLIFF's segments", async () => {
  const segments = ["Eine Katze. ", "Zwei Hunde. ", "Ende."].map(
    (target) => `<segment><source>Text. </source><target>${target}</target></segment>`,
  );
  const files = {
    "de.xlf": `<xliff version="2.0" srcLang="en"><file id="f"><unit id="a">${segments.join("")}</unit></file></xliff>`,
    "sheet.csv": "id,de\na,Ein Kater. Drei Freunde. Ende.",
  };
  const { after } = await ran("import sheet.csv", files, { pathPattern: "{locale}.xlf" });
  const targets = Array.from(after["de.xlf"].matchAll(/<target>(.*?)<\/target>/g), ([, text]) => text);
  expect(targets).toEqual(["Ein Kater. Drei Freunde. ", "", "Ende."]);
});

describe("what only translators and their tools read", () => {
  const xliff = (unit) =>
    `<xliff version="1.2"><file source-language="en" original="a" datatype="plaintext"><body>\n${unit}</body></file></xliff>`;

  it.each([
    ["mf2", "@do-not-translate\na = Atlas\n", "a: Its mark as not to be translated is not carried over."],
    ["mf2", "@max-length 9\n---\na = Atlas\n", "a: Its maximum length is not carried over."],
    [
      "xlf",
      xliff('<trans-unit id="a" translate="no"><source>Atlas</source></trans-unit>'),
      "a: Its mark as not",
    ],
    [
      "xlf",
      xliff(
        '<trans-unit id="a"><source>Atlas</source><alt-trans><target>Map</target></alt-trans></trans-unit>',
      ),
      "on line 2 is not carried over",
    ],
    ["arb", '{ "a": "Atlas",\n"@a": { "x-screen": "Home" } }', "on line 2 is not carried over"],
  ])("is named where a conversion from %s leaves it behind", async (extension, text, line) => {
    const { status, output } = await ran(
      "convert out/{locale}.json --to mf2",
      { [`en.${extension}`]: text },
      { pathPattern: `{locale}.${extension}` },
    );
    expect(output).toContain("Left behind");
    expect([status, output]).toEqual([0, expect.stringContaining(line)]);
  });

  it("is not named where it is carried over", async () => {
    const files = { "en.mf2": "@do-not-translate\n@max-length 9\na = Atlas\n" };
    const { output } = await ran("convert out/{locale}.mf2", files, { pathPattern: "{locale}.mf2" });
    expect(output).not.toContain("Left behind");
  });
});
