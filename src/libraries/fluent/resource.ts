/** Fluent's own parser, within limits. Both a string and a whole file go through it. */
import { FluentParser, type Junk, type Resource } from "@fluent/syntax";
import { MessageError } from "../../ast/errors.ts";

/** The parser trims text in a time that grows with the square of a run of white space. */
const MAX_BLANK_RUN = 2000;

const parser = new FluentParser({ withSpans: true });

/** Throws a `MessageError` for a text that is past a limit. */
export function parseResource(text: string): Resource {
  const excess = excessIn(text);
  if (excess) throw excess;
  try {
    return parser.parse(text);
  } catch (thrown) {
    // The parser is recursive, and has no limit of its own.
    if (thrown instanceof RangeError) throw pastLimit("Placeables are nested too deeply.");
    throw thrown;
  }
}

export function excessIn(text: string): MessageError | undefined {
  if (text.length <= MAX_BLANK_RUN) return undefined;
  for (const { 0: run, index } of text.matchAll(/[ \r\n]{80,}/g)) {
    if (run.length > MAX_BLANK_RUN)
      return pastLimit(`Over ${MAX_BLANK_RUN} spaces and line breaks stand in a row. Remove some.`, index);
  }
  return undefined;
}

function pastLimit(sentence: string, offset = 0): MessageError {
  return new MessageError("limit-exceeded", sentence, { range: [offset, offset] });
}

/** What to do, by the parser's code for an error. */
const ADVICE: Record<string, string> = {
  E0002: ' A line of text must be indented, and one that begins with "[", "*" or "." needs it as { "[" }.',
  E0010: " Write it as *[other].",
  E0027: ' For the character itself, write { "}" }.',
  E0028: ' For a brace itself, write { "{" }.',
};

/** Why the parser gave up on an entry, and where. */
export function explainJunk({ annotations: [annotation], span }: Junk): { sentence: string; offset: number } {
  const cause = annotation?.message.replace(/\.$/, "").replace("\u2424", "line break");
  return {
    sentence: `This is not valid Fluent: ${cause}.${ADVICE[annotation?.code ?? ""] ?? ""}`,
    offset: annotation?.span?.start ?? span?.start ?? 0,
  };
}

/** At the start of an indented line, these begin a variant or an attribute. */
export const beginsSyntax = (line: string): boolean => /^[[*.]/.test(line);
