/** What a spreadsheet makes of a text on its own. */
import type { Cell, Storage } from "../sheet-files/index.ts";

const STORED_AS: Partial<Record<Storage, string>> = {
  "formatted-number": "a formatted number",
  percentage: "a percentage",
  date: "a date",
  boolean: "a truth value",
  formula: "a formula",
  error: "an error",
};

const ERROR = /^(?:#(?:NAME\?|VALUE!|REF!|DIV\/0!|NUM!|NULL!|N\/A|ERROR!)|Err:\d{3})$/;
/** Such as `1/2`, which gains a year or a month's name. */
const DAY_AND_MONTH = /^\d{1,2}[-/.]\d{1,2}\.?$/;
const DATE = /^(?:\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|\d{1,2}[-. ]+\p{L}{3,4}\.?|\p{L}{3}-\d{1,2})$/u;
const NUMBER = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** Whether a cell is a text's number, as a spreadsheet spells it: `7` for `007`, `1,1` for `1.10`, `-5` for `(5)`. */
export function isNumberOf({ text }: Cell, original: string): boolean {
  const signed = original.replace(/^\((.*)\)$/, "-$1");
  const digits = text.replace(",", ".");
  return digits !== original && NUMBER.test(signed) && digits === `${Number(signed)}`;
}

/**
 * Says why a cell is most likely not what someone typed. CSV has no types, so there the text must tell.
 *
 * @param startedFrom The old translation, or else the source.
 */
export function explainAltered(cell: Cell, startedFrom: string): string | undefined {
  const kind = STORED_AS[cell.storedAs] ?? kindByText(cell, startedFrom);
  return kind && madeInto(kind);
}

/** A workbook does not keep what was typed for a number: 1.1 may have been `1.10`, and 49 `+49`. */
export function explainNumber({ text, storedAs }: Cell, source: string): string | undefined {
  return storedAs === "number" && text !== source ? madeInto("a number") : undefined;
}

function madeInto(kind: string): string {
  return `The spreadsheet has made ${kind} of this cell. Format the cell as text, and type it again.`;
}

function kindByText(cell: Cell, startedFrom: string): string | undefined {
  const { text } = cell;
  if (text === startedFrom) return undefined;
  if (ERROR.test(text)) return "an error";
  if (DAY_AND_MONTH.test(startedFrom) && DATE.test(text)) return "a date";
  if (/^(?:true|false)$/i.test(startedFrom) && text === startedFrom.toUpperCase()) return "a truth value";
  const isComputed = startedFrom.startsWith("=") && NUMBER.test(text);
  return isComputed || isNumberOf(cell, startedFrom) ? "a number" : undefined;
}
