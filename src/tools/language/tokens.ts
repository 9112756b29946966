import type { Token } from "../../ast/token.ts";
import type { Stored } from "../../project/document.ts";
import { plainTextOf } from "../../project/entry.ts";
import type { Project } from "../../project/index.ts";
import { rangeInFile } from "../../project/locate.ts";
import { byLine, tokensInMessage } from "./message/tokens.ts";
import { documentAt, messageOptionsOf, sidesOf } from "./strings.ts";

/** The tokens inside a file's messages, in order. Each is on one line, and no two overlap. */
export function tokensInFile(project: Project, path: string): Token[] {
  const tokens = sidesOf(documentAt(project, path))
    .flatMap((document) => document.items.flatMap((item) => tokensOf(project, { item, document })))
    .sort((a, b) => a.range[0] - b.range[0]);
  // Several tokens may be one tag of the file, and several messages one string.
  let end = 0;
  return tokens.filter(({ range }) => {
    if (range[0] < end) return false;
    end = range[1];
    return true;
  });
}

function tokensOf(project: Project, stored: Stored): Token[] {
  const { file } = stored.document;
  if (plainTextOf(stored) !== undefined) return [];
  return stored.item.entries.flatMap((leaf) => {
    const own = leaf.isJoined ? [] : tokensInMessage(leaf.value, messageOptionsOf(project, stored, leaf));
    const placed = own.map(({ type, range }) => ({ type, range: rangeInFile(file, { leaf, range }) }));
    // Of the tokens in one tag, its name says most.
    const sharesPlace = ({ range }: Token, index: number): boolean =>
      [placed[index - 1], placed[index + 1]].some((other) => other?.range[0] === range[0]);
    return placed
      .filter((token, index) => token.type !== "punctuation" || !sharesPlace(token, index))
      .flatMap((token) => byLine(token, file.text));
  });
}
