/** A spreadsheet that cannot be read or written. The message names the cause and the remedy, but not the file. */
export class SheetError extends Error {}

export function damaged(cause: string): SheetError {
  return new SheetError(
    `The workbook is damaged: ${cause}. Open it in a spreadsheet program, and save it again.`,
  );
}
