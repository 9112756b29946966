import writeXlsxFile from "write-excel-file/universal";
import type { Table } from "../types.ts";
import { escapeText } from "./escapes.ts";

export async function writeXlsx({ columns, rows }: Table): Promise<Uint8Array> {
  const data = [columns.map(({ title }) => title), ...rows.map((cells) => cells.map(({ text }) => text))].map(
    (texts) => texts.map((text) => ({ value: escapeText(text), type: String, format: "@", wrap: true })),
  );
  const blob = await writeXlsxFile(data, { stickyRowsCount: 1, stickyColumnsCount: 1 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
