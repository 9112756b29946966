/** A workbook writes a character that XML lacks as `_x000D_`. This is `ST_Xstring` in ECMA-376. */

/** Such characters have stand-ins by now, so only what looks like an escape needs one. LibreOffice reads shorter ones too. */
const ESCAPE_START = /_(?=x[\dA-Fa-f]{1,4}_)/g;

/** A cell's text as the content of an XML element. */
export function escapeText(text: string): string {
  if (!/[_&<>]/.test(text)) return text;
  return text
    .replace(ESCAPE_START, "_x005F_")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
