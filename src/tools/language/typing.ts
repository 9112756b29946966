/** Finds the string that is being typed, which may have broken the file around it. */
import type { Range } from "../../ast/nodes.ts";
import { lineEnd, lineStart } from "../../files/splice.ts";
import { type Document, openDocument } from "../../project/document.ts";
import type { Project } from "../../project/index.ts";
import { type Spot, spotIn } from "./strings.ts";

export interface Typing extends Pick<Spot, "stored" | "leaf"> {
  source: string;
  /** The cursor, in the string and in the file. */
  index: number;
  offset: number;
  toFile(range: Range): Range;
}

export function typingAt(project: Project, document: Document, offset: number): Typing | undefined {
  const spot = spotIn(project, [document], offset);
  if (!spot?.inString) return typingInBroken(project, document, offset);
  const { source, toFile } = spot.inString.string;
  const { index } = spot.inString;
  const [start, end] = toFile([index, Math.min(index + 1, source.length)]);
  const isInsideEscape = start < offset && offset < end;
  return isInsideEscape ? undefined : { ...spot, source, index, offset, toFile };
}

/** A mended text only tells which message the cursor is in. Its string is then taken as the file has it. */
function typingInBroken(project: Project, document: Document, offset: number): Typing | undefined {
  const { file, reading, side } = document;
  for (const text of mendedTexts(file.text, offset, file.fault !== undefined)) {
    const spot = spotIn(project, [openDocument({ ...file, text, fault: undefined }, reading, side)], offset);
    if (!spot?.inString) continue;
    const [start, end] = spot.inString.string.range;
    return {
      ...spot,
      stored: { ...spot.stored, document: { ...spot.stored.document, file } },
      source: file.text.slice(start, Math.max(end - 1, offset)),
      index: offset - start,
      offset,
      toFile: ([from, to]) => [start + from, start + to],
    };
  }
  return undefined;
}

/** The signs by which a half-typed message breaks its file, where it has no quotes around it. */
const BREAKING = /[{}[\]*%@]/g;

/** Each has a letter at the cursor, so that there is a string, and keeps all offsets before it. */
function* mendedTexts(text: string, offset: number, isUnreadable: boolean): Generator<string> {
  const [start, end] = [lineStart(text, offset), lineEnd(text, offset)];
  const harmless = (from: number, to: number): string =>
    text.slice(from, to).replaceAll("\n}", "\n ").replace(BREAKING, "x");
  let entryStart = start;
  while (entryStart > 0 && /[\s}]/.test(text[entryStart] ?? " "))
    entryStart = lineStart(text, entryStart - 1);
  // First the signs of the cursor's line go, then those of its entry so far.
  for (const from of new Set([start, entryStart]))
    yield `${text.slice(0, from)}${harmless(from, offset)}x${harmless(offset, end)}${text.slice(end)}`;

  // Not every editor closes a quote for its user.
  const quote = /["'`](?=[^"'`]*$)/.exec(text.slice(start, offset))?.[0];
  for (const closing of quote && isUnreadable ? [quote, `${quote},`] : [])
    yield `${text.slice(0, offset)}x${text.slice(offset, end)}${closing}${text.slice(end)}`;
}
