/** A workbook writes a character that XML lacks as `_x000D_`. This is `ST_Xstring` in ECMA-376. */

/** What XML forbids, and what the writing library would drop. A parser would make a line feed of CR. */
const UNWRITABLE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\ufffd]/u;
/** LibreOffice also reads escapes of fewer digits. The closing underscore may be that of the next escape. */
const ESCAPE_START = /_(?=x[\dA-Fa-f]{1,4})/;
const TO_ESCAPE = new RegExp(`${UNWRITABLE.source}|${ESCAPE_START.source}`, "gu");

const escapeUnit = (unit: string): string =>
  `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

export function escapeText(text: string): string {
  return text.replace(TO_ESCAPE, (char) => char.split("").map(escapeUnit).join(""));
}

export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
