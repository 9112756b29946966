/** Saving to another place, syntax or layout than the catalog was read from. */
import * as disk from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { i18next, icu, inlang, mf2 } from "mf2kit/syntax";
import { expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { readCatalog } from "../read.ts";
import { writeCatalog } from "../write.ts";

it("knows its own files by another spelling, and keeps what others wrote there", async () => {
  const folder = await disk.mkdtemp(join(tmpdir(), "mf2kit-"));
  const file = join(folder, "en.json");
  await disk.writeFile(file, '{"a":"x"}');
  const catalog = await readCatalog({ pathPattern: `${folder}/{locale}.json` });
  await disk.writeFile(file, '{"a":"theirs","b":"new"}');
  await writeCatalog(catalog, { pathPattern: `./${relative(".", folder)}/{locale}.json`, fs: { ...disk } });
  expect(await disk.readFile(file, "utf8")).toBe('{"a":"theirs","b":"new"}');
  await disk.rm(folder, { recursive: true });
});

it("removes nothing that it could not read, or never had", async () => {
  const files = { "in/en/a.json": '{"k":"new"}', "in/en/b.json": "{oops" };
  const out = { "en.json": '{"a":{"k":"old"},"b":{"k":"kept"}}', "out/en/other.json": '{"k":"kept"}' };
  const project = await open({ ...files, ...out }, "in/{locale}/{namespace}.json");
  await project.save({ pathPattern: "{locale}.json" });
  expect(project.text("en.json")).toBe('{"a":{"k":"new"},"b":{"k":"kept"}}');

  const whole = await open({ "in/en/a.json": '{"k":"new"}', ...out }, "in/{locale}/{namespace}.json");
  await whole.save({ pathPattern: "out/{locale}/{namespace}.json" });
  expect(whole.text("out/en/other.json")).toBe('{"k":"kept"}');
});

it.each([
  [
    "pt_BR.yml",
    icu,
    mf2,
    "pt_BR:\n  # c\n  a: Oi {x} # d\n  n: .inf\n",
    "pt_BR:\n  # c\n  a: Oi {$x} # d\n  n: .inf\n",
  ],
  ["en.mf2", mf2, icu, "@param $x - A name\na = Hi {$x}\n", "@param $x - A name\na = Hi {x}\n"],
  [
    "en.json",
    i18next,
    mf2,
    '{"a": "{ {{x}}", "n": 1.10, "e": {}}',
    '{"a": "\\\\{ {$x}", "n": 1.10, "e": {}}',
  ],
  [
    "en.json",
    i18next,
    icu,
    '{"a_one": "1", "a_other": "n", "b": "" /* c */}',
    '{"a": "{count, plural, one {1} other {n}}", "b": "" /* c */}',
  ],
])(
  "converts %s and keeps the rest of it, as a copy and in place",
  async (name, from, syntax, before, after) => {
    const pathPattern = name.replace(/^\w+/, "{locale}");
    const project = await open({ [name]: before }, pathPattern, { syntax: from });
    await project.save({ syntax, pathPattern: `out/${pathPattern}` });
    await project.save({ syntax });
    expect([project.text(`out/${name}`), project.text(name)]).toEqual([after, after]);
  },
);

it("writes a file anew where its aliases cannot be converted", async () => {
  const project = await open({ "en.yml": "a: &x\n  k: Hi {n}\nb: *x\n" }, "{locale}.yml", { syntax: inlang });
  await project.save({ syntax: mf2, pathPattern: "out/{locale}.yml" });
  const copy = await readCatalog({ pathPattern: "out/{locale}.yml", fs: project.fs });
  expect(outline(copy)).toEqual({ "a.k": { en: "Hi {$n}" }, "b.k": { en: "Hi {$n}" } });
});

it("joins a key that another joined key stands in the way of", async () => {
  const project = await open(
    { "en.json": '{"a.b": {"a": "1"}, "c": {"a": "2"}, "a": "3"}' },
    "{locale}.json",
  );
  project.set("a.b", "en", "4");
  await project.save({ pathPattern: "{locale}.yml" });
  expect(outline(await readCatalog({ pathPattern: "{locale}.yml", fs: project.fs }))).toEqual(
    outline(project.catalog),
  );
});

it("is not stopped by a position, which MF2 spells as a name that reads the same argument", async () => {
  const project = await open({ "en.json": '{"a": "Hi {0}"}' }, "{locale}.json", { syntax: icu });
  await project.save({ syntax: mf2 });
  expect(project.text("en.json")).toBe('{"a": "Hi {$_0}"}');
});
