/** Tidies a catalog's files. Each new text is read back, and a file whose meaning would change is left as it is. */
import type { CatalogIndex } from "../../../project/catalog-index.ts";
import { type Document, isEmbedded, openDocument } from "../../../project/document.ts";
import { documentsIn } from "../../../project/origin.ts";
import { areSameValues } from "../../../project/save/splice.ts";
import type { TextChange } from "../../../project/text-change.ts";
import { hasSameMessages, layOut } from "./lay-out.ts";
import { sortEntries } from "./sort.ts";

export interface FormatOptions {
  /** Also puts the entries in the order of their keys. */
  sort?: boolean;
}

export interface Refusal {
  path: string;
  reason: string;
}

export function planFormat(
  { origin }: CatalogIndex,
  options: FormatOptions,
): { changes: TextChange[]; refusals: Refusal[] } {
  const changes: TextChange[] = [];
  const refusals: Refusal[] = [];
  for (const document of origin ? documentsIn(origin) : []) {
    const result = isEmbedded(document) ? undefined : formatDocument(document, options);
    if (result && "reason" in result) refusals.push(result);
    else if (result) changes.push(result);
  }
  return { changes, refusals };
}

/** Gives nothing for a file that is tidy already. */
export function formatDocument(
  document: Document,
  { sort }: FormatOptions,
): TextChange | Refusal | undefined {
  const { path, text: before, format } = document.file;
  if (!sort && !format.layOut) return undefined;
  const fault = document.file.fault ?? (format.skipsBrokenMessages ? undefined : document.faults[0]);
  if (fault) return { path, reason: fault.message };

  const sorted = sort ? reopened(document, sortEntries(document)) : document;
  if (!holdsTheSame(document, sorted))
    return { path, reason: "Its entries cannot change places without changing what it says." };
  const laidOut = reopened(sorted, layOut(sorted));
  if (laidOut !== sorted && !hasSameMessages(sorted, laidOut))
    return { path, reason: "It cannot be laid out without changing what it says." };
  return laidOut.file.text === before ? undefined : { path, before, after: laidOut.file.text };
}

function reopened(document: Document, text: string): Document {
  const { file, reading, side } = document;
  return text === file.text ? document : openDocument({ ...file, text }, reading, side);
}

/** Whether a text was only put in another order. */
function holdsTheSame(before: Document, after: Document): boolean {
  return (
    after === before ||
    (!after.file.fault &&
      after.file.text.length === before.file.text.length &&
      areSameValues(after.leaves, before.leaves))
  );
}
