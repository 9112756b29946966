import { parseXml } from "@rgrove/parse-xml";
import { strFromU8, unzipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { expect, it } from "vitest";
import { AWKWARD_TEXTS, tableOf } from "../../../../../spec-tests/support/sheets.ts";
import { writeSheet } from "../index.ts";

const descendants = (node) => (node.children ?? []).flatMap((child) => [child, ...descendants(child)]);

/** The elements of each part, from a parser that refuses all that is not well-formed. */
async function elementsOf(table) {
  const parts = Object.values(unzipSync(await writeSheet(".xlsx", table)));
  const elements = parts.flatMap((part) => descendants(parseXml(strFromU8(part))));
  return (wanted) => elements.filter(({ name }) => name === wanted);
}

it("is read by another library, with stand-ins for what programs lose", async () => {
  const texts = ["=1+1", "007", "TRUE", " a\t\n", "'007", "_x000D_", "<&>]]>", "😀"];
  const bytes = await writeSheet(".xlsx", tableOf([...texts, "a\r\nb\0"]));
  const rows = await readSheet(Buffer.from(bytes), { trim: false });
  expect(rows.map(([, text]) => text)).toEqual(["de", ...texts, "a␍\nb␛0000"]);
});

it("gives each cell the text format, even an empty one, and writes no formula", async () => {
  const named = await elementsOf(tableOf(["", ...AWKWARD_TEXTS]));
  const styles = named("cellXfs")[0].children;
  expect(named("c").map(({ attributes }) => styles[attributes.s].attributes.numFmtId)).toEqual(
    Array(2 * (AWKWARD_TEXTS.length + 2)).fill("49"),
  );
  expect(named("f")).toEqual([]);
});

it("freezes the header and the ids, wraps, marks cells, and lays Arabic out from the right", async () => {
  const columns = [
    { title: "id", kind: "id" },
    { title: "ar", kind: "translation", isRightToLeft: true },
  ];
  const rows = [undefined, "missing", "unneeded"].map((mark) => [{ text: "a" }, { text: "", mark }]);
  const named = await elementsOf({ columns, rows });
  expect(named("pane")[0].attributes).toMatchObject({ xSplit: "1", ySplit: "1", state: "frozen" });

  const styles = named("row")
    .slice(1)
    .map(({ children }) => named("cellXfs")[0].children[children[1].attributes.s]);
  const fills = styles.map(
    ({ attributes }) => named("fill")[attributes.fillId].children[0].children[0].attributes.rgb,
  );
  expect(fills).toEqual(["FFFFFFFF", "FFFFF4C2", "FFE0E0E0"]);
  for (const { children } of styles) {
    expect(children[0].attributes).toMatchObject({
      horizontal: "right",
      readingOrder: "2",
      vertical: "top",
      wrapText: "1",
    });
  }
});

it("makes a row as tall as its text, and lets the program refit it", async () => {
  const named = await elementsOf(
    tableOf(["a", "a\nb\nc", "a".repeat(80), "語".repeat(80), "a".repeat(9000)]),
  );
  const rows = named("row").slice(1);
  expect(rows.map(({ attributes }) => Number(attributes.ht))).toEqual([18, 48, 33, 63, 409]);
  expect(rows.filter(({ attributes }) => attributes.customHeight)).toEqual([]);
});

it("refuses a text that Excel would cut", async () => {
  await expect(writeSheet(".xlsx", tableOf(["a".repeat(32_767), "a".repeat(32_768)]))).rejects.toThrow(
    `Cell B3 (de of "k1") has 32,768 characters, and a workbook's cell holds 32,767.`,
  );
});
