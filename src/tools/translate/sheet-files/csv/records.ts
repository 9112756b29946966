/** Splits CSV as people return it: rows may differ in their length, and have stray quotes. */
import { columnLetters } from "../address.ts";
import { SheetError } from "../error.ts";
import { MAX_COLUMNS, MAX_ROW_NUMBER, pastLimit, withCommas } from "../limits.ts";

export interface Dialect {
  delimiter: string;
  /** Someone typed a space after each delimiter, as the header shows. */
  isPadded: boolean;
}

/** Gives the fields of each row, an empty one too. The lines of `text` end in line feeds. */
export function* recordsOf(text: string, { delimiter, isPadded }: Dialect): Generator<string[]> {
  const findEnd = (from: number): number => {
    let end = from;
    while (end < text.length && text[end] !== delimiter && text[end] !== "\n") end++;
    return end;
  };
  for (let at = 0, row = 1; at < text.length; row++) {
    if (row > MAX_ROW_NUMBER)
      throw pastLimit(`has over ${withCommas(MAX_ROW_NUMBER)} rows, with the empty ones`);
    const fields: string[] = [];
    do {
      if (fields.length === MAX_COLUMNS) throw pastLimit(`has over ${withCommas(MAX_COLUMNS)} columns`);
      while (isPadded && text[at] === " ") at++;
      const afterQuotes = text[at] === '"' ? findClosingQuote(text, at) + 1 : at;
      if (afterQuotes > text.length) throw unclosedQuote(fields.length, row);
      const end = findEnd(afterQuotes);
      const written = text.slice(at, end);
      const isQuoted = afterQuotes > at && afterQuotes === end;
      if (!isQuoted && afterQuotes > at && isMisquoted(written)) throw unclosedQuote(fields.length, row);
      fields.push(isQuoted ? written.slice(1, -1).replaceAll('""', '"') : written);
      at = end + 1;
    } while (text[at - 1] === delimiter);
    yield fields;
  }
}

/** Gives the text's length where there is none. */
function findClosingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at;
}

/**
 * Stray quotes, as in `5" disk` or `"Save" first`, are text. But a quote that was never closed runs on to the next one
 * in the file, and so would swallow cells and rows.
 */
function isMisquoted(written: string): boolean {
  return written.includes("\n") || written.split('"').length % 2 === 0;
}

function unclosedQuote(column: number, row: number): SheetError {
  return new SheetError(
    `Cell ${columnLetters(column)}${row} opens a quote that is not closed, so it is unclear where the cell ends. Put the cell in quotes, and double each quote in it.`,
  );
}
