/** Finds text that went through a wrong encoding before the file was saved. Such a file is itself valid. */
import { REPLACEMENT } from "../../../files/encoding.ts";
import { replaceCells } from "./cells.ts";
import type { Cell, Row } from "./types.ts";

/** The bytes 0x80 to 0xBF, as ISO-8859-1 and Windows-1252 show them. */
const CONTINUATION = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
const MISREAD_UTF8 = new RegExp(`[Â-ß]${CONTINUATION}|[à-ï]${CONTINUATION}{2}|[ð-ô]${CONTINUATION}{3}`, "g");
/** Real text has these too: `Spaß…`, `VÝŠKA`, `AMANHÃ…`. */
const INNOCENT = /^(?:[Æ-ô][\xa0…‘’“”«»‹›–—®™ŠŽšž]+|[ÃÄÅ][…”»])$/;
const NOT_ASCII = /[^\0-\x7f]/;

/** A `?` before a letter, but not that of a URL, or several where a word should be. */
const LOST_TO_QUESTION_MARK = /\?[A-Za-z](?![\w-]{0,40}=)|(?<![\w?!])\?\?/;
const WITHIN_A_WORD = /\p{Script=Latin}\?+[a-z](?![\w-]{0,40}=)/u;

export const SAVE_AS_UNICODE = 'Save the sheet as .xlsx, or as "CSV UTF-8".';
const QUESTION_MARKS = `The file seems to have "?" in the place of letters that its code page lacks. ${SAVE_AS_UNICODE}`;
const MISREAD = "UTF-8 was opened as a legacy code page. Open the exported file as UTF-8, or export .xlsx.";

export function explainLostLetters(text: string): string | undefined {
  if (text.includes(REPLACEMENT))
    return `The cell has "${REPLACEMENT}" where a letter was lost. Type it again.`;
  if (text.search(MISREAD_UTF8) < 0) return undefined;
  const misread = [...text.matchAll(MISREAD_UTF8)].filter(({ 0: sequence, index }) => {
    const isInWord = /[a-z]/.test(text.charAt(index + sequence.length)) && /^[ÃÄÅ]/.test(sequence);
    return isInWord || !INNOCENT.test(sequence);
  });
  if (misread.length === 0) return undefined;
  if (misread.length === 1 && NOT_ASCII.test(text.replace(MISREAD_UTF8, ""))) return undefined;
  return `The cell has garbled letters, such as "${misread[0]?.[0]}": ${MISREAD}`;
}

/**
 * Says why a text cannot be trusted in a file that has been through a legacy code page.
 *
 * @param witness What the file has made of a letter that no such code page has.
 */
export function explainRecoded(text: string, witness: string): string | undefined {
  // Some programs put a like letter for one that they lack, so any text may have suffered.
  if (!NOT_ASCII.test(witness) || witness.includes(REPLACEMENT))
    return `The file was saved in a legacy code page, which loses letters: the stamp has lost its last one. ${SAVE_AS_UNICODE}`;
  // Where the code page is a Western one, garbled letters can be told from those that were typed afterwards.
  const garbled = witness.search(MISREAD_UTF8) < 0 ? NOT_ASCII : MISREAD_UTF8;
  return text.search(garbled) < 0
    ? undefined
    : `The cell may have garbled letters, as its stamp has: ${MISREAD}`;
}

/** Excel's plain CSV has `?` for each letter that its code page lacks. `rows` are those of a file of ASCII alone. */
export function flagQuestionMarks(rows: Row[]): void {
  const hasLoss = rows.some(({ cells }) =>
    [...cells.values()].some(({ text }) => LOST_TO_QUESTION_MARK.test(text)),
  );
  const flags = hasLoss ? { fault: QUESTION_MARKS } : { isFromAscii: true };
  replaceCells(rows, (cell) => (cell.text.includes("?") ? { ...cell, ...flags } : cell));
}

/** `Usu?` looks like a question, but for its source. `old` is the translation that it would replace. */
export function explainQuestionMarks(
  { text, isFromAscii }: Cell,
  source: string,
  old: string,
): string | undefined {
  if (!isFromAscii && !WITHIN_A_WORD.test(text)) return undefined;
  const marksIn = (one: string): number => one.split("?").length;
  const isLoss =
    marksIn(text) > Math.max(marksIn(source), marksIn(old)) || text === old.replace(/[^\0-\x7f]/g, "?");
  return isLoss ? QUESTION_MARKS : undefined;
}
