/** What is written: a header of the columns' titles, and then the rows. */
export interface Table {
  columns: Column[];
  /** A cell for each column. */
  rows: TableCell[][];
}

export interface Column {
  title: string;
  /** Decides the column's width and look. */
  kind: "id" | "variant" | "note" | "source" | "translation" | "stamp";
  isRightToLeft?: boolean;
}

export interface TableCell {
  text: string;
  /** A `missing` cell is yellow, and an `unneeded` one is grey. CSV shows neither. */
  mark?: "missing" | "unneeded";
}

/** What is read: a worksheet, or all of a text file. */
export interface Sheet {
  /** A text file has none. */
  name?: string;
  isHidden: boolean;
  /** Whether its workbook has comments on cells, which are not read. */
  hasComments?: boolean;
  /** From top to bottom. Empty rows are left out. */
  rows: Row[];
}

export interface Row {
  /** As a spreadsheet program shows it, from 1. */
  number: number;
  /** By the letters of their columns, from left to right. Empty cells are left out. */
  cells: Map<string, Cell>;
  /** In a text file, how many cells the line has, with the empty ones. */
  width?: number;
}

export interface Cell {
  text: string;
  storedAs: Storage;
  /** Says why the text is not what its writer meant, as where letters were lost, and what to do. */
  fault?: string;
  /** It has a `?`, and its file is ASCII alone, as one is that has lost its other letters. */
  isFromAscii?: boolean;
  /** What became of a leading apostrophe in CSV, which may be a guard or text. `editedText` decides. */
  apostrophe?: "removed" | "kept";
}

/**
 * A `number` has the text that the sheet shows. A `formatted-number` lacks its currency sign or separators, a `date`
 * is in ISO 8601, and a `formula` has its last result. Those may well not be what someone typed.
 */
export type Storage =
  "text" | "number" | "formatted-number" | "percentage" | "date" | "boolean" | "formula" | "error";
