import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import { columnLetters } from "../address.ts";
import { encodeInTurns } from "../encode-in-turns.ts";
import { SheetError } from "../error.ts";
import { MAX_BYTES, MAX_BYTES_IN_WORDS, MAX_EXCEL_CELL_LENGTH, pastLimit, withCommas } from "../limits.ts";
import { withStandIns } from "../stand-ins.ts";
import type { Table } from "../types.ts";
import { escapeText } from "./escapes.ts";
import { DECLARATION, fixedParts, MAIN_NAMESPACE, PATHS } from "./fixed-parts.ts";
import { heightOf, widthOf } from "./sizes.ts";
import { styleIndex, stylesXml } from "./styles.ts";

/** Each text of the worksheet, with its index in the shared strings. */
type Strings = Map<string, number>;

const HEADER_HEIGHT = 20;
const FIT_TO_PAGE = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
const FROZEN_HEADER_AND_IDS =
  '<sheetViews><sheetView tabSelected="1" workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>';
const ONE_PAGE_WIDE =
  '<pageMargins left="0.4" right="0.4" top="0.4" bottom="0.4" header="0.2" footer="0.2"/><pageSetup orientation="landscape" fitToHeight="0"/>';
/** Excel would flag each `007`, and offer to make a number of it. */
const NO_NUMBER_WARNINGS =
  '<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors>';

/** The time is fixed, so that one table always gives the same bytes. A higher level costs much and gains little. */
const ENTRY_OPTIONS = { mtime: new Date(2000, 0), forceDosTimestamp: true, compressionLevel: 3 };

export async function writeXlsx(table: Table): Promise<Uint8Array> {
  const lastColumn = columnLetters(table.columns.length - 1);
  const lastRow = table.rows.length + 1;
  const strings: Strings = new Map();
  const zip = new ZipFile();
  let size = 0;
  function add(path: string, pieces: Iterable<string>): void {
    const bytes = encodeInTurns(pieces);
    size += bytes.length;
    if (size > MAX_BYTES) throw pastLimit(`unpacks to over ${MAX_BYTES_IN_WORDS}`);
    zip.addBuffer(bytes, path, ENTRY_OPTIONS);
  }

  for (const [path, xml] of Object.entries(fixedParts(lastColumn, lastRow))) add(path, [xml]);
  add(PATHS.styles, [stylesXml()]);
  add(PATHS.worksheet, worksheetXml(table, `A1:${lastColumn}${lastRow}`, strings));
  add(PATHS.sharedStrings, sharedStringsXml(strings));
  zip.end();
  return buffer(zip.outputStream);
}

function* worksheetXml({ columns, rows }: Table, range: string, strings: Strings): Iterable<string> {
  function cellXml(address: string, style: number, text: string): string {
    if (!text) return `<c r="${address}" s="${style}"/>`;
    const index = strings.get(text) ?? strings.size;
    if (index === strings.size) strings.set(text, index);
    return `<c r="${address}" s="${style}" t="s"><v>${index}</v></c>`;
  }

  yield `${DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">${FIT_TO_PAGE}<dimension ref="${range}"/>`;
  yield `${FROZEN_HEADER_AND_IDS}<cols>`;
  const sized = columns.map((column, index) => {
    const texts = rows.map((cells) => cells[index]?.text ?? "");
    return { kind: column.kind, width: widthOf(column, texts) };
  });
  for (const [index, { width }] of sized.entries()) {
    yield `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  }
  const titles = columns.map(({ title, isRightToLeft }, index) =>
    cellXml(`${columnLetters(index)}1`, styleIndex("header", isRightToLeft), withStandIns(title)),
  );
  yield `</cols><sheetData><row r="1" ht="${HEADER_HEIGHT}">${titles.join("")}</row>`;

  for (const [rowIndex, cells] of rows.entries()) {
    const number = rowIndex + 2;
    const xml = columns.map(({ title, kind, isRightToLeft }, index) => {
      const address = `${columnLetters(index)}${number}`;
      const text = withStandIns(cells[index]?.text ?? "");
      if (text.length > MAX_EXCEL_CELL_LENGTH)
        throw tooLong(`${address} (${title} of "${cells[0]?.text}")`, text);
      return cellXml(address, styleIndex(cells[index]?.mark ?? kind, isRightToLeft), text);
    });
    yield `<row r="${number}" ht="${heightOf(cells, sized)}">${xml.join("")}</row>`;
  }
  yield `</sheetData><autoFilter ref="${range}"/>${ONE_PAGE_WIDE}${NO_NUMBER_WARNINGS}</worksheet>`;
}

function* sharedStringsXml(strings: Strings): Iterable<string> {
  yield `${DECLARATION}<sst xmlns="${MAIN_NAMESPACE}">`;
  for (const text of strings.keys()) yield `<si><t xml:space="preserve">${escapeText(text)}</t></si>`;
  yield "</sst>";
}

function tooLong(place: string, { length }: string): SheetError {
  return new SheetError(
    `Cell ${place} has ${withCommas(length)} characters, and a workbook's cell holds ${withCommas(MAX_EXCEL_CELL_LENGTH)}. Split the text up, or use .xlf.`,
  );
}
