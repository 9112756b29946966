/** Fluent's parser reads only entries, so a string is given to it as the value of one. */
import type { Pattern, SyntaxNode } from "@fluent/syntax";
import type { Range } from "../../ast/nodes.ts";
import { syntaxError } from "../../parser/diagnostics.ts";
import { beginsSyntax, explainJunk, parseResource } from "./resource.ts";

interface ParsedSource {
  pattern: Pattern;
  /** Where a node stands in the string. */
  rangeOf(node: SyntaxNode): Range;
}

/** Throws a `MessageError` for a string that is no Fluent pattern. */
export function parseSource(source: string): ParsedSource {
  const head = beginsSyntax(source) ? "m = " : "m =\n ";
  const [entry, after] = parseResource(head + source.replaceAll("\n", "\n ")).body;
  let offsets: number[] | undefined;
  const offsetOf = (offset = 0): number => {
    offsets ??= offsetsBeforeIndenting(source);
    return offsets[Math.max(0, offset - head.length)] ?? source.length;
  };
  const fail = (sentence: string, offset: number | undefined): never => {
    const start = offsetOf(offset);
    throw syntaxError(sentence, [start, Math.min(start + 1, source.length)]);
  };

  const junk = [entry, after].find((found) => found?.type === "Junk");
  if (junk) {
    const { sentence, offset } = explainJunk(junk);
    fail(sentence, offset);
  }
  if (entry?.type !== "Message" || !entry.value || entry.attributes.length > 0) {
    const start = entry?.type === "Message" ? entry.attributes[0]?.span?.start : undefined;
    return fail(
      'A line that begins with "." is an attribute. For the character itself, write { "." }.',
      start,
    );
  }
  return { pattern: entry.value, rangeOf: ({ span }) => [offsetOf(span?.start), offsetOf(span?.end)] };
}

/** For each character of the indented string, its offset in the string itself. */
function offsetsBeforeIndenting(source: string): number[] {
  const offsets: number[] = [];
  for (let offset = 0; offset < source.length; offset++) {
    offsets.push(offset);
    if (source[offset] === "\n") offsets.push(offset + 1);
  }
  return offsets;
}
