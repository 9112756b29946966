import { parse } from "csv-parse/sync";
import { AS_RETURNED } from "./records.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_LENGTH = 2 ** 16;
const SAMPLE_RECORDS = 100;

/** The delimiter that gives a cell `id`, or else the most rows of one width. Neither is misled by a title line. */
export function detectDelimiter(text: string): string {
  const candidates = DELIMITERS.map((delimiter) => {
    const records = sample(text, delimiter).filter((fields) => fields.length > 1);
    return { delimiter, hasId: records.some(hasIdField), evenRows: countEvenRows(records) };
  });
  const [best] = candidates.sort((a, b) => Number(b.hasId) - Number(a.hasId) || b.evenRows - a.evenRows);
  return best?.delimiter ?? ",";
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

const hasIdField = (fields: string[]): boolean => fields.some((field) => field.trim().toLowerCase() === "id");

function countEvenRows(records: string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of records) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}
