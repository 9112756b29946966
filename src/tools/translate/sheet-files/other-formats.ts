/** Tells by its content what a file is, since its name may lie. */
import { SheetError } from "./error.ts";

const ZIP = "PK\x03\x04";
const COMPOUND_FILE = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";
const HEAD_SIZE = 1024;

const SIGNATURES = [
  { name: "a PDF document", start: /^%PDF-/ },
  { name: "an RTF document", start: /^\{\\rtf/ },
  { name: "a web page", start: /^(\xef\xbb\xbf)?\s*<(!doctype html|html|table)[\s>]/i },
  { name: "an XML document", start: /^(\xef\xbb\xbf)?\s*<\?xml\s/ },
];

/** ZIP archives, by a part that only they have. */
const ARCHIVES = [
  { name: "an OpenDocument file (.ods)", part: /^content\.xml$/ },
  { name: "an Apple Numbers document", part: /(^|\/)index(\/document\.iwa|\.zip)$/ },
  { name: "a binary Excel workbook (.xlsb)", part: /^xl\/workbook\.bin$/ },
  { name: "a Word document", part: /^word\/document\.xml$/ },
];

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, HEAD_SIZE));

export const isZip = (bytes: Uint8Array): boolean => headOf(bytes).startsWith(ZIP);

const unsupported = (name: string): SheetError =>
  new SheetError(`The file is ${name}, which cannot be read. Save the sheet as .xlsx or .csv.`);

export function refuseOtherFormats(bytes: Uint8Array): void {
  const head = headOf(bytes);
  if (head.startsWith(COMPOUND_FILE)) {
    // Office puts an encrypted workbook into the same container as an old one.
    const isEncrypted = Buffer.from(bytes).includes("EncryptedPackage", 0, "utf16le");
    if (!isEncrypted) throw unsupported("in the format of Excel 97-2003 (.xls)");
    throw new SheetError("The workbook is encrypted. Save it without a password.");
  }
  const signature = SIGNATURES.find(({ start }) => start.test(head));
  if (signature) throw unsupported(signature.name);
}

/** `paths` are in lower case. */
export function notAWorkbook(paths: string[]): SheetError {
  const archive = ARCHIVES.find(({ part }) => paths.some((path) => part.test(path)));
  if (archive) return unsupported(archive.name);
  return new SheetError(
    "The file is a ZIP archive, and not a workbook. If the sheet is inside it, unpack it first.",
  );
}
