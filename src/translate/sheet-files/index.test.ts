import { expect, it } from "vitest";
import { readSheets, writeSheet } from "./index.ts";

it.each([".xlsx", ".csv"])("reads the %s that it writes", async (extension) => {
  const columns = [
    { title: "id", kind: "id" },
    { title: "de", kind: "translation" },
  ];
  const bytes = await writeSheet(extension, { columns, rows: [[{ text: "a" }, { text: "=x" }]] });
  const [{ rows }] = await readSheets(bytes, extension);
  expect(rows[1].cells.get("B")).toEqual({ text: "=x", storedAs: "text" });
});
