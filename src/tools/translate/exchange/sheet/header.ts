/** Finds a worksheet's header, wherever it is, and what each column holds. */
import type { Row, Sheet } from "../../sheet-files/index.ts";
import { holdsStamp, readStamp } from "../stamp.ts";
import { readLocaleHeading, withName } from "./locale-headings.ts";

/** The columns' letters. */
export interface Header {
  row: Row;
  id: string;
  variant: string | undefined;
  notes: string | undefined;
  /** Absent where no row has a stamp. */
  stamp: string | undefined;
  /** The locale of each column that has one. */
  locales: Map<string, string>;
  /** A sentence on each column that is not read. */
  notices: string[];
}

export interface HeaderContext {
  /** The catalog's. */
  locales: readonly string[];
  hasId(id: string): boolean;
}

const OWN_HEADINGS = ["variant", "description", "notes", "stamp"];

function headingOf(row: Row, column: string): string {
  return row.cells.get(column)?.text.trim().replace(/\s+/g, " ") ?? "";
}

export function findHeader({ rows }: Sheet, context: HeaderContext): Header | undefined {
  // A title may have an `id` of its own, such as that of an order. The header has a locale too.
  const candidates = rows.filter((row) => columnsHeaded(row, "id").length > 0).slice(0, 10);
  const headers = candidates.map((row) => readHeader(row, rows, context));
  return headers.find(({ locales }) => locales.size > 0) ?? headers[0];
}

/** Sheets that were pasted together have the header several times. */
export function repeatsHeader(row: Row, { row: header, id, locales }: Header): boolean {
  const isRepeated = (column: string): boolean => headingOf(row, column) === headingOf(header, column);
  return isRepeated(id) && [...locales.keys()].every(isRepeated);
}

export function columnsHeaded(row: Row, name: string): string[] {
  const columns: string[] = [];
  for (const [column, { text }] of row.cells) if (text.trim().toLowerCase() === name) columns.push(column);
  return columns;
}

function readHeader(row: Row, rows: readonly Row[], context: HeaderContext): Header {
  const textsIn = (column: string): string[] =>
    rows.flatMap((other) => (other === row ? [] : (other.cells.get(column)?.text ?? [])));
  const countIds = (column: string): number => textsIn(column).filter(context.hasId).length;
  // The others are Indonesian, or someone's own numbers. Where ids are texts, a translation may equal one.
  const [id = ""] = columnsHeaded(row, "id").sort((a, b) => countIds(b) - countIds(a));
  const stamp = findStamps(row, rows);
  const stamped = stamp === undefined ? [] : localesOfStamps(textsIn(stamp));
  const known = [...context.locales, ...stamped];

  const locales = new Map<string, string>();
  const notices: string[] = [];
  for (const column of row.cells.keys()) {
    const heading = headingOf(row, column);
    if (column === id || column === stamp || OWN_HEADINGS.includes(heading.toLowerCase())) continue;
    const texts = textsIn(column);
    const found = readLocaleHeading(heading, known);
    const isWord = found?.isDoubtful && (!known.includes(found.locale) || isNumbering(texts));
    if (found && !isWord) locales.set(column, found.locale);
    else if (texts.length > 0) {
      const advice =
        found && !isNumbering(texts) ? ` If it is a locale, head it "${withName(found.locale)}".` : "";
      notices.push(`Column ${column}, "${heading}", is not read.${advice}`);
    }
  }
  for (const column of columnsWithoutHeading(row, rows))
    if (column !== stamp) notices.push(`Column ${column} has no heading, and is not read.`);
  const [variant] = columnsHeaded(row, "variant");
  const [notes] = columnsHeaded(row, "notes");
  return { row, id, variant, notes, stamp, locales, notices };
}

function columnsWithoutHeading(header: Row, rows: readonly Row[]): Set<string> {
  const columns = new Set<string>();
  for (const { cells } of rows.filter(({ number }) => number > header.number))
    for (const column of cells.keys()) if (!header.cells.has(column)) columns.add(column);
  return columns;
}

/** A stamp is known by its looks, so its heading may change. */
function findStamps(header: Row, rows: readonly Row[]): string | undefined {
  const [headed] = columnsHeaded(header, "stamp");
  if (headed !== undefined && rows.some((row) => row !== header && row.cells.has(headed))) return headed;
  for (const { cells } of rows) for (const [column, { text }] of cells) if (holdsStamp(text)) return column;
  return undefined;
}

function localesOfStamps(texts: readonly string[]): string[] {
  const locales = new Set<string>();
  for (const stamp of texts.map(readStamp)) {
    if (typeof stamp !== "string") for (const locale of stamp.digests.keys()) locales.add(locale);
  }
  return [...locales];
}

/** `No` over 1, 2, 3 counts the rows, even in a catalog that has Norwegian. */
function isNumbering(texts: readonly string[]): boolean {
  return texts.filter((text) => /^\s*#?\d+\.?\s*$/.test(text)).length > texts.length / 2;
}
