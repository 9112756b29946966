/** The files that rows travel in. */
import type { Version } from "../../../files/xliff/document.ts";
import { readSheets, type WrittenExtension, writeSheet } from "../sheet-files/index.ts";
import type { Present } from "./present.ts";
import { findAddition } from "./sheet/additions.ts";
import { readWorkbook } from "./sheet/read.ts";
import { tableOf } from "./sheet/write.ts";
import type { Outgoing, Returned } from "./types.ts";
import { readXliff } from "./xliff/read.ts";
import { writeXliff } from "./xliff/write.ts";

export type ExchangeFormat = { extension: WrittenExtension } | { xliffVersion: Version };

export async function writeExchange(outgoing: Outgoing, format: ExchangeFormat): Promise<Uint8Array> {
  if ("extension" in format) return writeSheet(format.extension, tableOf(outgoing));
  return new TextEncoder().encode(writeXliff(outgoing, outgoing.locales[0] as string, format.xliffVersion));
}

export async function readExchange(
  bytes: Uint8Array,
  extension: string,
  present: Present,
): Promise<Returned> {
  // CAT tools have extensions of their own, such as `.sdlxliff`.
  if (/(?:\.xlf|xliff|\.xml)$/i.test(extension)) return readXliff(bytes, present);
  const sheets = await readSheets(bytes, extension);
  return { ...readWorkbook(sheets, present), findAddition: () => findAddition(sheets, present) };
}
