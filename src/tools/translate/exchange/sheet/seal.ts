/**
 * In a sheet, a stamp ends in a seal: `~0f3a1c.7hq2zeƿ`. It has digests of the row's description and notes, which tell
 * ours from what someone typed, and a letter that no legacy code page has. Sheets from before the seal are read too.
 */
import { digestOf } from "../stamp.ts";
import { isApproval, linesOf } from "./approval.ts";

interface Seal {
  description: string;
  notes: string;
  /** What became of the letter, if it did not come back as it was. */
  alteredLetter?: string;
}

const LETTER = "ƿ";
const SEAL = /~((?:[0-9a-z]{6})?)\.((?:[0-9a-z]{6})?)(.*)/;

export function writeSeal(description: string, notes: string, locales: readonly string[]): string {
  return `~${digestOf(description)}.${digestOfNotes(notes, locales)}${LETTER}`;
}

export function readSeal(stamp: string): Seal | undefined {
  const found = SEAL.exec(stamp);
  if (!found) return undefined;
  const [, description = "", notes = "", rest = ""] = found;
  return { description, notes, alteredLetter: rest.includes(LETTER) ? undefined : rest };
}

/** A line such as `ok de` does not count, since an import saves it. */
export function digestOfNotes(notes: string, locales: readonly string[]): string {
  const remarks = linesOf(notes).filter((line) => !isApproval(line, locales));
  return digestOf(remarks.join("\n"));
}
