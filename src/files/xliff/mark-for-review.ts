import { applySplices } from "../splice.ts";
import type { Leaf } from "../types.ts";
import { mannerOf, setAttributes } from "../xml/write.ts";
import { readDocument } from "./document.ts";
import { OUTDATED } from "./states.ts";

export function markForReview(text: string, leaves: Leaf[]): string {
  const { units, version } = readDocument(text);
  const keyStarts = new Set(leaves.map(({ keyStart }) => keyStart));
  const manner = mannerOf(text);
  const holders = units
    .flatMap(({ element, segments }) => (keyStarts.has(element.start) ? segments : []))
    .flatMap(({ element, target, isIgnorable }) =>
      target && !isIgnorable ? (version === 1 ? target : element) : [],
    );
  return applySplices(
    text,
    holders.flatMap((holder) => setAttributes(text, holder, { state: OUTDATED[version] }, manner)),
  );
}
