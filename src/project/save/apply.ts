/** Makes an approach's edits in its text. */
import type { Leaf } from "../../files/types.ts";
import { type Document, indexById, openDocument } from "../document.ts";
import type { CatalogFile } from "../file.ts";
import { type Approach, embeddedIn } from "./approach.ts";
import { toChanges } from "./changes.ts";
import { isUnchanged } from "./edits.ts";
import { extrasBeside, gapFillers } from "./extras.ts";
import { underPlannedSource } from "./inheritance.ts";
import { isSameSyntax } from "./same-syntax.ts";
import { isEmpty, splice, withText } from "./splice.ts";
import type { Edit, Target, Wanted, Writing } from "./types.ts";

/** Gives the new file, or nothing if the edits cannot be made. */
export function applyEdits(given: Approach, writing: Writing): CatalogFile | undefined {
  const { target, reading, model, report } = writing;
  const approach = underPlannedSource(withoutWithheld(given, writing), target, reading);
  const hasEdits = approach.edits.length + approach.sourceEdits.length > 0;
  const document = hasEdits ? withSourceText(approach, writing) : approach.start;
  if (!document) return undefined;

  const changes = toChanges({ ...document, model }, approach.edits, target.wanted, reading, report);
  const hasOwnText = document.file === target.onDisk?.file || document.file === target.original?.file;
  if (hasOwnText && isEmpty(changes)) return withText(document, document.file.text, writing);
  const extras = hasOwnText ? [] : extrasBeside(changes.add, target.extras);
  const fillers = gapFillers(changes.add, [...document.leaves, ...changes.add, ...extras], target);
  return splice(document, { ...changes, add: [...changes.add, ...extras, ...fillers] }, writing);
}

/** Such a message stays as the file has it, unless that is in the old syntax. */
function withoutWithheld(approach: Approach, { withheld, reading }: Writing): Approach {
  if (withheld.size === 0) return approach;
  const mayStay = isSameSyntax(approach.start.reading.syntax, reading.syntax);
  const edits = approach.edits.flatMap((edit): Edit[] => {
    if (!withheld.has(edit.id)) return [edit];
    return mayStay ? [] : [{ type: "remove", id: edit.id }];
  });
  return { ...approach, edits };
}

/** In a file that embeds the source text, that is edited first, so that each new translation finds its place. */
function withSourceText({ start, edits, sourceEdits }: Approach, writing: Writing): Document | undefined {
  const { target, reading, model, report } = writing;
  const embedded = embeddedIn(start);
  if (!embedded) return start;

  const covered = new Set([...indexById([embedded]).keys(), ...sourceEdits.map(({ id }) => id)]);
  const written = new Set(edits.flatMap(({ type, id }) => (type === "write" ? id : [])));
  for (const { id, entries } of start.items)
    if (written.has(id) && isOvertaken(entries[0], target.wantedInSource.get(id))) covered.delete(id);
  const implied = edits.flatMap((edit) => impliedInSource(edit, covered, target));
  const changes = toChanges(
    { ...embedded, model },
    [...sourceEdits, ...implied],
    target.wantedInSource,
    reading,
    report,
  );
  if (isEmpty(changes)) return start;
  const file = splice(embedded, changes, writing);
  return file && openDocument(file, start.reading);
}

/**
 * What an edit of a translation asks of the embedded source text. That goes with its bundle, and comes with the
 * first translation and with one that catches up.
 *
 * @param covered The ids whose source text is in the file, or is being added.
 */
function impliedInSource({ type, id }: Edit, covered: Set<string>, target: Target): Edit[] {
  if (type === "remove") return target.wanted.has(id) ? [] : [{ type, id }];
  const wanted = target.wantedInSource.get(id);
  if (!wanted?.message || covered.has(id)) return [];
  const edits: Edit[] = [{ type: "write", id, wanted }];
  if (wanted.description) edits.push({ type: "describe", id, description: wanted.description });
  return edits;
}

/** Whether the source locale's file has, or is getting, another text than the one beside a translation. */
function isOvertaken({ isOutdated, madeFrom, path }: Leaf, source: Wanted | undefined): boolean {
  if (source?.spelling?.document.side !== "source") return false;
  if (isOutdated) return true;
  // What stands beside a translation may be a key, which an edit of the source's text leaves as it is.
  const isKey = madeFrom === path[0] || madeFrom === source.spelling.item.entries[0].madeFrom;
  return madeFrom !== undefined && !isKey && !isUnchanged(source.message, source.spelling);
}
