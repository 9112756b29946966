/**
 * A segment is one variant of one message, for one target locale. Sheets, XLIFF and machines all work on segments,
 * and what comes back passes the same checks. This folder needs only bundles: no catalog, disk or foreign syntax.
 * With a catalog, take segments from `openTranslations` in `../save.ts`, which knows what its files can hold.
 *
 *     const draft = draftOf(bundle, { sourceLocale: "en", locale: "pl" });    // see `draft.problem`
 *     draft.segments;                            // labels "one", "few", "many", "other"; "" for a plain message
 *     const segment = findSegment(draft, "Few (2)");
 *
 *     sourceCell(segment);  translationCell(segment);                          // "{$n} files"
 *     readCell(segment, "{$n} pliki");                                         // { pattern } or { reason }
 *
 *     toXml(segment, { excludedTerms });                                       // '<x id="1">2</x> files'
 *     readXml(segment, reply, { excludedTerms });                              // { pattern } or { reason }
 *     copyOf(segment, { excludedTerms });        // a pattern, if it has no words to send
 *
 *     piecesOf(segment);                         // { source, translation }, with ids, for XLIFF
 *     readCell(segment, joinPieces(pieces));
 *
 *     assemble(draft, new Map([[segment, pattern]]));                          // { message } or { reason }
 *
 * `readCell` holds a text to the rules for people, and `readXml` to those for machines. Nothing here throws.
 */
export { assemble } from "./assemble.ts";
export { joinPieces, sourceCell, toCell, translationCell } from "./cell.ts";
export { draftOf } from "./draft.ts";
export { findSegment, normalLabel } from "./labels.ts";
export { type Piece, piecesOf } from "./pieces.ts";
export { readCell } from "./read-cell.ts";
export { readXml } from "./read-xml.ts";
export type { Draft, Segment } from "./types.ts";
export { copyOf, toXml } from "./xml.ts";
