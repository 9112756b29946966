import { SheetError } from "../error.ts";
import { type Dialect, recordsOf } from "./records.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_LENGTH = 2 ** 16;
const SAMPLE_RECORDS = 100;

/** Takes the delimiter that gives a cell `id`, or else the most rows of one width. Neither is misled by a title line. */
export function detectDialect(text: string, declaredDelimiter: string | undefined): Dialect {
  const candidates = (declaredDelimiter ? [declaredDelimiter] : DELIMITERS).map((delimiter) => {
    const records = sample(text, delimiter);
    const header = records.find((fields) => fields.some((field) => field.trim().toLowerCase() === "id"));
    const isPadded = delimiter !== "\t" && !!header?.slice(1).every((title) => title.startsWith(" "));
    const count = countOfCommonestWidth(records);
    return { dialect: { delimiter, isPadded }, score: header ? SAMPLE_RECORDS + count : count };
  });
  return candidates.reduce((best, other) => (other.score > best.score ? other : best)).dialect;
}

/** The first records that have the delimiter. */
function sample(text: string, delimiter: string): string[][] {
  const records: string[][] = [];
  try {
    for (const fields of recordsOf(text.slice(0, SAMPLE_LENGTH), { delimiter, isPadded: false }))
      if (fields.length > 1 && records.push(fields) === SAMPLE_RECORDS) break;
  } catch (error) {
    // The delimiter may be the wrong one, and the sample may end inside quotes.
    if (!(error instanceof SheetError)) throw error;
  }
  return records;
}

function countOfCommonestWidth(records: string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of records) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}
