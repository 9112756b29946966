/** An XLIFF file with a unit for each segment of one locale. */

import type { Version } from "../../../../files/xliff/document.ts";
import { CHARACTER_TYPE } from "../../../../files/xliff/parts.ts";
import { OUTDATED, TRANSLATED } from "../../../../files/xliff/states.ts";
import { type Attributes, escapeText, FORBIDDEN, writeAttributes } from "../../../../files/xml/write.ts";
import { type Piece, piecesOf } from "../../segments/index.ts";
import type { Outgoing, OutgoingCell, OutgoingRow } from "../types.ts";
import { unitIdOf } from "./unit-id.ts";

const MANNER = { newline: "\n", isUnicode: true };

/** For notes and names, which are only read by people. */
const legible = (text: string): string => text.replace(FORBIDDEN, "\ufffd");

function element(name: string, attributes: Attributes, content?: string): string {
  return content === undefined
    ? `<${name}${legible(writeAttributes(attributes, MANNER))}/>`
    : `${startTag(name, attributes)}${content}</${name}>`;
}

function startTag(name: string, attributes: Attributes): string {
  return `<${name}${legible(writeAttributes(attributes, MANNER))}>`;
}

function block(name: string, attributes: Attributes, lines: string[]): string[] {
  return [startTag(name, attributes)].concat(
    lines.map((line) => `  ${line}`),
    `</${name}>`,
  );
}

export function writeXliff({ sourceLocale, rows }: Outgoing, locale: string, version: Version): string {
  const writeUnit = version === 1 ? writeUnit1 : writeUnit2;
  const units = Array.from(rows, (row) => writeUnit(row, row.cells.get(locale) as OutgoingCell)).flat();
  const languages = { "source-language": sourceLocale, "target-language": locale };
  const root =
    version === 1
      ? block(
          "xliff",
          { xmlns: "urn:oasis:names:tc:xliff:document:1.2", version: "1.2" },
          block(
            "file",
            { original: "messages", datatype: "plaintext", ...languages },
            block("body", {}, units),
          ),
        )
      : block(
          "xliff",
          {
            xmlns: "urn:oasis:names:tc:xliff:document:2.0",
            version: "2.0",
            srcLang: sourceLocale,
            trgLang: locale,
          },
          block("file", { id: "messages" }, units),
        );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join("\n")}\n`;
}

function writeUnit2(row: OutgoingRow, cell: OutgoingCell): string[] {
  const { source, translation } = piecesOf(cell.segment);
  const codes = [...source, ...(translation ?? [])].flatMap((piece) =>
    piece.type === "text" ? [] : piece.spelling,
  );
  const dataIds = new Map([...new Set(codes)].map((spelling, index) => [spelling, `d${index + 1}`]));
  const data = Array.from(dataIds, ([spelling, id]) => element("data", { id }, writeText2(spelling)));
  const state = translation && !cell.isInReview ? TRANSLATED : OUTDATED[2];
  return block("unit", { id: unitIdOf(row), name: nameOf(row), "xml:space": "preserve" }, [
    ...block("notes", {}, writeNotes(row, cell, "category")),
    ...(data.length > 0 ? block("originalData", {}, data) : []),
    ...block("segment", { state }, [
      element("source", {}, writeContent2(source, dataIds)),
      ...(translation ? [element("target", {}, writeContent2(translation, dataIds))] : []),
    ]),
  ]);
}

function writeContent2(pieces: Piece[], dataIds: ReadonlyMap<string, string>): string {
  const closings = new Map(
    pieces.flatMap((piece) => (piece.type === "close" ? [[piece.id, piece.spelling]] : [])),
  );
  const write = (piece: Piece): string => {
    if (piece.type === "text") return writeText2(piece.value);
    if (piece.type === "close") return "</pc>";
    const { id, spelling } = piece;
    if (piece.type === "placeholder")
      return element("ph", { id, dataRef: dataIds.get(spelling), disp: spelling, equiv: spelling });
    const closing = closings.get(id) ?? "";
    const refs = { dataRefStart: dataIds.get(spelling), dataRefEnd: dataIds.get(closing) };
    const looks = { dispStart: spelling, dispEnd: closing, equivStart: spelling, equivEnd: closing };
    return startTag("pc", { id, ...refs, ...looks });
  };
  return pieces.map(write).join("");
}

function writeText2(text: string): string {
  return escapeText(text, MANNER).replace(FORBIDDEN, (char) => element("cp", { hex: hexOf(char) }));
}

function writeUnit1(row: OutgoingRow, cell: OutgoingCell): string[] {
  const { source, translation } = piecesOf(cell.segment);
  const state = cell.isInReview ? OUTDATED[1] : TRANSLATED;
  return block("trans-unit", { id: unitIdOf(row), resname: nameOf(row), "xml:space": "preserve" }, [
    element("source", {}, writeContent1(source)),
    ...(translation ? [element("target", { state }, writeContent1(translation))] : []),
    ...writeNotes(row, cell, "from"),
  ]);
}

/** Version 1.2 has no original data, so a `<g>` spells both of its tags in `equiv-text`. */
function writeContent1(pieces: Piece[]): string {
  const closings = new Map(
    pieces.flatMap((piece) => (piece.type === "close" ? [[piece.id, piece.spelling]] : [])),
  );
  let characters = 0;
  const standIn = (char: string): string =>
    element("x", { id: `c${++characters}`, ctype: CHARACTER_TYPE + hexOf(char) });
  const write = (piece: Piece): string => {
    if (piece.type === "text") return escapeText(piece.value, MANNER).replace(FORBIDDEN, standIn);
    if (piece.type === "close") return "</g>";
    const { id, spelling } = piece;
    if (piece.type === "placeholder") return element("x", { id, "equiv-text": spelling });
    return startTag("g", { id, "equiv-text": spelling + closings.get(id) });
  };
  return pieces.map(write).join("");
}

function hexOf(char: string): string {
  return char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
}

function nameOf({ id, variant }: OutgoingRow): string {
  return variant === "" ? id : `${id} [${variant}]`;
}

/** The stamp is a note, since tools keep notes where they drop extensions. */
function writeNotes(
  row: OutgoingRow,
  { segment, notes }: OutgoingCell,
  label: "category" | "from",
): string[] {
  const note = (purpose: string, text: string): string =>
    element("note", { [label]: purpose }, escapeText(legible(text), MANNER));
  const example =
    segment.sample === undefined || `${segment.sample}` === row.variant ? "" : `, as for ${segment.sample}`;
  return [
    ...(row.description ? [note("description", row.description)] : []),
    ...(row.variant ? [note("variant", `The form "${row.variant}"${example}.`)] : []),
    ...notes.map((text) => note("check", text)),
    note("stamp", row.stamp),
  ];
}
