import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { tableOf } from "../../../../../spec-tests/support/sheets.ts";
import { editedText, readSheets, writeSheet } from "../index.ts";

const written = async (text) => parse(await writeSheet(".csv", tableOf([text])), { bom: true })[1][1];

it.each([
  "=1",
  "+1",
  "-a",
  "@a",
  " =1",
  "\t=1",
  "＝1",
  "007",
  "1/2",
  "1e5",
  "TRUE",
  "Wahr",
  "5 €",
  "R$ 5",
  "3 pm",
  "1. Mai",
  "Dec-1",
  "1'000",
  "'007",
])("guards %j", async (text) => expect(await written(text)).toBe(`'${text}`));

it.each(["Save", "5 items", "Step 1", "p1", "{$n} 5", "May", "…", "'s avonds", "'@' is required"])(
  "leaves %j bare",
  async (text) => expect(await written(text)).toBe(text),
);

it("marks the file as UTF-8, and quotes what another delimiter would split", async () => {
  const bytes = await writeSheet(".csv", tableOf(["a;=1", "ü "]));
  expect(Buffer.from(bytes).toString()).toBe('\ufeffid,de\r\nk0,"a;=1"\r\nk1,"ü "\r\n');
});

it.each([
  ["'- item", "'- Punkt", "- Punkt"],
  ["'- item", "- Punkt", "- Punkt"],
  ["'- item", "'Punkt", "Punkt"],
  ["'007", "'008", "008"],
  ["At night", "'s Avonds", "'s Avonds"],
  ["At night", "'- nachts", "- nachts"],
  ["'@ is missing", "'@' fehlt", "'@' fehlt"],
  ["''007", "'007", "'007"],
])("reads %j, edited to %j, as %j", async (before, after, expected) => {
  const [{ rows }] = await readSheets(Buffer.from(`${before},${after}\n`), ".csv");
  expect(editedText(rows[0].cells.get("B"), rows[0].cells.get("A").text)).toBe(expected);
});
