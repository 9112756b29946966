/** The three-way merge of one cell: as it was exported, as it came back, and as the catalog has it now. */

import type { Pattern } from "../../../ast/nodes.ts";
import { withLineFeeds } from "../../../files/line-feeds.ts";
import {
  type Draft,
  findSegment,
  readCell,
  type Segment,
  sourceCell,
  toCell,
  translationCell,
} from "../segments/index.ts";
import { editedText, explainQuestionMarks } from "../sheet-files/index.ts";
import { explainAddedHtml } from "./added-html.ts";
import { explainAltered, explainNumber, isNumberOf } from "./altered.ts";
import type { KnownRow } from "./identify.ts";
import type { Present } from "./present.ts";
import { digestOf } from "./stamp.ts";
import type { ReturnedCell } from "./types.ts";

/** A cell that someone has changed, or that has no stamp to tell. */
export interface Edit {
  cell: ReturnedCell;
  row: KnownRow;
  /** Why the row's source is not the catalog's, if it is not. */
  sourceFault: string | undefined;
  /** Why the cell seems to belong to another row, if it does. */
  moveFault?: string;
}

type Verdict =
  /** The spreadsheet has made a number of the catalog's text. */
  | { is: "respelled"; text: string }
  /** The catalog has it already. */
  | { is: "same"; segment: Segment; text: string }
  | { is: "new"; segment: Segment; text: string; pattern: Pattern }
  | { is: "refused"; reason: string };

const EXPORT_AGAIN = "Export again, and enter it there.";

/** It needs no look at the catalog, which makes an import quick. An empty cell deletes nothing. */
export function isUntouched({ text, locale, storedAs }: ReturnedCell, { stamp }: KnownRow): boolean {
  return (storedAs === "text" && text.trim() === "") || digestOf(text) === stamp?.digests.get(locale);
}

export function judgeCell(
  { cell, row, sourceFault, moveFault }: Edit,
  draft: Draft,
  present: Present,
): Verdict {
  const segment = findSegment(draft, row.variant);
  const refused = (reason: string): Verdict => ({ is: "refused", reason });
  if (!segment) return refused(draft.problem ?? sourceFault ?? explainVariant(row.variant, draft));

  const ours = translationCell(segment);
  const source = sourceCell(segment);
  const startedFrom = ours || source;
  const text = withLineEndsOf(startedFrom, editedText(cell, startedFrom));
  if (digestOf(text) === digestOf(ours) || wasSavedUnguarded(cell, row, ours))
    return { is: "same", segment, text: ours };
  if (cell.storedAs === "text" && isNumberOf(cell, ours)) return { is: "respelled", text: ours };
  const fault =
    cell.fault ??
    (row.stampFault === "foreign" ? undefined : moveFault) ??
    explainAltered(cell, startedFrom) ??
    explainNumber(cell, source) ??
    explainQuestionMarks(cell, source, ours) ??
    (present.keepsHtmlAsText ? undefined : explainAddedHtml(text, draft));
  if (fault) return refused(fault);

  const { pattern, reason } = readCell(segment, text);
  // `{name}` is `{$name}`, so the second import of a sheet finds nothing to do.
  const spelled = pattern && toCell(segment, pattern);
  if (spelled === ours) return { is: "same", segment, text: ours };
  const obstacle = sourceFault ?? explainConflict(ours, row, cell.locale) ?? reason;
  return pattern && !obstacle
    ? { is: "new", segment, text: spelled ?? "", pattern }
    : refused(obstacle ?? "");
}

/** An earlier import took the cell's apostrophe for a guard. The text that told it so is gone now. */
function wasSavedUnguarded(
  { text, apostrophe, locale }: ReturnedCell,
  { stamp }: KnownRow,
  ours: string,
): boolean {
  const exported = stamp?.digests.get(locale);
  return (
    apostrophe === "kept" && text.slice(1) === ours && exported !== undefined && exported !== digestOf(ours)
  );
}

/** Spreadsheets change line ends as they please, so the text that was edited decides them. */
function withLineEndsOf(model: string, text: string): string {
  const lines = withLineFeeds(text).split("\n");
  const ends = model.match(/\r\n?|\n/g) ?? [];
  if (ends.length === lines.length - 1)
    return lines.map((line, index) => line + (ends[index] ?? "")).join("");
  if (!model.includes("\r")) return lines.join("\n");
  // Among mixed line ends, only the cell's own `␍` tells which is which.
  return ends.every((end) => end === "\r\n") ? lines.join("\r\n") : text;
}

function explainConflict(ours: string, { stamp, stampFault }: KnownRow, locale: string): string | undefined {
  if (stampFault === "foreign")
    return "The row's stamp belongs to another id or variant. Restore those, or undo a sort of only some columns. In a row that you added, empty the stamp.";
  if (stampFault && ours !== "")
    return `The row's stamp is ${stampFault}, so this may be older than the catalog's "${ours}". ${EXPORT_AGAIN}`;
  const exported = stamp?.digests.get(locale);
  if (exported === undefined || exported === digestOf(ours)) return undefined;
  const change =
    ours === "" ? "was removed from the catalog" : `has changed in the catalog too, to "${ours}",`;
  return `The translation ${change} since the export. ${EXPORT_AGAIN}`;
}

function explainVariant(variant: string, { segments, locale }: Draft): string {
  const labels = segments.map(({ label }) => `"${label}"`).join(", ");
  if (segments.length === 1 && segments[0]?.label === "")
    return `In ${locale} this message has no variants. Write it in a row whose variant is empty.`;
  if (variant.trim() === "")
    return `This message has the variants ${labels}. Give each a row, and name it under "variant".`;
  return `In ${locale} this message has no variant "${variant}", only ${labels}. Empty the cell, or correct the variant.`;
}
