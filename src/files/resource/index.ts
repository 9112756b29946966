/** `.mf2` files, in the draft message resource syntax. An entry's path is its section's id, then its own. */

import { type ErrorHandler, MessageError } from "../../ast/errors.ts";
import { alignOffset, backslashEscapeAt, type Escape } from "../align.ts";
import { joinFrom } from "../paths.ts";
import { type Addition, type Block, type Comment, type FileFormat, isVacant, type Leaf } from "../types.ts";
import { readDefaults, setDefaults } from "./defaults.ts";
import { editResource } from "./edit.ts";
import { writeValue } from "./escapes.ts";
import { renameParameter, resourceKeys } from "./keys.ts";
import { layOutResource } from "./lay-out.ts";
import { isOwnMetadata, readMetadata } from "./metadata.ts";
import { parseResource } from "./parse.ts";
import { scanLines } from "./scanner.ts";

export const resource: FileFormat = {
  read(text) {
    const { sections, faults } = parseResource(text);
    const entries = sections.flatMap(({ entries }) => entries);
    for (const { leaf, start } of entries)
      if (start < leaf.keyStart) leaf.metadata = readMetadata(text.slice(start, leaf.keyStart));
    const defaults = readDefaults(text.slice(0, sections[0]?.end), faults);
    return { leaves: entries.map(({ leaf }) => leaf), faults, holdsDescriptions: true, defaults };
  },
  offsetOf,
  escape: (piece) => writeValue(`(${piece})`, "", "").slice(2, -1),
  findComments,
  admit: (additions, _staying, onError) => additions.flatMap((addition) => admit(addition, onError)),
  setDefaults,
  keysIn: resourceKeys,
  renameInNotes: renameParameter,
  blocksIn,
  layOut: layOutResource,
  edit: editResource,
};

function blocksIn(text: string): Block[] {
  return parseResource(text).sections.map(({ path, start, end, entries }) => ({
    start,
    end: entries.at(-1)?.leaf.end ?? end,
    key: path,
    isFixed: path.length === 0,
    children: entries.map(({ start, leaf }) => ({ start, end: leaf.end })),
  }));
}

const BREAK_AND_INDENT = /\r?\n[ \t]*/y;
/** MF2's own escapes stay in the value as they are, and so does a stray backslash. */
const KEPT_ESCAPE = /\\(?![nrt \t\n]|\r\n|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U(?:0[\da-fA-F]|10)[\da-fA-F]{4})./sy;

function offsetOf(text: string, leaf: Leaf, index: number): number {
  let keptUntil = 0;
  return alignOffset(text, leaf, index, leaf.start, (offset): Escape | undefined => {
    BREAK_AND_INDENT.lastIndex = offset;
    if (BREAK_AND_INDENT.test(text)) return { length: BREAK_AND_INDENT.lastIndex - offset, yields: 1 };
    KEPT_ESCAPE.lastIndex = offset;
    if (offset >= keptUntil && KEPT_ESCAPE.test(text)) keptUntil = KEPT_ESCAPE.lastIndex;
    return offset < keptUntil ? undefined : backslashEscapeAt(text, offset);
  });
}

/** Metadata counts too, since no other format has it. A file's name says what `@locale` does. */
function findComments(text: string): Comment[] {
  const entries = parseResource(text).sections.flatMap(({ entries }) => entries);
  const aboveEntries = new Set(entries.flatMap(({ comments }) => comments.map(({ start }) => start)));
  return Array.from(scanLines(text), ({ start, end }) => ({ start, line: text.slice(start, end) }))
    .filter(({ line }) => /^(#|@(?!locale\s))/.test(line) && !isOwnMetadata(line))
    .map(({ start, line }) => ({
      start,
      text: line.replace(/^#/, "").trim(),
      isDescription: aboveEntries.has(start),
    }));
}

function admit(addition: Addition, onError: ErrorHandler): Addition[] {
  const { value } = addition;
  // It holds a place in a tree, and a resource's ids need none held.
  if (isVacant(value)) return [];
  // No part of an id can be empty, but one part can hold the dots around an empty key.
  const emptyKey = addition.path.indexOf("");
  const path = emptyKey < 0 ? addition.path : joinFrom(addition.path, Math.max(emptyKey - 1, 0));
  if (typeof value === "string" && path[0] !== "$schema" && !path.includes(""))
    return [{ ...addition, path }];
  const sentence = `An .mf2 file cannot hold the key "${path.join(".")}" with ${JSON.stringify(value)}, so it is left out.`;
  onError(new MessageError("unrepresentable", sentence));
  return [];
}
