/** Several path patterns in one call. */
import { spawn } from "node:child_process";
import { expect, it, vi } from "vitest";
import { app, binary, mf2kit, read, typeCheck, write } from "../support/app.ts";

write("pages/about/en.json", '{"title": "About"}');
write("pages/about/de.json", '{"title": "Über"}');
write("home/en.yml", "title: Home\n");
write("shared/base.json", '{"ok": "OK"}');
write("shared/de.json", '{"ok": "Gut"}');
const HOME = '{"path":"home/{locale}.yml","namespace":"home"}';
const PATTERNS = ["pages/{namespace}/{locale}.json", HOME, "shared/{locale}.json", "en=shared/base.json"];

it("checks them as one catalog", () => {
  const { status, stdout, stderr } = mf2kit(["check", ...PATTERNS, "typo/{locale}.json", "--json"]);
  const { diagnostics, coverage } = JSON.parse(stdout);
  expect([status, stderr]).toEqual([0, "note: No file is read for typo/{locale}.json.\n"]);
  expect(diagnostics).toMatchObject([{ rule: "missing-translation", id: "home.title", file: "home/de.yml" }]);
  expect(coverage[1]).toEqual({ locale: "de", translated: 2, total: 3 });
});

it("formats a message from any of them", () => {
  const flags = PATTERNS.flatMap((pattern) => ["--catalog", pattern]);
  expect(mf2kit(["format", "home.title", ...flags]).stdout).toBe("Home\n");
});

it("converts from a list, and to one", () => {
  expect(mf2kit(["convert", ...PATTERNS, "one/{locale}.json"]).status).toBe(0);
  expect(JSON.parse(read("one/de.json"))).toEqual({ about: { title: "Über" }, ok: "Gut" });
  const outs = ["--out", "two/{namespace}/{locale}.yml", "--out", "two/{locale}.yml"];
  expect(mf2kit(["convert", "one/{locale}.json", ...outs]).status).toBe(0);
  expect([read("two/about/de.yml"), read("two/de.yml")]).toEqual(["title: Über\n", "ok: Gut\n"]);
});

it("watches all of them", async () => {
  const child = spawn(binary, ["compile", ...PATTERNS, "--out", "watched", "--watch"], { cwd: app });
  try {
    await vi.waitFor(() => expect(read("watched/index.js")).toContain("Home"), 30_000);
    write("shared/base.json", '{"ok": "Fine"}');
    await vi.waitFor(() => expect(read("watched/index.js")).toContain("Fine"), 30_000);
  } finally {
    child.kill();
  }
});

it.each([
  [["convert", "one/{locale}.json"], "missing required argument 'outPattern'"],
  [["check", '{"path": shared}'], "is no valid JSON"],
  [["check", "res/values-{locale}/strings.xml"], "Android"],
  [["convert", "shared/{locale}.json", "Localizable.xcstrings"], "Apple"],
])("refuses %j", (args, words) => {
  expect(mf2kit(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

it("types a list", () => {
  typeCheck(
    "list.ts",
    `import { type PathPatternEntry, type ReadCatalogOptions, readCatalog, writeCatalog } from "mf2kit/catalog";
    const pathPattern: PathPatternEntry[] = ["{locale}.json", { path: "base.json", locale: "en" }];
    const options: ReadCatalogOptions = { pathPattern };
    await writeCatalog(await readCatalog(options), { pathPattern });
    // @ts-expect-error
    await readCatalog({ pathPattern: [{ locale: "en" }] });`,
  );
});

it("says which syntax it chose, and which one the files do not name", () => {
  write("icu/en.json", '{"hi": "Hi {name}"}');
  const convert = (...args) => mf2kit(["convert", ...args]).stdout;
  expect([
    convert("icu/{locale}.json", "po/{locale}.po", "--from", "icu"),
    convert("po/{locale}.po", "back/{locale}.json"),
    convert("po/{locale}.po", "other/{locale}.po", "--to", "icu"),
  ]).toEqual([
    expect.stringContaining("The syntax of po/{locale}.po is printf."),
    expect.stringContaining("The syntax of back/{locale}.json is mf2."),
    expect.stringContaining("Read other/{locale}.po with --syntax icu."),
  ]);
  expect(JSON.parse(read("back/en.json"))).toEqual({ hi: "Hi {$name}" });
});
