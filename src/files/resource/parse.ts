import type { IToken } from "chevrotain";
import { MAX_NESTING } from "../../ast/limits.ts";
import { FileFault, tooDeep } from "../fault.ts";
import type { Leaf } from "../types.ts";
import { type CommentLine, readDescription } from "./descriptions.ts";
import { readIdPart, readValue } from "./escapes.ts";
import { ResourceGrammar } from "./grammar.ts";
import { scanLines } from "./scanner.ts";

export interface ResourceEntry {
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
  let attached: { start: number; comments: CommentLine[] } | undefined;
  const pathOf = (id: IToken[]): string[] => id.map(({ image }) => readIdPart(image));

  for (const { start, end, isApart, tokens } of scanLines(text)) {
    const { start: from, comments } = attached && !isApart ? attached : { start, comments: [] };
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
      section = { path: pathOf(line.id), start: from, end, entries: [] };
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
      section?.entries.push({ leaf, start: from, comments, afterEquals: line.equals.startOffset + 1 });
    } else if (line.type !== "frontmatter") {
      if (line.type === "comment") comments.push({ start, end });
      attached = { start: from, comments };
    } else if (top.end > 0 || top.entries.length > 0 || section !== top) {
      faults.push(new FileFault('"---" can stand only once, before all sections and entries.', start));
    } else top.end = end;
  }
  return { sections, faults };
}
