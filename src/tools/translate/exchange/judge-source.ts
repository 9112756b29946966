/** Whether a row was translated from the source that the catalog has now. */
import { findSegment, sourceCell } from "../segments/index.ts";
import { editedText } from "../sheet-files/index.ts";
import { explainAltered } from "./altered.ts";
import type { KnownRow } from "./identify.ts";
import { isUntouched } from "./judge-cell.ts";
import type { Present } from "./present.ts";
import { digestOf } from "./stamp.ts";

interface SourceVerdict {
  /** What is wrong with the source's own cell. */
  ofCell?: string;
  /** Why the row's translations cannot be saved. */
  ofRow?: string;
}

const NOT_IMPORTED = "The source text is never imported. Undo the edit, and make it in the catalog.";

const wordsOf = (text: string): string => text.trim().replace(/\s+/g, " ");

export function judgeSource(row: KnownRow, present: Present): SourceVerdict {
  const { id, stamp, source } = row;
  const hasChanged = stamp && stamp.source !== present.sourceDigestOf(id);
  const ofRow = hasChanged
    ? "The source has changed since the export. Export again, and translate the new text."
    : undefined;
  // Letters that were lost or garbled on the way are nobody's edit.
  if (!source || isUntouched(source, row) || (stamp && source.fault)) return { ofRow };

  let expected: string | undefined;
  for (const text of sourceTextsOf(row, present)) {
    // What the spreadsheet has made of the source is nobody's edit.
    if (digestOf(editedText(source, text)) === digestOf(text) || explainAltered(source, text))
      return { ofRow };
    // Nor is a stray space in a sheet made by hand a sign of another source.
    if (!stamp && wordsOf(source.text) === wordsOf(text)) return { ofRow };
    expected ??= text;
  }
  if (expected === undefined) return { ofRow };
  if (stamp) return { ofRow, ofCell: NOT_IMPORTED };
  // With no stamp, nothing tells an edit here from a change in the catalog.
  const differs = `The source in this row is not the catalog's, which is "${expected}".`;
  return {
    ofCell: `${differs} The source text is never imported, so put that here.`,
    ofRow: `${differs} Put that in the source's cell, and see that the translation fits.`,
  };
}

/** A row's source depends on the locales that it was exported for. */
function* sourceTextsOf({ id, variant, cells, stamp }: KnownRow, present: Present): Generator<string> {
  const locales = new Set([
    ...cells.map(({ locale }) => locale),
    ...(stamp?.digests.keys() ?? []),
    ...present.locales,
  ]);
  locales.delete(present.sourceLocale);
  for (const locale of locales) {
    const segment = findSegment(present.draftOf(id, locale), variant);
    if (segment) yield sourceCell(segment);
  }
}
