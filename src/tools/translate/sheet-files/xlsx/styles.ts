/** How the cells of a written worksheet look. */
import type { Column, TableCell } from "../types.ts";
import { DECLARATION, MAIN_NAMESPACE } from "./fixed-parts.ts";

type Look = "header" | Column["kind"] | NonNullable<TableCell["mark"]>;

interface Style {
  size: number;
  color: string;
  fill?: string;
  isBold?: true;
  isOneLine?: true;
}

const LOOKS: Record<Look, Style> = {
  header: { size: 11, color: "FFFFFF", fill: "2F4B6E", isBold: true },
  id: { size: 10, color: "595959" },
  variant: { size: 10, color: "595959" },
  note: { size: 10, color: "595959" },
  source: { size: 11, color: "000000", fill: "EEF3FA" },
  translation: { size: 11, color: "000000" },
  missing: { size: 11, color: "000000", fill: "FFF4C2" },
  unneeded: { size: 11, color: "595959", fill: "E0E0E0" },
  // Wrapped, it would make each row tall.
  stamp: { size: 8, color: "A6A6A6", isOneLine: true },
};
const NAMES = Object.keys(LOOKS);
const STYLES = Object.values(LOOKS);

/** With this format, what is typed stays text. */
const TEXT_FORMAT = 49;

/** Excel reserves the first font, border and style, and the first two fills. */
const DEFAULT_FONT = '<font><sz val="11"/><name val="Calibri"/></font>';
const DEFAULT_FILLS = ["none", "gray125"].map((type) => `<fill><patternFill patternType="${type}"/></fill>`);
const DEFAULT_STYLE = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';

/** Each look has two styles: from the left, and from the right. */
export function styleIndex(look: Look, isRightToLeft = false): number {
  return 1 + 2 * NAMES.indexOf(look) + Number(isRightToLeft);
}

export function stylesXml(): string {
  const cellStyles = STYLES.flatMap((style, index) =>
    [false, true].map((isRightToLeft) => cellStyle(style, index, isRightToLeft)),
  );
  return [
    `${DECLARATION}<styleSheet xmlns="${MAIN_NAMESPACE}">`,
    list("fonts", [DEFAULT_FONT, ...STYLES.map(font)]),
    list("fills", [...DEFAULT_FILLS, ...STYLES.map(fill)]),
    list("borders", ["<border/>", gridBorder()]),
    list("cellStyleXfs", [DEFAULT_STYLE]),
    list("cellXfs", [DEFAULT_STYLE, ...cellStyles]),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
}

const list = (name: string, items: string[]): string =>
  `<${name} count="${items.length}">${items.join("")}</${name}>`;

function font({ size, color, isBold }: Style): string {
  return `<font>${isBold ? "<b/>" : ""}<sz val="${size}"/><color rgb="FF${color}"/><name val="Calibri"/></font>`;
}

function fill({ fill: color = "FFFFFF" }: Style): string {
  return `<fill><patternFill patternType="solid"><fgColor rgb="FF${color}"/></patternFill></fill>`;
}

/** A fill hides the program's own grid. */
function gridBorder(): string {
  const sides = ["left", "right", "top", "bottom"].map(
    (side) => `<${side} style="thin"><color rgb="FFD0D0D0"/></${side}>`,
  );
  return `<border>${sides.join("")}</border>`;
}

function cellStyle({ isOneLine }: Style, index: number, isRightToLeft: boolean): string {
  const parts = `numFmtId="${TEXT_FORMAT}" fontId="${index + 1}" fillId="${index + DEFAULT_FILLS.length}" borderId="1" xfId="0"`;
  const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';
  // Without a reading order, a text that starts with a placeholder is laid out from the left.
  const direction = isRightToLeft ? 'horizontal="right" readingOrder="2"' : 'horizontal="left"';
  const fit = isOneLine ? 'shrinkToFit="1"' : 'wrapText="1" indent="1"';
  return `<xf ${parts} ${applied}><alignment ${direction} vertical="top" ${fit}/></xf>`;
}
