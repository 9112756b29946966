import { MessageError } from "../../ast/errors.ts";
import { MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { Expression, Pattern, Range } from "../../ast/nodes.ts";
import { append, textNode, textPattern } from "../../ast/pattern.ts";
import type { ParseContext } from "../../ast/syntax.ts";
import { getOrCreate } from "../../meaning/maps.ts";
import { excerpt, MAX_ERRORS, syntaxError } from "../../parser/diagnostics.ts";
import { findUses, type Placeholders, positionOf, type Use } from "./placeholders.ts";

/** A part of a message after the first pass. */
interface Stretch {
  /** Where it begins in the message. */
  start: number;
  text: string;
  /** Where in `text` each content stands. */
  contents: { from: number; to: number; use: Use }[];
}

const PIECE = /[^$]+|\$\$+|\$[1-9]?/g;

/** @param placeholders Those of the message's entry. A string by itself has none, and there `$NAME$` is a variable. */
export function parseChrome(source: string, context: ParseContext, placeholders?: Placeholders): Pattern {
  const { onError, onToken, ranges } = context;
  if (!source.includes("$")) return textPattern(source, ranges);
  const uses = findUses(source);
  const contentOf = ({ name }: Use): string | undefined => placeholders?.get(name.toLowerCase());
  if (uses.reduce((sum, use) => sum + (contentOf(use)?.length ?? 0), 0) > MAX_SOURCE_LENGTH) {
    const sentence = `The placeholders come to over ${MAX_SOURCE_LENGTH} characters, so the message is kept as text.`;
    onError?.(new MessageError("limit-exceeded", sentence, { range: [0, source.length] }));
    return textPattern(source, ranges);
  }

  const pattern: Pattern = [];
  let errors = 0;
  const hearsErrors = (): boolean => onError !== undefined && errors++ < MAX_ERRORS;
  const readStretch = (stretch: Stretch): void => {
    for (const { 0: piece, index } of stretch.text.matchAll(PIECE)) {
      const range = ranges ? rangeInSource(stretch, index, piece.length) : undefined;
      if (piece === "$" && hearsErrors()) {
        const sentence = "Chrome drops this $, and the character after it. Write $$ for the sign itself.";
        onError?.(syntaxError(sentence, rangeInSource(stretch, index, 1)));
      }
      if (/^\$\d/.test(piece)) pattern.push(variable(`${Number(piece[1]) - 1}`, range));
      else append(pattern, textNode(piece.startsWith("$$") ? piece.slice(1) : piece, range));
    }
  };

  // Case does not tell names apart, so each keeps its first spelling.
  const spellings = new Map<string, string>();
  const readUnfilled = ({ name, start, end }: Use): void => {
    const range: Range | undefined = ranges ? [start, end] : undefined;
    if (placeholders || positionOf(name) !== undefined) {
      const sentence = `Chrome reads ${excerpt(`$${name}$`)} as a placeholder, and will not load the file without it. Add it to "placeholders".`;
      if (hearsErrors()) onError?.(syntaxError(sentence, [start, end]));
      append(pattern, textNode(`$${name}$`, range));
      return;
    }
    const spelling = getOrCreate(spellings, name.toLowerCase(), () => name);
    pattern.push(variable(spelling, range));
    onToken?.("punctuation", [start, end]);
    onToken?.("variable", [start + 1, end - 1]);
  };

  let stretch: Stretch = { start: 0, text: "", contents: [] };
  let at = 0;
  for (const use of uses) {
    stretch.text += source.slice(at, use.start);
    at = use.end;
    const content = contentOf(use);
    if (content === undefined) {
      readStretch(stretch);
      readUnfilled(use);
      stretch = { start: at, text: "", contents: [] };
    } else {
      stretch.contents.push({ from: stretch.text.length, to: stretch.text.length + content.length, use });
      stretch.text += content;
    }
  }
  readStretch({ ...stretch, text: stretch.text + source.slice(at) });
  return pattern;
}

function variable(name: string, range: Range | undefined): Expression {
  return { type: "expression", arg: { type: "variable-reference", name }, ...(range && { range }) };
}

/** What stands in a content has the range of its `$NAME$`. */
function rangeInSource({ start, contents }: Stretch, index: number, length: number): Range {
  const before = contents.findLast(({ from }) => from <= index);
  if (before && index < before.to) return [before.use.start, before.use.end];
  const offset = before ? before.use.end + index - before.to : start + index;
  return [offset, offset + length];
}
