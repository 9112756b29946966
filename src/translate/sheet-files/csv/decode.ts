import { decode } from "../../../files/encoding.ts";
import { FileFault } from "../../../files/fault.ts";
import { SheetError } from "../error.ts";

const REMEDY = 'Save the sheet as .xlsx, or as "CSV UTF-8".';

/** UTF-8 or UTF-16. A legacy code page is refused: which one it is cannot be told, and it has lost letters. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return decode(bytes).text;
  } catch (fault) {
    if (!(fault instanceof FileFault)) throw fault;
    throw new SheetError(`${fault.message} ${REMEDY}`);
  }
}
