import type { Column, TableCell } from "../types.ts";

/** In characters. A translation's column may be empty, and needs its room all the same. */
const BOUNDS: Record<Column["kind"], { min: number; max: number }> = {
  id: { min: 12, max: 40 },
  variant: { min: 12, max: 24 },
  note: { min: 15, max: 44 },
  source: { min: 36, max: 50 },
  translation: { min: 44, max: 50 },
  stamp: { min: 10, max: 10 },
};
const SHARE_THAT_FITS = 0.9;
const PADDING = 4;

/** As wide as most of the column's texts need, within the bounds of its kind. */
export function widthOf({ kind }: Column, texts: string[]): number {
  const { min, max } = BOUNDS[kind];
  const lengths = Uint32Array.from(texts.filter(Boolean), (text) => text.length).sort();
  const needed = (lengths[Math.floor(lengths.length * SHARE_THAT_FITS)] ?? 0) + PADDING;
  return Math.min(Math.max(needed, min), max);
}

/** In points. Excel allows no taller row. */
const LINE_HEIGHT = 15;
const MARGIN = 3;
const MAX_HEIGHT = 409;
/** Lines break at words, and so are seldom full. */
const SHARE_OF_LINE_FILLED = 0.9;
/** East Asian characters, and the halves of emoji. */
const WIDE = /[\u2e80-\uffff]/g;

/** An estimate, since LibreOffice does not fit rows to their text as it opens a file. Programs refit a row on an edit. */
export function heightOf(cells: TableCell[], columns: { kind: Column["kind"]; width: number }[]): number {
  const lines = columns.map(({ kind, width }, index) =>
    kind === "stamp" ? 1 : countLines(cells[index]?.text ?? "", width - PADDING / 2),
  );
  return Math.min(Math.max(...lines) * LINE_HEIGHT + MARGIN, MAX_HEIGHT);
}

function countLines(text: string, width: number): number {
  if (2 * text.length <= width && !text.includes("\n")) return 1;
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    const length = paragraph.length + (paragraph.match(WIDE)?.length ?? 0);
    lines += length <= width ? 1 : Math.ceil(length / (width * SHARE_OF_LINE_FILLED));
  }
  return lines;
}
