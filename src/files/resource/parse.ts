import type { IToken } from "chevrotain";
import { MAX_NESTING } from "../../ast/limits.ts";
import { FileFault, tooDeep } from "../fault.ts";
import type { Leaf } from "../types.ts";
import { type CommentLine, readDescription } from "./descriptions.ts";
import { readIdPart, readValue } from "./escapes.ts";
import { ResourceGrammar } from "./grammar.ts";
import { scanLines } from "./scanner.ts";

interface ResourceEntry {
  leaf: Leaf;
  /** Where the comments and metadata that belong to it begin. */
  start: number;
  comments: CommentLine[];
  afterEquals: number;
}

/** The top level is a section with an empty path. */
export interface Section {
  path: string[];
  /** With its comments and metadata. */
  start: number;
  /** The end of its head, or of the frontmatter. */
  end: number;
  /** Whether `@do-not-translate` stands above its head, or in the frontmatter. */
  isUntranslatable?: boolean;
  /** Its `@max-length`, from the same places. */
  maxLength?: number;
  entries: ResourceEntry[];
}

let grammar: ResourceGrammar | undefined;

/** A line that fails is a fault, and is passed over. */
export function parseResource(text: string): { sections: Section[]; faults: FileFault[] } {
  if (text.includes("\r") && !text.includes("\n")) {
    throw new FileFault("The file's lines end in CR alone. Save it with LF or CRLF.", text.indexOf("\r"));
  }
  grammar ??= new ResourceGrammar();
  const top: Section = { path: [], start: 0, end: 0, entries: [] };
  const sections = [top];
  const faults: FileFault[] = [];
  // Entries under a broken head have no known id.
  let section: Section | undefined = top;
  let attached:
    | { start: number; comments: CommentLine[]; isUntranslatable?: boolean; maxLength?: number }
    | undefined;
  let hasSeenMark = false;
  let lastMaxLength: number | undefined;
  const pathOf = (id: IToken[]): string[] => id.map(({ image }) => readIdPart(image));

  for (const { start, end, isApart, tokens } of scanLines(text)) {
    const above: typeof attached = attached && !isApart ? attached : { start, comments: [] };
    const { start: from, comments, isUntranslatable, maxLength } = above;
    attached = undefined;
    grammar.input = tokens;
    const line = grammar.line();
    const [error] = grammar.errors;
    if (error) {
      const isHead = text[start] === "[";
      if (isHead) section = undefined;
      const sentence = error.message + (isHead ? " The entries of this section are left out." : "");
      faults.push(
        new FileFault(sentence, Number.isNaN(error.token.startOffset) ? end : error.token.startOffset),
      );
    } else if (line.type === "section-head") {
      section = { path: pathOf(line.id), start: from, end, isUntranslatable, maxLength, entries: [] };
      sections.push(section);
    } else if (line.type === "entry") {
      const path = [...(section?.path ?? []), ...pathOf(line.id)];
      if (path.length > MAX_NESTING) throw tooDeep(start);
      const leaf: Leaf = {
        path,
        value: readValue(line.value.image),
        keyStart: start,
        keyEnd: start + text.slice(start, line.equals.startOffset).trimEnd().length,
        start: line.value.startOffset,
        end,
      };
      if (comments.length > 0) leaf.description = readDescription(text, comments);
      if (isUntranslatable || section?.isUntranslatable || top.isUntranslatable) leaf.absence = "unneeded";
      const most = maxLength ?? section?.maxLength ?? top.maxLength;
      if (most !== undefined) leaf.maxLength = most;
      section?.entries.push({ leaf, start: from, comments, afterEquals: line.equals.startOffset + 1 });
    } else if (line.type !== "frontmatter") {
      if (line.type === "comment") comments.push({ start, end });
      const isMark = /^@do-not-translate(?:\s+true)?\s*$/.test(text.slice(start, end));
      hasSeenMark ||= isMark;
      const digits = /^@max-length\s+(\d+)\s*$/.exec(text.slice(start, end))?.[1];
      if (digits) lastMaxLength = Number(digits);
      attached = {
        start: from,
        comments,
        isUntranslatable: isUntranslatable || isMark,
        maxLength: digits ? lastMaxLength : maxLength,
      };
    } else if (top.end > 0 || top.entries.length > 0 || section !== top) {
      faults.push(new FileFault('"---" can stand only once, before all sections and entries.', start));
    } else Object.assign(top, { end, isUntranslatable: hasSeenMark, maxLength: lastMaxLength });
  }
  return { sections, faults };
}
