import { type Options, parse } from "csv-parse/sync";

export interface Dialect {
  delimiter: string;
  /** Someone typed a space after each delimiter, as the header shows. */
  isPadded: boolean;
  /** The number of fields that most rows have. */
  width: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_LENGTH = 2 ** 16;
const SAMPLE_RECORDS = 100;

/** Rows may differ in their length, and have stray quotes. */
export const AS_RETURNED = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
} satisfies Options;

/** Takes the delimiter that gives a cell `id`, or else the most rows of one width. Neither is misled by a title line. */
export function detectDialect(text: string, declaredDelimiter: string | undefined): Dialect {
  const candidates = (declaredDelimiter ? [declaredDelimiter] : DELIMITERS).map((delimiter) => {
    const records = sample(text, delimiter).filter((fields) => fields.length > 1);
    const header = records.find((fields) => fields.some((field) => field.trim().toLowerCase() === "id"));
    const isPadded = delimiter !== "\t" && !!header?.slice(1).every((title) => title.startsWith(" "));
    const { width, count } = commonestWidth(records);
    return { dialect: { delimiter, isPadded, width }, score: header ? SAMPLE_RECORDS + count : count };
  });
  return candidates.reduce((best, other) => (other.score > best.score ? other : best)).dialect;
}

function sample(text: string, delimiter: string): string[][] {
  return parse(text.slice(0, SAMPLE_LENGTH), {
    ...AS_RETURNED,
    delimiter,
    // The sample may end inside quotes.
    skip_records_with_error: true,
    to: SAMPLE_RECORDS,
  });
}

function commonestWidth(records: string[][]): { width: number; count: number } {
  const counts = new Map<number, number>();
  let commonest = { width: 1, count: 0 };
  for (const { length: width } of records) {
    const count = (counts.get(width) ?? 0) + 1;
    counts.set(width, count);
    if (count > commonest.count) commonest = { width, count };
  }
  return commonest;
}
