import type { Range } from "../ast/nodes.ts";

/** A stretch of source between delimiters. */
interface Group {
  /** With its delimiters. */
  range: Range;
  /** Why it is no placeholder, if it is none. */
  fault?: "unclosed" | "nested";
}

/** `indexOf` for offsets that only grow. It remembers its last answer, so a whole pass stays linear. */
function finder(source: string, needle: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = source.indexOf(needle, from);
    if (found < 0) found = Number.POSITIVE_INFINITY;
    return found;
  };
}

/** In `{{{x}}}`, the delimiter `{{` is the one next to the name. */
export function skipOverlap(source: string, open: string, start: number): number {
  if (source.startsWith(open, start + open.length)) return start;
  for (let shift = open.length - 1; shift > 0; shift--)
    if (source.startsWith(open, start + shift)) return start + shift;
  return start;
}

/** Finds the outermost groups between two different delimiters, in source order. */
export function findGroups(source: string, open: string, close: string): Group[] {
  const nextOpen = finder(source, open);
  const nextClose = finder(source, close);
  const groups: Group[] = [];
  // The indices of the groups that are still open. Each counts as unclosed until its delimiter comes.
  const pending: number[] = [];
  for (let at = 0; ; ) {
    const opens = nextOpen(at);
    const closes = pending.length > 0 ? nextClose(at) : Number.POSITIVE_INFINITY;
    if (Math.min(opens, closes) > source.length) return groups;
    if (opens < closes || (opens === closes && open.length > close.length)) {
      const start = skipOverlap(source, open, opens);
      at = start + open.length;
      pending.push(groups.push({ range: [start, at], fault: "unclosed" }) - 1);
    } else {
      at = closes + close.length;
      const index = pending.pop() as number;
      const group = groups[index] as Group;
      group.range[1] = at;
      group.fault = groups.length > index + 1 ? "nested" : undefined;
      groups.length = index + 1;
    }
  }
}
