import { firstIndex } from "../ast/search.ts";

export type Locator = (offset: number) => { line: number; column: number };

/** Finds lines and columns in a text. Its lines are counted at the first question. */
export function createLocator(text: string): Locator {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= lineStartsOf(text);
    const line = countAtMost(starts, offset);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  };
}

export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
}

/** How many numbers of a sorted list are at most `limit`. */
export function countAtMost(sorted: readonly number[], limit: number): number {
  return firstIndex(sorted.length, (index) => (sorted[index] as number) > limit);
}
