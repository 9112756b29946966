import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { text } from "mf2kit";
import { icu } from "mf2kit/syntax";
import ts from "typescript";
import { expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { checkFiles } from "../../../spec-tests/support/check.ts";
import { soup } from "../../../spec-tests/support/helpers.ts";

const openModule = (source, extension = "ts") =>
  open({ [`en.${extension}`]: source }, `{locale}.${extension}`);
const english = ({ catalog }) =>
  Object.fromEntries(Object.entries(outline(catalog)).map(([id, { en }]) => [id, en]));

async function saveAll(project) {
  const errors = [];
  await project.save({ onError: ({ message }) => errors.push(message) });
  return errors;
}

it.each([
  'export default { a: "x" }',
  "module.exports = { 'a': 'x' };",
  "export = { a: `x` }",
  'const en: T = { a: "x" } as const; export default en',
  'const en = <const>{ ["a"]: "x" }; export { en as default }; export const more = { b: "1", c: "2" }',
  'export default defineMessages({ a: ("x" as string) } satisfies T)',
  'export const meta = { n: 1, m: 2 }, en = Object.freeze({ a: "" + "x" })',
  `export default { a: "x", b: f("${">(".repeat(20)}") }`,
  'exports.en = { a: "x" }; throw new Error("never run")',
  'export default defineMessages({ a: { id: "a", defaultMessage: "x" }, b: { id: "b", defaultMessage: f() } })',
  'export default defineI18nLocale(() => { return { a: "x" } })',
  'export default defineI18nLocale(async (locale) => ({ a: "x" }))',
  'export default async function () { const all = { a: "x" }; return await Promise.resolve(all) }',
  'import lib from "lib"; const own = { a: "x" }; export default { ...lib, ...own }',
])("finds the messages of %s", async (source) => {
  expect(english(await openModule(source))).toEqual({ a: "x" });
});

it.each([
  ["export default { a: 'x' ", "malformed-file", 25],
  ["const en = { a: 'x' }", "malformed-file", 1],
  ["let a = b, b = a; export default a", "malformed-file", 19],
  ["export default () => { if (a) return b; return { a: 'x' } }", "malformed-file", 1],
  ["export default merge(en, { a: 'x' })", "malformed-file", 1],
  [`export default ${"{a:".repeat(101)}''${"}".repeat(101)}`, "limit-exceeded", 316],
  [`export default { a: ${"[".repeat(50_000)} }`, "limit-exceeded", 1],
  [`export default { a: ${"<T>(".repeat(50)}1${")".repeat(50)} }`, "limit-exceeded", 55],
])("refuses module %#, and never overwrites it", async (source, rule, column) => {
  const project = await openModule(source);
  expect(project.catalog.diagnostics).toMatchObject([{ rule, column }]);
  project.set("new", "en", "x");
  expect([(await saveAll(project)).length, project.text("en.ts")]).toEqual([1, source]);
});

it("begins a locale with the function that the source has", async () => {
  const project = await openModule('export default defineI18nLocale(() => {\n  return { a: "x" };\n});\n');
  project.set("a", "de", "y");
  await project.save();
  expect(project.text("de.ts").replace(/\s+/g, " ")).toMatch(
    /^export default defineI18nLocale\(\(\) => \(\{ a: "y",? \}\)\); $/,
  );
});

it("reads and edits an object that a variable holds, in its first place", async () => {
  const source = (members) => `const shop = { ${members} };\nexport default { shop, again: shop };`;
  const project = await openModule(source('a: "x"'));
  expect(english(project)).toEqual({ "shop.a": "x" });
  project.set("shop.a", "en", "y");
  project.set("shop.b", "en", "z");
  await project.save();
  expect(project.text("en.ts")).toBe(source('a: "y", b: "z"'));
});

const MIXED = `import menu from "./menu";
const base = { fromBase: "b" };
export default {
  a: "A",
  ...base,
  fn: (n) => \`\${n}\`,
  method() {},
  [key]: "k",
  menu,
  only: { jsx: <b /> },
  list: ["x", ...more],
  __proto__: "p",
  z: "Z",
};
`;

it("reports each value that is no literal", async () => {
  const project = await checkFiles({ "en.js": MIXED }, "{locale}.js");
  expect(english(project)).toEqual({ a: "A", z: "Z" });
  const marked = [
    "...base",
    "(n) => `${n}`",
    "method() {}",
    '[key]: "k"',
    "menu",
    "<b />",
    '["x", ...more]',
    '__proto__: "p"',
  ];
  expect(project.found).toEqual(marked.map((mark) => `unread-value ${mark}`));
});

it.each(["fn", "method", "menu.open", "only", "only.jsx", "list.0", "fromBase"])(
  "lets no message %s hide one",
  async (id) => {
    const project = await openModule(MIXED, "js");
    project.set(id, "en", "x");
    expect([(await saveAll(project)).length, project.text("en.js")]).toEqual([1, MIXED]);
  },
);

it("adds above a spread, and keeps what is unread when all messages go", async () => {
  const project = await openModule(MIXED, "js");
  project.set("new", "en", "N");
  await project.save();
  expect(project.text("en.js")).toBe(MIXED.replace("  ...base", '  new: "N",\n  ...base'));
  project.catalog.bundles.length = 0;
  await project.save();
  expect(project.text("en.js")).toBe(MIXED.replace(/ {2}[az]: "[AZ]",\n/g, ""));
});

it("does not replace a descriptor's description that is no literal", async () => {
  const source = 'export default { a: { defaultMessage: "x", description: note } }';
  const project = await openModule(source);
  project.catalog.bundles[0].description = "New";
  expect([(await saveAll(project)).length, project.text("en.ts")]).toEqual([1, source]);
});

it("adds a translation below the spread of its source", async () => {
  const de = (more) => `import en from "./en.js";\nexport default { ...en, ${more}b: "Be" };`;
  const project = await open(
    { "en.js": 'export default { a: "A", b: "B" }', "de.js": de("") },
    "{locale}.js",
  );
  project.set("a", "de", "Ah");
  await project.save();
  expect(project.text("de.js")).toBe(de('a: "Ah", '));
});

it("keeps quotes, comments, commas and indentation", async () => {
  const source =
    "export default {\r\n\t// c\r\n\ta: 'x', // d\r\n\tb: `y`,\r\n\tc: { d: 'z' } as const\r\n}\r\n";
  const project = await openModule(source);
  project.set("a", "en", `It's "so"`);
  project.set("b", "en", "1\n2");
  project.set("e.f-g", "en", "New");
  await project.save();
  expect(project.text("en.ts")).toBe(
    "export default {\r\n\t// c\r\n\ta: 'It\\'s \"so\"', // d\r\n\tb: `1\r\n2`,\r\n\tc: { d: 'z' } as const,\r\n\te: {\r\n\t\t'f-g': 'New'\r\n\t}\r\n}\r\n",
  );
});

it("points into a string through escapes and joints", async () => {
  const de = "export default { a: '\\u{1F600}\\x41\\\n' +\n  `\\` {nom}` }";
  const { found } = await checkFiles(
    { "en.js": "export default { a: '{name}' }", "de.js": de },
    "{locale}.js",
    { syntax: icu },
  );
  expect(found).toEqual([expect.stringMatching(/^unknown-variable (\{nom\}|nom)$/)]);
});

it("keeps any text and any key as text, as Node reads them", async () => {
  const texts = soup([..."\"'`\\$\n\r\u2028\0n", "${a}", "</script>", "<!--", "😀"]);
  const keys = fc.oneof(
    fc.constantFrom("__proto__", "constructor", "01", "class"),
    texts.map((key) => `k${key}`),
  );
  await fc.assert(
    fc.asyncProperty(texts, keys, async (value, key) => {
      const source = "module.exports = { a: 'x', b: \"x\", c: `x` }";
      const project = await open({ "en.cjs": source }, "{locale}.cjs", {
        variableReferencePattern: ["[[", "]]"],
      });
      for (const id of ["a", "b", "c", key]) project.set(id, "en", "x");
      for (const { messages } of project.catalog.bundles)
        messages[0].variants[0].pattern = [text(`.${value}`)];
      await project.save();
      const module = {};
      runInNewContext(project.text("en.cjs"), { module });
      expect(Object.entries(module.exports)).toEqual(["a", "b", "c", key].map((id) => [id, `.${value}`]));
      expect(project.text("en.cjs")).not.toMatch(/<\/script|<!--|\u2028/);
    }),
  );
});

const FORMS = [
  ["export default {\n  a: 'A',\n  b: 'B',\n} as const\n", "export default {\n  a: 'Á',\n} as const\n"],
  ['export const en = { a: "A", b: "B" };', 'export const ptBR = {\n  a: "Á"\n};\n'],
  ['export const content = { a: "A" };', 'export const content = {\n  a: "Á"\n};\n'],
  [
    'type T = { a: string; b: string };\nconst messagesEn: T = { "a": "A", "b": "B" };\nexport default messagesEn;',
    'const messagesPtBR = {\n  "a": "Á"\n};\n\nexport default messagesPtBR;\n',
  ],
  [
    'import { define, other } from "./define";\nexport default define({ a: "A", b: other });',
    'import { define } from "./define";\n\nexport default define({\n  a: "Á"\n});\n',
  ],
];

it("gives a new locale the source's form, which tsc accepts", async () => {
  const files = new Map([["/define.ts", "export const define = <T>(value: T) => value, other = 1;"]]);
  for (const [index, [source, expected]] of FORMS.entries()) {
    const project = await openModule(source);
    project.set("a", "pt-BR", "Á");
    await project.save();
    expect(project.text("pt-BR.ts")).toBe(expected);
    files.set(`/${index}.ts`, expected);
  }
  const options = { strict: true, noUnusedLocals: true, noLib: true, types: [] };
  const program = ts.createProgram([...files.keys()], options, {
    ...ts.createCompilerHost(options),
    fileExists: (name) => files.has(name),
    getSourceFile: (name, version) => ts.createSourceFile(name, files.get(name), version),
  });
  const diagnostics = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()];
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
});

it.each([
  ["cjs", 'module.exports = {\n  a: "A",\n};\n'],
  ["mjs", 'export default {\n  a: "A",\n};\n'],
])("converts TypeScript to .%s", async (extension, expected) => {
  const project = await openModule('export default { a: "A" } satisfies T');
  await project.save({ pathPattern: `{locale}.${extension}` });
  expect(project.text(`en.${extension}`)).toBe(expected);
});
