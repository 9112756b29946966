/** Finds text that went through a wrong encoding before the file was saved. Such a file is itself valid. */
import { REPLACEMENT } from "../../../files/charset.ts";
import { replaceCells } from "./cells.ts";
import type { Row } from "./types.ts";

/** The bytes 0x80 to 0xBF, as ISO-8859-1 and Windows-1252 show them. */
const CONTINUATION = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
const MISREAD_UTF8 = new RegExp(`[Â-ß]${CONTINUATION}|[à-ï]${CONTINUATION}{2}|[ð-ô]${CONTINUATION}{3}`, "g");
/** Real text has these too: `Spaß…`, `VÝŠKA`, `AMANHÃ…`. */
const INNOCENT = /^(?:[Æ-ô][\xa0…‘’“”«»‹›–—®™ŠŽšž]+|[ÃÄÅ][…”»])$/;
const NOT_ASCII = /[^\0-\x7f]/;

/** A `?` before a letter, but not that of a URL, or several where a word should be. */
const LOST_TO_QUESTION_MARK = /\?[A-Za-z](?![\w-]{0,40}=)|(?<![\w?!])\?\?/;

export function explainLostLetters(text: string): string | undefined {
  if (text.includes(REPLACEMENT))
    return `The cell has "${REPLACEMENT}" where a letter was lost. Type it again.`;
  const misread = text.match(MISREAD_UTF8)?.filter((sequence) => !INNOCENT.test(sequence)) ?? [];
  if (misread.length === 0) return undefined;
  if (misread.length === 1 && NOT_ASCII.test(text.replace(MISREAD_UTF8, ""))) return undefined;
  return `The cell has garbled letters, such as "${misread[0]}": UTF-8 was opened as a legacy code page. Open the exported file as UTF-8, or export .xlsx.`;
}

/** Excel's plain CSV has `?` for each letter that its code page lacks. `rows` are those of a file of ASCII alone. */
export function flagQuestionMarks(rows: Row[]): void {
  const hasLoss = rows.some(({ cells }) =>
    [...cells.values()].some(({ text }) => LOST_TO_QUESTION_MARK.test(text)),
  );
  if (!hasLoss) return;
  const fault =
    'The file seems to have "?" in the place of letters that its code page lacks. Save the sheet as .xlsx, or as "CSV UTF-8".';
  replaceCells(rows, (cell) => (cell.text.includes("?") ? { ...cell, fault } : cell));
}
