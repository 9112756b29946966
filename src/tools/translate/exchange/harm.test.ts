/** What a spreadsheet program or a slip of the hand does to a sheet never reaches the catalog, and no work is destroyed. */
import { readFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { problemsIn, project } from "../../../../spec-tests/support/exchange.ts";
import { partsOf, zipOf } from "../../../../spec-tests/support/sheets.ts";
import { charsetByName } from "../../../files/charset.ts";

const saying = (text) => expect.stringContaining(text);
const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const rowOf = (...cells) =>
  `<row>${cells.map((cell) => (cell.startsWith("<c") ? cell : inline(cell))).join("")}</row>`;

describe("a sheet that went through a code page", () => {
  const en = { remove: "Delete", sure: "Sure?", none: "None", yes: "Yes" };
  const pl = { remove: "Usuń", sure: "Na pewno?" };

  async function exported(cells = {}) {
    const shop = await project({ "en.json": en, "pl.json": pl });
    await shop.export();
    await shop.fill(cells);
    return shop;
  }

  it.each([
    ["question marks", (text) => text.replace(/[^\0-\x7f]/g, "?")],
    ["like letters", (text) => text.normalize("NFD").replace(/[^\0-\x7f]/g, "")],
    ["question marks, and then saved as UTF-8", (text) => `\ufeff${text.replace(/[^\0-\x7f]/g, "?")}`],
  ])("is refused with %s", async (_, save) => {
    const shop = await exported({ none: { pl: "Żaden" } });
    await shop.write({ "sheet.csv": save(await shop.read("sheet.csv")) });
    const lost = saying("the stamp has lost its last one");
    expect(problemsIn(await shop.import())).toEqual({ E2: lost, E4: lost });
    expect(await shop.json("pl.json")).toEqual(pl);
  });

  it("has a letter in each stamp that no code page has", async () => {
    const letter = (await (await exported()).rows())[0].stamp.at(-1);
    const windows = [874, 932, 936, 949, 950, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258];
    const names = [
      ...windows.map((number) => `cp${number}`),
      "macintosh",
      "x-mac-cyrillic",
      "latin2",
      "cp866",
    ];
    expect(names.filter((name) => charsetByName(name).encode(letter))).toEqual([]);
    expect(letter.normalize("NFKD")).toBe(letter);
  });

  it.each([
    ["cp1252", { ...pl, none: "Żaden", yes: "Tak" }],
    ["cp1250", { ...pl, yes: "Tak" }],
    ["macintosh", { ...pl, yes: "Tak" }],
  ])("saves nothing that was garbled as %s", async (name, expected) => {
    const shop = await exported();
    await shop.write({ "sheet.csv": charsetByName(name).decode(await readFile(shop.path("sheet.csv"))) });
    await shop.fill({ none: { pl: "Żaden" }, yes: { pl: "Tak" } });
    expect(problemsIn(await shop.import())).toMatchObject({ E2: saying("garbled") });
    expect(await shop.json("pl.json")).toEqual(expected);
  });

  it.each([
    ["id,pl\nremove,Usu?\n", pl],
    ["id,pl\nnone,Ju?\nsure,Czy na pewno?\n", { ...pl, sure: "Czy na pewno?" }],
    ["id,pl\nsure,Usun???\n", pl],
    ["\ufeffid,pl\nnone,B??d\n", pl],
  ])("made by hand shows its loss by the source: %j", async (csv, expected) => {
    const shop = await project({ "en.json": en, "pl.json": pl, "sheet.csv": csv });
    expect(problemsIn(await shop.import())).toEqual({ B2: saying('"?" in the place of letters') });
    expect(await shop.json("pl.json")).toEqual(expected);
  });

  it("takes a new question mark where nothing can be lost", async () => {
    const shop = await exported({ remove: { pl: "Kasujemy?" } });
    expect((await shop.import()).status).toBe(0);
    await shop.write({ "sheet.csv": "\ufeffid,pl\nyes,Tak?\n" });
    expect((await shop.import()).status).toBe(0);
  });
});

describe("cells that moved without their rows", () => {
  const en = { save: "Save", open: "Open", remove: "Remove", cancel: "Cancel", erase: "Erase", exit: "Exit" };
  const de = { save: "Speichern", open: "Öffnen", remove: "Löschen", cancel: "Abbrechen" };
  const fr = { save: "Enregistrer", open: "Ouvrir" };

  async function exported(cells = {}) {
    const shop = await project({ "en.json": en, "de.json": de, "fr.json": fr });
    await shop.export();
    await shop.fill(cells);
    return shop;
  }

  const withGerman =
    (change) =>
    ([head, ...rows]) => {
      const texts = change(rows.map((row) => row[4]));
      return [head, ...rows.map((row, index) => row.with(4, texts[index] ?? ""))];
    };
  const sorted = withGerman((texts) => texts.filter(Boolean).sort());

  it.each([
    ["a sort", sorted],
    ["a sort, with no stamps", (grid) => sorted(grid).map((row) => row.slice(0, -1))],
    ["a cell inserted", withGerman((texts) => texts.toSpliced(2, 0, ""))],
    ["a cell deleted", withGerman((texts) => texts.slice(1))],
    ["two cells swapped", withGerman(([a, b, ...rest]) => [b, a, ...rest])],
  ])("are refused after %s, with all that was typed in the column", async (_, change) => {
    const shop = await exported({ erase: { de: "Ausradieren" }, remove: { fr: "Retirer" } });
    await shop.rearrange(change);
    const problems = problemsIn(await shop.import());
    expect(Object.values(problems)).toContainEqual(saying("This is the de text of row"));
    expect([await shop.json("de.json"), await shop.json("fr.json")]).toEqual([
      de,
      { ...fr, remove: "Retirer" },
    ]);
  });

  it("are refused where two headings were swapped", async () => {
    const shop = await exported();
    await shop.rearrange(([head, ...rows]) => [head.with(4, "fr").with(5, "de"), ...rows]);
    expect((await shop.import()).status).toBe(1);
    expect([await shop.json("de.json"), await shop.json("fr.json")]).toEqual([de, fr]);
  });

  it("are refused alone among many real edits", async () => {
    const ids = [..."abcdefgh"];
    const textsOf = (prefix) => Object.fromEntries(ids.map((id) => [id, prefix + id]));
    const shop = await project({ "en.json": textsOf("en "), "de.json": textsOf("de ") });
    await shop.export();
    await shop.rearrange(withGerman(([a, b, ...rest]) => [b, a, ...rest.map((text) => `${text}!`)]));
    const result = await shop.import();
    expect([Object.keys(problemsIn(result)), result.out]).toEqual([["E2", "E3"], saying("Saved 6")]);
  });

  it.each([
    ["is used again", { exit: { de: "Abbrechen" }, erase: { de: "Löschen" } }],
    ["passes to another message", { remove: { de: "Entfernen" }, erase: { de: "Löschen" } }],
  ])("are not suspected where a text %s", async (_, cells) => {
    const shop = await exported(cells);
    expect(await shop.import()).toMatchObject({ status: 0, out: "Saved 2 translations: de 2.\n" });
  });
});

describe("an export over a sheet", () => {
  async function exported() {
    const shop = await project(
      { "en.arb": { a: "Colour", "@a": { description: "A noun" }, b: "Bye" }, "de.arb": { a: "Farbe" } },
      ["{locale}.arb"],
      [],
    );
    await shop.lock();
    await shop.write({ "en.arb": { a: "Color", "@a": { description: "A noun" }, b: "Bye" } });
    await shop.export();
    return shop;
  }
  const withCell = (row, column, change) => (grid) =>
    grid.with(row, grid[row].with(column, change(grid[row][column])));

  it.each([
    ["H1", "an added column", (grid) => grid.map((row, at) => [...row, at ? "done" : "status"])],
    ["H2", "a column with no heading", (grid) => grid.with(1, [...grid[1], "ask Anna"])],
    ["F3", "a typed note", withCell(2, 5, () => "de: too long?")],
    ["F2", "a line added to our notes", withCell(1, 5, (notes) => `${notes}\nok but too long`)],
    ["C3", "a typed description", withCell(2, 2, () => "On leaving")],
    ["A1", "a title", (grid) => [["Order 17"], ...grid]],
    ["A4", "a remark below", (grid) => [...grid, ["Call me"]]],
  ])("is refused for %s, %s", async (address, _, change) => {
    const shop = await exported();
    await shop.rearrange(change);
    const before = await shop.read("sheet.csv");
    await expect(shop.export()).rejects.toThrow(`has the text in ${address}, which no import saves`);
    expect(await shop.read("sheet.csv")).toBe(before);
  });

  it.each([
    ['the worksheet "S1"', partsOf([rowOf("id", "de"), rowOf("Glossary")])],
    ["a comment", { ...partsOf(rowOf("id", "de")), "xl/comments1.xml": "<comments/>" }],
  ])("is refused for %s", async (addition, parts) => {
    const shop = await project({ "en.json": { a: "A" }, "de.json": {}, "sheet.xlsx": zipOf(parts) });
    await expect(shop.export("sheet.xlsx")).rejects.toThrow(`has ${addition}, which no import saves`);
  });

  it.each(["1.2", "2.0"])("in XLIFF %s is refused for an added note", async (version) => {
    const shop = await exported();
    const exportXliff = () => shop.export("de.xlf", "--xliff-version", version);
    await exportXliff();
    expect((await exportXliff()).status).toBe(0);
    await shop.write({ "de.xlf": (await shop.read("de.xlf")).replace("</note>", "$&<note>Ask Anna</note>") });
    await expect(exportXliff()).rejects.toThrow("has a note in line");
  });

  it("replaces our own notes and descriptions, however old, and an ok that was imported", async () => {
    const shop = await exported();
    await shop.rearrange(withCell(1, 5, (notes) => `${notes}\r\n\r\nok de`));
    await shop.import();
    await shop.write({ "en.arb": { a: "Color", "@a": { description: "A verb" }, b: "Bye" } });
    await shop.export();
    expect((await shop.rows())[0]).toMatchObject({ description: "A verb", notes: "" });
  });
});

describe("a text that the program made a number of", () => {
  const imported = async (source, name, content) => {
    const shop = await project({ "en.json": { a: source }, "de.json": {}, [name]: content });
    return [problemsIn(await shop.import(name)), await shop.json("de.json")];
  };
  const workbookWith = (stored) => zipOf(partsOf(rowOf("id", "de") + rowOf("a", `<c><v>${stored}</v></c>`)));
  const REFUSED = [{ B2: saying("has made a number of this cell") }, {}];

  it.each([
    ["1.10", "1.1"],
    ["Latest version", "1.1"],
    ["+1", "49"],
    ["(five)", "-5"],
  ])("is refused in a workbook: %s as %s", async (source, stored) => {
    expect(await imported(source, "a.xlsx", workbookWith(stored))).toEqual(REFUSED);
  });

  it("is refused as an id, where two ids make that number", async () => {
    const workbook = zipOf(partsOf(rowOf("id", "de") + rowOf("<c><v>1.1</v></c>", "Zehn")));
    const shop = await project({ "en.json": { "1.1": "One", "1.10": "Ten" }, "a.xlsx": workbook });
    expect(problemsIn(await shop.import("a.xlsx"))).toEqual({ B2: saying("a number of the row's id") });
  });

  it("is saved where the source shows the same", async () => {
    expect(await imported("404", "a.xlsx", workbookWith("404"))).toEqual([{}, { a: "404" }]);
  });

  it.each([
    ["1.10", "1.1"],
    ["1.10", "1,1"],
    ["+49", "49"],
    ["(5)", "-5"],
  ])("is refused in CSV: %s as %s", async (source, text) => {
    expect(await imported(source, "a.csv", `id;de\na;${text}\n`)).toEqual(REFUSED);
  });
});

describe("HTML in a cell", () => {
  async function imported(syntax, source, text) {
    const shop = await project({ "en.json": { a: source }, "de.json": {} }, undefined, ["--syntax", syntax]);
    await shop.export();
    await shop.fill({ a: { de: text } });
    return [problemsIn(await shop.import()), await shop.json("de.json")];
  }

  describe.each(["i18next", "vue"])("of a catalog in %s", (syntax) => {
    it.each([
      ["Hello", "Hallo <img src=x>"],
      ["Hello", "Hallo <IMG/src=x onerror=go()"],
      ["Hello", "<script>go()</script>"],
      ["Hello", "Hallo <!-- "],
      ["Hello", "Hallo <blink>"],
      ["Press <Enter>", "Drücke <style>"],
      ["<img src=a alt=b>", '<img src=a alt=">" onload=go()>'],
      ["<img src=a alt=b>", "<img src=x alt=b>"],
    ])("is refused: %s as %s", async (source, text) => {
      expect(await imported(syntax, source, text)).toEqual([{ E2: saying("which the source does not") }, {}]);
    });
  });

  it.each([
    ['<a href="/en" title="Help">More</a>', "<a title='Hilfe' href='/de'>Mehr</a>"],
    ["One<br>Two", "Eins<br/>Zwei<br>Drei"],
    ["copy <file name>", "copy <Dateiname>"],
    ["Less", "1 < 2, <3"],
    ["if a<b then", "wenn a<b dann"],
  ])("is saved where it brings in nothing: %s as %s", async (source, text) => {
    const [problems, saved] = await imported("vue", source, text);
    expect([problems, saved]).toEqual([{}, { a: text }]);
  });

  it("is refused where a link runs a script", async () => {
    const [problems] = await imported("vue", '<a href="/en">More</a>', '<a href="javascript:go()">Mehr</a>');
    expect(problems).toEqual({ E2: saying("which the source does not") });
  });

  it("is saved as text where the syntax keeps it so", async () => {
    expect(await imported("mf2", "Bold", "<b>")).toEqual([{}, { a: "<b>" }]);
    expect(await imported("icu", "Bold", "<b>")).toEqual([{}, { a: expect.stringMatching(/^'<.*'/) }]);
  });
});

it.each([
  ["A\nB\r\nC", "A\nB␍\nC!", "A\nB\r\nC!"],
  ["A\nB\r\nC", "A\r\nB\r\nC!", "A\nB\r\nC!"],
  ["A\nB\r\nC", "A\nB␍\nC\nD", "A\nB\r\nC\nD"],
  ["A\rB", "A␍B!", "A\rB!"],
  ["A\r\nB", "A␍\nB\nC", "A\r\nB\r\nC"],
])("keeps the line ends of %j, edited to %j", async (before, cell, after) => {
  const shop = await project({ "en.json": { a: "Lines" }, "de.json": { a: before } });
  await shop.export();
  await shop.fill({ a: { de: cell } });
  await shop.import();
  expect(await shop.json("de.json")).toEqual({ a: after });
});
