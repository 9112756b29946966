/** Puts a file's entries in the order of their keys. They change places with each other, and all between them stays. */
import type { Path } from "../../../ast/entries.ts";
import { firstIndex } from "../../../ast/search.ts";
import { applySplices, type Splice } from "../../../files/splice.ts";
import type { Block } from "../../../files/types.ts";
import { contextOf, type Document } from "../../../project/document.ts";
import { runsOf } from "./runs.ts";

export function sortEntries(document: Document): string {
  const { text, format } = document.file;
  const keyOf = createKeyFinder(document);

  const sortedText = ({ start, end, children = [] }: Block): string => {
    const moves = runsOf(text, children).flatMap((run) => {
      const sorted = sortRun(run, keyOf);
      return run.flatMap((place, index) => move(sorted[index] as Block, place));
    });
    const inside = moves.map((one) => ({ start: one.start - start, end: one.end - start, text: one.text }));
    return applySplices(text.slice(start, end), inside);
  };
  const move = (block: Block, { start, end, trailing }: Block): Splice[] => {
    const comment = block.trailing ? text.slice(block.trailing.start, block.trailing.end) : "";
    return [{ start, end, text: sortedText(block) }, ...(trailing ? [{ ...trailing, text: comment }] : [])];
  };
  return sortedText({ start: 0, end: text.length, children: format.blocksIn(text, contextOf(document)) });
}

/** The strings of one message share a key, and so keep their order. What has no key follows the entry above it. */
function sortRun(run: readonly Block[], keyOf: (block: Block) => Path | undefined): Block[] {
  let key: Path = [];
  return run
    .map((block) => {
      key = block.key ?? keyOf(block) ?? key;
      return { block, key };
    })
    .sort((a, b) => comparePaths(a.key, b.key))
    .map(({ block }) => block);
}

/** The finder gives the least key of the messages and other values in a block. */
function createKeyFinder({ leaves, items }: Document): (block: Block) => Path | undefined {
  const ofMessages = new Map(items.flatMap(({ path, entries }) => entries.map((leaf) => [leaf.start, path])));
  const places = leaves
    .map(({ start, path }) => ({ start, key: ofMessages.get(start) ?? path }))
    .sort((a, b) => a.start - b.start);
  return ({ start, end }) => {
    let least: Path | undefined;
    const first = firstIndex(places.length, (index) => Number(places[index]?.start) >= start);
    for (let index = first; index < places.length; index++) {
      const place = places[index] as (typeof places)[number];
      if (place.start > end) break;
      if (!least || comparePaths(place.key, least) < 0) least = place.key;
    }
    return least;
  };
}

/** By code units, which is the same order on every machine. */
function comparePaths(a: Path, b: Path): number {
  for (const [index, key] of a.entries()) {
    const other = b[index];
    if (other === undefined) return 1;
    if (`${key}` !== `${other}`) return `${key}` < `${other}` ? -1 : 1;
  }
  return a.length - b.length;
}
