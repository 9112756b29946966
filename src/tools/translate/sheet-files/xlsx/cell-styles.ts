import { damaged } from "../error.ts";
import type { Archive } from "./archive.ts";
import { isStrike } from "./strings.ts";
import { decodeXml, visitPart } from "./xml.ts";

/** What a cell's style makes of a number. */
export type NumberFormat =
  | { kind: "general" | "text" | "date" | "percentage" | "other" }
  /** Only zeros, as in `000` or `0.00`. */
  | { kind: "padded"; integerDigits: number; fractionDigits: number };

/** Excel allows 65,490 styles, and 255 characters in a code. */
const MAX_STYLES = 100_000;
const MAX_CODE_LENGTH = 255;

/** The formats that a workbook uses without declaring them. See ECMA-376, part 1, 18.8.30. */
const BUILT_IN = new Map([
  [0, "General"],
  [1, "0"],
  [2, "0.00"],
  [9, "0%"],
  [10, "0.00%"],
  [49, "@"],
]);
const BUILT_IN_DATES = [
  { first: 14, last: 22 },
  { first: 27, last: 36 },
  { first: 45, last: 47 },
  { first: 50, last: 58 },
  { first: 71, last: 81 },
];

/** Quoted and escaped text, and colours and locales in brackets. `[h]` is a time. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;

export interface CellStyle {
  format: NumberFormat;
  isStruck: boolean;
}

/** By their indexes. */
export async function readCellStyles(archive: Archive, path: string): Promise<CellStyle[]> {
  const declared = new Map<number, NumberFormat>();
  const isFontStruck: boolean[] = [];
  const styles: CellStyle[] = [];
  let list: string | undefined;
  await visitPart(archive, path, {
    open(name, attributes) {
      if (name === "numFmts" || name === "fonts" || name === "cellXfs") list = name;
      if (list === "numFmts" && name === "numFmt") {
        const { numFmtId, formatCode = "" } = attributes();
        declared.set(Number(numFmtId), formatOfCode(decodeXml(formatCode).slice(0, MAX_CODE_LENGTH)));
      } else if (list === "fonts") {
        if (name === "font") isFontStruck.push(false);
        if (isStrike(name, attributes)) isFontStruck[isFontStruck.length - 1] = true;
      } else if (list === "cellXfs" && name === "xf") {
        const { numFmtId = 0, fontId = 0 } = attributes();
        const format = declared.get(Number(numFmtId)) ?? builtInFormat(Number(numFmtId));
        styles.push({ format, isStruck: isFontStruck[Number(fontId)] === true });
      }
      if (declared.size + isFontStruck.length + styles.length > MAX_STYLES)
        throw damaged("it has more styles than Excel allows");
    },
    close(name) {
      if (name === list) list = undefined;
    },
  });
  return styles;
}

function builtInFormat(id: number): NumberFormat {
  const code = BUILT_IN.get(id);
  if (code) return formatOfCode(code);
  return { kind: BUILT_IN_DATES.some(({ first, last }) => id >= first && id <= last) ? "date" : "other" };
}

function formatOfCode(code: string): NumberFormat {
  if (code === "@") return { kind: "text" };
  if (/^(general|)$/i.test(code)) return { kind: "general" };
  const [, integer, fraction = ""] = /^(0{1,20})(?:\.(0{1,20}))?$/.exec(code) ?? [];
  if (integer) return { kind: "padded", integerDigits: integer.length, fractionDigits: fraction.length };
  const symbols = code.replace(LITERALS, "");
  if (symbols.includes("%")) return { kind: "percentage" };
  return { kind: /[dmyhs]/i.test(symbols) ? "date" : "other" };
}
