import { describe, expect, it } from "vitest";
import { partsOf, textsOf, withStatedSize, zipOf } from "../../../../../spec-tests/support/sheets.ts";
import { readSheets } from "../index.ts";

const readParts = (parts) => readSheets(zipOf(parts, { level: 1 }), ".xlsx");
const read = (worksheets, options) => readParts(partsOf(worksheets, options));
const inline = (address, text) => `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;

async function readCell(xml, options) {
  const [{ rows }] = await read(`<row>${xml}</row>`, options);
  return rows[0].cells.get("A");
}

it.each([
  ["<t> a </t>", " a "],
  ["\n <r><rPr><b/></rPr><t>a</t></r>\n <r><t> b</t></r>", "a b"],
  ['<t>保存</t><rPh sb="0" eb="2"><t>ホゾン</t></rPh>', "保存"],
  ["<t>&lt;&amp;amp;&#128512;&#x1F600;<![CDATA[&lt;]]></t>", "<&amp;😀😀&lt;"],
  ["<t>a\r\nb_x000D_&#13;_x005F_x000D_</t>", "a\nb\r\r_x000D_"],
  ["<x:t>a</x:t>", "a"],
])("reads the string %j, shared or inline", async (xml, text) => {
  const expected = { text, storedAs: "text" };
  expect(await readCell('<c t="s"><v>1</v></c>', { strings: `<si/><si>${xml}</si>` })).toEqual(expected);
  expect(await readCell(`<c t="inlineStr"><is>${xml}</is></c>`)).toEqual(expected);
});

it.each([
  ["0.1", 0, "0.1", "number"],
  ["0.10000000000000001", 0, "0.1", "number"],
  ["1.1000000000000001", 49, "1.1", "number"],
  ["12345678901234567890", "General", "12345678901234567890", "number"],
  ["9.9999999999999995E-8", 0, "0.0000001", "number"],
  ["7", "000", "007", "number"],
  ["-1.5", 2, "-1.50", "number"],
  ["0.07", 9, "7%", "percentage"],
  ["5", "[$USD-409]\\ #,##0 &quot;days&quot;", "5", "formatted-number"],
  ["45293", 14, "2024-01-02", "date"],
  ["45293.5", "d/m/yy h:mm", "2024-01-02 12:00:00", "date"],
  ["0.520833333333333", "[h]:mm", "12:30:00", "date"],
  ["1", 14, "1900-01-01", "date"],
])("reads %s in the format %s as %s", async (stored, format, text, storedAs) => {
  const isBuiltIn = typeof format === "number";
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellStyleXfs><xf/></cellStyleXfs>
    <cellXfs><xf/><xf numFmtId="${isBuiltIn ? format : 164}"/></cellXfs>`;
  expect(await readCell(`<c s="1"><v>${stored}</v></c>`, { styles })).toEqual({ text, storedAs });
});

it.each([
  ['<c t="s"><v>0</v></c>', true],
  ['<c t="inlineStr"><is><r><rPr><strike val="true"/></rPr><t>a</t></r></is></c>', true],
  ['<c t="s" s="1"><v>1</v></c>', true],
  ['<c t="s"><v>1</v></c>', false],
])("tells whether %s has text that is struck through", async (xml, isStruck) => {
  const run = (strike) => `<si><r><rPr>${strike}</rPr><t>old</t></r><r><t> new</t></r></si>`;
  const strings = run("<strike/>") + run('<strike val="0"/>');
  const styles = '<fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs>';
  const { fault = "" } = await readCell(xml, { strings, styles });
  expect(fault.includes("struck through")).toBe(isStruck);
});

it("counts dates from 1904 where the workbook does", async () => {
  const options = {
    styles: '<cellXfs><xf numFmtId="14"/></cellXfs>',
    properties: '<workbookPr date1904="1"/>',
  };
  expect((await readCell("<c><v>1</v></c>", options)).text).toBe("1904-01-02");
});

it.each([
  ['<c t="b"><v>1</v></c>', "TRUE", "boolean"],
  ['<c t="d"><v>2024-01-02</v></c>', "2024-01-02", "date"],
  ['<c t="str"><f>B1</f><v>Hallo</v></c>', "Hallo", "formula"],
  ['<c><f t="shared" si="0"/><v>2</v></c>', "2", "formula"],
  ["<c><f>1+1</f></c>", "", "formula"],
  ['<c t="e"><f>-item</f><v>#NAME?</v></c>', "#NAME?", "error"],
])("reads %s", async (xml, text, storedAs) => {
  expect(await readCell(xml)).toEqual({ text, storedAs });
});

it("keeps only the cells that have text, however far off", async () => {
  const [sheet] =
    await read(`<row r="2"><c r="B2" s="1"/><c><v>1</v></c></row><row/><row><c><v>2</v></c></row>
    <row r="1048576">${inline("XFD1048576", "far")}</row>`);
  expect(textsOf(sheet)).toEqual({ C2: "1", A4: "2", XFD1048576: "far" });
  expect(sheet.rows).toHaveLength(3);
});

it("reads each worksheet, with its name and whether it is hidden", async () => {
  const parts = partsOf(["", `<row>${inline("A1", "b")}</row>`]);
  parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace('name="S0"', 'name="Q&amp;A" state="hidden"');
  parts["xl/s1.xml"] = Buffer.from(`\ufeff${parts["xl/s1.xml"]}`, "utf16le");
  const sheets = await readParts(parts);
  expect(sheets.map((sheet) => [sheet.name, sheet.isHidden, textsOf(sheet)])).toEqual([
    ["Q&A", true, {}],
    ["S1", false, { A1: "b" }],
  ]);
});

it("reads merged cells as they look", async () => {
  const rows = [
    inline("A1", "Title") + inline("B1", "covered"),
    inline("A2", "id") + inline("B2", "one"),
    inline("B3", "other"),
  ];
  const after = '<mergeCells><mergeCell ref="A1:XFD1"/><mergeCell ref="A2:A1048576"/></mergeCells>';
  const [sheet] = await read(rows.map((cells) => `<row>${cells}</row>`).join(""), { after });
  expect(textsOf(sheet)).toEqual({ A1: "Title", A2: "id", B2: "one", A3: "id", B3: "other" });
});

it.each([
  [
    ["'007", "'=x", "- new"],
    ["007", "=x", "- new"],
  ],
  [
    ["'007", "=x"],
    ["'007", "=x"],
  ],
])("takes the guards off %j only if it was made from guarded CSV", async (texts, expected) => {
  const [sheet] = await read(
    texts.map((text, index) => `<row>${inline(`A${index + 1}`, text)}</row>`).join(""),
  );
  expect(Object.values(textsOf(sheet))).toEqual(expected);
});

describe("a damaged workbook", () => {
  it.each([
    ["the text of its cell A1 is missing", '<row><c t="s"><v>3</v></c></row>'],
    ["the cell A1 twice", `<row>${inline("A1", "a")}${inline("A1", "b")}</row>`],
    ["its row 1 follows row 2", `<row>${inline("A2", "a")}${inline("A1", "b")}</row>`],
    ["the address AAAAAAA1", `<row>${inline("AAAAAAA1", "a")}</row>`],
    ["not well-formed XML", "<row><c></row>"],
    ["the unknown entity &a;", `<row>${inline("A1", "&a;")}</row>`],
    ["nested too deeply", "<a>".repeat(5000)],
  ])("is refused: %s", async (cause, rows) => {
    await expect(read(rows)).rejects.toThrow(cause);
  });

  it("is refused for a changed byte", async () => {
    const bytes = Buffer.from(zipOf(partsOf(`<row>${inline("A1", "Hallo")}</row>`), { level: 0 }));
    bytes.write("e", bytes.indexOf("Hallo") + 1);
    await expect(readSheets(bytes, ".xlsx")).rejects.toThrow("xl/s0.xml has a wrong checksum");
  });

  it("is refused for a missing worksheet", async () => {
    const { "xl/s0.xml": _, ...parts } = partsOf("");
    await expect(readParts(parts)).rejects.toThrow("it lacks its part xl/s0.xml");
  });
});

describe("limits", () => {
  const stating = (zip, path, size) => readSheets(withStatedSize(zip, path, size), ".xlsx");

  it("refuses parts that together unpack too far, before it unpacks one", async () => {
    const zip = withStatedSize(zipOf(partsOf(["", ""])), "xl/s0.xml", 101 * 2 ** 20);
    await expect(stating(zip, "xl/s1.xml", 101 * 2 ** 20)).rejects.toThrow("unpacks to over 200 MiB");
  });

  it("stops at a part that is larger than it states", async () => {
    await expect(stating(zipOf(partsOf("<row/>".repeat(1e5))), "xl/s0.xml", 100)).rejects.toThrow(
      "too many bytes",
    );
  });

  it("does not count a picture, which it never unpacks", async () => {
    expect(await stating(zipOf({ ...partsOf(""), "xl/a.png": "" }), "xl/a.png", 2 ** 31)).toHaveLength(1);
  });

  it("refuses too many parts", async () => {
    const parts = Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [index, ""]));
    await expect(readSheets(zipOf(parts, { level: 0 }), ".xlsx")).rejects.toThrow("over 10,000 parts");
  });

  it.each([1_000_001, 5_000_000])("refuses a string of %i characters", async (length) => {
    await expect(read("", { strings: `<si><t>${"a".repeat(length)}</t></si>` })).rejects.toThrow(
      "a cell of over",
    );
  });

  it("refuses a long string that many cells share", async () => {
    const strings = `<si><t>${"a".repeat(1_000_000)}</t></si>`;
    await expect(read('<row><c t="s"><v>0</v></c></row>'.repeat(300), { strings })).rejects.toThrow(
      "200 MiB of text",
    );
  });

  it("refuses more columns than Excel has", async () => {
    await expect(read(`<row>${"<c/>".repeat(16_385)}</row>`)).rejects.toThrow("over 16,384 columns");
  });

  it("refuses a DTD", async () => {
    const strings = '<!DOCTYPE sst [<!ENTITY a "b">]><sst><si><t>&a;</t></si></sst>';
    await expect(readParts({ ...partsOf(""), "xl/strings.xml": strings })).rejects.toThrow("has a DTD");
  });
});
