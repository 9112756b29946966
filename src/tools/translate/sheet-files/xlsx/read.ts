import { replaceCells } from "../cells.ts";
import { isMostlyGuarded, unguard } from "../csv/guard.ts";
import { createTally } from "../limits.ts";
import type { Sheet } from "../types.ts";
import { openArchive } from "./archive.ts";
import { readCellStyles } from "./cell-styles.ts";
import { readSharedStrings } from "./strings.ts";
import { readWorkbook } from "./workbook.ts";
import { readWorksheet, type Shared } from "./worksheet.ts";

export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  const archive = await openArchive(bytes);
  const { worksheets, stringsPath, stylesPath, isFrom1904 } = await readWorkbook(archive);
  // Some programs list a part that they had no need to write.
  const isPresent = (path: string | undefined): path is string => path !== undefined && archive.has(path);
  archive.expect([...[stringsPath, stylesPath].filter(isPresent), ...worksheets.map(({ path }) => path)]);

  const shared: Shared = {
    strings: isPresent(stringsPath) ? await readSharedStrings(archive, stringsPath) : [],
    styles: isPresent(stylesPath) ? await readCellStyles(archive, stylesPath) : [],
    isFrom1904,
    tally: createTally(),
  };
  // A workbook that we wrote has the text format, and no guards. One that was made from our CSV is the other way round.
  const hasTextFormat = shared.styles.some(({ format }) => format.kind === "text");
  const hasComments = archive.paths.some((path) => /comment[^/]*\.xml$/.test(path));
  const sheets: Sheet[] = [];
  for (const { name, isHidden, path } of worksheets) {
    const rows = await readWorksheet(archive, path, shared);
    if (!hasTextFormat && isMostlyGuarded(rows)) replaceCells(rows, unguard);
    sheets.push({ name, isHidden, hasComments, rows });
  }
  return sheets;
}
