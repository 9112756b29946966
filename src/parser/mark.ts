/** Helps a parser tell `onToken` of the parts in a stretch that it has read. */
import type { Range } from "../ast/nodes.ts";
import type { TokenHandler, TokenType } from "../ast/token.ts";

export function trimRange(source: string, [start, end]: Range): Range {
  const text = source.slice(start, end).trimStart();
  return [end - text.length, end - text.length + text.trimEnd().length];
}

/**
 * Reports each named group of each match, less the white space at its ends.
 *
 * @param pattern Has the flags `d` and `g`. A group's name is a token's type, with a digit after it if it stands twice.
 */
export function markGroups(source: string, within: Range, pattern: RegExp, onToken: TokenHandler): void {
  const [offset] = within;
  for (const { indices } of source.slice(...within).matchAll(pattern)) {
    for (const [name, found] of Object.entries(indices?.groups ?? {})) {
      if (!found) continue;
      onToken(
        name.replace(/\d$/, "") as TokenType,
        trimRange(source, [offset + found[0], offset + found[1]]),
      );
    }
  }
}

/** The same for a whole placeholder, in which all else is punctuation. */
export function markPlaceholder(source: string, range: Range, pattern: RegExp, onToken: TokenHandler): void {
  onToken("punctuation", range);
  markGroups(source, range, pattern, onToken);
}
