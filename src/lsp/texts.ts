/** The texts that the editor has open, and the ways between its URIs and positions and our paths and offsets. */
import { readdir, readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Position, Range as PositionRange } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Range } from "../ast/nodes.ts";
import { pathFrom } from "../project/settings/find.ts";
import type { FileSystem } from "../project/types.ts";

/** By `keyOfUri`. */
export type OpenTexts = Map<string, TextDocument>;

/** A path from the working folder, as the commands have them. So a file has one key, however it is spelled. */
export const keyOfPath = (path: string): string => pathFrom(".", path);

/** A text that is no file, such as an untitled one, is known by its URI. */
export function keyOfUri(uri: string): string {
  try {
    return keyOfPath(fileURLToPath(uri));
  } catch {
    return uri;
  }
}

export function uriOf(path: string, open: OpenTexts): string {
  return open.get(keyOfPath(path))?.uri ?? pathToFileURL(resolve(path)).href;
}

/** The disk, with the editor's texts in the place of its files. */
export function diskUnder(open: OpenTexts): FileSystem {
  const refuse = (): Promise<never> => Promise.reject(new Error("The language server writes no file."));
  return {
    readFile: async (path) => open.get(keyOfPath(path))?.getText() ?? readFile(path),
    readdir: (path) => readdir(path),
    writeFile: refuse,
    mkdir: refuse,
  };
}

export interface Lines {
  /** With no byte-order mark. Offsets count from behind one too, and positions as the editor sent the text. */
  text: string;
  offsetAt(position: Position): number;
  positionAt(offset: number): Position;
  rangeAt(range: Range): PositionRange;
}

export function linesIn(document: TextDocument): Lines {
  const mark = document.getText().startsWith("\ufeff") ? 1 : 0;
  const positionAt = (offset: number): Position => document.positionAt(offset + mark);
  return {
    text: document.getText().slice(mark),
    offsetAt: (position) => Math.max(document.offsetAt(position) - mark, 0),
    positionAt,
    rangeAt: ([start, end]) => ({ start: positionAt(start), end: positionAt(end) }),
  };
}

/** @param saved The file's text, which counts unless it is open. */
export function linesOfFile(path: string, saved: string | undefined, open: OpenTexts): Lines {
  return linesIn(open.get(keyOfPath(path)) ?? TextDocument.create(path, "", 0, saved ?? ""));
}
