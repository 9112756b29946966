import { checkCatalog } from "mf2kit/catalog";
import { icu } from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { open, outline } from "../../../spec-tests/support/catalogs.ts";
import { project } from "../../../spec-tests/support/exchange.ts";
import { hasRuby, RAILS, showInRails } from "../../../spec-tests/support/rails.ts";

const fileOf = (m) => `en:\n  m: ${JSON.stringify(m)}\n`;
const openRails = (text) => open({ "en.yml": text }, "{locale}.yml", RAILS);

describe.skipIf(!hasRuby)("as Ruby's i18n judges", () => {
  it.each([
    ["%{n}%% done", { n: 5 }],
    ["%%%{n} bitti", { n: 5 }],
    ["%{n}% of %%{n}", { n: 5 }],
    ["%<n>.2f kg, %<n>d in all, %<n>05d", { n: 7.256 }],
    ["100%% %d.%m. %%{n}"],
    ["%<n>sさん", { n: "A" }],
    ["100%<br>free"],
  ])("shows %s", async (m, args) => {
    const { show, catalog } = await openRails(fileOf(m));
    expect([show("m", "en", args)]).toEqual(showInRails(fileOf(m), "en", [["m", args]]));
    expect(checkCatalog(catalog)).toEqual([]);
  });

  it.each(["%{ n }", "%{n, number}", "%{größe}", "%{n", "%{n} of 50%<br>Hallo"])(
    "finds that %s does not show its argument",
    async (m) => {
      const [shown] = showInRails(fileOf(m), "en", [["m", { n: 5, größe: 5 }]]);
      expect(JSON.stringify(shown)).not.toContain("5");
      expect(checkCatalog((await openRails(fileOf(m))).catalog).map(({ rule }) => rule)).toEqual([
        "syntax-error",
      ]);
    },
  );

  it("imports a percent sign before a count, and text that YAML would take for something else", async () => {
    const en =
      "en:\n  done:\n    one: '%{count}% done'\n    other: '%{count}% done'\n  half: one and a half\n";
    const app = await project(
      { "en.yml": en, "tr.yml": "tr:\n" },
      ["{locale}.yml"],
      ["--delimiters=%{", "--delimiters=}"],
    );
    await app.export();
    await app.rearrange(([header, ...rows]) => [
      header,
      ...rows.map((row) => row.with(header.indexOf("tr"), row[0] === "half" ? "1,5" : "%{$count} bitti")),
    ]);
    expect((await app.import()).status).toBe(0);
    expect(showInRails(await app.read("tr.yml"), "tr", [["done", { count: 5 }], ["half"]])).toEqual([
      "%5 bitti",
      "1,5",
    ]);
  });

  it("converts to files that Rails can look up, and reports what it cannot show", async () => {
    const en = { "menu.open": "Open {name}", price: "{n, number, percent}", file: "A {format} file" };
    const { save, text } = await open({ "en.json": JSON.stringify(en) }, "{locale}.json", { syntax: icu });
    const errors = [];
    await save({ pathPattern: "{locale}.yml", ...RAILS, onError: ({ message }) => errors.push(message) });
    const calls = [
      ["menu.open", { name: "A" }],
      ["price", { n: 1 }],
      ["file", { format_: "PDF" }],
    ];
    expect(showInRails(text("en.yml"), "en", calls)).toEqual(["Open A", "1", "A PDF file"]);
    expect(errors).toEqual([
      expect.stringContaining(":percent"),
      expect.stringContaining('renamed to "format_"'),
    ]);
  });

  it("keeps a format in a language with other digits", async () => {
    const { catalog, save, text } = await openRails(fileOf("%<n>.1f kg"));
    const [{ messages }] = catalog.bundles;
    messages.push({ ...messages[0], locale: "fa" });
    catalog.locales.push("fa");
    await save();
    expect(showInRails(text("fa.yml"), "fa", [["m", { n: 2 }]])).toEqual(["2.0 kg"]);
  });

  it("reports half an emoji, for which Ruby would refuse the file", async () => {
    const { set, save, text } = await openRails(fileOf("Hi"));
    set("m", "en", "Hi \ud83d");
    await expect(save()).rejects.toThrow("Rails cannot express the text");
    await save({ onError() {} });
    expect(showInRails(text("en.yml"), "en", [["m"]])).toEqual(["Hi \ufffd"]);
  });

  it("respells a message that comes from another library with these delimiters", async () => {
    const { save, text, show } = await open({ "en.json": '{ "m": "%%{n} bitti" }' }, "{locale}.json", RAILS);
    await save({ pathPattern: "{locale}.yml" });
    expect([show("m", "en", { n: 5 }), ...showInRails(text("en.yml"), "en", [["m", { n: 5 }]])]).toEqual([
      "%5 bitti",
      "%5 bitti",
    ]);
  });

  it("offers no symbol for translation, and keeps it one in a copy", async () => {
    const en = "en:\n  order:\n  - :day\n  - :month\n  blank: Empty\n  required: :blank\n  smile: ':blank'\n";
    const { catalog, save, text } = await openRails(en);
    expect(Object.keys(outline(catalog))).toEqual(["blank", "smile"]);
    await save({ pathPattern: "copy/{locale}.yaml", syntax: icu });
    expect(showInRails(text("copy/en.yaml"), "en", [["order"], ["required"], ["smile"]])).toEqual([
      ["day", "month"],
      "Empty",
      ":blank",
    ]);
  });
});

it.each([
  ["year", ":day"],
  [":year", ":day"],
])("finds no gap and nothing stale between %s and %s", async (en, de) => {
  const files = {
    "en.yml": `en:\n  a: A\n  order:\n  - ${en}\n`,
    "de.yml": `de:\n  a: B\n  order:\n  - ${de}\n`,
  };
  expect(checkCatalog((await open(files, "{locale}.yml", RAILS)).catalog)).toEqual([]);
});
