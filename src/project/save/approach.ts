/** Decides which text a file begins as, and which edits that text needs. */
import { MessageError } from "../../ast/errors.ts";
import { marksUnread } from "../../files/fault.ts";
import { type Document, indexById, isEmbedded, openDocument } from "../document.ts";
import { type CatalogFile, fileKey } from "../file.ts";
import { findEdits, meaningOf, rewriteAll } from "./edits.ts";
import { mergeEdits } from "./merge.ts";
import type { Edit, Report, Save, Target } from "./types.ts";

export interface Approach {
  start: Document;
  edits: Edit[];
  /** Those for the source text that the file embeds. */
  sourceEdits: Edit[];
}

export interface Outcome {
  approach: Approach;
  /** Absent if the edits could not be made. */
  file: CatalogFile | undefined;
  /** What the file was made to hold, where that is more than the catalog's messages. */
  target?: Target;
}

/** For the file that the catalog was read from. Our edits since then are made in it, beside those of others. */
export function mergeInto(onDisk: Document, target: Target, save: Save, report: Report): Approach {
  const { original } = target;
  const merge = (edits: Edit[], before: Document | undefined, now: Document): Edit[] => {
    const { accepted, conflicts } = mergeEdits(edits, before, now, save.origin?.copies.written);
    for (const { id, type } of conflicts) {
      const what = type === "describe" ? "description" : "message";
      const sentence = `The ${what} was also changed in the file after it was read. The file keeps its version. Read the catalog again, and redo the edit.`;
      report({ error: new MessageError("file-error", sentence), id });
    }
    return accepted;
  };
  // An id that stands in two files counts in one. Its twin in the other was removed by nobody, and stays.
  const isTwin = ({ type, id }: Edit): boolean => type === "remove" && target.idsInLocale.has(id);
  const ours = ourEdits(target, save).filter((edit) => !isTwin(edit));
  const edits = merge(ours, original, onDisk);
  const inSource = ourSourceEdits(target, save);
  const embedded = inSource.length > 0 ? embeddedIn(onDisk) : undefined;
  const sourceEdits = embedded ? merge(inSource, original && embeddedIn(original), embedded) : [];
  return { start: onDisk, edits, sourceEdits };
}

/** For a new file of the same kind as the one that was read. It begins as that one, with its comments and layout. */
export function copy(original: Document, target: Target, save: Save): Approach {
  return {
    start: original,
    edits: findEdits(indexById([original]), target.wanted),
    sourceEdits: ourSourceEdits(target, save),
  };
}

/** The same, in another syntax. */
export function convert(original: Document, target: Target): Approach {
  return matchCatalog(original, target, rewriteAll);
}

/** For any other file, or a blank one. It is made to hold the catalog's messages, and no others. */
export function overwrite(start: Document, target: Target, { catalog }: Save): Approach {
  const approach = matchCatalog(start, target, findEdits);
  // What is missing from a locale that was read only in part is not thereby gone.
  const isPartlyRead = catalog.diagnostics?.some(
    (found) => found.locale === target.locale && marksUnread(found),
  );
  return isPartlyRead
    ? { ...approach, edits: approach.edits.filter(({ type }) => type !== "remove") }
    : approach;
}

function matchCatalog(start: Document, target: Target, find: typeof findEdits): Approach {
  const embedded = embeddedIn(start);
  const sourceEdits = embedded ? find(indexById([embedded]), target.wantedInSource) : [];
  return { start, edits: find(indexById([start]), target.wanted), sourceEdits: withoutRemovals(sourceEdits) };
}

/** What has changed in a file's messages since it was read. */
export function ourEdits(
  target: Pick<Target, "locale" | "namespace" | "entry" | "wanted">,
  save: Save,
): Edit[] {
  const { locale, namespace, entry, wanted } = target;
  const saved = save.isInPlace ? save.origin?.saved.get(fileKey(locale, namespace, entry.key)) : undefined;
  return withoutSaved(findEdits(indexById(save.findOriginals(target)), wanted), saved);
}

/**
 * A message that is as it was last saved is no edit, even if its strings read back as another tree. But where some
 * read back as messages of their own, those are about to be removed, so it is written again.
 */
function withoutSaved(edits: Edit[], saved: ReadonlyMap<string, string> | undefined): Edit[] {
  const removals = edits.filter(({ type }) => type === "remove");
  return edits.filter((edit) => {
    const isSaved =
      edit.type === "write" && saved?.has(edit.id) && saved.get(edit.id) === meaningOf(edit.wanted.message);
    return !isSaved || removals.some(({ id }) => id.startsWith(edit.id));
  });
}

/** The same for the source locale, if it has no file of its own. If it has, other files keep the text that was translated. */
function ourSourceEdits({ namespace, entry, wantedInSource }: Target, save: Save): Edit[] {
  const source = { locale: save.reading.sourceLocale, namespace, entry, wanted: wantedInSource };
  return save.findOriginals(source).some(isEmbedded) ? withoutRemovals(ourEdits(source, save)) : [];
}

/** Source text goes only with its whole bundle, since it takes the translation along. See `impliedInSource`. */
function withoutRemovals(edits: Edit[]): Edit[] {
  return edits.filter(({ type }) => type !== "remove");
}

export function embeddedIn({ file, side, reading }: Document): Document | undefined {
  return side === "translation" && file.format.embedsSource
    ? openDocument(file, reading, "embedded-source")
    : undefined;
}
