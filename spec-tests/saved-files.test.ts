/** What the commands save in files that other tools made. */
import { mkdir, symlink } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { workIn } from "./support/commands.ts";

async function imported(files, config, sheet) {
  const project = await workIn({ ...files, "sheet.csv": sheet }, config);
  return { ...(await project.run("import sheet.csv")), after: await project.files() };
}

describe("the root key of a file of Rails", () => {
  const RAILS = { pathPattern: "{locale}.yml", delimiters: ["%{", "}"], sourceLocale: "en" };
  const SOURCE = { "en.yml": "en:\n  a: A\n  b: B\n" };

  it.each([
    ["de-DE", "de:\n  a: X\n"],
    ["pt", "pt-BR:\n  a: X\n"],
    ["de", "shared: &shared\n  a: X\nde:\n  <<: *shared\n"],
  ])("is found in %s.yml: %j", async (locale, text) => {
    const name = `${locale}.yml`;
    const { status, after } = await imported({ ...SOURCE, [name]: text }, RAILS, `id,${locale}\nb,Neu`);
    expect([status, after[name].replace("  b: Neu\n", "")]).toEqual([0, text]);
    expect(after[name]).toContain("  b: Neu\n");
  });

  it("is the new locale's in a new file, where the source merges its messages in", async () => {
    const files = { "en.yml": "shared: &shared\n  a: A\nen:\n  <<: *shared\n" };
    expect((await imported(files, RAILS, "id,de\na,Neu")).after["de.yml"]).toBe("de:\n  a: Neu\n");
  });

  it.each([
    ["fr", "en:\n  a: X\n", "a file of its own"],
    ["de", "de:\n  a: X\nde-AT:\n  a: Y\n", "a file of its own"],
    ["no", "nb:\n  a: X\n", '"no": "nb" to localeNames'],
  ])("gets no message beside it in %s.yml: %j", async (locale, text, advice) => {
    const name = `${locale}.yml`;
    const { status, output, after } = await imported(
      { ...SOURCE, [name]: text },
      RAILS,
      `id,${locale}\nb,Neu`,
    );
    expect([status, after[name]]).toEqual([1, text]);
    expect(output).toContain(advice);
  });
});

it("gives a new XLIFF file the namespaces of the elements that it copies", async () => {
  const code = '<x:ph id="1" o:kind="name">%s</x:ph>';
  const source = `<x:xliff version="1.2" xmlns:x="urn:oasis:names:tc:xliff:document:1.2" xmlns:o="urn:own">
    <x:file source-language="en"><x:body>
      <x:trans-unit id="a"><x:source>Hi ${code}</x:source></x:trans-unit>
    </x:body></x:file></x:xliff>`;
  const { after } = await imported(
    { "en.xlf": source },
    { pathPattern: "{locale}.xlf" },
    "id,de\na,Tag {$_1}",
  );
  expect(after["de.xlf"]).toMatch(/<x:xliff [^>]*xmlns:x="urn:oasis[^>]*xmlns:o="urn:own"/);
  expect(after["de.xlf"]).toContain(`<x:target>Tag ${code}</x:target>`);
});

it("saves another attribute of a Fluent message only with its label", async () => {
  const files = { "en.ftl": "open =\n    .label = Open\n    .tooltip = Opens it\n" };
  const config = { pathPattern: "{locale}.ftl" };
  const alone = await imported(files, config, "id,de\nopen.tooltip,Tipp");
  expect([alone.status, alone.after["de.ftl"]]).toEqual([1, undefined]);
  expect((await imported(files, config, "id,de\nopen.label,Auf")).status).toBe(0);
});

it("fails a conversion that leaves out a module's unread values", async () => {
  const project = await workIn({ "en.ts": 'export default { a: "A", b: "B" + brand };' });
  expect((await project.run("convert {locale}.ts json/{locale}.json")).status).toBe(1);
  expect((await project.run("convert {locale}.ts ts/{locale}.ts")).status).toBe(0);
  expect((await project.files())["ts/en.ts"]).toContain('"B" + brand');
});

it.each(["prune", "rename s.a a"])("leaves the heading of a .mf2 group in its place: %s", async (line) => {
  const head = "x = X\n\n[s]\n# --- Shop ---\n";
  const source = line === "prune" ? `${head}b = B\n` : `${head}a = A\nb = B\n`;
  const files = { "en.mf2": source, "de.mf2": `${head}# Note\na = A\nb = B\n` };
  const project = await workIn(files, { pathPattern: "{locale}.mf2" });
  expect((await project.run(line)).status).toBe(0);
  const [top, section] = (await project.files())["de.mf2"].split("[s]\n");
  expect(section).toBe("# --- Shop ---\nb = B\n");
  expect(top).not.toContain("Shop");
});

it.each([
  '<xliff version="1.2"><file source-language="en"><body><trans-unit id="a"><source>Try <mrk mtype="protected">Atlas</mrk></source></trans-unit><trans-unit id="b"><source>Go</source></trans-unit></body></file></xliff>',
  '<xliff version="2.0" srcLang="en"><file id="f"><unit id="a"><segment><source>Try <mrk id="m" translate="no">Atlas</mrk></source></segment></unit><unit id="b"><segment><source>Go</source></segment></unit></file></xliff>',
])("sends no protected text of XLIFF to a machine: %#", async (source) => {
  const project = await workIn({ "en.xlf": source }, { pathPattern: "{locale}.xlf" });
  const { output } = await project.run("translate --provider pseudo --locales en-XA");
  expect(output).toMatch(/Left to a person.*\n +en-XA a\n/);
  expect((await project.files())["en-XA.xlf"].match(/<target/g)).toHaveLength(1);
});

it("does not convert a file that was read through a link at the destination", async () => {
  const project = await workIn({ "en.json": { a: "A {x}" }, "de.json": { a: "B {x}" } });
  await mkdir("out");
  await symlink("../en.json", "out/en.json");
  const result = await project.run("convert {locale}.json out/{locale}.json --from icu --to mf2 --force");
  expect(result).toMatchObject({ status: 1, output: expect.stringContaining("the same file as en.json") });
  expect((await project.files())["en.json"]).toBe('{"a":"A {x}"}');
});

it("makes no folder for Chinese that Chrome would not look for", async () => {
  const files = { "_locales/en/messages.json": { a: { message: "A" } } };
  const config = { pathPattern: "_locales/{locale}/messages.json", syntax: "chrome" };
  const { status, output } = await imported(files, config, "id,zh-Hant-TW\na,甲");
  expect([status, output]).toEqual([1, expect.stringContaining('"zh_TW": "zh-Hant-TW" to localeNames')]);
});
