import { readFile, symlink } from "node:fs/promises";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { problemsIn, project } from "../../../../spec-tests/support/exchange.ts";
import { readWorkbook } from "./sheet/read.ts";

const en = {
  hello: "Hello {name}",
  terms: "Read the <a>terms</a>",
  files: "{n, plural, one {# file} other {# files}}",
  bye: "Bye",
};
const de = {
  hello: "Hallo {name}",
  terms: "Lies die <a>Regeln</a>",
  files: "{n,plural,one{# Datei}other{# Dateien}}",
};

/** Row 2 is `hello`, 3 `terms`, 4 and 5 `files`, and 6 `bye`. Column D is English, and E German. */
async function exported(...args) {
  const shop = await project({ "en.json": en, "de.json": de });
  await shop.export("sheet.csv", ...args);
  return shop;
}

const NO_CHANGES = { status: 0, out: "No changes.\n", notes: "" };
const saying = (text) => expect.stringContaining(text);

describe("export", () => {
  it("has a row for each form that some locale needs, with a sample", async () => {
    const rows = await (await exported("--locales", "de,pl")).rows();
    expect(Object.keys(rows[0])).toEqual([
      "id",
      "variant",
      "description",
      "en",
      "de",
      "pl",
      "notes",
      "stamp",
    ]);
    expect(rows.map(({ id, variant, en, de }) => [id, variant, en, de])).toEqual([
      ["hello", "", "Hello {$name}", "Hallo {$name}"],
      ["terms", "", "Read the {#a}terms{/a}", "Lies die {#a}Regeln{/a}"],
      ["files", "one (1)", "{$n} file", "{$n} Datei"],
      ["files", "few (2)", "{$n} files", ""],
      ["files", "many (5)", "{$n} files", ""],
      ["files", "other (de: 2; pl: 1.5)", "{$n} files", "{$n} Dateien"],
      ["bye", "", "Bye", ""],
    ]);
  });

  it("tells a locale whose form follows another source text", async () => {
    const shop = await project({ "en.json": { a: "{n, plural, one {One file} other {# files}}" } });
    await shop.export("sheet.csv", "--locales", "de,ru");
    expect((await shop.rows())[0]).toMatchObject({
      en: "One file",
      notes: "ru: Here the source is: {$n} files",
    });
  });

  it("takes with --missing what is untranslated, outdated, broken or lacks a form", async () => {
    const pl = { hello: "Cześć {name}", terms: "<a>Zasady</a>", files: en.files, broken: "{oops" };
    const shop = await project({ "en.json": { ...en, broken: "Fine" }, "pl.json": pl });
    await shop.lock();
    await shop.write({ "en.json": { ...en, broken: "Fine", hello: "Hi {name}" } });
    await shop.export("sheet.csv", "--missing");
    const rows = await shop.rows();
    expect([...new Set(rows.map(({ id }) => id))]).toEqual(["hello", "files", "bye", "broken"]);
    expect(rows[0].notes).toContain("pl: The source has changed");
    expect(rows[1].notes).toContain('also needs "few" and "many"');
    expect(rows.at(-1).notes).toContain("It is: {oops");
  });

  it("takes with --missing a translation in which check finds an error", async () => {
    const shop = await project({ "en.json": en, "de.json": { ...de, hello: "Hallo {Name}", bye: "Tschüs" } });
    await shop.export("sheet.csv", "--missing");
    expect((await shop.rows()).map(({ id }) => id)).toEqual(["hello"]);
  });

  it("says that --missing cannot tell what is outdated where --lock names no file", async () => {
    const shop = await project({ "en.json": en, "de.json": de });
    expect((await shop.export("sheet.csv", "--missing")).notes).toContain("There is no lock file");
  });

  it("leaves out a broken source, and says so", async () => {
    const shop = await project({ "en.json": { ...en, bad: "{oops" }, "de.json": de });
    expect((await shop.export()).notes).toContain("bad is left out. The source message is broken");
    expect(await shop.rows()).toHaveLength(5);
  });

  it.each([
    [["sheet.ods"], "must end in .xlsx, .csv or .xlf"],
    [["sheet.csv", "--locales", "german"], '"german" is no locale'],
    [["sheet.csv", "--locales", "en"], "en is the source"],
    [["sheet.csv", "--xliff-version", "1.2"], "is for a file that ends in .xlf"],
    [["a.xlf", "--locales", "de,pl"], "one target locale"],
  ])("refuses %j", async (args, sentence) => {
    await expect((await project({ "en.json": en, "de.json": de })).export(...args)).rejects.toThrow(sentence);
  });

  it("replaces a sheet only once its work is imported", async () => {
    const shop = await exported();
    expect((await shop.export()).status).toBe(0);
    await shop.fill({ bye: { de: "Tschüs" } });
    await expect(shop.export()).rejects.toThrow("has work in it");
    await shop.import();
    expect((await shop.export()).status).toBe(0);
    await shop.write({ "sheet.csv": "month,sales\nMay,5\n" });
    await expect(shop.export()).rejects.toThrow("is no export that can be read");
  });

  it("never writes a file of the catalog", async () => {
    const shop = await project({ "en.json": en });
    await shop.export("app.de.xlf", "--locales", "de");
    const app = await project({ "app.de.xlf": await shop.read("app.de.xlf") }, ["app.{locale}.xlf"], []);
    await symlink(app.path("app.de.xlf"), app.path("link.xlf"));
    for (const name of ["app.de.xlf", "./app.fr.xlf", "link.xlf"])
      await expect(app.export(name, "--locales", "de")).rejects.toThrow("a file of the catalog itself");
  });
});

describe("import", () => {
  it.each(["sheet.csv", "sheet.xlsx"])(
    "writes nothing for an untouched %s, whatever has changed since",
    async (file) => {
      const shop = await project({ "en.json": en, "de.json": de });
      await shop.export(file);
      await shop.write({
        "en.json": { hello: "Hi {name}", files: en.files },
        "de.json": { hello: "Moin {name}" },
      });
      const before = await shop.files();
      expect(await shop.import(file)).toEqual(NO_CHANGES);
      expect(await shop.files()).toEqual(before);
    },
  );

  it("saves the changed cells once, and records them as a person's", async () => {
    const shop = await exported();
    await shop.fill({ hello: { de: "Tag, { name }" }, terms: { de: "" }, bye: { de: "Tschüs" } });
    const before = await shop.files();
    expect((await shop.import("sheet.csv", "--dry-run")).out).toBe("Would save 2 translations: de 2.\n");
    expect(await shop.files()).toEqual(before);
    expect(await shop.import()).toEqual({ status: 0, out: "Saved 2 translations: de 2.\n", notes: "" });
    expect(await shop.json("de.json")).toEqual({ ...de, hello: "Tag, {name}", bye: "Tschüs" });
    expect(await shop.read("mf2kit.lock.json")).toMatch(/\["de", "bye", "\w+", "\w+"\]/);
    expect(await shop.import()).toEqual(NO_CHANGES);
  });

  it.each([
    [{ hello: { de: "Hallo {$Name}" } }, "E2", "is not a placeholder"],
    [{ hello: { de: "Hallo" } }, "E2", "It lacks {$name}"],
    [{ terms: { de: "Lies {/a}Regeln{#a}" } }, "E3", "{/a} is closed where it is not open"],
    [{ hello: { id: "helo" } }, "A2", "no message with this id"],
    [{ hello: { id: "terms" } }, "E2", "in this row is not the catalog's"],
    [{ "files one": { variant: "few" } }, "E4", 'has no variant "few", only "one", "other"'],
    [{ hello: { en: "Howdy {$name}" } }, "D2", "The source text is never imported"],
    [{ hello: { de: "#NAME?" } }, "E2", "has made an error of this cell"],
    [{ hello: { de: "Tag {$name}", stamp: "oops" } }, "E2", "stamp is damaged"],
    [{ hello: { de: "Tag {$name}", stamp: "" } }, "E2", "stamp is missing"],
  ])("reports %j at %s, and saves the rest", async (cells, place, reason) => {
    const shop = await exported();
    await shop.fill({ ...cells, bye: { de: "Tschüs" } });
    const result = await shop.import();
    expect([result.status, problemsIn(result)[place]]).toEqual([1, saying(reason)]);
    expect(await shop.json("de.json")).toEqual({ ...de, bye: "Tschüs" });
  });

  it("refuses a cell whose source or translation has changed since", async () => {
    const shop = await exported();
    await shop.fill({ hello: { de: "Tag {$name}" }, "files one": { de: "{$n} Akte" }, bye: { de: "Ciao" } });
    const now = { ...de, hello: "Moin {name}" };
    await shop.write({
      "en.json": { ...en, files: en.files.replace("files", "folders"), bye: "Later" },
      "de.json": now,
    });
    expect(problemsIn(await shop.import())).toEqual({
      E2: saying('has changed in the catalog too, to "Moin {$name}"'),
      E4: saying("The source has changed"),
      E6: saying("The source has changed"),
    });
    expect(await shop.json("de.json")).toEqual(now);
  });

  it("merges edits to different forms of one message", async () => {
    const shop = await exported();
    await shop.fill({ "files one": { de: "Eine Akte" } });
    await shop.write({ "de.json": { ...de, files: de.files.replace("Dateien", "Akten") } });
    await shop.import();
    expect((await shop.json("de.json")).files).toBe("{n,plural,one{Eine Akte}other{# Akten}}");
  });

  it("saves a new plural only once it is whole", async () => {
    const shop = await exported("--locales", "de,pl");
    await shop.fill({
      "files one": { pl: "{$n} plik" },
      "files few": { de: "{$n} Akten", pl: "{$n} pliki" },
    });
    expect(problemsIn(await shop.import())).toEqual({
      F4: saying('"many", "other" are needed too'),
      E5: saying('In de this message has no variant "few'),
      F5: saying('"many", "other" are needed too'),
    });
    await shop.fill({
      "files few": { de: "" },
      "files many": { pl: "{$n} plików" },
      "files other": { pl: "{$n} pliku" },
    });
    expect((await shop.import()).out).toBe("Saved 1 translation: pl 1 (a new locale).\n");
    expect(await shop.json("pl.json")).toEqual({
      files: "{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}",
    });
  });

  it("refuses two rows that disagree, and ignores an untouched twin", async () => {
    const shop = await exported();
    await shop.rearrange((grid) => [
      ...grid,
      grid[1].with(4, "Tag {$name}"),
      grid[5].with(4, "A"),
      grid[5].with(4, "B"),
    ]);
    expect(problemsIn(await shop.import())).toEqual({
      E8: saying("E9 has another"),
      E9: saying("E8 has another"),
    });
    expect(await shop.json("de.json")).toEqual({ ...de, hello: "Tag {name}" });
  });

  it("saves nothing after a sort of only some columns", async () => {
    const shop = await exported();
    await shop.rearrange(([head, a, ...rest]) => [
      head,
      a.with(0, "bye"),
      ...rest.slice(0, -1),
      rest.at(-1).with(0, "hello"),
    ]);
    expect((await shop.import()).status).toBe(1);
    expect(await shop.json("de.json")).toEqual(de);
  });

  it("mends a broken translation", async () => {
    const shop = await project({ "en.json": en, "de.json": { ...de, files: "{n, plural, eins {# Datei}}" } });
    await shop.export();
    expect(await shop.import()).toEqual(NO_CHANGES);
    await shop.fill({ "files one": { de: "{$n} Datei" }, "files other": { de: "{$n} Dateien" } });
    await shop.import();
    expect((await shop.json("de.json")).files).toBe("{n, plural, one {# Datei} other {# Dateien}}");
  });
});

describe("a sheet as people return it", () => {
  const without = (column) => (grid) => grid.map((row) => row.toSpliced(column, 1));
  it.each([
    ["columns moved", (grid) => grid.map((row) => row.toReversed())],
    ["headings in capitals", ([head, ...rest]) => [head.map((title) => ` ${title.toUpperCase()}`), ...rest]],
    ["a language's name", ([head, ...rest]) => [head.with(4, "Deutsch (de)").with(3, "English"), ...rest]],
    ["the stamps renamed", ([head, ...rest]) => [head.with(6, "do not touch"), ...rest]],
    ["rows sorted", ([head, ...rest]) => [head, ...rest.toReversed()]],
    ["the header sorted too", (grid) => grid.toSorted((a, b) => a[0].localeCompare(b[0]))],
    [
      "a title and empty rows",
      (grid) => [["Order"], ["ID", "17"], [], ...grid.flatMap((row) => [row, []]), ["The end"]],
    ],
    ["the header twice", (grid) => [...grid, grid[0]]],
    ["no variants", without(1)],
    ["no source", without(3)],
    ["no stamps", without(6)],
    [
      "columns added",
      (grid) =>
        grid.map((row, at) => [
          ...(at ? [at, at, "Al", "ok", "x", "x"] : ["No", "id", "to", "status", "de notes", "de_draft"]),
          ...row,
        ]),
    ],
  ])("with %s", async (_, change) => {
    const shop = await exported();
    await shop.fill({ "files one": { de: "Eine Akte" }, bye: { de: "Tschüs" } });
    await shop.rearrange(change);
    expect(await shop.import()).toMatchObject({ status: 0, out: "Saved 2 translations: de 2.\n" });
    expect(await shop.json("de.json")).toEqual({
      ...de,
      files: "{n,plural,one{Eine Akte}other{# Dateien}}",
      bye: "Tschüs",
    });
  });

  it("with other line ends", async () => {
    const shop = await project({
      "en.json": { a: "A\nB", b: "C\r\nD", c: "E\nF" },
      "de.json": { a: "a\nb", b: "c\r\nd" },
    });
    await shop.export();
    await shop.fill({
      a: { en: "A\r\nB", de: "a\r\nb" },
      b: { en: "C\nD", de: "c\nd" },
      c: { de: "e\r\nf" },
    });
    expect((await shop.import()).out).toBe("Saved 1 translation: de 1.\n");
    expect(await shop.json("de.json")).toEqual({ a: "a\nb", b: "c\r\nd", c: "e\nf" });
  });

  it("with its accents decomposed", async () => {
    const shop = await project({ "en.json": { café: "Café" }, "de.json": { café: "Café Müller" } });
    await shop.export();
    await shop.write({ "sheet.csv": (await shop.read("sheet.csv")).normalize("NFD") });
    expect(await shop.import()).toEqual(NO_CHANGES);
  });

  it("with an apostrophe that guarded the old text", async () => {
    const shop = await project({ "en.json": { a: "28+" }, "de.json": { a: "28+" } });
    await shop.export();
    await shop.fill({ a: { de: "'28 oder mehr" } });
    await shop.import();
    expect(await shop.json("de.json")).toEqual({ a: "28 oder mehr" });
    expect(await shop.import()).toEqual(NO_CHANGES);
  });

  it("with numbers and dates where text was", async () => {
    const texts = { bond: "007", half: "1/2", five: "five", sum: "=1+1" };
    const shop = await project({ "en.json": texts, "de.json": texts });
    await shop.export();
    expect(await shop.import()).toEqual(NO_CHANGES);
    await shop.fill({
      bond: { en: "7", de: "7" },
      half: { en: "2-Jan", de: "01/02/26" },
      five: { de: "5" },
      sum: { de: "2" },
    });
    const result = await shop.import();
    expect(problemsIn(result)).toEqual({ E3: saying("a date"), E5: saying("a number") });
    expect(result.notes).toContain("E2 has 7 where the catalog has 007");
    expect(await shop.json("de.json")).toEqual({ ...texts, five: "5" });
  });

  it("with a formula in a workbook", async () => {
    const shop = await project({ "en.json": en, "de.json": de });
    await shop.export("sheet.xlsx");
    const parts = unzipSync(await readFile(shop.path("sheet.xlsx")));
    const name = "xl/worksheets/sheet1.xml";
    const formula = '<c r="E6" t="str"><f>D6</f><v>Bye</v></c>';
    parts[name] = strToU8(strFromU8(parts[name]).replace(/<c r="E6"[^>]*\/>/, formula));
    await shop.write({ "sheet.xlsx": zipSync(parts) });
    expect(problemsIn(await shop.import("sheet.xlsx"))).toEqual({ E6: saying("a formula") });
  });

  it("with several worksheets", () => {
    const sheet = (name, grid, isHidden = false) => ({
      name,
      isHidden,
      rows: grid.map((texts, at) => ({
        number: at + 1,
        cells: new Map(texts.map((text, column) => ["AB"[column], { text, storedAs: "text" }])),
      })),
    });
    const table = (locale, text) => [
      ["id", locale],
      ["bye", text],
    ];
    const { rows, notices } = readWorkbook(
      [
        sheet("Help", [["Read me"]]),
        sheet("DE", table("de", "Tschüs")),
        sheet("Old", table("de", "Ade"), true),
        sheet("FR", table("fr", "Salut")),
      ],
      { sourceLocale: "en", locales: ["en"], hasId: (id) => id === "bye" },
    );
    expect([...rows].flatMap(({ cells }) => cells)).toMatchObject([
      { locale: "de", text: "Tschüs", place: { sheet: "DE", column: "B", line: 2 } },
      { locale: "fr", text: "Salut", place: { sheet: "FR", column: "B", line: 2 } },
    ]);
    expect(notices).toEqual([saying('"Help" is not read'), saying("it is hidden")]);
  });
});

describe("a sheet made by hand", () => {
  const imported = async (csv, files = {}) => {
    const shop = await project({ "en.json": en, "de.json": de, ...files, "sheet.csv": csv });
    return { ...(await shop.import()), shop };
  };

  it("needs only an id and a locale, and says what it replaces", async () => {
    const { shop, notes } = await imported("id,de,pt_BR\nhello,Tag {$name},Olá {$name}\n");
    expect(notes).toContain("That replaces 1 translation.");
    expect([await shop.json("de.json"), await shop.json("pt-BR.json")]).toEqual([
      { ...de, hello: "Tag {name}" },
      { hello: "Olá {name}" },
    ]);
  });

  it("takes a source with other spaces for the catalog's", async () => {
    const { out } = await imported("id,en,de\nhello, Hello\u00a0{$name} ,Tag {$name}\n");
    expect(out).toBe("Saved 1 translation: de 1.\n");
  });

  it("saves no text that a comma without quotes has cut", async () => {
    const result = await imported("id,de\nbye,Tschüs, Anna\nhello,Tag {$name},\n");
    expect(problemsIn(result)).toEqual({ B2: saying("more cells than the header") });
    expect(await result.shop.json("de.json")).toEqual({ ...de, hello: "Tag {name}" });
  });

  it("says that a column with no heading is not read", async () => {
    const { out, notes } = await imported("id,de,\nbye,Tschüs,Anna\n");
    expect([out, notes]).toEqual(["Saved 1 translation: de 1.\n", saying("Column C has no heading")]);
  });

  it.each(["id", "no", "to", "MT", "new", "to_do", "status", "comment", "de (old)"])(
    "makes no locale of %s",
    async (heading) => {
      const { out, notes } = await imported(`id,de,${heading}\nbye,Tschüs,Anna\n`);
      expect([out, notes]).toEqual([
        "Saved 1 translation: de 1.\n",
        saying(`Column C, "${heading}", is not read.`),
      ]);
    },
  );

  it.each([
    ["id", "id", { "id.json": {} }],
    ["id (Indonesian)", "id", {}],
    ["NO", "no", { "no.json": {} }],
    ["no (Norwegian)", "no", {}],
    ["nb", "nb", {}],
    ["id_ID", "id-ID", {}],
  ])("takes %s for %s", async (heading, locale, files) => {
    const { shop } = await imported(`${heading},id\nDah,bye\n`, files);
    expect(await shop.json(`${locale}.json`)).toEqual({ bye: "Dah" });
  });

  it("takes a column of numbers for no Norwegian", async () => {
    expect((await imported("No,id,de\n1,bye,Tschüs\n", { "no.json": {} })).out).toBe(
      "Saved 1 translation: de 1.\n",
    );
  });

  it("brings an export's new Indonesian and Norwegian back", async () => {
    const shop = await exported("--locales", "id,no");
    await shop.fill({ bye: { "id (Indonesian)": "Dah", no: "Ha det" } });
    await shop.import();
    expect([await shop.json("id.json"), await shop.json("no.json")]).toEqual([
      { bye: "Dah" },
      { bye: "Ha det" },
    ]);
  });

  it("saves a large one in turns", async () => {
    const ids = Array.from({ length: 10_001 }, (_, index) => `m${index}`);
    const textsIn = (text) => Object.fromEntries(ids.map((id) => [id, text]));
    const csv = `id,de,fr\n${ids.map((id) => `${id},Ja,Oui\n`).join("")}`;
    const { shop, out } = await imported(csv, { "en.json": textsIn("Yes"), "de.json": {} });
    expect(out).toBe("Saved 20,002 translations: de 10,001, fr 10,001 (a new locale).\n");
    expect([await shop.json("de.json"), await shop.json("fr.json")]).toEqual([textsIn("Ja"), textsIn("Oui")]);
  });

  it("needs a header", async () => {
    await expect(imported("bye,Tschüs\n")).rejects.toThrow(
      'sheet.csv: There is no header with the column "id"',
    );
  });
});

describe("a translation that is still right", () => {
  const missingIn = async (shop) => (await shop.export("next.csv", "--missing")).out;

  async function outdated() {
    const shop = await project({
      "en.json": { a: "Colour" },
      "de.json": { a: "Farbe" },
      "fr.json": { a: "Couleur" },
    });
    await shop.lock();
    await shop.write({ "en.json": { a: "Color" } });
    await shop.export();
    return shop;
  }

  it("stays outdated until someone writes ok", async () => {
    const shop = await outdated();
    expect(await shop.import()).toEqual(NO_CHANGES);
    await shop.fill({ a: { notes: `${(await shop.rows())[0].notes}\nOK de` } });
    expect((await shop.import()).out).toBe("Confirmed 1 translation: de 1.\n");
    expect(await shop.import()).toEqual(NO_CHANGES);
    expect(await missingIn(shop)).toContain("1 message");
    await shop.fill({ a: { notes: "fr: ok" } });
    await shop.import();
    expect(await missingIn(shop)).toContain("0 messages");
  });

  it.each([
    ["ok", {}, "Say which locale"],
    ["ok de", { "en.json": { a: "Paint" } }, "The source has changed"],
  ])("is not confirmed by %s after %j", async (notes, files, reason) => {
    const shop = await outdated();
    await shop.fill({ a: { notes } });
    await shop.write(files);
    expect(problemsIn(await shop.import())).toEqual({ G2: saying(reason) });
  });

  it("says that a text stays out of use where a sheet made by hand repeats a fuzzy one", async () => {
    const files = { "de.po": '#, fuzzy\nmsgid "A"\nmsgstr "a"\n', "sheet.csv": "id,de\nA,a\n" };
    const shop = await project(files, ["{locale}.po"], []);
    expect(await shop.import()).toEqual({ ...NO_CHANGES, notes: saying("fuzzy and so not in use") });
    await shop.write({ "sheet.csv": "id,de,notes\nA,a,ok de\n" });
    await shop.import();
    expect(await shop.read("de.po")).toBe('msgid "A"\nmsgstr "a"\n');
  });

  it("shows a fuzzy entry, and puts it to use once it is confirmed or edited", async () => {
    const entry = (id, text, flags) => `\n${flags}msgid "${id}"\nmsgstr "${text}"\n`;
    const po = (...entries) =>
      `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n${entries.join("")}`;
    const FUZZY = "#, fuzzy\n";
    const FUZZY_C = "#, fuzzy, c-format\n";
    const given = po(
      entry("A", "a", FUZZY),
      entry("B", "b", FUZZY),
      entry("C", "c", FUZZY),
      entry("D", "%s", FUZZY_C),
    );
    const shop = await project({ "de.po": given }, ["{locale}.po"], []);
    await shop.export("sheet.csv", "--missing");
    expect((await shop.rows()).map(({ de }) => de)).toEqual(["a", "b", "c", "{$0}"]);
    await shop.fill({ A: { notes: "ok" }, B: { de: "bb" }, D: { notes: "ok" } });
    expect(Object.keys(problemsIn(await shop.import()))).toEqual(["F5"]);
    expect(await shop.read("de.po")).toBe(
      po(entry("A", "a", ""), entry("B", "bb", ""), entry("C", "c", FUZZY), entry("D", "%s", FUZZY_C)),
    );
  });

  it("takes the mark off a target of an XLIFF catalog", async () => {
    const xliff = (state) =>
      `<xliff version="1.2"><file source-language="en" target-language="de"><body><trans-unit id="a"><source>A</source><target state="${state}">a</target></trans-unit></body></file></xliff>`;
    const shop = await project({ "de.xlf": xliff("needs-review-translation") }, ["{locale}.xlf"], []);
    await shop.export("sheet.csv", "--missing");
    await shop.fill({ a: { notes: "ok" } });
    await shop.import();
    expect(await shop.read("de.xlf")).toBe(xliff("translated"));
  });
});
