/**
 * Spreadsheet programs drop or change some characters, however a file escapes them: LibreOffice makes a line feed of
 * CRLF, and loses NUL. So a cell shows a stand-in for each: `␍` for CR, and `␛` with four hex digits for the others.
 */

const CR_STAND_IN = "␍";
const ESCAPE = "␛";

const FRAGILE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\ufffd␍␛](?<![\t\n])/gu;
/** LibreOffice damages two of a workbook's own escapes that share an underscore, as in `_x005F_x000D_`. */
const SHARED_UNDERSCORE = /_(?<=_x[\dA-Fa-f]{1,4}_)(?=x)/g;

const escapeUnit = (unit: string): string =>
  ESCAPE + unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");

export function standInFor(char: string): string {
  return char === "\r" ? CR_STAND_IN : char.split("").map(escapeUnit).join("");
}

export function withStandIns(text: string): string {
  const sturdy = text.search(FRAGILE) < 0 ? text : text.replace(FRAGILE, standInFor);
  return sturdy.includes("_x") ? sturdy.replace(SHARED_UNDERSCORE, standInFor) : sturdy;
}

export function withoutStandIns(text: string): string {
  if (!text.includes(CR_STAND_IN) && !text.includes(ESCAPE)) return text;
  return text.replace(/␍|␛([\dA-F]{4})/g, (_, hex: string | undefined) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "\r",
  );
}
