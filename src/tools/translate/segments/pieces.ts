/** A segment as text and numbered codes, for formats such as XLIFF. */
import type { Pattern } from "../../../ast/nodes.ts";
import { pairMarkup } from "../../../meaning/tags.ts";
import { placeholderOf } from "./placeholders.ts";
import type { Segment } from "./types.ts";

/**
 * `open` and `close` share their id, and always nest. Markup that is unpaired or overlaps is a `placeholder`.
 * `spelling` is as in a cell.
 */
export type Piece =
  { type: "text"; value: string } | { type: "placeholder" | "open" | "close"; id: string; spelling: string };

/** Each use in the source has an id of its own. The translation has the same ids, and further ones for what is new. */
export function piecesOf(segment: Segment): { source: Piece[]; translation?: Piece[] } {
  let count = 0;
  const unused = new Map<string, string[]>();
  const source = cut(segment.source, segment, (kind) => {
    const ids = unused.get(kind) ?? [];
    ids.push(`${++count}`);
    unused.set(kind, ids);
    return `${count}`;
  });
  const translation =
    segment.translation &&
    cut(segment.translation, segment, (kind) => unused.get(kind)?.shift() ?? `${++count}`);
  return { source, translation };
}

function cut(pattern: Pattern, { placeholders }: Segment, idFor: (kind: string) => string): Piece[] {
  const spellings = pattern.map((node) =>
    node.type === "text" ? "" : placeholderOf(node, placeholders).spelling,
  );
  const ends = pairUp(pattern.map(tagOf));
  const closingIds = new Map<number, string>();
  return pattern.map((node, index) => {
    if (node.type === "text") return { type: "text", value: node.value };
    const spelling = spellings[index] as string;
    const closed = closingIds.get(index);
    if (closed) return { type: "close", id: closed, spelling };
    const end = ends.get(index);
    if (end === undefined) return { type: "placeholder", id: idFor(spelling), spelling };
    const id = idFor(spelling + spellings[end]);
    closingIds.set(end, id);
    return { type: "open", id, spelling };
  });
}

export interface Tag {
  name: string;
  isOpening: boolean;
}

export function tagOf(node: Pattern[number]): Tag | undefined {
  if (node.type !== "markup-start" && node.type !== "markup-end") return undefined;
  return { name: node.name, isOpening: node.type === "markup-start" };
}

/** By the index of each opening tag that nests, that of its closing tag. */
export function pairUp(tags: readonly (Tag | undefined)[]): Map<number, number> {
  const indexes = new Map<Pattern[number], number>();
  for (const [index, tag] of tags.entries()) {
    if (tag) indexes.set({ type: tag.isOpening ? "markup-start" : "markup-end", name: tag.name }, index);
  }
  // The set has each opening tag just before its closing one.
  const paired = Array.from(pairMarkup([...indexes.keys()]), (tag) => indexes.get(tag) as number);
  const ends = new Map<number, number>();
  for (let at = 0; at < paired.length; at += 2) ends.set(paired[at] as number, paired[at + 1] as number);
  return ends;
}
