/** What the features answer with. A range is a pair of UTF-16 offsets in a file's text, after any byte-order mark. */
import type { Range } from "../../ast/nodes.ts";
import type { StringContext, SyntaxOptions } from "../../ast/syntax.ts";
import type { Diagnostic } from "../../project/types.ts";
import type { OwnFunctions } from "../../registry/signatures.ts";

/** How a lone message is read. The default is MF2, in English, with the built-in functions. */
export interface MessageOptions extends SyntaxOptions, StringContext {
  functions?: OwnFunctions;
}

export interface FileRange {
  /** As the project spells it. */
  path: string;
  range: Range;
}

export interface RangedFinding extends Pick<Diagnostic, "rule" | "severity" | "message" | "id"> {
  range: Range;
}

export interface TextEdit {
  range: Range;
  text: string;
}

export interface FileEdit {
  path: string;
  /** The text that the ranges refer to. It is absent for a file that has to be made. */
  before: string | undefined;
  /** In order, and with no overlap. */
  edits: TextEdit[];
}

/** Its `text` is plain, and already escaped as the file needs. Its range holds the cursor, and is on one line. */
export interface Completion extends TextEdit {
  label: string;
  kind: "variable" | "tag" | "function" | "option" | "value" | "key" | "keyword" | "id";
  /** A short line of plain text. */
  detail?: string;
  /** What the text in its range is matched against, where that is not the label. */
  filterText?: string;
}

export interface Hover {
  range: Range;
  markdown: string;
}

/** A message, or a key with messages under it. */
export interface OutlineEntry {
  /** Never blank. */
  name: string;
  /** The start of a message's text. */
  detail?: string;
  range: Range;
  /** It lies within `range`. */
  keyRange: Range;
  children: OutlineEntry[];
}

export interface Action {
  title: string;
  changes: FileEdit[];
  /** What it mends. */
  finding?: RangedFinding;
  /** Set where it cannot change what is meant. */
  isPreferred?: boolean;
}

/** What a rename at some offset would change. */
export interface RenameTarget {
  range: Range;
  /** The whole present name, of which the range may spell only the end. */
  name: string;
}
