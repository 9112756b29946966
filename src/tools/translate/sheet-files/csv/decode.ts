import { REPLACEMENT } from "../../../../files/charset.ts";
import { SheetError } from "../error.ts";

const HEAD_SIZE = 2 ** 16;
const REMEDY = 'Save the sheet as .xlsx, or as "CSV UTF-8".';

/** UTF-8 or UTF-16. A legacy code page is refused: which one it is cannot be told, and it lacks most letters. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes.subarray(0, HEAD_SIZE));
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw undecodable(new TextDecoder(encoding).decode(bytes), encoding);
  }
  if (text.includes("\0")) throw notText();
  return text;
}

/** Without a byte-order mark, UTF-16 shows in its delimiters and line ends. A title may start with any letter. */
function detectEncoding(head: Uint8Array): string {
  const isIn = (encoding: string): boolean =>
    /^\ufeff|[,;\t\r\n]/.test(new TextDecoder(encoding, { ignoreBOM: true }).decode(head));
  return ["utf-16le", "utf-16be"].find(isIn) ?? "utf-8";
}

const notText = (): SheetError =>
  new SheetError(`The file has NUL characters, so it is in UTF-32 or is no text. ${REMEDY}`);

function undecodable(lenient: string, encoding: string): SheetError {
  if (lenient.includes("\0")) return notText();
  const line = lenient.slice(0, lenient.indexOf(REPLACEMENT)).split(/\r\n?|\n/).length;
  const cause =
    encoding === "utf-8"
      ? 'It may be in a legacy code page, such as Windows-1252, as Excel\'s plain "CSV" is. Which one cannot be told, and letters that it lacks are lost.'
      : "It may be cut short.";
  return new SheetError(
    `Line ${line} of the file is not valid ${encoding.toUpperCase()}. ${cause} ${REMEDY}`,
  );
}
