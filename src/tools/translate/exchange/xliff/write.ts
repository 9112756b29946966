/** An XLIFF file with a unit for each segment of one locale. */
import {
  type Layout,
  type NewNote,
  writeBlock,
  writeDocument,
  writeUnit,
} from "../../../../files/xliff/create.ts";
import { native } from "../../../../files/xliff/dialects/native.ts";
import type { Version } from "../../../../files/xliff/document.ts";
import type { NewElement, Part } from "../../../../files/xliff/parts.ts";
import { OUTDATED, TRANSLATED } from "../../../../files/xliff/states.ts";
import { createPartWriter, type Style } from "../../../../files/xliff/write-parts.ts";
import { FORBIDDEN } from "../../../../files/xml/write.ts";
import { type Piece, piecesOf } from "../../segments/index.ts";
import type { Outgoing, OutgoingCell, OutgoingRow } from "../types.ts";
import { unitIdOf } from "./unit-id.ts";

/** For notes and attributes, which are only read by people. */
const legible = (text: string): string => text.replace(FORBIDDEN, "\ufffd");

export function writeXliff({ sourceLocale, rows }: Outgoing, locale: string, version: Version): string {
  const style = { newline: "\n", isUnicode: true, version, dialect: native, prefix: "", step: "  " };
  const lines = Array.from(rows, (row) => writeRow(row, row.cells.get(locale) as OutgoingCell, style)).flat();
  const files = [{ id: "messages", lines }];
  return writeDocument({ sourceLocale, targetLocale: locale, encoding: "UTF-8", files }, style);
}

function writeRow(row: OutgoingRow, cell: OutgoingCell, style: Style & Layout): string[] {
  const { version } = style;
  const { source, translation } = piecesOf(cell.segment());
  const codes = [...source, ...(translation ?? [])].flatMap((piece) =>
    piece.type === "text" ? [] : piece.spelling,
  );
  const dataIds = new Map([...new Set(codes)].map((spelling, index) => [spelling, `d${index + 1}`]));
  const writeText = createPartWriter([], style);
  const data = Array.from(
    dataIds,
    ([value, id]) => `<data id="${id}">${writeText([{ type: "text", value }], "")}</data>`,
  );
  const unit = {
    id: unitIdOf(row),
    name: legible(row.variant === "" ? row.id : `${row.id} [${row.variant}]`),
    source: partsOf(source, dataIds, version),
    target: translation && partsOf(translation, dataIds, version),
    state: translation && !cell.isInReview ? TRANSLATED : OUTDATED[version],
    notes: notesOn(row, cell),
    keepsSpace: true,
    originalData: data.length > 0 ? writeBlock("originalData", {}, data, style) : [],
  };
  return writeUnit(unit, style);
}

/** Version 1.2 has no original data, so a `<g>` spells both of its tags in `equiv-text`. */
function partsOf(pieces: Piece[], dataIds: ReadonlyMap<string, string>, version: Version): Part[] {
  const closings = new Map(
    pieces.flatMap((piece) => (piece.type === "close" ? [[piece.id, piece.spelling]] : [])),
  );
  const elementFor = (id: string, spelling: string): NewElement => {
    const closing = closings.get(id);
    const [start, end] = [legible(spelling), legible(closing ?? "")];
    if (version === 1) return { name: closing ? "g" : "x", attributes: { id, "equiv-text": start + end } };
    const dataRef = dataIds.get(spelling);
    if (!closing) return { name: "ph", attributes: { id, dataRef, disp: start, equiv: start } };
    const looks = { dispStart: start, dispEnd: end, equivStart: start, equivEnd: end };
    return {
      name: "pc",
      attributes: { id, dataRefStart: dataRef, dataRefEnd: dataIds.get(closing), ...looks },
    };
  };
  return pieces.map((piece) =>
    piece.type === "text"
      ? piece
      : { type: piece.type, name: piece.id, element: elementFor(piece.id, piece.spelling) },
  );
}

/** The stamp is a note, since tools keep notes where they drop extensions. */
function notesOn(row: OutgoingRow, { sample, notes }: OutgoingCell): NewNote[] {
  const note = (label: string, text: string): NewNote => ({ label, text: legible(text) });
  const example = sample === undefined || `${sample}` === row.variant ? "" : `, as for ${sample}`;
  return [
    ...(row.description ? [note("description", row.description)] : []),
    ...(row.variant ? [note("variant", `The form "${row.variant}"${example}.`)] : []),
    ...notes.map((text) => note("check", text)),
    note("stamp", row.stamp),
  ];
}
